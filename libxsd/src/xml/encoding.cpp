#include "xml/encoding.h"

#include "platform/encoding_converter.h"
#include "support/message.h"
#include "support/text.h"
#include "xml/character_check.h"

#include <algorithm>
#include <array>
#include <map>
#include <memory>

namespace xsd::xml {
namespace {

using namespace std::string_view_literals;

using platform::firstByteEscape;

/// What the first bytes of a file show (XML, appendix F).
struct Signature {
    std::string_view bytes;
    std::string_view encoding;
    bool isByteOrderMark;
};

constexpr std::string_view ebcdic = "IBM037";

constexpr std::array<Signature, 10> signatures{{
    {utf8ByteOrderMark, "UTF-8", true},
    {"\0\0\xFE\xFF"sv, "UTF-32BE", true},
    {"\xFF\xFE\0\0"sv, "UTF-32LE", true},
    {"\xFE\xFF", "UTF-16BE", true},
    {"\xFF\xFE", "UTF-16LE", true},
    {"\0\0\0<"sv, "UTF-32BE", false},
    {"<\0\0\0"sv, "UTF-32LE", false},
    {"\0<"sv, "UTF-16BE", false},
    {"<\0"sv, "UTF-16LE", false},
    {"\x4C\x6F\xA7\x94", ebcdic, false},
}};

const Signature* findSignature(std::string_view bytes) {
    for (const Signature& signature : signatures) {
        if (bytes.starts_with(signature.bytes)) {
            return &signature;
        }
    }
    return nullptr;
}

/// In lower case, and with IANA's aliases of the Unicode encodings, such as csUTF16LE, spelt as usual.
std::string plainName(std::string_view encoding) {
    const std::string name = asciiLowercase(encoding);
    if (name.starts_with("csutf")) {
        return "utf-" + name.substr(5);
    }
    if (name == "csunicode") {
        return "ucs-2";
    }
    return name == "csucs4" ? "ucs-4" : name;
}

/// The bytes in a code unit of a Unicode encoding, or 0 for a legacy one.
std::size_t codeUnitSize(std::string_view encoding) {
    const std::string name = plainName(encoding);
    if (name == "utf-8" || name == "utf8") {
        return 1;
    }
    if (name.starts_with("utf-16") || name.ends_with("ucs-2") || name == "utf16" || name == "unicode") {
        return 2;
    }
    return name.starts_with("utf-32") || name.ends_with("ucs-4") ? 4 : 0;
}

bool namesByteOrder(std::string_view name) {
    return name.ends_with("16le") || name.ends_with("16be") || name.ends_with("32le") || name.ends_with("32be");
}

/// Null for an unknown encoding.
std::unique_ptr<platform::EncodingConverter> converterFor(std::string_view encoding) {
    std::string name = plainName(encoding);
    // Without a byte order in the name, the converter would add a mark of its own.
    if (codeUnitSize(name) > 1 && !namesByteOrder(name)) {
        name = codeUnitSize(name) == 2 ? "utf-16le" : "utf-32le";
    }
    return platform::EncodingConverter::open(name);
}

std::optional<std::string> toUtf8(std::string_view bytes, std::string_view encoding) {
    const auto converter = converterFor(encoding);
    if (!converter) {
        return std::nullopt;
    }
    std::string text;
    text.reserve(bytes.size() + SourceStorage::padding);
    converter->decode(bytes, text);
    return text;
}

bool contradicts(std::string_view declared, std::string_view actual) {
    const std::string name = plainName(declared);
    return namesByteOrder(name) ? name != asciiLowercase(actual) : codeUnitSize(declared) != codeUnitSize(actual);
}

void checkDeclaration(DecodedText& decoded) {
    const std::optional<Span> span = findDeclaredEncoding(decoded.text);
    if (!span) {
        return;
    }
    const std::string declared = decoded.text.substr(span->begin, span->size());
    const std::string& actual = decoded.decoding.encoding;
    if (contradicts(declared, actual)) {
        decoded.decoding.fault = {
            *span, message("The file declares the encoding %1 but is saved as %2", quote(declared), actual)};
    }
}

/// Decodes `bytes` by the declaration in `draft`, a reading of them that is good enough to show it.
std::optional<DecodedText> decodeAsDeclared(std::string_view bytes, std::string_view draft, Decoding& fallback) {
    const std::optional<Span> span = findDeclaredEncoding(draft);
    const std::string declared(span ? draft.substr(span->begin, span->size()) : "");
    if (!span || codeUnitSize(declared) == 1) {
        return std::nullopt;
    }
    std::optional<std::string> text = codeUnitSize(declared) == 0 ? toUtf8(bytes, declared) : std::string();
    if (!text) {
        fallback.fault = {*span, message("The encoding %1 is not known. Save the file as UTF-8", quote(declared))};
    } else if (!trimmed(*text).starts_with("<?xml")) {
        fallback.fault = {
            *span, message("The file declares the encoding %1 but is saved as %2", quote(declared), fallback.encoding)};
    } else {
        return DecodedText{std::move(*text), {declared}};
    }
    return std::nullopt;
}

/// Western text has its accented letters one or two at a time among ASCII ones.
bool looksLikeWindows1252(std::string_view text) {
    constexpr std::string_view unassigned = "\x81\x8D\x8F\x90\x9D";
    constexpr int longestRun = 3;
    int run = 0;
    for (const char c : text.substr(0, 1024)) {
        run = static_cast<unsigned char>(c) >= 0x80 ? run + 1 : 0;
        if (run > longestRun || unassigned.find(c) != std::string_view::npos) {
            return false;
        }
    }
    return true;
}

bool holdsAnyOf(std::string_view text, char32_t first, char32_t last) {
    for (std::size_t offset = 0; offset < text.size();) {
        if (const char32_t character = nextCharacter(text, offset); character >= first && character <= last) {
            return true;
        }
    }
    return false;
}

/// Removes the first line and returns it with its line ending. CR and LF each end a line, also in CRLF.
std::string_view takeLine(std::string_view& bytes) {
    const std::size_t end = bytes.find_first_of("\r\n");
    const std::string_view line = bytes.substr(0, end == std::string_view::npos ? end : end + 1);
    bytes.remove_prefix(line.size());
    return line;
}

EncodedText cannotHold(std::string_view text, std::size_t offset, const std::string& encoding) {
    while (offset > 0 && offset < text.size() && isContinuationByte(text[offset])) {
        --offset;
    }
    std::size_t end = offset;
    const char32_t character = offset < text.size() ? nextCharacter(text, end) : 0;
    return {.failure =
                EncodedText::Failure{{offset, end},
                                     message("The encoding %1 cannot hold the character %2 (%3)", encoding,
                                             quote(text.substr(offset, end - offset)), codePointName(character))}};
}

} // namespace

std::optional<Span> findDeclaredEncoding(std::string_view text) {
    constexpr std::string_view keyword = "encoding";
    std::string_view rest = trimmed(text.substr(0, 1024));
    if (!rest.starts_with("<?xml") || rest.size() < 6 || !isXmlSpace(rest[5])) {
        return std::nullopt;
    }
    rest = rest.substr(0, rest.find('>'));
    const std::size_t found = rest.find(keyword);
    rest = trimmed(rest.substr(found == std::string_view::npos ? rest.size() : found + keyword.size()));
    if (!rest.starts_with('=')) {
        return std::nullopt;
    }
    rest = trimmed(rest.substr(1));
    const std::size_t closing = rest.find_first_of("\"' ", 1);
    if (closing == std::string_view::npos || closing == 1 || rest[closing] != rest.front()) {
        return std::nullopt;
    }
    const auto opening = static_cast<std::size_t>(rest.data() - text.data());
    return Span{opening + 1, opening + closing};
}

bool startsAsUtf8(std::string_view bytes) {
    if (bytes.starts_with(utf8ByteOrderMark)) {
        bytes.remove_prefix(utf8ByteOrderMark.size());
    }
    const std::optional<Span> declared = findDeclaredEncoding(bytes);
    return findSignature(bytes) == nullptr &&
           (!declared || codeUnitSize(bytes.substr(declared->begin, declared->size())) == 1);
}

DecodedText decode(std::string bytes) {
    const Signature* signature = findSignature(bytes);
    if (signature == nullptr) {
        Decoding asUtf8;
        std::optional<DecodedText> declared = decodeAsDeclared(bytes, bytes, asUtf8);
        return declared ? std::move(*declared) : DecodedText{std::move(bytes), std::move(asUtf8)};
    }
    if (signature->isByteOrderMark) {
        bytes.erase(0, signature->bytes.size());
    }
    DecodedText decoded{.decoding = {std::string(signature->encoding), signature->isByteOrderMark}};
    if (signature->encoding == "UTF-8") {
        decoded.text = std::move(bytes);
    } else {
        decoded.text = toUtf8(bytes, signature->encoding).value_or(bytes);
        if (signature->encoding == ebcdic) {
            return decodeAsDeclared(bytes, decoded.text, decoded.decoding).value_or(decoded);
        }
    }
    checkDeclaration(decoded);
    return decoded;
}

EncodedText encode(std::string_view text, const std::string& encoding, bool byteOrderMark) {
    const std::string_view mark = byteOrderMark && codeUnitSize(encoding) > 0 ? utf8ByteOrderMark : "";
    if (codeUnitSize(encoding) == 1) {
        return {std::string(mark).append(text)};
    }
    const auto converter = converterFor(encoding);
    if (!converter) {
        return {.failure = EncodedText::Failure{{}, message("The encoding %1 is not known", quote(encoding))}};
    }
    std::string bytes;
    if (!mark.empty()) {
        converter->encode(mark, bytes);
    }
    const std::size_t markSize = bytes.size();
    if (const std::size_t written = converter->encode(text, bytes); written < text.size()) {
        return cannotHold(text, written, encoding);
    }
    // Some converters write a look-alike without saying so. Reading the result back shows it.
    const std::string readBack = toUtf8(std::string_view(bytes).substr(markSize), encoding).value_or("");
    if (readBack != text && !holdsAnyOf(text, firstByteEscape, firstByteEscape + 0xFF)) {
        const auto difference = std::ranges::mismatch(text, readBack).in1 - text.begin();
        return cannotHold(text, static_cast<std::size_t>(difference), encoding);
    }
    return {std::move(bytes)};
}

std::string_view guessEncoding(std::string_view bytes) {
    if (looksLikeWindows1252(bytes)) {
        return "windows-1252";
    }
    // A character is never cut in two at a '<'.
    const std::string_view sample = bytes.substr(0, std::min<std::size_t>(bytes.find('<', 256), 4096));
    const auto readsAs = [sample](std::string_view encoding, char32_t firstTypical, char32_t lastTypical) {
        const std::string text = toUtf8(sample, encoding).value_or("");
        return holdsAnyOf(text, firstTypical, lastTypical) &&
               !holdsAnyOf(text, firstByteEscape, firstByteEscape + 0xFF);
    };
    // Japanese shows by its kana.
    if (readsAs("Shift_JIS", 0x3041, 0x30FF)) {
        return "Shift_JIS";
    }
    // Nearly any bytes are GB18030. Common Chinese keeps above 0xA0, and unlike Cyrillic or Greek also goes below 0xC0.
    const auto isHigh = [](char c) { return static_cast<unsigned char>(c) >= 0x80; };
    const bool isCommonChinese =
        std::ranges::all_of(sample, [&](char c) { return !isHigh(c) || (static_cast<unsigned char>(c) > 0xA0); }) &&
        std::ranges::any_of(sample, [&](char c) { return isHigh(c) && static_cast<unsigned char>(c) < 0xC0; });
    return isCommonChinese && readsAs("GB18030", 0x4E00, 0x9FFF) ? "GB18030" : "";
}

bool isLegacyEncoding(std::string_view encoding) {
    return codeUnitSize(encoding) == 0;
}

std::string keepSpellings(std::string_view bytes, std::string_view original, const std::string& encoding) {
    const auto rewritten = [&](std::string_view from) {
        return encode(toUtf8(from, encoding).value_or(""), encoding, false).bytes;
    };
    const std::string plain = rewritten(original);
    if (plain == original || plain == bytes) {
        return std::string(plain == bytes ? original : bytes);
    }
    // Lines with the same text may differ in their bytes, and keep their order.
    std::multimap<std::string_view, std::string_view> spellings;
    for (std::string_view rest = plain; !rest.empty();) {
        spellings.emplace(takeLine(rest), takeLine(original));
    }
    std::string kept;
    for (std::string_view rest = bytes; !rest.empty();) {
        const std::string_view line = takeLine(rest);
        const auto known = spellings.lower_bound(line);
        kept += known != spellings.end() && known->first == line ? spellings.extract(known).mapped() : line;
    }
    // In an encoding with shift states, a line may not mean the same in another place.
    return rewritten(kept) == bytes ? kept : std::string(bytes);
}

} // namespace xsd::xml

namespace xsd {

std::shared_ptr<const Source> Source::fromBytes(std::string path, std::string bytes) {
    xml::DecodedText decoded = xml::decode(std::move(bytes));
    auto storage = std::make_unique<MemoryStorage>(std::move(decoded.text));
    storage->decoding = std::move(decoded.decoding);
    return std::make_shared<Source>(std::move(path), std::move(storage));
}

} // namespace xsd
