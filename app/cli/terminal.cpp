#include "terminal.h"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include <cstdlib>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace xsdtool {
namespace {

constexpr std::string_view tabSpaces = "    ";

/// Calls `visit` with each character and the text to show for it.
template <class Visit>
void forEachShown(std::string_view text, Visit visit) {
    constexpr UChar32 replacement = 0xFFFD;
    for (std::size_t offset = 0; offset < text.size();) {
        const std::size_t start = offset;
        UChar32 character = 0;
        U8_NEXT_OR_FFFD(text.data(), offset, text.size(), character);
        if (character == '\t') {
            visit(character, tabSpaces);
        } else if (character == replacement || u_charType(character) == U_CONTROL_CHAR ||
                   u_hasBinaryProperty(character, UCHAR_BIDI_CONTROL) != 0) {
            visit(replacement, "\xEF\xBF\xBD");
        } else {
            visit(character, text.substr(start, offset - start));
        }
    }
}

std::size_t widthOf(UChar32 character) {
    if (character == '\t') {
        return tabSpaces.size();
    }
    if ((U_GET_GC_MASK(character) & (U_GC_MN_MASK | U_GC_ME_MASK | U_GC_CF_MASK)) != 0) {
        return 0;
    }
    const int width = u_getIntPropertyValue(character, UCHAR_EAST_ASIAN_WIDTH);
    return width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2 : 1;
}

} // namespace

bool isTerminal(std::FILE* stream) {
    const char* terminal = std::getenv("TERM");
    return isatty(fileno(stream)) != 0 && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

bool wantsColour(std::FILE* stream) {
    const char* noColour = std::getenv("NO_COLOR");
    return isTerminal(stream) && (noColour == nullptr || *noColour == '\0');
}

std::string printable(std::string_view text) {
    std::string result;
    forEachShown(text, [&](UChar32 /*character*/, std::string_view shown) { result += shown; });
    return result;
}

std::size_t displayWidth(std::string_view text) {
    std::size_t width = 0;
    forEachShown(text, [&](UChar32 character, std::string_view /*shown*/) { width += widthOf(character); });
    return width;
}

} // namespace xsdtool
