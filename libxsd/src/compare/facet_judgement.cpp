#include "compare/facet_differences.h"

#include "compare/refused_values.h"
#include "compare/value_inclusion.h"
#include "regex/pattern.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::comparison {
namespace {

using datatypes::Builtin;
using datatypes::Datatype;
using datatypes::Facet;
using datatypes::FacetKind;

std::size_t lengthOf(const datatypes::Value& value) {
    const auto* text = std::get_if<std::string>(&value.data());
    if (text == nullptr) {
        return value.atoms().size();
    }
    const bool isBinary = value.primitive() == Builtin::HexBinary || value.primitive() == Builtin::Base64Binary;
    return isBinary ? text->size() : characterCount(*text);
}

/// True also where only the whole type can tell.
bool mayViolate(const datatypes::Value& value, const Facet& facet) {
    const auto* decimal = std::get_if<datatypes::Decimal>(&value.data());
    const auto order = [&] { return compare(value, facet.value, facet.step->version()); };
    switch (facet.kind) {
    case FacetKind::Length:
        return lengthOf(value) != facet.count;
    case FacetKind::MinLength:
        return lengthOf(value) < facet.count;
    case FacetKind::MaxLength:
        return lengthOf(value) > facet.count;
    case FacetKind::MinInclusive:
        return !std::is_gteq(order());
    case FacetKind::MinExclusive:
        return !std::is_gt(order());
    case FacetKind::MaxInclusive:
        return !std::is_lteq(order());
    case FacetKind::MaxExclusive:
        return !std::is_lt(order());
    case FacetKind::TotalDigits:
        return decimal == nullptr || decimal->view().totalDigits() > facet.count;
    case FacetKind::FractionDigits:
        return decimal == nullptr || decimal->view().fraction.size() > facet.count;
    default:
        return true;
    }
}

/// Whether it is this facet of `type` that refuses the text, and not only another one.
bool isRefusedBy(const Facet& facet, const Datatype& type, const std::string& text) {
    std::string buffer;
    const std::string_view normalized = normalize(text, type.whiteSpace(), buffer);
    if (facet.kind == FacetKind::Pattern) {
        return std::ranges::none_of(facet.step->ownFacets(), [&](const Facet& each) {
            return each.pattern && each.pattern->matches(normalized);
        });
    }
    if (type.itemType() != nullptr) {
        return mayViolate(datatypes::Value(datatypes::Value::List(tokens(text).size())), facet);
    }
    if (type.variety() != datatypes::Variety::Atomic) {
        return true;
    }
    const auto value = datatypes::Value::parse(normalized, type.primitive(), type.version());
    return value && mayViolate(*value, facet);
}

bool isImplied(const Facet& facet, const Datatype& before, const Datatype& after) {
    if (before.primitive() != after.primitive() || before.whiteSpace() != after.whiteSpace() ||
        before.variety() != after.variety()) {
        return false;
    }
    const bool codesTell = facet.kind != FacetKind::Pattern || before.primitive() == Builtin::String;
    if (!before.enumerations().empty() && codesTell) {
        return std::ranges::none_of(before.enumerations(),
                                    [&](const Facet& code) { return isRefusedBy(facet, after, code.text); });
    }
    if (facet.kind != FacetKind::Pattern) {
        return implies(before, facet);
    }
    return std::ranges::any_of(patternsOf(after), [&](const PatternStep& step) {
        return step.first == &facet && alwaysMatches(before, step.text);
    });
}

class DifferenceJudge {
public:
    DifferenceJudge(const Datatype& before, const Datatype& after, bool mayBeEmpty)
        : before_(before), after_(after), mayBeEmpty_(mayBeEmpty) {}

    void judge(FacetDifference& difference) const {
        if (difference.kind == FacetDifference::Kind::AddedCode) {
            difference.isHarmless = true;
        } else if (difference.kind == FacetDifference::Kind::RemovedCode) {
            judgeRemovedCode(difference);
        } else if (difference.kind == FacetDifference::Kind::Base) {
            judgeBase(difference);
        } else {
            judgeFacet(difference);
        }
    }

    std::optional<std::string> findAnyRefused() const {
        return findRefusedValue(before_, after_, [this](const std::string& text) { return isUsable(text); });
    }

private:
    bool isUsable(const std::string& text) const { return mayBeEmpty_ || !text.empty(); }
    bool isLost(const std::string& text) const {
        return isUsable(text) && before_.accepts(text) && !after_.accepts(text);
    }

    void judgeRemovedCode(FacetDifference& difference) const {
        const Facet& code = *difference.oldFacet;
        // The text of a QName means nothing without its prefixes, so it cannot be tried here.
        if (std::holds_alternative<datatypes::QName>(code.value.data()) || isLost(code.text)) {
            difference.refused = code.text;
        }
        difference.isHarmless = !difference.refused;
    }

    void judgeBase(FacetDifference& difference) const {
        const Datatype& after = *difference.after;
        const bool isWider =
            after.variety() == datatypes::Variety::Atomic && difference.before->whiteSpace() == after.whiteSpace() &&
            provesSubset(*difference.before, *Datatype::builtin(after.nearestBuiltin(), after.version()));
        difference.isHarmless = isWider || provesSubset(*difference.before, after);
        if (!difference.isHarmless) {
            difference.refused = findAnyRefused();
        }
    }

    void judgeFacet(FacetDifference& difference) const {
        const Facet* facet = difference.newFacet;
        difference.isHarmless = facet == nullptr || isImplied(*facet, *difference.before, *difference.after);
        if (difference.isHarmless) {
            return;
        }
        const auto isWanted = [&](const std::string& text) {
            return isLost(text) && isRefusedBy(*facet, *difference.after, text);
        };
        difference.refused = findRefusedValue(*difference.before, *difference.after, isWanted);
    }

    const Datatype& before_;
    const Datatype& after_;
    bool mayBeEmpty_;
};

} // namespace

void judgeDifferences(std::vector<FacetDifference>& differences, const Datatype& before, const Datatype& after,
                      bool mayBeEmpty) {
    const DifferenceJudge judge(before, after, mayBeEmpty);
    const bool isSubset = differences.empty() || provesSubset(before, after);
    for (FacetDifference& difference : differences) {
        difference.isHarmless = isSubset;
        if (!isSubset) {
            judge.judge(difference);
        }
    }
    // Differences may break together what none breaks alone.
    const auto isRefusal = [](const FacetDifference& each) { return each.refused.has_value(); };
    if (isSubset || std::ranges::any_of(differences, isRefusal)) {
        return;
    }
    const auto doubtful = std::ranges::find(differences, false, &FacetDifference::isHarmless);
    FacetDifference& blamed = doubtful != differences.end() ? *doubtful : differences.front();
    blamed.isHarmless = false;
    blamed.refused = judge.findAnyRefused();
}

} // namespace xsd::comparison
