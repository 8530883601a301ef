#include "xml/character_check.h"

#include "support/source_storage.h"
#include "xml/encoding.h"
#include "xml/kernels.h"

#include <algorithm>
#include <utility>

namespace xsd::xml {
namespace {

std::string hexadecimal(unsigned value, std::size_t leastDigits) {
    std::string digits;
    for (; value != 0 || digits.size() < leastDigits; value /= 16) {
        digits.insert(digits.begin(), "0123456789ABCDEF"[value % 16]);
    }
    return digits;
}

/// The first characters of a word in another encoding may happen to be valid UTF-8.
std::size_t startOfRun(std::string_view text, std::size_t offset) {
    while (offset > 0 && static_cast<unsigned char>(text[offset - 1]) >= 0x80) {
        --offset;
    }
    return offset;
}

} // namespace

CharacterCheck::CharacterCheck(const Source& source, Reporter& reporter)
    : source_(source), reporter_(reporter), checked_(source.text().data()) {
    if (const auto& fault = source.storage().decoding.fault) {
        reporter_.error("wf-encoding", {&source, fault->span}, fault->message);
        encodingReported_ = true;
    }
}

bool CharacterCheck::advance(const char* position, std::size_t lookahead, XmlVersion version) {
    const char* end = source_.text().data() + source_.text().size();
    const char* goal = position + std::min(lookahead, static_cast<std::size_t>(end - position));
    bool valid = true;
    checked_ = kernel::skipValidCharacters(checked_, goal, version);
    while (checked_ < position && !reporter_.stopped()) {
        valid = false;
        checked_ = kernel::skipValidCharacters(reportFault(checked_, version), goal, version);
    }
    return valid;
}

const char* CharacterCheck::reportFault(const char* at, XmlVersion version) {
    const std::string_view text = source_.text();
    // The rest of a file that has shrunk is zeros, and its reader will report the change instead.
    if (source_.storage().isCutShort()) {
        return text.data() + text.size();
    }
    const auto begin = static_cast<std::size_t>(at - text.data());
    std::size_t end = begin;
    const char32_t character = nextCharacter(text, end);
    std::string shortestForm;
    appendUtf8(shortestForm, character);
    const bool isSurrogate = character >= 0xD800 && character <= 0xDFFF;
    if (isSurrogate || text.substr(begin, end - begin) != shortestForm) {
        const bool standsForByte = isSurrogate && source_.storage().decoding.encoding != "UTF-8";
        reportUndecodable({begin, end}, standsForByte ? character & 0xFFU : static_cast<unsigned char>(*at));
        return text.data() + end;
    }
    while (end < text.size() && text[end] >= '\0' && !isChar(static_cast<unsigned char>(text[end]))) {
        ++end;
    }
    reportForbidden({begin, end}, character, version);
    return text.data() + end;
}

void CharacterCheck::reportUndecodable(Span span, unsigned byte) {
    if (encodingReported_) {
        return;
    }
    encodingReported_ = true;
    const std::string& encoding = source_.storage().decoding.encoding;
    const std::string byteName = "0x" + hexadecimal(byte, 2);
    const std::optional<Span> declared = findDeclaredEncoding(source_.text());
    Message problem = message("The byte %1 is not valid here in the file's encoding, %2", byteName, encoding);
    const std::string_view guess =
        encoding == "UTF-8" ? guessEncoding(source_.text().substr(startOfRun(source_.text(), span.begin))) : "";
    if (!guess.empty()) {
        problem = declared ? message("The file declares UTF-8 but looks like %2 (byte %1). Save it as "
                                     "UTF-8, or declare encoding=\"%2\"",
                                     byteName, guess)
                           : message("A file that declares no encoding must be UTF-8, but this one looks like "
                                     "%2 (byte %1). Save it as UTF-8, or declare encoding=\"%2\"",
                                     byteName, guess);
    } else if (encoding == "UTF-8") {
        problem = message("%1. If the file is saved in another encoding, name that in the XML declaration", problem);
    }
    Report report = reporter_.error("wf-encoding", {&source_, span}, problem);
    if (declared) {
        report.related({&source_, *declared}, message("The encoding is declared here"));
    }
}

void CharacterCheck::reportForbidden(Span span, char32_t character, XmlVersion version) {
    const std::string name = codePointName(character);
    const bool allowedAsReference = isChar(character, version);
    reporter_.error("wf-legal-character", {&source_, span},
                    allowedAsReference ? message("XML 1.1 allows the control character %1 only as a reference: "
                                                 "write &#x%2;",
                                                 name, hexadecimal(character, 1))
                                       : message("The character %1 is not allowed in XML", name));
}

bool looksBinary(std::string_view text) {
    const std::string_view head = trimmed(text.substr(0, 1024));
    const auto controls = static_cast<std::size_t>(
        std::ranges::count_if(head, [](char c) { return !isChar(static_cast<unsigned char>(c)); }));
    if (head.starts_with('<')) {
        return controls > 16 && controls > head.size() / 16;
    }
    return controls > 2 || head.find('\0') != std::string_view::npos;
}

std::string codePointName(char32_t character) {
    return "U+" + hexadecimal(character, 4);
}

} // namespace xsd::xml
