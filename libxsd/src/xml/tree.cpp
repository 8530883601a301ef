#include "xml/tree.h"

#include "support/names.h"

#include <algorithm>
#include <unordered_set>

namespace xsd::xml {

const Attribute* Element::attribute(std::string_view local) const {
    return attribute({}, local);
}

const Attribute* Element::attribute(std::string_view namespaceUri, std::string_view local) const {
    for (const Attribute& candidate : attributes) {
        if (candidate.name->is(namespaceUri, local)) {
            return &candidate;
        }
    }
    return nullptr;
}

const Element* Element::child(std::string_view namespaceUri, std::string_view local) const {
    for (const Element* candidate : children) {
        if (candidate->is(namespaceUri, local)) {
            return candidate;
        }
    }
    return nullptr;
}

std::string Element::textContent() const {
    std::string content(text);
    const Element* open = this;
    const auto closeUpTo = [&](const Element* ancestor) {
        for (; open != ancestor; open = open->parent) {
            content += open->tail;
        }
    };
    for (const Element* descendant : document->elements().subspan(index + 1)) {
        if (descendant->depth <= depth) {
            break;
        }
        closeUpTo(descendant->parent);
        content += descendant->text;
        open = descendant;
    }
    closeUpTo(this);
    return content;
}

std::optional<std::string_view> Element::namespaceOf(std::string_view prefix) const {
    for (const Element* element = this; element != nullptr; element = element->parent) {
        for (const NamespaceDeclaration& declaration : element->namespaceDeclarations) {
            if (declaration.prefix == prefix) {
                return declaration.uri.empty() && !prefix.empty() ? std::nullopt : std::optional(declaration.uri);
            }
        }
    }
    if (prefix == "xml") {
        return uri::xml;
    }
    return prefix.empty() ? std::optional(prefix) : std::nullopt;
}

std::optional<std::string_view> Element::prefixOf(std::string_view namespaceUri) const {
    for (const std::string_view prefix : {"", "xml"}) {
        if (namespaceOf(prefix) == namespaceUri) {
            return prefix;
        }
    }
    for (const Element* element = this; element != nullptr; element = element->parent) {
        for (const NamespaceDeclaration& declaration : element->namespaceDeclarations) {
            if (declaration.uri == namespaceUri && namespaceOf(declaration.prefix) == namespaceUri) {
                return declaration.prefix;
            }
        }
    }
    return std::nullopt;
}

std::vector<NamespaceDeclaration> Element::namespacesInScope() const {
    std::vector<NamespaceDeclaration> bindings;
    std::unordered_set<std::string_view> seen{"xml"};
    for (const Element* element = this; element != nullptr; element = element->parent) {
        for (const NamespaceDeclaration& declaration : element->namespaceDeclarations) {
            if (seen.insert(declaration.prefix).second && !declaration.uri.empty()) {
                bindings.push_back(declaration);
            }
        }
    }
    return bindings;
}

Place Element::place(Span part) const {
    return {origin != nullptr ? origin : document->source().get(), part};
}

const Element* Document::elementAt(std::size_t offset) const {
    const auto after =
        std::ranges::upper_bound(elements_, offset, {}, [](const Element* element) { return element->span.begin; });
    const Element* element = after == elements_.begin() ? nullptr : *(after - 1);
    while (element != nullptr && !element->span.contains(offset)) {
        element = element->parent;
    }
    return element;
}

} // namespace xsd::xml
