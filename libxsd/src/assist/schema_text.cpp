#include "assist/schema_text.h"

#include "model/describe.h"
#include "support/assertion.h"
#include "support/text.h"
#include "xml/characters.h"
#include "xml/uri.h"

#include <algorithm>

namespace xsd::assist {
namespace {

const load::ChildRule* ruleOfChild(const load::Slot& slot, std::string_view child) {
    const auto found = std::ranges::find(slot.children, child, &load::ChildRule::name);
    return found != slot.children.end() ? &*found : nullptr;
}

const model::Component* findTyped(const model::Schema& schema, const xml::Element& element, model::SymbolSpace space,
                                  const xml::QNameParts& name) {
    for (const auto namespaceUri : {element.namespaceOf(name.prefix),
                                    name.prefix.empty() ? std::optional(targetNamespaceOf(element)) : std::nullopt}) {
        if (!namespaceUri) {
            continue;
        }
        if (const auto* found = schema.find(space, schema.names.find(*namespaceUri, name.local))) {
            return found;
        }
    }
    const model::Component* best = nullptr;
    for (const model::Component* candidate : schema.symbols(space)) {
        if (candidate != nullptr && candidate->name->local == name.local &&
            (name.prefix.empty() ? best == nullptr
                                 : Prefixes(&schema).prefixFor(&element, candidate->name->namespaceUri) ==
                                       std::string(name.prefix) + ':')) {
            best = candidate;
        }
    }
    return best;
}

std::string spellReference(EditBuilder& editing, const xml::Element& element, const Name& name) {
    if (name.namespaceUri.empty() && !defaultNamespaceAt(&element).empty()) {
        refuse(message("%1 is in no namespace, and cannot be named where a default namespace is declared",
                       quote(name.local)));
    }
    return editing.prefixesOf(element).spell(&element, name);
}

} // namespace

const xml::Element& syntaxOf(const model::Component& component) {
    if (component.document == nullptr) {
        refuse(message("%1 is built in, and cannot be changed", quote(model::displayName(component))));
    }
    rootOf(*component.document);
    return component.syntax != nullptr ? *component.syntax : syntaxOf(*component.parent);
}

const xml::Element& rootOf(const model::SchemaDocument& document) {
    const xml::Element* root = document.tree->root();
    if (document.dialect != model::Dialect::Xsd) {
        refuse(message("This file is written in %1. To edit it this way, convert it to XSD first, from the Schema menu",
                       describe(document.dialect)));
    }
    if (root == nullptr || !root->is(uri::xsd, "schema")) {
        refuse(message("%1 is not an XSD document", quote(document.source->path())));
    }
    return *root;
}

std::optional<load::Construct> constructOf(const xml::Element& element) {
    if (element.name->namespaceUri != uri::xsd || element.parent == nullptr) {
        return element.is(uri::xsd, "schema") ? std::optional(load::Construct::Schema) : std::nullopt;
    }
    const auto parent = constructOf(*element.parent);
    if (parent && element.name->local == "annotation") {
        return load::Construct::Annotation;
    }
    const auto slot = parent ? slotOf(*parent, element.name->local) : std::nullopt;
    return slot ? std::optional(ruleOfChild(load::ruleFor(*parent).childSlots[*slot], element.name->local)->construct)
                : std::nullopt;
}

std::optional<std::size_t> slotOf(load::Construct parent, std::string_view child) {
    const std::vector<load::Slot>& childSlots = load::ruleFor(parent).childSlots;
    const auto found =
        std::ranges::find_if(childSlots, [child](const auto& slot) { return ruleOfChild(slot, child) != nullptr; });
    return found != childSlots.end() ? std::optional<std::size_t>(found - childSlots.begin()) : std::nullopt;
}

std::optional<model::SymbolSpace> symbolSpaceNamedBy(const xml::Element& element, std::string_view attribute) {
    using enum model::SymbolSpace;
    const std::string_view tag = element.name->local;
    if (contains({"type", "base", "itemType", "memberTypes"}, attribute)) {
        return Type;
    }
    if (attribute == "substitutionGroup") {
        return Element;
    }
    if (attribute == "refer") {
        return IdentityConstraint;
    }
    if (attribute == "defaultAttributes") {
        return AttributeGroup;
    }
    if (attribute != "ref") {
        return std::nullopt;
    }
    if (tag == "element") {
        return Element;
    }
    if (tag == "attribute") {
        return Attribute;
    }
    if (tag == "group") {
        return Group;
    }
    return tag == "attributeGroup" ? AttributeGroup : IdentityConstraint;
}

std::string_view valueOf(const xml::Element& element, std::string_view attribute) {
    const xml::Attribute* found = element.attribute(attribute);
    return found != nullptr ? trimmed(found->value) : std::string_view();
}

const xml::Element* childNamed(const xml::Element& element, const std::vector<std::string_view>& names) {
    const auto found = std::ranges::find_if(element.children, [&](const xml::Element* child) {
        return child->name->namespaceUri == uri::xsd && contains(names, child->name->local);
    });
    return found != element.children.end() ? *found : nullptr;
}

bool isCompositor(const xml::Element& element) {
    return contains({"sequence", "choice", "all"}, element.name->local);
}

const xml::Element& bodyOf(const xml::Element& complexType) {
    const xml::Element* content = childNamed(complexType, {"simpleContent", "complexContent"});
    const xml::Element* derivation = content != nullptr ? childNamed(*content, {"extension", "restriction"}) : nullptr;
    return derivation != nullptr ? *derivation : complexType;
}

xml::Markup xsdMarkup(const xml::Element& near, std::string_view local,
                      std::vector<std::pair<std::string, std::string>> attributes, std::vector<xml::Markup> children) {
    const std::string prefix(near.name->prefix);
    return {(prefix.empty() ? "" : prefix + ':').append(local), std::move(attributes), std::move(children)};
}

xml::Markup focused(xml::Markup markup) {
    if (!markup.verbatim.empty()) {
        markup.verbatim.insert(1, 1, focusMark);
    } else if (markup.attributes.empty()) {
        markup.name += focusMark;
    } else {
        markup.attributes.front().second.insert(0, 1, focusMark);
    }
    return markup;
}

void insertInOrder(EditBuilder& editing, const xml::Element& parent, const std::vector<xml::Markup>& children) {
    XSD_ASSERT(!children.empty(), return);
    std::string local = children.front().name.substr(children.front().name.find(':') + 1);
    std::erase(local, focusMark);
    if (local == "annotation") {
        editing.insert(parent, nullptr, children);
        return;
    }
    const auto construct = constructOf(parent);
    const auto slot = construct ? slotOf(*construct, local) : std::nullopt;
    if (!slot) {
        refuse(message("XSD does not allow %1 in %2", quote(local), quote(parent.name->local)));
    }
    const xml::Element* after = nullptr;
    for (const xml::Element* child : parent.children) {
        const auto other = slotOf(*construct, child->name->local);
        if (other > slot) {
            break;
        }
        if (other == slot && load::ruleFor(*construct).childSlots[*slot].occurs != load::Slot::Occurs::AnyNumber) {
            refuse(message("This %1 already has its %2", quote(parent.name->local), quote(child->name->local)));
        }
        after = child;
    }
    editing.insert(parent, after, children);
}

void insertGlobal(EditBuilder& editing, const xml::Element& near, const xml::Markup& definition) {
    const xml::Element& root = *near.document->root();
    const xml::Element* top = &near;
    while (top->parent != nullptr && top->parent != &root) {
        top = top->parent;
    }
    if (top->attribute("name") != nullptr) {
        editing.insert(root, top, {definition});
    } else {
        insertInOrder(editing, root, {definition});
    }
}

void ensureImport(EditBuilder& editing, const xml::Element& root, const model::SchemaDocument& other) {
    const auto importsIt = [&](const xml::Element* child) {
        return child->is(uri::xsd, "import") && valueOf(*child, "namespace") == other.targetNamespace;
    };
    if (root.document == other.tree.get() || other.targetNamespace == targetNamespaceOf(root) ||
        std::ranges::any_of(root.children, importsIt)) {
        return;
    }
    xml::Markup import = xsdMarkup(root, "import");
    if (!other.targetNamespace.empty()) {
        import.set("namespace", other.targetNamespace);
    }
    insertInOrder(editing, root,
                  {import.set("schemaLocation", xml::relativeLocation(sourceOf(root).path(), other.source->path()))});
}

std::string referTo(EditBuilder& editing, const xml::Element& element, const model::Component& component) {
    if (component.document == nullptr) {
        return spellReference(editing, element, *component.name);
    }
    ensureImport(editing, *element.document->root(), *component.document);
    const bool isOwn = component.document->tree.get() == element.document;
    return isOwn ? referToOwn(editing, element, component.name->local)
                 : spellReference(editing, element, *component.name);
}

std::string referToOwn(EditBuilder& editing, const xml::Element& element, std::string_view local) {
    return spellReference(editing, element, {targetNamespaceOf(element), local});
}

std::string referToTyped(EditBuilder& editing, const model::Schema& schema, const xml::Element& element,
                         model::SymbolSpace space, std::string_view typed) {
    const auto name = xml::splitQName(typed);
    if (!name) {
        refuse(message("%1 is not a name", quote(typed)));
    }
    if (const model::Component* found = findTyped(schema, element, space, *name)) {
        return referTo(editing, element, *found);
    }
    return name->prefix.empty() ? referToOwn(editing, element, typed) : std::string(typed);
}

void requireName(std::string_view local) {
    if (!xml::isNCName(local)) {
        refuse(message("%1 cannot be a name. A name starts with a letter or '_', and has no spaces or colons",
                       quote(local)));
    }
}

void requireFreeName(const model::Schema& schema, std::string_view namespaceUri, model::SymbolSpace space,
                     std::string_view local) {
    requireName(local);
    if (const model::Component* other = schema.find(space, schema.names.find(namespaceUri, local))) {
        refuse(message("The schema already has %1", model::describe(*other)));
    }
}

std::string_view targetNamespaceOf(const xml::Element& element) {
    return valueOf(*element.document->root(), "targetNamespace");
}

} // namespace xsd::assist
