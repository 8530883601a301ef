#include "datatypes/facet_constraints.h"

#include "datatypes/definition.h"
#include "datatypes/facet_reading.h"
#include "support/assertion.h"
#include "support/reporter.h"
#include "support/spelling.h"

#include <array>
#include <utility>

namespace xsd::datatypes {
namespace {

/// Two facets of one type, the first of which must not pass the second.
struct OrderRule {
    FacetKind low;
    FacetKind high;
    bool mayBeEqual;
    std::string_view name;
};

constexpr OrderRule orderRules[] = {
    {FacetKind::MinLength, FacetKind::MaxLength, true, "minLength-less-than-equal-to-maxLength"},
    {FacetKind::MinLength, FacetKind::Length, true, "length-minLength-maxLength.1.1"},
    {FacetKind::Length, FacetKind::MaxLength, true, "length-minLength-maxLength.2.1"},
    {FacetKind::MinInclusive, FacetKind::MaxInclusive, true, "minInclusive-less-than-equal-to-maxInclusive"},
    {FacetKind::MinInclusive, FacetKind::MaxExclusive, false, "minInclusive-less-than-maxExclusive"},
    {FacetKind::MinExclusive, FacetKind::MaxInclusive, false, "minExclusive-less-than-maxInclusive"},
    {FacetKind::MinExclusive, FacetKind::MaxExclusive, true, "minExclusive-less-than-equal-to-maxExclusive"},
    {FacetKind::FractionDigits, FacetKind::TotalDigits, true, "fractionDigits-totalDigits"},
};

bool isExclusive(FacetKind kind) {
    return kind == FacetKind::MinExclusive || kind == FacetKind::MaxExclusive;
}

/// The other bound on the same side.
FacetKind twinOf(FacetKind bound) {
    if (isLowerBound(bound)) {
        return bound == FacetKind::MinInclusive ? FacetKind::MinExclusive : FacetKind::MinInclusive;
    }
    return bound == FacetKind::MaxInclusive ? FacetKind::MaxExclusive : FacetKind::MaxInclusive;
}

Message describe(const Facet& facet) {
    return message("%1 %2", facetName(facet.kind), quote(facet.text));
}

/// Takes the facets of one step in order, checking each against the base and against those taken before it.
class StepChecker {
public:
    StepChecker(const Datatype& base, std::size_t facetCount, Reporter& reporter) : base_(base), reporter_(reporter) {
        // own_ points into sound_, which must therefore never reallocate.
        sound_.reserve(facetCount);
    }

    void add(const WrittenFacet& written) {
        if (!checkApplicable(written) || !checkSingle(written)) {
            return;
        }
        std::optional<Facet> facet = readFacet(written, base_, speller_, reporter_);
        if (!facet || (!isRepeatable(facet->kind) && !checkAgainstOthers(*facet))) {
            return;
        }
        if (const Facet* inherited = base_.facet(facet->kind)) {
            facet->fixed = facet->fixed || inherited->fixed;
        }
        XSD_ASSERT(sound_.size() < sound_.capacity(), return);
        own_[indexOf(written.kind)] = &sound_.emplace_back(std::move(*facet));
    }

    std::vector<Facet> take() { return std::move(sound_); }

private:
    static std::size_t indexOf(FacetKind kind) { return static_cast<std::size_t>(kind); }
    const Facet* own(FacetKind kind) const { return own_[indexOf(kind)]; }
    const Facet* inEffect(FacetKind kind) const { return own(kind) != nullptr ? own(kind) : base_.facet(kind); }

    std::partial_ordering order(const Facet& left, const Facet& right) const {
        if (isBound(left.kind)) {
            return compare(left.value, right.value, base_.version());
        }
        return left.count <=> right.count;
    }

    bool haveSameValue(const Facet& left, const Facet& right) const {
        return isBound(left.kind) ? equalOrIdentical(left.value, right.value) : left.count == right.count;
    }

    /// Reports a clash of two facets. Returns false, so that a check can return its result.
    bool refuse(std::string_view rule, const Facet& facet, const Facet& other, Message text) {
        reporter_.error(rule, facet.place, std::move(text))
            .related(other.place, message("%1 is set here", describe(other)));
        return false;
    }

    /// Facets of the base have their step already; those of this step do not.
    static Message describeWithOwner(const Facet& facet) {
        if (facet.step == nullptr) {
            return describe(facet);
        }
        if (facet.step->origin().name.empty()) {
            return message("%1 of the base type", describe(facet));
        }
        return message("%1 of %2", describe(facet), facet.step->origin().name);
    }

    bool checkAgainstOthers(const Facet& facet) {
        if (isBound(facet.kind)) {
            return checkOneBoundPerSide(facet) && checkFixed(facet) && checkBoundRestriction(facet) &&
                   checkOrder(facet) && checkBoundInBase(facet);
        }
        return checkFixed(facet) && checkRestriction(facet) && checkOrder(facet) && checkLengthAlone(facet);
    }

    // cos-applicable-facets
    bool checkApplicable(const WrittenFacet& facet) {
        if (isApplicable(facet.kind, base_.variety(), base_.primitive(), base_.version())) {
            return true;
        }
        const bool isReported = first_[indexOf(facet.kind)] != nullptr;
        first_[indexOf(facet.kind)] = &facet;
        if (isReported) {
            return false;
        }
        std::vector<Message> applicable;
        for (std::size_t i = 0; i < facetKindCount; ++i) {
            const auto kind = static_cast<FacetKind>(i);
            if (isApplicable(kind, base_.variety(), base_.primitive(), base_.version())) {
                applicable.push_back(toArgument(facetName(kind)));
            }
        }
        Message subject = message("xs:%1", info(base_.nearestBuiltin()).name);
        if (base_.variety() == Variety::List || base_.variety() == Variety::Union) {
            subject = base_.variety() == Variety::List ? message("a list type") : message("a union type");
        }
        const Message allowed = applicable.empty() ? message("no facets") : allOf(applicable, facetKindCount);
        reporter_.error("cos-applicable-facets", facet.place,
                        message("%1 does not apply to %2, which takes %3", facetName(facet.kind), subject, allowed));
        return false;
    }

    // src-single-facet-value
    bool checkSingle(const WrittenFacet& facet) {
        const WrittenFacet*& first = first_[indexOf(facet.kind)];
        if (first == nullptr || isRepeatable(facet.kind)) {
            first = &facet;
            return true;
        }
        reporter_
            .error("src-single-facet-value", facet.place,
                   message("%1 is given more than once in this restriction", facetName(facet.kind)))
            .related(first->place, message("First given here"));
        return false;
    }

    // minInclusive-minExclusive, maxInclusive-maxExclusive
    bool checkOneBoundPerSide(const Facet& bound) {
        const Facet* twin = own(twinOf(bound.kind));
        return twin == nullptr ||
               refuse(
                   isLowerBound(bound.kind) ? "minInclusive-minExclusive" : "maxInclusive-maxExclusive", bound, *twin,
                   message("One restriction cannot have both %1 and %2", facetName(twin->kind), facetName(bound.kind)));
    }

    // The {fixed} property of each facet
    bool checkFixed(const Facet& facet) {
        const Facet* inherited = base_.facet(facet.kind);
        if (inherited == nullptr || !inherited->fixed || haveSameValue(facet, *inherited)) {
            return true;
        }
        return refuse(validRestrictionRule(facet.kind), facet, *inherited,
                      message("The value cannot be changed to %2, because %1 is fixed", describeWithOwner(*inherited),
                              quote(facet.text)));
    }

    bool refuseAsWider(const Facet& facet, const Facet& inherited) {
        return refuse(validRestrictionRule(facet.kind), facet, inherited,
                      message("%1 allows values that %2 does not; a restriction can only narrow its base type",
                              describe(facet), describeWithOwner(inherited)));
    }

    // length-, minLength-, maxLength-, whiteSpace-, totalDigits-, fractionDigits- and timezone-valid-restriction
    bool checkRestriction(const Facet& facet) {
        const Facet* inherited = base_.facet(facet.kind);
        if (inherited == nullptr || facet.count == inherited->count) {
            return true;
        }
        const bool greater = facet.count > inherited->count;
        switch (facet.kind) {
        case FacetKind::WhiteSpace:
            return greater || refuse(validRestrictionRule(facet.kind), facet, *inherited,
                                     message("%1 keeps white space that %2 removes", describe(facet),
                                             describeWithOwner(*inherited)));
        case FacetKind::ExplicitTimezone:
            return base_.explicitTimezone() == datatypes::ExplicitTimezone::Optional ||
                   refuseAsWider(facet, *inherited);
        case FacetKind::Length:
            return refuseAsWider(facet, *inherited);
        default:
            return greater == (facet.kind == FacetKind::MinLength) || refuseAsWider(facet, *inherited);
        }
    }

    // minInclusive-, minExclusive-, maxInclusive- and maxExclusive-valid-restriction
    bool checkBoundRestriction(const Facet& bound) {
        const EffectiveFacets& facets = base_.definition().facets;
        const bool isLower = isLowerBound(bound.kind);
        const Facet* sameSide = isLower ? facets.lower : facets.upper;
        const Facet* opposite = isLower ? facets.upper : facets.lower;
        if (sameSide != nullptr) {
            const std::partial_ordering inwards = isLower ? order(bound, *sameSide) : order(*sameSide, bound);
            if (inwards < 0 || (inwards == 0 && isExclusive(sameSide->kind) && !isExclusive(bound.kind))) {
                return refuseAsWider(bound, *sameSide);
            }
        }
        if (opposite != nullptr) {
            const std::partial_ordering outwards = isLower ? order(bound, *opposite) : order(*opposite, bound);
            if (outwards > 0 || (outwards == 0 && (isExclusive(bound.kind) || isExclusive(opposite->kind)))) {
                return refuse(
                    validRestrictionRule(bound.kind), bound, *opposite,
                    message("No value can meet both %1 and %2", describe(bound), describeWithOwner(*opposite)));
            }
        }
        return true;
    }

    // A bound is a value of the base type, or repeats an exclusive bound of it.
    bool checkBoundInBase(const Facet& bound) {
        const Facet* inherited = base_.facet(bound.kind);
        if ((inherited != nullptr && haveSameValue(bound, *inherited)) || base_.accepts(bound.text)) {
            return true;
        }
        reportNotInBase(bound.kind, bound.place, *base_.explain(bound.text), reporter_);
        return false;
    }

    // The rules in orderRules
    bool checkOrder(const Facet& facet) {
        for (const OrderRule& rule : orderRules) {
            const bool isLow = facet.kind == rule.low;
            const Facet* other = inEffect(isLow ? rule.high : rule.low);
            if ((!isLow && facet.kind != rule.high) || other == nullptr) {
                continue;
            }
            const Facet& low = isLow ? facet : *other;
            const Facet& high = isLow ? *other : facet;
            if (rule.mayBeEqual && order(low, high) > 0) {
                return refuse(
                    rule.name, facet, *other,
                    message("%1 must not be greater than %2", describeWithOwner(low), describeWithOwner(high)));
            }
            if (!rule.mayBeEqual && order(low, high) >= 0) {
                return refuse(rule.name, facet, *other,
                              message("%1 must be less than %2", describeWithOwner(low), describeWithOwner(high)));
            }
        }
        return true;
    }

    // length-minLength-maxLength, clauses 1.2 and 2.2: beside length, the other two can only be inherited.
    bool checkLengthAlone(const Facet& facet) {
        const Facet* length = facet.kind == FacetKind::Length ? &facet : inEffect(FacetKind::Length);
        for (const FacetKind kind : {FacetKind::MinLength, FacetKind::MaxLength}) {
            const Facet* limit = facet.kind == kind ? &facet : own(kind);
            const Facet* inherited = base_.facet(kind);
            if (length == nullptr || limit == nullptr || (inherited != nullptr && inherited->count == limit->count)) {
                continue;
            }
            const Facet& other = limit == &facet ? *length : *limit;
            return refuse(kind == FacetKind::MinLength ? "length-minLength-maxLength.1.2"
                                                       : "length-minLength-maxLength.2.2",
                          facet, other,
                          message("%1 cannot be used together with %2; keep one of them", describe(facet),
                                  describeWithOwner(other)));
        }
        return true;
    }

    const Datatype& base_;
    Reporter& reporter_;
    Speller speller_;
    std::vector<Facet> sound_;
    std::array<const Facet*, facetKindCount> own_{};
    /// The first of each kind that was written, sound or not.
    std::array<const WrittenFacet*, facetKindCount> first_{};
};

} // namespace

std::vector<Facet> soundFacets(const Datatype& base, std::span<const WrittenFacet> written, Reporter& reporter) {
    StepChecker checker(base, written.size(), reporter);
    for (const WrittenFacet& facet : written) {
        checker.add(facet);
    }
    return checker.take();
}

} // namespace xsd::datatypes
