#include "assist/key_links.h"
#include "assist/proposer.h"
#include "assist/skeleton.h"
#include "datatypes/datatype.h"
#include "model/derivation.h"
#include "model/usage.h"
#include "present/labels.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::assist {
namespace {

void proposeElement(Proposer& proposer, const model::ElementDeclaration& element) {
    Prefixes prefixes = proposer.prefixes();
    if (proposer.fits(element.name->local) || proposer.fits(Prefixes(prefixes).spell(proposer.parent, *element.name))) {
        const xml::Element* scope = proposer.parent != nullptr ? proposer.scope() : nullptr;
        xml::Markup markup = skeletonOf(*proposer.context.schema, element, scope, prefixes);
        if (proposer.element != nullptr && markup.find("xmlns") == nullptr) {
            // Only the name is wanted, so only its prefix.
            prefixes = proposer.prefixes();
            markup = {prefixes.spell(proposer.element, *element.name)};
        } else if (proposer.element != nullptr) {
            prefixes = proposer.prefixes();
        }
        proposer.addElement({.detail = present::typeLabel(*element.type), .component = &element}, std::move(markup),
                            prefixes);
    }
}

void proposeElements(Proposer& proposer) {
    const model::Schema& schema = *proposer.context.components();
    if (proposer.parent == nullptr) {
        for (const model::Component* global : schema.globals) {
            const auto* element = global->as<model::ElementDeclaration>();
            if (element != nullptr && !element->abstract && proposer.document.tree().root() == proposer.element) {
                proposeElement(proposer, *element);
            }
        }
    } else if (const model::ComplexType* type = proposer.document.complexTypeOf(*proposer.parent)) {
        const content::ContentModel& model = modelOf(*proposer.context.schema, *type);
        content::State state = model.start();
        for (const xml::Element* sibling : proposer.siblingsBefore()) {
            stepLeniently(schema, model, state, *sibling);
        }
        for (const content::Term& term : model.expected(state)) {
            for (const model::ElementDeclaration* element : elementsFor(schema, term)) {
                proposeElement(proposer, *element);
            }
        }
    }
}

std::vector<const model::TypeDefinition*> typesFor(const model::Schema& schema,
                                                   const model::ElementDeclaration* element) {
    std::vector<const model::TypeDefinition*> types;
    if (element == nullptr) {
        return types;
    }
    for (const auto& candidate : model::xsiTypeCandidates(schema, *element)) {
        if (candidate.obstacle.empty()) {
            types.push_back(candidate.type);
        }
    }
    return types;
}

void proposeAttributes(Proposer& proposer) {
    const model::Schema& schema = *proposer.context.components();
    const xml::Element& element = *proposer.element;
    const auto propose = [&](const model::Component* attribute, Message detail,
                             const model::ValueConstraint* constraint = nullptr) {
        if (const Name& name = *attribute->name; element.attribute(name.namespaceUri, name.local) == nullptr) {
            Prefixes prefixes = proposer.prefixes();
            Proposal proposal{prefixes.prefixFor(&element, name.namespaceUri).append(name.local), std::move(detail),
                              attribute};
            proposer.addAttribute(std::move(proposal),
                                  constraint != nullptr && constraint->fixed ? constraint->lexicalForm : "", prefixes);
        }
    };
    const model::ComplexType* type = proposer.document.complexTypeOf(element);
    std::vector<const model::AttributeUse*> uses =
        type != nullptr ? type->attributeUses : std::vector<const model::AttributeUse*>();
    std::ranges::stable_sort(uses, std::greater(), &model::AttributeUse::required);
    for (const model::AttributeUse* use : uses) {
        const Message label = present::typeLabel(*use->declaration->type);
        propose(use->declaration, use->required ? message("required, %1", label) : label,
                use->effectiveValueConstraint());
    }
    for (const model::Component* global : schema.symbols(model::SymbolSpace::Attribute)) {
        if (global != nullptr && global->name->namespaceUri != uri::xsi && type != nullptr &&
            type->attributeWildcard != nullptr &&
            type->attributeWildcard->allows(global->name, global->name->namespaceUri)) {
            propose(global, {});
        }
    }
    const model::ElementDeclaration* declaration = proposer.document.declarationOf(element);
    if (const auto types = typesFor(schema, declaration); !types.empty() && types.front()->document != nullptr) {
        propose(schema.attribute(schema.names.find(uri::xsi, "type")), message("a derived type"));
    }
    if (declaration != nullptr && declaration->nillable) {
        propose(schema.attribute(schema.names.find(uri::xsi, "nil")), message("no value"));
    }
}

void proposeValuesOf(Proposer& proposer, const ElementOrAttribute& item) {
    const validation::PsviItem* assessed = proposer.document.itemNamedAt(item.nameSpan());
    const model::SimpleType* type =
        assessed != nullptr && assessed->type != nullptr ? model::simpleTypeOf(*assessed->type) : nullptr;
    if (type != nullptr) {
        proposeValues(proposer, *type);
    }
    for (const ElementOrAttribute& target : possibleTargetsOf(proposer.document, item)) {
        proposer.addValue({std::string(target.text()), toArgument(target.element->name->written)}, proposer.prefixes());
    }
}

void proposeAttributeValues(Proposer& proposer) {
    const xml::Element& element = *proposer.element;
    const auto attribute = std::ranges::find(element.attributes, proposer.caret.attribute,
                                             [](const auto& each) { return each.name->written; });
    if (attribute == element.attributes.end()) {
        return;
    }
    if (!attribute->name->is(uri::xsi, "type")) {
        proposeValuesOf(proposer, {&element, &*attribute});
        return;
    }
    for (const model::TypeDefinition* type :
         typesFor(*proposer.context.components(), proposer.document.declarationOf(element))) {
        Prefixes prefixes = proposer.prefixes();
        Proposal proposal{prefixes.spell(&element, *type->name), {}, type};
        proposer.addValue(std::move(proposal), prefixes);
    }
}

std::string documentationOf(const model::SimpleType& type, const datatypes::Facet& facet) {
    for (const model::TypeDefinition* step = &type; step != nullptr && step->document != nullptr; step = step->base) {
        if (step->document->source.get() == facet.place.source) {
            const xml::Element* element = step->document->tree->elementAt(facet.place.span.begin);
            return element != nullptr ? collapsed(element->textContent()) : "";
        }
    }
    return {};
}

} // namespace

void proposeValues(Proposer& proposer, const model::SimpleType& type) {
    const datatypes::Datatype& datatype = *type.datatype;
    for (const datatypes::Facet& facet : datatype.enumerations()) {
        Prefixes prefixes = proposer.prefixes();
        const auto* name = std::get_if<datatypes::QName>(&facet.value.data());
        Proposal proposal{name != nullptr ? prefixes.spell(proposer.scope(), {name->namespaceUri, name->local})
                                          : facet.text};
        if (proposer.fits(proposal.label)) {
            proposal.documentation = documentationOf(type, facet);
            proposer.addValue(std::move(proposal), prefixes);
        }
    }
    if (!datatype.enumerations().empty()) {
        return;
    }
    if (datatype.isAtomic(datatypes::Builtin::Boolean)) {
        proposer.addValue({"true"}, proposer.prefixes());
        proposer.addValue({"false"}, proposer.prefixes());
    }
    if (type.itemType != nullptr) {
        proposer.narrowToItem();
        proposeValues(proposer, *type.itemType);
    }
    for (const model::SimpleType* member : type.memberTypes) {
        proposeValues(proposer, *member);
    }
}

void proposeInInstance(Proposer& proposer) {
    if (!proposer.context.schema) {
        return;
    }
    const model::TypeDefinition* outer =
        proposer.parent != nullptr ? proposer.document.typeOf(*proposer.parent) : nullptr;
    if (proposer.caret.in == Caret::In::AttributeName) {
        proposeAttributes(proposer);
    } else if (proposer.caret.in == Caret::In::AttributeValue) {
        proposeAttributeValues(proposer);
    } else if (proposer.caret.in == Caret::In::Content && outer != nullptr && model::simpleTypeOf(*outer) != nullptr) {
        proposeValuesOf(proposer, {proposer.parent});
    } else {
        const auto* type = outer != nullptr ? outer->as<model::ComplexType>() : nullptr;
        if (proposer.caret.in == Caret::In::Content && type != nullptr &&
            type->content == model::ComplexType::Content::Mixed) {
            proposer.caret.tag = proposer.caret.offset;
            proposer.caret.word = {proposer.caret.offset, proposer.caret.offset};
        }
        proposeElements(proposer);
    }
}

} // namespace xsd::assist
