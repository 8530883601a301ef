#include "present/instance_tree.h"

#include "present/labels.h"
#include "validate/psvi.h"

#include <algorithm>
#include <numeric>

namespace xsd::present {

InstanceTree::InstanceTree(const validation::Psvi& psvi) : psvi_(psvi), firstChild_(psvi.items().size() + 1) {
    // A counting sort by parent. Filling it from the back leaves each list in document order.
    const auto count = static_cast<Entry>(psvi.items().size());
    for (Entry entry = 1; entry < count; ++entry) {
        if (!item(entry).attribute) {
            ++firstChild_[item(entry).parent];
        }
    }
    std::partial_sum(firstChild_.begin(), firstChild_.end(), firstChild_.begin());
    children_.resize(firstChild_.back());
    for (Entry entry = count; entry-- > 1;) {
        if (!item(entry).attribute) {
            children_[--firstChild_[item(entry).parent]] = entry;
        }
    }
}

std::optional<InstanceTree::Entry> InstanceTree::parent(Entry entry) const {
    if (entry == root) {
        return std::nullopt;
    }
    return item(entry).parent;
}

std::size_t InstanceTree::position(Entry entry) const {
    if (entry == root) {
        return 0;
    }
    const Entry above = item(entry).parent;
    const auto first = children_.begin() + firstChild_[above];
    const auto last = children_.begin() + firstChild_[above + 1];
    return static_cast<std::size_t>(std::lower_bound(first, last, entry) - first);
}

std::optional<InstanceTree::Entry> InstanceTree::find(const validation::PsviItem& wanted) const {
    if (wanted.attribute) {
        return wanted.parent;
    }
    if (wanted.parent == validation::PsviItem::none) {
        return root;
    }
    for (std::size_t index = 0; index < childCount(wanted.parent); ++index) {
        const Entry sibling = child(wanted.parent, index);
        if (&item(sibling) == &wanted) {
            return sibling;
        }
    }
    return std::nullopt;
}

const std::string& InstanceTree::name(Entry entry) const {
    return psvi_.name(item(entry)).qualified;
}

Span InstanceTree::nameSpan(Entry entry) const {
    return item(entry).nameSpan;
}

std::string InstanceTree::path(Entry entry) const {
    return psvi_.path(item(entry));
}

bool InstanceTree::isInvalid(Entry entry) const {
    return item(entry).validity == Validity::Invalid;
}

std::optional<Message> InstanceTree::typeName(Entry entry) const {
    if (item(entry).type == nullptr) {
        return std::nullopt;
    }
    return typeLabel(*item(entry).type);
}

Place InstanceTree::definitionPlace(Entry entry) const {
    const validation::PsviItem& element = item(entry);
    const model::Component* governor = element.declaration != nullptr ? element.declaration : element.type;
    return governor != nullptr ? governor->place : Place();
}

const validation::PsviItem& InstanceTree::item(Entry entry) const {
    return psvi_.items()[entry];
}

const model::Component* containerOf(const validation::Psvi& psvi, const validation::PsviItem& item) {
    const validation::PsviItem* parent = psvi.parent(item);
    if (parent == nullptr) {
        return nullptr;
    }
    const bool hasDeclaredType = parent->declaration != nullptr && typeOf(*parent->declaration) == parent->type;
    return hasDeclaredType ? parent->declaration : parent->type;
}

} // namespace xsd::present
