#include "load/misplaced.h"

#include "load/attribute_values.h"
#include "support/message.h"
#include "support/text.h"
#include "xml/tree.h"

#include <algorithm>

namespace xsd::load {
namespace {

/// The same element in its other role: inside a definition rather than at the top level, or the reverse.
struct Counterparts {
    Construct global;
    Construct local;
};

constexpr std::array counterparts{
    Counterparts{Construct::GlobalElement, Construct::LocalElement},
    Counterparts{Construct::GlobalAttribute, Construct::LocalAttribute},
    Counterparts{Construct::GlobalSimpleType, Construct::LocalSimpleType},
    Counterparts{Construct::GlobalComplexType, Construct::LocalComplexType},
    Counterparts{Construct::GroupDefinition, Construct::GroupReference},
    Counterparts{Construct::AttributeGroupDefinition, Construct::AttributeGroupReference},
};

std::vector<std::string_view> attributesOf(Construct construct, Version version) {
    std::vector<std::string_view> names;
    for (const AttributeRule& rule : ruleFor(construct).attributes) {
        if (!rule.since11 || version == Version::Xsd11) {
            names.push_back(nameOf(rule.attribute));
        }
    }
    return names;
}

std::vector<std::string_view> childrenOf(Construct construct, Version version) {
    std::vector<std::string_view> names;
    for (const Slot& slot : ruleFor(construct).childSlots) {
        for (const ChildRule& rule : slot.children) {
            if (!rule.since11 || version == Version::Xsd11) {
                names.push_back(rule.name);
            }
        }
    }
    if (ruleFor(construct).annotations != Rule::Annotations::None) {
        names.emplace_back("annotation");
    }
    return names;
}

/// The child of `parent` in which an element of this name could stand.
std::optional<std::string_view> missingWrapper(Construct parent, std::string_view name, Version version) {
    // A type in a declaration or a group in a type is what a beginner leaves out; anything else would be a guess.
    constexpr std::array<std::string_view, 5> wrappers{"complexType", "simpleType", "sequence", "restriction",
                                                       "complexContent"};
    if (name == "documentation" || name == "appinfo") {
        return "annotation";
    }
    for (const Slot& slot : ruleFor(parent).childSlots) {
        for (const ChildRule& rule : slot.children) {
            if (std::ranges::find(wrappers, rule.name) != wrappers.end() && parent != Construct::Schema &&
                contains(childrenOf(rule.construct, version), name)) {
                return rule.name;
            }
        }
    }
    return std::nullopt;
}

} // namespace

Message explainRoot(const xml::Element& root) {
    if (root.name->local != "schema") {
        return message("This is not a schema: its root is %1, where a schema has 'schema'", labelOf(root));
    }
    if (root.name->namespaceUri.empty()) {
        return message("%1 is in no namespace, but must be in '%2'", labelOf(root), uri::xsd);
    }
    return message("%1 is in the namespace %2, but must be in '%3'", labelOf(root), quote(root.name->namespaceUri),
                   uri::xsd);
}

Message explainAttribute(const SchemaNode& node, const xml::Attribute& attribute, Version version) {
    const std::string_view name = attribute.name->local;
    for (const auto& [global, local] : counterparts) {
        if (node.construct == global && contains(attributesOf(local, version), name)) {
            return message("A top-level %1 cannot have %2: that belongs where it is used", node.label(), quote(name));
        }
        if (node.construct == local && contains(attributesOf(global, version), name)) {
            return message("Only a top-level %1 can have %2", node.label(), quote(name));
        }
    }
    if ((node.construct == Construct::DefinedCompositor || node.construct == Construct::DefinedAll) &&
        contains(attributesOf(Construct::GroupReference, version), name) && name != "ref") {
        return message("%1 cannot have %2 directly in a named group: put it on the references to the group",
                       node.label(), quote(name));
    }
    return message("%1 cannot have the attribute %2. %3", node.label(), quote(name),
                   adviceAmong(name, attributesOf(node.construct, version)));
}

Message explainChild(const SchemaNode& parent, const xml::Element& child, Version version) {
    const std::string_view name = child.name->local;
    const std::vector<std::string_view> allowed = childrenOf(parent.construct, version);
    const Message statement = message("%1 cannot stand in %2", labelOf(child), parent.label());
    if (child.name->namespaceUri != uri::xsd) {
        return contains(allowed, name)
                   ? message("%1, because it is not in the XSD namespace: give it the same prefix", statement)
                   : message("%1. Elements of other namespaces belong in an annotation's appinfo", statement);
    }
    if (const std::optional<std::string_view> wrapper = missingWrapper(parent.construct, name, version)) {
        return message("%1 cannot stand directly in %2: put it inside %3", labelOf(child), parent.label(),
                       quote(*wrapper));
    }
    if (!isSchemaElementName(name)) {
        return message("XSD has no element %1. %2", labelOf(child), adviceAmong(name, allowed));
    }
    return message("%1. %2", statement, adviceAmong({}, allowed));
}

Message explainClash(const SchemaNode& parent, const xml::Element& first, const xml::Element& second, bool sameSlot) {
    if (first.name->local == second.name->local) {
        return message("%1 can have only one %2", parent.label(), labelOf(second));
    }
    const Message statement = message("%1 cannot have both %2 and %3", parent.label(), labelOf(first), labelOf(second));
    return sameSlot ? statement : message("%1. What the type adds belongs in its extension or restriction", statement);
}

Message explainEmptySlot(const SchemaNode& parent, const Slot& slot) {
    std::vector<Message> names;
    for (const ChildRule& rule : slot.children) {
        names.push_back(quote(rule.name));
    }
    return message("%1 needs a child: %2", parent.label(), anyOf(std::move(names)));
}

} // namespace xsd::load
