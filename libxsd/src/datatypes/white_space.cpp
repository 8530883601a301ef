#include "datatypes/datatype.h"

#include "support/text.h"

#include <algorithm>

namespace xsd::datatypes {
namespace {

bool isTabOrLineBreak(char c) {
    return c != ' ' && isXmlSpace(c);
}

bool isCollapsed(std::string_view trimmedText) {
    for (std::size_t i = 0; i < trimmedText.size(); ++i) {
        const char c = trimmedText[i];
        if (static_cast<unsigned char>(c) <= ' ' && (isTabOrLineBreak(c) || (c == ' ' && trimmedText[i + 1] == ' '))) {
            return false;
        }
    }
    return true;
}

} // namespace

std::string_view normalize(std::string_view text, WhiteSpace mode, std::string& buffer) {
    if (mode == WhiteSpace::Collapse) {
        text = trimmed(text);
        if (!isCollapsed(text)) {
            buffer = collapsed(text);
            return buffer;
        }
    } else if (mode == WhiteSpace::Replace && std::ranges::any_of(text, isTabOrLineBreak)) {
        buffer = text;
        std::ranges::replace_if(buffer, isTabOrLineBreak, ' ');
        return buffer;
    }
    return text;
}

} // namespace xsd::datatypes
