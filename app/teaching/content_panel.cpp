#include "teaching/content_panel.h"

#include "api/loaded_schema.h"
#include "content/component_model.h"
#include "core/wording.h"
#include "model/describe.h"
#include "model/navigation.h"
#include "present/labels.h"
#include "validate/psvi.h"

#include <QLabel>
#include <QVBoxLayout>

#include <algorithm>

namespace studio {

using xsd::content::ComponentModel;
using xsd::model::Component;

namespace {

std::shared_ptr<const WalkView::Subject> subjectOfOwner(const xsd::Schema& schema, const Component& owner) {
    struct Kept {
        Kept(xsd::Schema whole, const Component& component) : schema(std::move(whole)), content(component) {}

        xsd::Schema schema;
        ComponentModel content;
    };
    const auto kept = std::make_shared<const Kept>(schema, owner);
    return std::make_shared<const WalkView::Subject>(kept, kept->content.model(), schema.loaded().components.names);
}

bool hasParticle(const xsd::validation::PsviItem& item) {
    const auto* type = item.type != nullptr ? item.type->as<xsd::model::ComplexType>() : nullptr;
    return !item.attribute && type != nullptr && type->particle != nullptr;
}

} // namespace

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
    connect(view_, &WalkView::particleChosen, this,
            [this](const xsd::model::Particle* particle) { selection_.reveal(particle->place); });
}

void ContentPanel::replay(const xsd::Replay& replay) {
    const Component* derived =
        selection_.model() != nullptr ? xsd::model::findByKey(*selection_.model(), replay.ownerKey) : nullptr;
    if (derived == nullptr) {
        return;
    }
    const auto* type = derived->as<xsd::model::ComplexType>();
    const bool inBase = replay.failsInBase && type != nullptr;
    const Component& owner = inBase ? *type->base : *derived;
    const QString name = wording(xsd::present::nameLabel(owner));
    element_ = {};
    open(
        owner,
        inBase
            ? tr("Children that %1 accepts, tried on its base %2").arg(wording(xsd::present::nameLabel(*derived)), name)
            : tr("The example of the problem in %1").arg(name),
        xsd::teach::childrenOf(replay), [this] { view_->play(); });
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
        return followInstance(at);
    }
    const Component* selected = selection_.component();
    const Component* owner = selected != nullptr ? ComponentModel::ownerOf(*selected) : nullptr;
    if (owner == nullptr) {
        job_.cancel();
        owner_ = nullptr;
        heading_->clear();
        view_->showHint(tr("Select a complex type, or put the caret on an element that has children."));
    } else if (owner != owner_) {
        element_ = {};
        open(*owner, wording(xsd::present::nameLabel(*owner)), {}, [] {});
    }
}

/// For an element without children of its own, the walk is that of its parent, as far as the element.
void ContentPanel::followInstance(const InstanceItem& at) {
    const xsd::validation::PsviItem* element = at.item;
    const xsd::validation::PsviItem* child = nullptr;
    while (element != nullptr && !hasParticle(*element)) {
        child = element;
        element = at.psvi->parent(*element);
    }
    if (element == nullptr) {
        job_.cancel();
        owner_ = nullptr;
        heading_->clear();
        return view_->showHint(tr("The schema gives no content model to this element, or to any around it."));
    }
    std::vector<xsd::teach::Child> children = xsd::teach::childrenOf(*at.psvi, *element);
    const auto found =
        std::ranges::find(children, child != nullptr ? child->nameSpan : xsd::Span(), &xsd::teach::Child::span);
    const std::size_t position = found != children.end() ? static_cast<std::size_t>(found - children.begin()) + 1 : 0;
    element_ = {at.psvi, element};
    const QString path = QString::fromStdString(at.psvi->path(*element));
    open(*element->type, tr("%1 : %2").arg(path, wording(xsd::present::nameLabel(*element->type))), std::move(children),
         [this, position] { view_->goTo(position); });
}

void ContentPanel::open(const Component& owner, const QString& heading, std::vector<xsd::teach::Child> children,
                        std::function<void()> then) {
    const auto known = &owner == owner_ ? subject_ : nullptr;
    job_.start([this, known, &owner, heading, schema = *selection_.schema(), children = std::move(children),
                then = std::move(then)] {
        return [this, &owner, heading, children, then, subject = known ? known : subjectOfOwner(schema, owner)] {
            subject_ = subject;
            owner_ = &owner;
            heading_->setText(heading);
            view_->showSubject(subject, children);
            then();
        };
    });
}

/// While the panel merely follows the caret, the editors are left where the user has them.
void ContentPanel::announce(bool byUser) {
    const xsd::teach::Walk* walk = view_->walk();
    if (!byUser || walk == nullptr || walk->position() == 0) {
        emit stepped({}, {});
        return;
    }
    std::vector<xsd::Place> particles;
    for (const xsd::content::NodeId id : walk->rivals()) {
        particles.push_back(walk->model().tree()[id].particle->place);
    }
    emit stepped(particles, element_ ? walk->children()[walk->position() - 1].span : xsd::Span());
}

} // namespace studio
