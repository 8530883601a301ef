#include "workspace/schema_cache.h"

#include "api/loaded_schema.h"
#include "xml/locator.h"
#include "xml/uri.h"

namespace xsd::workspace {
namespace {

std::set<std::string> foldersOf(const Paths& files) {
    std::set<std::string> folders;
    for (const std::string& file : files) {
        folders.emplace(xml::folderOf(file));
    }
    return folders;
}

std::set<std::string> membersOf(const Schema& schema, const std::vector<SchemaRoot>& roots) {
    std::set<std::string> members;
    for (const SchemaRoot& root : roots) {
        members.insert(root.path);
    }
    for (const SharedSource& document : schema.documents()) {
        members.insert(document->path());
    }
    // A document that is too broken to count as part of the schema still belongs with it.
    for (const Diagnostic& diagnostic : schema.diagnostics()) {
        members.insert(diagnostic.location.source->path());
    }
    return members;
}

bool parseAlike(const Options& left, const Options& right) {
    return left.limits == right.limits && left.allowedFolders == right.allowedFolders &&
           left.keepsAnnotations == right.keepsAnnotations;
}

} // namespace

bool loadAlike(const Options& left, const Options& right) {
    return parseAlike(left, right) && left.version == right.version && left.catalogs == right.catalogs &&
           left.useSystemCatalogs == right.useSystemCatalogs && left.fallbackCatalogs == right.fallbackCatalogs;
}

SchemaRequest SchemaRequest::ofFiles(const Paths& files) {
    SchemaRequest request{.paths = files, .trustedFiles = files};
    for (const std::string& file : files) {
        request.roots.push_back({file});
    }
    return request;
}

SharedSchemaSet loadSchemaSet(const SchemaRequest& request, const Options& options) {
    const auto log = std::make_shared<ReadLog>(options.resolver);
    Options logging = options;
    logging.resolver = log;
    const xml::Locator locator(logging, request.trustedFiles);
    const Schema schema = LoadedSchema::loadShared(request.paths, request.hints, locator, logging);
    if (options.stop.stop_requested()) {
        return nullptr;
    }
    SchemaSet set{schema, request.roots, membersOf(schema, request.roots), log->reads()};
    if (locator.hasLookedForEntities()) {
        set.trustedFolders = foldersOf(request.trustedFiles);
    }
    return std::make_shared<const SchemaSet>(std::move(set));
}

void SchemaCache::beginRun(Options options) {
    options.cache = options_.cache && parseAlike(options, options_) ? options_.cache : makeDocumentCache();
    if (!loadAlike(options, options_)) {
        entries_.clear();
    }
    options_ = std::move(options);
    for (auto& [roots, entry] : entries_) {
        entry.isUsed = false;
    }
}

void SchemaCache::endRun() {
    std::erase_if(entries_, [](const auto& entry) { return !entry.second.isUsed; });
    // The resolver holds the texts of this run.
    options_.resolver = nullptr;
}

SharedSchemaSet SchemaCache::get(const SchemaRequest& request) {
    // Held while loading, so that threads which need the same schema load it once.
    const std::lock_guard lock(mutex_);
    if (SharedSchemaSet known = findCurrent(request)) {
        return known;
    }
    SharedSchemaSet set = loadSchemaSet(request, options_);
    if (set) {
        entries_.emplace(request.roots, Entry{set, true});
    }
    return set;
}

SharedSchemaSet SchemaCache::find(const SchemaRequest& request) {
    const std::lock_guard lock(mutex_);
    return findCurrent(request);
}

SharedSchemaSet SchemaCache::findCurrent(const SchemaRequest& request) {
    const auto [first, last] = entries_.equal_range(request.roots);
    for (auto each = first; each != last; ++each) {
        Entry& entry = each->second;
        if (entry.set->trustedFolders && entry.set->trustedFolders != foldersOf(request.trustedFiles)) {
            continue;
        }
        if (entry.isUsed || areCurrent(entry.set->reads, *options_.resolver)) {
            entry.isUsed = true;
            return entry.set;
        }
    }
    return nullptr;
}

SharedSchemaSet SchemaCache::largestWith(const std::string& path) const {
    const std::lock_guard lock(mutex_);
    SharedSchemaSet largest;
    for (const auto& [roots, entry] : entries_) {
        const bool isLarger = !largest || entry.set->members.size() > largest->members.size();
        if (entry.isUsed && isLarger && entry.set->members.contains(path)) {
            largest = entry.set;
        }
    }
    return largest;
}

std::size_t SchemaCache::knownSize(const std::string& path) const {
    const std::lock_guard lock(mutex_);
    const auto known = entries_.find({{path}});
    return known != entries_.end() ? known->second.set->members.size() : 0;
}

} // namespace xsd::workspace
