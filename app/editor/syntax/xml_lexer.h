#pragma once

#include <string>
#include <string_view>

namespace studio {

/// What a byte of the text is part of. The style of a line ending is also the state in which the next line begins.
enum class XmlStyle : char {
    Text,
    Tag,
    InTag,
    Attribute,
    DoubleQuoted,
    SingleQuoted,
    Reference,
    Comment,
    CData,
    Instruction,
    Declaration,
    DoubleQuotedLiteral,
    SingleQuotedLiteral,
    /// Not from the lexer: see LongLines.
    Hidden,
};

/// Styles XML a line at a time, and counts how deeply it is nested.
/// Scintilla's own lexer is one for HTML: it takes "<%" for the start of a script, even in a CDATA section.
class XmlLexer {
public:
    XmlLexer(XmlStyle state, int depth) : state_(state), depth_(depth) {}

    /// Appends one style for each byte of `line`, which includes its line ending.
    void styleLine(std::string_view line, std::string& styles);
    /// Open elements, comments and CDATA sections.
    int depth() const { return depth_; }

private:
    struct Run {
        std::size_t size;
        XmlStyle style;
    };

    Run next(std::string_view rest);
    Run inText(std::string_view rest);
    Run atMarkup(std::string_view rest);
    Run inTag(std::string_view rest);
    Run inValue(std::string_view rest, char quote);
    Run inDeclaration(std::string_view rest);
    Run upTo(std::string_view rest, std::string_view closer, XmlStyle nextState);
    Run enter(XmlStyle state, std::size_t size);
    void leaveLevel();

    XmlStyle state_;
    int depth_;
};

} // namespace studio
