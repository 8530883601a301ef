// DraftReader: simple and complex type definitions.
#include "dialects/draft_reader.h"

#include "dialects/draft_types.h"
#include "support/text.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

namespace xsd::dialects {
namespace {

bool hasFacets(const xml::Element& type) {
    return std::ranges::any_of(type.children, [](const xml::Element* child) { return isDraftFacet(*child); });
}

bool hasParticles(const xml::Element& type) {
    return childIn(type, DraftReader::particleTags) != nullptr;
}

/// The DTD for schemas of April 2000: a type with neither a base nor particles is mixed, as the ur-type is.
bool isMixedByDefault(const xml::Element& type) {
    return type.name->local == "complexType" && type.name->namespaceUri != uri::xsd &&
           type.name->namespaceUri != uri::xsdOctober2000 && !hasParticles(type) &&
           childIn(type, {"simpleContent", "complexContent"}) == nullptr && type.attribute("content") == nullptr &&
           type.attribute("base") == nullptr && type.attribute("mixed") == nullptr;
}

// Section 5.11 of April 2000, and clause 1.4 of Complex Type Definition Representation OK.
std::optional<Message> findFaultOfDerivation(const xml::Element& type, std::string_view inherited) {
    const bool extends = valueIn(type, "derivedBy") == "extension";
    if (inherited == "simple" && !extends) {
        return message("a complex type can only extend a simple type");
    }
    if (inherited == "textOnly" && extends) {
        return message("a complex type whose content is text cannot be extended");
    }
    if (inherited == "textOnly" && childIn(type, DraftReader::attributeTags) != nullptr) {
        return message("a restriction of a complex type whose content is text cannot declare attributes");
    }
    if (valueIn(type, "content") == "empty" && inherited != "empty" && (extends || inherited == "textOnly")) {
        return message("this type cannot be empty, because it keeps the content of its base");
    }
    return std::nullopt;
}

} // namespace

void DraftReader::refuseMixture(const xml::Element& type, const xml::Element& derivation) const {
    if (!type.repaired) {
        job_.reporter.error(
            "dialect-syntax", placeOf(derivation),
            message("A type that has %1 can say nothing about its base, content or attributes beside it",
                    quote(derivation.name->local)));
    }
}

Outline DraftReader::restrictionOf(const xml::Element& holder, const xml::Element& naming, std::string_view attribute) {
    Outline restriction = Outline::of("restriction", holder);
    refer(restriction, "base", naming, attribute, typeTags, encodingIn(holder));
    if (const xml::Element* inner = childIn(holder, simpleTypeTags)) {
        restriction.add(typeOf(*inner));
    } else if (naming.attribute(attribute) == nullptr && holder.name->local != "restriction") {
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
                  : std::vector<std::string_view>{"name", "id", "final", "abstract", "block", "mixed"});
    // In the drafts, no simple type is final by default.
    if (isSimple && outline.has("name") && !outline.has("final") && schema_.root.has("finalDefault")) {
        outline.set("final", "");
    }
    if (isSimple) {
        defineSimpleType(element, outline);
    } else {
        defineComplexType(element, outline);
    }
    return outline;
}

void DraftReader::defineSimpleType(const xml::Element& element, Outline& outline) {
    const xml::Element* variety = childIn(element, {"restriction", "list", "union"});
    if (variety != nullptr && (hasFacets(element) || element.attribute(baseAttributeOf(element)) != nullptr)) {
        refuseMixture(element, *variety);
    }
    if (const xml::Element* base = childIn(element, {"basetype"})) {
        outline.add(restrictionOf(element, *base, "name"));
    } else if (variety != nullptr && variety->name->local == "restriction") {
        copy(*variety, outline.add(restrictionOf(*variety, *variety, "base")), {"id"});
    } else if (variety != nullptr) {
        Outline& derivation = outline.add(Outline::of(std::string(variety->name->local), *variety));
        copy(*variety, derivation, {"id"});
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
    if (valueIn(*type, "mixed") == "true" || (dialect_ == Dialect::April2000 && isMixedByDefault(*type))) {
        return "mixed";
    }
    return base.empty() || (inherited == "empty" && hasParticles(*type)) ? "elementOnly" : inherited;
}

// Complex Type Definition Representation OK, and section 5.11 of April 2000.
std::optional<Message> DraftReader::findFault(const xml::Element& type, std::string_view inherited) const {
    const std::string_view method = valueIn(type, "derivedBy");
    const std::string_view content = valueIn(type, "content");
    const bool hasTextBase = inherited == "simple" || inherited == "textOnly";
    const bool hasBase = type.attribute(baseAttributeOf(type)) != nullptr;
    if (hasBase && inherited.empty() && !method.empty()) {
        // The base is the ur-type, or is not known here.
        return std::nullopt;
    }
    const bool isApril = dialect_ == Dialect::April2000 && isInDraftNamespace_;
    if (isApril && hasBase && method.empty()) {
        return message("a type with a 'base' needs 'derivedBy'");
    }
    const bool takesFacets =
        isApril ? inherited == "textOnly" && method == "restriction" : hasTextBase || content == "textOnly";
    if (hasFacets(type) && !takesFacets) {
        return message("facets can stand only in a restriction of a complex type whose content is text");
    }
    if (hasParticles(type) && (hasTextBase || content == "textOnly")) {
        return message("a type whose content is text cannot have child elements");
    }
    return isApril && hasBase ? findFaultOfDerivation(type, inherited) : std::nullopt;
}

void DraftReader::defineComplexType(const xml::Element& element, Outline& outline) {
    if (const xml::Element* content = childIn(element, {"simpleContent", "complexContent"})) {
        defineWrappedContent(element, *content, outline);
        return;
    }
    // In September 1999, the type of an element's text stood on the element.
    const bool hasTextType = dialect_ == Dialect::Late1999 && element.parent->name->local == "element" &&
                             element.parent->attribute("type") != nullptr;
    const xml::Element& naming = hasTextType ? *element.parent : element;
    const std::string_view attribute = hasTextType ? "type" : baseAttributeOf(element);
    const bool hasBase = naming.attribute(attribute) != nullptr;
    const std::string_view inherited = hasBase ? contentOf(resolve(naming, valueIn(naming, attribute), typeTags)) : "";
    if (const std::optional<Message> fault = findFault(element, inherited)) {
        if (!element.repaired) {
            job_.reporter.error("dialect-syntax", placeOf(element, "name"),
                                message("In %1, %2", describe(dialect_), *fault));
        }
        outline.isFaulty = true;
        return;
    }
    const std::string_view content = element.attribute("content") != nullptr ? valueIn(element, "content") : inherited;
    const bool isText = inherited == "simple" || inherited == "textOnly" || content == "textOnly";
    if (!hasBase && !isText) {
        defineRootType(element, outline);
        return;
    }
    if (content == "mixed" && !isText) {
        outline.set("mixed", "true");
    }
    const bool extends = valueIn(element, "derivedBy") == "extension" || inherited == "simple" || !hasBase;
    addDerivation(element, naming, attribute, extends ? "extension" : "restriction",
                  outline.add(outline.part(isText ? "simpleContent" : "complexContent")), content == "mixed");
}

void DraftReader::defineWrappedContent(const xml::Element& element, const xml::Element& content, Outline& outline) {
    if (hasFacets(element) || hasParticles(element) || childIn(element, attributeTags) != nullptr ||
        element.attribute("base") != nullptr || element.attribute("content") != nullptr) {
        refuseMixture(element, content);
    }
    Outline& wrapper = outline.add(Outline::of(std::string(content.name->local), content));
    copy(content, wrapper, {"id", "mixed"});
    if (const xml::Element* derivation = childIn(content, {"extension", "restriction"})) {
        addDerivation(*derivation, *derivation, "base", derivation->name->local, wrapper, false);
    }
}

/// A type without a base, whose content is not text.
void DraftReader::defineRootType(const xml::Element& element, Outline& outline) {
    const std::string_view content = valueIn(element, "content");
    const bool isApril = dialect_ == Dialect::April2000;
    if (valueIn(element, "derivedBy") == "extension") {
        warnOfNoEffect(placeOf(element, "derivedBy"), "derivedBy");
    }
    if (content == "mixed" || (isApril && isMixedByDefault(element))) {
        outline.set("mixed", "true");
    }
    // Element-only content takes white space even if it has no particles. XSD would call it empty.
    const auto isEmptyGroup = [](const xml::Element* child) {
        return contains({"sequence", "all"}, child->name->local) && !hasParticles(*child);
    };
    const auto isParticle = [](const xml::Element* child) { return contains(particleTags, child->name->local); };
    const bool hasEmptyModel =
        std::ranges::count_if(element.children, isParticle) == std::ranges::count_if(element.children, isEmptyGroup);
    if (isApril && hasEmptyModel && !outline.has("mixed") && content != "empty") {
        outline.add(outline.part("sequence")).add(outline.part("sequence"));
        addAttributes(element, outline);
    } else {
        addBody(element, outline, content == "mixed");
    }
}

void DraftReader::addDerivation(const xml::Element& body, const xml::Element& naming, std::string_view attribute,
                                std::string_view method, Outline& wrapper, bool isMixed) {
    Outline& derivation = wrapper.add(Outline::of(std::string(method), body));
    if (body.name->local == method) {
        copy(body, derivation, {"id"});
    }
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
    if (dialect_ == Dialect::April2000 && body.name->local == "complexType" && method == "restriction") {
        inheritAttributeWildcard(body, derivation);
    }
}

void DraftReader::addBody(const xml::Element& body, Outline& outline, bool isMixed) {
    const xml::Element* particle = childIn(body, particleTags);
    if (particle != nullptr && valueIn(body, "content") == "empty") {
        warnOfNoEffect(placeOf(*particle), particle->name->local);
    } else if (particle != nullptr) {
        outline.add(implicitGroupOf(body, isMixed));
    }
    addAttributes(body, outline);
}

} // namespace xsd::dialects
