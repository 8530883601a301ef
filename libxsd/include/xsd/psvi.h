#pragma once

#include "xsd/diagnostic.h"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace xsd {

enum class Validity : unsigned char { NotKnown, Valid, Invalid };
enum class ValidationAttempted : unsigned char { None, Partial, Full };
/// What in the parent's type an item is attributed to: an element particle, an attribute use, a wildcard of one of
/// the three kinds, or open content.
enum class MatchInformation : unsigned char { None, Element, Attribute, Strict, Lax, Skip, Open };
/// `Declared` and `Selected` say that xsi:type failed to override that type, and `Lax` that there was no type at all.
enum class TypeFallback : unsigned char { None, Declared, Selected, Lax };

/// A declaration or a type definition of the schema.
struct ComponentName {
    std::string namespaceUri;
    /// Empty for an anonymous type.
    std::string local;
    /// Where the schema defines it. A built-in component has no source.
    Location location;
};

/// An atomic value, or one item of a list.
struct AtomicValue {
    /// The local name of its primitive type, such as "decimal".
    std::string primitive;
    std::string canonical;
    /// Set for a QName or a NOTATION.
    std::optional<std::string> namespaceUri;
};

/// The type alternative that selected an element's type.
struct ChosenAlternative {
    /// Unset for the default.
    std::optional<std::string> test;
    ComponentName type;
    /// That of the element's declaration, if the default is its declared type.
    Location location;
};

/// An xs:assert or an xs:assertion facet, and what came of it for one item.
struct AssertionResult {
    std::string test;
    Location location;
    /// Unset if the test could not be decided, because what it reads is invalid itself.
    std::optional<bool> satisfied;
};

struct NotationDeclaration {
    ComponentName name;
    std::optional<std::string> systemId;
    std::optional<std::string> publicId;
};

/// A string that the instance uses as an ID or an IDREF.
struct IdBinding {
    std::string id;
    /// The indices of the elements that it identifies. A valid instance has exactly one.
    std::vector<std::size_t> elements;
};

struct NodeTableEntry {
    /// The canonical value of each field.
    std::vector<std::string> keySequence;
    /// The index of the element that has these values.
    std::size_t element = 0;
};

/// The elements that a key or unique constraint identifies within one element.
struct IdentityBinding {
    ComponentName definition;
    /// In document order.
    std::vector<NodeTableEntry> nodeTable;
};

/// The documents from which the schema took one namespace.
struct NamespaceInformation {
    std::string namespaceUri;
    /// Their paths. A namespace that is built in needs none.
    std::vector<std::string> documents;
};

/// What validation found out about one element or attribute.
struct AssessedItem {
    bool isAttribute = false;
    std::string namespaceUri;
    std::string local;
    /// The index of the element that holds it; unset for the root.
    std::optional<std::size_t> parent;
    /// All of the item in the instance. Empty for an attribute that the schema supplies.
    Span span;

    std::optional<ComponentName> declaration;
    /// The governing type, after xsi:type and type alternatives.
    std::optional<ComponentName> type;
    /// The member of a union that accepted the value.
    std::optional<ComponentName> memberType;
    /// Set for a valid value of a simple type.
    std::optional<std::string> normalizedValue;
    /// The value is the schema's default or fixed one.
    bool defaulted = false;
    bool nil = false;
    Validity validity = Validity::NotKnown;
    ValidationAttempted validationAttempted = ValidationAttempted::None;

    /// The codes of the rules that this item breaks, each once. Faults within it are told by `descendantValidity`.
    std::vector<std::string> errorCodes;
    /// The canonical form of a valid value, and its atomic values: one, or as many as a list has items.
    std::optional<std::string> canonicalValue;
    std::vector<AtomicValue> actualValue;
    /// For a list of a union, the member that accepted each item.
    std::vector<ComponentName> memberTypes;
    /// The default or fixed value, whether or not the item took it.
    std::optional<std::string> schemaDefault;
    /// Whether `type` is a simple type definition.
    bool typeIsSimple = false;
    MatchInformation matchInformation = MatchInformation::None;
    /// Where the schema has the particle, attribute use or wildcard that the item is attributed to.
    std::optional<Location> attribution;
    /// Those of a complex type in its order, and the facets that the value was tested by.
    std::vector<AssertionResult> assertions;

    // The rest is for elements only.

    /// The declaration that the particle names. It differs from `declaration` for a substitute.
    std::optional<ComponentName> expectedDeclaration;
    std::optional<ComponentName> declaredType;
    /// Set if the declaration has type alternatives.
    std::optional<ChosenAlternative> typeAlternative;
    TypeFallback typeFallback = TypeFallback::None;
    /// Whether it keeps to its declaration, whether to its type, and whether its attributes and children are valid.
    Validity localElementValidity = Validity::NotKnown;
    Validity localTypeValidity = Validity::NotKnown;
    Validity descendantValidity = Validity::NotKnown;
    /// It has attributes or children that match nothing, and without them its content would fit its type.
    bool subsequenceValid = false;
    /// Those of its own declaration that are not satisfied within it.
    std::vector<ComponentName> failedIdentityConstraints;
    /// The notation that one of its attributes names.
    std::optional<NotationDeclaration> notation;
    /// The indices of the attributes that it inherits, in document order.
    std::vector<std::size_t> inheritedAttributes;
};

namespace validation {
class Psvi;
}

/// The post-schema-validation infoset of an instance: its items in document order, each element followed by its
/// attributes. Immutable, and cheap to copy. It keeps its schema alive.
class Psvi {
public:
    /// For libxsd's own use.
    explicit Psvi(std::shared_ptr<const validation::Psvi> items);

    std::size_t size() const;
    AssessedItem item(std::size_t index) const;
    /// "/order/item[2]/@id", with the instance's own prefixes.
    std::string path(std::size_t index) const;

    /// The identity-constraint table of an element: its own keys, and those of its descendants that do not conflict.
    /// A constraint that is not satisfied adds nothing. It takes time in proportion to the keys within the element.
    std::vector<IdentityBinding> identityTable(std::size_t index) const;
    /// The ID/IDREF table, in order of first use. It takes time in proportion to size().
    std::vector<IdBinding> idTable() const;
    /// The namespaces of the schema, sorted.
    std::vector<NamespaceInformation> schemaInformation() const;

private:
    std::shared_ptr<const validation::Psvi> items_;
};

} // namespace xsd
