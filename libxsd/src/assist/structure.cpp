#include "assist/structure.h"

#include "assist/schema_text.h"
#include "model/describe.h"
#include "present/labels.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::assist {
namespace {

using model::Component;
using model::SymbolSpace;

/// Makes the markup of a part, once it is known in or beside which element it will stand.
using Maker = std::function<xml::Markup(const xml::Element& scope)>;

enum class Family : std::uint8_t { Particle, Attribute, Constraint, Assertion, Other };

Family familyOf(std::string_view tag) {
    if (contains({"element", "group", "sequence", "choice", "all", "any"}, tag)) {
        return Family::Particle;
    }
    if (contains({"attribute", "attributeGroup", "anyAttribute"}, tag)) {
        return Family::Attribute;
    }
    return contains({"key", "keyref", "unique"}, tag) ? Family::Constraint
           : tag == "assert"                          ? Family::Assertion
                                                      : Family::Other;
}

/// Finds the place of a new part, and makes what must stand around it.
class Placer {
public:
    Placer(Editing& editing, std::string_view tag, Maker make)
        : editing_(editing), tag_(tag), family_(familyOf(tag)), make_(std::move(make)) {}

    void place(const Component& target, Where where) {
        const xml::Element& syntax = syntaxOf(target);
        const auto parent = constructOf(*syntax.parent);
        const auto slot = parent && target.parent != nullptr ? slotOf(*parent, tag_) : std::nullopt;
        const bool fitsBeside = slot && slot == slotOf(*parent, syntax.name->local) &&
                                load::ruleFor(*parent).slots[*slot].occurs == load::Slot::Occurs::AnyNumber;
        const bool isLeaf =
            contains({"attribute", "any", "anyAttribute", "key", "keyref", "unique", "assert"}, syntax.name->local);
        if ((where != Where::Inside || isLeaf) && fitsBeside) {
            editing_.insert(*syntax.parent, where == Where::Before ? previousSibling(syntax) : &syntax,
                            {make_(*syntax.parent)});
        } else if (target.parent != nullptr && (isLeaf || (where != Where::Inside && !isCompositor(syntax)))) {
            placeInside(ownerOf(target));
        } else {
            placeInside(present::subjectOf(target));
        }
    }

private:
    /// The element, type or group in whose text the component stands.
    static const Component& ownerOf(const Component& component) {
        const Component* owner = component.parent;
        while (owner->parent != nullptr && owner->kind != model::Kind::ComplexType &&
               owner->kind != model::Kind::Element) {
            owner = owner->parent;
        }
        return *owner;
    }

    void placeInside(const Component& holder) {
        const xml::Element& syntax = syntaxOf(holder);
        if (const auto* element = holder.as<model::ElementDeclaration>();
            element != nullptr && family_ != Family::Constraint) {
            placeInElement(*element);
        } else if (holder.parent != nullptr && holder.kind != model::Kind::Element &&
                   (family_ == Family::Constraint || (isCompositor(syntax) && family_ != Family::Particle))) {
            placeInside(ownerOf(holder));
        } else if (syntax.name->local == "complexType" || syntax.name->local == "group") {
            placeInDefinition(bodyOf(syntax));
        } else {
            insertInOrder(editing_, syntax, {make_(syntax)});
        }
    }

    void placeInDefinition(const xml::Element& body) {
        const xml::Element* content = childNamed(body, {"sequence", "choice", "all", "group"});
        if (family_ != Family::Particle) {
            insertInOrder(editing_, body, {make_(body)});
        } else if (body.parent->name->local == "simpleContent") {
            refuse(message("A type with simple content holds text, and cannot hold elements too"));
        } else if (content == nullptr) {
            insertInOrder(editing_, body, {asContent(body)});
        } else if (isCompositor(*content)) {
            insertInOrder(editing_, *content, {make_(*content)});
        } else {
            editing_.replace(*content, *content,
                             xsdMarkup(body, "sequence", {}, {copyOf(*content, &body), make_(body)}));
        }
    }

    void placeInElement(const model::ElementDeclaration& element) {
        const model::TypeDefinition& type = *element.type;
        if (type.kind == model::Kind::ComplexType && type.document != nullptr) {
            return placeInside(type);
        }
        const xml::Element& syntax = syntaxOf(element);
        const std::string written(valueOf(syntax, "type"));
        const bool isPlain = type.document == nullptr &&
                             (written.empty() || type.name->local == "string" || type.name->local == "anyType");
        if (type.name == nullptr || (family_ == Family::Particle && !isPlain)) {
            refuse(
                family_ == Family::Particle
                    ? message("%1 has a simple type, so it cannot hold elements. Clear its type first",
                              quote(element.name->local))
                    : message("Extract the type of %1 first, so that it can be extended", quote(element.name->local)));
        }
        xml::Markup content = family_ == Family::Particle ? asContent(syntax) : make_(syntax);
        if (family_ != Family::Particle && type.kind == model::Kind::SimpleType && !written.empty()) {
            content = xsdMarkup(syntax, "simpleContent", {},
                                {xsdMarkup(syntax, "extension", {{"base", written}}, {content})});
        }
        editing_.removeAttribute(syntax, "type");
        insertInOrder(editing_, syntax, {xsdMarkup(syntax, "complexType", {}, {content})});
    }

    xml::Markup asContent(const xml::Element& scope) const {
        return contains({"sequence", "choice", "all"}, tag_) ? make_(scope)
                                                             : xsdMarkup(scope, "sequence", {}, {make_(scope)});
    }

    Editing& editing_;
    std::string_view tag_;
    Family family_;
    Maker make_;
};

std::string_view tagOf(Part part) {
    constexpr std::array tags{"element",      "element", "attribute",      "sequence", "choice", "all",    "any",
                              "anyAttribute", "group",   "attributeGroup", "key",      "unique", "keyref", "assert"};
    return tags[static_cast<std::size_t>(part)];
}

std::string builtinName(Editing& editing, const xml::Element& scope, std::string_view local) {
    return editing.prefixesOf(scope).spell(&scope, {uri::xsd, local});
}

xml::Markup constraintMarkup(Editing& editing, const model::Schema& schema, const xml::Element& scope, Part part,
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

xml::Markup partMarkup(Editing& editing, const model::Schema& schema, const xml::Element& scope, Part part,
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
    return focused(copyOf(element, &scope, [&](Editing& copy) {
        for (const char* name : {"abstract", "final", "substitutionGroup", "id"}) {
            copy.removeAttribute(element, name);
        }
    }));
}

} // namespace

Change addPart(const model::Schema& schema, const Component& target, Where where, Part part, std::string_view text) {
    return attempt(&schema, message("Add %1", tagOf(part)), [&](Editing& editing) {
        Placer(editing, tagOf(part), [&](const xml::Element& scope) {
            return focused(partMarkup(editing, schema, scope, part, trimmed(text)));
        }).place(target, where);
    });
}

Change addGlobal(const model::Schema& schema, const model::SchemaDocument& document, model::Kind kind,
                 std::string_view name) {
    return attempt(&schema, message("Add %1", quote(name)), [&](Editing& editing) {
        using enum model::Kind;
        const xml::Element& root = rootOf(document);
        const auto add = [&](SymbolSpace space, std::string_view tag, std::vector<xml::Markup> children = {}) {
            requireFreeName(schema, document.targetNamespace, space, name);
            xml::Markup markup = xsdMarkup(root, tag, {{"name", std::string(name)}}, std::move(children));
            if (kind == Attribute) {
                markup.set("type", builtinName(editing, root, "string"));
            }
            insertInOrder(editing, root, {focused(markup)});
        };
        switch (kind) {
        case Attribute:
            return add(SymbolSpace::Attribute, "attribute");
        case SimpleType:
            return add(SymbolSpace::Type, "simpleType",
                       {xsdMarkup(root, "restriction", {{"base", builtinName(editing, root, "string")}})});
        case ComplexType:
            return add(SymbolSpace::Type, "complexType");
        case GroupDefinition:
            return add(SymbolSpace::Group, "group", {xsdMarkup(root, "sequence")});
        case AttributeGroup:
            return add(SymbolSpace::AttributeGroup, "attributeGroup");
        default:
            return add(SymbolSpace::Element, "element");
        }
    });
}

Change addComposition(const model::Schema& schema, const model::SchemaDocument& document,
                      const std::shared_ptr<const Source>& other) {
    return attempt(&schema, message("Use %1", quote(other->path())), [&](Editing& editing) {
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
                      {markup.set("schemaLocation", locationFrom(document.source->path(), other->path()))});
    });
}

Change removePart(const model::Schema& schema, const Component& component) {
    return attempt(&schema, message("Delete %1", model::describe(component)), [&](Editing& editing) {
        const xml::Element& syntax = syntaxOf(component);
        const auto goes = [&](const Component& each) {
            return each.syntax != nullptr && isWithin(*each.syntax, syntax);
        };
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
    });
}

Change movePart(const model::Schema& schema, const Component& component, const Component& target, Where where) {
    return attempt(&schema, message("Move %1", model::describe(component)), [&](Editing& editing) {
        const xml::Element& syntax = syntaxOf(component);
        if (component.parent == nullptr || component.syntax == nullptr ||
            familyOf(syntax.name->local) == Family::Other || (isCompositor(syntax) && !isCompositor(*syntax.parent))) {
            refuse(message("Only the parts of a type or a group can be moved"));
        }
        Placer(editing, syntax.name->local, [&](const xml::Element& scope) {
            if (isWithin(scope, syntax)) {
                refuse(message("It cannot be moved into itself"));
            }
            return focused(copyOf(syntax, &scope));
        }).place(target, where);
        editing.remove(syntax);
    });
}

Change shiftPart(const model::Schema& schema, const Component& component, bool later) {
    return attempt(&schema, message("Move %1", model::describe(component)), [&](Editing& editing) {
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
    return attempt(&schema, message("Paste"), [&](Editing& editing) {
        const auto pasted = xml::Document::parse(Source::fromText("clipboard", std::move(text)));
        const xml::Element* root = pasted->root();
        if (pasted->status() != Status::Valid || root->name->namespaceUri != uri::xsd) {
            refuse(message("The clipboard holds no part of a schema"));
        }
        const std::string_view tag = root->name->local;
        if (root->attribute("name") != nullptr && (tag.ends_with("Type") || tag.ends_with("roup"))) {
            const xml::Element& near = syntaxOf(target);
            const SymbolSpace space = tag == "group"            ? SymbolSpace::Group
                                      : tag == "attributeGroup" ? SymbolSpace::AttributeGroup
                                                                : SymbolSpace::Type;
            std::string name(valueOf(*root, "name"));
            while (schema.find(space, schema.names.find(targetNamespaceOf(near), name)) != nullptr) {
                name += "Copy";
            }
            return insertGlobal(editing, near, focused(copyOf(*root, near.document->root(), [&](Editing& copy) {
                                    copy.setAttribute(*root, "name", name);
                                })));
        }
        Placer(editing, tag, [&](const xml::Element& scope) { return localCopyOf(*root, scope); }).place(target, where);
    });
}

} // namespace xsd::assist
