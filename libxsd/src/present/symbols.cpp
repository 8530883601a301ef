#include "present/symbols.h"

#include "model/components.h"

namespace xsd::present {
namespace {

Symbol compositorSymbol(model::Compositor compositor) {
    switch (compositor) {
    case model::Compositor::Choice:
        return Symbol::Choice;
    case model::Compositor::All:
        return Symbol::All;
    case model::Compositor::Sequence:
        break;
    }
    return Symbol::Sequence;
}

Symbol categorySymbol(model::IdentityConstraint::Category category) {
    switch (category) {
    case model::IdentityConstraint::Category::Unique:
        return Symbol::Unique;
    case model::IdentityConstraint::Category::KeyRef:
        return Symbol::KeyRef;
    case model::IdentityConstraint::Category::Key:
        break;
    }
    return Symbol::Key;
}

} // namespace

Symbol symbolOf(const model::Component& component) {
    if (const auto* particle = component.as<model::Particle>()) {
        return symbolOf(*particle->term);
    }
    if (const auto* group = component.as<model::ModelGroup>()) {
        return compositorSymbol(group->compositor);
    }
    if (const auto* constraint = component.as<model::IdentityConstraint>()) {
        return categorySymbol(constraint->category);
    }
    return symbolOf(component.kind);
}

Symbol symbolOf(model::Kind kind) {
    switch (kind) {
    case model::Kind::Element:
    case model::Kind::Particle:
        break;
    case model::Kind::Attribute:
    case model::Kind::AttributeUse:
        return Symbol::Attribute;
    case model::Kind::SimpleType:
        return Symbol::SimpleType;
    case model::Kind::ComplexType:
        return Symbol::ComplexType;
    case model::Kind::GroupDefinition:
        return Symbol::Group;
    case model::Kind::AttributeGroup:
        return Symbol::AttributeGroup;
    case model::Kind::Notation:
        return Symbol::Notation;
    case model::Kind::IdentityConstraint:
        return Symbol::Key;
    case model::Kind::ModelGroup:
        return Symbol::Sequence;
    case model::Kind::Wildcard:
        return Symbol::Wildcard;
    case model::Kind::Assertion:
        return Symbol::Assertion;
    case model::Kind::TypeAlternative:
        return Symbol::TypeAlternative;
    }
    return Symbol::Element;
}

} // namespace xsd::present
