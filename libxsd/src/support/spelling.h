#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace xsd {

/// The index of the candidate that `word` is most likely a misspelling of, if any is close enough to suggest.
std::optional<std::size_t> closestSpelling(std::string_view word, std::span<const std::string_view> candidates);

/// Words among which many others are looked up. Their text must outlive it.
class WordList {
public:
    explicit WordList(std::vector<std::string_view> words);

    /// The index of the first that is just this word.
    std::optional<std::size_t> find(std::string_view word) const;

private:
    friend class Speller;

    std::vector<std::string_view> words_;
    std::unordered_map<std::string_view, std::size_t> positions_;
    /// By the word in lower case: what closestSpelling() says of it. The list's own words are here from the start.
    std::unordered_map<std::string, std::optional<std::size_t>> answers_;
};

/// Finds suggestions for one run. It has an allowance, so that a great many errors cost no more than a few.
class Speller {
public:
    /// Takes `amount`, about one for each candidate, from the allowance. False if that much is not left.
    bool spend(std::size_t amount);

    /// Like closestSpelling(). Once the allowance is spent, it knows only words that it has met, and other cases.
    std::optional<std::size_t> closest(std::string_view word, WordList& list);

    /// The list that is kept for `owner`. The first time, `words()` gives its words.
    template <class Words>
    WordList& listOf(const void* owner, const Words& words) {
        const auto known = lists_.find(owner);
        return known != lists_.end() ? known->second : lists_.emplace(owner, words()).first->second;
    }

private:
    std::size_t allowance_ = 1'000'000;
    std::unordered_map<const void*, WordList> lists_;
};

/// How well `typed` abbreviates `name`, in any case: higher for letters that start words or follow each other, and for
/// short names. Nothing unless all its letters stand in the name, in order. Spaces are ignored.
std::optional<int> fuzzyScore(std::string_view typed, std::string_view name);

} // namespace xsd
