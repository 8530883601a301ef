#pragma once

#include "support/reporter.h"
#include "xml/characters.h"

#include <string>
#include <string_view>

namespace xsd::xml {

/// Checks that a source holds only characters that XML allows. It runs a little ahead of the parser, in a pass of its
/// own, so that no other loop has to decode UTF-8.
class CharacterCheck {
public:
    /// Reports what went wrong in decoding the source, if anything did.
    CharacterCheck(const Source& source, Reporter& reporter);

    /// Everything before this has been checked.
    const char* checked() const { return checked_; }
    /// Checks everything before `position`, and returns false if there was a fault there.
    /// Then goes on for up to `lookahead` bytes, as far as there is none.
    bool advance(const char* position, std::size_t lookahead, XmlVersion version);

private:
    const char* reportFault(const char* at, XmlVersion version);
    void reportUndecodable(Span span, unsigned byte);
    void reportForbidden(Span span, char32_t character, XmlVersion version);

    const Source& source_;
    Reporter& reporter_;
    const char* checked_;
    /// A wrong encoding is one fault, however many bytes show it.
    bool encodingReported_ = false;
};

/// Whether the text is plainly not meant as XML, like an image or an archive.
bool looksBinary(std::string_view text);

/// "U+00A0".
std::string codePointName(char32_t character);

} // namespace xsd::xml
