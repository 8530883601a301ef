#pragma once

#include <set>
#include <string>
#include <string_view>

namespace xsd::generate {

/// Makes names for files that are safe in any file system and in a URL, and that differ by more than case.
class FileNames {
public:
    std::string make(std::string_view stem, std::string_view suffix);
    /// For a name that the user chose.
    std::string keep(std::string name);

private:
    std::set<std::string> taken_;
};

/// The name of the file without its folder and suffix.
std::string stemOf(const std::string& path);
std::string fileNameOf(const std::string& path);

/// A path as a schemaLocation.
std::string locationOf(std::string_view path);

} // namespace xsd::generate
