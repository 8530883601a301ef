#pragma once

#include "dialects/definition_index.h"

#include <map>
#include <string>
#include <string_view>
#include <vector>

/// The datatypes and facets of the drafts.
namespace xsd::dialects {

bool isDraftBuiltin(std::string_view local);

/// Whether it is today's name for a type that the drafts of 2000 call otherwise, or lack.
bool isNameOfLaterType(std::string_view local);

/// Today's name for each built-in type of the drafts. It is empty for one that XSD has no name for.
std::map<std::string_view, std::string_view> draftBuiltins();

/// In a conversion, reports how XSD treats the default or fixed value of a declaration otherwise.
void adaptValueConstraint(Outline& declaration, const Job& job);

/// Makes the attribute of the outline name the built-in type. One that today's XSD lacks becomes an anonymous type
/// where one can stand. `encoding` is that of `binary`, or empty.
void useBuiltin(Outline& outline, const std::string& attribute, std::string_view local, Place place, const Job& job,
                std::string_view encoding = {});

/// Whether the element is a facet in any of the drafts.
bool isDraftFacet(const xml::Element& element);

/// The facets among the children of `holder`.
std::vector<Outline> facetsIn(const xml::Element& holder, const Job& job);

/// The value of the `encoding` facet among them.
std::string_view encodingIn(const xml::Element& holder);

/// The annotation among the children of the element, added to the outline.
void copyAnnotation(const xml::Element& element, Outline& outline);

} // namespace xsd::dialects
