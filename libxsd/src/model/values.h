#pragma once

#include "datatypes/context.h"
#include "model/schema.h"

namespace xsd::model {

/// The prefixes and notations that apply to a value written in a schema document.
class ValueContext : public datatypes::Context {
public:
    /// `element` may be null.
    ValueContext(const Schema& schema, const xml::Element* element) : schema_(schema), element_(element) {}

    std::optional<std::string_view> namespaceOf(std::string_view prefix) const override;
    bool hasNotation(std::string_view namespaceUri, std::string_view local) const override;

private:
    const Schema& schema_;
    const xml::Element* element_;
};

/// Whether two value constraints, each read by its own type, mean the same value. Text that is not of its type, or
/// that belongs to mixed content, is compared as it stands.
bool haveSameValue(const Schema& schema, const ValueConstraint& a, const TypeDefinition& typeOfA,
                   const ValueConstraint& b, const TypeDefinition& typeOfB);

} // namespace xsd::model
