#include "support/assertion.h"
#include "support/names.h"
#include "support/text.h"
#include "xml/reader.h"
#include "xml/tree.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace xsd::xml {

class TreeBuilder {
public:
    TreeBuilder(Document& document, const Options& options, const Locator* locator, std::size_t Limits::* depthLimit)
        : document_(document),
          allocator_(&document.arena_),
          reporter_(options),
          reader_(*document.source_, reporter_, locator),
          token_(reader_.token()),
          depthLimit_(depthLimit),
          keepsAnnotations_(options.keepsAnnotations || depthLimit != &Limits::schemaDepth) {}

    /// Gives the ends with which a second attempt would do better: see Reader::likelyEnds().
    std::vector<LikelyEnd> build(std::vector<LikelyEnd> assumedEnds) {
        reader_.assumeEnds(std::move(assumedEnds));
        while (!reporter_.stopped() && reader_.next() != Event::End) {
            if (token_.event == Event::StartTag) {
                startElement();
            } else if (token_.event == Event::EndTag) {
                endElement();
            } else if (token_.event == Event::Text) {
                addText();
            }
        }
        while (!open_.empty()) {
            close(document_.source_->text().size()).repaired = true;
        }
        document_.names_ = reader_.keepNames();
        document_.dtd_ = reader_.dtd();
        document_.version_ = reader_.version();
        document_.status_ = reporter_.status(Status::Invalid);
        document_.diagnostics_ = reporter_.takeSorted();
        return reporter_.stopped() ? std::vector<LikelyEnd>() : reader_.likelyEnds();
    }

private:
    struct OpenElement {
        Element* element;
        /// Where its children start in `children_`.
        std::size_t firstChild;
    };

    template <class Item>
    std::span<Item> copy(std::span<const Item> items) {
        if (items.empty()) {
            return {};
        }
        Item* copies = allocator_.allocate_object<Item>(items.size());
        std::uninitialized_copy(items.begin(), items.end(), copies);
        return {copies, items.size()};
    }

    /// Text that is part of the source lasts as long as the document, and needs no copy.
    std::string_view keep(std::string_view text) {
        const std::string_view source = document_.source_->text();
        if (std::less_equal()(source.data(), text.data()) && std::less()(text.data(), source.data() + source.size())) {
            return text;
        }
        return {copy<char>(text).data(), text.size()};
    }

    void countName(const QualifiedName& name) {
        document_.nameCount_ = std::max<std::size_t>(document_.nameCount_, name.id + 1);
    }

    void startElement() {
        if (open_.size() >= reporter_.limits().*depthLimit_) {
            reporter_.exceeded(depthLimit_, {document_.source_.get(), token_.nameSpan},
                               message("Elements are nested too deeply"));
            return;
        }
        finishText();
        const std::span<Attribute> attributes = copy(token_.attributes);
        for (Attribute& attribute : attributes) {
            attribute.value = keep(attribute.value);
            countName(*attribute.name);
        }
        countName(*token_.name);
        auto* element = new (allocator_.allocate_object<Element>()) Element{
            .document = &document_,
            .parent = open_.empty() ? nullptr : open_.back().element,
            .name = token_.name,
            .attributes = attributes,
            .namespaceDeclarations = copy(reader_.namespaceDeclarations()),
            .span = token_.span,
            .startTag = token_.span,
            .nameSpan = token_.nameSpan,
            .index = static_cast<std::uint32_t>(document_.elements_.size()),
            .depth = static_cast<std::uint32_t>(open_.size() + 1),
        };
        document_.elements_.push_back(element);
        children_.push_back(element);
        open_.push_back({element, children_.size()});
        text_ = &element->text;
        if (!keepsAnnotations_ && isDispensable(*element)) {
            skipContent();
        }
    }

    /// Whether the element is an annotation's text that validation never needs. That of an assertion is needed: it is
    /// the assertion's message.
    static bool isDispensable(const Element& element) {
        return element.depth > 2 && element.parent->is(uri::xsd, "annotation") &&
               !element.parent->parent->name->local.starts_with("assert") &&
               (element.is(uri::xsd, "documentation") || element.is(uri::xsd, "appinfo"));
    }

    void skipContent() {
        for (std::size_t depth = 1; depth > 0;) {
            const Event event = reader_.nextSkippingWhitespace();
            if (event == Event::End) {
                return;
            }
            depth += event == Event::StartTag ? 1 : 0;
            depth -= event == Event::EndTag ? 1 : 0;
        }
        endElement();
    }

    void endElement() {
        Element& element = close(token_.span.end);
        element.endTag = token_.selfClosing ? Span{token_.span.end, token_.span.end} : token_.span;
        element.repaired = token_.repaired;
    }

    Element& close(std::size_t end) {
        XSD_CHECK(!open_.empty());
        finishText();
        const auto [element, firstChild] = open_.back();
        open_.pop_back();
        element->children = copy(std::span<const Element* const>(children_).subspan(firstChild));
        element->span.end = end;
        children_.resize(firstChild);
        text_ = &element->tail;
        return *element;
    }

    void addText() {
        Element& element = *open_.back().element;
        if (!token_.whitespace && !element.hasText()) {
            const std::string_view source = document_.source_->text();
            const std::string_view written = trimmed(document_.source_->text(token_.span));
            const auto begin = static_cast<std::size_t>(written.data() - source.data());
            element.firstText = {begin, begin + written.size()};
        }
        if (text_->empty()) {
            *text_ = keep(token_.text);
        } else {
            moreText_ += token_.text;
        }
    }

    /// Joins the pieces of text that comments or instructions have split.
    void finishText() {
        if (!moreText_.empty()) {
            *text_ = keep(moreText_.insert(0, *text_));
            moreText_.clear();
        }
    }

    Document& document_;
    std::pmr::polymorphic_allocator<> allocator_;
    Reporter reporter_;
    Reader reader_;
    const Token& token_;
    std::size_t Limits::* depthLimit_;
    bool keepsAnnotations_;
    std::vector<OpenElement> open_;
    /// The children so far of all open elements.
    std::vector<const Element*> children_;
    /// The member that takes the text at the cursor.
    std::string_view* text_ = nullptr;
    std::string moreText_;
};

std::shared_ptr<const Document> Document::parse(std::shared_ptr<const Source> source, const Options& options,
                                                const Locator* locator, std::size_t Limits::* depthLimit) {
    auto document = std::make_shared<Document>();
    document->source_ = std::move(source);
    std::vector<LikelyEnd> ends = TreeBuilder(*document, options, locator, depthLimit).build({});
    if (ends.empty()) {
        return document;
    }
    auto improved = std::make_shared<Document>();
    improved->source_ = document->source_;
    TreeBuilder(*improved, options, locator, depthLimit).build(std::move(ends));
    return improved;
}

std::shared_ptr<const Document>
Document::parseTranslation(std::string text, std::shared_ptr<const Source> source,
                           const std::function<void(Element&, std::span<Attribute>)>& relocate) {
    auto document = std::make_shared<Document>();
    document->source_ = Source::fromText(source->path(), std::move(text));
    TreeBuilder(*document, {}, nullptr, &Limits::depth).build({});
    document->translation_ = std::exchange(document->source_, std::move(source));
    // Whatever made the text ill-formed was a fault of the original, and has been reported there.
    document->diagnostics_.clear();
    for (const Element* element : document->elements_) {
        // Changing the elements is safe, because the document has not been shared yet.
        relocate(const_cast<Element&>(*element),
                 {const_cast<Attribute*>(element->attributes.data()), element->attributes.size()});
    }
    return document;
}

} // namespace xsd::xml
