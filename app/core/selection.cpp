#include "core/selection.h"

#include "present/components.h"

#include <utility>

namespace studio {

namespace {

constexpr std::size_t historyLength = 200;

} // namespace

Selection::Selection(QObject* parent) : QObject(parent) {}

const xsd::model::Schema* Selection::model() const {
    return schema_ ? &xsd::present::componentsOf(*schema_) : nullptr;
}

void Selection::setSchema(std::optional<xsd::Schema> schema) {
    if ((schema ? &xsd::present::componentsOf(*schema) : nullptr) == model()) {
        return;
    }
    const std::optional<xsd::Schema> previous = std::exchange(schema_, std::move(schema));
    component_ = find(key_);
    origin_ = nullptr;
    instanceItem_ = {};
    emit schemaChanged();
    emit selectionChanged();
}

void Selection::select(const xsd::model::Component* component, const QObject* origin) {
    change(component, origin, {}, Manner::Chosen);
}

void Selection::selectStep(const xsd::model::Component* type, const QObject* origin) {
    change(type, origin, {}, Manner::ChosenStep);
}

void Selection::follow(const xsd::model::Component* component, const QObject* origin, InstanceItem item) {
    change(component, origin, std::move(item), Manner::Following);
}

void Selection::reveal(const xsd::Place& place) {
    if (place) {
        emit revealRequested(QString::fromStdString(place.source->path()), place.span);
    }
}

void Selection::back() {
    if (canGoBack()) {
        goTo(position_ - 1);
    }
}

void Selection::forward() {
    if (canGoForward()) {
        goTo(position_ + 1);
    }
}

void Selection::change(const xsd::model::Component* component, const QObject* origin, InstanceItem item,
                       Manner manner) {
    const bool wasStep = std::exchange(isStep_, manner == Manner::ChosenStep);
    if (component == component_ && item.item == instanceItem_.item && wasStep == isStep_) {
        return;
    }
    component_ = component;
    origin_ = origin;
    instanceItem_ = std::move(item);
    key_ = component != nullptr ? xsd::present::keyOf(*component) : std::string();
    remember(manner == Manner::Following);
    emit selectionChanged();
}

void Selection::remember(bool following) {
    if (key_.empty() || (!history_.empty() && history_[position_] == key_)) {
        return;
    }
    if (!history_.empty()) {
        const bool replacesLast = following && following_;
        history_.resize(replacesLast ? position_ : position_ + 1);
    }
    if (history_.size() == historyLength) {
        history_.erase(history_.begin());
    }
    history_.push_back(key_);
    position_ = history_.size() - 1;
    following_ = following;
    emit historyChanged();
}

void Selection::goTo(std::size_t position) {
    position_ = position;
    following_ = false;
    isStep_ = false;
    key_ = history_[position];
    component_ = find(key_);
    origin_ = nullptr;
    instanceItem_ = {};
    emit selectionChanged();
    emit historyChanged();
}

const xsd::model::Component* Selection::find(const std::string& key) const {
    return schema_ && !key.empty() ? xsd::present::findByKey(*schema_, key) : nullptr;
}

} // namespace studio
