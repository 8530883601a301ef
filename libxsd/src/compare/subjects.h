#pragma once

#include "compare/findings.h"

/// How messages name what has changed.
namespace xsd::comparison {

/// By its type if the schema names that, and otherwise by its element. A new type of another name is named too.
Message describeSite(const Findings& findings, const ComparisonSite& site);

/// "element 'qty' in type 'Item'", or "element 'order'" for a global one. Likewise for attributes.
Message describeDeclaration(const model::Component& declaration);

/// "the maxLength of type 'Name' went from 35 to 16"
Message describeTransition(const Message& what, const Message& before, const Message& after);

/// "any namespace (lax)", or "none" for null.
Message describeWildcard(const model::Wildcard* wildcard);

/// Whether two wildcards, which may be null, allow the same names and treat them alike.
bool haveSameMeaning(Findings& findings, const model::Wildcard* before, const model::Wildcard* after);

/// The types to blame for an attribute or a child that came, went or changed.
struct Declarer {
    Message description;
    const model::Component* oldType = nullptr;
    const model::Component* newType = nullptr;
};

/// A base type if the site's types only inherit the parts from it, and otherwise those types. Parts may be null.
Declarer declarerOf(const Findings& findings, const ComparisonSite& site, const model::Component* oldPart,
                    const model::Component* newPart);

} // namespace xsd::comparison
