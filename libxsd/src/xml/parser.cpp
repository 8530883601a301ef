#include "xml/parser.h"

#include "support/source_storage.h"
#include "xml/doctype.h"
#include "xml/kernels.h"
#include "xml/markup.h"
#include "xml/xml_declaration.h"

#include <algorithm>
#include <utility>

namespace xsd::xml {
namespace {

constexpr std::size_t releaseStep = 4 * 1024 * 1024;

bool atDoctype(const Scanner& scanner) {
    return scanner.lookingAt("<!") && asciiLowercase(scanner.rest().substr(0, 9)) == "<!doctype";
}

bool atCommentOrInstruction(const Scanner& scanner) {
    return scanner.lookingAt("<!--") || scanner.lookingAt("<?");
}

bool atStartTag(const Scanner& scanner) {
    return scanner.peek() == '<' && scanner.atNameStart(1);
}

void reportStrayLessThan(Scanner& scanner) {
    const char* begin = scanner.position();
    const bool isDoctype = atDoctype(scanner);
    scanner.advance();
    if (scanner.skip("!")) {
        scanner.readName();
        scanner.error(syntaxCode, scanner.since(begin),
                      isDoctype ? message("The document type declaration must come before the root element")
                                : message("Here '<!' can only start a comment, '<!--', or '<![CDATA['"));
        scanner.skipToAnyOf("<");
    } else if (const std::string_view word = scanner.readNmtoken(); !word.empty() && scanner.peek() == '>') {
        scanner.error(syntaxCode, word,
                      message("%1 is not a valid name: a name must start with a letter or '_'", quote(word)));
    } else {
        scanner.error(syntaxCode, {begin, 1},
                      message("'<' must be followed by a name. For a less-than sign, write &lt;"));
    }
}

} // namespace

Parser::Parser(const Source& source, Reporter& reporter, const Locator* locator)
    : scanner_(source, reporter, locator),
      documentBegin_(source.text().data()),
      checkpoint_(documentBegin_),
      stack_(1),
      top_(stack_.data()),
      reporter_(reporter) {}

Event Parser::nextInGeneral(Skip policy) {
    for (;;) {
        names_->unbind(std::exchange(pendingUnbindings_, 0));
        const bool delivers = !reporter_.stopped() && readAnything();
        if (reporter_.stopped() || phase_ == Phase::Done) {
            way_ = Way::General;
            token_.event = Event::End;
            return Event::End;
        }
        const bool skipsText = policy == Skip::Text || (policy == Skip::Whitespace && token_.whitespace);
        if (delivers && !(token_.event == Event::Text && skipsText)) {
            break;
        }
    }
    if (token_.event == Event::Text) {
        spareTextBuffer_ = 1 - spareTextBuffer_;
    }
    const bool pending = pendingSelfClosing_ || pendingMissingEndTags_ > 0 || pendingUnbindings_ > 0;
    const bool ordinary = phase_ == Phase::Content && scanner_.level() == 0 && scanner_.version == XmlVersion::Xml10;
    way_ = ordinary && !pending ? Way::Quick : Way::General;
    return token_.event;
}

/// Reads one construct, and marks the element that a fault in it affects.
bool Parser::readAnything() {
    const std::size_t errors = reporter_.errorCount();
    knownFault_ = false;
    bool delivers = false;
    switch (phase_) {
    case Phase::Start:
        readStart();
        return false;
    case Phase::Prolog:
        delivers = readProlog();
        break;
    case Phase::Content:
        delivers = readContent();
        break;
    case Phase::Epilog:
        delivers = readEpilog();
        break;
    case Phase::Done:
        return false;
    }
    if (scanner_.level() == 0 && scanner_.position() >= checkpoint_) {
        checkCharacters();
    }
    if (knownFault_ || reporter_.errorCount() != errors) {
        const bool isEndTag = delivers && token_.event == Event::EndTag;
        if (!isEndTag) {
            top_->repaired = true;
            top_->quickEnd = false;
        }
        token_.repaired = true;
        faultAtEnd_ = kernel::skipSpace(scanner_.position()) == endOf(scanner_.rest());
    }
    return delivers;
}

void Parser::checkCharacters() {
    // No token that fits in the step can pass the limit on values.
    const std::size_t step = std::min(checkStep, reporter_.limits().valueLength);
    if (!characterCheck_->advance(scanner_.position(), step, scanner_.version)) {
        knownFault_ = true;
    }
    checkpoint_ = characterCheck_->checked();
    if (!assumedEnds_.empty()) {
        checkpoint_ = std::min(checkpoint_, documentBegin_ + assumedEnds_.back().before);
    }
    const auto offset = static_cast<std::size_t>(scanner_.position() - documentBegin_);
    reporter_.reached(offset);
    if (offset >= releasedBytes_ + 2 * releaseStep) {
        const std::size_t end = (offset / releaseStep - 1) * releaseStep;
        scanner_.document().storage().release({releasedBytes_, end});
        releasedBytes_ = end;
    }
}

void Parser::readStart() {
    const Source& document = scanner_.document();
    if (looksBinary(document.text()) && !document.storage().decoding.fault) {
        reporter_.error("wf-binary-file", {&document, {}}, message("This is a binary file, not XML"));
        phase_ = Phase::Done;
        return;
    }
    characterCheck_.emplace(document, reporter_);
    phase_ = looksBinary(document.text()) ? Phase::Done : Phase::Prolog;
    scanner_.skipSpace();
    if (const std::string_view blank = scanner_.since(documentBegin_); !blank.empty() && atXmlDeclaration(scanner_)) {
        scanner_.error("wf-xml-declaration", scanner_.rest().substr(0, 5),
                       blank.find_first_of("\r\n") == std::string_view::npos
                           ? message("There is a space before the XML declaration, which must come first in the file")
                           : message("There is a blank line before the XML declaration, which must come first in "
                                     "the file"));
    }
    readXmlDeclaration(scanner_);
}

bool Parser::readProlog() {
    scanner_.skipSpace();
    if (atStartTag(scanner_)) {
        phase_ = Phase::Content;
        return readStartTag();
    }
    if (atCommentOrInstruction(scanner_)) {
        return readCommentOrInstruction();
    }
    if (atDoctype(scanner_) && !scanner_.dtd) {
        readDoctype(scanner_);
    } else if (scanner_.atEnd()) {
        if (!prologFault_ && !faultAtEnd_) {
            scanner_.error("wf-document", scanner_.rest(),
                           trimmed(scanner_.document().text()).empty() ? message("The document is empty")
                                                                       : message("The document has no root element"));
        }
        phase_ = Phase::Done;
    } else if (prologFault_) {
        skipStrayText();
    } else {
        prologFault_ = true;
        reportStrayProlog();
    }
    return false;
}

/// Reports, and moves past, something that cannot stand before the root element.
void Parser::reportStrayProlog() {
    if (atDoctype(scanner_)) {
        scanner_
            .error("wf-document", skipStrayText(), message("A document can have only one document type declaration"))
            .related(scanner_.dtd->place, message("The first one is here"));
    } else if (scanner_.lookingAt("\xEF\xBB\xBF")) {
        scanner_.error("wf-document", skipStrayText(),
                       message("There is an invisible byte-order mark (U+FEFF) before the root element"));
    } else {
        const std::string_view text = skipStrayText();
        scanner_.error(
            "wf-document", text,
            message("Expected the start tag of the root element, such as <name>, but found %1", quote(text)));
    }
}

/// Moves to the next tag, and gives the first line of what it has passed.
std::string_view Parser::skipStrayText() {
    const char* begin = scanner_.position();
    scanner_.advance();
    scanner_.skipToAnyOf("<");
    const std::string_view text = scanner_.since(begin);
    return trimmed(text.substr(0, text.find_first_of("\r\n")));
}

bool Parser::readEpilog() {
    scanner_.skipSpace();
    if (atCommentOrInstruction(scanner_)) {
        return readCommentOrInstruction();
    }
    phase_ = Phase::Done;
    if (scanner_.atEnd()) {
        return false;
    }
    // Nothing that follows has a place in the tree, so one diagnostic covers it all.
    if (atStartTag(scanner_)) {
        scanner_.advance();
        const std::string_view name = scanner_.readName();
        scanner_
            .error("wf-document", name, message("%1 is a second root element: a document has only one", quote(name)))
            .related(inDocument(rootEnd_), message("The root element ends here"));
    } else if (lastUnclosed_ == nullptr || !scanner_.lookingAt("</")) {
        const char* begin = scanner_.position();
        const std::string_view text = skipStrayText();
        scanner_.error("wf-document", text, message("%1 comes after the end of the root element", quote(text)))
            .related(inDocument(rootEnd_), message("The root element ends here"));
        // Its characters need no diagnostics of their own.
        scanner_.moveTo(begin);
    }
    return false;
}

bool Parser::readContent() {
    if (pendingSelfClosing_) {
        pendingSelfClosing_ = false;
        deliverEndTag(token_.span, token_.nameSpan);
        return true;
    }
    if (scanner_.atEnd() && pendingMissingEndTags_ == 0) {
        if (openCount() == floor()) {
            scanner_.leave();
            entityFloors_.pop_back();
            return false;
        }
        closeUnclosed(openCount() - floor(), scanner_.place(scanner_.rest()),
                      scanner_.level() == 0 ? message("The file ends here") : message("The entity ends here"));
    }
    if (pendingMissingEndTags_ == 0 && atAssumedEnd()) {
        closeUnclosed(1, scanner_.place(scanner_.nextCharacter()), message("It probably ends before this tag"));
    }
    if (pendingMissingEndTags_ > 0) {
        deliverMissingEndTag();
        return true;
    }
    if (!atMarkup()) {
        return readText();
    }
    if (scanner_.peek(1) == '/') {
        return readEndTag();
    }
    return atCommentOrInstruction(scanner_) ? readCommentOrInstruction() : readStartTag();
}

/// At something that ends a run of text.
bool Parser::atMarkup() const {
    return scanner_.peek() == '<' &&
           (scanner_.peek(1) == '/' || atCommentOrInstruction(scanner_) || scanner_.atNameStart(1));
}

bool Parser::readCommentOrInstruction() {
    const char* begin = scanner_.position();
    if (scanner_.peek(1) == '!') {
        token_.event = Event::Comment;
        token_.text = readComment(scanner_);
    } else {
        const Instruction instruction = readInstruction(scanner_);
        token_.event = Event::ProcessingInstruction;
        token_.target = instruction.target;
        token_.nameSpan = scanner_.span(instruction.target);
        token_.text = instruction.data;
    }
    token_.span = scanner_.span(scanner_.since(begin));
    if (scanner_.version == XmlVersion::Xml11 || token_.text.find('\r') != std::string_view::npos) {
        commentBuffer_.clear();
        scanner_.appendNormalized(commentBuffer_, token_.text);
        token_.text = commentBuffer_;
    }
    return true;
}

bool Parser::readText() {
    const std::size_t begin = scanner_.span(scanner_.since(scanner_.position())).begin;
    std::string& text = textBuffers_[spareTextBuffer_];
    text.clear();
    do {
        const char* runBegin = scanner_.position();
        scanner_.moveTo(kernel::findTextStop(runBegin));
        if (scanner_.version == XmlVersion::Xml10) {
            text += scanner_.since(runBegin);
        } else {
            scanner_.appendNormalized(text, scanner_.since(runBegin));
        }
    } while (readSpecialText(text));
    if (text.empty()) {
        return false;
    }
    token_.event = Event::Text;
    token_.text = text;
    token_.whitespace = std::ranges::all_of(text, [](char c) { return isXmlSpace(c); });
    token_.span = {begin, scanner_.span(scanner_.since(scanner_.position())).end};
    return true;
}

/// Deals with what findTextStop() has stopped at. False if that ends the text.
bool Parser::readSpecialText(std::string& text) {
    const char c = scanner_.peek();
    if (c == '&') {
        if (expandReference(scanner_, text, ReferenceContext::Content)) {
            entityFloors_.push_back(openCount());
        }
    } else if (c == '<') {
        if (atMarkup()) {
            return false;
        }
        if (scanner_.lookingAt("<![CDATA[")) {
            readCData(text);
        } else {
            reportStrayLessThan(scanner_);
        }
    } else if (scanner_.atEnd()) {
        if (openCount() != floor()) {
            return false;
        }
        scanner_.leave();
        entityFloors_.pop_back();
    } else if (scanner_.atLostText()) {
        scanner_.moveTo(endOf(scanner_.rest()));
    } else if (const std::size_t length = scanner_.lineEndLength(scanner_.position()); length > 0) {
        text += '\n';
        scanner_.advance(length);
    } else {
        if (scanner_.lookingAt("]]>")) {
            scanner_.error(syntaxCode, scanner_.rest().substr(0, 3), message("In text, ']]>' must be written ]]&gt;"));
        }
        text += c;
        scanner_.advance();
    }
    return true;
}

void Parser::readCData(std::string& text) {
    const std::string_view opening = scanner_.rest().substr(0, 9);
    scanner_.advance(opening.size());
    if (const std::optional<std::string_view> content = scanner_.readUntil("]]>")) {
        scanner_.appendNormalized(text, *content);
        return;
    }
    scanner_.error(syntaxCode, opening, message("This CDATA section is never closed: add ']]>'"));
    // Its text is unlikely to pass as markup, so go on at the end tag of its element.
    const std::string endTag = "</" + std::string(top_->interned->written);
    scanner_.advance(std::min(scanner_.rest().find(endTag), scanner_.rest().size()));
}

} // namespace xsd::xml
