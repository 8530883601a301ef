#pragma once

#include "xml/catalog_file.h"

#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::xml {

struct CatalogMatch {
    std::string uri;
    /// Set if the URI was made by rewriting: the start of it, which is all that the catalog itself chose.
    std::optional<std::string> rewritePrefix;
};

/// A list of catalogs, with those that they lead to. Each is read when a look-up first reaches it. Thread-safe.
class Catalogs {
public:
    /// Each location is a path or a file: URI. The resolver and the options must outlive the catalogs.
    Catalogs(const std::vector<std::string>& locations, const Resolver& resolver, const Options& options);

    bool empty() const { return paths_.empty(); }

    std::optional<CatalogMatch> findUri(std::string_view uri) const;
    /// Either identifier may be empty.
    std::optional<CatalogMatch> findExternalId(std::string_view publicId, std::string_view systemId) const;

    /// What is wrong with the listed catalogs and, as warnings, with their next catalogs.
    std::vector<Diagnostic> diagnostics() const;

private:
    /// Normalized identifiers, of which those that are not asked for are empty.
    struct Query {
        std::string uri;
        std::string systemId;
        std::string publicId;

        friend auto operator<=>(const Query&, const Query&) = default;
    };

    std::optional<CatalogMatch> find(Query query) const;
    const CatalogFile& fileAt(const std::string& path) const;

    std::vector<std::string> paths_;
    const Resolver& resolver_;
    const Options& options_;
    mutable std::mutex mutex_;
    /// By canonical path.
    mutable std::map<std::string, CatalogFile> files_;
};

/// The catalogs in the environment variable XML_CATALOG_FILES or, where that is unset, the system's.
std::vector<std::string> systemCatalogLocations();

} // namespace xsd::xml
