#pragma once

#include "validate/instance.h"
#include "validate/key_table.h"

namespace xsd::validation {

/// The ID/IDREF table of the validation root.
class IdTable {
public:
    explicit IdTable(Instance& instance) : instance_(instance) {}

    /// `owner` is the serial number of the element that the ID identifies, or 0 if that lies outside the document.
    void define(std::string_view id, Span span, std::size_t owner);
    void refer(std::string_view id, Span span);
    /// Call it at the end of the root.
    void checkReferences();

private:
    Instance& instance_;
    KeyTable ids_;
    KeyList unresolved_;
};

} // namespace xsd::validation
