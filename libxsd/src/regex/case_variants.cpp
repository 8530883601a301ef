#include "regex/case_variants.h"

#include <unicode/locid.h>
#include <unicode/uchar.h>
#include <unicode/uniset.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <map>
#include <utility>

namespace xsd::regex {
namespace {

/// A character and a variant of it.
using CasePair = std::pair<char32_t, char32_t>;
using CaseGroups = std::map<icu::UnicodeString, std::vector<char32_t>>;

void addCasePairs(const CaseGroups& groups, std::vector<CasePair>& pairs) {
    for (const auto& [mapping, characters] : groups) {
        for (const char32_t character : characters) {
            for (const char32_t variant : characters) {
                if (variant != character) {
                    pairs.emplace_back(character, variant);
                }
            }
        }
    }
}

std::vector<CasePair> findCasePairs() {
    UErrorCode status = U_ZERO_ERROR;
    icu::UnicodeSet cased;
    cased.applyIntPropertyValue(UCHAR_CHANGES_WHEN_CASEMAPPED, 1, status);
    CaseGroups byLowerCase;
    CaseGroups byUpperCase;
    for (int range = 0; range < cased.getRangeCount(); ++range) {
        for (UChar32 character = cased.getRangeStart(range); character <= cased.getRangeEnd(range); ++character) {
            byLowerCase[icu::UnicodeString(character).toLower(icu::Locale::getRoot())].push_back(character);
            byUpperCase[icu::UnicodeString(character).toUpper(icu::Locale::getRoot())].push_back(character);
        }
    }
    std::vector<CasePair> pairs;
    addCasePairs(byLowerCase, pairs);
    addCasePairs(byUpperCase, pairs);
    std::ranges::sort(pairs);
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    return pairs;
}

/// In ascending order.
const std::vector<CasePair>& casePairs() {
    static const std::vector<CasePair> pairs = findCasePairs();
    return pairs;
}

} // namespace

bool areCaseVariants(char32_t left, char32_t right) {
    return left == right || std::ranges::binary_search(casePairs(), CasePair(left, right));
}

std::vector<CharacterRange> withCaseVariants(const std::vector<CharacterRange>& ranges) {
    const std::vector<CasePair>& pairs = casePairs();
    std::vector<CharacterRange> result = ranges;
    // Merged first, so that no character is looked at twice.
    const CharacterSet characters(ranges);
    for (const CharacterRange& range : characters.ranges()) {
        auto pair = std::ranges::lower_bound(pairs, range.first, {}, &CasePair::first);
        for (; pair != pairs.end() && pair->first <= range.last; ++pair) {
            if (pair->second < range.first || pair->second > range.last) {
                result.push_back({pair->second, pair->second});
            }
        }
    }
    return result;
}

} // namespace xsd::regex
