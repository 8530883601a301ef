#include "regex/unicode.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <array>
#include <map>
#include <string>

namespace xsd::regex {
namespace {

struct Category {
    std::string_view name;
    std::uint32_t mask;
};

constexpr auto categories = std::to_array<Category>({
    {"L", U_GC_L_MASK},   {"Lu", U_GC_LU_MASK}, {"Ll", U_GC_LL_MASK}, {"Lt", U_GC_LT_MASK}, {"Lm", U_GC_LM_MASK},
    {"Lo", U_GC_LO_MASK}, {"M", U_GC_M_MASK},   {"Mn", U_GC_MN_MASK}, {"Mc", U_GC_MC_MASK}, {"Me", U_GC_ME_MASK},
    {"N", U_GC_N_MASK},   {"Nd", U_GC_ND_MASK}, {"Nl", U_GC_NL_MASK}, {"No", U_GC_NO_MASK}, {"P", U_GC_P_MASK},
    {"Pc", U_GC_PC_MASK}, {"Pd", U_GC_PD_MASK}, {"Ps", U_GC_PS_MASK}, {"Pe", U_GC_PE_MASK}, {"Pi", U_GC_PI_MASK},
    {"Pf", U_GC_PF_MASK}, {"Po", U_GC_PO_MASK}, {"Z", U_GC_Z_MASK},   {"Zs", U_GC_ZS_MASK}, {"Zl", U_GC_ZL_MASK},
    {"Zp", U_GC_ZP_MASK}, {"S", U_GC_S_MASK},   {"Sm", U_GC_SM_MASK}, {"Sc", U_GC_SC_MASK}, {"Sk", U_GC_SK_MASK},
    {"So", U_GC_SO_MASK}, {"C", U_GC_C_MASK},   {"Cc", U_GC_CC_MASK}, {"Cf", U_GC_CF_MASK}, {"Co", U_GC_CO_MASK},
    {"Cn", U_GC_CN_MASK},
});

/// Consecutive code points that have the same value of a property.
struct PropertyRun {
    CharacterRange range;
    int value;
};

/// The callback of u_enumCharTypes(). `context` is the vector to add to.
UBool addCategoryRun(const void* context, UChar32 start, UChar32 limit, UCharCategory category) {
    auto* runs = static_cast<std::vector<PropertyRun>*>(const_cast<void*>(context));
    runs->push_back({{static_cast<char32_t>(start), static_cast<char32_t>(limit - 1)}, category});
    return true;
}

const std::vector<PropertyRun>& categoryRuns() {
    static const std::vector<PropertyRun> runs = [] {
        std::vector<PropertyRun> result;
        u_enumCharTypes(addCategoryRun, &result);
        return result;
    }();
    return runs;
}

CharacterSet charactersInCategories(std::uint32_t mask) {
    std::vector<CharacterRange> ranges;
    for (const PropertyRun& run : categoryRuns()) {
        if ((U_MASK(run.value) & mask) != 0) {
            ranges.push_back(run.range);
        }
    }
    return CharacterSet(std::move(ranges));
}

CharacterRange rangeOfBlock(int block) {
    // Every block is one range, aligned to 16 code points.
    constexpr char32_t step = 16;
    const auto isInBlock = [&](char32_t character) { return ublock_getCode(static_cast<UChar32>(character)) == block; };
    char32_t first = 0;
    while (first < lastCodePoint && !isInBlock(first)) {
        first += step;
    }
    char32_t end = first;
    while (end < lastCodePoint && isInBlock(end)) {
        end += step;
    }
    return {first, end - 1};
}

/// ICU writes "Latin_Extended_A" and "Greek_And_Coptic" for what a pattern calls "IsLatinExtended-A" and
/// "IsGreekandCoptic": it drops Unicode's hyphens and capitalises every word.
std::string normalizedBlockName(std::string_view icuName) {
    std::string name = "Is";
    std::string_view previous;
    while (!icuName.empty()) {
        const std::string_view word = icuName.substr(0, icuName.find('_'));
        icuName.remove_prefix(std::min(word.size() + 1, icuName.size()));
        const bool isPartNumber = word.size() == 1 && previous != "Extension" && previous != "Linear";
        if (isPartNumber || previous == "Phags" || previous == "Cypro") {
            name += '-';
        }
        const bool isLowerCase = word == "And" || word == "For" || previous == "Phags";
        name += isLowerCase ? static_cast<char>(word.front() - 'A' + 'a') : word.front();
        name += word.substr(1);
        previous = word;
    }
    return name;
}

using BlockTable = std::map<std::string, std::vector<int>, std::less<>>;

const BlockTable& blocks() {
    static const BlockTable table = [] {
        BlockTable result{
            {"IsGreek", {UBLOCK_GREEK}},
            {"IsCombiningMarksforSymbols", {UBLOCK_COMBINING_MARKS_FOR_SYMBOLS}},
            {"IsCyrillicSupplementary", {UBLOCK_CYRILLIC_SUPPLEMENT}},
            {"IsPrivateUse",
             {UBLOCK_PRIVATE_USE_AREA, UBLOCK_SUPPLEMENTARY_PRIVATE_USE_AREA_A,
              UBLOCK_SUPPLEMENTARY_PRIVATE_USE_AREA_B}},
        };
        for (int block = UBLOCK_BASIC_LATIN; block <= u_getIntPropertyMaxValue(UCHAR_BLOCK); ++block) {
            if (const char* name = u_getPropertyValueName(UCHAR_BLOCK, block, U_LONG_PROPERTY_NAME)) {
                result[normalizedBlockName(name)] = {block};
            }
        }
        return result;
    }();
    return table;
}

/// NameStartChar of XML 1.0, fifth edition.
CharacterSet nameStartCharacters() {
    return CharacterSet({{':', ':'},
                         {'A', 'Z'},
                         {'_', '_'},
                         {'a', 'z'},
                         {0xC0, 0xD6},
                         {0xD8, 0xF6},
                         {0xF8, 0x2FF},
                         {0x370, 0x37D},
                         {0x37F, 0x1FFF},
                         {0x200C, 0x200D},
                         {0x2070, 0x218F},
                         {0x2C00, 0x2FEF},
                         {0x3001, 0xD7FF},
                         {0xF900, 0xFDCF},
                         {0xFDF0, 0xFFFD},
                         {0x10000, 0xEFFFF}});
}

std::optional<CharacterSet> multiCharacterEscape(char letter) {
    switch (letter) {
    case 's':
        return CharacterSet({{'\t', '\n'}, {'\r', '\r'}, {' ', ' '}});
    case 'i':
        return nameStartCharacters();
    case 'c':
        return nameStartCharacters().united(
            CharacterSet({{'-', '.'}, {'0', '9'}, {0xB7, 0xB7}, {0x300, 0x36F}, {0x203F, 0x2040}}));
    case 'd': {
        static const CharacterSet digits = charactersInCategories(U_GC_ND_MASK);
        return digits;
    }
    case 'w': {
        static const CharacterSet word = charactersInCategories(~(U_GC_P_MASK | U_GC_Z_MASK | U_GC_C_MASK));
        return word;
    }
    default:
        return std::nullopt;
    }
}

} // namespace

bool isCategory(std::string_view name) {
    return std::ranges::find(categories, name, &Category::name) != categories.end();
}

bool isBlock(std::string_view name) {
    return blocks().contains(name);
}

std::span<const std::string_view> blockNames() {
    static const std::vector<std::string_view> names = [] {
        std::vector<std::string_view> result;
        for (const auto& [name, codes] : blocks()) {
            result.emplace_back(name);
        }
        return result;
    }();
    return names;
}

std::optional<CharacterSet> namedCharacters(std::string_view name) {
    if (const auto* category = std::ranges::find(categories, name, &Category::name); category != categories.end()) {
        return charactersInCategories(category->mask);
    }
    if (name.size() == 1) {
        return multiCharacterEscape(name.front());
    }
    const auto block = blocks().find(name);
    if (block == blocks().end()) {
        return std::nullopt;
    }
    std::vector<CharacterRange> ranges;
    for (const int code : block->second) {
        ranges.push_back(rangeOfBlock(code));
    }
    return CharacterSet(std::move(ranges));
}

} // namespace xsd::regex
