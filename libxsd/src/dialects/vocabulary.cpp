#include "dialects/vocabulary.h"

#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>

namespace xsd::dialects {
namespace {

std::vector<std::string> alternativesIn(std::string_view text) {
    std::string spaced(text);
    std::ranges::replace(spaced, '|', ' ');
    const std::vector<std::string_view> words = tokens(spaced);
    return {words.begin(), words.end()};
}

bool dropSuffix(std::string_view& text, char suffix) {
    const bool hasSuffix = text.ends_with(suffix);
    text.remove_suffix(hasSuffix ? 1 : 0);
    return hasSuffix;
}

AttributeRule parseAttributeRule(std::string_view text) {
    using Kind = AttributeRule::Kind;
    static const std::map<std::string_view, Kind> kinds{
        {"#name", Kind::Name}, {"#id", Kind::Id}, {"#count", Kind::Count}, {"#bound", Kind::Bound}};
    AttributeRule rule;
    rule.isRequired = dropSuffix(text, '!');
    const std::size_t colon = text.find(':');
    rule.name = text.substr(0, colon);
    if (colon == npos) {
        return rule;
    }
    rule.kind = dropSuffix(text, '*') ? Kind::WordSet : Kind::Word;
    rule.words = alternativesIn(text.substr(colon + 1));
    if (const auto kind = kinds.find(rule.words.front()); kind != kinds.end()) {
        rule.kind = kind->second;
        rule.words.erase(rule.words.begin());
    }
    return rule;
}

ChildRule parseChildRule(std::string_view text) {
    ChildRule rule;
    rule.standsAnywhere = dropSuffix(text, '~');
    const bool isZeroOrMore = rule.standsAnywhere || dropSuffix(text, '*');
    rule.repeats = isZeroOrMore || dropSuffix(text, '+');
    rule.isRequired = !isZeroOrMore && !dropSuffix(text, '?');
    rule.tags = alternativesIn(text);
    return rule;
}

ElementRule parseElementRule(const Vocabulary::Line& line) {
    ElementRule rule;
    for (const std::string_view word : tokens(line.attributes)) {
        rule.attributes.push_back(parseAttributeRule(word));
    }
    for (const std::string_view word : tokens(line.children)) {
        if (word == "#text") {
            rule.takesText = true;
        } else if (word == "#any") {
            rule.takesAnything = true;
        } else {
            rule.children.push_back(parseChildRule(word));
        }
    }
    return rule;
}

bool isCount(std::string_view text) {
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

} // namespace

bool AttributeRule::accepts(std::string_view value) const {
    const auto isWord = [this](std::string_view word) { return std::ranges::find(words, word) != words.end(); };
    value = trimmed(value);
    switch (kind) {
    case Kind::Word:
        return isWord(value);
    case Kind::WordSet:
        return value == "#all" || std::ranges::all_of(tokens(value), isWord);
    case Kind::Name:
    case Kind::Id:
        return xml::isNCName(value);
    case Kind::Count:
    case Kind::Bound:
        return isCount(value) || isWord(value);
    case Kind::Text:
        break;
    }
    return true;
}

const AttributeRule* ElementRule::attribute(std::string_view name) const {
    const auto found = std::ranges::find(attributes, name, &AttributeRule::name);
    return found != attributes.end() ? &*found : nullptr;
}

const ChildRule* ElementRule::child(std::string_view tag) const {
    for (const ChildRule& rule : children) {
        if (std::ranges::find(rule.tags, tag) != rule.tags.end()) {
            return &rule;
        }
    }
    return nullptr;
}

Vocabulary::Vocabulary(Order childOrder, std::initializer_list<Line> lines) : order(childOrder) {
    for (const Line& line : lines) {
        const ElementRule rule = parseElementRule(line);
        for (const std::string& tag : alternativesIn(line.tags)) {
            rules_.emplace(tag, rule);
        }
    }
}

const ElementRule* Vocabulary::ruleFor(const xml::Element& element) const {
    auto found = rules_.end();
    if (element.parent != nullptr) {
        found = rules_.find(std::string(element.parent->name->local) + '/' + std::string(element.name->local));
    }
    if (found == rules_.end()) {
        found = rules_.find(element.name->local);
    }
    return found != rules_.end() ? &found->second : nullptr;
}

} // namespace xsd::dialects
