#pragma once

#include "core/document.h"
#include "core/problem.h"
#include "xsd/schema.h"

#include <atomic>
#include <map>
#include <memory>
#include <optional>
#include <stop_token>
#include <vector>

namespace xsd::validation {
class Psvi;
}

namespace studio {

struct AnalysisOptions {
    /// Unset lets the schema documents decide.
    std::optional<xsd::Version> version;
    QStringList catalogs;
    /// Those of the project. A document that one of them includes, or whose root it declares, belongs to it.
    QStringList rootSchemas;
    /// DTDs and entities may be read from these, besides the folders of the open files.
    QStringList allowedFolders;
    xsd::Limits limits;

    friend bool operator==(const AnalysisOptions&, const AnalysisOptions&) = default;
};

struct DocumentSnapshot {
    DocumentId id = 0;
    std::uint64_t revision = 0;
    SharedSource source;
    /// Stands while the text has no root element to tell by.
    Role role = Role::Instance;
    Binding requestedBinding;
    /// The user has stopped the checking of this instance. It is still bound to its schema.
    bool isStopped = false;
};

/// How far the worker has come in the instance that it is reading.
struct ReadingProgress {
    /// 0 while it reads none.
    std::atomic<DocumentId> document = 0;
    std::atomic<int> percent = 0;
};

/// All that one run of the analysis may look at.
struct Snapshot {
    std::vector<DocumentSnapshot> documents;
    AnalysisOptions options;
    /// Loading has a token of its own: typing in an instance must not restart the load of a large schema.
    std::stop_token stopLoading;
    std::stop_token stopValidating;
    std::shared_ptr<ReadingProgress> progress = std::make_shared<ReadingProgress>();
};

enum class Verdict {
    Valid,
    Invalid,
    /// An instance that is well-formed, and has no schema.
    Unbound,
    /// An instance in which no error was found, but whose schema has errors or cannot be read.
    SchemaBroken,
    /// A limit, or lack of memory, ended the work early.
    Incomplete,
    /// The user has stopped the checking of this instance.
    Stopped,
};

/// What is known about one revision of one document.
struct Analysis {
    std::uint64_t revision = 0;
    SharedSource source;
    Role role = Role::Instance;
    Verdict verdict = Verdict::Unbound;
    /// The schema that an instance is bound to, or that a schema document is part of.
    std::optional<xsd::Schema> schema;
    Binding binding;
    /// The locations in an instance's hints that lead to no file.
    QStringList missingHints;
    /// For a schema document these are the problems of its whole schema, so some may lie in other files.
    SharedProblems problems = std::make_shared<const Problems>();
    int errorCount = 0;
    int warningCount = 0;
    /// Null for a schema document, an unbound instance and a huge one.
    std::shared_ptr<const xsd::validation::Psvi> psvi;
};

struct AnalysisResult {
    std::map<DocumentId, Analysis> documents;
    /// Those of every schema in use, and then those of every instance, each once.
    SharedProblems problems = std::make_shared<const Problems>();
};

} // namespace studio
