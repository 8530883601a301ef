#pragma once

#include "dialects/grammar.h"
#include "xml/conventions.h"

namespace xsd::dialects {

/// The prefix that the attribute declares, which is empty for `xmlns` itself. Nothing for any other attribute.
std::optional<std::string> prefixDeclaredBy(const xml::AttributeDefinition& attribute);

/// The namespace that the DTD gives as the default, or as the only choice, of an xmlns attribute.
std::optional<std::string> namespaceGivenBy(const xml::AttributeDefinition& attribute);

/// An xmlns attribute holds only in its element and below. This moves each name of a DTD into the namespace that it
/// has there. In a conversion, an element that occurs in several namespaces is declared in each. Otherwise it gets the
/// first, and `conventions` make the reader of an instance agree.
void scopeNamespaces(Grammar& grammar, xml::Conventions& conventions, const Job& job);

} // namespace xsd::dialects
