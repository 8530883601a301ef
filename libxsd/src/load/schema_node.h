#pragma once

#include "load/vocabulary.h"
#include "support/names.h"
#include "support/place.h"
#include "xsd/diagnostic.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace xsd::xml {
struct Element;
}

namespace xsd::load {

/// An attribute that the vocabulary allows where it stands, with a value of the right form.
struct Property {
    Attribute attribute = Attribute::Id;
    /// Trimmed, unless the value is a string.
    std::string_view value;
    Place place;
    Place namePlace;

    /// Where a piece of `value` stands.
    Place placeOf(std::string_view piece) const;
};

struct ExpandedName {
    std::string_view namespaceUri;
    std::string_view local;
};

/// An element of a schema document, less its annotations and all that the vocabulary refuses.
struct SchemaNode {
    Construct construct = Construct::Schema;
    /// Something in the element itself was reported or left out.
    bool faulty = false;
    /// Its position among the nodes of its document.
    std::uint32_t number = 0;
    std::string_view tag;
    const xml::Element* element = nullptr;
    /// The nearest element, from this one outwards, that declares a namespace. Look-ups of prefixes start there.
    const xml::Element* scope = nullptr;
    /// The name in the start tag.
    Place place;
    Span span;
    std::span<const Property> properties;
    std::span<const SchemaNode> children;

    /// Null if absent.
    const Property* find(Attribute attribute) const;
    const SchemaNode* child(Construct wanted) const;
    /// The xs:simpleType or xs:complexType child.
    const SchemaNode* anonymousType() const;

    std::string_view value(Attribute attribute, std::string_view ifAbsent = {}) const;
    bool flag(Attribute attribute, bool ifAbsent = false) const;
    /// The value of minOccurs or maxOccurs.
    std::uint64_t bound(Attribute attribute) const;

    /// QName Interpretation (src-qname). Nothing if the prefix is not declared.
    std::optional<ExpandedName> expand(std::string_view qualifiedName) const;
    /// The empty prefix asks for the default namespace, and always has an answer.
    std::optional<std::string_view> namespaceFor(std::string_view prefix) const;
    /// A QName that means `name` here, if the prefixes in scope allow one.
    std::optional<std::string> spell(const Name& name) const;
    Message label() const;
    /// Whether a translation from an older language has given it that mark.
    bool hasMark(std::string_view mark) const;
};

/// The tag as the document writes it, for a message: <xs:element>.
Message labelOf(const xml::Element& element);

} // namespace xsd::load
