#include "datatypes/lexical.h"
#include "support/text.h"
#include "xml/uri.h"
#include "xpath/functions.h"

#include <algorithm>

namespace xsd::xpath {
namespace {

Sequence resolveUriArgument(Call& call) {
    if (!call.has(0)) {
        return {};
    }
    const std::string_view base = call.has(1) ? call.text(1) : call.baseUri;
    checkUri(call.text(0), "FORG0002");
    if (!xml::splitUri(call.text(0)).scheme.empty()) {
        return sequenceOf(Atom(Builtin::AnyUri, std::string(call.text(0))));
    }
    if (base.empty() && !call.has(1)) {
        fail("FONS0005", message("there is no base URI"));
    }
    checkUri(base, "FORG0002");
    const xml::UriParts parts = xml::splitUri(base);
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
