#pragma once

#include "diagram/diagram_kind.h"
#include "diagram/node_geometry.h"
#include "diagram/tree_builder.h"
#include "diagram/view_options.h"
#include "model/schema.h"

#include <functional>
#include <map>
#include <string>

namespace xsd::diagram {

/// One kind of diagram, with what the user has chosen in it: where it starts, and what is open. The choices are kept
/// by name, so they outlive the schema.
class View {
public:
    explicit View(const DiagramKind& kind) : kind_(&kind) {}

    ViewOptions options;

    const DiagramKind& kind() const { return *kind_; }
    /// Where the diagram starts; null for the whole schema or its likeliest root.
    const model::Component* root() const { return root_; }
    /// Both must live until the next call. The errors give badges.
    void attach(const model::Schema& schema, const std::vector<Diagnostic>& diagnostics);

    /// The component that stands for this one in this kind of diagram; null if none does.
    const model::Component* subjectFor(const model::Component& component) const;
    /// Null, or a component without a subject, starts from the whole schema or its likeliest root.
    void startFrom(const model::Component* component);
    /// Brings a component into the drawing. `context` is where an instance has it, and may be null.
    ViewChange follow(const model::Component& component, const model::Component* context, const Drawing& shown);
    /// The node for the component; noIndex if it is not on show.
    Index find(const model::Component& component, const Drawing& shown) const;
    /// Opens the way to the nearest node that is wanted. False if there is none, or the diagram is not a tree.
    bool reveal(const std::function<bool(const DiagramNode&)>& isWanted);

    Expansion& expansion();
    /// Unless the user has been here before, opens as many levels as fit that room.
    void fitDepth(const TextMeasurer& measurer, double width, double height);
    /// Not yet laid out.
    Drawing draw() { return draw(expansion()); }
    /// The same with what a picture for others should show: nothing is folded, down to the export depth of the kind.
    Drawing drawForExport() const;

private:
    Drawing draw(const Expansion& expansion) const;
    Drawing drawBare(const Expansion& expansion) const;
    std::string stateKey() const;
    bool showsWhole() const;

    const DiagramKind* kind_;
    const model::Schema* schema_ = nullptr;
    const std::vector<Diagnostic>* diagnostics_ = nullptr;
    const model::Component* root_ = nullptr;
    std::string rootKey_;
    std::map<std::string, Expansion> expansions_;
};

} // namespace xsd::diagram
