#pragma once

#include <string>
#include <string_view>

/// What an editor asks about its text between two keys.
namespace xsd::assist {

/// Whether the text can be the name in a tag.
bool isTagName(std::string_view text);

/// Whether the text is not empty and can stand within a name.
bool fitsInName(std::string_view text);

/// Whether a character of UTF-8 can begin with this byte.
bool beginsCharacter(char byte);

/// An empty string that can take `size` bytes of an editor's text and then become a Source without being copied.
std::string snapshotBuffer(std::size_t size);

} // namespace xsd::assist
