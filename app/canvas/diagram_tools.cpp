#include "canvas/diagram_tools.h"

#include "canvas/canvas.h"
#include "canvas/diagram_view.h"
#include "canvas/export.h"
#include "canvas/overview.h"
#include "core/prompt.h"
#include "core/selection.h"
#include "core/wording.h"
#include "present/components.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>
#include <QToolTip>

namespace studio {

using namespace xsd::diagram;

namespace {

constexpr qreal zoomStep = 1.25;

QString idOf(const DiagramKind& kind) {
    return QString::fromStdString(std::string(kind.id()));
}

const xsd::model::Component* typeAt(const DiagramView& view) {
    const xsd::model::Component* component = view.currentComponent();
    return component != nullptr ? xsd::present::relevantTypeOf(*component) : nullptr;
}

} // namespace

DiagramTools::DiagramTools(DiagramView& view)
    : QToolBar(&view),
      view_(view),
      overview_(new Overview(view.canvas())),
      toSource_(makeAction(tr("Show in the &Text"), "", [&view] { view.activate(view.canvas().current()); })),
      startHere_(makeAction(tr("&Start the Diagram Here"), "S", [&view] { view.startFromCurrent(); })),
      toType_(makeAction(tr("Go to Its T&ype"), "T", [this] { goToType(); })),
      showStep_(makeAction(tr("Show What Its &Derivation Changes"), "D", [this] { showStep(); })),
      prune_(makeAction(tr("&Hide from the Graph"), "H", [&view] { view.pruneCurrent(); })) {
    setIconSize({16, 16});
    addKindChooser();
    addOptionsMenu();
    Canvas* canvas = &view.canvas();
    const auto addButton = [this](Icon icon, const QString& text, const char* keys, std::function<void()> handler) {
        general_.append(makeAction(text, keys, std::move(handler)));
        general_.last()->setIcon(theme::icon(icon));
        addAction(general_.last());
    };
    addButton(Icon::Expand, tr("Open One More Level"), "]", [&view] { view.changeDepth(1); });
    addButton(Icon::Collapse, tr("Close One Level"), "[", [&view] { view.changeDepth(-1); });
    addButton(Icon::ZoomOut, tr("Zoom Out"), "-", [canvas] { canvas->glideZoom(canvas->zoom() / zoomStep); });
    addButton(Icon::ZoomIn, tr("Zoom In"), "+; =", [canvas] { canvas->glideZoom(canvas->zoom() * zoomStep); });
    addButton(Icon::Fit, tr("Fit"), "0", [canvas] { canvas->fit(); });
    general_.append(makeAction(tr("Actual Size"), "1", [canvas] { canvas->glideZoom(1); }));
    addExportMenu();
    addSearchField();
    connect(canvas, &Canvas::menuRequested, this, &DiagramTools::showContextMenu);
}

void DiagramTools::addKindChooser() {
    auto* chooser = new QComboBox(this);
    chooser->setAccessibleName(tr("Kind of diagram"));
    for (const DiagramKind* kind : diagramKinds()) {
        if (kind->traits().inWindow) {
            chooser->addItem(wording(kind->title()), idOf(*kind));
        }
    }
    addWidget(chooser);
    connect(chooser, &QComboBox::activated, this, [this, chooser](int row) {
        view_.setKind(chooser->itemData(row).toString().toStdString());
        view_.setFocus();
    });
    connect(&view_, &DiagramView::kindChanged, this,
            [this, chooser] { chooser->setCurrentIndex(chooser->findData(idOf(view_.kind()))); });
}

void DiagramTools::addOptionsMenu() {
    QMenu* menu = addMenuButton(Icon::Options, tr("What to Show"));
    menu->addAction(makeOption(tr("The &Whole Schema"), "W", &ViewOptions::whole));
    menu->addAction(makeOption(tr("&Documentation"), "I", &ViewOptions::documentation));
    menu->addAction(makeOption(tr("&Built-in Types"), "B", &ViewOptions::builtInTypes));
    menu->addAction(makeOption(tr("&Anonymous Types"), "A", &ViewOptions::anonymousTypes));
    QAction* map = menu->addAction(tr("Overview &Map"));
    map->setCheckable(true);
    map->setChecked(true);
    connect(map, &QAction::toggled, overview_, &Overview::setWanted);
}

QAction* DiagramTools::makeOption(const QString& text, const char* keys, ViewOption option) {
    QAction* action = makeAction(text, keys, [this, option] {
        ViewOptions options = view_.options();
        options.*option = !(options.*option);
        view_.setOptions(options);
    });
    action->setCheckable(true);
    const auto enable = [this, action, option] { action->setEnabled(view_.kind().offers(option)); };
    connect(&view_, &DiagramView::kindChanged, this, enable);
    enable();
    return action;
}

void DiagramTools::addExportMenu() {
    QMenu* menu = addMenuButton(Icon::Export, tr("Export"));
    menu->addAction(makeAction(tr("&Export as SVG, PNG or PDF…"), "Ctrl+E", [this] { askAndExport(); }));
    menu->addAction(makeAction(tr("&Copy as a Picture"), "Ctrl+Shift+C",
                               [this] { copyDrawing(view_.canvas().drawing(), view_.canvas().fonts()); }));
    general_.append(menu->actions());
}

void DiagramTools::addSearchField() {
    search_ = new QLineEdit(this);
    search_->setPlaceholderText(tr("Find (/)"));
    search_->setAccessibleName(tr("Find in the diagram"));
    search_->setClearButtonEnabled(true);
    search_->setMinimumWidth(60);
    search_->setMaximumWidth(220);
    addWidget(search_);
    makeAction(tr("Find"), "/", [this] {
        search_->setFocus();
        search_->selectAll();
    });
    connect(search_, &QLineEdit::textChanged, &view_.canvas(), &Canvas::setHighlight);
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        if (!view_.findNext(search_->text())) {
            QToolTip::showText(search_->mapToGlobal(search_->rect().bottomLeft()),
                               tr("Not in this diagram. Ctrl+K finds any component."), search_);
        }
    });
}

QMenu* DiagramTools::addMenuButton(Icon icon, const QString& text) {
    auto* menu = new QMenu(text, this);
    menu->setIcon(theme::icon(icon));
    addAction(menu->menuAction());
    qobject_cast<QToolButton*>(widgetForAction(menu->menuAction()))->setPopupMode(QToolButton::InstantPopup);
    return menu;
}

QAction* DiagramTools::makeAction(const QString& text, const char* keys, std::function<void()> handler) {
    auto* action = new QAction(text, this);
    action->setShortcuts(QKeySequence::listFromString(QLatin1String(keys)));
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setShortcutVisibleInContextMenu(true);
    action->setToolTip(tr("%1 (%2)").arg(action->toolTip(), action->shortcut().toString(QKeySequence::NativeText)));
    connect(action, &QAction::triggered, this, std::move(handler));
    view_.canvas().addAction(action);
    return action;
}

void DiagramTools::showContextMenu(const QPoint& position) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto* type = typeAt(view_);
    const auto offer = [menu](QAction* action, bool applies) {
        if (applies) {
            menu->addAction(action);
        }
    };
    offer(toSource_, view_.canvas().current() != noIndex);
    offer(startHere_, view_.currentComponent() != nullptr);
    offer(toType_, type != nullptr && xsd::present::hasName(*type) && type != view_.currentComponent());
    offer(showStep_, type != nullptr && xsd::present::isDerivedType(*type));
    offer(prune_, view_.kind().allowsPruning() && view_.canvas().current() != noIndex);
    menu->addSeparator();
    emit view_.aboutToShowContextMenu(menu);
    menu->addSeparator();
    menu->addMenu(tr("&View"))->addActions(general_);
    // The entries refer to a node of the present drawing, so the menu must not outlive that.
    connect(&view_.canvas(), &Canvas::drawingChanged, menu, &QMenu::close);
    menu->popup(position);
}

void DiagramTools::goToType() {
    if (const auto* type = typeAt(view_)) {
        view_.selection().select(type, &view_.canvas());
    }
}

void DiagramTools::showStep() {
    if (const auto* type = typeAt(view_)) {
        view_.selection().selectStep(type, &view_);
    }
}

void DiagramTools::askAndExport() {
    QString filter;
    QString path = QFileDialog::getSaveFileName(this, tr("Export the Diagram"), {},
                                                tr("SVG (*.svg);;PNG (*.png);;PDF (*.pdf)"), &filter);
    if (path.isEmpty()) {
        return;
    }
    if (!isExportPath(path)) {
        path += filter.section(QLatin1Char('*'), 1).chopped(1);
    }
    const xsd::diagram::Drawing& drawing = view_.canvas().drawing();
    const QString notice = noticeOnExport(drawing, path);
    const QString error = exportDrawing(drawing, view_.canvas().fonts(), path);
    if (!error.isEmpty()) {
        Prompt{QMessageBox::Warning,
               tr("Export Failed"),
               tr("Cannot write '%1'. %2.").arg(path, error),
               {{QMessageBox::Ok}}}
            .ask(this);
    } else if (!notice.isEmpty()) {
        Prompt{QMessageBox::Information, tr("Export the Diagram"), notice, {{QMessageBox::Ok}}}.ask(this);
    }
}

} // namespace studio
