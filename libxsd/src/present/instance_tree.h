#pragma once

#include "present/components.h"
#include "xsd/diagnostic.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace xsd::validation {
class Psvi;
struct PsviItem;
} // namespace xsd::validation

namespace xsd::present {

/// The elements of an assessed instance as a tree, in which a parent, a child and a position are all quick to find.
class InstanceTree {
public:
    /// An element, by the index of its item in the infoset.
    using Entry = std::uint32_t;
    static constexpr Entry root = 0;

    /// The infoset and its schema must outlive the tree.
    explicit InstanceTree(const validation::Psvi& psvi);

    /// True if there is not even a root.
    bool empty() const { return firstChild_.size() <= 1; }
    std::size_t childCount(Entry entry) const { return firstChild_[entry + 1] - firstChild_[entry]; }
    Entry child(Entry entry, std::size_t position) const { return children_[firstChild_[entry] + position]; }
    /// Nothing for the root.
    std::optional<Entry> parent(Entry entry) const;
    /// Among the children of its parent, from 0.
    std::size_t position(Entry entry) const;
    /// For an attribute, the entry of its element. The item must belong to this infoset.
    std::optional<Entry> find(const validation::PsviItem& wanted) const;

    /// As the instance writes it, with its prefix.
    const std::string& name(Entry entry) const;
    Span nameSpan(Entry entry) const;
    /// "/order/item[2]/qty".
    std::string path(Entry entry) const;
    bool isInvalid(Entry entry) const;
    /// The label of the governing type; nothing if the element was not checked.
    std::optional<Message> typeName(Entry entry) const;
    /// Of its declaration or, failing that, its type. Empty if it has neither.
    Place definitionPlace(Entry entry) const;

private:
    const validation::PsviItem& item(Entry entry) const;

    const validation::Psvi& psvi_;
    /// The children of an entry are children_[firstChild_[entry]] up to children_[firstChild_[entry + 1]].
    std::vector<std::uint32_t> firstChild_;
    std::vector<Entry> children_;
};

/// The component whose content holds the item: the declaration of its parent or, where that does not give the parent's
/// type (as after xsi:type), the type. Null for the root, and below an element that was not checked.
const model::Component* containerOf(const validation::Psvi& psvi, const validation::PsviItem& item);

} // namespace xsd::present
