#include "assist/formatting.h"

#include "assist/editing.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::assist {
namespace {

class Formatter {
public:
    Formatter(EditBuilder& editing, const AssessedDocument& document, Span range)
        : editing_(editing),
          document_(document),
          source_(*document.tree().source()),
          layout_(layoutOf(document.tree())),
          range_(range) {}

    void run() {
        const auto elements = document_.tree().elements();
        // By element. One is unset if it stands in content that is left alone.
        std::vector<std::optional<std::string>> indentations(elements.size());
        indentations.front() = "";
        for (const xml::Element* element : elements) {
            std::optional<std::string>& own = indentations[element->index];
            const std::vector<Span> gaps =
                own && !element->children.empty() ? insignificantGaps(*element) : std::vector<Span>();
            if (own && !range_.contains(startOfSpaceBefore(source_.text(), element->span.begin))) {
                own = indentationOfLine(source_, element->span.begin);
            }
            for (const Span& gap : gaps) {
                setGap(gap, &gap == &gaps.back() ? *own : *own + layout_.step);
            }
            if (gaps.empty()) {
                continue;
            }
            for (const xml::Element* child : element->children) {
                indentations[child->index] = *own + layout_.step;
            }
        }
    }

private:
    /// The white space around the children, comments and instructions. None if any of it may count.
    std::vector<Span> insignificantGaps(const xml::Element& element) const {
        const model::ComplexType* type = document_.complexTypeOf(element);
        const bool isTyped = type != nullptr && type->document != nullptr;
        const xml::Attribute* space = element.attribute(uri::xml, "space");
        if (element.hasText() || (space != nullptr && space->value == "preserve") ||
            (isTyped && type->content != model::ComplexType::Content::ElementOnly)) {
            return {};
        }
        std::vector<Span> gaps;
        std::size_t at = element.startTag.end;
        for (const xml::Element* child : element.children) {
            if (!addGaps({at, child->span.begin}, gaps) || source_.text()[child->span.begin] != '<') {
                return {};
            }
            at = child->span.end;
        }
        // Without a type, a single space between two tags may separate words, so such content is left alone.
        const bool mayBeProse =
            !isTyped && element.name->namespaceUri != uri::xsd && std::ranges::any_of(gaps, [&](Span gap) {
                return source_.text(gap) == " " && source_.text().substr(gap.end, 2) != "<!";
            });
        return !mayBeProse && addGaps({at, element.endTag.begin}, gaps) ? gaps : std::vector<Span>();
    }

    bool addGaps(Span between, std::vector<Span>& gaps) const {
        const std::string_view text = source_.text();
        for (std::size_t at = between.begin; at <= between.end;) {
            gaps.push_back({at, text.find_first_not_of(" \t\r\n", at)});
            const std::string_view rest = text.substr(gaps.back().end);
            if (gaps.back().end >= between.end || !(rest.starts_with("<!--") || rest.starts_with("<?"))) {
                return gaps.back().end == between.end;
            }
            const std::string_view closer = rest[1] == '?' ? "?>" : "-->";
            at = gaps.back().end + rest.find(closer, 2) + closer.size();
        }
        return false;
    }

    void setGap(Span gap, const std::string& indentation) {
        const auto lineEnds = std::ranges::count(source_.text(gap), layout_.lineEnding.back());
        const bool isBeforeRemark =
            lineEnds == 0 && gap.size() > 0 && source_.text().substr(gap.end).starts_with("<!--");
        if (range_.contains(gap.begin) && !isBeforeRemark) {
            editing_.replace({&source_, gap},
                             (lineEnds > 1 ? layout_.lineEnding : "") + layout_.lineEnding + indentation);
        }
    }

    EditBuilder& editing_;
    const AssessedDocument& document_;
    const Source& source_;
    xml::Layout layout_;
    Span range_;
};

void uncomment(EditBuilder& editing, const Source& source, std::size_t open, std::size_t close) {
    const std::size_t begin = open + (source.text()[open + 4] == ' ' && open + 4 < close ? 5 : 4);
    editing.replace({&source, {open, begin}}, "");
    editing.replace({&source, {close - (source.text()[close - 1] == ' ' && close > begin ? 1 : 0), close + 3}}, "");
}

} // namespace

Change format(const DocumentContext& context, Span range) {
    return attempt(nullptr, message("Format"), [&](EditBuilder& editing) {
        const AssessedDocument document(context);
        if (document.tree().root() == nullptr) {
            refuse(message("The document has no element to format"));
        }
        requireSound(*document.tree().root());
        Formatter(editing, document, range).run();
    });
}

Change toggleComment(const std::shared_ptr<const Source>& source, Span selection) {
    return attempt(nullptr, message("Toggle the comment"), [&](EditBuilder& editing) {
        const std::string_view text = source->text();
        const std::string_view chosen =
            trimmed(source->text(selection.size() > 0 ? selection : source->lineAt(selection.begin)));
        const auto begin = static_cast<std::size_t>(chosen.data() - text.data());
        const std::size_t open = text.rfind("<!--", begin);
        const std::size_t close = open != npos ? text.find("-->", open + 4) : npos;
        if (close != npos && close + 3 >= begin + chosen.size() && close >= begin) {
            uncomment(editing, *source, open, close);
            return;
        }
        if (chosen.find("--") != npos) {
            refuse(message("A comment cannot hold '--', and so no other comment"));
        }
        editing.replace({source.get(), {begin, begin}}, "<!-- ");
        editing.replace({source.get(), {begin + chosen.size(), begin + chosen.size()}}, " -->");
    });
}

} // namespace xsd::assist
