#pragma once

#include "diagram/diagram_kind.h"
#include "diagram/graph_view.h"
#include "diagram/view.h"
#include "model/describe.h"
#include "present/labels.h"
#include "support/message.h"

#include <algorithm>

namespace xsd::diagram {

/// The files of a schema, with their includes and imports. A broken schema is drawn too, to show what was not found.
class FilesKind final : public DiagramKind {
public:
    FilesKind()
        : DiagramKind({.id = "files",
                       .title = message("Files"),
                       .layout = Layout::Graph,
                       .options = {&ViewOptions::whole},
                       .exportsBrokenSchema = true}) {}

    const model::Component* subjectFor(const model::Component& component) const override {
        const model::Component& subject = present::subjectOf(component);
        return subject.document != nullptr ? &model::globalOwner(subject) : nullptr;
    }

    Drawing draw(const DrawRequest& request) const override {
        const model::SchemaDocument* start = request.root != nullptr ? request.root->document : nullptr;
        return drawFiles(request.schema, start, request.expansion);
    }

    bool showsWhole(const model::Schema& schema, const ViewOptions& options) const override {
        constexpr std::size_t fewFiles = 20;
        return options.whole || schema.documents.size() <= fewFiles;
    }

    /// A component is shown by the node of its file.
    Index find(const model::Component& subject, const Drawing& shown) const override {
        const auto found = std::ranges::find(shown.nodes, subject.document, &DiagramNode::document);
        return found != shown.nodes.end() ? static_cast<Index>(found - shown.nodes.begin()) : noIndex;
    }

    ViewChange follow(View& view, const model::Component& component, const model::Component* context,
                      const Drawing& shown) const override {
        if (view.find(component, shown) != noIndex) {
            return ViewChange::None;
        }
        return DiagramKind::follow(view, component, context, shown);
    }
};

} // namespace xsd::diagram
