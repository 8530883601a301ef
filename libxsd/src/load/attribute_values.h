#pragma once

#include "load/schema_node.h"
#include "xsd/options.h"

namespace xsd::load {

struct ValueFault {
    std::string_view code;
    /// The part of the value at fault.
    std::string_view piece;
    Message message;
    /// XSD 1.1 would take the value.
    bool needsVersion11 = false;
};

/// Checks a trimmed value against the type that the schema for schemas gives its attribute.
std::optional<ValueFault> findValueFault(const AttributeRule& rule, std::string_view value, const SchemaNode& node,
                                         Version version);

/// "Did you mean 'x'?" if one of the words is close, or else "Expected 'a', 'b' or 'c'".
Message adviceAmong(std::string_view written, const std::vector<std::string_view>& words);

} // namespace xsd::load
