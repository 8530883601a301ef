#include "validate/element_errors.h"

#include "model/derivation.h"
#include "model/describe.h"
#include "model/dialect_rules.h"
#include "support/spelling.h"
#include "support/text.h"
#include "validate/expectations.h"

#include <algorithm>

namespace xsd::validation {
namespace {

using Components = std::vector<const model::Component*>;

constexpr std::size_t mostNamed = 8;

Message nameOf(const xml::Token& tag) {
    return quote(tag.name->written);
}

/// "'a', 'b' or 'c'", with the document's prefixes.
Message listNames(const Instance& instance, const Components& components) {
    std::vector<Message> names(components.size());
    for (std::size_t i = 0; i < std::min(names.size(), mostNamed + 1); ++i) {
        names[i] = instance.elementName(*components[i]->name);
    }
    return anyOf(std::move(names), mostNamed);
}

/// The candidate with this local name, or else with nearly this one; null if there is none.
const model::Component* findSimilar(std::string_view local, const Components& candidates) {
    std::vector<std::string_view> names;
    for (const model::Component* candidate : candidates) {
        if (candidate->name->local == local) {
            return candidate;
        }
        names.push_back(candidate->name->local);
    }
    const auto closest = closestSpelling(local, names);
    return closest ? candidates[*closest] : nullptr;
}

/// The global components that pass the test, in document order; none if the run cannot afford the search.
template <class Test>
Components findGlobals(Instance& instance, const Test& test) {
    Components found;
    if (instance.spendOnSuggestion(instance.schema().globals.size())) {
        std::ranges::copy_if(instance.schema().globals, std::back_inserter(found), test);
    }
    return found;
}

Components findConcreteElements(Instance& instance) {
    return findGlobals(instance, [](const model::Component* component) {
        const auto* element = component->as<model::ElementDeclaration>();
        return element != nullptr && !element->abstract && element->name != nullptr;
    });
}

/// The types that xsi:type could name in place of `base`, which may be null.
Components findConcreteTypes(Instance& instance, const model::TypeDefinition* base) {
    return findGlobals(instance, [base](const model::Component* component) {
        const auto* type = component->as<model::TypeDefinition>();
        const auto* complexType = component->as<model::ComplexType>();
        return type != nullptr && type->name != nullptr && (complexType == nullptr || !complexType->abstract) &&
               (base == nullptr || model::isValidlyDerived(*type, *base, model::prohibitedSubstitutions(*base)));
    });
}

const model::Component* findLocalElement(const model::Schema& schema, std::string_view local) {
    for (const auto& component : schema.components) {
        if (component->kind == model::Kind::Element && !component->global && !component->broken &&
            component->name != nullptr && component->name->local == local) {
            return component.get();
        }
    }
    return nullptr;
}

Message describeRoots(const Instance& instance, Components roots, std::string_view namespaceUri) {
    if (roots.empty()) {
        return message("It has no global element that could be a root");
    }
    std::ranges::stable_partition(roots, [&](const auto* root) { return root->name->namespaceUri == namespaceUri; });
    if (roots.front()->name->namespaceUri != namespaceUri) {
        return message("It has no global elements in %1. The root can be %2", describeNamespace(namespaceUri),
                       listNames(instance, roots));
    }
    return message("The root can be %1", listNames(instance, roots));
}

} // namespace

// Element Locally Valid (cvc-elt.1).
void reportUnknownRoot(Instance& instance, const xml::Token& tag) {
    if (instance.schema().documents.empty()) {
        instance.error("cvc-elt.1", tag.nameSpan,
                       message("No schema was named or found. The root element %1 needs one for %2", nameOf(tag),
                               describeNamespace(tag.name->namespaceUri)));
        return;
    }
    const Components roots = findConcreteElements(instance);
    const model::Component* meant = findSimilar(tag.name->local, roots);
    const Message undeclared = message("The schema does not declare the root element %1", nameOf(tag));
    Message text;
    if (meant != nullptr && meant->name->local == tag.name->local) {
        text = describeWrongNamespace(*tag.name, *meant);
    } else if (const model::Component* local = findLocalElement(instance.schema(), tag.name->local)) {
        meant = local;
        text = message("Element %1 cannot be the root: the schema declares it only locally. %2", nameOf(tag),
                       describeRoots(instance, roots, tag.name->namespaceUri));
    } else if (meant != nullptr) {
        text = message("%1. Did you mean %2?", undeclared, instance.elementName(*meant->name));
    } else {
        text = message("%1. %2", undeclared, describeRoots(instance, roots, tag.name->namespaceUri));
    }
    Report report = instance.error("cvc-elt.1", tag.nameSpan, text);
    if (meant != nullptr) {
        relateDeclaration(report, *meant);
    }
}

void reportOtherRoot(Instance& instance, const xml::Token& tag, const model::ElementDeclaration& stipulated) {
    Report report = instance.error("cvc-elt.1", tag.nameSpan,
                                   stipulated.name->local == tag.name->local
                                       ? describeWrongNamespace(*tag.name, stipulated)
                                       : message("The root is %1, but validation was to start from element %2",
                                                 nameOf(tag), instance.elementName(*stipulated.name)));
    relateDeclaration(report, stipulated);
}

void reportUndeclaredElement(Instance& instance, const xml::Token& tag, const model::Wildcard& wildcard) {
    Message text = message("Element %1 matches a strict wildcard, so it needs a global declaration in %2, but the "
                           "schema has none",
                           nameOf(tag), describeNamespace(tag.name->namespaceUri));
    Components allowed = findConcreteElements(instance);
    std::erase_if(allowed, [&](const auto* one) { return !wildcard.allows(one->name, one->name->namespaceUri); });
    if (const model::Component* meant = findSimilar(tag.name->local, allowed)) {
        text = message("%1. Did you mean %2?", text, instance.elementName(*meant->name));
    }
    instance.error("cvc-assess-elt.1", tag.nameSpan, text)
        .related(wildcard.place, message("With processContents=\"lax\", this wildcard would accept it"));
}

void reportAbstractElement(Instance& instance, const xml::Token& tag, const model::ElementDeclaration& declaration) {
    if (declaration.document->dialect == model::Dialect::Dtd) {
        instance.error("vc-element-valid", tag.nameSpan,
                       message("The DTD does not declare the element %1", nameOf(tag)));
        return;
    }
    const std::vector<content::Term>& substitutes = instance.expectations().substitutesOf(declaration);
    Report report = instance.error(
        "cvc-elt.2", tag.nameSpan,
        substitutes.front().element->abstract
            ? message("Element %1 is abstract, and the schema has no element that may stand in for it", nameOf(tag))
            : message("Element %1 is abstract. Use %2 in its place", nameOf(tag),
                      describeChoices(instance, substitutes)));
    relateDeclaration(report, declaration);
}

void reportInconsistentElement(Instance& instance, const xml::Token& tag, const model::TypeDefinition& type,
                               const model::ElementDeclaration& local) {
    Report report = instance.error("cvc-complex-type.5", tag.nameSpan,
                                   message("Element %1 matches a wildcard and so has %2, which is not derived from %3 "
                                           "that the same name has elsewhere in this content",
                                           nameOf(tag), model::describe(type), model::describe(*local.type)));
    relateDeclaration(report, local);
}

void reportAbstractType(Instance& instance, const xml::Token& tag, const xml::Attribute* xsiType,
                        const model::TypeDefinition& type) {
    const Components derived = findConcreteTypes(instance, &type);
    const Message advice = derived.empty() ? message("Use xsi:type to name a concrete type that is derived from it")
                                           : message("Use xsi:type to choose %1", listNames(instance, derived));
    Report report = instance.error(
        "cvc-type.2", xsiType != nullptr ? xsiType->valueSpan : tag.nameSpan,
        message("Element %1 cannot have %2, which is abstract. %3", nameOf(tag), model::describe(type), advice));
    relateDeclaration(report, type);
}

void reportUnknownType(Instance& instance, const xml::Attribute& xsiType, std::string_view namespaceUri,
                       std::string_view local, const model::TypeDefinition* selected) {
    Message text = message("The schema has no type %1", quote(trimmed(xsiType.value)));
    const Components candidates = findConcreteTypes(instance, selected);
    const model::Component* meant = findSimilar(local, candidates);
    if (meant != nullptr && meant->name->local == local) {
        text = message("%1 in %2", text, describeNamespace(namespaceUri));
    }
    if (meant != nullptr) {
        text = message("%1. Did you mean %2?", text, instance.elementName(*meant->name));
    } else if (selected != nullptr && selected->base != nullptr && !candidates.empty()) {
        text = message("%1. Here xsi:type can name %2", text, listNames(instance, candidates));
    }
    Report report = instance.error("cvc-elt.4.2", xsiType.valueSpan, text);
    if (meant != nullptr) {
        relateDeclaration(report, *meant);
    }
}

void reportTypeNotSubstitutable(Instance& instance, const xml::Attribute& xsiType,
                                const model::TypeDefinition& specified, const model::TypeDefinition& selected,
                                const model::ElementDeclaration* declaration) {
    const Message name = quote(trimmed(xsiType.value));
    if (!model::isValidlyDerived(specified, selected)) {
        Report report = instance.error(
            "cvc-elt.4.3", xsiType.valueSpan,
            message("Type %1 cannot be used here: it is not derived from %2", name, model::describe(selected)));
        relateDeclaration(report,
                          declaration != nullptr ? static_cast<const model::Component&>(*declaration) : selected);
        return;
    }
    const bool byElement = declaration != nullptr && !model::isValidlyDerived(specified, selected, declaration->block);
    const model::Component& blocker = byElement ? static_cast<const model::Component&>(*declaration) : selected;
    const model::DerivationSet blocked = byElement ? declaration->block : model::prohibitedSubstitutions(selected);
    const bool byExtension = !model::isValidlyDerived(specified, selected, blocked & model::Derivation::Extension);
    instance
        .error("cvc-elt.4.3", xsiType.valueSpan,
               message("Type %1 cannot be used here: %2 blocks types that are derived by %3", name,
                       model::describe(blocker), byExtension ? message("extension") : message("restriction")))
        .related(blocker.place, message("See 'block' here, or the schema's 'blockDefault'"));
}

void reportNotNillable(Instance& instance, const xml::Token& tag, const xml::Attribute& xsiNil,
                       const model::ElementDeclaration& declaration) {
    Report report = instance.error("cvc-elt.3.1", xsiNil.nameSpan,
                                   message("Element %1 cannot have %2: its declaration does not say %3=\"true\"",
                                           nameOf(tag), quote(xsiNil.name->written), model::nillableWord(declaration)));
    relateDeclaration(report, declaration);
}

void reportNilledDespiteFixed(Instance& instance, const xml::Token& tag, const xml::Attribute& xsiNil,
                              const model::ElementDeclaration& declaration) {
    instance
        .error("cvc-elt.3.2.2", xsiNil.valueSpan,
               message(model::isOfDraft(declaration)
                           ? MessagePattern("Element %1 cannot be null: it has the fixed value %2")
                           : MessagePattern("Element %1 cannot be nil: it has the fixed value %2"),
                       nameOf(tag), quote(declaration.valueConstraint->lexicalForm)))
        .related(declaration.valueConstraint->place, message("The schema fixes the value here"));
}

} // namespace xsd::validation
