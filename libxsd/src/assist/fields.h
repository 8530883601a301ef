#pragma once

#include "assist/change.h"
#include "model/schema.h"

namespace xsd::assist {

/// One property of a component that a form can edit.
struct Field {
    enum class Kind : std::uint8_t {
        /// Any text. The choices are suggestions.
        Text,
        /// "true" or empty.
        Flag,
        Choice,
        /// One value on each line.
        Lines,
    };

    /// The name of the attribute or facet, or else "method", "compositor", "selector", "field" or "documentation".
    std::string key;
    Message label;
    Kind kind = Kind::Text;
    std::string value;
    std::vector<std::string> choices;
    /// What holds while the value is empty.
    std::string absent;
};

/// Empty for a component that cannot be edited.
std::vector<Field> fieldsOf(const model::Schema& schema, const model::Component& component);

/// An empty value removes the property. References follow a new name, and typed names get prefixes and imports.
Change setField(const model::Schema& schema, const model::Component& component, std::string_view key,
                std::string_view value);

/// The names of the components of a symbol space as `scope` would write them, the schema's own first.
std::vector<std::string> namesIn(const model::Schema& schema, const xml::Element& scope, model::SymbolSpace space);

} // namespace xsd::assist
