#pragma once

#include "diagram/diagram_kind.h"
#include "diagram/substitution_view.h"
#include "present/labels.h"
#include "support/message.h"

namespace xsd::diagram {

/// Each element below the head of its substitution group.
class SubstitutionKind final : public DiagramKind {
public:
    SubstitutionKind()
        : DiagramKind({.id = "substitution",
                       .title = message("Substitution"),
                       .options = {&ViewOptions::whole, &ViewOptions::documentation}}) {}

    const model::Component* subjectFor(const model::Component& component) const override {
        return present::subjectOf(component).as<model::ElementDeclaration>();
    }

    Drawing draw(const DrawRequest& request) const override {
        const auto* focus = request.root != nullptr ? request.root->as<model::ElementDeclaration>() : nullptr;
        return drawSubstitutions(request.schema, focus, request.expansion, request.options);
    }

    Message loneNodeRemark(const ViewOptions& /*options*/) const override {
        return message("No other element may stand in its place");
    }
};

} // namespace xsd::diagram
