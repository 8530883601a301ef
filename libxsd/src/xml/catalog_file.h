#pragma once

#include "xsd/diagnostic.h"
#include "xsd/options.h"

#include <string>
#include <string_view>
#include <vector>

namespace xsd::xml {

/// What a catalog is asked for.
enum class Identifier { Uri, System, Public };

struct CatalogEntry {
    /// In the order in which they are tried.
    enum class Kind { Exact, Rewrite, Suffix, Delegate };

    Identifier identifier = Identifier::Uri;
    Kind kind = Kind::Exact;
    /// The normalized identifier, or its start or end.
    std::string key;
    /// A URI, resolved against the catalog's own place and xml:base.
    std::string target;
    /// Whether a public entry applies even if there is a system identifier.
    bool preferPublic = true;
};

/// One OASIS XML catalog, version 1.1.
struct CatalogFile {
    std::vector<CatalogEntry> entries;
    /// URIs.
    std::vector<std::string> nextCatalogs;
    /// With an error among them, the catalog is empty.
    std::vector<Diagnostic> diagnostics;

    static CatalogFile read(const std::string& path, const Resolver& resolver, const Options& options);
};

/// Collapses white space, and unwraps an identifier that is written as a "urn:publicid:".
std::string normalizedPublicId(std::string_view publicId);
bool isPublicIdUrn(std::string_view uri);

} // namespace xsd::xml
