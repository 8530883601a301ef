#include "generate/file_names.h"

#include "support/text.h"
#include "xml/uri.h"

#include <filesystem>

namespace xsd::generate {

std::string FileNames::make(std::string_view stem, std::string_view suffix) {
    constexpr std::size_t longestStem = 100;
    std::string safe;
    for (const char c : stem.substr(0, longestStem)) {
        const bool isSafe = isAsciiLetter(c) || isDigit(c) || (!safe.empty() && (c == '-' || c == '.'));
        safe += isSafe ? c : '_';
    }
    std::string name = safe + std::string(suffix);
    for (int number = 2; !taken_.insert(asciiLowercase(name)).second; ++number) {
        name = safe + '-' + std::to_string(number) + std::string(suffix);
    }
    return name;
}

std::string FileNames::keep(std::string name) {
    taken_.insert(asciiLowercase(name));
    return name;
}

std::string stemOf(const std::string& path) {
    return std::filesystem::path(path).stem().string();
}

std::string fileNameOf(const std::string& path) {
    return std::filesystem::path(path).filename().string();
}

std::string locationOf(std::string_view path) {
    // A colon in the first segment would end a scheme.
    const bool looksLikeUri = !xml::isAbsolutePath(path) && path.find(':') < path.find('/');
    std::string location = looksLikeUri ? "./" : "";
    for (const char c : path) {
        switch (c) {
        case ' ':
            location += "%20";
            break;
        case '%':
            location += "%25";
            break;
        case '#':
            location += "%23";
            break;
        case '?':
            location += "%3F";
            break;
        default:
            location += c;
        }
    }
    return location;
}

} // namespace xsd::generate
