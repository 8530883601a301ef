// DraftReader: declarations of elements and attributes, and wildcards.
#include "dialects/draft_reader.h"

#include "dialects/draft_types.h"
#include "model/dialect_rules.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>
#include <set>

namespace xsd::dialects {
namespace {

/// The early drafts gave attributes bounds in place of `use`.
std::string_view attributeUseOf(const xml::Element& attribute) {
    if (valueIn(attribute, "minOccurs") == "1") {
        return "required";
    }
    return valueIn(attribute, "maxOccurs") == "0" ? "prohibited" : valueIn(attribute, "use");
}

/// Null unless the document itself has the attribute, rather than its DTD.
const xml::Attribute* writtenAttribute(const xml::Element& element, std::string_view name) {
    const xml::Attribute* attribute = element.attribute(name);
    return attribute != nullptr && !attribute->defaulted ? attribute : nullptr;
}

/// A pattern that matches just that NCName.
std::string asPattern(std::string_view name) {
    std::string pattern;
    for (const char c : name) {
        pattern.append(c == '.' ? "\\" : "").push_back(c);
    }
    return pattern;
}

bool isConstraint(const xml::Element* child) {
    return contains({"key", "unique", "keyref"}, child->name->local);
}

} // namespace

Outline DraftReader::elementOf(const xml::Element& element) {
    Outline outline = Outline::of("element", element);
    copy(element, outline, {"name", "id", "block", "final", "default", "fixed", "form", "nillable"});
    refer(outline, "ref", element, "ref", {"element"});
    refer(outline, "substitutionGroup", element,
          element.attribute("equivClass") != nullptr ? "equivClass" : "substitutionGroup", {"element"});
    if (writtenAttribute(element, "nullable") != nullptr) {
        outline.set("nillable", std::string(valueIn(element, "nullable")), placeOf(element, "nullable"));
    }
    if (const xml::Element* type = childIn(element, typeTags)) {
        checkSingleType(element, "src-element.3");
        outline.add(typeOf(*type));
    } else {
        refer(outline, "type", element, "type");
        checkNotAbstract(element);
    }
    for (const xml::Element* child : element.children) {
        if (isConstraint(child)) {
            addConstraint(*child, outline);
        }
    }
    if (element.attribute("ref") != nullptr && element.attribute("name") == nullptr) {
        completeReference(element, outline);
    } else {
        setAbstract(element, outline);
    }
    setBounds(element, outline);
    adaptValueConstraint(outline, job_);
    return outline;
}

// Element Declaration Representation OK, clause 1.3, and the same for attributes. In 1999, `type` gave that of the
// text.
void DraftReader::checkSingleType(const xml::Element& declaration, std::string_view code) const {
    if (dialect_ != Dialect::Late1999 && declaration.attribute("type") != nullptr) {
        breach(code, declaration, placeOf(declaration, "type"),
               message("In %1, %2 cannot both name a type and define one", describe(dialect_),
                       quote(declaration.name->local)));
    }
}

// Sections 3.3 and 3.4 of April 2000.
void DraftReader::checkNotAbstract(const xml::Element& element) const {
    if (dialect_ != Dialect::April2000 || element.attribute("type") == nullptr) {
        return;
    }
    const xml::Element* type = resolve(element, valueIn(element, "type"), typeTags).definition;
    if (type != nullptr && contains({"true", "1"}, valueIn(*type, "abstract"))) {
        breach("dialect-syntax", element, placeOf(element, "type"),
               message("In %1, an element cannot be declared with the abstract type %2", describe(dialect_),
                       quote(valueIn(element, "type"))));
    }
}

void DraftReader::setAbstract(const xml::Element& element, Outline& outline) {
    if (element.parent->parent == nullptr) {
        copyAttributes(element, outline, {"abstract"});
    } else if (contains({"true", "1"}, valueIn(element, "abstract"))) {
        mark(outline, model::mark::abstract);
        job_.lose(placeOf(element, "abstract"), message("In XSD, a local element cannot be abstract"));
    }
}

// Section 4.3.2 of April 2000: some properties at a reference override those of the declaration.
void DraftReader::completeReference(const xml::Element& element, Outline& outline) {
    for (const std::string_view name : {"abstract", "form"}) {
        if (const xml::Attribute* idle = writtenAttribute(element, name)) {
            warnOfNoEffect(element.place(idle->nameSpan), name);
        }
        outline.remove(name);
    }
    const auto isOverriding = [](const xml::Attribute& attribute) {
        return !attribute.defaulted &&
               contains({"nullable", "nillable", "default", "fixed", "block"}, attribute.name->written);
    };
    const auto attribute = std::ranges::find_if(element.attributes, isOverriding);
    const auto constraint = std::ranges::find_if(element.children, isConstraint);
    if (attribute == element.attributes.end() && constraint == element.children.end()) {
        return;
    }
    const bool isAttribute = attribute != element.attributes.end();
    const Place place = element.place(isAttribute ? attribute->nameSpan : (*constraint)->nameSpan);
    const bool hasType = element.attribute("type") != nullptr || childIn(element, typeTags) != nullptr;
    if (dialect_ == Dialect::October2000 || hasType) {
        const std::string_view word = isAttribute ? attribute->name->local : (*constraint)->name->local;
        breach("src-element.2.2", element, hasType ? placeOf(element, "type") : place,
               message("%1 cannot stand beside 'ref': it belongs on the declaration referred to",
                       quote(hasType ? "type" : word)));
        outline.isFaulty = true;
    } else if (job_.purpose == Purpose::Loading) {
        mark(outline, model::mark::overrides);
    } else {
        job_.lose(place, message("In XSD, a reference cannot change the element %1, so its declaration holds as it is",
                                 quote(valueIn(element, "ref"))));
        for (const std::string_view name : {"nillable", "default", "fixed", "block"}) {
            outline.remove(name);
        }
        std::erase_if(outline.children, [](const Outline& child) { return child.tag != "annotation"; });
    }
}

Outline DraftReader::attributeOf(const xml::Element& element) {
    Outline outline = Outline::of("attribute", element);
    copy(element, outline, {"name", "id", "form", "default", "fixed"});
    refer(outline, "ref", element, "ref", {"attribute"});
    if (const xml::Element* type = childIn(element, simpleTypeTags)) {
        checkSingleType(element, "src-attribute.4");
        outline.add(typeOf(*type));
    } else if (std::ranges::any_of(element.children, [](auto child) { return isDraftFacet(*child); })) {
        outline.add(outline.part("simpleType")).add(restrictionOf(element, element, "type"));
    } else {
        refer(outline, "type", element, "type");
        limitToNotations(element, outline);
    }
    if (dialect_ == Dialect::April2000 && element.attribute("ref") != nullptr && element.attribute("form") != nullptr) {
        warnOfNoEffect(placeOf(element, "form"), "form");
        outline.remove("form");
    }
    const std::string_view use = attributeUseOf(element);
    if (use == "required" || use == "prohibited") {
        outline.set("use", std::string(use), placeOf(element, "use"));
    }
    if (use != "prohibited") {
        setValue(element, outline);
    }
    checkNotInXsi(element);
    adaptValueConstraint(outline, job_);
    return outline;
}

// Section 2.2.2.4 of April 2000: NOTATION needs no enumeration, but its value must be a declared notation.
void DraftReader::limitToNotations(const xml::Element& attribute, Outline& outline) const {
    const Resolved type = resolve(attribute, valueIn(attribute, "type"), typeTags);
    if (!type.isBuiltin || type.local != "NOTATION") {
        return;
    }
    std::string names;
    for (const xml::Element* definition : index_.definitions()) {
        const std::string_view name = valueIn(*definition, "name");
        if (definition->name->local == "notation" && xml::isNCName(name)) {
            names.append(names.empty() ? "" : "|").append(asPattern(name));
        }
    }
    outline.remove("type");
    outline.add(outline.part("simpleType"))
        .add(outline.part("restriction").set("base", "xs:QName"))
        .add(outline.part("pattern").set("value", "(.+:)?(" + names + ')'));
}

// Section 4.3.1 of April 2000: a value is fixed unless `use` is "default", even if it is that of the global attribute.
void DraftReader::setValue(const xml::Element& attribute, Outline& outline) const {
    const std::string_view use = attributeUseOf(attribute);
    const bool isGlobal = attribute.parent->parent == nullptr;
    const xml::Attribute* value = attribute.attribute("value");
    if (value == nullptr && dialect_ == Dialect::April2000 && attribute.attribute("ref") != nullptr) {
        const xml::Element* global = resolve(attribute, valueIn(attribute, "ref"), {"attribute"}).definition;
        const bool hasOwn = outline.has("default") || outline.has("fixed");
        value = global != nullptr && !hasOwn && use != "default" ? global->attribute("value") : nullptr;
    }
    if (value != nullptr) {
        outline.set(use == "default" || (isGlobal && use != "fixed") ? "default" : "fixed", std::string(value->value),
                    placeOf(attribute, attribute.attribute("value") != nullptr ? "value" : "ref"));
    }
}

// xsi: Not Allowed
void DraftReader::checkNotInXsi(const xml::Element& attribute) const {
    const std::string_view form = attribute.attribute("form") != nullptr ? valueIn(attribute, "form")
                                                                         : schema_.root.value("attributeFormDefault");
    const bool isQualified = attribute.parent->parent == nullptr || form == "qualified";
    if (isQualified && attribute.attribute("name") != nullptr &&
        contains({uri::xsiApril2000, uri::xsiOctober2000}, schema_.targetNamespace)) {
        breach("no-xsi", attribute, placeOf(attribute, "name"),
               message("No attribute can be added to the xsi namespace"));
    }
}

void DraftReader::addAttributes(const xml::Element& holder, Outline& outline) {
    for (const xml::Element* child : holder.children) {
        const std::string_view tag = child->name->local;
        // Tools of 1999 wanted xmlns declared. It is always allowed, so that changes nothing.
        const bool declaresXmlns = dialect_ == Dialect::Late1999 && valueIn(*child, "name") == "xmlns";
        if (tag == "attribute" && !declaresXmlns) {
            outline.add(attributeOf(*child));
        } else if (tag == "attributeGroup" || tag == "attrGroupRef") {
            Outline& reference = outline.add(Outline::of("attributeGroup", *child));
            copy(*child, reference, {"id"});
            refer(reference, "ref", *child, tag == "attrGroupRef" ? "name" : "ref", {"attributeGroup", "attrGroup"});
        }
    }
    if (const xml::Element* wildcard = childIn(holder, {"anyAttribute"})) {
        outline.add(wildcardOf(*wildcard));
    }
}

Outline DraftReader::wildcardOf(const xml::Element& element) const {
    Outline outline = Outline::of(std::string(element.name->local), element);
    copy(element, outline, {"id", "namespace", "processContents"});
    if (dialect_ == Dialect::April2000 && valueIn(element, "namespace") == "##other" &&
        !schema_.targetNamespace.empty()) {
        job_.lose(placeOf(element, "namespace"), message("In XSD, '##other' no longer admits names in no namespace"));
    }
    return outline;
}

std::vector<const xml::Element*> DraftReader::attributeWildcardsIn(const xml::Element& type) const {
    std::vector<const xml::Element*> wildcards;
    std::set<const xml::Element*> entered;
    for (std::vector pending{&type}; !pending.empty();) {
        const xml::Element& holder = *pending.back();
        pending.pop_back();
        for (const xml::Element* child : holder.children) {
            const xml::Element* group = child->name->local == "attributeGroup"
                                            ? resolve(*child, valueIn(*child, "ref"), {"attributeGroup"}).definition
                                            : nullptr;
            if (group != nullptr && entered.insert(group).second) {
                pending.push_back(group);
            } else if (child->name->local == "anyAttribute") {
                wildcards.push_back(child);
            }
        }
    }
    return wildcards;
}

// Section 4.3.3 of April 2000, clause 1.2 of {attribute wildcard}: a restriction that has none keeps that of its base.
void DraftReader::inheritAttributeWildcard(const xml::Element& type, Outline& restriction) const {
    std::vector<const xml::Element*> wildcards;
    const xml::Element* owner = &type;
    for (std::size_t depth = 0; owner != nullptr && depth < job_.options.limits.schemaDepth; ++depth) {
        wildcards = attributeWildcardsIn(*owner);
        if (!wildcards.empty()) {
            break;
        }
        owner = resolve(*owner, valueIn(*owner, "base"), typeTags).definition;
    }
    if (wildcards.empty() || owner == &type) {
        return;
    }
    const xml::Element& inherited = *wildcards.front();
    const std::string_view namespaces = valueIn(inherited, "namespace");
    const bool isRelative = namespaces == "##other" || namespaces.find("##targetNamespace") != npos;
    if (wildcards.size() > 1 || (isRelative && index_.namespaceOf(inherited) != schema_.targetNamespace)) {
        job_.reporter.warning("dialect-approximation", placeOf(type, "base"),
                              message("The attribute wildcard of %1 cannot be carried over to this restriction",
                                      quote(valueIn(type, "base"))));
        return;
    }
    Outline& wildcard = restriction.add(restriction.part("anyAttribute"));
    for (const char* name : {"namespace", "processContents"}) {
        if (inherited.attribute(name) != nullptr) {
            wildcard.set(name, std::string(valueIn(inherited, name)));
        }
    }
}

} // namespace xsd::dialects
