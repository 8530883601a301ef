#pragma once

#include "diagram/content_view.h"
#include "diagram/diagram_kind.h"
#include "diagram/view.h"
#include "model/describe.h"
#include "present/labels.h"
#include "support/message.h"

namespace xsd::diagram {

/// What a component contains, as a tree.
class ContentKind final : public DiagramKind {
public:
    ContentKind()
        : DiagramKind({.id = "content",
                       .title = message("Content"),
                       .options = {&ViewOptions::documentation},
                       .exportDepth = 3,
                       .allowsMoving = true}) {}

    const model::Component* subjectFor(const model::Component& component) const override { return &drawnAs(component); }

    Drawing draw(const DrawRequest& request) const override {
        const model::Component* start = request.root != nullptr ? request.root : likeliestRoot(request.schema);
        return start != nullptr ? drawContent(*start, request.expansion) : Drawing();
    }

    /// A global component gets a diagram of its own, unless an instance says where it stands. A local one is marked
    /// where it is on show, or else in its owner.
    ViewChange follow(View& view, const model::Component& component, const model::Component* context,
                      const Drawing& shown) const override {
        const model::Component& wanted = drawnAs(component);
        const model::Component& owner = model::globalOwner(wanted);
        const model::Component* start = context != nullptr ? &drawnAs(*context) : &owner;
        const bool isShown = shown.find(wanted) != noIndex;
        if (isShown && (start != &wanted || view.root() == &wanted)) {
            return ViewChange::None;
        }
        const bool restarts = start != view.root();
        view.startFrom(start);
        if (view.draw().find(wanted) == noIndex) {
            const bool revealed = context != nullptr && revealUseOf(wanted, view);
            if (!revealed) {
                view.startFrom(&owner);
                openPathTo(wanted, owner, view.expansion());
            }
        }
        return restarts || view.root() != start ? ViewChange::Restarted : ViewChange::Opened;
    }

private:
    static bool revealUseOf(const model::Component& wanted, View& view) {
        return view.reveal([&wanted](const DiagramNode& node) {
            return node.component != nullptr && &present::subjectOf(*node.component) == &wanted;
        });
    }
};

} // namespace xsd::diagram
