#include "support/spelling.h"

#include "support/text.h"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace xsd {
namespace {

constexpr std::size_t longestWord = 200;

char folded(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

/// Counts insertions, deletions, substitutions and swaps of neighbours, in any case. It keeps its rows between calls.
class EditDistance {
public:
    /// Any result above `most` means "too far". The lengths must differ by at most that.
    std::size_t between(std::string_view a, std::string_view b, std::size_t most) {
        while (!a.empty() && !b.empty() && folded(a.front()) == folded(b.front())) {
            a.remove_prefix(1);
            b.remove_prefix(1);
        }
        const std::size_t tooFar = most + 1;
        beforePrevious_.assign(b.size() + 1, tooFar);
        previous_.assign(b.size() + 1, tooFar);
        row_.resize(b.size() + 1);
        std::iota(row_.begin(), row_.end(), 0);
        for (std::size_t i = 1; i <= a.size(); ++i) {
            std::swap(beforePrevious_, previous_);
            std::swap(previous_, row_);
            if (fillRow(a, b, i, most) > most) {
                return tooFar;
            }
        }
        return row_.back();
    }

private:
    /// Fills the cells that lie within `most` of the diagonal, as no others can count, and gives the least.
    std::size_t fillRow(std::string_view a, std::string_view b, std::size_t i, std::size_t most) {
        const std::size_t first = i > most ? i - most : 1;
        row_[first - 1] = std::min(i, most + 1);
        std::size_t least = row_[first - 1];
        for (std::size_t j = first; j <= std::min(i + most, b.size()); ++j) {
            const std::size_t substitution = folded(a[i - 1]) == folded(b[j - 1]) ? 0 : 1;
            row_[j] = std::min({previous_[j] + 1, row_[j - 1] + 1, previous_[j - 1] + substitution});
            if (i > 1 && j > 1 && folded(a[i - 1]) == folded(b[j - 2]) && folded(a[i - 2]) == folded(b[j - 1])) {
                row_[j] = std::min(row_[j], beforePrevious_[j - 2] + 1);
            }
            least = std::min(least, row_[j]);
        }
        return least;
    }

    std::vector<std::size_t> beforePrevious_;
    std::vector<std::size_t> previous_;
    std::vector<std::size_t> row_;
};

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
    if (word.size() > longestWord) {
        return std::nullopt;
    }
    EditDistance editDistance;
    std::size_t most = std::min<std::size_t>(word.size() / 3, 3);
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        const std::string_view candidate = candidates[i];
        if (std::max(candidate.size(), word.size()) - std::min(candidate.size(), word.size()) > most) {
            continue;
        }
        const std::size_t distance = editDistance.between(word, candidate, most);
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

WordList::WordList(std::vector<std::string_view> words) : words_(std::move(words)) {
    for (std::size_t i = 0; i < words_.size(); ++i) {
        positions_.try_emplace(words_[i], i);
        answers_.try_emplace(asciiLowercase(words_[i]), i);
    }
}

std::optional<std::size_t> WordList::find(std::string_view word) const {
    const auto found = positions_.find(word);
    return found != positions_.end() ? std::optional(found->second) : std::nullopt;
}

bool Speller::spend(std::size_t amount) {
    if (amount > allowance_) {
        return false;
    }
    allowance_ -= amount;
    return true;
}

std::optional<std::size_t> Speller::closest(std::string_view word, WordList& list) {
    if (word.size() > longestWord) {
        return std::nullopt;
    }
    // To search so few costs no more than to word the message.
    constexpr std::size_t fewWords = 32;
    if (list.words_.size() <= fewWords) {
        return closestSpelling(word, list.words_);
    }
    std::string lowercase = asciiLowercase(word);
    if (const auto known = list.answers_.find(lowercase); known != list.answers_.end()) {
        return known->second;
    }
    if (!spend(list.words_.size())) {
        return std::nullopt;
    }
    return list.answers_.emplace(std::move(lowercase), closestSpelling(word, list.words_)).first->second;
}

} // namespace xsd
