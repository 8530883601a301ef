#include "compare/value_inclusion.h"

#include "generate/value_maker.h"
#include "regex/language.h"
#include "regex/pattern.h"

#include <algorithm>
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

/// The patterns of each step of derivation, joined as alternatives.
std::vector<std::string> patternsOf(const Datatype& type) {
    std::vector<std::string> steps;
    const Datatype* step = nullptr;
    for (const Facet* facet : type.effectiveFacets()) {
        if (!facet->pattern) {
            continue;
        }
        if (facet->step == step) {
            steps.back() += '|';
        } else {
            steps.emplace_back();
        }
        steps.back() += facet->pattern->text();
        step = facet->step;
    }
    return steps;
}

std::uint64_t leastLength(const Datatype& type) {
    const Facet* facet =
        type.facet(FacetKind::Length) != nullptr ? type.facet(FacetKind::Length) : type.facet(FacetKind::MinLength);
    return facet != nullptr ? facet->count : 0;
}

std::optional<std::uint64_t> mostLength(const Datatype& type) {
    const Facet* facet =
        type.facet(FacetKind::Length) != nullptr ? type.facet(FacetKind::Length) : type.facet(FacetKind::MaxLength);
    return facet != nullptr ? std::optional(facet->count) : std::nullopt;
}

std::string lengthPattern(std::uint64_t least, std::optional<std::uint64_t> most) {
    return R"([\s\S]{)" + std::to_string(least) + ',' + (most ? std::to_string(*most) : "") + '}';
}

/// Patterns that each match all of the type's normalised texts.
std::vector<std::string> knownPatterns(const Datatype& type) {
    std::vector<std::string> patterns = patternsOf(type);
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
    if (exclusive != nullptr && isInteger(inner.nearestBuiltin()) &&
        lies({Builtin::Integer, exclusive->value.decimal() + datatypes::Decimal(isLower ? 1 : -1)}, isInclusive)) {
        return true;
    }
    return (inclusive != nullptr && lies(inclusive->value, isInclusive)) ||
           (exclusive != nullptr && lies(exclusive->value, true));
}

bool implies(const Datatype& inner, const Facet& facet) {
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
        return (own != nullptr && own->count <= facet.count) ||
               (facet.kind == FacetKind::FractionDigits && isInteger(inner.nearestBuiltin()));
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

bool impliesFacets(const Datatype& inner, const Datatype& outer) {
    if (isUnconstrained(outer)) {
        return true;
    }
    if (inner.variety() != outer.variety() || inner.primitive() != outer.primitive() ||
        inner.whiteSpace() != outer.whiteSpace()) {
        return false;
    }
    const auto isListed = [&](const Facet& each) { return acceptsEnumerated(outer, each); };
    const bool holdsForValues =
        inner.enumerations().empty()
            ? std::ranges::all_of(outer.effectiveFacets(), [&](const Facet* facet) { return implies(inner, *facet); })
            : std::ranges::all_of(inner.enumerations(), isListed);
    return holdsForValues && std::ranges::all_of(patternsOf(outer), [&](const std::string& pattern) {
               return alwaysMatches(inner, pattern);
           });
}

} // namespace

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
    return hasWiderSyntax(inner, outer) && impliesFacets(inner, outer);
}

std::optional<std::string> findRefusedValue(const Datatype& inner, const Datatype& outer, bool mayBeEmpty) {
    std::optional<std::string> found;
    const auto take = [&](const std::string& text) {
        if ((text.empty() && !mayBeEmpty) || !inner.accepts(text) || outer.accepts(text)) {
            return false;
        }
        found = text;
        return true;
    };
    const std::vector<std::string> odd{"a b",
                                       "-1",
                                       "0",
                                       "1.0",
                                       "+1",
                                       "01",
                                       "1e3",
                                       "INF",
                                       "NaN",
                                       "a:b",
                                       "?",
                                       "%",
                                       "",
                                       " ",
                                       " a ",
                                       "a  b",
                                       "1 1",
                                       "99999999999999999999",
                                       "-99999999999999999999"};
    if (generate::proposeValues(inner, {"value"}, take) || std::ranges::any_of(generate::edgeValues(outer), take) ||
        std::ranges::any_of(generate::edgeValues(inner), take) || std::ranges::any_of(odd, take)) {
        return found;
    }
    std::vector<std::string> wanted = patternsOf(outer);
    wanted.push_back(lengthPattern(leastLength(outer), mostLength(outer)));
    for (const std::string& own : knownPatterns(inner)) {
        for (const std::string& pattern : wanted) {
            if (const auto text = differenceOf(own, pattern).witness; text && take(*text)) {
                return found;
            }
        }
    }
    for (std::size_t variant = 1; variant < 20; ++variant) {
        if (generate::proposeValues(inner, {"v", variant}, take)) {
            break;
        }
    }
    for (std::size_t i = 0; !found && i < inner.members().size(); ++i) {
        if (const auto text = findRefusedValue(*inner.members()[i], outer, mayBeEmpty)) {
            take(*text);
        }
    }
    return found;
}

} // namespace xsd::comparison
