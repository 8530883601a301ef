#pragma once

#include "xpath/context.h"

#include <optional>
#include <string_view>

namespace xsd::xpath {

/// A QName or a wildcard as it is written. Either part may be "*".
struct WrittenName {
    std::string_view prefix;
    std::string_view local;
    Span span;
};

/// Reads the terminals of an expression on demand, since what a word means depends on where it stands.
/// It always rests on the start of the next one, past white space and comments.
class Lexer {
public:
    Lexer(std::string_view text, const StaticContext& context);

    const StaticContext& context() const { return context_; }
    bool atEnd() const { return offset_ == text_.size(); }
    std::size_t offset() const { return offset_; }
    /// From `begin` to the end of the last terminal.
    Span spanFrom(std::size_t begin) const { return {begin, std::max(begin, lastEnd_)}; }
    std::string_view text(Span span) const { return text_.substr(span.begin, span.size()); }

    /// `terminal` is a symbol or a whole word.
    bool sees(std::string_view terminal) const;
    bool sees(std::string_view first, std::string_view second) const;
    bool accept(std::string_view terminal);
    void expect(std::string_view terminal);

    bool seesName() const;
    bool seesLiteral() const;
    /// Whether a name comes next, with `terminal` after it.
    bool seesNameBefore(std::string_view terminal) const;
    WrittenName takeName();
    WrittenName takeNameOrWildcard();
    Atom takeLiteral();

    /// `ifUnprefixed` is the default namespace for this kind of name.
    std::string_view namespaceOf(const WrittenName& name, std::string_view ifUnprefixed) const;

    /// Throws a syntax error that says what stands here instead.
    [[noreturn]] void refuse(const Message& expected) const;

private:
    char at(std::size_t offset) const { return offset < text_.size() ? text_[offset] : '\0'; }
    std::size_t endOfNcName(std::size_t begin) const;
    std::size_t endOfDigits(std::size_t begin) const;
    void advanceTo(std::size_t end);
    void skipComment();
    Atom takeString();
    Atom takeNumber();

    std::string_view text_;
    const StaticContext& context_;
    std::size_t offset_ = 0;
    std::size_t lastEnd_ = 0;
};

} // namespace xsd::xpath
