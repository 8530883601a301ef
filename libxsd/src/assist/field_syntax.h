#pragma once

#include "assist/schema_text.h"

/// Where the properties of a component are written, for reading and for setting them.
namespace xsd::assist {

/// The type that the element defines: itself, or the anonymous one in it. Null if there is none.
inline const xml::Element* typeDefinedBy(const xml::Element& element) {
    return element.name->local.ends_with("Type") ? &element : childNamed(element, {"simpleType", "complexType"});
}

/// The restriction, extension, list or union of that type, or null.
inline const xml::Element* derivationIn(const xml::Element& element) {
    const xml::Element* type = typeDefinedBy(element);
    if (type == nullptr || type->name->local == "simpleType") {
        return type != nullptr ? childNamed(*type, {"restriction", "list", "union"}) : nullptr;
    }
    return &bodyOf(*type) != type ? &bodyOf(*type) : nullptr;
}

/// `parent` may be null.
inline std::vector<const xml::Element*> childrenNamed(const xml::Element* parent, std::string_view local) {
    std::vector<const xml::Element*> found;
    if (parent == nullptr) {
        return found;
    }
    for (const xml::Element* child : parent->children) {
        if (child->is(uri::xsd, local)) {
            found.push_back(child);
        }
    }
    return found;
}

inline const xml::Element* documentationIn(const xml::Element& element) {
    const xml::Element* annotation = childNamed(element, {"annotation"});
    return annotation != nullptr ? childNamed(*annotation, {"documentation"}) : nullptr;
}

/// The attribute that holds the value of a facet, a selector or a field.
inline std::string_view valueAttributeOf(std::string_view tag) {
    if (tag == "selector" || tag == "field") {
        return "xpath";
    }
    return tag == "assertion" ? "test" : "value";
}

} // namespace xsd::assist
