#include "workspace/binder.h"

#include "api/loaded_schema.h"
#include "load/hint_policy.h"

#include <algorithm>

namespace xsd::workspace {
namespace {

const model::Schema& modelOf(const SchemaSet& set) {
    return set.schema.loaded().components;
}

bool declares(const SharedSchemaSet& set, const RootElement& root) {
    return set && modelOf(*set).element(modelOf(*set).names.find(root.namespaceUri, root.local)) != nullptr;
}

/// A DOCTYPE is among the hints only where it comes before all others.
bool goesByDoctype(const std::vector<Hint>& hints) {
    return !hints.empty() && hints.front().kind == Hint::Kind::Doctype;
}

void noteFaultyHints(const std::vector<load::LocatedHint>& hints, BoundSchema& bound) {
    const model::Schema none;
    const model::Schema& components = bound.set ? modelOf(*bound.set) : none;
    bound.hintWarnings = load::warningsOnHints(hints, components);
    for (const load::LocatedHint* missing : load::missingHints(hints, components)) {
        if (!missing->isUnusable) {
            bound.missingHints.push_back(missing->hint->schemaLocation);
        }
    }
}

} // namespace

Binder::Binder(const Workspace& workspace, const Options& options, SchemaCache& cache)
    : workspace_(workspace), options_(options), cache_(cache), locator_(options) {}

SharedSchemaSet Binder::schemaFor(const SchemaRequest& request, bool mayLoad) const {
    return mayLoad ? cache_.get(request) : cache_.find(request);
}

BoundSchema Binder::bindAsNamed(const InstanceToBind& instance) const {
    const Binding& requested = instance.requested;
    BoundSchema bound;
    if (!requested.schemas.empty()) {
        bound.set = schemaFor(SchemaRequest::ofFiles(requested.schemas), instance.mayLoad);
        bound.reason = requested.reason;
        if (!bound.set || !requested.followsHints) {
            return bound;
        }
    }
    if (!goesByDoctype(instance.facts.hints(options_))) {
        followHints(instance, bound);
        return bound;
    }
    const std::optional<RootElement>& root = instance.facts.root(options_);
    if (!bound.set && root && root->hasWholeDtd) {
        bindToDoctype(instance, bound);
    }
    return bound;
}

/// `bound` has the schema of the named files, if there are any.
void Binder::followHints(const InstanceToBind& instance, BoundSchema& bound) const {
    const model::NamespaceSet covered = bound.set ? modelOf(*bound.set).namespacesOfNamedFiles : model::NamespaceSet();
    const auto located = load::locateHints(instance.facts.hints(options_), covered, locator_);

    SchemaRequest request = SchemaRequest::ofFiles(instance.requested.schemas);
    request.trustedFiles.push_back(instance.facts.source()->path());
    for (const auto& [hint, found, isUnusable] : located) {
        const SchemaRoot root{found.canonicalPath, found.original};
        if (!found || std::ranges::find(request.roots, root) != request.roots.end()) {
            continue;
        }
        request.hints.push_back(*hint);
        request.roots.push_back(root);
        // A hint alone does not open a folder to reading, but the user's opening of the file does.
        if (workspace_.findText(root.path) != nullptr) {
            request.trustedFiles.push_back(root.path);
        }
    }
    if (!request.hints.empty()) {
        bound.set = schemaFor(request, instance.mayLoad);
        bound.reason = std::min(bound.reason, BindingReason::Hints);
    }
    noteFaultyHints(located, bound);
}

/// No other instance can share this schema, so it stays out of the cache.
void Binder::bindToDoctype(const InstanceToBind& instance, BoundSchema& bound) const {
    const std::string& path = instance.facts.source()->path();
    bound.reason = BindingReason::Hints;
    bound.isDoctype = true;
    if (instance.earlierDoctype && areCurrent(instance.earlierDoctype->reads, *options_.resolver)) {
        bound.set = instance.earlierDoctype;
    } else if (instance.mayLoad) {
        bound.set = loadSchemaSet({{}, instance.facts.hints(options_), {{path}}, {path}}, options_);
    }
    noteFaultyHints(load::locateHints(instance.facts.hints(options_), {}, locator_), bound);
}

void Binder::placeSchemaDocuments(const std::vector<DocumentId>& documents) {
    // With the largest schemas first, the files that they include need not be loaded alone.
    std::multimap<std::size_t, const OpenText*, std::greater<>> bySize;
    for (const DocumentId id : documents) {
        const OpenText& text = workspace_.texts.at(id);
        bySize.emplace(cache_.knownSize(text.source->path()), &text);
    }
    for (const auto& [size, text] : bySize) {
        loadSchemaAround(*text);
    }
    for (const DocumentId id : documents) {
        openSchemas_[id] = cache_.largestWith(workspace_.texts.at(id).source->path());
    }
}

/// Tries the project's root schemas, and last the document itself, until some schema has the document in it.
void Binder::loadSchemaAround(const OpenText& document) const {
    const std::string& path = document.source->path();
    Paths candidates = workspace_.project.schemas;
    candidates.push_back(path);
    for (const std::string& root : candidates) {
        if (cache_.largestWith(path)) {
            return;
        }
        schemaFor(SchemaRequest::ofFiles({root}), !document.isStopped);
    }
}

void Binder::bindByRoot(const InstanceToBind& instance, BoundSchema& bound) const {
    if (bound.reason != BindingReason::None) {
        return;
    }
    const std::optional<RootElement>& root = instance.facts.root(options_);
    if (!root) {
        return;
    }
    for (const auto& [id, set] : openSchemas_) {
        if (declares(set, *root)) {
            bound.set = set;
            bound.reason = BindingReason::OpenSchema;
            return;
        }
    }
    for (const std::string& path : workspace_.project.schemas) {
        const SharedSchemaSet set = schemaFor(SchemaRequest::ofFiles({path}), instance.mayLoad);
        if (declares(set, *root)) {
            bound.set = set;
            bound.reason = BindingReason::Project;
            return;
        }
    }
    bindByCatalog(instance, root->namespaceUri, bound);
    if (bound.reason == BindingReason::None && goesByDoctype(instance.facts.hints(options_))) {
        bindToDoctype(instance, bound);
    }
    if (bound.reason == BindingReason::None) {
        bound.neededNamespace = root->namespaceUri;
    }
}

void Binder::bindByCatalog(const InstanceToBind& instance, const std::string& namespaceUri, BoundSchema& bound) const {
    const xml::Located found = namespaceUri.empty() ? xml::Located() : locator_.findNamespace(namespaceUri);
    if (!found) {
        return;
    }
    // As a hint, the namespace leads the loader to the same file, and tells it the original of that.
    const SharedSource& source = instance.facts.source();
    const Hint hint{namespaceUri, namespaceUri, {source, {}}};
    bound.set = schemaFor({{}, {hint}, {{found.canonicalPath, found.original}}, {source->path()}}, instance.mayLoad);
    bound.reason = BindingReason::Catalog;
}

} // namespace xsd::workspace
