#include "sample/sample_nodes.h"

#include "datatypes/datatype.h"
#include "xpath/assertion_facet.h"

namespace xsd::generate {

SampleNodes::SampleNodes(SampleItem& root, const datatypes::Context& context) {
    add(root, xpath::NodeKind::Element, nullptr, nullptr, context);
}

std::optional<std::size_t> SampleNodes::numberOf(const xpath::Item& item) const {
    if (!item.isNode()) {
        return std::nullopt;
    }
    const auto found = numbers_.find(item.node().kind == xpath::NodeKind::Text ? item.node().parent : &item.node());
    return found != numbers_.end() ? std::optional(found->second) : std::nullopt;
}

void SampleNodes::add(SampleItem& item, xpath::NodeKind kind, xpath::Node* parent, std::list<SampleItem>* siblings,
                      const datatypes::Context& context) {
    const bool isAttribute = kind == xpath::NodeKind::Attribute;
    xpath::Node& node =
        forest_.add(kind, parent, {item.namespaceUri, item.local}, isAttribute ? item.value : std::string_view());
    numbers_.emplace(&node, entries_.size());
    entries_.push_back({&item, &node, siblings});
    const datatypes::Datatype* type = item.datatype();
    if (const auto typed = type != nullptr ? type->evaluate(item.value, context) : std::nullopt) {
        node.annotation = {xpath::Annotation::Content::Simple, type->nearestBuiltin()};
        xpath::appendAtoms(typed->value, node.typedValue);
    }
    for (SampleItem& attribute : item.attributes) {
        add(attribute, xpath::NodeKind::Attribute, &node, &item.attributes, context);
    }
    if (!isAttribute && !item.value.empty()) {
        forest_.addText(node, item.value);
    }
    for (SampleItem& child : item.children) {
        add(child, xpath::NodeKind::Element, &node, &item.children, context);
    }
}

} // namespace xsd::generate
