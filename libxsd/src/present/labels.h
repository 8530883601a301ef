#pragma once

#include "model/schema.h"
#include "xsd/diagnostic.h"

#include <string>
#include <string_view>

/// The words that the trees, the diagrams and the inspector share.
namespace xsd::present {

/// What a particle or an attribute use stands for: its group definition, term or declaration.
/// Any other component stands for itself.
const model::Component& subjectOf(const model::Component& component);

/// Whether this is a particle or an attribute use that names a global component with `ref`.
bool isReference(const model::Component& component);

/// The type of an element, an attribute or a type alternative; otherwise null.
const model::TypeDefinition* typeOf(const model::Component& component);

bool isAbstract(const model::Component& component);

/// The nearest component, starting with this one, that has a name. Null if there is none.
const model::Component* namedOwner(const model::Component& component);

/// "Element", "Complex type", "Key".
Message kindLabel(const model::Component& component);

/// The name with its prefix or, for an anonymous component, what it is: "sequence", "type of qty".
Message nameLabel(const model::Component& component);

/// The name of a type, or how an anonymous one is made: "restricts xs:int". Empty where that would say nothing.
Message typeLabel(const model::TypeDefinition& type);

/// "list of xs:int", or "union of Size and xs:token".
Message compositionLabel(const model::SimpleType& type);

/// The nearest documentation, on one line: that of a reference, of its declaration, or of the type.
std::string gistOf(const model::Component& component);

/// For a tooltip: what the component is, its type or base, and the start of its documentation, on several lines.
Message summary(const model::Component& component);

/// "extension", "restriction", "list", "union" or "substitution".
Message derivationLabel(model::Derivation method);

/// "extension and restriction".
Message derivationsLabel(model::DerivationSet methods);

/// Whether the type does no more than restrict anyType, as every complex type without a base does.
bool hasImplicitBase(const model::TypeDefinition& type);

/// "0..1", "1..∞", "3". Empty for exactly once.
std::string boundsLabel(const model::Particle& particle);

/// "strict", "lax" or "skip".
std::string_view keyword(model::ProcessContents processContents);

/// "include", "import", "redefine" or "override".
std::string_view keyword(model::Composition::Method method);

Message namespaceLabel(std::string_view namespaceUri);
/// The last part of its path.
Message fileLabel(const model::SchemaDocument& document);
/// The name of the schema element.
Place placeOf(const model::SchemaDocument& document);
/// Whether it should have led to a file, and did not.
bool isUnresolved(const model::Composition& composition);
/// The location as it is written or, if there is none, the namespace.
Message locationLabel(const model::Composition& composition);

/// On one line, and ending in an ellipsis if it had more than `most` characters.
std::string shortened(std::string_view text, std::size_t most);

} // namespace xsd::present
