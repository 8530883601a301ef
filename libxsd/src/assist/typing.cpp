#include "assist/typing.h"

#include "support/source_storage.h"
#include "support/text.h"
#include "xml/characters.h"

namespace xsd::assist {

bool isTagName(std::string_view text) {
    return xml::isName(text);
}

bool fitsInName(std::string_view text) {
    return xml::isNmtoken(text);
}

bool beginsCharacter(char byte) {
    return !isContinuationByte(byte);
}

std::string snapshotBuffer(std::size_t size) {
    return roomForText(size);
}

} // namespace xsd::assist
