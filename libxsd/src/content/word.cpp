#include "content/word.h"

#include <algorithm>
#include <set>

namespace xsd::content {
namespace {

/// No namespace name contains a control character, so no wildcard mentions this one.
constexpr std::string_view unmentionedNamespace = "\x01";

/// For each class of namespaces, adds one name that only ##defined tells from the others.
void addDefinedNames(std::vector<Letter>& letters, std::initializer_list<const Alphabet*> alphabets,
                     const std::set<std::string_view>& namespaces) {
    std::set<std::string_view> represented;
    for (const Alphabet* alphabet : alphabets) {
        if (alphabet->globalDeclarations() == nullptr) {
            continue;
        }
        for (const model::Component* declaration : *alphabet->globalDeclarations()) {
            const auto mentions = [&](const Alphabet* any) { return any->find(declaration->name) != noSymbol; };
            if (declaration == nullptr || std::any_of(alphabets.begin(), alphabets.end(), mentions)) {
                continue;
            }
            const std::string_view namespaceUri = declaration->name->namespaceUri;
            const std::string_view namespaceClass =
                namespaces.contains(namespaceUri) ? namespaceUri : unmentionedNamespace;
            if (represented.insert(namespaceClass).second) {
                letters.push_back({declaration->name});
            }
        }
    }
}

} // namespace

void Word::append(const Letter& letter, std::uint64_t count) {
    if (runs_.empty() || runs_.back().letter != letter) {
        runs_.push_back({letter, 0});
    }
    runs_.back().count = boundedSum(runs_.back().count, count);
    length_ = boundedSum(length_, count);
}

std::vector<Letter> lettersOf(std::initializer_list<const Alphabet*> alphabets) {
    std::vector<Letter> letters;
    std::set<std::string_view> namespaces;
    bool hasWildcards = false;
    for (auto alphabet = alphabets.begin(); alphabet != alphabets.end(); ++alphabet) {
        for (const Name* name : (*alphabet)->names()) {
            const auto mentions = [name](const Alphabet* earlier) { return earlier->find(name) != noSymbol; };
            if (std::none_of(alphabets.begin(), alphabet, mentions)) {
                letters.push_back({name});
            }
        }
        namespaces.insert((*alphabet)->namespaces().begin(), (*alphabet)->namespaces().end());
        hasWildcards = hasWildcards || (*alphabet)->hasWildcards();
    }
    if (hasWildcards) {
        addDefinedNames(letters, alphabets, namespaces);
        for (const std::string_view namespaceUri : namespaces) {
            letters.push_back({nullptr, namespaceUri});
        }
        letters.emplace_back();
    }
    return letters;
}

Symbol symbolOf(const Alphabet& alphabet, const Letter& letter) {
    if (letter.name != nullptr) {
        return alphabet.classify(letter.name, letter.name->namespaceUri);
    }
    return alphabet.classify(nullptr, letter.namespaceUri.value_or(unmentionedNamespace));
}

Letter letterFor(const Alphabet& alphabet, const Term& term, std::span<const Letter> letters) {
    if (term.element != nullptr) {
        return {term.element->name};
    }
    const auto found = std::find_if(letters.rbegin(), letters.rend(), [&](const Letter& letter) {
        return alphabet.allows(*term.wildcard, symbolOf(alphabet, letter));
    });
    return found != letters.rend() ? *found : Letter{};
}

} // namespace xsd::content
