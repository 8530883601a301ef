#include "xml/markup.h"

#include "support/text.h"
#include "xml/character_check.h"

#include <array>
#include <charconv>

namespace xsd::xml {
namespace {

struct HtmlEntity {
    std::string_view name;
    int code;
};

/// The ones that people most often expect XML to know.
constexpr std::array<HtmlEntity, 10> htmlEntities{{{"nbsp", 160},
                                                   {"copy", 169},
                                                   {"reg", 174},
                                                   {"deg", 176},
                                                   {"eacute", 233},
                                                   {"ndash", 8211},
                                                   {"mdash", 8212},
                                                   {"hellip", 8230},
                                                   {"euro", 8364},
                                                   {"trade", 8482}}};

Message undeclaredEntityMessage(std::string_view name) {
    for (const HtmlEntity& entity : htmlEntities) {
        if (entity.name == name) {
            return message("The entity %1 belongs to HTML and is not declared here: write &#%2;", quote(name),
                           entity.code);
        }
    }
    return message("The entity %1 is not declared. XML itself knows only amp, lt, gt, quot and apos", quote(name));
}

// WFC: Entity Declared
const Entity* findDeclaredEntity(Scanner& scanner, std::string_view name, std::string_view reference) {
    constexpr std::string_view code = "wf-entity-declared";
    const Dtd* dtd = scanner.dtd.get();
    const bool mustBeInternal = scanner.standalone && !scanner.inExternalMarkup();
    if (const Entity* entity = scanner.findGeneralEntity(name)) {
        if (mustBeInternal && entity->externalMarkup) {
            scanner
                .error(code, reference,
                       message("A standalone document must declare the entity %1 in its own text", quote(name)))
                .related(entity->place, message("It is declared here"));
        }
        return entity;
    }
    if (dtd == nullptr || mustBeInternal || (!dtd->externalId && !dtd->hasParameterReferences)) {
        scanner.error(code, reference, undeclaredEntityMessage(name));
    } else if (scanner.isValidating) {
        scanner.error("vc-entity-declared", reference, undeclaredEntityMessage(name));
    } else {
        // With declarations elsewhere, XML makes this a matter of validity.
        scanner.reporter().warning("vc-entity-declared", scanner.place(reference),
                                   dtd->complete ? undeclaredEntityMessage(name)
                                                 : message("The entity %1 is left out: it may be declared in the "
                                                           "part of the DTD that was not read",
                                                           quote(name)));
    }
    return nullptr;
}

bool enterGeneralEntity(Scanner& scanner, std::string_view name, std::string_view reference, ReferenceContext context) {
    const Entity* entity = findDeclaredEntity(scanner, name, reference);
    if (entity == nullptr) {
        return false;
    }
    // WFC: Parsed Entity
    if (!entity->notation.empty()) {
        scanner
            .error("wf-parsed-entity", reference,
                   message("The entity %1 is unparsed data (NDATA), and cannot be included as text", quote(name)))
            .related(entity->place, message("It is declared here"));
        return false;
    }
    // WFC: No External Entity References
    if (entity->externalId && context == ReferenceContext::AttributeValue) {
        scanner
            .error("wf-no-external-entity-references", reference,
                   message("An attribute value cannot refer to the external entity %1", quote(name)))
            .related(entity->place, message("It is declared here"));
        return false;
    }
    return scanner.enter(*entity, reference);
}

void checkTarget(Scanner& scanner, std::string_view target) {
    if (target == "xml") {
        scanner.error("wf-xml-declaration", target,
                      message("The XML declaration is allowed only at the very start of the file"));
    } else if (asciiLowercase(target) == "xml") {
        scanner.error(
            "wf-xml-declaration", target,
            message("The name %1 is reserved. The XML declaration is written in lower case: <?xml", quote(target)));
    } else {
        checkNoColon(scanner, target);
    }
}

} // namespace

std::string_view readComment(Scanner& scanner) {
    const std::string_view opening = scanner.rest().substr(0, 4);
    scanner.advance(opening.size());
    const std::optional<std::string_view> content = scanner.readUntil("-->");
    if (!content) {
        scanner.error(syntaxCode, opening, message("This comment is never closed: add '-->'"));
        scanner.skipToAnyOf("<");
        return {};
    }
    // One byte more, since the content must not end in a hyphen either.
    const std::string_view searched(content->data(), content->size() + 1);
    if (const std::size_t hyphens = searched.find("--"); hyphens != std::string_view::npos) {
        if (searched.substr(0, hyphens).ends_with("<!")) {
            scanner.error(syntaxCode, opening, message("This comment is not closed before the next one starts"))
                .related(scanner.place(searched.substr(hyphens - 2, 4)), message("Comments cannot be nested"));
        } else {
            scanner.error(syntaxCode, searched.substr(hyphens, 2), message("'--' is not allowed inside a comment"));
        }
    }
    return *content;
}

Instruction readInstruction(Scanner& scanner) {
    const char* begin = scanner.position();
    scanner.advance(2);
    const std::string_view target = scanner.readName();
    const std::string_view opening = scanner.since(begin);
    const bool separated = scanner.skipSpace() || scanner.lookingAt("?>");
    const std::optional<std::string_view> data = scanner.readUntil("?>");
    if (!data) {
        scanner.error(syntaxCode, opening, message("This processing instruction is never closed: add '?>'"));
        scanner.skipToAnyOf("<");
    } else if (target.empty()) {
        scanner.error(syntaxCode, opening, message("A name must follow '<?' directly"));
    } else if (!separated) {
        scanner.error(syntaxCode, target, message("A space is missing after %1", quote(target)));
    } else {
        checkTarget(scanner, target);
    }
    return {target, data.value_or(std::string_view())};
}

void readCharacterReference(Scanner& scanner, std::string& out) {
    const char* begin = scanner.position();
    scanner.advance(2);
    const int base = scanner.skip("x") ? 16 : 10;
    std::uint32_t code = 0;
    const auto [digitsEnd, status] = std::from_chars(scanner.position(), endOf(scanner.rest()), code, base);
    scanner.moveTo(digitsEnd);
    if (status == std::errc::invalid_argument || !scanner.skip(";")) {
        scanner.error(syntaxCode, scanner.since(begin),
                      message("A character reference is written like &#233; or &#xE9;"));
        return;
    }
    // WFC: Legal Character
    if (status == std::errc() && isChar(code, scanner.version)) {
        appendUtf8(out, code);
        return;
    }
    const std::string_view reference = scanner.since(begin);
    scanner.error("wf-legal-character", reference,
                  isChar(code, XmlVersion::Xml11)
                      ? message("XML 1.0 does not allow the control character %1, even as a reference; XML 1.1 does",
                                codePointName(code))
                      : message("%1 does not stand for a character that XML allows", quote(reference)));
}

std::string_view readReferenceName(Scanner& scanner) {
    const char* begin = scanner.position();
    scanner.advance();
    const std::string_view name = scanner.readName();
    if (!name.empty() && scanner.skip(";")) {
        return name;
    }
    const std::string_view written = scanner.since(begin);
    if (*begin == '%') {
        scanner.error(syntaxCode, written,
                      message("'%' starts a reference such as %name; here. For a percent sign, write &#37;"));
    } else if (name.empty()) {
        scanner.error(syntaxCode, written, message("A literal '&' must be written &amp;"));
    } else {
        scanner.error(syntaxCode, written,
                      message("A literal '&' must be written &amp;. If %1 is meant as a reference, it lacks its ';'",
                              quote(written)));
    }
    scanner.moveTo(begin + 1);
    return {};
}

bool expandReference(Scanner& scanner, std::string& out, ReferenceContext context) {
#pragma GCC unroll 5
    for (const PredefinedEntity& entity : predefinedEntities) {
        if (scanner.lookingAt(entity.reference)) {
            scanner.advance(entity.reference.size());
            out += entity.character;
            return false;
        }
    }
    if (scanner.peek(1) == '#') {
        readCharacterReference(scanner, out);
        return false;
    }
    const char* begin = scanner.position();
    const std::string_view name = readReferenceName(scanner);
    if (name.empty()) {
        out += '&';
        return false;
    }
    return enterGeneralEntity(scanner, name, scanner.since(begin), context);
}

void readAttributeValue(Scanner& scanner, const char* end, std::string& out) {
    const std::size_t level = scanner.level();
    bool lessThanReported = false;
    while (scanner.level() > level || scanner.position() < end) {
        const char c = scanner.peek();
        if (scanner.atEnd()) {
            scanner.leave();
        } else if (c == '&') {
            expandReference(scanner, out, ReferenceContext::AttributeValue);
        } else if (const std::size_t length = scanner.lineEndLength(scanner.position()); length > 0) {
            out += ' ';
            scanner.advance(length);
        } else {
            // WFC: No < in Attribute Values
            if (c == '<' && !lessThanReported) {
                scanner.error("wf-no-lt-in-attribute-values", scanner.nextCharacter(),
                              message("In an attribute value, '<' must be written &lt;"));
                lessThanReported = true;
            }
            out += isXmlSpace(c) ? ' ' : c;
            scanner.advance();
        }
    }
}

std::string collapseSpaces(std::string_view value) {
    std::string result;
    for (const char c : value) {
        if (c != ' ' || (!result.empty() && result.back() != ' ')) {
            result += c;
        }
    }
    if (result.ends_with(' ')) {
        result.pop_back();
    }
    return result;
}

void checkNoColon(Scanner& scanner, std::string_view name) {
    if (name.find(':') != std::string_view::npos) {
        scanner.error("ns-no-colon", name,
                      message("%1 cannot hold a colon: only names of elements and attributes can", quote(name)));
    }
}

void reportNotQName(Scanner& scanner, Place place, std::string_view name) {
    scanner.reporter().error(
        "ns-qualified-name", place,
        message("%1 is not a valid name: there can be one colon, between a prefix and a local name", quote(name)));
}

} // namespace xsd::xml
