#include "compare/value_inclusion.h"

#include "compare/decimal_range.h"
#include "regex/pattern.h"

#include <algorithm>
#include <array>
#include <utility>

namespace xsd::comparison {
namespace {

using datatypes::Builtin;
using datatypes::Datatype;
using datatypes::Facet;
using datatypes::FacetKind;
using datatypes::WhiteSpace;
using PatternPtr = std::shared_ptr<const regex::Pattern>;

PatternPtr patternOf(const std::string& text) {
    return regex::Pattern::compile(text, Version::Xsd11).pattern;
}

std::uint64_t leastLength(const Datatype& type) {
    const Facet* facet =
        type.facet(FacetKind::Length) != nullptr ? type.facet(FacetKind::Length) : type.facet(FacetKind::MinLength);
    return facet != nullptr ? facet->count : 0;
}

std::string lengthPattern(std::uint64_t least, std::optional<std::uint64_t> most) {
    return R"([\s\S]{)" + std::to_string(least) + ',' + (most ? std::to_string(*most) : "") + '}';
}

bool impliesBound(const Datatype& inner, const Facet& bound) {
    const bool isLower = bound.kind == FacetKind::MinInclusive || bound.kind == FacetKind::MinExclusive;
    const bool isInclusive = bound.kind == FacetKind::MinInclusive || bound.kind == FacetKind::MaxInclusive;
    const auto lies = [&](const datatypes::Value& value, bool mayEqual) {
        const auto order =
            isLower ? compare(value, bound.value, inner.version()) : compare(bound.value, value, inner.version());
        return std::is_gt(order) || (mayEqual && std::is_eq(order));
    };
    const Facet* inclusive = inner.facet(isLower ? FacetKind::MinInclusive : FacetKind::MaxInclusive);
    const Facet* exclusive = inner.facet(isLower ? FacetKind::MinExclusive : FacetKind::MaxExclusive);
    return (inclusive != nullptr && lies(inclusive->value, isInclusive)) ||
           (exclusive != nullptr && lies(exclusive->value, true));
}

/// Whether the built-in type of `outer`, less its facets, takes all texts of that of `inner`.
bool hasWiderSyntax(const Datatype& inner, const Datatype& outer) {
    const Builtin from = inner.nearestBuiltin();
    const Builtin to = outer.nearestBuiltin();
    const bool isName = derivesFrom(from, Builtin::Name) || from == Builtin::Language;
    return derivesFrom(from, to) || (isInteger(from) && isInteger(to)) || derivesFrom(Builtin::Token, to) ||
           (isName && to == Builtin::NmToken) ||
           (derivesFrom(from, Builtin::NcName) && derivesFrom(to, Builtin::NcName)) ||
           ((inner.primitive() == Builtin::Decimal || from == Builtin::Float || from == Builtin::Double) &&
            (to == Builtin::Float || to == Builtin::Double));
}

bool isUnconstrained(const Datatype& type) {
    return std::ranges::all_of(type.effectiveFacets(),
                               [](const Facet* facet) { return facet->kind == FacetKind::WhiteSpace; });
}

/// A QName or NOTATION is compared by value, because its text means nothing without its prefixes.
bool acceptsEnumerated(const Datatype& type, const Facet& enumerated) {
    if (type.accepts(enumerated.text)) {
        return true;
    }
    const Builtin primitive = enumerated.value.primitive();
    return primitive >= Builtin::QName && primitive <= Builtin::Notation &&
           std::ranges::any_of(type.enumerations(),
                               [&](const Facet& own) { return equalOrIdentical(enumerated.value, own.value); });
}

bool provesSubsetOfAMember(const Datatype& inner, const Datatype& outer) {
    return std::ranges::any_of(outer.members(), [&](const auto& member) { return provesSubset(inner, *member); });
}

bool isFloating(const Datatype& type) {
    return type.primitive() == Builtin::Float || type.primitive() == Builtin::Double;
}

bool hasOnlyBounds(const Datatype& type) {
    return std::ranges::none_of(type.effectiveFacets(), [](const Facet* facet) { return isRepeatable(facet->kind); });
}

/// Whether both types look at the same normalised text.
bool normaliseAlike(const Datatype& inner, const Datatype& outer) {
    return inner.whiteSpace() == outer.whiteSpace() ||
           (inner.whiteSpace() < outer.whiteSpace() && alwaysMatches(inner, R"((\S+( \S+)*)?)"));
}

/// For a facet of a string type that treats white space in another way. Collapsing can only shorten a text, and
/// replacing keeps its length.
bool impliesDespiteWhiteSpace(const Datatype& inner, const Datatype& outer, const Facet& facet) {
    if (facet.kind > FacetKind::MaxLength) {
        return facet.kind == FacetKind::WhiteSpace;
    }
    const bool mayShrink = outer.whiteSpace() == WhiteSpace::Collapse && inner.whiteSpace() != WhiteSpace::Collapse;
    const bool mayGrow = inner.whiteSpace() == WhiteSpace::Collapse;
    if (facet.kind == FacetKind::MinLength && facet.count <= (inner.accepts("") || mayShrink ? 0U : 1U)) {
        return true;
    }
    return inner.primitive() == Builtin::String && implies(inner, facet) &&
           (!mayShrink || facet.kind == FacetKind::MaxLength) && (!mayGrow || facet.kind == FacetKind::MinLength);
}

/// Rounding to xs:float or xs:double keeps the order, so the ends of a range stand for all of it.
bool impliesFloatingBounds(const Datatype& inner, const Datatype& outer) {
    const DecimalRange range(inner);
    const auto isLimited = [&](FacetKind inclusive, FacetKind exclusive) {
        return outer.facet(inclusive) != nullptr || outer.facet(exclusive) != nullptr;
    };
    const auto fits = [&](const std::optional<DecimalRange::Bound>& bound) {
        return bound && outer.accepts(bound->value.format());
    };
    return hasOnlyBounds(outer) &&
           (!isLimited(FacetKind::MinInclusive, FacetKind::MinExclusive) || fits(range.lower())) &&
           (!isLimited(FacetKind::MaxInclusive, FacetKind::MaxExclusive) || fits(range.upper()));
}

/// All facets but the patterns.
bool impliesValueFacets(const Datatype& inner, const Datatype& outer) {
    if (!inner.enumerations().empty()) {
        return std::ranges::all_of(inner.enumerations(),
                                   [&](const Facet& each) { return acceptsEnumerated(outer, each); });
    }
    if (inner.primitive() == Builtin::Decimal && !outer.enumerations().empty()) {
        const auto values = DecimalRange(inner).values(outer.enumerations().size());
        return values && std::ranges::all_of(*values, [&](const std::string& text) { return outer.accepts(text); });
    }
    return std::ranges::all_of(outer.effectiveFacets(), [&](const Facet* facet) { return implies(inner, *facet); });
}

bool impliesFacets(const Datatype& inner, const Datatype& outer) {
    if (isUnconstrained(outer)) {
        return true;
    }
    if (inner.variety() == outer.variety() && inner.primitive() == outer.primitive() && normaliseAlike(inner, outer)) {
        return impliesValueFacets(inner, outer) && std::ranges::all_of(patternsOf(outer), [&](const PatternStep& step) {
                   return alwaysMatches(inner, step.text);
               });
    }
    if (outer.primitive() == Builtin::String) {
        return std::ranges::all_of(outer.effectiveFacets(),
                                   [&](const Facet* facet) { return impliesDespiteWhiteSpace(inner, outer, *facet); });
    }
    if (inner.primitive() != Builtin::Decimal || !isFloating(outer)) {
        return false;
    }
    if (inner.enumerations().empty()) {
        return impliesFloatingBounds(inner, outer);
    }
    return patternsOf(outer).empty() && impliesValueFacets(inner, outer);
}

bool acceptsAllBooleans(const Datatype& inner, const Datatype& outer) {
    constexpr std::array texts{"true", "false", "1", "0"};
    return inner.primitive() == Builtin::Boolean && outer.whiteSpace() == WhiteSpace::Collapse &&
           std::ranges::all_of(texts, [&](const char* text) { return !inner.accepts(text) || outer.accepts(text); });
}

/// Whether a pattern confines `inner` to so few digits that they always make a number of `outer`.
bool acceptsAllDigits(const Datatype& inner, const Datatype& outer) {
    constexpr std::size_t mostDigits = 100;
    const bool isNumeric = outer.primitive() == Builtin::Decimal || isFloating(outer);
    if (!isNumeric || !hasOnlyBounds(outer) || !outer.accepts("0")) {
        return false;
    }
    std::string nines;
    while (nines.size() < mostDigits && outer.accepts(nines + '9')) {
        nines += '9';
    }
    // A number has no digits of other scripts, which \d would match.
    const std::string digit = inner.primitive() == Builtin::Decimal ? R"(\d)" : "[0-9]";
    return !nines.empty() && alwaysMatches(inner, digit + "{1," + std::to_string(nines.size()) + '}');
}

} // namespace

std::vector<PatternStep> patternsOf(const Datatype& type) {
    std::vector<PatternStep> steps;
    for (const Facet* facet : type.effectiveFacets()) {
        if (!facet->pattern) {
            continue;
        }
        if (!steps.empty() && steps.back().first->step == facet->step) {
            steps.back().text += '|' + facet->pattern->text();
        } else {
            steps.push_back({facet->pattern->text(), facet});
        }
    }
    return steps;
}

std::optional<std::uint64_t> mostLength(const Datatype& type) {
    const Facet* facet =
        type.facet(FacetKind::Length) != nullptr ? type.facet(FacetKind::Length) : type.facet(FacetKind::MaxLength);
    return facet != nullptr ? std::optional(facet->count) : std::nullopt;
}

std::vector<std::string> knownPatterns(const Datatype& type) {
    std::vector<std::string> patterns;
    for (PatternStep& step : patternsOf(type)) {
        patterns.push_back(std::move(step.text));
    }
    if (type.primitive() == Builtin::String) {
        patterns.push_back(lengthPattern(leastLength(type), mostLength(type)));
    }
    return patterns;
}

regex::Difference differenceOf(const std::string& first, const std::string& second) {
    if (first == second) {
        return {};
    }
    const PatternPtr inner = patternOf(first);
    const PatternPtr outer = patternOf(second);
    return inner && outer ? regex::findDifference(*inner, *outer) : regex::Difference{std::nullopt, false};
}

bool alwaysMatches(const Datatype& type, const std::string& pattern) {
    const std::vector<std::string> known = knownPatterns(type);
    return std::ranges::count(known, pattern) > 0 || std::ranges::any_of(known, [&](const std::string& each) {
               const regex::Difference difference = differenceOf(each, pattern);
               return difference.isCertain && !difference.witness;
           });
}

bool implies(const Datatype& inner, const Facet& facet) {
    if (inner.primitive() == Builtin::Decimal && DecimalRange(inner).implies(facet)) {
        return true;
    }
    const Facet* own = isRepeatable(facet.kind) ? nullptr : inner.facet(facet.kind);
    switch (facet.kind) {
    case FacetKind::Length:
    case FacetKind::MinLength:
    case FacetKind::MaxLength: {
        const std::uint64_t least = facet.kind == FacetKind::MaxLength ? 0 : facet.count;
        const auto most = facet.kind == FacetKind::MinLength ? std::nullopt : std::optional(facet.count);
        return (leastLength(inner) >= least && (!most || mostLength(inner).value_or(UINT64_MAX) <= *most)) ||
               (inner.primitive() == Builtin::String && alwaysMatches(inner, lengthPattern(least, most)));
    }
    case FacetKind::TotalDigits:
    case FacetKind::FractionDigits:
        return own != nullptr && own->count <= facet.count;
    case FacetKind::ExplicitTimezone:
        return facet.count == 0 || (own != nullptr && own->count == facet.count);
    case FacetKind::Assertion:
        return std::ranges::any_of(inner.effectiveFacets(), [&](const Facet* each) {
            return each->kind == facet.kind && each->text == facet.text;
        });
    case FacetKind::Pattern:
    case FacetKind::WhiteSpace:
        return true;
    case FacetKind::Enumeration:
        return false;
    default:
        return impliesBound(inner, facet);
    }
}

bool provesSubset(const Datatype& inner, const Datatype& outer) {
    if (outer.acceptsEverything() || &inner == &outer) {
        return true;
    }
    // The texts of an enumeration of strings are known, but for white space that both ignore.
    if (inner.primitive() == Builtin::String && !inner.enumerations().empty() &&
        inner.whiteSpace() <= outer.whiteSpace()) {
        return std::ranges::all_of(inner.enumerations(), [&](const Facet& each) {
            return !inner.accepts(each.text) || outer.accepts(each.text);
        });
    }
    if (!inner.members().empty()) {
        const auto fits = [&](const datatypes::DatatypePtr& member) {
            return provesSubset(*member, outer) ||
                   (provesSubsetOfAMember(*member, outer) && impliesFacets(inner, outer));
        };
        return std::ranges::all_of(inner.members(), fits);
    }
    if (!outer.members().empty()) {
        return isUnconstrained(outer) && provesSubsetOfAMember(inner, outer);
    }
    if (outer.itemType() != nullptr) {
        return inner.itemType() != nullptr && provesSubset(*inner.itemType(), *outer.itemType()) &&
               impliesFacets(inner, outer);
    }
    return (hasWiderSyntax(inner, outer) && impliesFacets(inner, outer)) || acceptsAllBooleans(inner, outer) ||
           acceptsAllDigits(inner, outer);
}

} // namespace xsd::comparison
