#include "xml/dtd_scanner.h"

#include "xml/markup.h"

namespace xsd::xml {

bool DtdScanner::skipSeparator() {
    for (bool skipped = false;; skipped = true) {
        if (scanner_.atEnd() && scanner_.level() > enclosingLevel_) {
            scanner_.leave();
        } else if (scanner_.peek() == '%' && scanner_.atNameStart(1)) {
            enterParameterEntityInDeclaration();
        } else if (!scanner_.skipSpace()) {
            return skipped;
        }
    }
}

void DtdScanner::requireSeparator() {
    if (!skipSeparator()) {
        expected(message("a space"));
    }
}

void DtdScanner::require(std::string_view text) {
    if (!scanner_.skip(text)) {
        expected(quote(text));
    }
}

std::string_view DtdScanner::requireName() {
    const std::string_view name = scanner_.readName();
    if (name.empty()) {
        expected(message("a name"));
    }
    return name;
}

std::string_view DtdScanner::requireQName() {
    const std::string_view name = requireName();
    if (!isQName(name)) {
        reportNotQName(scanner_, scanner_.place(name), name);
    }
    return name;
}

std::string_view DtdScanner::requireLiteral() {
    if (!scanner_.atQuote()) {
        expected(message("text in quotes"));
    }
    const std::string_view opening = scanner_.nextCharacter();
    scanner_.advance();
    const std::optional<std::string_view> text = scanner_.readUntil(opening);
    if (!text) {
        scanner_.error(syntaxCode, opening, message("This quote is never closed"));
        throw Abandoned();
    }
    return *text;
}

bool DtdScanner::skipKeyword(std::string_view keyword) {
    const char* begin = scanner_.position();
    if (scanner_.skip(keyword) && scanner_.readNmtoken().empty()) {
        return true;
    }
    scanner_.moveTo(begin);
    return false;
}

void DtdScanner::expected(const Message& what) {
    if (const std::string_view word = scanner_.readNmtoken(); !word.empty()) {
        scanner_.error(syntaxCode, word, message("Expected %1 in this declaration, but found %2", what, quote(word)));
    } else {
        scanner_.error(syntaxCode, scanner_.nextCharacter(),
                       message("Expected %1 in this declaration, but found %2", what, scanner_.describeNext()));
    }
    throw Abandoned();
}

bool DtdScanner::enterParameterEntity() {
    const char* begin = scanner_.position();
    const std::string_view name = readReferenceName(scanner_);
    if (name.empty()) {
        throw Abandoned();
    }
    const std::string_view reference = scanner_.since(begin);
    Dtd& dtd = *scanner_.dtd;
    dtd.hasParameterReferences = true;
    if (const auto found = dtd.parameterEntities.find(name); found != dtd.parameterEntities.end()) {
        if (scanner_.enter(found->second, reference)) {
            return true;
        }
    } else if (scanner_.standalone && !scanner_.inExternalMarkup()) {
        scanner_.error("wf-entity-declared", reference,
                       message("The parameter entity %1 is not declared", quote(name)));
    } else if (dtd.complete) {
        scanner_.reporter().warning("vc-entity-declared", scanner_.place(reference),
                                    message("The parameter entity %1 is not declared", quote(name)));
    }
    missedParameterEntity_ = true;
    return false;
}

void DtdScanner::enterParameterEntityInDeclaration() {
    // WFC: PEs in Internal Subset
    if (!scanner_.inExternalEntity()) {
        const char* begin = scanner_.position();
        if (!readReferenceName(scanner_).empty()) {
            scanner_.error("wf-pes-in-internal-subset", scanner_.since(begin),
                           message("Only an external DTD can use a parameter entity inside a declaration"));
        }
        throw Abandoned();
    }
    // What is left of the declaration would make no sense without the entity's text.
    if (!enterParameterEntity()) {
        throw Abandoned();
    }
}

} // namespace xsd::xml
