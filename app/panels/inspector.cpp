#include "panels/inspector.h"

#include "core/selection.h"
#include "panels/inspector_browser.h"
#include "present/components.h"
#include "present/derivation_page.h"
#include "theme/theme.h"

#include <QScrollBar>
#include <QVBoxLayout>

namespace studio {

namespace {

constexpr std::size_t rowsAtFirst = 25;

} // namespace

Inspector::Inspector(Selection& selection, QWidget* parent)
    : QWidget(parent), selection_(selection), browser_(new InspectorBrowser(this)), mostRows_(rowsAtFirst) {
    browser_->setAccessibleName(tr("Inspector"));
    setFocusProxy(browser_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(browser_);

    connect(&selection, &Selection::selectionChanged, this, &Inspector::refresh);
    connect(&Theme::instance(), &Theme::changed, this, &Inspector::refresh);
    connect(browser_, &InspectorBrowser::sourceChosen, &selection, &Selection::reveal);
    connect(browser_, &InspectorBrowser::componentChosen, this,
            [this](const xsd::model::Component* component, bool itsStep) {
                if (itsStep) {
                    selection_.selectStep(component, this);
                } else {
                    selection_.select(component, this);
                }
            });
    connect(browser_, &InspectorBrowser::moreRequested, this, [this] {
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
    const std::string key = component != nullptr ? xsd::present::keyOf(*component) : std::string();
    const bool same = key_ == key;
    key_ = key;
    const int position = same ? browser_->verticalScrollBar()->value() : 0;
    mostRows_ = same ? mostRows_ : rowsAtFirst;
    const xsd::model::Schema& schema = *selection_.model();
    if (at) {
        browser_->showPage(xsd::present::instancePage(schema, *at.psvi, *at.item, mostRows_));
    } else if (selection_.isStep()) {
        browser_->showPage(xsd::present::derivationPage(schema, *component, mostRows_));
    } else {
        browser_->showPage(xsd::present::componentPage(schema, *component, mostRows_));
    }
    browser_->verticalScrollBar()->setValue(position);
}

} // namespace studio
