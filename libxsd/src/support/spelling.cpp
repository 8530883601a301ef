#include "support/spelling.h"

#include "support/text.h"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace xsd {
namespace {

/// Insertions, deletions, substitutions and swaps of neighbours; any result above `most` means "too far".
std::size_t editDistance(std::string_view a, std::string_view b, std::size_t most) {
    std::vector<std::size_t> beforePrevious(b.size() + 1);
    std::vector<std::size_t> previous(b.size() + 1);
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        std::swap(beforePrevious, previous);
        std::swap(previous, row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                row[j] = std::min(row[j], beforePrevious[j - 2] + 1);
            }
        }
        if (std::ranges::min(row) > most) {
            return most + 1;
        }
    }
    return row.back();
}

char folded(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

bool startsWord(std::string_view name, std::size_t offset) {
    const auto isUpper = [](char c) { return folded(c) != c; };
    return offset == 0 || !isAsciiLetter(name[offset - 1]) || (isUpper(name[offset]) && !isUpper(name[offset - 1]));
}

bool holdsInOrder(std::string_view name, std::string_view typed) {
    std::size_t offset = 0;
    for (const char wanted : typed) {
        if (wanted == ' ') {
            continue;
        }
        while (offset < name.size() && folded(name[offset]) != folded(wanted)) {
            ++offset;
        }
        if (offset == name.size()) {
            return false;
        }
        ++offset;
    }
    return true;
}

} // namespace

std::optional<int> fuzzyScore(std::string_view typed, std::string_view name) {
    constexpr int none = -1'000'000;
    if (!holdsInOrder(name, typed)) {
        return std::nullopt;
    }
    // best[i] is the highest score of the letters typed so far when the last of them matches name[i - 1].
    std::vector<int> best(name.size() + 1, none);
    best[0] = 0;
    for (const char wanted : typed) {
        if (wanted == ' ') {
            continue;
        }
        int bestEarlier = none;
        int justBefore = std::exchange(best[0], none);
        for (std::size_t offset = 0; offset < name.size(); ++offset) {
            bestEarlier = std::max(bestEarlier, justBefore);
            const int score = std::max(justBefore + 12, bestEarlier) + (startsWord(name, offset) ? 10 : 0);
            justBefore = std::exchange(best[offset + 1], folded(name[offset]) == folded(wanted) ? score : none);
        }
    }
    return 4 * std::ranges::max(best) - static_cast<int>(name.size());
}

std::optional<std::size_t> closestSpelling(std::string_view word, std::span<const std::string_view> candidates) {
    constexpr std::size_t longestWord = 200;
    if (word.size() > longestWord) {
        return std::nullopt;
    }
    const std::string lowercase = asciiLowercase(word);
    std::size_t most = std::min<std::size_t>(word.size() / 3, 3);
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        const std::string_view candidate = candidates[i];
        if (std::max(candidate.size(), word.size()) - std::min(candidate.size(), word.size()) > most) {
            continue;
        }
        const std::size_t distance = editDistance(lowercase, asciiLowercase(candidate), most);
        if (distance == 0) {
            return i;
        }
        if (distance <= most) {
            best = i;
            most = distance - 1;
        }
    }
    return best;
}

} // namespace xsd
