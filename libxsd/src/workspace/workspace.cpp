#include "workspace/workspace.h"

#include "support/text.h"

#include <algorithm>

namespace xsd::workspace {

bool hasSchemaSuffix(std::string_view path) {
    const std::string lower = asciiLowercase(path);
    return lower.ends_with(".xsd") || lower.ends_with(".dtd") || lower.ends_with(".xsc");
}

Options Workspace::effectiveOptions() const {
    Options effective = options;
    for (const std::string& catalog : project.catalogs) {
        if (std::ranges::find(effective.catalogs, catalog) == effective.catalogs.end()) {
            effective.catalogs.push_back(catalog);
        }
    }
    // Without open texts the sources keep the names that the user gave, as a terminal should show them.
    if (!texts.empty() || !project.path.empty()) {
        SourcesByPath sources;
        for (const auto& [id, text] : texts) {
            sources[text.source->path()] = text.source;
        }
        effective.resolver = std::make_shared<OverlayResolver>(std::move(sources), options.resolver);
    }
    return effective;
}

const OpenText* Workspace::findText(const std::string& path) const {
    const auto found = std::ranges::find(texts, path, [](const auto& text) { return text.second.source->path(); });
    return found != texts.end() ? &found->second : nullptr;
}

Binding Workspace::bindingRequestFor(const std::string& path, const Binding& requested) const {
    const auto listed = project.instances.find(path);
    if (!requested.schemas.empty() || listed == project.instances.end()) {
        return requested;
    }
    return {listed->second, BindingReason::Project, requested.root};
}

} // namespace xsd::workspace
