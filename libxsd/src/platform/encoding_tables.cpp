#include "platform/encoding_tables.h"

#include "platform/encoding_converter.h"

#include <unicode/ucnv.h>

#include <algorithm>
#include <array>
#include <initializer_list>
#include <string_view>

namespace xsd::platform {
namespace {

using Corrections = std::vector<CodeCorrection>;

/// Ignores case and punctuation.
bool isNamed(const std::string& encoding, std::initializer_list<const char*> names) {
    return std::ranges::any_of(names, [&](const char* name) { return ucnv_compareNames(encoding.c_str(), name) == 0; });
}

/// Empty for a name that is not in ICU's list, which ICU would look for as a file.
std::string icuNameOf(const std::string& encoding) {
    UErrorCode status = U_ZERO_ERROR;
    const char* name = ucnv_getAlias(encoding.c_str(), 0, &status);
    return name != nullptr ? name : "";
}

std::string tableNameOf(const std::string& encoding) {
    // ICU takes these for IBM's code pages, but files with these labels come from Windows.
    if (isNamed(encoding, {"cp949", "uhc", "ks_c_5601-1987"})) {
        return icuNameOf("ms949");
    }
    if (isNamed(encoding, {"cp874", "ibm874"})) {
        return icuNameOf("windows-874");
    }
    if (isNamed(encoding, {"cp950"})) {
        return icuNameOf("windows-950");
    }
    // ICU's first choice has a yen sign for the backslash.
    if (isNamed(encoding, {"ibm943"})) {
        return icuNameOf("windows-31j");
    }
    // ICU has older editions of these, or other encodings altogether.
    const bool isUnsound = isNamed(
        encoding, {"big5-hkscs", "iso-2022-jp-2", "csISO2022JP2", "turkish8", "cp813", "ibm813", "cp916", "ibm916"});
    return isUnsound ? "" : icuNameOf(encoding);
}

/// What ICU reads a single byte as. 0 if that is no character.
char32_t readByte(UConverter* converter, char byte) {
    UErrorCode status = U_ZERO_ERROR;
    std::array<UChar, 4> units{};
    const int length = ucnv_toUChars(converter, units.data(), units.size(), &byte, 1, &status);
    return U_SUCCESS(status) && length == 1 ? units.front() : 0;
}

void correctSingleBytes(const std::string& table, Corrections& corrections) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(table.c_str(), &status));
    if (U_FAILURE(status)) {
        return;
    }
    // IBM's tables for the PC exchange three control characters of ASCII.
    if (readByte(converter.getAlias(), '\x7F') == 0x1A) {
        corrections.insert(corrections.end(), {{"\x1A", 0x1C, 0x1A}, {"\x1C", 0x7F, 0x1C}, {"\x7F", 0x1A, 0x7F}});
        // Code page 437 and its relatives have the micro sign here.
        if (readByte(converter.getAlias(), '\xE6') == 0x3BC && readByte(converter.getAlias(), '\xE0') == 0x3B1) {
            corrections.push_back({"\xE6", 0x3BC, 0xB5});
        }
    }
    // ICU fills the gaps of Windows's code pages with control characters, which would hide a wrong label.
    if (ucnv_getMaxCharSize(converter.getAlias()) == 1 && readByte(converter.getAlias(), '\x85') == 0x2026) {
        for (char32_t code = 0x80; code < 0xA0; ++code) {
            if (readByte(converter.getAlias(), static_cast<char>(code)) == code) {
                corrections.push_back({{static_cast<char>(code)}, code, firstByteEscape + code});
            }
        }
    }
}

/// The six characters of JIS X 0208 for which Windows, and with it ICU, has look-alikes.
struct JisCharacter {
    std::string_view inShiftJis;
    std::string_view inEucJp;
    char32_t inWindows;
    char32_t character;
};

constexpr std::array<JisCharacter, 6> jisCharacters{{
    {"\x81\x60", "\xA1\xC1", 0xFF5E, 0x301C},
    {"\x81\x61", "\xA1\xC2", 0x2225, 0x2016},
    {"\x81\x7C", "\xA1\xDD", 0xFF0D, 0x2212},
    {"\x81\x91", "\xA1\xF1", 0xFFE0, 0xA2},
    {"\x81\x92", "\xA1\xF2", 0xFFE1, 0xA3},
    {"\x81\xCA", "\xA2\xCC", 0xFFE2, 0xAC},
}};

/// `bytes` is null for an encoding with shift states.
Corrections jisCorrections(std::string_view JisCharacter::* bytes) {
    Corrections corrections;
    for (const JisCharacter& each : jisCharacters) {
        corrections.push_back({std::string(bytes != nullptr ? each.*bytes : ""), each.inWindows, each.character});
    }
    return corrections;
}

/// Characters that had private-use code points until Unicode took them in.
Corrections gb18030Corrections() {
    return {{"\xA6\xD9", 0xE78D, 0xFE10},  {"\xA6\xDA", 0xE78E, 0xFE12},  {"\xA6\xDB", 0xE78F, 0xFE11},
            {"\xA6\xDC", 0xE790, 0xFE13},  {"\xA6\xDD", 0xE791, 0xFE14},  {"\xA6\xDE", 0xE792, 0xFE15},
            {"\xA6\xDF", 0xE793, 0xFE16},  {"\xA6\xEC", 0xE794, 0xFE17},  {"\xA6\xED", 0xE795, 0xFE18},
            {"\xA6\xF3", 0xE796, 0xFE19},  {"\xFE\x51", 0xE816, 0x20087}, {"\xFE\x52", 0xE817, 0x20089},
            {"\xFE\x53", 0xE818, 0x200CC}, {"\xFE\x59", 0xE81E, 0x9FB4},  {"\xFE\x61", 0xE826, 0x9FB5},
            {"\xFE\x66", 0xE82B, 0x9FB6},  {"\xFE\x67", 0xE82C, 0x9FB7},  {"\xFE\x6C", 0xE831, 0x215D7},
            {"\xFE\x6D", 0xE832, 0x9FB8},  {"\xFE\x76", 0xE83B, 0x2298F}, {"\xFE\x7E", 0xE843, 0x9FB9},
            {"\xFE\x90", 0xE854, 0x9FBA},  {"\xFE\x91", 0xE855, 0x241FE}, {"\xFE\xA0", 0xE864, 0x9FBB}};
}

Corrections listedCorrections(const std::string& encoding, const std::string& table) {
    // ICU has one table for these and for windows-31j.
    if (isNamed(encoding, {"Shift_JIS", "MS_Kanji", "csShiftJIS", "sjis", "x-sjis"})) {
        Corrections corrections = jisCorrections(&JisCharacter::inShiftJis);
        corrections.push_back({"\xFA\x54", 0xFFE2, 0xFFE2});
        return corrections;
    }
    if (table == icuNameOf("EUC-JP")) {
        Corrections corrections = jisCorrections(&JisCharacter::inEucJp);
        corrections.push_back({"\x8F\xA2\xB7", 0xFF5E, 0xFF5E});
        corrections.push_back({"\xFC\xFB", 0xFFE2, 0xFFE2});
        return corrections;
    }
    if (table.starts_with("ISO_2022,locale=ja")) {
        return jisCorrections(nullptr);
    }
    if (table.starts_with("ISO_2022,locale=ko")) {
        return {{"", 0x20A9, '\\'}};
    }
    if (table == icuNameOf("EUC-KR")) {
        return {{"\xA2\xE6", 0, 0x20AC}, {"\xA2\xE7", 0, 0xAE}, {"\xA2\xE8", 0, 0x327E}};
    }
    if (table == icuNameOf("GB2312")) {
        return {{"\xA3\xA7", 0xB4, 0xFF07}};
    }
    if (table == icuNameOf("IBM852")) {
        return {{"\xAA", 0, 0xAC}};
    }
    return table == icuNameOf("GB18030") ? gb18030Corrections() : Corrections();
}

} // namespace

EncodingTable encodingTableFor(const std::string& encoding) {
    EncodingTable table{tableNameOf(encoding)};
    if (!table.name.empty()) {
        table.corrections = listedCorrections(encoding, table.name);
        correctSingleBytes(table.name, table.corrections);
    }
    return table;
}

} // namespace xsd::platform
