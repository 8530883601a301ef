// DraftReader: the schema, its references, declarations and particles.
#include "dialects/draft_reader.h"

#include "dialects/draft_types.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>
#include <iterator>

namespace xsd::dialects {
namespace {

/// The early drafts gave attributes bounds in place of `use`.
std::string_view attributeUseOf(const xml::Element& attribute) {
    if (valueIn(attribute, "minOccurs") == "1") {
        return "required";
    }
    return valueIn(attribute, "maxOccurs") == "0" ? "prohibited" : valueIn(attribute, "use");
}

} // namespace

DraftReader::DraftReader(const xml::Element& root, Dialect dialect, const Job& job)
    : dialect_(dialect), job_(job), index_(root, job), schema_(std::string(namespaceDefinedBy(root)), placeOf(root)) {
    // Paths and values may use any of the document's prefixes.
    for (const xml::Element* element : root.document->elements()) {
        for (const xml::NamespaceDeclaration& binding : element->namespaceDeclarations) {
            if (!binding.prefix.empty() && !isDraftNamespace(binding.uri)) {
                schema_.spell(binding.uri, {}, binding.prefix);
            }
        }
    }
    copy(root, schema_.root,
         {"version", "id", "blockDefault", "finalDefault", "elementFormDefault", "attributeFormDefault"},
         {"targetNamespace", "targetNS", "name"});
    if (dialect == Dialect::Late1999 && root.attribute("elementFormDefault") == nullptr) {
        schema_.root.set("elementFormDefault", "qualified");
    }
    for (const xml::Element* child : root.children) {
        if (child->name->local != "annotation" && !readEntity(*child, job, *entities)) {
            addDefinition(*child, schema_.root);
        }
    }
    std::ranges::move(helpers_, std::back_inserter(schema_.root.children));
}

bool DraftReader::isDraftNamespace(std::string_view uri) {
    return uri == uri::xsd || uri == uri::xsdOctober2000 || uri == uri::xsdApril2000 ||
           (uri.starts_with("http://www.w3.org/") && uri.find("-xmlschema") != npos);
}

void DraftReader::refuse(const xml::Element& element, Place place, std::string_view construct) const {
    if (!element.repaired) {
        job_.reporter.error(
            "dialect-syntax", place,
            message("This file is read as %1, where %2 has no known meaning in %3", describe(dialect_),
                    quote(construct),
                    quote(place.span == element.nameSpan ? element.parent->name->local : element.name->local)));
    }
}

void DraftReader::copy(const xml::Element& element, Outline& outline, const std::vector<std::string_view>& names,
                       const std::vector<std::string_view>& handled) const {
    for (const xml::Attribute& attribute : element.attributes) {
        const std::string name(attribute.name->local);
        if (attribute.defaulted || !attribute.name->namespaceUri.empty() || contains(handled, name)) {
            continue;
        }
        std::string value(attribute.value);
        const std::size_t old = value.find("equivClass");
        if (name.starts_with("block") && old != npos) {
            value.replace(old, std::string_view("equivClass").size(), "substitution");
        }
        if (contains(names, name)) {
            outline.set(name, value, element.place(attribute.valueSpan));
        } else {
            refuse(element, element.place(attribute.nameSpan), name);
        }
    }
    copyAnnotation(element, outline);
}

void DraftReader::refuseOtherChildren(const xml::Element& element,
                                      std::initializer_list<std::vector<std::string_view>> allowed,
                                      bool takesFacets) const {
    for (const xml::Element* child : element.children) {
        const std::string_view tag = child->name->local;
        if (tag != "annotation" && !(takesFacets && isDraftFacet(*child)) &&
            std::ranges::none_of(allowed, [tag](const auto& tags) { return contains(tags, tag); })) {
            refuse(*child, placeOf(*child), tag);
        }
    }
}

DraftReader::Resolved DraftReader::resolve(const xml::Element& element, std::string_view written,
                                           const std::vector<std::string_view>& tags) const {
    const xml::QNameParts name = xml::splitQName(written).value_or(xml::QNameParts{{}, written});
    const std::string_view own = index_.namespaceOf(element);
    const std::string_view bound = element.namespaceOf(name.prefix).value_or("");
    const bool isLoose = name.prefix.empty() && (bound.empty() || bound == own || isDraftNamespace(bound));
    const xml::Element* definition = index_.find(isLoose ? own : bound, name.local, tags);
    if (definition == nullptr && tags == typeTags && (isLoose || isDraftNamespace(bound)) &&
        isDraftBuiltin(name.local)) {
        return {uri::xsd, name.local, nullptr, true};
    }
    if (isLoose) {
        return {own, name.local, definition};
    }
    return {isDraftNamespace(bound) ? uri::xsd : bound, name.local, definition};
}

void DraftReader::refer(Outline& outline, const std::string& attribute, const xml::Element& element,
                        std::string_view from, const std::vector<std::string_view>& tags, std::string_view encoding) {
    std::string names;
    for (const std::string_view written : tokens(valueIn(element, from))) {
        const Resolved name = resolve(element, written, tags);
        const bool isUnbound = written.find(':') != npos && !element.namespaceOf(written.substr(0, written.find(':')));
        const Place place = placeOf(element, from);
        if (name.isBuiltin) {
            useBuiltin(outline, attribute, name.local, place, job_, encoding);
        } else if (isUnbound) {
            outline.set(attribute, std::string(written), place);
        } else {
            outline.set(attribute, schema_.spell(name.namespaceUri, name.local), place);
        }
        names.append(names.empty() ? "" : " ").append(outline.value(attribute));
    }
    if (names.find(' ') != npos) {
        outline.set(attribute, names, placeOf(element, from));
    }
}

void DraftReader::addDefinition(const xml::Element& element, Outline& parent) {
    const std::string_view tag = element.name->local;
    if (tag == "element" || tag == "attribute") {
        parent.add(tag == "element" ? elementOf(element) : attributeOf(element));
    } else if (contains(typeTags, tag)) {
        parent.add(typeOf(element));
    } else if (tag == "group" || tag == "modelGroup") {
        Outline& group = parent.add(Outline::of("group", element));
        copy(element, group, {"name", "id"}, {"order"});
        refuseOtherChildren(element, {particleTags});
        const Outline content = implicitGroupOf(element, false);
        const bool needsSequence = content.tag == "group" || !content.attributes.empty();
        Outline& holder = needsSequence ? group.add(group.part("sequence")) : group;
        holder.add(content);
    } else if (tag == "attributeGroup" || tag == "attrGroup") {
        Outline& group = parent.add(Outline::of("attributeGroup", element));
        copy(element, group, {"name", "id"});
        refuseOtherChildren(element, {attributeTags});
        addAttributes(element, group);
    } else if (contains({"include", "import", "redefine", "notation"}, tag)) {
        Outline& outline = parent.add(Outline::of(std::string(tag), element));
        copy(element, outline, {"id", "schemaLocation", "namespace", "name", "public", "system"});
        for (const xml::Element* child : element.children) {
            if (child->name->local != "annotation") {
                addDefinition(*child, outline);
            }
        }
    } else {
        refuse(element, placeOf(element), tag);
    }
}

void DraftReader::setBounds(const xml::Element& element, Outline& outline) const {
    const std::string least(element.attribute("minOccurs") != nullptr ? valueIn(element, "minOccurs") : "1");
    const std::string_view most = valueIn(element, "maxOccurs");
    if (most == "*") {
        outline.setBounds(least, "unbounded");
    } else if (!most.empty()) {
        outline.setBounds(least, std::string(most));
    } else if (dialect_ == Dialect::October2000 || least == "0") {
        outline.setBounds(least, "1");
    } else {
        // Before October 2000, maxOccurs defaulted to minOccurs.
        outline.setBounds(least, least);
    }
}

Outline DraftReader::elementOf(const xml::Element& element) {
    Outline outline = Outline::of("element", element);
    copy(element, outline, {"name", "id", "abstract", "block", "final", "default", "fixed", "form", "nillable"},
         {"ref", "type", "minOccurs", "maxOccurs", "nullable", "equivClass", "substitutionGroup"});
    refuseOtherChildren(element, {typeTags, {"key", "unique", "keyref"}});
    refer(outline, "ref", element, "ref", {"element"});
    refer(outline, "substitutionGroup", element,
          element.attribute("equivClass") != nullptr ? "equivClass" : "substitutionGroup", {"element"});
    if (element.attribute("nullable") != nullptr) {
        outline.set("nillable", std::string(valueIn(element, "nullable")), placeOf(element, "nullable"));
    }
    if (const xml::Element* type = childIn(element, typeTags)) {
        outline.add(typeOf(*type));
    } else {
        refer(outline, "type", element, "type");
    }
    for (const xml::Element* child : element.children) {
        if (contains({"key", "unique", "keyref"}, child->name->local)) {
            outline.add(constraintOf(*child));
        }
    }
    setBounds(element, outline);
    return outline;
}

Outline DraftReader::constraintOf(const xml::Element& element) {
    Outline outline = Outline::of(std::string(element.name->local), element);
    copy(element, outline, {"name", "id"}, {"refer"});
    refuseOtherChildren(element, {{"selector", "field"}});
    refer(outline, "refer", element, "refer", {});
    for (const xml::Element* path : element.children) {
        if (contains({"selector", "field"}, path->name->local)) {
            outline.add(Outline::of(std::string(path->name->local), *path))
                .set("xpath", std::string(path->hasText() ? trimmed(path->text) : valueIn(*path, "xpath")),
                     path->hasText() ? path->place(path->firstText) : placeOf(*path, "xpath"));
        }
    }
    return outline;
}

Outline DraftReader::attributeOf(const xml::Element& element) {
    Outline outline = Outline::of("attribute", element);
    copy(element, outline, {"name", "id", "form", "default", "fixed"},
         {"ref", "type", "use", "value", "minOccurs", "maxOccurs"});
    refuseOtherChildren(element, {simpleTypeTags}, true);
    refer(outline, "ref", element, "ref", {"attribute"});
    if (const xml::Element* type = childIn(element, simpleTypeTags)) {
        outline.add(typeOf(*type));
    } else if (std::ranges::any_of(element.children, [](auto child) { return isDraftFacet(*child); })) {
        outline.add(outline.part("simpleType")).add(restrictionOf(element, element, "type"));
    } else {
        refer(outline, "type", element, "type");
    }
    const std::string_view use = attributeUseOf(element);
    if (const xml::Attribute* value = element.attribute("value")) {
        outline.set(use == "default" || (use.empty() && element.depth == 2) ? "default" : "fixed",
                    std::string(value->value), placeOf(element, "value"));
    }
    if (!contains({"", "optional", "default", "fixed"}, use)) {
        outline.set("use", std::string(use), placeOf(element, "use"));
    }
    return outline;
}

void DraftReader::addAttributes(const xml::Element& holder, Outline& outline) {
    for (const xml::Element* child : holder.children) {
        const std::string_view tag = child->name->local;
        if (tag == "attribute" && valueIn(*child, "name") != "xmlns") {
            outline.add(attributeOf(*child));
        } else if (tag == "attributeGroup" || tag == "attrGroupRef") {
            refer(outline.add(Outline::of("attributeGroup", *child)), "ref", *child,
                  tag == "attrGroupRef" ? "name" : "ref", {"attributeGroup", "attrGroup"});
        }
    }
    if (const xml::Element* wildcard = childIn(holder, {"anyAttribute"})) {
        copy(*wildcard, outline.add(Outline::of("anyAttribute", *wildcard)), {"id", "namespace", "processContents"});
    }
}

Outline DraftReader::particleOf(const xml::Element& element) {
    const std::string_view tag = element.name->local;
    if (tag == "element") {
        return elementOf(element);
    }
    const bool isReference = tag == "modelGroupRef" || (tag == "group" && element.attribute("ref") != nullptr);
    Outline outline = Outline::of(std::string(tag), element);
    if (isReference) {
        outline.tag = "group";
    } else if (tag == "group") {
        outline.tag = compositorOf(element);
    }
    copy(element, outline, {"id", "namespace", "processContents"}, {"ref", "name", "order", "minOccurs", "maxOccurs"});
    refuseOtherChildren(element, {particleTags});
    refer(outline, "ref", element, tag == "modelGroupRef" ? "name" : "ref", {"group", "modelGroup"});
    addParticles(element, outline);
    setBounds(element, outline);
    return outline;
}

std::string DraftReader::compositorOf(const xml::Element& element) const {
    const std::string_view order = valueIn(element, "order");
    if (!contains({"", "seq", "sequence", "choice", "all"}, order)) {
        refuse(element, placeOf(element, "order"), order);
    }
    return order == "choice" || order == "all" ? std::string(order) : "sequence";
}

void DraftReader::addParticles(const xml::Element& holder, Outline& group) {
    for (const xml::Element* child : holder.children) {
        if (contains(particleTags, child->name->local)) {
            group.add(particleOf(*child));
        }
    }
}

Outline DraftReader::implicitGroupOf(const xml::Element& holder, bool isMixed) {
    const bool repeats = isMixed && holder.attribute("order") == nullptr;
    Outline group{repeats ? "choice" : compositorOf(holder), placeOf(holder)};
    addParticles(holder, group);
    if (group.children.size() == 1 && !contains({"element", "any"}, group.children.front().tag)) {
        return group.children.front();
    }
    return repeats ? group.setBounds("0", "unbounded") : group;
}

void translateDraft(const xml::Element& root, Dialect dialect, const Job& job, Translation& translation) {
    const DraftReader reader(root, dialect, job);
    translation.schemas.push_back(reader.finish());
    xml::Conventions& conventions = translation.rules.conventions;
    conventions.entities = reader.entities;
    conventions.aliases = {{std::string(uri::xsiApril2000), std::string(uri::xsi)},
                           {std::string(uri::xsiOctober2000), std::string(uri::xsi)}};
    if (dialect == Dialect::Late1999 && namespaceDefinedBy(root).empty()) {
        // An instance then named the schema's file as its namespace.
        conventions.pinnedPrefixes[""] = "";
    }
}

} // namespace xsd::dialects
