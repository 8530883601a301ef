#pragma once

#include "xsd/diagnostic.h"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>

namespace xsd {

enum class Validity : unsigned char { NotKnown, Valid, Invalid };
enum class ValidationAttempted : unsigned char { None, Partial, Full };

/// A declaration or a type definition of the schema.
struct ComponentName {
    std::string namespaceUri;
    /// Empty for an anonymous type.
    std::string local;
    /// Where the schema defines it. A built-in component has no source.
    Location location;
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

private:
    std::shared_ptr<const validation::Psvi> items_;
};

} // namespace xsd
