#pragma once

#include "diagram/drawing.h"
#include "diagram/tree_builder.h"
#include "diagram/view_options.h"
#include "model/schema.h"

#include <span>
#include <string_view>
#include <vector>

namespace xsd::diagram {

class View;

/// A depth at which everything is open.
inline constexpr int allLevels = 1'000'000;

/// What following the selection did to a view.
enum class ViewChange : std::uint8_t { None, Opened, Restarted };

struct DrawRequest {
    const model::Schema& schema;
    /// A result of DiagramKind::subjectFor(). Null asks for the whole schema, or else for its likeliest root.
    const model::Component* root;
    const Expansion& expansion;
    const ViewOptions& options;
};

/// One way to draw a schema. A kind has no state: what the user chooses is kept in a View.
/// To add one, derive from this class in a header of its own and list it in diagramKinds().
class DiagramKind {
public:
    struct Traits {
        /// The word for `--view`, which must never change.
        std::string_view id;
        Message title;
        Layout layout = Layout::Tree;
        /// Those that the user can switch.
        std::vector<ViewOption> options;
        /// How many levels an exported picture shows.
        int exportDepth = allLevels;
        /// Whether the window offers it beside a schema's text. Any kind can be exported.
        bool inWindow = true;
        /// Whether dragging a node onto another moves its component in the schema.
        bool allowsMoving = false;
        /// Whether it is exported even for a schema with errors.
        bool exportsBrokenSchema = false;
    };

    explicit DiagramKind(Traits traits) : traits_(std::move(traits)) {}
    virtual ~DiagramKind() = default;

    const Traits& traits() const { return traits_; }
    std::string_view id() const { return traits_.id; }
    const Message& title() const { return traits_.title; }
    Layout layout() const { return traits_.layout; }
    bool offers(ViewOption option) const;
    /// Whether nodes can be hidden one by one, which only a general graph allows.
    bool allowsPruning() const { return layout() == Layout::Graph; }

    /// The component that stands for this one in such a diagram; null if none does.
    virtual const model::Component* subjectFor(const model::Component& component) const = 0;
    /// Not yet laid out.
    virtual Drawing draw(const DrawRequest& request) const = 0;

    /// Whether the whole schema is drawn even though the view has a root. By default, if the user has asked for it.
    virtual bool showsWhole(const model::Schema& schema, const ViewOptions& options) const;
    /// The node for a result of subjectFor(); noIndex if it is not on show.
    virtual Index find(const model::Component& subject, const Drawing& shown) const;
    /// Does View::follow(). By default the view starts again from the component's subject, unless it shows the whole
    /// schema, in which the way to the subject is opened.
    virtual ViewChange follow(View& view, const model::Component& component, const model::Component* context,
                              const Drawing& shown) const;
    /// Added to a node that stands alone, so that the diagram does not look like a failure. Empty by default.
    virtual Message loneNodeRemark(const ViewOptions& options) const;

private:
    bool isWholeRequested(const ViewOptions& options) const { return options.whole && offers(&ViewOptions::whole); }

    Traits traits_;
};

/// All the kinds, in the order in which they are offered. The first is the default.
std::span<const DiagramKind* const> diagramKinds();

/// Null if no kind has that id.
const DiagramKind* findDiagramKind(std::string_view id);

} // namespace xsd::diagram
