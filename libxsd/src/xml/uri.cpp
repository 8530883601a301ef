#include "xml/uri.h"

#include "platform/system.h"
#include "support/text.h"

#include <algorithm>
#include <charconv>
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

/// Each part keeps its delimiter, so that together they are the URI without its fragment.
struct UriParts {
    std::string_view scheme;
    std::string_view authority;
    std::string_view path;
    std::string_view query;
};

std::string_view schemeOf(std::string_view uri) {
    const std::size_t colon = uri.find(':');
    const auto isSchemeCharacter = [](char c) { return isAsciiLetter(c) || isDigit(c) || isOneOf(c, "+-."); };
    // One letter is a drive.
    const bool isScheme = colon != npos && colon > 1 && isAsciiLetter(uri[0]) &&
                          std::ranges::all_of(uri.substr(0, colon), isSchemeCharacter);
    return uri.substr(0, isScheme ? colon + 1 : 0);
}

UriParts split(std::string_view uri) {
    UriParts parts;
    uri = uri.substr(0, uri.find('#'));
    parts.scheme = schemeOf(uri);
    uri.remove_prefix(parts.scheme.size());
    if (uri.starts_with("//")) {
        parts.authority = uri.substr(0, uri.find_first_of("/?", 2));
        uri.remove_prefix(parts.authority.size());
    }
    parts.path = uri.substr(0, uri.find('?'));
    parts.query = uri.substr(parts.path.size());
    return parts;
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
    return result;
}

std::string resolveUri(std::string_view reference, std::string_view base) {
    const std::string normalReference = normalizedUri(reference);
    const std::string normalBase = normalizedUri(base);
    UriParts parts = split(normalReference);
    std::string path(parts.path);

    if (parts.scheme.empty() && parts.authority.empty() && !startsWithDrive(path)) {
        const UriParts baseParts = split(normalBase);
        parts.scheme = baseParts.scheme;
        parts.authority = baseParts.authority;
        if (path.empty()) {
            path = baseParts.path;
        } else if (!path.starts_with('/')) {
            path.insert(0, baseParts.path.empty() && !baseParts.authority.empty() ? "/" : folderOf(baseParts.path));
        }
    } else if (parts.scheme.empty() && !parts.authority.empty()) {
        parts.scheme = schemeOf(normalBase);
    } else if (asciiLowercase(parts.scheme) == "file:" && parts.authority.empty() && !isAbsolutePath(path)) {
        return resolveUri("./" + path, base);
    }

    path = withoutDotSegments(path);
    if (parts.scheme.empty() && !schemeOf(path).empty()) {
        path.insert(0, "./");
    }
    return std::string(parts.scheme).append(parts.authority).append(path).append(parts.query);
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
    const UriParts parts = split(uri);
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
