#include "workspace/snapshot.h"

#include "api/loaded_schema.h"
#include "support/names.h"

#include <algorithm>

namespace xsd::workspace {
namespace {

Paths unresolvedLocationsIn(const Schema& schema) {
    Paths locations;
    for (const auto& document : schema.loaded().components.documents) {
        for (const model::Composition& composition : document->compositions) {
            if (composition.target == nullptr && composition.importedNamespace != uri::xml) {
                locations.push_back(composition.schemaLocation);
            }
        }
    }
    return locations;
}

void addRemoteOnes(const Paths& locations, Paths& addresses) {
    for (const std::string& location : locations) {
        const bool isRemote = location.starts_with("http://") || location.starts_with("https://");
        if (isRemote && std::ranges::find(addresses, location) == addresses.end()) {
            addresses.push_back(location);
        }
    }
}

} // namespace

const Analysis* Snapshot::find(DocumentId id) const {
    const auto found = documents.find(id);
    return found != documents.end() ? &found->second : nullptr;
}

Paths Snapshot::missingAddresses() const {
    Paths addresses;
    for (const auto& [id, analysis] : documents) {
        addRemoteOnes(analysis.missingHints, addresses);
        if (analysis.schema) {
            addRemoteOnes(unresolvedLocationsIn(*analysis.schema), addresses);
        }
    }
    return addresses;
}

std::set<std::string> Snapshot::schemaFiles() const {
    std::set<std::string> files;
    std::set<const LoadedSchema*> seen;
    for (const auto& [id, analysis] : documents) {
        if (!analysis.schema || !seen.insert(&analysis.schema->loaded()).second) {
            continue;
        }
        files.insert(analysis.binding.schemas.begin(), analysis.binding.schemas.end());
        for (const SharedSource& source : analysis.schema->documents()) {
            files.insert(source->path());
        }
    }
    return files;
}

assist::DocumentContext contextOf(const Workspace& workspace, const Snapshot& snapshot, DocumentId id) {
    assist::DocumentContext context{.source = workspace.texts.at(id).source,
                                    .options = workspace.effectiveOptions(),
                                    .listFolder = platform::namesInFolder};
    if (const Analysis* analysis = snapshot.find(id)) {
        context.schema = analysis->schema;
        context.start = analysis->binding.root;
    }
    return context;
}

std::optional<assist::RefactoringScope> scopeOf(const Workspace& workspace, const Snapshot& snapshot, DocumentId id) {
    const Analysis* analysis = snapshot.find(id);
    if (analysis == nullptr || !analysis->schema) {
        return std::nullopt;
    }
    const Paths& roots = analysis->binding.schemas;
    assist::RefactoringScope scope{*analysis->schema, analysis->schemaLocations, workspace.effectiveOptions()};
    for (const auto& [other, text] : workspace.texts) {
        const Analysis* theirs = snapshot.find(other);
        if (theirs != nullptr && theirs->role == Role::Instance && theirs->binding.schemas == roots) {
            scope.instances.push_back(text.source);
        }
    }
    for (const auto& [path, schemas] : workspace.project.instances) {
        if (schemas != roots || workspace.findText(path) != nullptr) {
            continue;
        }
        if (const SharedSource source = scope.options.resolver->read(path).source) {
            scope.instances.push_back(source);
        }
    }
    return scope;
}

const model::SchemaDocument* schemaDocumentOf(const Analysis& analysis) {
    if (!analysis.schema) {
        return nullptr;
    }
    for (const auto& document : analysis.schema->loaded().components.documents) {
        if (document->source->path() == analysis.source->path()) {
            return document.get();
        }
    }
    return nullptr;
}

} // namespace xsd::workspace
