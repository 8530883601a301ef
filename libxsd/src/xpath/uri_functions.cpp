#include "datatypes/lexical.h"
#include "support/text.h"
#include "xpath/functions.h"

#include <algorithm>

namespace xsd::xpath {
namespace {

/// The components of RFC 3986, each with its delimiter, so that one that is absent is empty.
struct UriParts {
    explicit UriParts(std::string_view text) {
        const auto take = [&text](std::size_t length) {
            const std::string_view part = text.substr(0, length);
            text.remove_prefix(part.size());
            return part;
        };
        const std::size_t colon = text.find_first_of(":/?#");
        scheme = take(colon != npos && text[colon] == ':' ? colon + 1 : 0);
        authority = take(text.starts_with("//") ? text.find_first_of("/?#", 2) : 0);
        path = take(text.find_first_of("?#"));
        query = take(text.find('#'));
        fragment = text;
    }

    std::string scheme;
    std::string authority;
    std::string path;
    std::string query;
    std::string fragment;
};

// RFC 3986, 5.2.4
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

Sequence resolveUriArgument(Call& call) {
    if (!call.has(0)) {
        return {};
    }
    const std::string_view base = call.has(1) ? call.text(1) : call.baseUri;
    checkUri(call.text(0), "FORG0002");
    if (!UriParts(call.text(0)).scheme.empty()) {
        return sequenceOf(Atom(Builtin::AnyUri, std::string(call.text(0))));
    }
    if (base.empty() && !call.has(1)) {
        fail("FONS0005", message("there is no base URI"));
    }
    checkUri(base, "FORG0002");
    const UriParts parts(base);
    if (parts.scheme.empty() || !parts.fragment.empty() || (parts.authority.empty() && !parts.path.starts_with('/'))) {
        fail("FORG0002", message("%1 cannot be a base URI", quote(base)));
    }
    return sequenceOf(Atom(Builtin::AnyUri, resolveReference(call.text(0), base)));
}

bool isPrintableAscii(char c) {
    return c >= ' ' && c <= '~';
}

bool isUnreserved(char c) {
    return isAsciiLetter(c) || isDigit(c) || c == '-' || c == '_' || c == '.' || c == '~';
}

bool mayStandInUri(char c) {
    return isPrintableAscii(c) && std::string_view(" <>\"{}|\\^`").find(c) == npos;
}

template <bool (*isKept)(char)>
Sequence percentEncode(Call& call) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string result;
    for (const char c : call.text(0)) {
        const auto byte = static_cast<unsigned char>(c);
        result += isKept(c) ? std::string(1, c) : std::string{'%', digits[byte / 16], digits[byte % 16]};
    }
    return sequenceOf(makeString(result));
}

} // namespace

// RFC 3986, 5.2.2
std::string resolveReference(std::string_view reference, std::string_view base) {
    UriParts target(reference);
    const UriParts from(base);
    if (target.scheme.empty() && target.authority.empty()) {
        target.authority = from.authority;
        if (target.path.empty()) {
            target.path = from.path;
            target.query = target.query.empty() ? from.query : target.query;
        } else if (!target.path.starts_with('/')) {
            const bool atRoot = from.path.empty() && !from.authority.empty();
            target.path.insert(0, atRoot ? "/" : from.path.substr(0, from.path.rfind('/') + 1));
        }
    }
    return (target.scheme.empty() ? from.scheme : target.scheme) + target.authority + removeDotSegments(target.path) +
           target.query + target.fragment;
}

void checkUri(std::string_view text, const char* code) {
    if (datatypes::findUriFault(text) != datatypes::UriFault::None) {
        fail(code, message("%1 is not a URI", quote(text)));
    }
}

std::span<const FunctionDefinition> uriFunctions() {
    static constexpr FunctionDefinition definitions[] = {
        {"resolve-uri", "string? / string", resolveUriArgument},
        {"encode-for-uri", "string?", percentEncode<isUnreserved>},
        {"iri-to-uri", "string?", percentEncode<mayStandInUri>},
        {"escape-html-uri", "string?", percentEncode<isPrintableAscii>},
    };
    return definitions;
}

} // namespace xsd::xpath
