#include "teaching/content_panel.h"

#include "core/wording.h"
#include "present/labels.h"
#include "teach/walk_start.h"

#include <QLabel>
#include <QVBoxLayout>

namespace studio {

using xsd::model::Component;
using xsd::teach::PreparedModel;

ContentPanel::ContentPanel(Selection& selection, QWidget* parent)
    : QWidget(parent), selection_(selection), heading_(new QLabel), view_(new WalkView) {
    heading_->setObjectName(QStringLiteral("modelHeading"));
    heading_->setTextFormat(Qt::PlainText);
    heading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    heading_->setContentsMargins(8, 4, 8, 0);
    QFont bold = heading_->font();
    bold.setBold(true);
    heading_->setFont(bold);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(heading_);
    layout->addWidget(view_, 1);
    setFocusProxy(view_);
    connect(&selection, &Selection::selectionChanged, this, &ContentPanel::follow);
    connect(view_, &WalkView::moved, this, &ContentPanel::announce);
    connect(view_, &WalkView::particleChosen, &selection, &Selection::reveal);
}

void ContentPanel::replay(const xsd::Replay& replay) {
    if (!selection_.schema()) {
        return;
    }
    const std::optional<xsd::teach::ReplayTarget> target = xsd::teach::targetOf(*selection_.schema(), replay);
    if (!target) {
        return;
    }
    const QString faulty = wording(xsd::present::nameLabel(*target->faulty));
    const QString owner = wording(xsd::present::nameLabel(*target->owner));
    const QString heading = target->owner != target->faulty
                                ? tr("Children that %1 accepts, tried on its base %2").arg(faulty, owner)
                                : tr("The example of the problem in %1").arg(owner);
    followsInstance_ = false;
    open(*target->owner, heading, xsd::teach::childrenOf(replay), [this] { view_->play(); });
}

void ContentPanel::showEvent(QShowEvent* /*event*/) {
    follow();
}

void ContentPanel::hideEvent(QHideEvent* /*event*/) {
    emit stepped({}, {});
}

void ContentPanel::follow() {
    if (!isVisible()) {
        return;
    }
    if (const InstanceItem& at = selection_.instanceItem()) {
        followInstance(at);
        return;
    }
    const Component* selected = selection_.component();
    const Component* owner = selected != nullptr ? xsd::teach::modelOwnerOf(*selected) : nullptr;
    if (owner == nullptr) {
        showHint(tr("Select a complex type, or put the caret on an element that has children."));
    } else if (owner != owner_) {
        followsInstance_ = false;
        open(*owner, wording(xsd::present::nameLabel(*owner)), {}, [] {});
    }
}

/// For an element without children of its own, the walk is that of its parent, as far as the element.
void ContentPanel::followInstance(const InstanceItem& at) {
    std::optional<xsd::teach::InstanceWalk> walk = xsd::teach::walkAround(*at.psvi, *at.item);
    if (!walk) {
        showHint(tr("The schema gives no content model to this element, or to any around it."));
        return;
    }
    followsInstance_ = true;
    const QString heading =
        tr("%1 : %2").arg(QString::fromStdString(walk->path), wording(xsd::present::nameLabel(*walk->owner)));
    open(*walk->owner, heading, std::move(walk->children),
         [this, position = walk->position] { view_->goTo(position); });
}

void ContentPanel::showHint(const QString& text) {
    task_.cancel();
    owner_ = nullptr;
    heading_->clear();
    view_->showHint(text);
}

void ContentPanel::open(const Component& owner, const QString& heading, std::vector<xsd::teach::Child> children,
                        std::function<void()> then) {
    const auto known = &owner == owner_ ? model_ : nullptr;
    const auto prepare = [known, &owner, schema = *selection_.schema()](TaskProgress&) {
        return known ? known : PreparedModel::of(schema, owner);
    };
    const auto show = [this, &owner, heading, children = std::move(children),
                       then = std::move(then)](const std::shared_ptr<const PreparedModel>& model) {
        model_ = model;
        owner_ = &owner;
        heading_->setText(heading);
        view_->showModel(model, children);
        then();
    };
    task_.start(tr("Preparing the content model"), prepare, show);
}

/// While the panel merely follows the caret, the editors are left where the user has them.
void ContentPanel::announce(bool byUser) {
    const xsd::teach::Walk* walk = view_->walk();
    if (!byUser || walk == nullptr || walk->position() == 0) {
        emit stepped({}, {});
        return;
    }
    std::vector<xsd::Place> particles;
    for (const xsd::teach::ParticleId id : walk->rivals()) {
        particles.push_back(model_->placeOf(id));
    }
    emit stepped(particles, followsInstance_ ? walk->children()[walk->position() - 1].span : xsd::Span());
}

} // namespace studio
