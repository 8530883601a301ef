#include "xml/catalog.h"

#include "support/text.h"
#include "xml/uri.h"

#include <algorithm>
#include <cstdlib>
#include <set>

namespace xsd::xml {
namespace {

using Kind = CatalogEntry::Kind;

bool applies(const CatalogEntry& entry, std::string_view id) {
    switch (entry.kind) {
    case Kind::Exact:
        return id == entry.key;
    case Kind::Suffix:
        return id.ends_with(entry.key);
    default:
        return id.starts_with(entry.key);
    }
}

/// The entries for an identifier, best first: by kind, then by the length of what they match, then as written.
std::vector<const CatalogEntry*> entriesFor(const CatalogFile& file, Identifier identifier, std::string_view id,
                                            bool hasSystemId) {
    std::vector<const CatalogEntry*> result;
    for (const CatalogEntry& entry : file.entries) {
        const bool givesWay = identifier == Identifier::Public && hasSystemId && !entry.preferPublic;
        if (!id.empty() && entry.identifier == identifier && !givesWay && applies(entry, id)) {
            result.push_back(&entry);
        }
    }
    std::ranges::stable_sort(result, [](const CatalogEntry* left, const CatalogEntry* right) {
        return left->kind != right->kind ? left->kind < right->kind : left->key.size() > right->key.size();
    });
    return result;
}

CatalogMatch matchOf(const CatalogEntry& entry, std::string_view id) {
    if (entry.kind == Kind::Rewrite) {
        return {entry.target + std::string(id.substr(entry.key.size())), entry.target};
    }
    return {entry.target, std::nullopt};
}

/// Puts catalogs on a stack so that the first is taken first. Remote ones are left out.
void pushCatalogs(std::vector<std::string>& pending, const std::vector<std::string>& uris) {
    for (auto uri = uris.rbegin(); uri != uris.rend(); ++uri) {
        if (std::optional<std::string> path = pathOfUri(*uri)) {
            pending.push_back(std::move(*path));
        }
    }
}

std::vector<std::string> targetsOf(const std::vector<const CatalogEntry*>& entries) {
    std::vector<std::string> targets(entries.size());
    std::ranges::transform(entries, targets.begin(), &CatalogEntry::target);
    return targets;
}

} // namespace

Catalogs::Catalogs(const std::vector<std::string>& locations, const Resolver& resolver, const Options& options)
    : resolver_(resolver), options_(options) {
    for (const std::string& location : locations) {
        paths_.push_back(location.starts_with("file:") ? pathOfUri(location).value_or(location) : location);
    }
}

std::optional<CatalogMatch> Catalogs::findUri(std::string_view uri) const {
    if (isPublicIdUrn(uri)) {
        return find({.publicId = normalizedPublicId(uri)});
    }
    return find({.uri = normalizedUri(uri)});
}

std::optional<CatalogMatch> Catalogs::findExternalId(std::string_view publicId, std::string_view systemId) const {
    if (isPublicIdUrn(systemId)) {
        return find({.publicId = normalizedPublicId(publicId.empty() ? systemId : publicId)});
    }
    return find({.systemId = normalizedUri(systemId), .publicId = normalizedPublicId(publicId)});
}

std::optional<CatalogMatch> Catalogs::find(Query query) const {
    std::vector<std::string> pending(paths_.rbegin(), paths_.rend());
    std::set<std::pair<const CatalogFile*, Query>> asked;
    while (!pending.empty()) {
        const CatalogFile& file = fileAt(pending.back());
        pending.pop_back();
        if (!asked.emplace(&file, query).second) {
            continue;
        }

        const bool hasSystemId = !query.systemId.empty();
        std::string Query::* field = query.uri.empty() ? &Query::systemId : &Query::uri;
        auto entries =
            entriesFor(file, query.uri.empty() ? Identifier::System : Identifier::Uri, query.*field, hasSystemId);
        if (entries.empty()) {
            field = &Query::publicId;
            entries = entriesFor(file, Identifier::Public, query.publicId, hasSystemId);
        }

        if (entries.empty()) {
            pushCatalogs(pending, file.nextCatalogs);
        } else if (entries.front()->kind != Kind::Delegate) {
            return matchOf(*entries.front(), query.*field);
        } else {
            // Delegation starts afresh, with the delegates alone and only the identifier that led to them.
            pending.clear();
            pushCatalogs(pending, targetsOf(entries));
            Query delegated;
            delegated.*field = query.*field;
            query = std::move(delegated);
        }
    }
    return std::nullopt;
}

const CatalogFile& Catalogs::fileAt(const std::string& path) const {
    const std::string canonicalPath = resolver_.canonicalPath(path);
    const std::lock_guard lock(mutex_);
    auto file = files_.find(canonicalPath);
    if (file == files_.end()) {
        file = files_.emplace(canonicalPath, CatalogFile::read(path, resolver_, options_)).first;
    }
    return file->second;
}

std::vector<Diagnostic> Catalogs::diagnostics() const {
    std::vector<Diagnostic> result;
    std::vector<std::string> paths = paths_;
    std::set<const CatalogFile*> seen;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        const CatalogFile& file = fileAt(paths[i]);
        if (!seen.insert(&file).second) {
            continue;
        }
        for (const Diagnostic& diagnostic : file.diagnostics) {
            result.push_back(diagnostic);
            if (i >= paths_.size()) {
                result.back().severity = Severity::Warning;
            }
        }
        pushCatalogs(paths, file.nextCatalogs);
    }
    return result;
}

std::vector<std::string> systemCatalogLocations() {
    const char* variable = std::getenv("XML_CATALOG_FILES");
    const std::vector<std::string_view> locations = tokens(variable != nullptr ? variable : "/etc/xml/catalog");
    return {locations.begin(), locations.end()};
}

} // namespace xsd::xml
