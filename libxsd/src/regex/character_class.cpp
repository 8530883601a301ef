#include "regex/character_class.h"

#include "regex/unicode.h"

namespace xsd::regex {
namespace {

CharacterSet charactersOf(const ClassEscape& escape) {
    const std::optional<CharacterSet> named = namedCharacters(escape.name);
    if (!named) {
        // In XSD 1.1 an unknown block and its complement both stand for every character.
        return CharacterSet::all();
    }
    return escape.complemented ? named->complement() : *named;
}

CharacterSet charactersOf(const CharacterGroup& group) {
    CharacterSet result(group.ranges);
    for (const ClassEscape& escape : group.escapes) {
        result = result.united(charactersOf(escape));
    }
    return group.negative ? result.complement() : result;
}

} // namespace

CharacterSet CharacterClass::characters() const {
    CharacterSet result;
    for (auto group = groups.rbegin(); group != groups.rend(); ++group) {
        result = result.empty() ? charactersOf(*group) : charactersOf(*group).without(result);
    }
    return result;
}

} // namespace xsd::regex
