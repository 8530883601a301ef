#pragma once

#include "content/content_model.h"

#include <string>

namespace xsd::content {

/// The name of a child in an example.
struct Letter {
    /// Null for a name that the schema never mentions, which only a wildcard can match.
    const Name* name = nullptr;
    /// For a null name. Nothing stands for a namespace that no wildcard concerned mentions.
    std::optional<std::string_view> namespaceUri;

    friend bool operator==(const Letter&, const Letter&) = default;
};

/// A sequence of children, with repetitions counted rather than written out.
class Word {
public:
    struct Run {
        Letter letter;
        std::uint64_t count = 1;
    };

    void append(const Letter& letter, std::uint64_t count = 1);
    const std::vector<Run>& runs() const { return runs_; }
    std::uint64_t length() const { return length_; }

private:
    std::vector<Run> runs_;
    std::uint64_t length_ = 0;
};

/// One letter for each class of names that the alphabets, taken together, can tell apart. Those with names come first.
std::vector<Letter> lettersOf(std::initializer_list<const Alphabet*> alphabets);

Symbol symbolOf(const Alphabet& alphabet, const Letter& letter);

/// One of `letters` that the term's own declaration or wildcard matches. For a wildcard, it is a name that no element
/// particle would take away, if there is one.
Letter letterFor(const Alphabet& alphabet, const Term& term, std::span<const Letter> letters);

} // namespace xsd::content
