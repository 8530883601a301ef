#include "compare/decimal_range.h"

#include <algorithm>

namespace xsd::comparison {
namespace {

using datatypes::Decimal;
using datatypes::FacetKind;
using Bound = DecimalRange::Bound;

/// A greater number of digits is taken for no limit, since numbers that long are written out here.
constexpr std::uint64_t mostDigitsReckoned = 10'000;

std::optional<std::uint64_t> digitsFacet(const datatypes::Datatype& type, FacetKind kind) {
    const datatypes::Facet* facet = type.facet(kind);
    return facet != nullptr && facet->count <= mostDigitsReckoned ? std::optional(facet->count) : std::nullopt;
}

/// The distance between neighbours that have so many digits after the point.
Decimal spacingOf(std::uint64_t fraction) {
    return fraction == 0 ? Decimal(1) : *Decimal::parse("0." + std::string(fraction - 1, '0') + '1');
}

/// An upper bound is handled as the lower bound of the negated values.
std::optional<Bound> negated(const std::optional<Bound>& bound) {
    return bound ? std::optional(Bound{-bound->value, bound->isInclusive}) : std::nullopt;
}

std::optional<Bound> boundOf(const datatypes::Facet* facet) {
    if (facet == nullptr) {
        return std::nullopt;
    }
    return Bound{facet->value.decimal(),
                 facet->kind == FacetKind::MinInclusive || facet->kind == FacetKind::MaxInclusive};
}

bool isAtLeastAsHigh(const std::optional<Bound>& one, const Bound& other) {
    return one && (one->value > other.value || (one->value == other.value && (other.isInclusive || !one->isInclusive)));
}

/// The least number with so many digits after the point that satisfies a lower bound.
Decimal firstWithin(const Bound& lower, std::uint64_t fraction) {
    const datatypes::DecimalView view = lower.value.view();
    const Decimal cut = *Decimal::parse((view.negative ? "-0" : "0") + std::string(view.whole) + '.' +
                                        std::string(view.fraction.substr(0, fraction)) + '0');
    return isAtLeastAsHigh(Bound{cut}, lower) ? cut : cut + spacingOf(fraction);
}

std::optional<Bound> highestOf(std::initializer_list<std::optional<Bound>> bounds,
                               std::optional<std::uint64_t> fraction) {
    std::optional<Bound> highest;
    for (const std::optional<Bound>& bound : bounds) {
        if (bound && !isAtLeastAsHigh(highest, *bound)) {
            highest = bound;
        }
    }
    if (highest && fraction) {
        highest = Bound{firstWithin(*highest, *fraction)};
    }
    return highest;
}

} // namespace

DecimalRange::DecimalRange(const datatypes::Datatype& type)
    : total_(digitsFacet(type, FacetKind::TotalDigits)), fraction_(digitsFacet(type, FacetKind::FractionDigits)) {
    std::optional<Bound> byDigits;
    if (total_) {
        byDigits = Bound{*Decimal::parse("-0" + std::string(*total_, '9'))};
        fraction_ = std::min(fraction_.value_or(*total_), *total_);
    }
    lower_ = highestOf(
        {byDigits, boundOf(type.facet(FacetKind::MinInclusive)), boundOf(type.facet(FacetKind::MinExclusive))},
        fraction_);
    upper_ = negated(highestOf({byDigits, negated(boundOf(type.facet(FacetKind::MaxInclusive))),
                                negated(boundOf(type.facet(FacetKind::MaxExclusive)))},
                               fraction_));
    // Digits that every value needs before the point are not left for the fraction.
    for (const std::optional<Bound>& bound : {lower_, negated(upper_)}) {
        if (total_ && bound && !bound->value.isNegative()) {
            const std::uint64_t whole = bound->value.view().whole.size();
            fraction_ = std::min(*fraction_, *total_ - std::min(*total_, whole));
        }
    }
}

std::optional<std::uint64_t> DecimalRange::mostDigits() const {
    if (!lower_ || !upper_ || !fraction_) {
        return total_;
    }
    // The greatest magnitude may be round, as 100 is, and then its neighbour has the most digits.
    const Decimal greatest = std::max(-lower_->value, upper_->value);
    const Decimal neighbour = greatest - spacingOf(*fraction_);
    const std::uint64_t digits =
        std::max<std::uint64_t>(greatest.view().totalDigits(), neighbour.view().whole.size() + *fraction_);
    return std::min(digits, total_.value_or(digits));
}

bool DecimalRange::implies(const datatypes::Facet& facet) const {
    switch (facet.kind) {
    case FacetKind::TotalDigits:
        return mostDigits().value_or(UINT64_MAX) <= facet.count;
    case FacetKind::FractionDigits:
        return fraction_.value_or(UINT64_MAX) <= facet.count;
    case FacetKind::MinInclusive:
    case FacetKind::MinExclusive:
        return isAtLeastAsHigh(lower_, *boundOf(&facet));
    case FacetKind::MaxInclusive:
    case FacetKind::MaxExclusive:
        return isAtLeastAsHigh(negated(upper_), *negated(boundOf(&facet)));
    default:
        return false;
    }
}

std::optional<std::vector<std::string>> DecimalRange::values(std::size_t most) const {
    if (!lower_ || !upper_ || !fraction_) {
        return std::nullopt;
    }
    const Decimal spacing = spacingOf(*fraction_);
    if (upper_->value - lower_->value >= spacing * static_cast<std::uint32_t>(most)) {
        return std::nullopt;
    }
    std::vector<std::string> texts;
    for (Decimal value = firstWithin(*lower_, *fraction_); value <= upper_->value; value = value + spacing) {
        texts.push_back(value.format());
    }
    return texts;
}

std::vector<std::string> DecimalRange::edgesAgainst(const DecimalRange& other) const {
    // With so many digits, xs:double rounds a neighbour to the bound itself.
    constexpr std::uint64_t beyondDouble = 25;
    std::vector<Decimal> centres{Decimal()};
    std::uint64_t finest = std::max(other.fraction_.value_or(0), other.total_.value_or(0));
    for (const std::optional<Bound>& bound : {other.upper_, other.lower_, upper_, lower_}) {
        if (bound) {
            centres.push_back(bound->value);
            finest = std::max<std::uint64_t>(finest, bound->value.view().fraction.size());
        }
    }
    std::vector<std::string> texts;
    for (const std::uint64_t fraction : {std::uint64_t{0}, std::uint64_t{1}, other.fraction_.value_or(1) + 1,
                                         fraction_.value_or(finest + 1), beyondDouble}) {
        for (const Decimal& centre : centres) {
            texts.push_back(centre.format());
            texts.push_back(firstWithin({centre, false}, fraction).format());
            texts.push_back((-firstWithin({-centre, false}, fraction)).format());
        }
    }
    return texts;
}

} // namespace xsd::comparison
