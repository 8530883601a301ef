// The drafts from September 1999 to October 2000. Files of that time often mix their syntaxes, and hardly any
// construct means two things, so one reader takes them all.
#include "dialects/draft_types.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>

namespace xsd::dialects {
namespace {

const std::vector<std::string_view> simpleTypeTags{"simpleType", "datatype"};
const std::vector<std::string_view> complexTypeTags{"complexType", "type", "archetype"};
const std::vector<std::string_view> typeTags{"simpleType", "datatype", "complexType", "type", "archetype"};
const std::vector<std::string_view> particleTags{"element", "group", "sequence",     "choice",
                                                 "all",     "any",   "modelGroupRef"};
const std::vector<std::string_view> attributeTags{"attribute", "attributeGroup", "attrGroupRef", "anyAttribute"};

/// The early drafts gave attributes bounds in place of `use`.
std::string_view attributeUseOf(const xml::Element& attribute) {
    if (valueIn(attribute, "minOccurs") == "1") {
        return "required";
    }
    return valueIn(attribute, "maxOccurs") == "0" ? "prohibited" : valueIn(attribute, "use");
}

class DraftReader {
public:
    DraftReader(const xml::Element& root, Dialect dialect, const Job& job)
        : dialect_(dialect),
          job_(job),
          library_(root, job),
          schema_(std::string(namespaceDefinedBy(root)), placeOf(root)) {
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

    Outline finish() const { return schema_.finish(); }

    const std::shared_ptr<xml::Dtd> entities = std::make_shared<xml::Dtd>();

private:
    static bool isDraftNamespace(std::string_view uri) {
        return uri == uri::xsd || uri == uri::xsdOctober2000 || uri == uri::xsdApril2000 ||
               (uri.starts_with("http://www.w3.org/") && uri.find("-xmlschema") != npos);
    }

    void refuse(const xml::Element& element, Place place, std::string_view construct) const {
        if (!element.repaired) {
            job_.reporter.error(
                "dialect-syntax", place,
                message("This file is read as %1, where %2 has no known meaning in %3", describe(dialect_),
                        quote(construct),
                        quote(place.span == element.nameSpan ? element.parent->name->local : element.name->local)));
        }
    }

    /// Copies the annotation and those attributes. Any other that is not `handled` is refused.
    void copy(const xml::Element& element, Outline& outline, const std::vector<std::string_view>& names,
              const std::vector<std::string_view>& handled = {}) const {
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

    void refuseOtherChildren(const xml::Element& element, std::initializer_list<std::vector<std::string_view>> allowed,
                             bool takesFacets = false) const {
        for (const xml::Element* child : element.children) {
            const std::string_view tag = child->name->local;
            if (tag != "annotation" && !(takesFacets && isDraftFacet(*child)) &&
                std::ranges::none_of(allowed, [tag](const auto& tags) { return contains(tags, tag); })) {
                refuse(*child, placeOf(*child), tag);
            }
        }
    }

    struct Resolved {
        std::string_view namespaceUri;
        std::string_view local;
        const xml::Element* definition = nullptr;
        bool isBuiltin = false;
    };

    /// Tools of the time let a name without a prefix mean the schema's own component, or else a built-in type.
    Resolved resolve(const xml::Element& element, std::string_view written,
                     const std::vector<std::string_view>& tags) const {
        const xml::QNameParts name = xml::splitQName(written).value_or(xml::QNameParts{{}, written});
        const std::string_view own = library_.namespaceOf(element);
        const std::string_view bound = element.namespaceOf(name.prefix).value_or("");
        const bool isLoose = name.prefix.empty() && (bound.empty() || bound == own || isDraftNamespace(bound));
        const xml::Element* definition = library_.find(isLoose ? own : bound, name.local, tags);
        if (definition == nullptr && tags == typeTags && (isLoose || isDraftNamespace(bound)) &&
            isDraftBuiltin(name.local)) {
            return {uri::xsd, name.local, nullptr, true};
        }
        if (isLoose) {
            return {own, name.local, definition};
        }
        return {isDraftNamespace(bound) ? uri::xsd : bound, name.local, definition};
    }

    void refer(Outline& outline, const std::string& attribute, const xml::Element& element, std::string_view from,
               const std::vector<std::string_view>& tags = typeTags, std::string_view encoding = {}) {
        std::string names;
        for (const std::string_view written : tokens(valueIn(element, from))) {
            const Resolved name = resolve(element, written, tags);
            const bool isUnbound =
                written.find(':') != npos && !element.namespaceOf(written.substr(0, written.find(':')));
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

    void addDefinition(const xml::Element& element, Outline& parent) {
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

    void setBounds(const xml::Element& element, Outline& outline) const {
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

    Outline elementOf(const xml::Element& element) {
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

    Outline constraintOf(const xml::Element& element) {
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

    Outline attributeOf(const xml::Element& element) {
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

    void addAttributes(const xml::Element& holder, Outline& outline) {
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
            copy(*wildcard, outline.add(Outline::of("anyAttribute", *wildcard)),
                 {"id", "namespace", "processContents"});
        }
    }

    Outline particleOf(const xml::Element& element) {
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
        copy(element, outline, {"id", "namespace", "processContents"},
             {"ref", "name", "order", "minOccurs", "maxOccurs"});
        refuseOtherChildren(element, {particleTags});
        refer(outline, "ref", element, tag == "modelGroupRef" ? "name" : "ref", {"group", "modelGroup"});
        addParticles(element, outline);
        setBounds(element, outline);
        return outline;
    }

    std::string compositorOf(const xml::Element& element) const {
        const std::string_view order = valueIn(element, "order");
        if (!contains({"", "seq", "sequence", "choice", "all"}, order)) {
            refuse(element, placeOf(element, "order"), order);
        }
        return order == "choice" || order == "all" ? std::string(order) : "sequence";
    }

    void addParticles(const xml::Element& holder, Outline& group) {
        for (const xml::Element* child : holder.children) {
            if (contains(particleTags, child->name->local)) {
                group.add(particleOf(*child));
            }
        }
    }

    /// Section 4.3.3 of April 2000: a lone group stands for itself, and other particles get one around them.
    Outline implicitGroupOf(const xml::Element& holder, bool isMixed) {
        const bool repeats = isMixed && holder.attribute("order") == nullptr;
        Outline group{repeats ? "choice" : compositorOf(holder), placeOf(holder)};
        addParticles(holder, group);
        if (group.children.size() == 1 && !contains({"element", "any"}, group.children.front().tag)) {
            return group.children.front();
        }
        return repeats ? group.setBounds("0", "unbounded") : group;
    }

    Outline restrictionOf(const xml::Element& holder, const xml::Element& naming, std::string_view attribute) {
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

    static std::string_view baseAttributeOf(const xml::Element& type) {
        return type.attribute("source") != nullptr ? "source" : "base";
    }

    Outline typeOf(const xml::Element& element) {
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

    void defineSimpleType(const xml::Element& element, Outline& outline) {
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

    /// "simple" for a simple type, or else the value of `content` that holds for a complex one.
    std::string_view contentOf(const Resolved& name, std::size_t depth = 0) const {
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

    void defineComplexType(const xml::Element& element, Outline& outline) {
        if (const xml::Element* content = childIn(element, {"simpleContent", "complexContent"})) {
            Outline& wrapper = outline.add(Outline::of(std::string(content->name->local), *content));
            copy(*content, wrapper, {"id", "mixed"});
            if (const xml::Element* derivation = childIn(*content, {"extension", "restriction"})) {
                addDerivation(*derivation, *derivation, "base", derivation->name->local, wrapper, false);
            }
            return;
        }
        // In September 1999, the type of an element's text stood on the element.
        const bool hasTextType =
            element.parent->name->local == "element" && element.parent->attribute("type") != nullptr;
        const xml::Element& naming = hasTextType ? *element.parent : element;
        const std::string_view attribute = hasTextType ? "type" : baseAttributeOf(element);
        const bool hasBase = naming.attribute(attribute) != nullptr;
        const std::string_view inherited =
            hasBase ? contentOf(resolve(naming, valueIn(naming, attribute), typeTags)) : "";
        const std::string_view content =
            element.attribute("content") != nullptr ? valueIn(element, "content") : inherited;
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

    void addDerivation(const xml::Element& body, const xml::Element& naming, std::string_view attribute,
                       std::string_view method, Outline& wrapper, bool isMixed) {
        Outline& derivation = wrapper.add(Outline::of(std::string(method), body));
        std::vector<Outline> facets = facetsIn(body, job_);
        refer(derivation.set("base", "xs:string"), "base", naming, attribute, typeTags, encodingIn(body));
        if (method == "extension" && !facets.empty()) {
            // Today, facets and new attributes take two steps of derivation.
            const std::string name = "text." + std::to_string(body.index);
            Outline& step = helpers_.emplace_back(derivation.part("simpleType").set("name", name))
                                .add(derivation.part("restriction"));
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

    void addBody(const xml::Element& body, Outline& outline, bool isMixed) {
        refuseOtherChildren(body, {particleTags, attributeTags, simpleTypeTags}, true);
        if (childIn(body, particleTags) != nullptr && valueIn(body, "content") != "empty") {
            outline.add(implicitGroupOf(body, isMixed));
        }
        addAttributes(body, outline);
    }

    Dialect dialect_;
    const Job& job_;
    Library library_;
    SchemaOutline schema_;
    std::vector<Outline> helpers_;
};

} // namespace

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
