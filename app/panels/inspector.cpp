#include "panels/inspector.h"

#include "core/selection.h"
#include "diagram/step_sheet.h"
#include "model/navigation.h"
#include "panels/sheet_browser.h"
#include "theme/theme.h"

#include <QScrollBar>
#include <QVBoxLayout>

namespace studio {

namespace {

constexpr std::size_t rowsAtFirst = 25;

} // namespace

Inspector::Inspector(Selection& selection, QWidget* parent)
    : QWidget(parent), selection_(selection), browser_(new SheetBrowser(this)), mostRows_(rowsAtFirst) {
    browser_->setAccessibleName(tr("Inspector"));
    setFocusProxy(browser_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(browser_);

    connect(&selection, &Selection::selectionChanged, this, &Inspector::refresh);
    connect(&Theme::instance(), &Theme::changed, this, &Inspector::refresh);
    connect(browser_, &SheetBrowser::sourceChosen, &selection, &Selection::reveal);
    connect(browser_, &SheetBrowser::componentChosen, this,
            [this](const xsd::model::Component* component, bool itsStep) {
                itsStep ? selection_.selectStep(component, this) : selection_.select(component, this);
            });
    connect(browser_, &SheetBrowser::moreRequested, this, [this] {
        mostRows_ *= 10;
        refresh();
    });
}

void Inspector::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

void Inspector::refresh() {
    const xsd::model::Component* component = selection_.component();
    const InstanceItem& at = selection_.instanceItem();
    if (!isVisible() || (component == nullptr && !at)) {
        browser_->showHint(tr("Put the caret on an element, or select a component, to see its properties here."));
        return;
    }
    const std::string key = component != nullptr ? xsd::model::stableKey(*component) : std::string();
    const bool same = std::exchange(key_, key) == key;
    const int position = same ? browser_->verticalScrollBar()->value() : 0;
    mostRows_ = same ? mostRows_ : rowsAtFirst;
    const xsd::model::Schema& schema = *selection_.model();
    const auto* step = selection_.isStep() ? component->as<xsd::model::TypeDefinition>() : nullptr;
    browser_->showSheet(at                ? xsd::diagram::instanceSheet(schema, *at.psvi, *at.item, mostRows_)
                        : step != nullptr ? xsd::diagram::stepSheet(*step, mostRows_)
                                          : xsd::diagram::componentSheet(schema, *component, mostRows_));
    browser_->verticalScrollBar()->setValue(position);
}

} // namespace studio
