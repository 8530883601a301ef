#include "inspection/diagram_commands.h"

#include "canvas/diagram_view.h"
#include "core/wording.h"
#include "support/assertion.h"
#include "workbench/workbench.h"

#include <QMenu>

namespace studio {
namespace {

constexpr const char* diagramWidget = "diagram";

} // namespace

DiagramCommands::DiagramCommands(Workbench& bench) : bench_(bench) {
    const auto make = [this](DocumentPage& page) { return makeDiagram(page); };
    bench.views.add({.id = "diagram",
                     .title = tr("Diagram"),
                     .icon = Icon::DiagramView,
                     .commandText = tr("&Diagram"),
                     .keys = "Ctrl+2",
                     .role = Role::Schema,
                     .showsText = false,
                     .widgetId = diagramWidget,
                     .makeWidget = make});
    bench.views.add({.id = "both",
                     .title = tr("Both"),
                     .icon = Icon::BothViews,
                     .commandText = tr("&Both"),
                     .keys = "Ctrl+3",
                     .role = Role::Schema,
                     .widgetId = diagramWidget,
                     .makeWidget = make,
                     .isDefault = true});
    addKindCommands();
}

QWidget* DiagramCommands::makeDiagram(DocumentPage& page) {
    auto* diagram = new DiagramView(page.selection());
    connect(diagram, &DiagramView::aboutToShowContextMenu, this, &DiagramCommands::fillContextMenu);
    return diagram;
}

void DiagramCommands::addKindCommands() {
    constexpr int lastDigit = 9;
    bench_.commands.addMenu("view.diagram-kind", tr("&Kind of Diagram"), menu::view, 190)
        ->setIcon(theme::icon(Icon::DiagramView));
    int digit = 4;
    for (const xsd::diagram::DiagramKind* kind : xsd::diagram::diagramKinds()) {
        if (!kind->traits().inWindow) {
            continue;
        }
        bench_.commands.add("view.diagram." + std::string(kind->id()), wording(kind->title()))
            .in("view.diagram-kind", 110)
            .keys(digit <= lastDigit ? QStringLiteral("Ctrl+%1").arg(digit) : QString())
            .enabledIf([this] { return bench_.area.nearestPage(Role::Schema) != nullptr; })
            .runs(this, [this, kind] { showKind(kind->id()); });
        ++digit;
    }
}

void DiagramCommands::showKind(std::string_view id) {
    DocumentPage& page = *bench_.area.nearestPage(Role::Schema);
    auto* diagram = qobject_cast<DiagramView*>(page.showWidget(diagramWidget));
    XSD_ASSERT(diagram != nullptr, return);
    bench_.area.activate(page);
    diagram->setKind(id);
    diagram->setFocus();
}

void DiagramCommands::fillContextMenu(QMenu* menu) const {
    menu->addActions(bench_.commands.findMenu(menu::onDiagram)->actions());
}

} // namespace studio
