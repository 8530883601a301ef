#pragma once

#include "diagram/content_view.h"
#include "diagram/diagram_kind.h"
#include "diagram/graph_view.h"
#include "model/describe.h"
#include "present/labels.h"
#include "support/message.h"

namespace xsd::diagram {

/// What a global component uses, and what uses it.
class GraphKind final : public DiagramKind {
public:
    GraphKind()
        : DiagramKind({.id = "graph",
                       .title = message("Graph"),
                       .layout = Layout::Graph,
                       .options = {&ViewOptions::documentation, &ViewOptions::builtInTypes},
                       .exportDepth = 1}) {}

    const model::Component* subjectFor(const model::Component& component) const override {
        return &model::globalOwner(present::subjectOf(component));
    }

    Drawing draw(const DrawRequest& request) const override {
        const model::Component* start = request.root != nullptr ? request.root : likeliestRoot(request.schema);
        return start != nullptr ? drawGraph(request.schema, *start, request.expansion, request.options) : Drawing();
    }
};

} // namespace xsd::diagram
