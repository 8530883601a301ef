#pragma once

#include "validate/instance.h"

/// Diagnostics about an element's declaration and type.
namespace xsd::validation {

void reportUnknownRoot(Instance& instance, const xml::Token& tag);
/// The root does not have the name of the declaration from which validation was to start.
void reportOtherRoot(Instance& instance, const xml::Token& tag, const model::ElementDeclaration& stipulated);
void reportUndeclaredElement(Instance& instance, const xml::Token& tag, const model::Wildcard& wildcard);
void reportAbstractElement(Instance& instance, const xml::Token& tag, const model::ElementDeclaration& declaration);
void reportInconsistentElement(Instance& instance, const xml::Token& tag, const model::TypeDefinition& type,
                               const model::ElementDeclaration& local);

/// `xsiType` is null if the type is the declared one.
void reportAbstractType(Instance& instance, const xml::Token& tag, const xml::Attribute* xsiType,
                        const model::TypeDefinition& type);
/// `selected` is the type that the element would have without xsi:type, or null.
void reportUnknownType(Instance& instance, const xml::Attribute& xsiType, std::string_view namespaceUri,
                       std::string_view local, const model::TypeDefinition* selected);
void reportTypeNotSubstitutable(Instance& instance, const xml::Attribute& xsiType,
                                const model::TypeDefinition& specified, const model::TypeDefinition& selected,
                                const model::ElementDeclaration* declaration);

void reportNotNillable(Instance& instance, const xml::Token& tag, const xml::Attribute& xsiNil,
                       const model::ElementDeclaration& declaration);
void reportNilledDespiteFixed(Instance& instance, const xml::Token& tag, const xml::Attribute& xsiNil,
                              const model::ElementDeclaration& declaration);

} // namespace xsd::validation
