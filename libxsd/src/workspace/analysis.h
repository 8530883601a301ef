#pragma once

#include "workspace/workspace.h"
#include "xsd/psvi.h"
#include "xsd/schema.h"

#include <set>
#include <tuple>

namespace xsd::workspace {

enum class Verdict : std::uint8_t {
    Valid,
    Invalid,
    /// An instance that is well-formed, and has no schema.
    Unbound,
    /// An instance in which no error was found, but whose schema has errors or cannot be read.
    SchemaBroken,
    /// A limit ended the work early, or the file cannot be read.
    Incomplete,
    /// The user has stopped the checking of this document.
    Stopped,
};

/// There can be 100,000 of them, so lists are shared rather than copied.
using SharedDiagnostics = std::shared_ptr<const std::vector<Diagnostic>>;

/// What is known about one revision of one document.
struct Analysis {
    std::uint64_t revision = 0;
    /// Null if the file cannot be read.
    SharedSource source;
    Role role = Role::Instance;
    Verdict verdict = Verdict::Unbound;
    /// The verdict as the public interface and the exit statuses have it.
    Status status = Status::Valid;
    /// The schema that an instance is bound to, or that a schema document is part of.
    std::optional<Schema> schema;
    Binding binding;
    /// What to give Schema::load() to get that schema again: the binding's files, with a copy named by its original.
    Paths schemaLocations;
    /// The locations in an instance's hints that lead to no file.
    Paths missingHints;
    /// For an instance without a schema, the namespace of its root.
    std::string neededNamespace;
    /// For a schema document these are those of its whole schema, so some may lie in other files.
    SharedDiagnostics diagnostics = std::make_shared<const std::vector<Diagnostic>>();
    int errorCount = 0;
    int warningCount = 0;
    /// Null for a schema document, an instance that was not validated, and where it was not asked for.
    std::shared_ptr<const validation::Psvi> psvi;
};

/// Lists what many analyses have found, without repeats: instances share schemas, and schemas share files.
class DiagnosticFilter {
public:
    /// Those of the analysis's schema that have not been listed yet. They live as long as the analysis.
    std::vector<const Diagnostic*> newInSchema(const Analysis& analysis);
    /// Those of an instance, less any that a schema has listed, as it does the faults in a DOCTYPE.
    std::vector<const Diagnostic*> newInInstance(const Analysis& analysis) const;
    /// Both, one after the other.
    std::vector<const Diagnostic*> newIn(const Analysis& analysis);

private:
    /// The wordings that have been listed, by path, offset and code.
    std::map<std::tuple<std::string, std::size_t, std::string>, std::set<std::string>, std::less<>> listed_;
};

} // namespace xsd::workspace
