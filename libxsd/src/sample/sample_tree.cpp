#include "sample/sample_tree.h"

#include "datatypes/datatype.h"
#include "model/derivation.h"
#include "xml/writer.h"

#include <set>

namespace xsd::generate {
namespace {

bool usesNoNamespace(const SampleItem& item) {
    return item.namespaceUri.empty() ||
           (item.type != nullptr && item.type->name != nullptr && item.type->name->namespaceUri.empty()) ||
           std::ranges::any_of(item.children, usesNoNamespace);
}

void addEntitiesIn(const std::string& text, const datatypes::Datatype* type, std::set<std::string>& names) {
    const bool mayNameOne = type != nullptr && type->mayContain(datatypes::Builtin::Entity);
    const auto typed = mayNameOne ? type->evaluate(text) : std::nullopt;
    if (!typed) {
        return;
    }
    for (const datatypes::Value& atom : typed->value.atoms()) {
        if (atom.type() == datatypes::Builtin::Entity) {
            names.insert(atom.string());
        }
    }
}

void addEntitiesOf(const SampleItem& item, std::set<std::string>& names) {
    addEntitiesIn(item.value, item.datatype(), names);
    if (const model::ComplexType* type = item.complexType()) {
        for (const model::AttributeUse* use : type->attributeUses) {
            if (const model::ValueConstraint* constraint = use->effectiveValueConstraint()) {
                addEntitiesIn(constraint->lexicalForm, use->declaration->type->datatype.get(), names);
            }
        }
    }
    for (const auto* parts : {&item.attributes, &item.children}) {
        for (const SampleItem& part : *parts) {
            addEntitiesOf(part, names);
        }
    }
}

/// Empty unless a value is an xs:ENTITY, which must name an unparsed entity.
std::string doctypeOfSample(const SampleItem& root, const std::string& rootName) {
    std::set<std::string> names;
    addEntitiesOf(root, names);
    if (names.empty()) {
        return "";
    }
    std::string text = "<!DOCTYPE " + rootName + " [\n  <!NOTATION data SYSTEM \"application/octet-stream\">\n";
    for (const std::string& name : names) {
        text += "  <!ENTITY " + name + " SYSTEM \"" + name + ".bin\" NDATA data>\n";
    }
    return text + "]>\n";
}

xml::Markup markupOf(const SampleItem& item, const std::string& defaultNamespace, PrefixTable& prefixes,
                     std::size_t depth = 0) {
    // Indenting all levels would make the text grow with the square of its depth.
    constexpr std::size_t deepestIndented = 40;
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
        markup.add(markupOf(child, defaultNamespace, prefixes, depth + 1));
    }
    if (depth == deepestIndented) {
        return {.verbatim = xml::write(markup, {"", ""})};
    }
    return markup;
}

} // namespace

const model::ComplexType* SampleItem::complexType() const {
    return governingType() != nullptr ? governingType()->as<model::ComplexType>() : nullptr;
}

const datatypes::Datatype* SampleItem::datatype() const {
    const model::SimpleType* simple = governingType() != nullptr ? model::simpleTypeOf(*governingType()) : nullptr;
    return simple != nullptr ? simple->datatype.get() : nullptr;
}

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
    std::string text = writeDocument(markup);
    return text.insert(text.find('\n') + 1, doctypeOfSample(root, markup.name));
}

} // namespace xsd::generate
