#pragma once

#include "model/schema.h"

#include <string_view>

/// Where an older language has other rules than XSD for the same components.
namespace xsd::model {

/// The language that the component is written in. For a built-in one, that is XSD.
inline Dialect dialectOf(const Component& component) {
    return component.document != nullptr ? component.document->dialect : Dialect::Xsd;
}

inline bool isOfApril2000(const Component& component) {
    return dialectOf(component) == Dialect::April2000;
}

/// Whether it is written in one of the drafts of XSD.
inline bool isOfDraft(const Component& component) {
    return dialectOf(component) >= Dialect::May1999;
}

/// XSchema says that an ID may have a default (section 2.4.3), and no draft forbids it.
inline bool allowsValueForId(const Component& component) {
    return isOfDraft(component) || dialectOf(component) == Dialect::XSchema;
}

/// The attribute of an element declaration that allows it to be nil.
inline std::string_view nillableWord(const Component& declaration) {
    return isOfDraft(declaration) ? "nullable" : "nillable";
}

/// The namespace of the attributes that mark, in a translated document, what XSD has no syntax for.
inline constexpr std::string_view markNamespace = "urn:xsd-studio:draft";

namespace mark {
/// On a reference to an element, whose own properties override those of the declaration.
inline constexpr std::string_view overrides = "overrides";
/// On a local element that is abstract.
inline constexpr std::string_view abstract = "abstract";
/// On an identity constraint whose selector and fields may be any XPath expressions.
inline constexpr std::string_view anyPath = "anyPath";
} // namespace mark

} // namespace xsd::model
