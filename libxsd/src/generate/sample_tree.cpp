#include "generate/sample_tree.h"

#include "xml/writer.h"

namespace xsd::generate {
namespace {

bool usesNoNamespace(const SampleItem& item) {
    return item.namespaceUri.empty() ||
           (item.type != nullptr && item.type->name != nullptr && item.type->name->namespaceUri.empty()) ||
           std::ranges::any_of(item.children, usesNoNamespace);
}

xml::Markup markupOf(const SampleItem& item, const std::string& defaultNamespace, PrefixTable& prefixes) {
    xml::Markup markup{.name = item.namespaceUri == defaultNamespace ? item.local
                                                                     : prefixes.spell(item.namespaceUri, item.local),
                       .text = item.value};
    if (item.type != nullptr && (item.element == nullptr || item.type != item.element->type) &&
        item.type->name != nullptr) {
        markup.set(prefixes.spell(uri::xsi, "type"),
                   prefixes.spell(item.type->name->namespaceUri, item.type->name->local));
    }
    for (const SampleItem& attribute : item.attributes) {
        markup.set(prefixes.spell(attribute.namespaceUri, attribute.local), attribute.value);
    }
    for (const SampleItem& child : item.children) {
        markup.add(markupOf(child, defaultNamespace, prefixes));
    }
    return markup;
}

} // namespace

std::string writeSample(const SampleItem& root, PrefixTable prefixes, const NamespaceMap& namespaces) {
    const std::string defaultNamespace = usesNoNamespace(root) || !namespaces.empty() ? "" : root.namespaceUri;
    xml::Markup markup = markupOf(root, defaultNamespace, prefixes);
    const auto mapped = [&](const std::string& namespaceUri) {
        return namespaces.contains(namespaceUri) ? namespaces.at(namespaceUri) : namespaceUri;
    };
    std::vector<std::pair<std::string, std::string>> declarations;
    // Mapping from or to no namespace is a matter of the default namespace.
    if (!mapped(defaultNamespace).empty()) {
        declarations.emplace_back("xmlns", mapped(defaultNamespace));
    }
    for (const auto& [prefix, namespaceUri] : prefixes.bindings()) {
        declarations.emplace_back("xmlns:" + prefix, mapped(namespaceUri));
    }
    markup.attributes.insert(markup.attributes.begin(), declarations.begin(), declarations.end());
    return writeDocument(markup);
}

} // namespace xsd::generate
