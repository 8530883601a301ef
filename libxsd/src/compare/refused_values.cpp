#include "compare/refused_values.h"

#include "compare/decimal_range.h"
#include "compare/value_inclusion.h"
#include "sample/value_maker.h"

#include <algorithm>
#include <array>

namespace xsd::comparison {
namespace {

using datatypes::Datatype;

constexpr std::array oddTexts{"a b",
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
                              "true",
                              "99999999999999999999",
                              "-99999999999999999999"};

class RefusedValueSearch {
public:
    RefusedValueSearch(const Datatype& inner, const Datatype& outer, const TextTest& isWanted)
        : inner_(inner), outer_(outer), isWanted_(isWanted) {}

    std::optional<std::string> run() {
        const bool isFound = tryProposals(0) || tryAll(generate::edgeValues(outer_)) ||
                             tryAll(generate::edgeValues(inner_)) || tryAll({oddTexts.begin(), oddTexts.end()}) ||
                             tryNumbers() || tryPatterns() || trySpellings() || tryVariants() || tryParts();
        return isFound ? std::optional(found_) : std::nullopt;
    }

private:
    bool take(const std::string& text) {
        constexpr std::size_t mostSeeds = 40;
        if (!inner_.accepts(text)) {
            return false;
        }
        if (seeds_.size() < mostSeeds) {
            seeds_.push_back(text);
        }
        found_ = text;
        return !outer_.accepts(text) && isWanted_(text);
    }

    bool tryAll(const std::vector<std::string>& texts) {
        return std::ranges::any_of(texts, [this](const std::string& text) { return take(text); });
    }

    bool tryProposals(std::size_t variant) {
        return generate::proposeValues(inner_, {variant == 0 ? "value" : "v", variant},
                                       [this](const std::string& text) { return take(text); });
    }

    bool tryVariants() {
        constexpr std::size_t variants = 20;
        for (std::size_t variant = 1; variant < variants; ++variant) {
            if (tryProposals(variant)) {
                return true;
            }
        }
        return false;
    }

    bool tryNumbers() {
        if (inner_.primitive() != datatypes::Builtin::Decimal) {
            return false;
        }
        const DecimalRange range(inner_);
        const bool isOuterDecimal = outer_.primitive() == datatypes::Builtin::Decimal;
        return tryAll(range.edgesAgainst(isOuterDecimal ? DecimalRange(outer_) : range)) ||
               tryAll(range.values(outer_.enumerations().size() + 2).value_or(std::vector<std::string>()));
    }

    bool tryPatterns() {
        for (const std::string& own : knownPatterns(inner_)) {
            for (const std::string& pattern : knownPatterns(outer_)) {
                if (const auto text = differenceOf(own, pattern).witness; text && take(*text)) {
                    return true;
                }
            }
        }
        return false;
    }

    bool trySpellings() {
        const std::vector<std::string> seeds = seeds_;
        for (const std::string& seed : seeds) {
            // As long as a valid text, but shorter once white space is collapsed.
            const std::string blank(seed.size(), ' ');
            if (tryAll(spellingsOf(seed, outer_)) || take(blank)) {
                return true;
            }
        }
        return false;
    }

    bool tryParts() {
        std::vector<std::pair<const Datatype*, const Datatype*>> parts;
        for (const datatypes::DatatypePtr& member : inner_.members()) {
            parts.emplace_back(member.get(), &outer_);
        }
        if (inner_.itemType() != nullptr && outer_.itemType() != nullptr) {
            parts.emplace_back(inner_.itemType(), outer_.itemType());
        }
        const TextTest isWhole = [this](const std::string& text) { return take(text); };
        return std::ranges::any_of(
            parts, [&](const auto& part) { return findRefusedValue(*part.first, *part.second, isWhole).has_value(); });
    }

    const Datatype& inner_;
    const Datatype& outer_;
    const TextTest& isWanted_;
    /// Some texts that `inner_` accepts.
    std::vector<std::string> seeds_;
    std::string found_;
};

} // namespace

std::vector<std::string> spellingsOf(const std::string& text, const Datatype& outer) {
    constexpr std::uint64_t longestPadding = 1'000'000;
    const std::uint64_t tooLong = std::min(mostLength(outer).value_or(0), longestPadding) + 1;
    const std::size_t padding = tooLong > text.size() ? tooLong - text.size() : 1;
    std::string withTabs = text;
    std::ranges::replace(withTabs, ' ', '\t');
    return {text,
            ' ' + text + ' ',
            text + ".0",
            text + "E0",
            '+' + text,
            '0' + text,
            text + std::string(padding, ' '),
            text + std::string(tooLong, ' '),
            withTabs};
}

std::optional<std::string> findRefusedValue(const Datatype& inner, const Datatype& outer, const TextTest& isWanted) {
    return RefusedValueSearch(inner, outer, isWanted).run();
}

std::optional<std::string> findRefusedSpelling(const std::string& fixed, const Datatype& inner, const Datatype& outer) {
    const auto value = inner.evaluate(fixed);
    for (const std::string& text : spellingsOf(fixed, outer)) {
        const auto other = inner.evaluate(text);
        if (value && other && equalOrIdentical(value->value, other->value) && !outer.accepts(text)) {
            return text;
        }
    }
    return std::nullopt;
}

} // namespace xsd::comparison
