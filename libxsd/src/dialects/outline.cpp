#include "dialects/outline.h"

#include "support/names.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>

namespace xsd::dialects {
namespace {

void setBound(Outline& particle, const std::string& attribute, const std::string& bound) {
    if (bound == "1") {
        particle.remove(attribute);
    } else {
        particle.set(attribute, bound);
    }
}

void listInDocumentOrder(const Outline& outline, std::vector<const Outline*>& list) {
    list.push_back(&outline);
    for (const Outline& child : outline.children) {
        listInDocumentOrder(child, list);
    }
}

/// Writes the references to the target namespace without the prefix that was made up for it. False if a name in no
/// namespace stands in the way, and then the markup is of no use.
bool dropMadeUpPrefix(xml::Markup& markup) {
    constexpr std::string_view prefix = "tns:";
    for (auto& [name, value] : markup.attributes) {
        if (!contains({"type", "ref", "base", "itemType", "memberTypes", "substitutionGroup", "refer"}, name)) {
            continue;
        }
        std::string names;
        for (const std::string_view each : tokens(value)) {
            if (each.find(':') == npos) {
                return false;
            }
            names.append(names.empty() ? "" : " ").append(each.substr(each.starts_with(prefix) ? prefix.size() : 0));
        }
        value = names;
    }
    return std::ranges::all_of(markup.children, dropMadeUpPrefix);
}

/// Messages quote the names in it, which should be those that the author wrote.
xml::Markup markupForLoading(const Outline& root, const Source& source) {
    xml::Markup markup = root.markup();
    if (!root.has("xmlns:tns") || source.text().find("xmlns:tns") != npos) {
        return markup;
    }
    std::ranges::find(markup.attributes, "xmlns:tns", &std::pair<std::string, std::string>::first)->first = "xmlns";
    return dropMadeUpPrefix(markup) ? markup : root.markup();
}

} // namespace

Outline& Outline::set(const std::string& name, std::string value, Place origin) {
    const auto old = std::ranges::find(attributes, name, &Attribute::name);
    Attribute& attribute = old != attributes.end() ? *old : attributes.emplace_back();
    attribute = {name, std::move(value), origin};
    return *this;
}

std::string_view Outline::value(std::string_view name) const {
    const auto found = std::ranges::find(attributes, name, &Attribute::name);
    return found != attributes.end() ? found->value : std::string_view();
}

bool Outline::has(std::string_view name) const {
    return std::ranges::find(attributes, name, &Attribute::name) != attributes.end();
}

void Outline::remove(std::string_view name) {
    std::erase_if(attributes, [name](const Attribute& each) { return each.name == name; });
}

Outline& Outline::setBounds(const std::string& least, const std::string& most) {
    setBound(*this, "minOccurs", least);
    setBound(*this, "maxOccurs", most);
    return *this;
}

Outline& Outline::document(std::string_view documentation, const char* kind) {
    if (!trimmed(documentation).empty()) {
        if (children.empty() || children.front().tag != "annotation") {
            children.insert(children.begin(), part("annotation"));
        }
        children.front().add(part(kind)).text = withLineEnding(trimmed(documentation), "\n");
    }
    return *this;
}

xml::Markup Outline::markup() const {
    xml::Markup result{.name = "xs:" + tag, .text = text};
    for (const Attribute& attribute : attributes) {
        result.set(attribute.name, attribute.value);
    }
    for (const Outline& child : children) {
        result.add(child.markup());
    }
    return result;
}

SchemaOutline::SchemaOutline(std::string target, Place place)
    : targetNamespace(std::move(target)), root{"schema", place}, namespaces_{{"xs", std::string(uri::xsd)}} {
    if (!targetNamespace.empty()) {
        root.set("targetNamespace", targetNamespace);
    }
}

std::string SchemaOutline::spell(std::string_view namespaceUri, std::string_view local,
                                 std::string_view suggestedPrefix) {
    if (namespaceUri.empty() || namespaceUri == uri::xml) {
        return (namespaceUri.empty() ? "" : "xml:") + std::string(local);
    }
    if (!xml::isNCName(suggestedPrefix) || suggestedPrefix.starts_with("xml")) {
        suggestedPrefix = {};
    }
    const auto isBoundThere = [namespaceUri](const auto& binding) { return binding.second == namespaceUri; };
    auto binding = suggestedPrefix.empty() ? std::ranges::find_if(namespaces_, isBoundThere) : namespaces_.end();
    std::string stem(suggestedPrefix);
    if (stem.empty()) {
        stem = namespaceUri == targetNamespace ? "tns" : "ns";
    }
    for (int number = 1; binding == namespaces_.end() || !isBoundThere(*binding); ++number) {
        binding = namespaces_.try_emplace(number == 1 ? stem : stem + std::to_string(number), namespaceUri).first;
    }
    return binding->first + ':' + std::string(local);
}

void SchemaOutline::import(std::string_view namespaceUri) {
    const auto isThatImport = [&](const Outline& child) {
        return child.tag == "import" && child.value("namespace") == namespaceUri;
    };
    if (namespaceUri != targetNamespace && namespaceUri != uri::xsd &&
        std::ranges::none_of(root.children, isThatImport)) {
        const auto end = std::ranges::find_if(
            root.children, [](const Outline& each) { return each.tag != "import" && each.tag != "annotation"; });
        Outline& added = *root.children.insert(end, root.part("import"));
        if (!namespaceUri.empty()) {
            added.set("namespace", std::string(namespaceUri));
        }
    }
}

Outline SchemaOutline::finish() const {
    Outline result = root;
    for (auto binding = namespaces_.rbegin(); binding != namespaces_.rend(); ++binding) {
        result.attributes.insert(result.attributes.begin(), {"xmlns:" + binding->first, binding->second});
    }
    return result;
}

std::shared_ptr<const xml::Document> documentOf(const Outline& root, std::shared_ptr<const Source> source) {
    std::vector<const Outline*> outlines;
    listInDocumentOrder(root, outlines);
    const std::string text = write(markupForLoading(root, *source), {"", ""});
    return xml::Document::parseTranslation(
        text, std::move(source), [&](xml::Element& element, std::span<xml::Attribute> attributes) {
            const Outline& outline = *outlines.at(element.index);
            element.origin = outline.place.source;
            element.nameSpan = element.startTag = outline.place.span;
            element.span = outline.extent.size() > 0 ? outline.extent : outline.place.span;
            element.repaired = element.repaired || outline.isFaulty;
            element.endTag = element.firstText = {};
            for (xml::Attribute& attribute : attributes) {
                const auto written =
                    std::ranges::find(outline.attributes, attribute.name->written, &Outline::Attribute::name);
                const bool hasPlace =
                    written != outline.attributes.end() && written->place.source == outline.place.source;
                attribute.nameSpan = attribute.valueSpan = hasPlace ? written->place.span : outline.place.span;
            }
        });
}

} // namespace xsd::dialects
