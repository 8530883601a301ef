#include "xpath/assertion_facet.h"

#include "model/describe.h"
#include "support/text.h"
#include "xml/tree.h"
#include "xpath/expression.h"

namespace xsd::xpath {
namespace {

Sequence asSequence(const datatypes::Value& value) {
    std::vector<Atom> atoms;
    appendAtoms(value, atoms);
    return {std::make_move_iterator(atoms.begin()), std::make_move_iterator(atoms.end())};
}

} // namespace

// Assertions Valid (cvc-assertions-valid)
bool AssertionFacet::holdsFor(const datatypes::Value& value, DynamicContext& context) const {
    const Sequence variable = asSequence(value);
    return !component_.test.compiled || component_.test.compiled->holds(nullptr, {&variable, 1}, context);
}

bool AssertionFacet::holdsFor(const datatypes::Value& value) const {
    try {
        DynamicContext context{mostSteps_};
        return holdsFor(value, context);
    } catch (const Exhausted&) {
        return false;
    }
}

Message AssertionFacet::explain(const datatypes::Value& value) const {
    if (std::string text = authorsMessage(component_); !text.empty()) {
        return Message::verbatim(std::move(text));
    }
    const Sequence variable = asSequence(value);
    DynamicContext context{mostSteps_};
    return component_.test.compiled->explain(nullptr, {&variable, 1}, context);
}

void appendAtoms(const datatypes::Value& value, std::vector<Atom>& atoms) {
    for (const Atom& atom : value.atoms()) {
        atoms.push_back(atom.type() == Builtin::AnySimpleType ? makeUntyped(atom.string()) : atom);
    }
}

std::string authorsMessage(const model::Assertion& assertion) {
    for (const xml::Attribute& attribute : assertion.syntax->attributes) {
        if (attribute.name->local == "message" && !attribute.name->namespaceUri.empty()) {
            return collapsed(attribute.value);
        }
    }
    return collapsed(model::documentation(assertion));
}

} // namespace xsd::xpath
