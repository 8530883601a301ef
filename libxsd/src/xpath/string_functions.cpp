#include "support/text.h"
#include "xml/characters.h"
#include "xpath/functions.h"
#include "xpath/regex.h"

#include <unicode/bytestream.h>
#include <unicode/casemap.h>
#include <unicode/normalizer2.h>

#include <algorithm>

namespace xsd::xpath {
namespace {

Sequence stringResult(std::string text) {
    return sequenceOf(Atom(Builtin::String, std::move(text)));
}

std::u32string charactersOf(std::string_view text) {
    std::u32string characters;
    for (std::size_t offset = 0; offset < text.size();) {
        characters += nextCharacter(text, offset);
    }
    return characters;
}

/// The first argument, or the string value of the context item if it is left out.
std::string textOrContext(const Call& call) {
    const Item* item = call.itemOrContext(0);
    std::string text = item != nullptr ? item->stringValue() : std::string();
    call.budget.spendOnText(text.size());
    return text;
}

Sequence asString(Call& call) {
    return stringResult(textOrContext(call));
}

Sequence stringLength(Call& call) {
    return sequenceOf(makeInteger(characterCount(textOrContext(call))));
}

Sequence normalizeSpace(Call& call) {
    return stringResult(collapsed(textOrContext(call)));
}

Sequence fromCodepoints(Call& call) {
    std::string text;
    for (const Item& item : call.arguments[0]) {
        const std::int64_t code = item.atom().decimal().toInteger().value_or(0);
        if (code <= 0 || code > 0x10FFFF || !xml::isChar(static_cast<char32_t>(code), xml::XmlVersion::Xml11)) {
            fail("FOCH0001", message("%1 is not the code of an XML character", textOf(item.atom())));
        }
        appendUtf8(text, static_cast<char32_t>(code));
    }
    return stringResult(std::move(text));
}

Sequence toCodepoints(Call& call) {
    call.budget.spendOnItems(call.text(0).size());
    Sequence codes;
    for (const char32_t character : charactersOf(call.text(0))) {
        codes.emplace_back(makeInteger(character));
    }
    return codes;
}

Sequence compareStrings(Call& call) {
    call.checkCollation(2);
    return call.has(0) && call.has(1) ? sequenceOf(makeInteger(std::clamp(call.text(0).compare(call.text(1)), -1, 1)))
                                      : Sequence();
}

Sequence codepointEqual(Call& call) {
    return call.has(0) && call.has(1) ? sequenceOf(makeBoolean(call.text(0) == call.text(1))) : Sequence();
}

Sequence concatenate(Call& call) {
    std::string text;
    for (const Sequence& argument : call.arguments) {
        text += argument.empty() ? std::string() : argument.front().stringValue();
    }
    return stringResult(std::move(text));
}

Sequence stringJoin(Call& call) {
    call.budget.spendOnText(call.arguments[0].size() * call.text(1).size());
    std::string text;
    for (const Item& item : call.arguments[0]) {
        text += &item != &call.arguments[0].front() ? call.text(1) : std::string_view();
        text += item.atom().string();
    }
    return stringResult(std::move(text));
}

Sequence substringOf(Call& call) {
    const std::u32string characters = charactersOf(call.text(0));
    const Span kept = call.selectedRange(characters.size());
    std::string text;
    for (const char32_t character : std::u32string_view(characters).substr(kept.begin, kept.size())) {
        appendUtf8(text, character);
    }
    return stringResult(std::move(text));
}

icu::StringPiece asPiece(std::string_view text) {
    return {text.data(), static_cast<std::int32_t>(text.size())};
}

Sequence normalizeUnicode(Call& call) {
    const std::string form = call.has(1) ? asciiLowercase(trimmed(call.text(1))) : "nfc";
    if (form.empty() || !call.has(0)) {
        return stringResult(std::string(call.text(0)));
    }
    if (!contains({"nfc", "nfd", "nfkc", "nfkd"}, form)) {
        fail("FOCH0003", message("%1 is not one of NFC, NFD, NFKC and NFKD", quote(call.text(1))));
    }
    UErrorCode status = U_ZERO_ERROR;
    const icu::Normalizer2* normalizer =
        icu::Normalizer2::getInstance(nullptr, form.starts_with("nfk") ? "nfkc" : "nfc",
                                      form.ends_with('d') ? UNORM2_DECOMPOSE : UNORM2_COMPOSE, status);
    std::string text;
    icu::StringByteSink sink(&text);
    normalizer->normalizeUTF8(0, asPiece(call.text(0)), sink, nullptr, status);
    return stringResult(std::move(text));
}

template <bool upper>
Sequence changeCase(Call& call) {
    std::string text;
    icu::StringByteSink sink(&text);
    UErrorCode status = U_ZERO_ERROR;
    if (upper) {
        icu::CaseMap::utf8ToUpper("", 0, asPiece(call.text(0)), sink, nullptr, status);
    } else {
        icu::CaseMap::utf8ToLower("", 0, asPiece(call.text(0)), sink, nullptr, status);
    }
    return stringResult(std::move(text));
}

Sequence translateCharacters(Call& call) {
    const std::u32string from = charactersOf(call.text(1));
    const std::u32string to = charactersOf(call.text(2));
    call.budget.spendOnText(call.text(0).size() * (from.size() / 16));
    std::string text;
    for (const char32_t character : charactersOf(call.text(0))) {
        if (const std::size_t index = from.find(character); index == npos || index < to.size()) {
            appendUtf8(text, index == npos ? character : to[index]);
        }
    }
    return stringResult(std::move(text));
}

/// Where the second argument first stands in the first.
std::size_t findSubstring(const Call& call) {
    call.checkCollation(2);
    return call.text(0).find(call.text(1));
}

Sequence containsSubstring(Call& call) {
    return sequenceOf(makeBoolean(findSubstring(call) != npos));
}

Sequence startsWith(Call& call) {
    return sequenceOf(makeBoolean(findSubstring(call) == 0));
}

Sequence endsWith(Call& call) {
    call.checkCollation(2);
    return sequenceOf(makeBoolean(call.text(0).ends_with(call.text(1))));
}

Sequence substringBefore(Call& call) {
    const std::size_t offset = findSubstring(call);
    return sequenceOf(makeString(call.text(0).substr(0, offset == npos ? 0 : offset)));
}

Sequence substringAfter(Call& call) {
    const std::size_t offset = findSubstring(call);
    return sequenceOf(makeString(offset == npos ? "" : call.text(0).substr(offset + call.text(1).size())));
}

Sequence defaultCollation(Call& /*call*/) {
    return sequenceOf(makeString(codepointCollation));
}

/// The flags are always the last parameter.
std::size_t flagsIndex(const Expr& call) {
    return call.function->parameters.size() - 1;
}

std::shared_ptr<const Regex> regexOf(const Call& call) {
    constexpr std::size_t mostKept = 32;
    if (call.expr.regex) {
        return call.expr.regex;
    }
    auto& kept = call.context.regexes;
    const std::pair<std::string, std::string> key(call.text(1), call.text(flagsIndex(call.expr)));
    if (const auto known = kept.find(key); known != kept.end()) {
        return known->second;
    }
    if (kept.size() == mostKept) {
        kept.clear();
    }
    return kept.emplace(key, std::make_shared<Regex>(key.first, key.second, call.budget)).first->second;
}

Sequence matchesRegex(Call& call) {
    return sequenceOf(makeBoolean(regexOf(call)->occursIn(call.text(0), call.budget)));
}

/// Calls `visit` with the text before each match and the match, and returns the text after the last.
template <class Visit>
std::string_view splitAtMatches(const Call& call, Visit visit) {
    const std::shared_ptr<const Regex> regex = regexOf(call);
    if (regex->occursIn({}, call.budget)) {
        fail("FORX0003", message("the pattern %1 matches the empty string", quote(call.text(1))));
    }
    const std::string_view text = call.text(0);
    std::size_t offset = 0;
    regex->forEachMatch(text, call.budget, [&](const Regex::Match& match) {
        call.budget.spendOnItems(1);
        visit(text.substr(offset, match.front().begin - offset), match);
        offset = match.front().end;
    });
    return text.substr(offset);
}

/// The replacement with its escapes and references to groups resolved.
std::string expandReplacement(std::string_view replacement, std::string_view text, const Regex::Match& match) {
    const auto at = [replacement](std::size_t offset) {
        return offset < replacement.size() ? replacement[offset] : ' ';
    };
    const auto digitAt = [at](std::size_t offset) { return static_cast<std::size_t>(at(offset) - '0'); };
    std::string result;
    for (std::size_t offset = 0; offset < replacement.size(); ++offset) {
        if (at(offset) == '\\' && (at(offset + 1) == '\\' || at(offset + 1) == '$')) {
            result += at(++offset);
        } else if (at(offset) == '$' && isDigit(at(offset + 1))) {
            std::size_t group = digitAt(++offset);
            while (isDigit(at(offset + 1)) &&
                   group * 10 + digitAt(offset + 1) < std::max<std::size_t>(match.size(), 10)) {
                group = group * 10 + digitAt(++offset);
            }
            result += group < match.size() ? text.substr(match[group].begin, match[group].size()) : "";
        } else if (at(offset) == '\\' || at(offset) == '$') {
            fail("FORX0004", message("the replacement %1 has a stray '\\' or '$'", quote(replacement)));
        } else {
            result += at(offset);
        }
    }
    return result;
}

Sequence replaceMatches(Call& call) {
    // A bad replacement is an error even if nothing matches.
    expandReplacement(call.text(2), {}, {});
    std::string result;
    const std::string_view rest = splitAtMatches(call, [&](std::string_view before, const Regex::Match& match) {
        const std::string replacement = expandReplacement(call.text(2), call.text(0), match);
        call.budget.spendOnText(replacement.size());
        result.append(before).append(replacement);
    });
    return stringResult(result.append(rest));
}

Sequence tokenizeAtMatches(Call& call) {
    Sequence parts;
    const std::string_view rest = splitAtMatches(
        call, [&](std::string_view before, const Regex::Match& /*match*/) { parts.emplace_back(makeString(before)); });
    if (!call.text(0).empty()) {
        parts.emplace_back(makeString(rest));
    }
    return parts;
}

} // namespace

std::shared_ptr<const Regex> precompileRegex(const Expr& call) {
    const FunctionBody body = call.function->body;
    if (body != matchesRegex && body != replaceMatches && body != tokenizeAtMatches) {
        return nullptr;
    }
    const auto literalAt = [&call](std::size_t index) -> std::optional<std::string_view> {
        if (index >= call.operands.size()) {
            return "";
        }
        const Expr& operand = call.operands[index];
        const bool isString = operand.kind == Expr::Kind::Literal && isText(operand.literal);
        return isString ? std::optional<std::string_view>(operand.literal.string()) : std::nullopt;
    };
    const auto pattern = literalAt(1);
    const auto flags = literalAt(flagsIndex(call));
    constexpr std::size_t mostSteps = 10'000'000;
    const DynamicContext context{mostSteps};
    Budget budget(context);
    try {
        return pattern && flags ? std::make_shared<Regex>(*pattern, *flags, budget) : nullptr;
    } catch (const Exhausted&) {
        // A huge pattern is left to the call, which has the user's limit.
        return nullptr;
    } catch (const Error&) {
        // A bad pattern is a dynamic error, which is raised only if the call is reached.
        return nullptr;
    }
}

std::span<const FunctionDefinition> stringFunctions() {
    static constexpr FunctionDefinition definitions[] = {
        {"string", "/ item()?", asString},
        {"string-length", "/ string?", stringLength},
        {"normalize-space", "/ string?", normalizeSpace},
        {"codepoints-to-string", "integer*", fromCodepoints},
        {"string-to-codepoints", "string?", toCodepoints},
        {"compare", "string?, string? / string", compareStrings},
        {"codepoint-equal", "string?, string?", codepointEqual},
        {"concat", "anyAtomicType?, anyAtomicType? ...", concatenate},
        {"string-join", "string*, string", stringJoin},
        {"substring", "string?, double / double", substringOf},
        {"normalize-unicode", "string? / string", normalizeUnicode},
        {"upper-case", "string?", changeCase<true>},
        {"lower-case", "string?", changeCase<false>},
        {"translate", "string?, string, string", translateCharacters},
        {"contains", "string?, string? / string", containsSubstring},
        {"starts-with", "string?, string? / string", startsWith},
        {"ends-with", "string?, string? / string", endsWith},
        {"substring-before", "string?, string? / string", substringBefore},
        {"substring-after", "string?, string? / string", substringAfter},
        {"default-collation", "", defaultCollation},
        {"matches", "string?, string / string", matchesRegex},
        {"replace", "string?, string, string / string", replaceMatches},
        {"tokenize", "string?, string / string", tokenizeAtMatches},
    };
    return definitions;
}

} // namespace xsd::xpath
