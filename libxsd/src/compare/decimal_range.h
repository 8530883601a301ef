#pragma once

#include "datatypes/datatype.h"

#include <optional>
#include <string>
#include <vector>

namespace xsd::comparison {

/// What the bounds and the digits of a type derived from xs:decimal say when they are taken together.
class DecimalRange {
public:
    struct Bound {
        datatypes::Decimal value;
        bool isInclusive = true;
    };

    explicit DecimalRange(const datatypes::Datatype& type);

    const std::optional<Bound>& lower() const { return lower_; }
    const std::optional<Bound>& upper() const { return upper_; }

    /// Whether all values satisfy a bound, totalDigits or fractionDigits of another such type.
    bool implies(const datatypes::Facet& facet) const;
    /// Nothing if there are more than `most`.
    std::optional<std::vector<std::string>> values(std::size_t most) const;
    /// Values at its ends, and next to the ends of `other`. Not all lie in the range.
    std::vector<std::string> edgesAgainst(const DecimalRange& other) const;

private:
    std::optional<std::uint64_t> mostDigits() const;

    std::optional<Bound> lower_;
    std::optional<Bound> upper_;
    std::optional<std::uint64_t> total_;
    std::optional<std::uint64_t> fraction_;
};

} // namespace xsd::comparison
