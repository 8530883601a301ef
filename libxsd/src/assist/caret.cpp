#include "assist/caret.h"

#include "support/text.h"
#include "xml/tag_scanner.h"

#include <algorithm>

namespace xsd::assist {
namespace {

/// Finds the caret in one start tag, and mends the tag. It ends at the next '<' if not before.
class TagReader {
public:
    TagReader(std::string_view text, Caret& caret)
        : text_(text.substr(0, text.find('<', caret.tag + 1))), caret_(caret) {}

    /// False if the tag ends before the caret.
    bool read() {
        const Span name = xml::rawNameAt(text_, caret_.tag + 1);
        at_ = name.end;
        kept_ = text_.substr(caret_.tag, at_ - caret_.tag);
        caret_.in = caret_.offset <= name.end ? Caret::In::TagName : Caret::In::AttributeName;
        caret_.word = caret_.offset <= name.end ? name : Span{caret_.offset, caret_.offset};
        while (readAttribute()) {
        }
        const bool isClosed = text_.substr(at_).starts_with('>') || text_.substr(at_).starts_with("/>");
        const std::size_t closer = at_;
        at_ = isClosed ? text_.find('>', at_) + 1 : std::max(caret_.offset, caret_.word.end);
        kept_ += isClosed ? text_.substr(closer, at_ - closer) : "/>";
        if (caret_.in == Caret::In::TagName) {
            caret_.isWhole = isClosed && name.size() > 0;
            kept_ = caret_.isWhole ? text_.substr(caret_.tag, at_ - caret_.tag) : "";
        }
        return !isClosed || caret_.offset <= closer;
    }

    const std::string& kept() const { return kept_; }
    std::size_t end() const { return at_; }

private:
    bool holdsCaret(Span span) const { return span.begin <= caret_.offset && caret_.offset <= span.end; }

    bool readAttribute() {
        const xml::RawAttribute attribute = xml::rawAttributeAt(text_, at_);
        if (attribute.name.size() > 0 && holdsCaret(attribute.name)) {
            caret_.word = attribute.name;
            caret_.isWhole = attribute.hasEquals;
        }
        at_ = attribute.value.begin;
        if (attribute.quote != 0) {
            readValue(attribute.name, attribute.quote, attribute.value);
        }
        return attribute.name.size() > 0;
    }

    void readValue(Span name, char quote, Span value) {
        // A quote that is not closed yet pairs with the one that opens the next value.
        const bool isClosed = value.end < text_.size() &&
                              !(holdsCaret(value) && value.end > caret_.offset && text_[value.end - 1] == '=');
        if (holdsCaret(value)) {
            value.end = isClosed ? value.end : caret_.offset;
            caret_.in = Caret::In::AttributeValue;
            caret_.word = value;
            caret_.isWhole = isClosed;
            caret_.attribute = text_.substr(name.begin, name.size());
            caret_.quote = quote;
        }
        at_ = value.end + (isClosed ? 1 : 0);
        if (!holdsCaret(name)) {
            kept_.append(" ").append(text_.substr(name.begin, value.end - name.begin)) += quote;
        }
    }

    std::string_view text_;
    Caret& caret_;
    std::size_t at_ = 0;
    std::string kept_;
};

Caret caretInContent(std::string_view text, std::size_t offset, std::size_t start) {
    const std::string_view run = trimmed(text.substr(start, std::min(text.find('<', offset), text.size()) - start));
    const auto begin = static_cast<std::size_t>(run.data() - text.data());
    const Span word =
        run.empty() ? Span{offset, offset} : Span{std::min(begin, offset), std::max(begin + run.size(), offset)};
    return {.offset = offset, .word = word, .tag = word.begin, .mended = std::string(text)};
}

} // namespace

Caret caretAt(std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    const std::size_t open = before.rfind('<');
    if (xml::endsInOpaqueMarkup(before)) {
        return {Caret::In::Elsewhere};
    }
    if (open == npos) {
        return caretInContent(text, offset, 0);
    }
    const std::string_view tag = before.substr(open);
    const std::size_t close = before.find('>', open);
    Caret caret{.offset = offset, .tag = open};
    if (tag.starts_with("</") && close == npos) {
        const std::size_t end = std::min(text.find_first_of(" \t\r\n<>", offset), text.size());
        caret = {Caret::In::EndTag, offset, {open + 2, end}, open, text.substr(end).starts_with('>')};
        caret.mended = before.substr(0, open);
        return caret;
    }
    if (tag.starts_with("</") || tag.starts_with("<!") || tag.starts_with("<?")) {
        return close == npos ? Caret{Caret::In::Elsewhere} : caretInContent(text, offset, before.rfind('>') + 1);
    }
    TagReader reader(text, caret);
    if (!reader.read()) {
        return offset < reader.end() ? Caret{Caret::In::Elsewhere} : caretInContent(text, offset, reader.end());
    }
    caret.mended.append(text.substr(0, open)).append(reader.kept()).append(text.substr(reader.end()));
    return caret;
}

} // namespace xsd::assist
