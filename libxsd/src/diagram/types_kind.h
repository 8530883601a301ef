#pragma once

#include "diagram/diagram_kind.h"
#include "diagram/type_view.h"
#include "present/labels.h"
#include "support/message.h"

namespace xsd::diagram {

/// Each type below its base.
class TypesKind final : public DiagramKind {
public:
    TypesKind()
        : DiagramKind({.id = "types",
                       .title = message("Types"),
                       .options = {&ViewOptions::whole, &ViewOptions::documentation, &ViewOptions::builtInTypes,
                                   &ViewOptions::anonymousTypes}}) {}

    const model::Component* subjectFor(const model::Component& component) const override {
        if (const model::TypeDefinition* declared = present::typeOf(present::subjectOf(component))) {
            return declared;
        }
        const model::Component* holder = &component;
        while (holder != nullptr && holder->as<model::TypeDefinition>() == nullptr) {
            holder = holder->parent;
        }
        return holder;
    }

    Drawing draw(const DrawRequest& request) const override {
        const auto* focus = request.root != nullptr ? request.root->as<model::TypeDefinition>() : nullptr;
        return drawTypes(request.schema, focus, request.expansion, request.options);
    }

    Message loneNodeRemark(const ViewOptions& options) const override {
        return options.anonymousTypes ? message("No type of the schema derives from it")
                                      : message("No named type of the schema derives from it");
    }
};

} // namespace xsd::diagram
