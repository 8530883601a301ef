#include "assist/restructuring.h"

#include "assist/field_syntax.h"
#include "model/describe.h"
#include "present/labels.h"
#include "support/text.h"
#include "xml/uri.h"

#include <algorithm>
#include <set>

namespace xsd::assist {
namespace {

void removeAll(EditBuilder& editing, const xml::Element& element, std::initializer_list<std::string_view> attributes) {
    for (const std::string_view name : attributes) {
        editing.removeAttribute(element, name);
    }
}

/// A reference that takes over the bounds of the particle that it replaces.
xml::Markup referenceInPlaceOf(const xml::Element& particle, std::string_view tag, std::string name) {
    xml::Markup markup = xsdMarkup(*particle.parent, tag, {{"ref", std::move(name)}});
    for (const char* bound : {"minOccurs", "maxOccurs"}) {
        if (particle.attribute(bound) != nullptr) {
            markup.set(bound, std::string(valueOf(particle, bound)));
        }
    }
    return markup;
}

/// Whether the definition holds a local element or attribute, as `tag` says, that has no `form` of its own.
bool reliesOnFormDefault(const xml::Element& definition, std::string_view tag) {
    return std::ranges::any_of(subtreeOf(definition).subspan(1), [&](const xml::Element* each) {
        return each->is(uri::xsd, tag) && each->attribute("name") != nullptr && each->attribute("form") == nullptr;
    });
}

/// The attribute by which an element with this tag names a type.
std::string_view typeAttributeOf(std::string_view tag) {
    if (tag == "restriction") {
        return "base";
    }
    if (tag == "list") {
        return "itemType";
    }
    return tag == "union" ? "memberTypes" : "type";
}

/// A definition means the same in another document only if the defaults that it relies on are the same there.
void requireSameDefaults(const xml::Element& definition, const xml::Element& destination) {
    const xml::Element& from = *definition.document->root();
    const xml::Element& to = *destination.document->root();
    const auto declares = [&](std::string_view tag) { return reliesOnFormDefault(definition, tag); };
    const bool declaresQualified = (declares("element") && valueOf(from, "elementFormDefault") == "qualified") ||
                                   (declares("attribute") && valueOf(from, "attributeFormDefault") == "qualified");
    const bool hasWildcard =
        std::ranges::any_of(subtreeOf(definition), [](auto each) { return each->name->local.starts_with("any"); });
    for (const std::string_view name : {"targetNamespace", "elementFormDefault", "attributeFormDefault", "blockDefault",
                                        "finalDefault", "defaultAttributes", "xpathDefaultNamespace"}) {
        const auto effective = [name](const xml::Element& root) {
            return valueOf(root, name) == "unqualified" ? "" : valueOf(root, name);
        };
        const bool matters = name == "targetNamespace"
                                 ? declaresQualified || hasWildcard
                                 : !name.ends_with("FormDefault") || declares(name.substr(0, name.find('F')));
        if (matters && effective(from) != effective(to)) {
            refuse(message("The two files differ in %1, so the definition would change its meaning", quote(name)));
        }
    }
    if (&from != &to &&
        (childNamed(from, {"defaultOpenContent"}) != nullptr || childNamed(to, {"defaultOpenContent"}) != nullptr)) {
        refuse(message("One of the files has default open content, so the definition could change its meaning"));
    }
}

void prepareCopy(EditBuilder& editing, const model::Schema& schema, const xml::Element& definition,
                 const xml::Element& destination) {
    requireSameDefaults(definition, destination);
    std::set<std::string_view> imported;
    for (const model::Reference& reference : schema.references) {
        if (reference.to->document != nullptr && reference.from->syntax != nullptr &&
            isWithin(*reference.from->syntax, definition) &&
            imported.insert(reference.to->document->targetNamespace).second) {
            ensureImport(editing, *destination.document->root(), *reference.to->document);
        }
    }
}

bool includes(const model::SchemaDocument& from, const model::SchemaDocument& target,
              std::set<const model::SchemaDocument*>& seen) {
    return &from == &target ||
           (seen.insert(&from).second && std::ranges::any_of(from.compositions, [&](const model::Composition& each) {
                return each.method != model::Composition::Method::Import && each.target != nullptr &&
                       includes(*each.target, target, seen);
            }));
}

} // namespace

void addTypeExtraction(EditBuilder& editing, const model::Schema& schema, const model::Component& component,
                       std::string_view name) {
    const xml::Element* type = typeDefinedBy(syntaxOf(present::subjectOf(component)));
    if (type == nullptr || type->attribute("name") != nullptr) {
        refuse(message("Choose an element or an attribute that has an anonymous type"));
    }
    requireFreeName(schema, component.document->targetNamespace, model::SymbolSpace::Type, name);
    const xml::Element& user = *type->parent;
    const std::string_view tag = user.name->local;
    std::string reference = referToOwn(editing, user, name);
    if (tag == "union" && childrenNamed(&user, "simpleType").front() != type) {
        refuse(message("Extract the members of a union in order, since their order decides which one a value has"));
    }
    if (tag == "restriction" && user.attribute("base") != nullptr) {
        refuse(message("Simple content can name only a complex type as its base"));
    }
    if (const std::string_view earlier = valueOf(user, "memberTypes"); !earlier.empty()) {
        reference.insert(0, std::string(earlier) + ' ');
    }
    editing.setAttribute(user, typeAttributeOf(tag), reference);
    editing.removeAndCollapse(*type);
    insertGlobal(editing, user, focused(copyOf(*type, user.document->root(), [&](EditBuilder& copy) {
                     copy.setAttribute(*type, "name", name);
                 })));
}

void addTypeInlining(EditBuilder& editing, const model::Schema& schema, const model::Component& component) {
    const model::Component& declaration = present::subjectOf(component);
    const xml::Element& user = syntaxOf(declaration);
    const model::TypeDefinition* type = present::typeOf(declaration);
    if (type == nullptr || user.attribute("type") == nullptr || type->document == nullptr) {
        refuse(message("Choose an element or an attribute that has a named type of this schema"));
    }
    std::size_t uses = 0;
    for (const model::Reference& reference : schema.references) {
        uses += reference.to == type ? 1 : 0;
        if (reference.to == type && reference.role == model::Reference::Role::Base &&
            declaration.kind == model::Kind::Element) {
            refuse(message("%1 is derived from it, and could no longer stand here through xsi:type",
                           quote(model::displayName(model::globalOwner(*reference.from)))));
        }
    }
    const xml::Element& definition = syntaxOf(*type);
    if (isWithin(user, definition) || present::isAbstract(*type) || definition.parent->parent != nullptr) {
        refuse(message("A recursive, abstract or redefined type needs its name"));
    }
    prepareCopy(editing, schema, definition, user);
    editing.removeAttribute(user, "type");
    insertInOrder(editing, user, {focused(copyOf(definition, &user, [&](EditBuilder& copy) {
                      removeAll(copy, definition, {"name", "abstract", "final", "block", "id"});
                  }))});
    if (uses == 1 && definition.document == user.document) {
        editing.remove(definition);
    }
}

void addGlobalising(EditBuilder& editing, const model::Schema& schema, const model::Component& component) {
    const model::Component& element = present::subjectOf(component);
    if (element.kind != model::Kind::Element || element.global) {
        refuse(message("Choose a local element"));
    }
    const xml::Element& syntax = syntaxOf(element);
    if (element.name->namespaceUri != element.document->targetNamespace) {
        refuse(
            message("%1 is not in the target namespace, as a global element would be. Instances would have to change",
                    quote(element.name->local)));
    }
    requireFreeName(schema, element.name->namespaceUri, model::SymbolSpace::Element, element.name->local);
    editing.replace(syntax, syntax,
                    referenceInPlaceOf(syntax, "element", referToOwn(editing, *syntax.parent, element.name->local)));
    insertGlobal(editing, syntax, focused(copyOf(syntax, syntax.document->root(), [&](EditBuilder& copy) {
                     removeAll(copy, syntax, {"minOccurs", "maxOccurs", "form", "targetNamespace"});
                 })));
}

void addLocalising(EditBuilder& editing, const model::Schema& schema, const model::Component& component) {
    const auto* element =
        present::isReference(component) ? present::subjectOf(component).as<model::ElementDeclaration>() : nullptr;
    if (element == nullptr) {
        refuse(message("Choose a reference to a global element"));
    }
    const xml::Element& reference = syntaxOf(component);
    const xml::Element& definition = syntaxOf(*element);
    if (element->abstract || !element->members.empty()) {
        refuse(message("Only a global element can be abstract, or have a substitution group"));
    }
    if (element->name->namespaceUri != component.document->targetNamespace) {
        refuse(message("%1 is in another namespace, which a local element cannot be", quote(element->name->local)));
    }
    const bool inheritsType =
        !element->heads.empty() && definition.attribute("type") == nullptr && typeDefinedBy(definition) == nullptr;
    if (!reference.children.empty() || (inheritsType && element->type->name == nullptr)) {
        refuse(message(
            "The reference has documentation of its own, or the element takes an anonymous type from its head"));
    }
    prepareCopy(editing, schema, definition, reference);
    const std::string type = inheritsType ? referTo(editing, *reference.parent, *element->type) : "";
    xml::Markup added = referenceInPlaceOf(reference, "element", {});
    if (!element->name->namespaceUri.empty() &&
        valueOf(*reference.document->root(), "elementFormDefault") != "qualified") {
        added.set("form", "qualified");
    }
    added.set("type", type);
    const auto makeLocal = [&](EditBuilder& copy) {
        removeAll(copy, definition, {"abstract", "final", "substitutionGroup", "id"});
        for (const auto& [name, value] : added.attributes) {
            if (!value.empty()) {
                copy.setAttribute(definition, name, value);
            }
        }
    };
    editing.replace(reference, reference, focused(copyOf(definition, reference.parent, makeLocal)));
}

void addGroupExtraction(EditBuilder& editing, const model::Schema& schema, const model::Component& component,
                        std::string_view name) {
    const xml::Element& syntax = syntaxOf(component);
    const xml::Element* type = typeDefinedBy(syntax);
    const xml::Element* group = type != nullptr ? childNamed(bodyOf(*type), {"sequence", "choice", "all"}) : &syntax;
    if (group == nullptr || !isCompositor(*group) || group->parent->name->local == "group") {
        refuse(message("Choose a sequence, a choice or an 'all' that is not a named group yet"));
    }
    requireFreeName(schema, component.document->targetNamespace, model::SymbolSpace::Group, name);
    const xml::Element& root = *syntax.document->root();
    editing.replace(*group, *group, referenceInPlaceOf(*group, "group", referToOwn(editing, *group->parent, name)));
    const xml::Markup content =
        copyOf(*group, &root, [&](EditBuilder& copy) { removeAll(copy, *group, {"minOccurs", "maxOccurs"}); });
    insertGlobal(editing, syntax, focused(xsdMarkup(root, "group", {{"name", std::string(name)}}, {content})));
}

void addAttributeGroupExtraction(EditBuilder& editing, const model::Schema& schema, const model::Component& component,
                                 std::string_view name) {
    const xml::Element& syntax = syntaxOf(component);
    const xml::Element* type = typeDefinedBy(syntax);
    const xml::Element& body = syntax.name->local == "attribute" || type == nullptr ? *syntax.parent : bodyOf(*type);
    const xml::Element& root = *syntax.document->root();
    std::vector<const xml::Element*> attributes;
    xml::Markup group = xsdMarkup(root, "attributeGroup", {{"name", std::string(name)}});
    for (const xml::Element* child : body.children) {
        // In a group, a prohibition would have no effect.
        if (&body != &root && contains({"attribute", "attributeGroup"}, child->name->local) &&
            valueOf(*child, "use") != "prohibited") {
            attributes.push_back(child);
            group.add(copyOf(*child, &root));
        }
    }
    if (attributes.empty()) {
        refuse(message("Choose a type that declares attributes"));
    }
    requireFreeName(schema, component.document->targetNamespace, model::SymbolSpace::AttributeGroup, name);
    editing.replace(*attributes.front(), *attributes.front(),
                    xsdMarkup(body, "attributeGroup", {{"ref", referToOwn(editing, body, name)}}));
    std::for_each(attributes.begin() + 1, attributes.end(), [&](const xml::Element* each) { editing.remove(*each); });
    insertGlobal(editing, syntax, focused(group));
}

void addMove(EditBuilder& editing, const model::Schema& schema, const model::Component& component,
             const model::SchemaDocument& destination) {
    const model::Component& owner = model::globalOwner(component);
    const xml::Element& definition = syntaxOf(owner);
    const xml::Element& from = *definition.document->root();
    const xml::Element& to = rootOf(destination);
    if (&from == &to || definition.parent != &from || targetNamespaceOf(from) != targetNamespaceOf(to)) {
        refuse(message("A top-level definition can move only to another file with the same target namespace"));
    }
    prepareCopy(editing, schema, definition, to);
    insertInOrder(editing, to, {focused(copyOf(definition, &to))});
    editing.remove(definition);
    const bool isUsedHere = std::ranges::any_of(schema.references, [&](const model::Reference& each) {
        return each.to == &owner && each.from->document == owner.document;
    });
    std::set<const model::SchemaDocument*> seen;
    if (isUsedHere && !includes(*owner.document, destination, seen)) {
        insertInOrder(
            editing, from,
            {xsdMarkup(from, "include",
                       {{"schemaLocation", xml::relativeLocation(sourceOf(from).path(), sourceOf(to).path())}})});
    }
}

} // namespace xsd::assist
