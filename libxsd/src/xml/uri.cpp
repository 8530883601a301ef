#include "xml/uri.h"

#include "platform/system.h"
#include "support/text.h"

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <vector>

namespace xsd::xml {
namespace {

using platform::isWindows;

bool isOneOf(char c, std::string_view candidates) {
    return candidates.find(c) != npos;
}

bool isUnreserved(char c) {
    return isAsciiLetter(c) || isDigit(c) || isOneOf(c, "-._~");
}

bool startsWithDrive(std::string_view path) {
    return path.size() >= 3 && isAsciiLetter(path[0]) && path[1] == ':' && isOneOf(path[2], "/\\");
}

void appendEscape(std::string& uri, char c) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    const auto byte = static_cast<unsigned char>(c);
    uri += {'%', digits[byte / 16], digits[byte % 16]};
}

/// The byte of an escape such as "%20" at `offset`. "%00" is not one, as NUL would cut a path short.
std::optional<char> escapeAt(std::string_view uri, std::size_t offset) {
    if (uri[offset] != '%' || offset + 3 > uri.size()) {
        return std::nullopt;
    }
    unsigned byte = 0;
    const char* digits = uri.data() + offset + 1;
    if (std::from_chars(digits, digits + 2, byte, 16).ptr != digits + 2 || byte == 0) {
        return std::nullopt;
    }
    return static_cast<char>(byte);
}

std::string unescaped(std::string_view uri) {
    std::string result;
    for (std::size_t i = 0; i < uri.size(); ++i) {
        const std::optional<char> escape = escapeAt(uri, i);
        result += escape.value_or(uri[i]);
        i += escape ? 2 : 0;
    }
    return result;
}

std::string_view schemeOf(std::string_view uri) {
    const std::size_t colon = uri.find(':');
    const auto isSchemeCharacter = [](char c) { return isAsciiLetter(c) || isDigit(c) || isOneOf(c, "+-."); };
    // One letter is a drive.
    const bool isScheme = colon != npos && colon > 1 && isAsciiLetter(uri[0]) &&
                          std::ranges::all_of(uri.substr(0, colon), isSchemeCharacter);
    return uri.substr(0, isScheme ? colon + 1 : 0);
}

/// Removes the first `length` bytes from the text, or all if it is shorter, and returns them.
std::string takeFront(std::string_view& text, std::size_t length) {
    const std::string_view front = text.substr(0, length);
    text.remove_prefix(front.size());
    return std::string(front);
}

UriParts splitWithScheme(std::string_view uri, std::size_t schemeLength) {
    UriParts parts;
    parts.scheme = takeFront(uri, schemeLength);
    parts.authority = takeFront(uri, uri.starts_with("//") ? uri.find_first_of("/?#", 2) : 0);
    parts.path = takeFront(uri, uri.find_first_of("?#"));
    parts.query = takeFront(uri, uri.find('#'));
    parts.fragment = uri;
    return parts;
}

/// Like splitUri(), but a drive letter or a file name with a colon is not taken for a scheme.
UriParts splitLocation(std::string_view uri) {
    return splitWithScheme(uri, schemeOf(uri).size());
}

// RFC 3986, 5.2.2 and 5.2.3, but for the removal of dot segments
void inheritFromBase(UriParts& target, const UriParts& base) {
    if (!target.scheme.empty()) {
        return;
    }
    target.scheme = base.scheme;
    if (!target.authority.empty()) {
        return;
    }
    target.authority = base.authority;
    if (target.path.empty()) {
        target.path = base.path;
        if (target.query.empty()) {
            target.query = base.query;
        }
    } else if (!target.path.starts_with('/')) {
        const bool atRoot = base.path.empty() && !base.authority.empty();
        target.path.insert(0, atRoot ? "/" : base.path.substr(0, base.path.rfind('/') + 1));
    }
}

// RFC 3986, 5.2.4. Unlike withoutDotSegments(), it keeps doubled slashes and drops every leading "..".
std::string removeDotSegments(std::string_view path) {
    std::string result;
    while (!path.empty()) {
        const std::string_view segment = path.substr(0, path.find('/', 1));
        path.remove_prefix(segment.size());
        if (segment == "/..") {
            result.resize(result.find('/') == npos ? 0 : result.rfind('/'));
        }
        if (segment == "/." || segment == "/..") {
            result += path.empty() ? "/" : "";
        } else if (segment == "." || segment == "..") {
            path.remove_prefix(path.empty() ? 0 : 1);
        } else {
            result += segment;
        }
    }
    return result;
}

/// The scheme and the host are the same in any case, but the name of a user is not.
std::string withLowercaseHost(std::string uri) {
    const std::size_t schemeSize = schemeOf(uri).size();
    if (schemeSize == 0 || uri.compare(schemeSize, 2, "//") != 0) {
        return uri;
    }
    const std::size_t end = std::min(uri.find_first_of("/?#", schemeSize + 2), uri.size());
    const std::size_t at = uri.rfind('@', end - 1);
    const std::size_t host = at != npos ? at : schemeSize;
    uri.replace(0, schemeSize, asciiLowercase(uri.substr(0, schemeSize)));
    return uri.replace(host, end - host, asciiLowercase(uri.substr(host, end - host)));
}

} // namespace

bool isAbsolutePath(std::string_view path) {
    return path.starts_with('/') || startsWithDrive(path);
}

std::string_view folderOf(std::string_view path) {
    return path.substr(0, path.find_last_of(isWindows ? "/\\" : "/") + 1);
}

std::string withoutDotSegments(std::string_view path) {
    const std::string_view root = path.substr(0, isAbsolutePath(path) ? path.find_first_of("/\\") + 1 : 0);
    std::vector<std::string_view> kept;
    bool isFolder = false;
    for (std::size_t begin = root.size(); begin <= path.size();) {
        const std::string_view segment = path.substr(begin, path.find('/', begin) - begin);
        begin += segment.size() + 1;
        isFolder = segment.empty() || segment == "." || segment == "..";
        if (segment == ".." && !kept.empty() && kept.back() != "..") {
            kept.pop_back();
        } else if (!isFolder || (segment == ".." && root.empty())) {
            kept.push_back(segment);
        }
    }

    std::string result(root);
    for (const std::string_view segment : kept) {
        result.append(segment).push_back('/');
    }
    if (!isFolder) {
        result.pop_back();
    }
    return result.empty() && !path.empty() ? "./" : result;
}

std::string normalizedUri(std::string_view uri) {
    std::string result;
    for (std::size_t i = 0; i < uri.size(); ++i) {
        const std::optional<char> escape = escapeAt(uri, i);
        const char c = escape.value_or(uri[i] == '\\' ? '/' : uri[i]);
        if (isUnreserved(c) || (!escape && isOneOf(c, ":/?#[]@!$&'()*+,;="))) {
            result += c;
        } else {
            appendEscape(result, c);
        }
        i += escape ? 2 : 0;
    }
    return withLowercaseHost(std::move(result));
}

std::string resolveUri(std::string_view reference, std::string_view base) {
    UriParts target = splitLocation(normalizedUri(reference));
    const bool isRelativeFileUri =
        asciiLowercase(target.scheme) == "file:" && target.authority.empty() && !isAbsolutePath(target.path);
    if (isRelativeFileUri) {
        return resolveUri("./" + target.path, base);
    }
    if (!startsWithDrive(target.path)) {
        inheritFromBase(target, splitLocation(normalizedUri(base)));
    }
    std::string path = withoutDotSegments(target.path);
    if (target.scheme.empty() && !schemeOf(path).empty()) {
        path.insert(0, "./");
    }
    return target.scheme + target.authority + path + target.query;
}

UriParts splitUri(std::string_view uri) {
    const std::size_t delimiter = uri.find_first_of(":/?#");
    const bool hasScheme = delimiter != npos && uri[delimiter] == ':';
    return splitWithScheme(uri, hasScheme ? delimiter + 1 : 0);
}

std::string resolveReference(std::string_view reference, std::string_view base) {
    UriParts target = splitUri(reference);
    inheritFromBase(target, splitUri(base));
    return target.scheme + target.authority + removeDotSegments(target.path) + target.query + target.fragment;
}

std::string relativeLocation(std::string_view referrer, std::string_view target) {
    const std::filesystem::path folder = std::filesystem::path(referrer).parent_path();
    return uriOfPath(std::filesystem::path(target).lexically_proximate(folder).generic_string());
}

std::string uriOfPath(std::string_view path) {
    // A second slash would start the name of a host.
    while (path.starts_with("//")) {
        path.remove_prefix(1);
    }
    std::string result(path.substr(0, startsWithDrive(path) ? 2 : 0));
    for (const char c : path.substr(result.size())) {
        if (c == '/' || (isWindows && c == '\\')) {
            result += '/';
        } else if (isUnreserved(c) || isOneOf(c, "@!$&'()*+,;=")) {
            result += c;
        } else {
            appendEscape(result, c);
        }
    }
    return result;
}

std::optional<std::string> pathOfUri(std::string_view uri) {
    const UriParts parts = splitLocation(uri);
    const std::string authority = asciiLowercase(parts.authority);
    const bool isLocalHost = authority.empty() || authority == "//" || authority == "//localhost";
    std::string path = unescaped(parts.path);
    if ((!parts.scheme.empty() && asciiLowercase(parts.scheme) != "file:") || !isLocalHost || path.starts_with("//")) {
        return std::nullopt;
    }
    if (isWindows && path.starts_with('/') && startsWithDrive(std::string_view(path).substr(1))) {
        path.erase(0, 1);
    }
    // Escapes can hide dot segments.
    return withoutDotSegments(path);
}

} // namespace xsd::xml
