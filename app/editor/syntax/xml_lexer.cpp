#include "editor/syntax/xml_lexer.h"

#include <algorithm>

namespace studio {
namespace {

bool isNameByte(char byte) {
    const bool letter = (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || (byte & 0x80) != 0;
    return letter || (byte >= '0' && byte <= '9') || byte == ':' || byte == '_' || byte == '-' || byte == '.';
}

std::size_t endOfName(std::string_view text, std::size_t from) {
    return std::find_if_not(text.begin() + from, text.end(), isNameByte) - text.begin();
}

/// The length of the entity or character reference at the start of `text`, finished or not.
std::size_t referenceSize(std::string_view text) {
    const std::size_t end = endOfName(text, text.starts_with("&#") ? 2 : 1);
    return text.substr(end).starts_with(';') ? end + 1 : end;
}

std::size_t plainSize(std::string_view text, char closer) {
    const auto isSpecial = [closer](char byte) { return byte == '<' || byte == '&' || byte == closer; };
    return std::find_if(text.begin(), text.end(), isSpecial) - text.begin();
}

} // namespace

void XmlLexer::styleLine(std::string_view line, std::string& styles) {
    while (!line.empty()) {
        const Run run = next(line);
        styles.append(run.size, static_cast<char>(run.style));
        line.remove_prefix(run.size);
    }
}

XmlLexer::Run XmlLexer::next(std::string_view rest) {
    switch (state_) {
    case XmlStyle::InTag:
        return inTag(rest);
    case XmlStyle::DoubleQuoted:
        return inValue(rest, '"');
    case XmlStyle::SingleQuoted:
        return inValue(rest, '\'');
    case XmlStyle::Comment:
        return upTo(rest, "-->", XmlStyle::Text);
    case XmlStyle::CData:
        return upTo(rest, "]]>", XmlStyle::Text);
    case XmlStyle::Instruction:
        return upTo(rest, "?>", XmlStyle::Text);
    case XmlStyle::Declaration:
        return inDeclaration(rest);
    case XmlStyle::DoubleQuotedLiteral:
        return upTo(rest, "\"", XmlStyle::Declaration);
    case XmlStyle::SingleQuotedLiteral:
        return upTo(rest, "'", XmlStyle::Declaration);
    default:
        return inText(rest);
    }
}

XmlLexer::Run XmlLexer::inText(std::string_view rest) {
    if (rest.front() == '<') {
        return atMarkup(rest);
    }
    if (rest.front() == '&') {
        return {referenceSize(rest), XmlStyle::Reference};
    }
    return {plainSize(rest, '<'), XmlStyle::Text};
}

XmlLexer::Run XmlLexer::atMarkup(std::string_view rest) {
    if (rest.starts_with("<!--")) {
        ++depth_;
        return enter(XmlStyle::Comment, 4);
    }
    if (rest.starts_with("<![CDATA[")) {
        ++depth_;
        return enter(XmlStyle::CData, 9);
    }
    if (rest.starts_with("<!")) {
        return enter(XmlStyle::Declaration, 2);
    }
    if (rest.starts_with("<?")) {
        return enter(XmlStyle::Instruction, 2);
    }
    state_ = XmlStyle::InTag;
    if (rest.starts_with("</")) {
        leaveLevel();
        return {endOfName(rest, 2), XmlStyle::Tag};
    }
    ++depth_;
    return {endOfName(rest, 1), XmlStyle::Tag};
}

XmlLexer::Run XmlLexer::inTag(std::string_view rest) {
    if (rest.starts_with("/>")) {
        leaveLevel();
        state_ = XmlStyle::Text;
        return {2, XmlStyle::Tag};
    }
    switch (rest.front()) {
    case '>':
        state_ = XmlStyle::Text;
        return {1, XmlStyle::Tag};
    case '<':
        return atMarkup(rest);
    case '"':
        return enter(XmlStyle::DoubleQuoted, 1);
    case '\'':
        return enter(XmlStyle::SingleQuoted, 1);
    default:
        return isNameByte(rest.front()) ? Run{endOfName(rest, 0), XmlStyle::Attribute} : Run{1, XmlStyle::InTag};
    }
}

XmlLexer::Run XmlLexer::inValue(std::string_view rest, char quote) {
    // No value may hold a '<', so a missing quote spoils the colours only as far as the next tag.
    if (rest.front() == '<' || rest.front() == '&') {
        return inText(rest);
    }
    if (rest.front() == quote) {
        return upTo(rest, rest.substr(0, 1), XmlStyle::InTag);
    }
    return {plainSize(rest, quote), state_};
}

XmlLexer::Run XmlLexer::inDeclaration(std::string_view rest) {
    switch (rest.front()) {
    case '"':
        return enter(XmlStyle::DoubleQuotedLiteral, 1);
    case '\'':
        return enter(XmlStyle::SingleQuotedLiteral, 1);
    case '<':
        return atMarkup(rest);
    case '>':
    case '[':
        return upTo(rest, rest.substr(0, 1), XmlStyle::Text);
    default:
        return {1, XmlStyle::Declaration};
    }
}

XmlLexer::Run XmlLexer::upTo(std::string_view rest, std::string_view closer, XmlStyle nextState) {
    const XmlStyle style = state_;
    const std::size_t found = rest.find(closer);
    if (found == std::string_view::npos) {
        return {rest.size(), style};
    }
    if (style == XmlStyle::Comment || style == XmlStyle::CData) {
        leaveLevel();
    }
    state_ = nextState;
    return {found + closer.size(), style};
}

XmlLexer::Run XmlLexer::enter(XmlStyle state, std::size_t size) {
    state_ = state;
    return {size, state};
}

void XmlLexer::leaveLevel() {
    depth_ = std::max(depth_ - 1, 0);
}

} // namespace studio
