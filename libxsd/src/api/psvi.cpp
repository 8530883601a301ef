#include "xsd/psvi.h"

#include "validate/psvi.h"

namespace xsd {
namespace {

std::optional<ComponentName> componentNameOf(const model::Component* component) {
    if (component == nullptr) {
        return std::nullopt;
    }
    ComponentName result;
    if (component->name != nullptr) {
        result = {std::string(component->name->namespaceUri), std::string(component->name->local)};
    }
    if (component->place) {
        result.location = {component->place.source->shared_from_this(), component->place.span};
    }
    return result;
}

} // namespace

Psvi::Psvi(std::shared_ptr<const validation::Psvi> items) : items_(std::move(items)) {}

std::size_t Psvi::size() const {
    return items_->items().size();
}

AssessedItem Psvi::item(std::size_t index) const {
    const validation::PsviItem& item = items_->items().at(index);
    return {
        .isAttribute = item.attribute,
        .namespaceUri = items_->name(item).namespaceUri,
        .local = std::string(items_->name(item).local()),
        .parent = item.parent != validation::PsviItem::none ? std::optional<std::size_t>(item.parent) : std::nullopt,
        .span = item.span,
        .declaration = componentNameOf(item.declaration),
        .type = componentNameOf(item.type),
        .memberType = componentNameOf(item.memberType),
        .normalizedValue =
            items_->hasValue(item) ? std::optional<std::string>(items_->normalizedValue(item)) : std::nullopt,
        .defaulted = item.defaulted,
        .nil = item.nil,
        .validity = item.validity,
        .validationAttempted = item.attempted,
    };
}

std::string Psvi::path(std::size_t index) const {
    return items_->path(items_->items().at(index));
}

} // namespace xsd
