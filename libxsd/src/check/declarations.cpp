#include "check/declarations.h"

#include "datatypes/datatype.h"
#include "model/derivation.h"
#include "model/describe.h"
#include "model/dialect_rules.h"
#include "model/values.h"

namespace xsd::check {
namespace {

using model::ElementDeclaration;
using model::Schema;
using model::SimpleType;
using model::ValueConstraint;

Message kindOf(const ValueConstraint& constraint) {
    return constraint.fixed ? message("fixed value") : message("default");
}

struct ValueRules {
    std::string_view mustBeValid;
    std::string_view notForIds;
};

constexpr ValueRules attributeRules{"a-props-correct.2", "a-props-correct.3"};
constexpr ValueRules elementRules{"e-props-correct.2", "e-props-correct.5"};

// cos-valid-simple-default
void checkSimpleValue(const Schema& schema, const ValueConstraint& constraint, const SimpleType& type, ValueRules rules,
                      const model::Component& owner, Reporter& reporter) {
    const model::ValueContext context(schema, constraint.context);
    if (schema.version == Version::Xsd10 && type.datatype->isAtomic(datatypes::Builtin::Id) &&
        !model::allowsValueForId(owner)) {
        reporter.error(rules.notForIds, constraint.place, message("An ID cannot have a %1", kindOf(constraint)));
    } else if (!type.datatype->accepts(constraint.lexicalForm, context)) {
        const datatypes::Failure failure = type.datatype->explain(constraint.lexicalForm, context).value();
        Report report = reporter.error(rules.mustBeValid, constraint.place,
                                       message("The %1 is not valid: %2", kindOf(constraint), failure.message));
        failure.addRelated(report);
    }
}

// cos-valid-default
void checkElementValue(const Schema& schema, const ElementDeclaration& element, Reporter& reporter) {
    const ValueConstraint& constraint = *element.valueConstraint;
    if (const SimpleType* simple = model::simpleTypeOf(*element.type)) {
        checkSimpleValue(schema, constraint, *simple, elementRules, element, reporter);
        return;
    }
    const auto& type = *element.type->as<model::ComplexType>();
    if (type.content != model::ComplexType::Content::Mixed) {
        reporter.error("cos-valid-default.2.1", constraint.place,
                       message("There can be no %1, because %2 allows no text", kindOf(constraint), describe(type)));
    } else if (!model::isEmptiable(*type.particle)) {
        reporter.error(
            "cos-valid-default.2.2.2", constraint.place,
            message("There can be no %1, because %2 requires child elements", kindOf(constraint), describe(type)));
    }
}

// enumeration-required-notation
void checkNotationUse(const model::Component& declaration, const model::TypeDefinition& type, Reporter& reporter) {
    const SimpleType* simple = model::simpleTypeOf(type);
    if (simple != nullptr && simple->itemType != nullptr) {
        simple = simple->itemType;
    }
    if (simple == nullptr || !simple->datatype->lacksNotationEnumeration()) {
        return;
    }
    const Message text = message("NOTATION can be used only through a restriction that enumerates the notations");
    // In XSD 1.1 the error lies in validating a value with it, not in the declaration.
    if (simple->datatype->version() == Version::Xsd11) {
        reporter.warning("enumeration-required-notation", declaration.place, text);
    } else {
        reporter.error("enumeration-required-notation", declaration.place, text);
    }
}

// e-props-correct.4
void checkHead(const ElementDeclaration& element, const ElementDeclaration& head, Reporter& reporter) {
    // In April 2000, 'final' keeps only complex types out of an equivalence class (section 5.2).
    const bool heedsFinal = !model::isOfApril2000(element) || element.type->kind == model::Kind::ComplexType;
    const model::DerivationSet excluded = heedsFinal ? head.final : model::DerivationSet();
    if (head.broken || head.type->broken || model::isValidlyDerived(*element.type, *head.type, excluded)) {
        return;
    }
    const Message cause = model::isValidlyDerived(*element.type, *head.type)
                              ? message("the head's 'final' forbids the way in which %1 is derived from %2",
                                        describe(*element.type), describe(*head.type))
                              : message("%1 is not derived from %2", describe(*element.type), describe(*head.type));
    const MessagePattern pattern = model::isOfApril2000(element)
                                       ? MessagePattern("%1 cannot be in the equivalence class of %2: %3")
                                       : MessagePattern("%1 cannot be in the substitution group of %2: %3");
    reporter
        .error("e-props-correct.4", element.place,
               message(pattern, quote(element.name->local), quote(model::displayName(head)), cause))
        .related(head.place, message("The head is declared here"));
}

// e-props-correct.7
void checkAlternative(const ElementDeclaration& element, const model::TypeAlternative& alternative,
                      Reporter& reporter) {
    const model::TypeDefinition& type = *alternative.type;
    const bool isError = type.name != nullptr && type.name->namespaceUri == uri::xsd && type.name->local == "error";
    const model::DerivationSet blocked = element.block | model::prohibitedSubstitutions(*element.type);
    if (alternative.broken || type.broken || isError || model::isValidlyDerived(type, *element.type, blocked)) {
        return;
    }
    reporter
        .error("e-props-correct.7", alternative.place,
               model::isValidlyDerived(type, *element.type)
                   ? message("A 'block' keeps %1 from standing in for %2", describe(type), describe(*element.type))
                   : message("The type of an alternative must be derived from the element's, but %1 is not derived "
                             "from %2",
                             describe(type), describe(*element.type)))
        .related(element.type->place, message("The element's type is declared here"));
}

} // namespace

void checkElement(const Schema& schema, const ElementDeclaration& element, Reporter& reporter) {
    if (element.type->broken) {
        return;
    }
    checkNotationUse(element, *element.type, reporter);
    if (element.valueConstraint) {
        checkElementValue(schema, element, reporter);
    }
    for (const ElementDeclaration* head : element.heads) {
        checkHead(element, *head, reporter);
    }
    for (const model::TypeAlternative* alternative : element.alternatives) {
        checkAlternative(element, *alternative, reporter);
    }
}

void checkAttribute(const Schema& schema, const model::AttributeDeclaration& attribute, Reporter& reporter) {
    if (attribute.name->local == "xmlns") {
        reporter.error("no-xmlns", attribute.place,
                       message("'xmlns' declares a namespace: it needs no attribute declaration, and can have none"));
    }
    if (attribute.name->namespaceUri == uri::xsi) {
        reporter.error("no-xsi", attribute.place, message("No attribute can be added to the xsi namespace"));
    }
    checkNotationUse(attribute, *attribute.type, reporter);
    if (attribute.valueConstraint) {
        checkSimpleValue(schema, *attribute.valueConstraint, *attribute.type, attributeRules, attribute, reporter);
    }
}

void checkAttributeUse(const Schema& schema, const model::AttributeUse& use, Reporter& reporter) {
    if (!use.valueConstraint) {
        return;
    }
    const ValueConstraint& own = *use.valueConstraint;
    const SimpleType& type = *use.declaration->type;
    const auto& declared = use.declaration->valueConstraint;
    if (declared && declared->fixed && !(own.fixed && model::haveSameValue(schema, own, type, *declared, type))) {
        reporter
            .error("au-props-correct.2", own.place,
                   message("The declaration fixes the value at %1, which a reference cannot change",
                           quote(declared->lexicalForm)))
            .related(declared->place, message("It is fixed here"));
    } else {
        checkSimpleValue(schema, own, type, attributeRules, use, reporter);
    }
}

} // namespace xsd::check
