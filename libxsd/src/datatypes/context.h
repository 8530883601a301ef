#pragma once

#include "xsd/diagnostic.h"

#include <optional>
#include <string_view>

namespace xsd {
class Speller;
}

namespace xsd::datatypes {

class Value;

/// The test of an assertion facet. A datatype only keeps it and asks the context whether a value satisfies it.
class Assertion {
public:
    virtual ~Assertion() = default;

    virtual bool holdsFor(const Value& value) const = 0;
    /// Details of why it does not hold, if there are any.
    virtual Message explain(const Value& /*value*/) const { return {}; }
};

/// What checking a value needs to know of the place where it stands. As it is, it suits a value that stands nowhere:
/// no prefix is bound, and every notation and entity counts as declared.
class Context {
public:
    virtual ~Context() = default;

    /// Empty if the prefix is not bound. The empty prefix asks for the default namespace. Never asked about "xml".
    virtual std::optional<std::string_view> namespaceOf(std::string_view /*prefix*/) const { return std::nullopt; }
    virtual bool hasNotation(std::string_view /*namespaceUri*/, std::string_view /*local*/) const { return true; }
    virtual bool hasUnparsedEntity(std::string_view /*name*/) const { return true; }

    virtual bool satisfies(const Assertion& assertion, const Value& value) const { return assertion.holdsFor(value); }

    /// For a caller that explains many faults. Without one, each explanation searches a whole enumeration.
    virtual Speller* speller() const { return nullptr; }
};

} // namespace xsd::datatypes
