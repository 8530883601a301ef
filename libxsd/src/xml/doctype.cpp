#include "xml/doctype.h"

#include "support/text.h"
#include "xml/dtd_declarations.h"
#include "xml/markup.h"

namespace xsd::xml {
namespace {

class DoctypeParser {
public:
    explicit DoctypeParser(Scanner& scanner) : scanner_(scanner), tokens_(scanner), declarations_(scanner, tokens_) {}

    void read() {
        const std::string_view opening = scanner_.rest().substr(0, std::string_view("<!DOCTYPE").size());
        scanner_.dtd = std::make_shared<Dtd>();
        scanner_.dtd->place = scanner_.place(opening);
        if (opening != "<!DOCTYPE") {
            scanner_.error(syntaxCode, opening, message("In XML, '<!DOCTYPE' is written in capitals"));
        }
        scanner_.advance(opening.size());
        const std::size_t errors = scanner_.reporter().errorCount();
        readHeader();
        bool subsetClosed = true;
        if (scanner_.skip("[")) {
            readSubset();
            subsetClosed = scanner_.skip("]");
            scanner_.skipSpace();
        }
        if (!subsetClosed || !scanner_.skip(">")) {
            if (scanner_.reporter().errorCount() == errors) {
                scanner_.error(syntaxCode, opening,
                               subsetClosed ? message("This document type declaration is not closed: add '>'")
                                            : message("This document type declaration is not closed: add ']>'"));
            }
            scanner_.skipToAnyOf("<");
        }
        if (scanner_.dtd->externalId) {
            readExternalSubset();
        }
    }

    void readFile(const std::shared_ptr<const Source>& source) {
        scanner_.dtd = std::make_shared<Dtd>();
        scanner_.dtd->place = {source.get(), {}};
        scanner_.dtd->externalId = {{}, source->path()};
        scanner_.supply(scanner_.dtd->parameterEntities[""], *source);
        externalIdText_ = scanner_.rest();
        readExternalSubset();
    }

private:
    /// The external subset or an entity between declarations, which must hold whole declarations and sections.
    struct Enclosure {
        std::size_t level = 0;
        std::vector<Place> openSections;
    };

    void readHeader() {
        Dtd& dtd = *scanner_.dtd;
        try {
            tokens_.requireSeparator();
            dtd.rootName = tokens_.requireQName();
            scanner_.skipSpace();
            const char* begin = scanner_.position();
            dtd.externalId = declarations_.readExternalId(DeclarationParser::SystemId::Required);
            externalIdText_ = scanner_.since(begin);
            scanner_.skipSpace();
            if (scanner_.peek() != '[' && scanner_.peek() != '>') {
                tokens_.expected(dtd.externalId ? message("'[' or '>'") : message("SYSTEM, PUBLIC, '[' or '>'"));
            }
        } catch (const DtdScanner::Abandoned&) {
            scanner_.skipToAnyOf("[<>");
        }
    }

    void readExternalSubset() {
        // It behaves as a parameter entity does, and no reference can have this name.
        Entity& subset = scanner_.dtd->parameterEntities[""];
        subset = {{.place = scanner_.dtd->place}, true, nullptr, scanner_.dtd->externalId};
        if (scanner_.enter(subset, externalIdText_)) {
            readSubset();
            scanner_.leave();
        }
    }

    /// Stops at the end of the external subset, or at what ends the internal one.
    void readSubset() {
        const std::size_t level = scanner_.level();
        enclosures_ = {Enclosure{level}};
        while (!scanner_.reporter().stopped()) {
            scanner_.skipSpace();
            if (scanner_.atEnd()) {
                closeEnclosure();
                if (scanner_.level() == level) {
                    break;
                }
                scanner_.leave();
            } else if (scanner_.level() == 0 && atEndOfInternalSubset()) {
                break;
            } else {
                readItemOrSkipIt();
            }
        }
        while (scanner_.level() > level) {
            scanner_.leave();
        }
    }

    bool atEndOfInternalSubset() const { return scanner_.peek() == ']' || atRootElement(); }

    // WFC: PE Between Declarations
    void closeEnclosure() {
        if (enclosures_.back().level != scanner_.level()) {
            return;
        }
        if (!enclosures_.back().openSections.empty()) {
            reportUnclosedSection(enclosures_.back().openSections.back());
        }
        enclosures_.pop_back();
    }

    void reportUnclosedSection(Place opening) {
        scanner_.reporter().error(syntaxCode, opening, message("This conditional section is never closed: add ']]>'"));
    }

    void readItemOrSkipIt() {
        try {
            tokens_.beginDeclaration(enclosures_.back().level);
            readItem();
        } catch (const DtdScanner::Abandoned&) {
            while (scanner_.level() > enclosures_.back().level) {
                scanner_.leave();
            }
            skipToNextDeclaration();
        }
    }

    void skipToNextDeclaration() {
        for (scanner_.skipToAnyOf("<]"); !scanner_.atEnd(); scanner_.skipToAnyOf("<]")) {
            const bool atDeclaration = scanner_.lookingAt("<!") || scanner_.lookingAt("<?");
            const bool atSectionEnd = scanner_.lookingAt("]]>") && !enclosures_.back().openSections.empty();
            if (atDeclaration || atSectionEnd) {
                return;
            }
            if (scanner_.level() == 0 && (atRootElement() || atEndOfDoctype())) {
                return;
            }
            scanner_.advance();
        }
    }

    bool atRootElement() const {
        return scanner_.peek() == '<' && scanner_.atNameStart(1) &&
               scanner_.rest().substr(1).starts_with(scanner_.dtd->rootName);
    }

    bool atEndOfDoctype() const {
        return scanner_.peek() == ']' && trimmed(scanner_.rest().substr(1, 80)).starts_with('>');
    }

    void readItem() {
        if (scanner_.peek() == '%') {
            if (tokens_.enterParameterEntity()) {
                enclosures_.push_back({scanner_.level()});
            }
        } else if (scanner_.lookingAt("<!--")) {
            noteComment(readComment(scanner_));
        } else if (scanner_.lookingAt("<?")) {
            readInstruction(scanner_);
        } else if (scanner_.lookingAt("<![")) {
            readConditionalSection();
        } else if (!enclosures_.back().openSections.empty() && scanner_.skip("]]>")) {
            enclosures_.back().openSections.pop_back();
        } else if (scanner_.skip("<!")) {
            readMarkupDeclaration();
        } else {
            scanner_.error(syntaxCode, scanner_.nextCharacter(),
                           message("Expected a declaration such as <!ELEMENT, but found %1", scanner_.describeNext()));
            scanner_.advance();
            throw DtdScanner::Abandoned();
        }
    }

    void noteComment(std::string_view text) {
        Dtd& dtd = *scanner_.dtd;
        if (!hasDeclarations_ && !declarations_.comment.empty()) {
            dtd.comment += declarations_.comment + "\n\n";
        }
        declarations_.comment = trimmed(text);
    }

    void readMarkupDeclaration() {
        const DtdScanner::Opening opening = tokens_.opening(between(scanner_.position() - 2, scanner_.position()));
        std::vector<ElementTypeDeclaration>& elementTypes = scanner_.dtd->elementTypes;
        const std::size_t elementTypesBefore = elementTypes.size();
        hasDeclarations_ = true;
        if (tokens_.skipKeyword("ELEMENT")) {
            declarations_.readElementType();
        } else if (tokens_.skipKeyword("ATTLIST")) {
            declarations_.readAttributeList();
        } else if (tokens_.skipKeyword("ENTITY")) {
            declarations_.readEntity();
        } else if (tokens_.skipKeyword("NOTATION")) {
            declarations_.readNotation();
        } else {
            tokens_.expected(message("ELEMENT, ATTLIST, ENTITY or NOTATION"));
        }
        tokens_.skipSeparator();
        tokens_.require(">");
        declarations_.comment.clear();
        tokens_.checkNesting(opening, message("A declaration"));
        const Place end = scanner_.place(scanner_.rest().substr(0, 0));
        if (elementTypes.size() > elementTypesBefore && end.source == opening.place.source &&
            end.source == elementTypes.back().place.source) {
            elementTypes.back().extent = {opening.place.span.begin, std::max(opening.place.span.end, end.span.end)};
        }
    }

    void readConditionalSection() {
        const std::string_view opening = scanner_.rest().substr(0, 3);
        const Place place = scanner_.place(opening);
        scanner_.advance(opening.size());
        if (scanner_.level() == 0) {
            scanner_.error(syntaxCode, opening, message("Only an external DTD can hold a conditional section"));
            skipIgnoredSection(place);
            return;
        }
        const DtdScanner::Opening start = tokens_.opening(opening);
        bool include = false;
        try {
            tokens_.skipSeparator();
            const bool saysInclude = tokens_.skipKeyword("INCLUDE");
            if (!saysInclude && !tokens_.skipKeyword("IGNORE")) {
                tokens_.expected(message("INCLUDE or IGNORE"));
            }
            tokens_.skipSeparator();
            tokens_.require("[");
            tokens_.checkNesting(start, message("The start of a conditional section"));
            include = saysInclude;
        } catch (const DtdScanner::Abandoned&) {
            // Ignoring the section keeps its ']]>' from being a second fault.
        }
        if (include) {
            enclosures_.back().openSections.push_back(place);
        } else {
            skipIgnoredSection(place);
        }
    }

    void skipIgnoredSection(Place opening) {
        for (std::size_t depth = 1; depth > 0;) {
            if (scanner_.skip("<![")) {
                ++depth;
            } else if (scanner_.skip("]]>")) {
                --depth;
            } else if (!scanner_.atEnd()) {
                scanner_.advance();
            } else if (scanner_.level() > enclosures_.back().level) {
                scanner_.leave();
            } else {
                reportUnclosedSection(opening);
                return;
            }
        }
    }

    Scanner& scanner_;
    DtdScanner tokens_;
    DeclarationParser declarations_;
    std::vector<Enclosure> enclosures_;
    std::string_view externalIdText_;
    bool hasDeclarations_ = false;
};

} // namespace

void readDoctype(Scanner& scanner) {
    DoctypeParser(scanner).read();
}

std::shared_ptr<const Dtd> readExternalDtd(const std::shared_ptr<const Source>& source, Reporter& reporter,
                                           const Locator& locator) {
    const auto noDocument = Source::fromText(source->path(), {});
    Scanner scanner(*noDocument, reporter, &locator);
    DoctypeParser(scanner).readFile(source);
    return scanner.dtd;
}

} // namespace xsd::xml
