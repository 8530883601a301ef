// DraftReader: simple and complex type definitions.
#include "dialects/draft_reader.h"

#include "dialects/draft_types.h"
#include "support/text.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace xsd::dialects {

Outline DraftReader::restrictionOf(const xml::Element& holder, const xml::Element& naming, std::string_view attribute) {
    Outline restriction = Outline::of("restriction", holder);
    refer(restriction, "base", naming, attribute, typeTags, encodingIn(holder));
    if (const xml::Element* inner = childIn(holder, simpleTypeTags)) {
        restriction.add(typeOf(*inner));
    } else if (naming.attribute(attribute) == nullptr) {
        restriction.set("base", "xs:string");
    }
    std::ranges::move(facetsIn(holder, job_), std::back_inserter(restriction.children));
    return restriction;
}

std::string_view DraftReader::baseAttributeOf(const xml::Element& type) {
    return type.attribute("source") != nullptr ? "source" : "base";
}

Outline DraftReader::typeOf(const xml::Element& element) {
    const bool isSimple = contains(simpleTypeTags, element.name->local);
    Outline outline = Outline::of(isSimple ? "simpleType" : "complexType", element);
    copy(element, outline,
         isSimple ? std::vector<std::string_view>{"name", "id", "final"}
                  : std::vector<std::string_view>{"name", "id", "final", "abstract", "block", "mixed"},
         {"base", "source", "derivedBy", "content", "order"});
    if (isSimple) {
        defineSimpleType(element, outline);
    } else {
        defineComplexType(element, outline);
    }
    return outline;
}

void DraftReader::defineSimpleType(const xml::Element& element, Outline& outline) {
    refuseOtherChildren(element, {{"restriction", "list", "union", "basetype"}}, true);
    const xml::Element* variety = childIn(element, {"restriction", "list", "union"});
    if (const xml::Element* base = childIn(element, {"basetype"})) {
        outline.add(restrictionOf(element, *base, "name"));
    } else if (variety != nullptr && variety->name->local == "restriction") {
        refuseOtherChildren(*variety, {simpleTypeTags}, true);
        outline.add(restrictionOf(*variety, *variety, "base"));
    } else if (variety != nullptr) {
        Outline& derivation = outline.add(Outline::of(std::string(variety->name->local), *variety));
        const std::string attribute = derivation.tag == "list" ? "itemType" : "memberTypes";
        refer(derivation, attribute, *variety, attribute);
        for (const xml::Element* child : variety->children) {
            if (contains(simpleTypeTags, child->name->local)) {
                derivation.add(typeOf(*child));
            }
        }
    } else if (valueIn(element, "derivedBy") == "list") {
        const std::vector<Outline> facets = facetsIn(element, job_);
        Outline& holder =
            facets.empty() ? outline : outline.add(outline.part("restriction")).add(outline.part("simpleType"));
        refer(holder.add(outline.part("list")), "itemType", element, baseAttributeOf(element));
        std::ranges::copy(facets, std::back_inserter(outline.children.back().children));
    } else {
        outline.add(restrictionOf(element, element, baseAttributeOf(element)));
    }
}

std::string_view DraftReader::contentOf(const Resolved& name, std::size_t depth) const {
    const xml::Element* type = name.definition;
    if (type == nullptr || contains(simpleTypeTags, type->name->local)) {
        return type != nullptr || (name.isBuiltin && !name.local.ends_with("Type")) ? "simple" : "";
    }
    if (type->attribute("content") != nullptr) {
        return valueIn(*type, "content");
    }
    const std::string_view base = valueIn(*type, baseAttributeOf(*type));
    const std::string_view inherited = base.empty() || depth > job_.options.limits.schemaDepth
                                           ? ""
                                           : contentOf(resolve(*type, base, typeTags), depth + 1);
    if (childIn(*type, {"simpleContent"}) != nullptr || inherited == "simple") {
        return "textOnly";
    }
    return valueIn(*type, "mixed") == "true" ? "mixed" : inherited;
}

void DraftReader::defineComplexType(const xml::Element& element, Outline& outline) {
    if (const xml::Element* content = childIn(element, {"simpleContent", "complexContent"})) {
        Outline& wrapper = outline.add(Outline::of(std::string(content->name->local), *content));
        copy(*content, wrapper, {"id", "mixed"});
        if (const xml::Element* derivation = childIn(*content, {"extension", "restriction"})) {
            addDerivation(*derivation, *derivation, "base", derivation->name->local, wrapper, false);
        }
        return;
    }
    // In September 1999, the type of an element's text stood on the element.
    const bool hasTextType = element.parent->name->local == "element" && element.parent->attribute("type") != nullptr;
    const xml::Element& naming = hasTextType ? *element.parent : element;
    const std::string_view attribute = hasTextType ? "type" : baseAttributeOf(element);
    const bool hasBase = naming.attribute(attribute) != nullptr;
    const std::string_view inherited = hasBase ? contentOf(resolve(naming, valueIn(naming, attribute), typeTags)) : "";
    const std::string_view content = element.attribute("content") != nullptr ? valueIn(element, "content") : inherited;
    const bool isOpenToText =
        content.empty() && !hasBase && dialect_ == Dialect::April2000 && childIn(element, particleTags) == nullptr;
    if (!contains({"", "simple", "textOnly", "mixed", "empty", "elementOnly", "elemOnly"}, content)) {
        refuse(element, placeOf(element, "content"), content);
    }
    if (content == "mixed" || isOpenToText) {
        outline.set("mixed", "true");
    }
    const bool isText = inherited == "simple" || inherited == "textOnly" || content == "textOnly";
    if (!hasBase && !isText) {
        addBody(element, outline, content == "mixed");
        return;
    }
    const bool extends = valueIn(element, "derivedBy") == "extension" || inherited == "simple" || !hasBase;
    addDerivation(element, naming, attribute, extends ? "extension" : "restriction",
                  outline.add(outline.part(isText ? "simpleContent" : "complexContent")), content == "mixed");
}

void DraftReader::addDerivation(const xml::Element& body, const xml::Element& naming, std::string_view attribute,
                                std::string_view method, Outline& wrapper, bool isMixed) {
    Outline& derivation = wrapper.add(Outline::of(std::string(method), body));
    std::vector<Outline> facets = facetsIn(body, job_);
    refer(derivation.set("base", "xs:string"), "base", naming, attribute, typeTags, encodingIn(body));
    if (method == "extension" && !facets.empty()) {
        // Today, facets and new attributes take two steps of derivation.
        const std::string name = "text." + std::to_string(body.index);
        Outline& step =
            helpers_.emplace_back(derivation.part("simpleType").set("name", name)).add(derivation.part("restriction"));
        step.set("base", std::string(derivation.value("base")));
        step.children = std::exchange(facets, {});
        derivation.set("base", schema_.spell(schema_.targetNamespace, name));
    }
    if (const xml::Element* inner = childIn(body, simpleTypeTags)) {
        derivation.add(typeOf(*inner));
    }
    std::ranges::move(facets, std::back_inserter(derivation.children));
    addBody(body, derivation, isMixed);
}

void DraftReader::addBody(const xml::Element& body, Outline& outline, bool isMixed) {
    refuseOtherChildren(body, {particleTags, attributeTags, simpleTypeTags}, true);
    if (childIn(body, particleTags) != nullptr && valueIn(body, "content") != "empty") {
        outline.add(implicitGroupOf(body, isMixed));
    }
    addAttributes(body, outline);
}

} // namespace xsd::dialects
