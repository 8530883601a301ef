#include "assist/key_links.h"

#include "assist/layout.h"
#include "datatypes/datatype.h"
#include "model/derivation.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::assist {
namespace {

bool matchesStep(const model::PathStep& step, const ElementOrAttribute& item) {
    const xml::QualifiedName& name = item.attribute != nullptr ? *item.attribute->name : *item.element->name;
    return step.attribute == (item.attribute != nullptr) &&
           (step.name != nullptr ? name.is(step.name->namespaceUri, step.name->local)
                                 : !step.namespaceUri || name.namespaceUri == *step.namespaceUri);
}

bool selects(const model::PathExpression& expression, const xml::Element& context, const ElementOrAttribute& item) {
    return std::ranges::any_of(expression.alternatives, [&](const model::Path& path) {
        ElementOrAttribute at = item;
        for (auto step = path.steps.rbegin(); step != path.steps.rend(); ++step) {
            if (at.element == nullptr || !matchesStep(*step, at)) {
                return false;
            }
            at = {at.attribute != nullptr ? at.element : at.element->parent};
        }
        return at.element != nullptr && at.attribute == nullptr &&
               (path.anyDepth ? isWithin(*at.element, context) : at.element == &context);
    });
}

template <class Test>
std::vector<ElementOrAttribute> itemsWithin(const xml::Element& top, Test isWanted) {
    std::vector<ElementOrAttribute> items;
    for (const xml::Element* element : subtreeOf(top)) {
        if (isWanted(ElementOrAttribute{element})) {
            items.push_back({element});
        }
        for (const xml::Attribute& attribute : element->attributes) {
            if (isWanted(ElementOrAttribute{element, &attribute})) {
                items.push_back({element, &attribute});
            }
        }
    }
    return items;
}

ElementOrAttribute fieldOf(const xml::Element& target, const model::PathExpression& field) {
    const std::vector<ElementOrAttribute> items =
        itemsWithin(target, [&](const ElementOrAttribute& item) { return selects(field, target, item); });
    return items.empty() ? ElementOrAttribute() : items.front();
}

const datatypes::Datatype* datatypeOf(const AssessedDocument& document, const ElementOrAttribute& item) {
    const validation::PsviItem* assessed = document.itemNamedAt(item.nameSpan());
    const model::SimpleType* type =
        assessed != nullptr && assessed->type != nullptr ? model::simpleTypeOf(*assessed->type) : nullptr;
    return type != nullptr ? type->datatype.get() : nullptr;
}

bool holds(const AssessedDocument& document, const ElementOrAttribute& item, datatypes::Builtin builtin) {
    const datatypes::Datatype* type = datatypeOf(document, item);
    return type != nullptr && type->mayContain(builtin);
}

/// An item as one field of a keyref.
struct KeyLink {
    const model::IdentityConstraint* keyref = nullptr;
    const xml::Element* scope = nullptr;
    const xml::Element* target = nullptr;
    std::size_t field = 0;
};

/// Adds a link for each element from the item up to `scope` that the keyref selects, and of which the item is a field.
void addLinks(const model::IdentityConstraint& keyref, const xml::Element& scope, const ElementOrAttribute& item,
              std::vector<KeyLink>& links) {
    if (keyref.referencedKey == nullptr || keyref.referencedKey->fields.size() != keyref.fields.size()) {
        return;
    }
    for (const xml::Element* target = item.element; target != scope.parent; target = target->parent) {
        const auto field =
            std::ranges::find_if(keyref.fields, [&](const auto& each) { return selects(each, *target, item); });
        if (field != keyref.fields.end() && selects(keyref.selector, scope, {target})) {
            links.push_back({&keyref, &scope, target, static_cast<std::size_t>(field - keyref.fields.begin())});
        }
    }
}

std::vector<KeyLink> linksFrom(const AssessedDocument& document, const ElementOrAttribute& item) {
    std::vector<KeyLink> links;
    for (const xml::Element* scope = item.element; scope != nullptr; scope = scope->parent) {
        const model::ElementDeclaration* declaration = document.declarationOf(*scope);
        if (declaration == nullptr) {
            continue;
        }
        for (const model::IdentityConstraint* keyref : declaration->identityConstraints) {
            addLinks(*keyref, *scope, item, links);
        }
    }
    return links;
}

/// The elements that the referenced key selects, in the keyref's scope or below it.
std::vector<const xml::Element*> keyedElements(const AssessedDocument& document, const KeyLink& link) {
    const model::IdentityConstraint& key = *link.keyref->referencedKey;
    std::vector<const xml::Element*> found;
    for (const xml::Element* owner : subtreeOf(*link.scope)) {
        const model::ElementDeclaration* declaration = document.declarationOf(*owner);
        if (declaration != nullptr && std::ranges::count(declaration->identityConstraints, &key) > 0) {
            std::ranges::copy_if(subtreeOf(*owner), std::back_inserter(found),
                                 [&](auto each) { return selects(key.selector, *owner, {each}); });
        }
    }
    return found;
}

std::vector<std::string> keySequenceOf(const AssessedDocument& document, const xml::Element& target,
                                       const model::IdentityConstraint& constraint) {
    std::vector<std::string> values;
    for (const model::PathExpression& field : constraint.fields) {
        const ElementOrAttribute item = fieldOf(target, field);
        const datatypes::Datatype* type = item.element != nullptr ? datatypeOf(document, item) : nullptr;
        std::string& value = values.emplace_back();
        if (item.element != nullptr && (type == nullptr || !type->appendKey(item.text(), {}, value))) {
            value = item.text();
        }
    }
    return values;
}

std::vector<ElementOrAttribute> idsFor(const AssessedDocument& document, const ElementOrAttribute& item) {
    if (!holds(document, item, datatypes::Builtin::IdRef)) {
        return {};
    }
    return itemsWithin(*document.tree().root(),
                       [&](const ElementOrAttribute& each) { return holds(document, each, datatypes::Builtin::Id); });
}

} // namespace

std::string_view ElementOrAttribute::text() const {
    return trimmed(attribute != nullptr ? attribute->value : element->text);
}

std::vector<ElementOrAttribute> possibleTargetsOf(const AssessedDocument& document, const ElementOrAttribute& item) {
    std::vector<ElementOrAttribute> targets = idsFor(document, item);
    for (const KeyLink& link : linksFrom(document, item)) {
        for (const xml::Element* keyed : keyedElements(document, link)) {
            if (const ElementOrAttribute field = fieldOf(*keyed, link.keyref->referencedKey->fields[link.field]);
                field.element != nullptr) {
                targets.push_back(field);
            }
        }
    }
    return targets;
}

std::optional<Span> targetAt(const AssessedDocument& document, std::size_t offset) {
    const xml::Element* element = document.tree().elementAt(offset);
    const ElementOrAttribute item{element, element != nullptr ? attributeAt(*element, offset) : nullptr};
    if (element == nullptr || offset < item.valueSpan().begin || offset > item.valueSpan().end) {
        return std::nullopt;
    }
    for (const KeyLink& link : linksFrom(document, item)) {
        const model::IdentityConstraint& key = *link.keyref->referencedKey;
        const std::vector<std::string> wanted = keySequenceOf(document, *link.target, *link.keyref);
        for (const xml::Element* keyed : keyedElements(document, link)) {
            if (const ElementOrAttribute field = fieldOf(*keyed, key.fields[link.field]);
                field.element != nullptr && keySequenceOf(document, *keyed, key) == wanted) {
                return field.valueSpan();
            }
        }
    }
    const std::string_view text = sourceOf(*element).text();
    const std::size_t begin = text.find_last_of(" \t\r\n\"'>", offset - 1) + 1;
    const std::string_view name = text.substr(begin, text.find_first_of(" \t\r\n\"'<", begin) - begin);
    for (const ElementOrAttribute& id : idsFor(document, item)) {
        if (id.text() == name) {
            return id.valueSpan();
        }
    }
    return std::nullopt;
}

} // namespace xsd::assist
