#pragma once

#include "xsd/diagnostic.h"
#include "xsd/options.h"

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::xml {

/// A document that was looked for.
struct Located {
    enum class Outcome {
        Found,
        /// There is no such file, or it cannot be read.
        Unreadable,
        /// The location is not a local file, and no catalog maps it to one.
        Remote,
        /// An entity or DTD lies outside the allowed folders.
        Refused,
    };

    Outcome outcome = Outcome::Unreadable;
    /// Null unless the document was found. Every spelling of one file gives the same object.
    std::shared_ptr<const Source> source;
    /// The identity of the file. Empty unless the document was found.
    std::string canonicalPath;
    /// Why there is no source, as a clause that names the file: "'a.xsd' cannot be read: No such file or directory".
    Message problem;
    /// The remote address of which a catalog says that this is the copy. Empty for any other file.
    std::string original;

    explicit operator bool() const { return source != nullptr; }
};

/// Turns the locations written in documents into sources, through the catalogs and Options::resolver.
/// It reads each file once and keeps it, so make one for each run. Thread-safe.
///
/// A `referrer` is the Source::path() of the document in which the location is written.
class Locator {
public:
    /// `namedFiles` are the paths that the user gave. DTDs and entities may be read from under their folders.
    /// Nothing is read until it is needed.
    explicit Locator(const Options& options, std::vector<std::string> namedFiles = {});
    Locator(const Locator&) = delete;
    Locator& operator=(const Locator&) = delete;
    ~Locator();

    /// A schema that the user named. `path` is taken as it stands, unless it is plainly a URI.
    Located open(const std::string& path) const;

    /// The target of a schemaLocation, in a schema or in an instance's hint.
    Located findSchema(std::string_view location, const std::string& referrer) const;

    /// The schema that a catalog gives for a namespace, for an import whose location is absent or leads nowhere.
    Located findNamespace(std::string_view namespaceName) const;

    /// An external entity or DTD, which must lie under one of the allowed folders. `publicId` may be empty.
    Located findEntity(std::string_view publicId, std::string_view systemId, const std::string& referrer) const;

    /// Whether findEntity() has been called, so that what was read may depend on the allowed folders.
    bool hasLookedForEntities() const;

    /// What is wrong with the catalogs in Options::catalogs. Reads them if that has not happened yet.
    std::vector<Diagnostic> catalogDiagnostics() const;
    /// Whether one of Options::catalogs cannot be read or is not a catalog, so that the run ends as Status::Unreadable.
    bool hasUnreadableCatalog() const;

    /// Options::resolver, or the one for local files. Read instances through it, so that they are not kept.
    const Resolver& resolver() const;

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace xsd::xml
