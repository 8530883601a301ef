#include "core/schema_pool.h"

#include <algorithm>

namespace studio {

SchemaPool::SchemaPool(const xsd::Resolver& files) : files_(files), cache_(xsd::makeDocumentCache()) {}

void SchemaPool::beginRun(xsd::Options options) {
    const bool parsesOtherwise = options.limits != options_.limits || options.allowedFolders != options_.allowedFolders;
    if (parsesOtherwise) {
        cache_ = xsd::makeDocumentCache();
    }
    if (parsesOtherwise || options.version != options_.version || options.catalogs != options_.catalogs) {
        sets_.clear();
    }
    options_ = std::move(options);
    used_.clear();
}

void SchemaPool::endRun() {
    std::erase_if(sets_,
                  [&](const auto& set) { return std::find(used_.begin(), used_.end(), set.second) == used_.end(); });
}

SharedSchemaSet SchemaPool::get(const QStringList& roots) {
    const auto known = sets_.find(roots);
    SharedSchemaSet set = known != sets_.end() ? known->second : nullptr;
    if (std::find(used_.begin(), used_.end(), set) != used_.end()) {
        return set;
    }
    if (!set || !set->reads->isCurrent()) {
        set = load(roots);
    }
    if (set) {
        sets_[roots] = set;
        used_.push_back(set);
    }
    return set;
}

SharedSchemaSet SchemaPool::largestWith(const std::string& path) const {
    SharedSchemaSet largest;
    for (const SharedSchemaSet& set : used_) {
        if (set->members.contains(path) && (!largest || set->members.size() > largest->members.size())) {
            largest = set;
        }
    }
    return largest;
}

std::size_t SchemaPool::knownSize(const QStringList& roots) const {
    const auto known = sets_.find(roots);
    return known != sets_.end() ? known->second->members.size() : 0;
}

SharedSchemaSet SchemaPool::load(const QStringList& roots) const {
    const auto reads = std::make_shared<ReadLog>(files_);
    xsd::Options options = options_;
    options.resolver = reads;
    options.cache = cache_;

    std::vector<std::string> paths;
    for (const QString& root : roots) {
        paths.push_back(root.toStdString());
    }
    const xsd::Schema schema = xsd::Schema::load(paths, options);
    if (options.stop.stop_requested()) {
        return nullptr;
    }

    std::set<std::string> members(paths.begin(), paths.end());
    for (const SharedSource& document : schema.documents()) {
        members.insert(document->path());
    }
    auto problems = std::make_shared<Problems>();
    for (const xsd::Diagnostic& diagnostic : schema.diagnostics()) {
        problems->push_back(toProblem(diagnostic));
        // A document that is too broken to count as part of the schema still belongs with it.
        members.insert(diagnostic.location.source->path());
    }
    return std::make_shared<const SchemaSet>(SchemaSet{roots, schema, std::move(problems), std::move(members), reads});
}

} // namespace studio
