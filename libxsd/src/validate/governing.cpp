#include "validate/governing.h"

#include "model/derivation.h"
#include "model/dialect_rules.h"
#include "support/assertion.h"
#include "support/text.h"
#include "validate/element_errors.h"

namespace xsd::validation {
namespace {

const xml::Attribute* findXsi(const xml::Token& tag, std::string_view local) {
    for (const xml::Attribute& attribute : tag.attributes) {
        if (attribute.name->is(uri::xsi, local)) {
            return &attribute;
        }
    }
    return nullptr;
}

/// The declaration behind the locally declared type of a child.
const model::ElementDeclaration* findLocallyDeclared(const CompiledSchema& schema, const model::ComplexType& parent,
                                                     const Name* name) {
    for (const auto* type = &parent; type != nullptr && type->base != nullptr;
         type = type->base->as<model::ComplexType>()) {
        const content::Alphabet& alphabet = schema.contentModels().of(*type).alphabet();
        const content::Symbol symbol = alphabet.find(name);
        if (symbol != content::noSymbol && !alphabet.elementTerms(symbol).empty()) {
            return alphabet.elementTerms(symbol).front().element;
        }
    }
    return nullptr;
}

/// For a built-in type of a draft, today's name, which is empty if there is none. Nothing for any other name.
std::optional<std::string_view> modernBuiltinName(const model::Schema& schema, std::string_view namespaceUri,
                                                  std::string_view local) {
    if (!schema.instanceRules || (namespaceUri != uri::xsdApril2000 && namespaceUri != uri::xsdOctober2000)) {
        return std::nullopt;
    }
    const auto found = schema.instanceRules->builtinTypes.find(local);
    return found != schema.instanceRules->builtinTypes.end() ? std::optional(found->second) : std::nullopt;
}

// QName resolution (Instance) (cvc-resolve-instance). A value that is no QName is left to the attribute's own check.
const model::TypeDefinition* resolveXsiType(Instance& instance, const xml::Attribute& attribute,
                                            const model::TypeDefinition* selected) {
    const auto parts = xml::splitQName(trimmed(attribute.value));
    const auto namespaceUri = parts ? instance.reader().namespaceOf(parts->prefix) : std::nullopt;
    if (!namespaceUri || attribute.repaired) {
        return nullptr;
    }
    const model::Schema& schema = instance.schema();
    const std::optional<std::string_view> modern = modernBuiltinName(schema, *namespaceUri, parts->local);
    if (modern && modern->empty()) {
        instance.reporter().warning(
            "dialect-approximation", instance.place(attribute.valueSpan),
            message("The type %1 has no counterpart today, so the declared type is used", quote(parts->local)));
        return selected != nullptr ? selected : schema.anySimpleType;
    }
    const model::TypeDefinition* type =
        schema.type(modern ? schema.names.find(uri::xsd, *modern) : schema.names.find(*namespaceUri, parts->local));
    if (type == nullptr) {
        reportUnknownType(instance, attribute, *namespaceUri, parts->local, selected);
    }
    return type;
}

// Element Locally Valid (cvc-elt.4.3).
void checkOverrides(Instance& instance, const xml::Attribute& attribute, const model::TypeDefinition& specified,
                    const model::TypeDefinition& selected, const model::ElementDeclaration* declaration) {
    // In the drafts, 'block' keeps only complex types out.
    const bool heedsBlock =
        declaration != nullptr && (specified.kind == model::Kind::ComplexType || !model::isOfDraft(*declaration));
    const model::DerivationSet blocked =
        model::prohibitedSubstitutions(selected) | (heedsBlock ? declaration->block : model::DerivationSet());
    if (!model::isValidlyDerived(specified, selected, blocked) && !specified.broken && !selected.broken) {
        reportTypeNotSubstitutable(instance, attribute, specified, selected, declaration);
    }
}

/// The type that the element has unless xsi:type overrides it; null if there is none.
const model::TypeDefinition* selectedTypeOf(const Placement& placement) {
    if (placement.alternative != nullptr) {
        return placement.alternative->type;
    }
    return placement.declaration != nullptr ? placement.declaration->type : placement.type;
}

/// The governing type definition; null if there is none. A type that xsi:type names but may not is still the one
/// that the author wrote the content for, so using it spares a cascade of errors.
const model::TypeDefinition* chooseType(Instance& instance, const xml::Token& tag, const Placement& placement,
                                        Governance& governance) {
    const model::TypeDefinition* selected = selectedTypeOf(placement);
    const xml::Attribute* xsiType = findXsi(tag, "type");
    // In April 2000, only a declaration lets an element that a wildcard admits be validated (section 3.9).
    const bool needsDeclaration =
        selected == nullptr && placement.wildcard != nullptr && model::isOfApril2000(*placement.wildcard);
    if (xsiType == nullptr || needsDeclaration) {
        return selected;
    }
    const model::TypeDefinition* specified = resolveXsiType(instance, *xsiType, selected);
    if (specified == nullptr) {
        governance.lenient = true;
        return selected;
    }
    if (selected != nullptr) {
        checkOverrides(instance, *xsiType, *specified, *selected, placement.declaration);
    }
    return specified;
}

// Element Locally Valid (cvc-elt.3). Says whether the element is to be treated as nilled.
bool checkNil(Instance& instance, const xml::Token& tag, const model::ElementDeclaration& declaration,
              Governance& governance) {
    const xml::Attribute* attribute = findXsi(tag, "nil");
    if (attribute == nullptr) {
        return false;
    }
    const std::string_view value = trimmed(attribute->value);
    // The drafts ask for the string "true".
    const bool nilled = value == "true" || (value == "1" && !model::isOfDraft(declaration));
    if (!nilled && value != "1" && value != "false" && value != "0") {
        governance.lenient = true;
    } else if (!declaration.nillable) {
        if (!declaration.broken) {
            reportNotNillable(instance, tag, *attribute, declaration);
        }
        governance.lenient = governance.lenient || nilled;
    } else if (nilled && declaration.valueConstraint && declaration.valueConstraint->fixed) {
        reportNilledDespiteFixed(instance, tag, *attribute, declaration);
    }
    return nilled && declaration.nillable;
}

// Schema-Validity Assessment (cvc-assess-elt), for an element with neither a declaration nor a type.
Governance governUndeclared(const CompiledSchema& schema, Instance& instance, const xml::Token& tag,
                            const Placement& placement, bool explained) {
    if (placement.root && !placement.lax && !explained) {
        reportUnknownRoot(instance, tag);
        return {};
    }
    const model::Wildcard* wildcard = placement.wildcard;
    if (wildcard != nullptr && wildcard->processContents == model::ProcessContents::Strict && !explained) {
        reportUndeclaredElement(instance, tag, *wildcard);
    }
    return {.type = &schema.plan(*schema.components().anyType), .lax = true, .lenient = explained};
}

bool isErrorType(const model::TypeDefinition& type) {
    return type.document == nullptr && type.name != nullptr && type.name->local == "error";
}

void reportRefusingAlternative(Instance& instance, const xml::Token& tag, const model::TypeAlternative& alternative) {
    const Message cause = alternative.test ? message("when %1 holds", quote(collapsed(alternative.test->text)))
                                           : message("unless the test of one of its type alternatives holds");
    instance
        .error("cvc-type.3.1.3", tag.nameSpan, message("Element %1 is not allowed %2", quote(tag.name->written), cause))
        .related(alternative.place, message("This alternative gives it the type xs:error"));
}

} // namespace

Placement placeByWildcard(const CompiledSchema& schema, const TypePlan& parent, const content::Term& term,
                          const Name* name) {
    XSD_ASSERT(term.wildcard != nullptr, return {.skipped = true});
    if (term.wildcard->processContents == model::ProcessContents::Skip) {
        return {.skipped = true};
    }
    Placement placement{.declaration = schema.components().element(name), .wildcard = term.wildcard};
    if (schema.components().version == Version::Xsd11 && name != nullptr) {
        placement.locallyDeclared = findLocallyDeclared(schema, *parent.complexType, name);
        if (placement.locallyDeclared != nullptr && placement.declaration == nullptr) {
            placement.type = placement.locallyDeclared->type;
        }
    }
    return placement;
}

Governance govern(const CompiledSchema& schema, Instance& instance, const xml::Token& tag, const Placement& placement) {
    if (placement.skipped) {
        return {};
    }
    Governance governance;
    const model::TypeDefinition* type = chooseType(instance, tag, placement, governance);
    if (type == nullptr) {
        return governUndeclared(schema, instance, tag, placement, governance.lenient || tag.repaired);
    }
    if (placement.alternative != nullptr && isErrorType(*type)) {
        reportRefusingAlternative(instance, tag, *placement.alternative);
        return {};
    }
    governance.type = &schema.plan(*type);
    if (const model::ElementDeclaration* declaration = placement.declaration) {
        governance.element = &schema.plan(*declaration);
        // Element Locally Valid (cvc-elt.2).
        if (declaration->abstract) {
            reportAbstractElement(instance, tag, *declaration);
        }
        governance.nilled = checkNil(instance, tag, *declaration, governance);
        governance.lenient = governance.lenient || declaration->abstract || declaration->broken;
        // Element Locally Valid (Complex Type), clause 5 of XSD 1.1.
        if (placement.locallyDeclared != nullptr && !model::isValidlyDerived(*type, *placement.locallyDeclared->type)) {
            reportInconsistentElement(instance, tag, *type, *placement.locallyDeclared);
        }
    }
    // Element Locally Valid (Type) (cvc-type.2).
    if (governance.type->abstract && !governance.lenient && !tag.repaired) {
        reportAbstractType(instance, tag, findXsi(tag, "type"), *type);
    }
    governance.lenient = governance.lenient || governance.type->abstract || governance.type->broken;
    return governance;
}

} // namespace xsd::validation
