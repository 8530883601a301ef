#include "xml/tag_syntax.h"

#include "support/text.h"
#include "xml/kernels.h"
#include "xml/markup.h"

namespace xsd::xml {
namespace {

constexpr std::string_view spaces = " \t\r\n";

bool canFollowValue(const char* p) {
    return isXmlSpace(*p) || *p == '>' || (*p == '/' && p[1] == '>');
}

/// The closing quote of the value that `text` starts with. After a '<', a quote counts only if it looks like the end
/// of a value, because the likelier fault is a quote that was never closed.
std::size_t findClosingQuote(std::string_view text, char delimiter) {
    constexpr std::size_t reach = 1024;
    const char* stop = kernel::findValueStop(text.data(), delimiter);
    while (stop != endOf(text) && *stop != delimiter && *stop != '<') {
        stop = kernel::findValueStop(stop + 1, delimiter);
    }
    const auto offset = static_cast<std::size_t>(stop - text.data());
    const std::size_t closing = text.substr(0, offset + reach).find(delimiter, offset);
    if (closing == offset || closing == npos) {
        return closing;
    }
    return text[closing - 1] != '=' && canFollowValue(text.data() + closing + 1) ? closing : npos;
}

/// Where a value that lacks its closing quote was probably meant to end.
std::string_view guessValue(std::string_view text) {
    const auto isBoundary = [](char c) { return c == '<' || c == '>' || c == '\r' || c == '\n'; };
    std::size_t end = 0;
    while (end < text.size() && !isBoundary(text[end])) {
        ++end;
    }
    const bool beforeSelfClosing = end > 0 && text.substr(end - 1).starts_with("/>");
    return text.substr(0, beforeSelfClosing ? end - 1 : end);
}

} // namespace

const WrittenTag& TagSyntax::read() {
    const char* begin = scanner_.position();
    scanner_.advance();
    tag_.name = scanner_.readName();
    tag_.attributes.clear();
    values_.clear();
    failed_ = false;
    for (;;) {
        const char* contentEnd = scanner_.position();
        const bool spaced = scanner_.skipSpace();
        if (readEnding()) {
            break;
        }
        if (scanner_.atEnd() || scanner_.peek() == '<') {
            fail(tag_.name, message("The tag %1 is not closed: add '>' or '/>'", quote(tag_.name)));
            tag_.ending = WrittenTag::Ending::Missing;
            scanner_.moveTo(contentEnd);
            break;
        }
        if (scanner_.atNameStart()) {
            readAttribute(spaced);
        } else if (scanner_.atLostText()) {
            scanner_.moveTo(endOf(scanner_.rest()));
        } else {
            skipUnexpected();
        }
    }
    tag_.text = scanner_.since(begin);
    return tag_;
}

bool TagSyntax::readEnding() {
    if (scanner_.skip(">")) {
        tag_.ending = WrittenTag::Ending::Open;
        return true;
    }
    if (scanner_.peek() != '/') {
        return false;
    }
    tag_.ending = WrittenTag::Ending::SelfClosing;
    if (scanner_.skip("/>")) {
        return true;
    }
    const char* next = kernel::skipSpace(scanner_.position() + 1);
    if (*next != '>' && *next != '<' && *next != '\0') {
        return false;
    }
    fail(scanner_.nextCharacter(), message("'>' must follow this '/' directly"));
    scanner_.moveTo(*next == '>' ? next + 1 : scanner_.position() + 1);
    return true;
}

void TagSyntax::skipUnexpected() {
    const char* at = scanner_.position();
    if (kernel::skipValidCharacters(at, at + 1, scanner_.version) == at) {
        // The check of characters reports this one.
        failed_ = true;
    }
    fail(scanner_.nextCharacter(), message("Expected an attribute, '>' or '/>' in the tag %1, but found %2",
                                           quote(tag_.name), scanner_.describeNext()));
    scanner_.advance(scanner_.nextCharacter().size());
}

void TagSyntax::readAttribute(bool spaced) {
    const bool followsFault = failed_;
    WrittenAttribute attribute{.name = scanner_.readName()};
    if (!spaced) {
        fail(attribute.name, message("A space is missing before %1", quote(attribute.name)));
    }
    scanner_.skipSpace();
    const bool hasEquals = scanner_.skip("=");
    if (hasEquals) {
        scanner_.skipSpace();
    }
    if (scanner_.atQuote()) {
        if (!hasEquals) {
            fail(attribute.name, message("'=' is missing after the attribute name %1", quote(attribute.name)));
        }
        readQuotedValue(attribute);
    } else if (hasEquals) {
        readUnquotedValue(attribute);
    } else {
        fail(attribute.name,
             message("The attribute %1 has no value: write %2=\"…\"", quote(attribute.name), attribute.name));
        scanner_.moveTo(endOf(attribute.name));
        attribute.literal = attribute.value = scanner_.since(scanner_.position());
        attribute.repaired = true;
    }
    // After a fault, bare words are more often stray text than attributes.
    if (hasEquals || !followsFault) {
        tag_.attributes.push_back(attribute);
    }
}

void TagSyntax::readQuotedValue(WrittenAttribute& attribute) {
    const char delimiter = scanner_.peek();
    scanner_.advance();
    const std::string_view rest = scanner_.rest();
    const std::size_t closing = findClosingQuote(rest, delimiter);
    if (closing == npos) {
        repairUnclosedValue(attribute, guessValue(rest));
        return;
    }
    attribute.literal = rest.substr(0, closing);
    // In a="1 b="2", the quote that seems to close the first value opens the second.
    if (attribute.literal.ends_with('=') && !canFollowValue(rest.data() + closing + 1)) {
        if (const std::size_t space = attribute.literal.find_last_of(spaces); space != npos) {
            repairUnclosedValue(attribute, guessValue(rest.substr(0, space)));
            return;
        }
    }
    normalize(attribute);
    scanner_.moveTo(endOf(attribute.literal) + 1);
}

void TagSyntax::repairUnclosedValue(WrittenAttribute& attribute, std::string_view literal) {
    fail(between(literal.data() - 1, endOf(literal)),
         message("The value of %1 lacks its closing quote", quote(attribute.name)));
    attribute.literal = attribute.value = literal;
    attribute.repaired = true;
    scanner_.moveTo(endOf(literal));
}

void TagSyntax::readUnquotedValue(WrittenAttribute& attribute) {
    const char* begin = scanner_.position();
    const bool typographic =
        scanner_.lookingAt("“") || scanner_.lookingAt("”") || scanner_.lookingAt("‘") || scanner_.lookingAt("„");
    scanner_.skipToAnyOf(" \t\r\n<>=");
    if (scanner_.peek() == '=' && isXmlSpace(begin[-1])) {
        // That word is the name of the next attribute.
        scanner_.moveTo(--begin);
    } else if (scanner_.peek() == '>' && scanner_.since(begin).ends_with('/')) {
        scanner_.moveTo(scanner_.position() - 1);
    }
    attribute.literal = attribute.value = scanner_.since(begin);
    attribute.repaired = true;
    if (attribute.literal.empty()) {
        fail(attribute.name,
             message("The attribute %1 has no value: write %2=\"…\"", quote(attribute.name), attribute.name));
    } else if (typographic) {
        fail(attribute.literal,
             message("The value of %1 is in typographic quotes: use straight ones, \"…\"", quote(attribute.name)));
    } else {
        fail(attribute.literal, message("The value of %1 must be in quotes", quote(attribute.name)));
    }
}

void TagSyntax::normalize(WrittenAttribute& attribute) {
    Reporter& reporter = scanner_.reporter();
    const char* end = endOf(attribute.literal);
    attribute.value = attribute.literal;
    if (scanner_.version != XmlVersion::Xml10 || kernel::findValueStop(attribute.literal.data(), *end) != end) {
        const std::size_t errors = reporter.errorCount();
        std::string& value = values_.emplace_back();
        readAttributeValue(scanner_, end, value);
        attribute.value = value;
        attribute.repaired = reporter.errorCount() != errors;
    }
    if (attribute.value.size() > reporter.limits().valueLength) {
        reporter.exceeded(&Limits::valueLength, scanner_.place(attribute.name),
                          message("The value of %1 is too long", quote(attribute.name)));
    }
}

void TagSyntax::fail(std::string_view part, Message problem) {
    if (!failed_) {
        scanner_.error(syntaxCode, part, std::move(problem));
    }
    failed_ = true;
}

} // namespace xsd::xml
