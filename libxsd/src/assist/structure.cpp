#include "assist/structure.h"

#include "assist/part_placement.h"
#include "assist/schema_text.h"
#include "model/describe.h"
#include "support/text.h"
#include "xml/uri.h"

#include <algorithm>

namespace xsd::assist {
namespace {

using model::Component;
using model::SymbolSpace;

std::string_view tagOf(Part part) {
    constexpr std::array tags{"element",      "element", "attribute",      "sequence", "choice", "all",    "any",
                              "anyAttribute", "group",   "attributeGroup", "key",      "unique", "keyref", "assert"};
    return tags[static_cast<std::size_t>(part)];
}

std::string builtinName(EditBuilder& editing, const xml::Element& scope, std::string_view local) {
    return editing.prefixesOf(scope).spell(&scope, {uri::xsd, local});
}

xml::Markup constraintMarkup(EditBuilder& editing, const model::Schema& schema, const xml::Element& scope, Part part,
                             std::string_view name) {
    requireFreeName(schema, targetNamespaceOf(scope), SymbolSpace::IdentityConstraint, name);
    xml::Markup markup =
        xsdMarkup(scope, tagOf(part), {{"name", std::string(name)}},
                  {xsdMarkup(scope, "selector", {{"xpath", "*"}}), xsdMarkup(scope, "field", {{"xpath", "@id"}})});
    if (part == Part::KeyRef) {
        const xml::Element* key = childNamed(scope, {"key", "unique"});
        if (key == nullptr) {
            refuse(message("A key reference needs a key to refer to. Add a key to this element first"));
        }
        markup.set("refer", referToOwn(editing, scope, valueOf(*key, "name")));
    }
    return markup;
}

xml::Markup partMarkup(EditBuilder& editing, const model::Schema& schema, const xml::Element& scope, Part part,
                       std::string_view text) {
    xml::Markup markup = xsdMarkup(scope, tagOf(part));
    const auto referringTo = [&](SymbolSpace space) {
        return markup.set("ref", referToTyped(editing, schema, scope, space, text));
    };
    switch (part) {
    case Part::Element:
    case Part::Attribute:
        requireName(text);
        return markup.set("name", std::string(text)).set("type", builtinName(editing, scope, "string"));
    case Part::ElementReference:
        return referringTo(SymbolSpace::Element);
    case Part::GroupReference:
        return referringTo(SymbolSpace::Group);
    case Part::AttributeGroupReference:
        return referringTo(SymbolSpace::AttributeGroup);
    case Part::Any:
    case Part::AnyAttribute:
        return markup.set("namespace", "##other").set("processContents", "lax");
    case Part::Key:
    case Part::Unique:
    case Part::KeyRef:
        return constraintMarkup(editing, schema, scope, part, text);
    case Part::Assertion:
        return markup.set("test", std::string(text));
    default:
        return markup;
    }
}

/// Without what only a top-level declaration may have.
xml::Markup localCopyOf(const xml::Element& element, const xml::Element& scope) {
    return focused(copyOf(element, &scope, [&](EditBuilder& copy) {
        for (const char* name : {"abstract", "final", "substitutionGroup", "id"}) {
            copy.removeAttribute(element, name);
        }
    }));
}

void placeNewPart(EditBuilder& editing, const model::Schema& schema, const Component& target, Where where, Part part,
                  std::string_view text) {
    const auto make = [&](const xml::Element& scope) {
        return focused(partMarkup(editing, schema, scope, part, text));
    };
    placePart(editing, tagOf(part), target, where, make);
}

/// A new top-level definition, and the symbol space of its name.
std::pair<SymbolSpace, xml::Markup> globalMarkup(EditBuilder& editing, const xml::Element& root, model::Kind kind,
                                                 std::string_view name) {
    const auto named = [&](std::string_view tag, std::vector<xml::Markup> children = {}) {
        return xsdMarkup(root, tag, {{"name", std::string(name)}}, std::move(children));
    };
    switch (kind) {
    case model::Kind::Attribute:
        return {SymbolSpace::Attribute, named("attribute").set("type", builtinName(editing, root, "string"))};
    case model::Kind::SimpleType:
        return {SymbolSpace::Type, named("simpleType", {xsdMarkup(root, "restriction",
                                                                  {{"base", builtinName(editing, root, "string")}})})};
    case model::Kind::ComplexType:
        return {SymbolSpace::Type, named("complexType")};
    case model::Kind::GroupDefinition:
        return {SymbolSpace::Group, named("group", {xsdMarkup(root, "sequence")})};
    case model::Kind::AttributeGroup:
        return {SymbolSpace::AttributeGroup, named("attributeGroup")};
    default:
        return {SymbolSpace::Element, named("element")};
    }
}

SymbolSpace spaceOfDefinition(std::string_view tag) {
    if (tag == "group") {
        return SymbolSpace::Group;
    }
    return tag == "attributeGroup" ? SymbolSpace::AttributeGroup : SymbolSpace::Type;
}

void insertComposition(EditBuilder& editing, const model::SchemaDocument& document,
                       const std::shared_ptr<const Source>& other) {
    const xml::Element& root = rootOf(document);
    const auto tree = xml::Document::parse(other);
    if (tree->root() == nullptr || !tree->root()->is(uri::xsd, "schema")) {
        refuse(message("%1 is not an XSD document", quote(other->path())));
    }
    const auto leadsThere = [&](const model::Composition& each) {
        return each.target != nullptr && each.target->source->path() == other->path();
    };
    if (other->path() == document.source->path() || std::ranges::any_of(document.compositions, leadsThere)) {
        refuse(message("The schema already uses %1", quote(other->path())));
    }
    const std::string theirs(targetNamespaceOf(*tree->root()));
    const bool includes = theirs.empty() || theirs == document.targetNamespace;
    xml::Markup markup = includes ? xsdMarkup(root, "include") : xsdMarkup(root, "import", {{"namespace", theirs}});
    if (!includes) {
        editing.prefixesOf(root).prefixFor(&root, theirs);
    }
    insertInOrder(editing, root,
                  {markup.set("schemaLocation", xml::relativeLocation(document.source->path(), other->path()))});
}

void removeUnused(EditBuilder& editing, const model::Schema& schema, const Component& component) {
    const xml::Element& syntax = syntaxOf(component);
    const auto goes = [&](const Component& each) { return each.syntax != nullptr && isWithin(*each.syntax, syntax); };
    for (const model::Reference& reference : schema.references) {
        if (goes(*reference.to) && !goes(*reference.from)) {
            refuse(message("It cannot be deleted while %1 uses %2",
                           model::describe(model::globalOwner(*reference.from)), model::describe(*reference.to)));
        }
    }
    if (component.syntax == nullptr || (isCompositor(syntax) && syntax.parent->name->local == "group")) {
        refuse(message("This cannot be deleted on its own"));
    }
    editing.removeAndCollapse(syntax);
}

void relocate(EditBuilder& editing, const Component& component, const Component& target, Where where) {
    const xml::Element& syntax = syntaxOf(component);
    if (component.parent == nullptr || component.syntax == nullptr || !isPartTag(syntax.name->local) ||
        (isCompositor(syntax) && !isCompositor(*syntax.parent))) {
        refuse(message("Only the parts of a type or a group can be moved"));
    }
    placePart(editing, syntax.name->local, target, where, [&](const xml::Element& scope) {
        if (isWithin(scope, syntax)) {
            refuse(message("It cannot be moved into itself"));
        }
        return focused(copyOf(syntax, &scope));
    });
    editing.remove(syntax);
}

void paste(EditBuilder& editing, const model::Schema& schema, const Component& target, Where where, std::string text) {
    const auto pasted = xml::Document::parse(Source::fromText("clipboard", std::move(text)));
    const xml::Element* root = pasted->root();
    if (pasted->status() != Status::Valid || root->name->namespaceUri != uri::xsd) {
        refuse(message("The clipboard holds no part of a schema"));
    }
    const std::string_view tag = root->name->local;
    if (root->attribute("name") != nullptr && (tag.ends_with("Type") || tag.ends_with("roup"))) {
        const xml::Element& near = syntaxOf(target);
        const SymbolSpace space = spaceOfDefinition(tag);
        std::string name(valueOf(*root, "name"));
        while (schema.find(space, schema.names.find(targetNamespaceOf(near), name)) != nullptr) {
            name += "Copy";
        }
        insertGlobal(editing, near, focused(copyOf(*root, near.document->root(), [&](EditBuilder& copy) {
                         copy.setAttribute(*root, "name", name);
                     })));
        return;
    }
    placePart(editing, tag, target, where, [&](const xml::Element& scope) { return localCopyOf(*root, scope); });
}

} // namespace

Change addPart(const model::Schema& schema, const Component& target, Where where, Part part, std::string_view text) {
    return attempt(&schema, message("Add %1", tagOf(part)),
                   [&](EditBuilder& editing) { placeNewPart(editing, schema, target, where, part, trimmed(text)); });
}

Change addGlobal(const model::Schema& schema, const model::SchemaDocument& document, model::Kind kind,
                 std::string_view name) {
    return attempt(&schema, message("Add %1", quote(name)), [&](EditBuilder& editing) {
        const xml::Element& root = rootOf(document);
        const auto [space, markup] = globalMarkup(editing, root, kind, name);
        requireFreeName(schema, document.targetNamespace, space, name);
        insertInOrder(editing, root, {focused(markup)});
    });
}

Change addComposition(const model::Schema& schema, const model::SchemaDocument& document,
                      const std::shared_ptr<const Source>& other) {
    return attempt(&schema, message("Use %1", quote(other->path())),
                   [&](EditBuilder& editing) { insertComposition(editing, document, other); });
}

Change removePart(const model::Schema& schema, const Component& component) {
    return attempt(&schema, message("Delete %1", model::describe(component)),
                   [&](EditBuilder& editing) { removeUnused(editing, schema, component); });
}

Change movePart(const model::Schema& schema, const Component& component, const Component& target, Where where) {
    return attempt(&schema, message("Move %1", model::describe(component)),
                   [&](EditBuilder& editing) { relocate(editing, component, target, where); });
}

Change shiftPart(const model::Schema& schema, const Component& component, bool later) {
    return attempt(&schema, message("Move %1", model::describe(component)), [&](EditBuilder& editing) {
        const xml::Element& syntax = syntaxOf(component);
        const auto siblings = syntax.parent->children;
        const auto index = std::ranges::find(siblings, &syntax) - siblings.begin() + (later ? 1 : -1);
        const auto parent = constructOf(*syntax.parent);
        const xml::Element* other =
            index >= 0 && index < std::ssize(siblings) ? siblings[static_cast<std::size_t>(index)] : nullptr;
        if (other == nullptr || !parent || slotOf(*parent, other->name->local) != slotOf(*parent, syntax.name->local)) {
            refuse(later ? message("It is the last of its kind already")
                         : message("It is the first of its kind already"));
        }
        editing.insert(*syntax.parent, later ? other : previousSibling(*other), {focused(copyOfRange(syntax, syntax))});
        editing.remove(syntax);
    });
}

std::string copyPart(const Component& component) {
    try {
        return xml::write(copyOf(syntaxOf(component), nullptr));
    } catch (const Refusal&) {
        return {};
    }
}

Change pastePart(const model::Schema& schema, const Component& target, Where where, std::string text) {
    return attempt(&schema, message("Paste"),
                   [&](EditBuilder& editing) { paste(editing, schema, target, where, std::move(text)); });
}

} // namespace xsd::assist
