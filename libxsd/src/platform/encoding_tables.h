#pragma once

#include <string>
#include <vector>

/// ICU's tables are those of IBM and Microsoft. This is where they differ from what an encoding's name promises.
namespace xsd::platform {

/// A code that ICU reads as the wrong character, or not at all.
struct CodeCorrection {
    /// Empty where they depend on a shift state. It then holds for every code that ICU reads as `inIcu`.
    std::string bytes;
    /// 0 if ICU has no character for the bytes.
    char32_t inIcu = 0;
    char32_t character = 0;
};

struct EncodingTable {
    /// ICU's own name for it. Empty if ICU has no table that is close enough.
    std::string name;
    /// A character that has several is written as the first.
    std::vector<CodeCorrection> corrections;
};

EncodingTable encodingTableFor(const std::string& encoding);

} // namespace xsd::platform
