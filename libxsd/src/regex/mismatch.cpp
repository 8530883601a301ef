#include "regex/mismatch.h"

#include "support/message.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::regex {
namespace {

Message describe(char32_t character) {
    switch (character) {
    case ' ':
        return message("a space");
    case '\t':
        return message("a tab");
    case '\n':
        return message("a line break");
    case '\r':
        return message("a carriage return");
    case 0xA0:
        return message("a no-break space");
    default:
        std::string text;
        appendUtf8(text, character);
        return quote(text);
    }
}

Message describe(const CharacterClass& characterClass, const CharacterSet& characters) {
    const std::string& text = characterClass.text;
    const CharacterRange range = characters.ranges().front();
    if (characters.ranges().size() == 1 && range.first == range.last) {
        return describe(range.first);
    }
    if (text == "\\d" || text == "[0-9]") {
        return message("a digit");
    }
    if (text == ".") {
        return message("any character but a line break");
    }
    if (text == "\\s") {
        return message("white space");
    }
    if (text == "\\S") {
        return message("any character but white space");
    }
    if (text == "\\w") {
        return message("a letter, digit or symbol (\\w leaves out all punctuation, even '_')");
    }
    return message("a character that matches %1", quote(text));
}

/// Empty if nothing can follow.
Message describeExpected(const Automaton& automaton, const State& state) {
    // Only the first few are shown, so only they need to be told apart by their characters.
    constexpr std::size_t mostShown = 8;
    const SyntaxTree& syntax = automaton.syntax();
    std::vector<bool> isListed(syntax.classes.size());
    std::vector<const CharacterSet*> shown;
    std::vector<Message> items;
    for (const NodeIndex position : state.positions) {
        const std::uint32_t index = syntax.nodes[position].characterClass;
        const CharacterSet& characters = automaton.charactersAt(position);
        const auto coversIt = [&](const CharacterSet* earlier) { return characters.without(*earlier).empty(); };
        if (isListed[index] || characters.empty() || std::ranges::any_of(shown, coversIt)) {
            continue;
        }
        isListed[index] = true;
        items.push_back(describe(syntax.classes[index], characters));
        if (shown.size() < mostShown) {
            shown.push_back(&characters);
        }
    }
    if (state.accepting) {
        items.push_back(message("the end of the value"));
    }
    return anyOf(std::move(items), mostShown);
}

Mismatch describeMismatch(const Automaton& automaton, const State& state, std::string_view text, std::size_t offset) {
    const Message expected = describeExpected(automaton, state);
    if (expected.empty()) {
        return {offset, message("nothing"), message("the pattern needs a character of a class that is empty")};
    }
    if (text.empty()) {
        return {offset, expected, message("the value is empty, but must start with %1", expected)};
    }
    if (offset == text.size()) {
        return {offset, expected, message("the value ends where %1 is expected", expected)};
    }
    std::size_t end = offset;
    const Message found = describe(nextCharacter(text, end));
    const std::size_t number = characterCount(text.substr(0, offset)) + 1;
    return {offset, expected, message("at character %1, %2 stands where %3 is expected", number, found, expected)};
}

} // namespace

std::optional<Mismatch> findMismatch(const Automaton& automaton, std::string_view text) {
    Stepper stepper(automaton);
    State state = stepper.start();
    std::size_t offset = 0;
    while (offset < text.size()) {
        std::size_t next = offset;
        const char32_t character = nextCharacter(text, next);
        const auto takesIt = [&](NodeIndex position) { return automaton.charactersAt(position).contains(character); };
        if (std::ranges::none_of(state.positions, takesIt)) {
            break;
        }
        stepper.advance(state, character);
        offset = next;
    }
    if (offset == text.size() && state.accepting) {
        return std::nullopt;
    }
    return describeMismatch(automaton, state, text, offset);
}

} // namespace xsd::regex
