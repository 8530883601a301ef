#include "load/schema_node.h"

#include "model/components.h"
#include "model/dialect_rules.h"
#include "support/assertion.h"
#include "xml/tree.h"

#include <algorithm>
#include <charconv>

namespace xsd::load {

Place Property::placeOf(std::string_view piece) const {
    // Only references and line ends make the value differ from what is written.
    const std::size_t offset = place.span.size() == value.size() ? static_cast<std::size_t>(piece.data() - value.data())
                                                                 : place.source->text(place.span).find(piece);
    if (offset == std::string_view::npos) {
        return place;
    }
    return {place.source, {place.span.begin + offset, place.span.begin + offset + piece.size()}};
}

const Property* SchemaNode::find(Attribute attribute) const {
    const auto found = std::ranges::find(properties, attribute, &Property::attribute);
    return found != properties.end() ? &*found : nullptr;
}

const SchemaNode* SchemaNode::child(Construct wanted) const {
    const auto found = std::ranges::find(children, wanted, &SchemaNode::construct);
    return found != children.end() ? &*found : nullptr;
}

const SchemaNode* SchemaNode::anonymousType() const {
    const SchemaNode* simple = child(Construct::LocalSimpleType);
    return simple != nullptr ? simple : child(Construct::LocalComplexType);
}

std::string_view SchemaNode::value(Attribute attribute, std::string_view ifAbsent) const {
    const Property* property = find(attribute);
    return property != nullptr ? property->value : ifAbsent;
}

bool SchemaNode::flag(Attribute attribute, bool ifAbsent) const {
    const Property* property = find(attribute);
    return property != nullptr ? property->value == "true" || property->value == "1" : ifAbsent;
}

std::uint64_t SchemaNode::bound(Attribute attribute) const {
    XSD_ASSERT(attribute == Attribute::MinOccurs || attribute == Attribute::MaxOccurs, return 1);
    std::string_view text = value(attribute, "1");
    if (text.size() == 1) {
        return static_cast<std::uint64_t>(text.front() - '0');
    }
    if (text == "unbounded") {
        return model::unbounded;
    }
    text.remove_prefix(text.find_first_not_of("+-"));
    std::uint64_t count = model::unbounded;
    std::from_chars(text.data(), text.data() + text.size(), count);
    return std::min(count, model::unbounded - 1);
}

// src-qname
std::optional<ExpandedName> SchemaNode::expand(std::string_view qualifiedName) const {
    const std::size_t colon = qualifiedName.find(':');
    const bool hasPrefix = colon != std::string_view::npos;
    const auto namespaceUri = namespaceFor(qualifiedName.substr(0, hasPrefix ? colon : 0));
    if (!namespaceUri) {
        return std::nullopt;
    }
    return ExpandedName{*namespaceUri, qualifiedName.substr(hasPrefix ? colon + 1 : 0)};
}

std::optional<std::string_view> SchemaNode::namespaceFor(std::string_view prefix) const {
    return scope->namespaceOf(prefix);
}

std::optional<std::string> SchemaNode::spell(const Name& name) const {
    const std::optional<std::string_view> prefix = element->prefixOf(name.namespaceUri);
    if (!prefix) {
        return std::nullopt;
    }
    return std::string(*prefix) + (prefix->empty() ? "" : ":") + std::string(name.local);
}

Message SchemaNode::label() const {
    return labelOf(*element);
}

bool SchemaNode::hasMark(std::string_view mark) const {
    return element->document->isTranslation() && element->attribute(model::markNamespace, mark) != nullptr;
}

Message labelOf(const xml::Element& element) {
    std::string_view tag = element.name->written;
    if (element.origin != nullptr) {
        // An element of a translation goes by the tag that it stands for, if there is one.
        const Span span = element.nameSpan;
        const bool isAtTag = span.begin > 0 && element.origin->text({span.begin - 1, span.begin}) == "<";
        tag = isAtTag ? element.origin->text(span) : element.name->local;
    }
    return Message::verbatim('<' + std::string(tag) + '>');
}

} // namespace xsd::load
