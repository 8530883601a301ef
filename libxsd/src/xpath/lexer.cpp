#include "xpath/lexer.h"

#include "support/names.h"
#include "support/text.h"
#include "xml/characters.h"

namespace xsd::xpath {

Lexer::Lexer(std::string_view text, const StaticContext& context) : text_(text), context_(context) {
    advanceTo(0);
}

bool Lexer::sees(std::string_view terminal) const {
    return text_.substr(offset_).starts_with(terminal) &&
           (!isAsciiLetter(terminal.front()) || endOfNcName(offset_) == offset_ + terminal.size());
}

bool Lexer::sees(std::string_view first, std::string_view second) const {
    Lexer ahead = *this;
    return ahead.accept(first) && ahead.sees(second);
}

bool Lexer::accept(std::string_view terminal) {
    const bool seen = sees(terminal);
    if (seen) {
        advanceTo(offset_ + terminal.size());
    }
    return seen;
}

void Lexer::expect(std::string_view terminal) {
    if (!accept(terminal)) {
        refuse(quote(terminal));
    }
}

bool Lexer::seesName() const {
    return endOfNcName(offset_) > offset_;
}

bool Lexer::seesLiteral() const {
    return sees("'") || sees("\"") || isDigit(at(offset_)) || (sees(".") && isDigit(at(offset_ + 1)));
}

bool Lexer::seesNameBefore(std::string_view terminal) const {
    if (!seesName()) {
        return false;
    }
    Lexer ahead = *this;
    return ahead.takeNameOrWildcard().local != "*" && ahead.sees(terminal);
}

WrittenName Lexer::takeName() {
    if (seesName()) {
        if (Lexer(*this).takeNameOrWildcard().local != "*") {
            return takeNameOrWildcard();
        }
    }
    refuse(message("a name"));
}

WrittenName Lexer::takeNameOrWildcard() {
    const auto endOfPart = [this](std::size_t begin) { return at(begin) == '*' ? begin + 1 : endOfNcName(begin); };
    const std::size_t begin = offset_;
    const std::size_t colon = endOfPart(begin);
    if (colon == begin) {
        refuse(message("a name"));
    }
    WrittenName name{{}, text({begin, colon}), {begin, colon}};
    const std::size_t end = name.local == "*" ? endOfNcName(colon + 1) : endOfPart(colon + 1);
    if (at(colon) == ':' && end > colon + 1) {
        name = {name.local, text({colon + 1, end}), {begin, end}};
    }
    advanceTo(name.span.end);
    return name;
}

Atom Lexer::takeLiteral() {
    return sees("'") || sees("\"") ? takeString() : takeNumber();
}

std::string_view Lexer::namespaceOf(const WrittenName& name, std::string_view ifUnprefixed) const {
    if (name.prefix.empty() || name.prefix == "xml") {
        return name.prefix.empty() ? ifUnprefixed : uri::xml;
    }
    const auto found = context_.namespaces.find(name.prefix);
    if (found == context_.namespaces.end()) {
        fail("XPST0081", message("the prefix %1 is not declared", quote(name.prefix)), name.span);
    }
    return found->second;
}

void Lexer::refuse(const Message& expected) const {
    if (atEnd()) {
        fail("XPST0003", message("it ends where %1 is expected", expected), {0, text_.size()});
    }
    std::size_t end = offset_;
    nextCharacter(text_, end);
    const Span found{offset_, std::max(end, endOfNcName(offset_))};
    fail("XPST0003", message("%1 stands where %2 is expected", quote(text(found)), expected), found);
}

std::size_t Lexer::endOfNcName(std::size_t begin) const {
    std::size_t end = begin;
    for (std::size_t next = end; end < text_.size(); end = next) {
        const char32_t character = nextCharacter(text_, next);
        const bool fits = end == begin ? xml::isNameStartChar(character) : xml::isNameChar(character);
        if (character == ':' || !fits) {
            break;
        }
    }
    return end;
}

std::size_t Lexer::endOfDigits(std::size_t begin) const {
    while (isDigit(at(begin))) {
        ++begin;
    }
    return begin;
}

void Lexer::advanceTo(std::size_t end) {
    lastEnd_ = offset_ = end;
    while (isXmlSpace(at(offset_)) || sees("(:")) {
        if (sees("(:")) {
            skipComment();
        } else {
            ++offset_;
        }
    }
}

void Lexer::skipComment() {
    const std::size_t begin = offset_;
    std::size_t depth = 0;
    do {
        if (atEnd()) {
            fail("XPST0003", message("the comment is never closed with ':)'"), {begin, offset_});
        }
        const bool opens = sees("(:");
        const bool closes = sees(":)");
        depth = depth + (opens ? 1 : 0) - (closes ? 1 : 0);
        offset_ += opens || closes ? 2 : 1;
    } while (depth > 0);
}

Atom Lexer::takeString() {
    const char mark = at(offset_);
    std::string value;
    for (std::size_t next = offset_ + 1; next < text_.size(); ++next) {
        if (at(next) == mark) {
            // A doubled quote stands for one.
            ++next;
            if (at(next) != mark) {
                advanceTo(next);
                return makeString(value);
            }
        }
        value += at(next);
    }
    fail("XPST0003", message("the string is never closed"), {offset_, text_.size()});
}

Atom Lexer::takeNumber() {
    Builtin type = Builtin::Integer;
    std::size_t end = endOfDigits(offset_);
    if (at(end) == '.') {
        type = Builtin::Decimal;
        end = endOfDigits(end + 1);
    }
    const std::size_t exponent = end + (at(end + 1) == '+' || at(end + 1) == '-' ? 2 : 1);
    if ((at(end) == 'e' || at(end) == 'E') && isDigit(at(exponent))) {
        type = Builtin::Double;
        end = endOfDigits(exponent);
    }
    if (const std::size_t stuck = endOfNcName(end); stuck > end) {
        fail("XPST0003", message("%1 is not a number", quote(text({offset_, stuck}))), {offset_, stuck});
    }
    Atom number = *Atom::parse(text({offset_, end}), type, Version::Xsd11);
    advanceTo(end);
    return number;
}

} // namespace xsd::xpath
