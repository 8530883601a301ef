#include "validate/psvi.h"

#include <algorithm>

namespace xsd::validation {

const model::SimpleType* findMember(const model::SimpleType& type, const datatypes::Datatype& member) {
    std::vector<const model::SimpleType*> pending(type.memberTypes.rbegin(), type.memberTypes.rend());
    while (!pending.empty()) {
        const model::SimpleType* candidate = pending.back();
        pending.pop_back();
        if (candidate->datatype.get() == &member) {
            return candidate;
        }
        pending.insert(pending.end(), candidate->memberTypes.rbegin(), candidate->memberTypes.rend());
    }
    return nullptr;
}

const PsviItem* Psvi::parent(const PsviItem& item) const {
    return item.parent != PsviItem::none ? &items_[item.parent] : nullptr;
}

std::string_view Psvi::normalizedValue(const PsviItem& item) const {
    if (!hasValue(item)) {
        return {};
    }
    const std::size_t begin = item.valueId > 0 ? valueEnds_[item.valueId - 1] : 0;
    return std::string_view(values_).substr(begin, valueEnds_[item.valueId] - begin);
}

Message Psvi::typeChoice(const PsviItem& item) const {
    const auto found = typeChoices_.find(&item);
    return found != typeChoices_.end() ? found->second : Message();
}

const PsviItem* Psvi::itemAt(std::size_t offset) const {
    // Defaulted attributes are out of order, so the search goes by where each item's element begins.
    const auto elementOf = [this](const PsviItem& item) { return item.attribute ? parent(item) : &item; };
    auto after =
        std::ranges::upper_bound(items_, offset, {}, [&](const PsviItem& item) { return elementOf(item)->span.begin; });
    if (after == items_.begin()) {
        return nullptr;
    }
    auto last = after - 1;
    while (last->attribute && !last->span.contains(offset)) {
        --last;
    }
    const PsviItem* item = &*last;
    while (item != nullptr && !item->span.contains(offset)) {
        item = parent(*item);
    }
    return item;
}

std::string Psvi::path(const PsviItem& item) const {
    std::vector<const PsviItem*> steps;
    for (const PsviItem* step = &item; step != nullptr; step = parent(*step)) {
        steps.push_back(step);
    }
    std::ranges::reverse(steps);
    std::string result;
    for (const PsviItem* step : steps) {
        result += step->attribute ? "/@" : "/";
        result += name(*step).qualified;
        if (step->position != 0) {
            result += '[' + std::to_string(step->position) + ']';
        }
    }
    return result;
}

} // namespace xsd::validation
