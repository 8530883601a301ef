#include "xml/xml_declaration.h"

#include "support/text.h"
#include "xml/scanner.h"

#include <algorithm>

namespace xsd::xml {
namespace {

bool isVersionNumber(std::string_view text) {
    return text.size() > 2 && text.starts_with("1.") && std::ranges::all_of(text.substr(2), isDigit);
}

bool isEncodingName(std::string_view text) {
    const auto isAllowed = [](char c) { return isAsciiLetter(c) || isDigit(c) || c == '.' || c == '_' || c == '-'; };
    return !text.empty() && isAsciiLetter(text.front()) && std::ranges::all_of(text, isAllowed);
}

class DeclarationReader {
public:
    explicit DeclarationReader(Scanner& scanner) : scanner_(scanner), isDocument_(scanner.level() == 0) {}

    void read() {
        const std::string_view opening = scanner_.rest().substr(0, 5);
        scanner_.advance(opening.size());
        const auto version = readPseudoAttribute("version");
        if (version) {
            checkVersion(*version);
        } else if (isDocument_) {
            fail(opening, message("The XML declaration must start with the version: <?xml version=\"1.0\""));
        }
        const auto encoding = readPseudoAttribute("encoding");
        if (encoding && !isEncodingName(*encoding)) {
            fail(*encoding, message("%1 is not the name of an encoding", quote(*encoding)));
        } else if (!encoding && !isDocument_) {
            fail(opening, message("The declaration at the start of an external entity must name its encoding"));
        }
        if (isDocument_) {
            readStandalone();
        }
        readEnd();
        if (isDocument_ && version == "1.1") {
            scanner_.version = XmlVersion::Xml11;
        }
    }

private:
    /// The line ends that XML 1.1 adds do not count here, since the encoding is not known yet.
    bool skipSpace() {
        const char* begin = scanner_.position();
        while (isXmlSpace(scanner_.peek())) {
            scanner_.advance();
        }
        return scanner_.position() != begin;
    }

    std::optional<std::string_view> readPseudoAttribute(std::string_view name) {
        const char* begin = scanner_.position();
        const bool spaced = skipSpace();
        const std::string_view written = scanner_.readName();
        if (written != name) {
            scanner_.moveTo(begin);
            return std::nullopt;
        }
        if (!spaced) {
            fail(written, message("A space is missing before %1", quote(name)));
        }
        skipSpace();
        const bool hasEquals = scanner_.skip("=");
        skipSpace();
        if (hasEquals && scanner_.atQuote()) {
            const char delimiter = scanner_.peek();
            scanner_.advance();
            const char* valueBegin = scanner_.position();
            scanner_.skipToAnyOf("\"'?<>");
            const std::string_view value = scanner_.since(valueBegin);
            if (scanner_.skip({&delimiter, 1})) {
                return value;
            }
        }
        fail(written, message("%1 needs '=' and a value between matching quotes", quote(name)));
        return std::nullopt;
    }

    void readStandalone() {
        const auto standalone = readPseudoAttribute("standalone");
        if (!standalone) {
            return;
        }
        scanner_.standalone = *standalone == "yes";
        if (*standalone != "yes" && *standalone != "no") {
            fail(*standalone, message("'standalone' must be 'yes' or 'no', not %1", quote(*standalone)));
        }
    }

    void checkVersion(std::string_view version) {
        if (!isVersionNumber(version)) {
            fail(version, message("%1 is not a version of XML: write '1.0' or '1.1'", quote(version)));
        } else if (!isDocument_ && version == "1.1" && scanner_.version == XmlVersion::Xml10) {
            fail(version, message("An XML 1.0 document cannot use an XML 1.1 entity"));
        }
    }

    void readEnd() {
        skipSpace();
        if (scanner_.skip("?>")) {
            return;
        }
        if (const std::string_view name = scanner_.readName(); name.empty()) {
            fail(scanner_.nextCharacter(),
                 message("Expected '?>' to close the XML declaration, but found %1", scanner_.describeNext()));
        } else if (isDocument_) {
            fail(name, message("%1 is out of place: the XML declaration holds 'version', 'encoding' and "
                               "'standalone', in that order",
                               quote(name)));
        } else {
            fail(name, message("%1 is out of place: the declaration of an external entity holds 'version' and "
                               "'encoding', in that order",
                               quote(name)));
        }
        scanner_.skipToAnyOf("<>");
        scanner_.skip(">");
    }

    void fail(std::string_view part, Message problem) {
        if (!failed_) {
            scanner_.error("wf-xml-declaration", part, std::move(problem));
        }
        failed_ = true;
    }

    Scanner& scanner_;
    bool isDocument_;
    bool failed_ = false;
};

} // namespace

bool atXmlDeclaration(const Scanner& scanner) {
    return scanner.lookingAt("<?xml") && (isXmlSpace(scanner.peek(5)) || scanner.peek(5) == '?');
}

void readXmlDeclaration(Scanner& scanner) {
    if (atXmlDeclaration(scanner)) {
        DeclarationReader(scanner).read();
    }
}

} // namespace xsd::xml
