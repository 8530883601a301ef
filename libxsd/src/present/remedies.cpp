#include "present/remedies.h"

#include "support/remedies.h"

#include <string_view>

namespace xsd::present {

const char* withMenusForOptions(const char* pattern) {
    const std::string_view text = pattern;
    if (text == remedy::raiseLimit.text) {
        return MessagePattern("Raise '%1' under Schema > Limits and Folders").text;
    }
    if (text == remedy::allowFolder.text) {
        return MessagePattern("allow %1 under Schema > Limits and Folders").text;
    }
    if (text == remedy::mapToCopy.text) {
        return MessagePattern("download it from the Schema menu, or map it to a local copy with a catalog").text;
    }
    return pattern;
}

} // namespace xsd::present
