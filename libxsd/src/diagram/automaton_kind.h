#pragma once

#include "content/component_model.h"
#include "diagram/automaton_view.h"
#include "diagram/content_view.h"
#include "diagram/diagram_kind.h"
#include "present/labels.h"
#include "support/message.h"

namespace xsd::diagram {

/// The states of a content model. The window shows these in the debugger instead.
class AutomatonKind final : public DiagramKind {
public:
    AutomatonKind()
        : DiagramKind({.id = "automaton", .title = message("Automaton"), .layout = Layout::Row, .inWindow = false}) {}

    const model::Component* subjectFor(const model::Component& component) const override {
        return content::ComponentModel::ownerOf(present::subjectOf(component));
    }

    Drawing draw(const DrawRequest& request) const override {
        const model::Component* start = request.root != nullptr ? request.root : likeliestRoot(request.schema);
        const model::Component* owner = start != nullptr ? subjectFor(*start) : nullptr;
        if (owner == nullptr) {
            return {};
        }
        const content::ComponentModel ofOwner(*owner);
        return drawAutomaton(ofOwner.model(), content::PositionAutomaton(ofOwner.model().tree()));
    }
};

} // namespace xsd::diagram
