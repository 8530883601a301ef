#pragma once

#include "sample/sample_tree.h"
#include "xpath/item.h"

#include <optional>
#include <unordered_map>
#include <vector>

namespace xsd::generate {

/// A part of a sample as XPath sees it. Items are numbered in document order, so a number means the same in a copy.
class SampleNodes {
public:
    /// The item must outlive this, and `context` need not.
    SampleNodes(SampleItem& root, const datatypes::Context& context);

    std::size_t size() const { return entries_.size(); }
    SampleItem& item(std::size_t number) const { return *entries_[number].item; }
    xpath::Node& node(std::size_t number) const { return *entries_[number].node; }
    /// The attributes or children among which the item stands. Null for the root.
    std::list<SampleItem>* siblingsOf(std::size_t number) const { return entries_[number].siblings; }
    /// A text node counts as its element. Nothing for an atomic value.
    std::optional<std::size_t> numberOf(const xpath::Item& item) const;

private:
    struct Entry {
        SampleItem* item;
        xpath::Node* node;
        std::list<SampleItem>* siblings;
    };

    void add(SampleItem& item, xpath::NodeKind kind, xpath::Node* parent, std::list<SampleItem>* siblings,
             const datatypes::Context& context);

    xpath::Forest forest_;
    std::vector<Entry> entries_;
    std::unordered_map<const xpath::Node*, std::size_t> numbers_;
};

} // namespace xsd::generate
