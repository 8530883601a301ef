#include "diagram/diagram_kind.h"

#include "diagram/view.h"

#include <algorithm>

namespace xsd::diagram {

bool DiagramKind::offers(ViewOption option) const {
    return std::ranges::find(traits_.options, option) != traits_.options.end();
}

bool DiagramKind::showsWhole(const model::Schema& /*schema*/, const ViewOptions& options) const {
    return isWholeRequested(options);
}

Index DiagramKind::find(const model::Component& subject, const Drawing& shown) const {
    return shown.find(subject);
}

ViewChange DiagramKind::follow(View& view, const model::Component& component, const model::Component* /*context*/,
                               const Drawing& shown) const {
    const model::Component* wanted = subjectFor(component);
    if (wanted == nullptr || wanted == view.root()) {
        return ViewChange::None;
    }
    if (!isWholeRequested(view.options)) {
        view.startFrom(wanted);
        return ViewChange::Restarted;
    }
    if (find(*wanted, shown) != noIndex) {
        return ViewChange::None;
    }
    const bool opened = view.reveal([wanted](const DiagramNode& node) { return node.component == wanted; });
    return opened ? ViewChange::Opened : ViewChange::None;
}

Message DiagramKind::loneNodeRemark(const ViewOptions& /*options*/) const {
    return {};
}

} // namespace xsd::diagram
