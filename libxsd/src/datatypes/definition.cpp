#include "datatypes/definition.h"

#include "datatypes/lexical.h"
#include "regex/pattern.h"
#include "support/assertion.h"

#include <algorithm>

namespace xsd::datatypes {
namespace {

std::span<const Facet> facetsOfKind(std::span<const Facet> sorted, FacetKind kind) {
    return std::ranges::equal_range(sorted, kind, {}, &Facet::kind);
}

std::shared_ptr<const KeySet> keysOf(std::span<const Facet> enumerations, bool isTextualType) {
    std::vector<std::string> keys(enumerations.size());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        if (isTextualType) {
            keys[i] = enumerations[i].text;
        } else {
            enumerations[i].value.appendKey(keys[i]);
        }
    }
    return std::make_shared<const KeySet>(std::move(keys));
}

void applyBound(EffectiveFacets& facets, const Facet& bound) {
    const auto* number = std::get_if<Decimal>(&bound.value.data());
    if (isLowerBound(bound.kind)) {
        facets.lower = &bound;
        if (number != nullptr) {
            facets.lowerDecimal = number->view();
        }
    } else {
        facets.upper = &bound;
        if (number != nullptr) {
            facets.upperDecimal = number->view();
        }
    }
}

void applyFacet(EffectiveFacets& facets, const Facet& facet) {
    if (!isRepeatable(facet.kind)) {
        facets.byKind[static_cast<std::size_t>(facet.kind)] = &facet;
    }
    if (facet.kind == FacetKind::Length || facet.kind == FacetKind::MinLength) {
        facets.shortest = std::max(facets.shortest, facet.count);
    }
    if (facet.kind == FacetKind::Length || facet.kind == FacetKind::MaxLength) {
        facets.longest = std::min(facets.longest, facet.count);
    }
    if (isBound(facet.kind)) {
        applyBound(facets, facet);
    } else if (facet.kind == FacetKind::TotalDigits) {
        facets.totalDigits = facet.count;
    } else if (facet.kind == FacetKind::FractionDigits) {
        facets.fractionDigits = facet.count;
    } else if (facet.kind == FacetKind::WhiteSpace) {
        facets.whiteSpace = static_cast<WhiteSpace>(facet.count);
    } else if (facet.kind == FacetKind::ExplicitTimezone) {
        facets.explicitTimezone = static_cast<ExplicitTimezone>(facet.count);
    } else if (facet.assertion) {
        facets.assertions.push_back(&facet);
    }
}

} // namespace

void EffectiveFacets::overlay(std::span<const Facet> step, bool isTextualType) {
    XSD_CHECK(std::ranges::is_sorted(step, {}, &Facet::kind));
    for (const Facet& facet : step) {
        applyFacet(*this, facet);
    }
    if (const auto own = facetsOfKind(step, FacetKind::Enumeration); !own.empty()) {
        enumerations = own;
        enumerationKeys = keysOf(own, isTextualType);
    }
    if (const auto own = facetsOfKind(step, FacetKind::Pattern); !own.empty()) {
        // A step that repeats the patterns of an earlier one takes its place.
        std::erase_if(patterns, [own](std::span<const Facet> earlier) {
            return std::ranges::equal(earlier, own, {}, &Facet::text, &Facet::text);
        });
        patterns.push_back(own);
    }
}

const Facet* EffectiveFacets::refusingPattern(std::string_view normalized) const {
    const auto matches = [normalized](const Facet& facet) { return facet.pattern->matches(normalized); };
    for (const std::span<const Facet> step : patterns) {
        if (std::ranges::none_of(step, matches)) {
            return &step.front();
        }
    }
    return nullptr;
}

bool Definition::isTextual() const {
    return (variety == Variety::Atomic || variety == Variety::Absent) && datatypes::isTextual(nearestBuiltin);
}

} // namespace xsd::datatypes
