#pragma once

#include "diagram/node_geometry.h"
#include "diagram/tree_builder.h"
#include "diagram/view_options.h"
#include "model/schema.h"

#include <functional>
#include <map>

namespace xsd::diagram {

/// One kind of diagram, with what the user has chosen in it: where it starts, and what is open. The choices are kept
/// by name, so they outlive the schema.
class View {
public:
    /// What following the selection did.
    enum class Change : std::uint8_t { None, Opened, Restarted };

    explicit View(ViewKind kind) : kind_(kind) {}

    ViewOptions options;

    ViewKind kind() const { return kind_; }
    /// Both must live until the next call. The errors give badges.
    void attach(const model::Schema& schema, const std::vector<Diagnostic>& diagnostics);

    /// The component that stands for this one in this kind of diagram; null if none does.
    const model::Component* subjectFor(const model::Component& component) const;
    /// Null, or a component without a subject, starts from the whole schema or its likeliest root.
    void startFrom(const model::Component* component);
    /// Brings a component into the drawing. `context` is where an instance has it, and may be null.
    Change follow(const model::Component& component, const model::Component* context, const Drawing& shown);
    /// The node for the component; noIndex if it is not on show.
    Index find(const model::Component& component, const Drawing& shown) const;
    /// Opens the way to the nearest node that is wanted. False if there is none, and in a graph.
    bool reveal(const std::function<bool(const DiagramNode&)>& isWanted);

    Expansion& expansion();
    /// Unless the user has been here before, opens as many levels as fit that room.
    void fitDepth(const TextMeasurer& measurer, double width, double height);
    /// Not yet laid out.
    Drawing draw() { return draw(expansion()); }
    /// The same with what a picture for others should show: all descendants, three levels of content, direct
    /// neighbours in the graph, and every file.
    Drawing drawForExport() const;

private:
    Drawing draw(const Expansion& expansion) const;
    Drawing drawBare(const Expansion& expansion) const;
    std::string stateKey() const;
    bool showsWhole() const;
    Change followInContent(const model::Component& wanted, const model::Component* context, const Drawing& shown);

    ViewKind kind_;
    const model::Schema* schema_ = nullptr;
    const std::vector<Diagnostic>* diagnostics_ = nullptr;
    const model::Component* root_ = nullptr;
    std::string rootKey_;
    std::map<std::string, Expansion> expansions_;
};

} // namespace xsd::diagram
