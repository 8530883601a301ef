#include "assist/layout.h"

#include "support/text.h"

#include <algorithm>

namespace xsd::assist {

xml::Layout layoutOf(const xml::Document& document) {
    const Source& source = *document.source();
    xml::Layout layout;
    if (const std::size_t end = source.text().find_first_of("\r\n"); end != npos) {
        layout.lineEnding = source.text().substr(end, source.text().substr(end).starts_with("\r\n") ? 2 : 1);
    }
    const auto elements = document.elements().first(std::min<std::size_t>(document.elements().size(), 200));
    for (const xml::Element* element : elements) {
        const std::string_view tag = source.text(element->startTag);
        if (const std::size_t quote = tag.find_first_of("'\""); quote != npos) {
            layout.quote = tag[quote];
            break;
        }
    }
    for (const xml::Element* element : elements) {
        const auto own = indentationBefore(source, element->span.begin);
        const auto outer = element->parent ? indentationBefore(source, element->parent->span.begin) : std::nullopt;
        if (own && outer && own->size() > outer->size()) {
            layout.step = own->substr(outer->size());
            break;
        }
    }
    return layout;
}

std::optional<std::string> indentationBefore(const Source& source, std::size_t offset) {
    const std::string_view before = source.text({startOfSpaceBefore(source.text(), offset), offset});
    const std::size_t lineEnd = before.find_last_of("\r\n");
    if (lineEnd == npos && before.size() < offset) {
        return std::nullopt;
    }
    return std::string(before.substr(lineEnd + 1));
}

std::string indentationOfLine(const Source& source, std::size_t offset) {
    const std::string_view before = source.text().substr(0, offset);
    const std::string_view line = before.substr(before.find_last_of("\r\n") + 1);
    return std::string(line.substr(0, line.find_first_not_of(" \t")));
}

std::size_t startOfSpaceBefore(std::string_view text, std::size_t offset) {
    while (offset > 0 && isXmlSpace(text[offset - 1])) {
        --offset;
    }
    return offset;
}

std::size_t endOfAttributes(const xml::Element& element) {
    std::size_t end = element.nameSpan.end;
    for (const xml::Attribute& attribute : element.attributes) {
        end = std::max(end, attribute.span().end);
    }
    for (const xml::NamespaceDeclaration& declaration : element.namespaceDeclarations) {
        end = std::max(end, declaration.span.end);
    }
    return end;
}

bool isWithin(const xml::Element& inner, const xml::Element& outer) {
    const xml::Element* step = &inner;
    while (step != nullptr && step != &outer) {
        step = step->parent;
    }
    return step != nullptr;
}

std::span<const xml::Element* const> subtreeOf(const xml::Element& element) {
    const xml::Element* last = &element;
    while (!last->children.empty()) {
        last = last->children.back();
    }
    return element.document->elements().subspan(element.index, last->index - element.index + 1);
}

const xml::Element* previousSibling(const xml::Element& element) {
    const auto siblings = element.parent->children;
    const auto found = std::ranges::find(siblings, &element);
    return found == siblings.begin() ? nullptr : *(found - 1);
}

} // namespace xsd::assist
