#pragma once

#include <optional>
#include <string>
#include <string_view>

// Paths are UTF-8 and have no escapes. URIs may be relative, so that the paths made from them stay as short as those
// that the user gave. Nothing here touches the file system.

namespace xsd::xml {

/// Starts with a slash or a drive letter.
bool isAbsolutePath(std::string_view path);

/// Up to and including the last separator. Empty for a bare file name.
std::string_view folderOf(std::string_view path);

/// Removes "." and ".." segments and doubled slashes. A relative path keeps the ".." that lead out of it.
std::string withoutDotSegments(std::string_view path);

/// One spelling for comparing URIs: backslashes become slashes, and spaces, non-ASCII characters and the like are
/// escaped, in upper case. Letters, digits and "-._~" are not. The scheme and the host become lower case.
std::string normalizedUri(std::string_view uri);

/// The normalized URI that `reference` means where `base` holds, without its fragment.
std::string resolveUri(std::string_view reference, std::string_view base);

/// The components of RFC 3986. Each keeps its delimiter, so one that is absent is empty.
struct UriParts {
    std::string scheme;
    std::string authority;
    std::string path;
    std::string query;
    std::string fragment;
};

UriParts splitUri(std::string_view uri);

/// Resolution by the letter of RFC 3986, as XPath wants it. Unlike resolveUri(), it escapes nothing, keeps the
/// fragment, and knows no drive letters and no relative bases.
std::string resolveReference(std::string_view reference, std::string_view base);

/// The location to write in the file `referrer` so that it leads to the file `target`. Both are paths. It is relative
/// unless the two have no common root.
std::string relativeLocation(std::string_view referrer, std::string_view target);

/// A URI without a scheme.
std::string uriOfPath(std::string_view path);

/// Empty unless the URI names a file on this machine.
std::optional<std::string> pathOfUri(std::string_view uri);

} // namespace xsd::xml
