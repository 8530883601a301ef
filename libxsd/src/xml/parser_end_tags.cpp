#include "support/assertion.h"
#include "support/text.h"
#include "xml/parser.h"

#include <algorithm>

namespace xsd::xml {
namespace {

constexpr std::string_view matchCode = "wf-element-type-match";

Message mismatchMessage(std::string_view found, std::string_view expected) {
    if (found.empty()) {
        return message("This end tag lacks its name: write </%1>", expected);
    }
    if (asciiLowercase(found) == asciiLowercase(expected)) {
        return message("The end tag </%1> does not match <%2>: names are case-sensitive", found, expected);
    }
    return message("The end tag </%1> does not match the start tag <%2>", found, expected);
}

} // namespace

bool Parser::readEndTag() {
    const char* begin = scanner_.position();
    scanner_.advance(2);
    const bool spaced = scanner_.skipSpace();
    const std::string_view name = scanner_.readNmtoken();
    scanner_.skipSpace();
    const bool closed = scanner_.skip(">");
    if (!closed) {
        // Whatever else is in the tag goes with it.
        const std::size_t stop = scanner_.rest().find_first_of("<>");
        const bool endsFurtherOn = stop != std::string_view::npos && scanner_.peek(stop) == '>';
        scanner_.moveTo(endsFurtherOn ? scanner_.position() + stop + 1 : endOf(name));
    }
    const std::string_view tag = name.empty() && !closed ? std::string_view(begin, 2) : scanner_.since(begin);
    if (openCount() == floor() || name != top_->interned->written) {
        return repairEndTag(tag, name);
    }
    if (spaced) {
        scanner_.error(syntaxCode, tag, message("The name must follow '</' directly"));
    } else if (!closed) {
        scanner_.error(syntaxCode, tag,
                       tag.ends_with('>') ? message("An end tag holds only the name: write </%1>", name)
                                          : message("This end tag is not closed: add '>'"));
    }
    token_.selfClosing = false;
    deliverEndTag(scanner_.span(tag), scanner_.span(name));
    return true;
}

// WFC: Element Type Match
/// The tag may close an outer element, be a misspelling, or be one too many. The next end tag tells which.
bool Parser::repairEndTag(std::string_view tag, std::string_view name) {
    if (openCount() == floor()) {
        scanner_.error(matchCode, tag, message("An entity cannot close an element that started outside it"));
        return false;
    }
    const std::size_t outer = findOpenElement(name);
    if (outer == 0 && lastUnclosed_ != nullptr && lastUnclosed_->written == name) {
        lastUnclosed_ = nullptr;
        knownFault_ = true;
        return false;
    }
    const std::optional<std::string_view> next = lookahead_.nextUnmatchedEndTag(scanner_.rest());
    const auto nextCloses = [&](std::size_t index) {
        return next == (index > floor() ? stack_[index].interned->written : std::string_view());
    };
    const bool fitsAsMisspelling = nextCloses(openCount() - 1);
    if (outer != 0 && (!fitsAsMisspelling || nextCloses(outer - 1))) {
        closeUnclosed(openCount() - outer, scanner_.place(tag), message("It must be closed before this end tag"));
        scanner_.moveTo(tag.data());
        deliverMissingEndTag();
        return true;
    }
    const std::string_view part = name.empty() ? tag : name;
    if (!fitsAsMisspelling && nextCloses(openCount())) {
        // A start tag with an invalid name was taken as text, and has been reported.
        if (isName(name) || !top_->repaired) {
            scanner_.error(matchCode, part, message("The end tag </%1> has no start tag", name))
                .related(inDocument(top_->nameSpan),
                         message("The element that is open here is %1", quote(top_->interned->written)));
        }
        return false;
    }
    scanner_.error(matchCode, part, mismatchMessage(name, top_->interned->written))
        .related(inDocument(top_->nameSpan), message("The start tag is here"));
    token_.selfClosing = false;
    deliverEndTag(scanner_.span(tag), scanner_.span(name));
    return true;
}

/// The index in the stack of the innermost open element of that name, or 0.
std::size_t Parser::findOpenElement(std::string_view name) const {
    constexpr std::size_t reach = 256;
    const std::size_t lowest = std::max(floor(), openCount() - std::min(openCount(), reach));
    for (std::size_t index = openCount(); index > lowest; --index) {
        if (stack_[index].interned->written == name) {
            return index;
        }
    }
    return 0;
}

/// Reports that the innermost `count` elements lack end tags, and arranges for some to be made up.
void Parser::closeUnclosed(std::size_t count, Place at, const Message& reason) {
    constexpr std::size_t mostListed = 5;
    XSD_ASSERT(count <= openCount(), count = openCount());
    pendingMissingEndTags_ = count;
    lastUnclosed_ = top_->interned;
    if (faultAtEnd_ && scanner_.atEnd()) {
        return;
    }
    const std::string_view name = top_->interned->written;
    Report report = reporter_.error(matchCode, inDocument(top_->nameSpan),
                                    message("The element %1 is never closed: add </%2>", quote(name), name));
    report.related(at, reason);
    for (std::size_t i = 1; i < std::min(count, mostListed); ++i) {
        const OpenElement& outer = stack_[openCount() - i];
        report.related(inDocument(outer.nameSpan), message("%1 is not closed either", quote(outer.interned->written)));
    }
}

void Parser::assumeEnds(std::vector<LikelyEnd> ends) {
    assumedEnds_ = std::move(ends);
    std::ranges::sort(assumedEnds_, [](const LikelyEnd& a, const LikelyEnd& b) {
        return a.before != b.before ? a.before > b.before : a.element < b.element;
    });
}

bool Parser::atAssumedEnd() {
    while (scanner_.level() == 0 && !assumedEnds_.empty() &&
           documentBegin_ + assumedEnds_.back().before <= scanner_.position()) {
        const std::size_t element = assumedEnds_.back().element;
        assumedEnds_.pop_back();
        if (element == top_->nameSpan.begin) {
            return true;
        }
    }
    return false;
}

void Parser::deliverMissingEndTag() {
    // Unclosed elements are kept for Reader::likelyEnds(). With more than this, its guesses would be of no use.
    constexpr std::size_t mostKept = 32;
    XSD_ASSERT(pendingMissingEndTags_ > 0, pendingMissingEndTags_ = 1);
    --pendingMissingEndTags_;
    const std::size_t offset = scanner_.span(scanner_.since(scanner_.position())).end;
    if (unclosedElements_.size() < mostKept && openCount() > 1 && scanner_.level() == 0) {
        unclosedElements_.push_back({top_->nameSpan.begin, offset});
    }
    top_->repaired = true;
    token_.selfClosing = false;
    deliverEndTag({offset, offset}, {offset, offset});
    // What it swallowed is missing from the parent's content.
    top_->repaired = true;
    top_->quickEnd = false;
}

void Parser::deliverEndTag(Span span, Span nameSpan) {
    const OpenElement& element = *top_--;
    token_.event = Event::EndTag;
    token_.repaired = element.repaired;
    token_.span = span;
    token_.name = element.name;
    token_.nameSpan = nameSpan;
    siblingKey_ = element.interned->key;
    pendingUnbindings_ = element.declarationCount;
    if (openCount() == 0) {
        phase_ = Phase::Epilog;
        rootEnd_ = span;
    }
}

} // namespace xsd::xml
