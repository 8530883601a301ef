#include "compare/subjects.h"

#include "model/describe.h"

#include <array>

namespace xsd::comparison {
namespace {

/// The ancestor of that local name which `type` comes from by extensions alone. Null if there is none.
const model::TypeDefinition* extendedBase(const model::TypeDefinition& type, std::string_view local) {
    for (const model::TypeDefinition* step = &type; step->derivation == model::Derivation::Extension;) {
        step = step->base;
        if (step->name != nullptr && step->name->local == local) {
            return step;
        }
    }
    return nullptr;
}

bool isAbsentOrWithin(const model::Component* part, const model::Component* owner) {
    return part == nullptr || &model::globalOwner(*part) == owner;
}

} // namespace

Message describeSite(const Findings& findings, const ComparisonSite& site) {
    const bool isNamed = site.oldType->name != nullptr && site.oldType->place;
    const Message before = isNamed ? model::describe(*site.oldType) : model::describe(*site.oldElement);
    if (site.newType->name == nullptr || findings.haveSameName(*site.oldType, *site.newType)) {
        return before;
    }
    return message("%1 (now %2)", before, model::describe(*site.newType));
}

Message describeDeclaration(const model::Component& declaration) {
    const model::Component* owner = declaration.parent;
    while (owner != nullptr && (owner->name == nullptr || owner->kind == model::Kind::AttributeUse)) {
        owner = owner->parent;
    }
    if (owner == nullptr) {
        return model::describe(declaration);
    }
    if (declaration.kind == model::Kind::Element) {
        return message("element %1 in %2", quote(declaration.name->local), model::describe(*owner));
    }
    return message("attribute %1 of %2", quote(declaration.name->local), model::describe(*owner));
}

Message describeTransition(const Message& what, const Message& before, const Message& after) {
    return message("%1 went from %2 to %3", what, before, after);
}

Message describeWildcard(const model::Wildcard* wildcard) {
    constexpr std::array treatments{"skip", "lax", "strict"};
    if (wildcard == nullptr) {
        return message("none");
    }
    const model::NamespaceConstraint& constraint = wildcard->constraint;
    std::string details = treatments.at(static_cast<std::size_t>(wildcard->processContents));
    std::string exceptions = constraint.disallowsDefined ? " ##defined" : "";
    exceptions += constraint.disallowsSiblings ? " ##definedSibling" : "";
    for (const Name* name : constraint.disallowedNames) {
        exceptions.append(" ").append(name->local);
    }
    details += exceptions.empty() ? "" : ", notQName:" + exceptions;
    return message("%1 (%2)", model::describe(constraint), details);
}

bool haveSameMeaning(Findings& findings, const model::Wildcard* before, const model::Wildcard* after) {
    if (before == nullptr || after == nullptr) {
        return before == after;
    }
    const model::NamespaceConstraint& was = before->constraint;
    const model::NamespaceConstraint& is = after->constraint;
    std::set<std::string_view> oldNamespaces;
    for (const std::string& listed : was.namespaces) {
        oldNamespaces.insert(findings.newNamespace(listed));
    }
    std::set<const Name*> oldNames;
    for (const Name* name : was.disallowedNames) {
        oldNames.insert(findings.inNew(*name));
    }
    return before->processContents == after->processContents && was.negated == is.negated &&
           was.disallowsDefined == is.disallowsDefined && was.disallowsSiblings == is.disallowsSiblings &&
           oldNamespaces == std::set<std::string_view>(is.namespaces.begin(), is.namespaces.end()) &&
           oldNames == std::set<const Name*>(is.disallowedNames.begin(), is.disallowedNames.end());
}

Declarer declarerOf(const Findings& findings, const ComparisonSite& site, const model::Component* oldPart,
                    const model::Component* newPart) {
    const model::Component* part = oldPart != nullptr ? oldPart : newPart;
    const Name* ownerName = part != nullptr ? model::globalOwner(*part).name : nullptr;
    if (ownerName != nullptr) {
        const model::TypeDefinition* before = extendedBase(*site.oldType, ownerName->local);
        const model::TypeDefinition* after = extendedBase(*site.newType, ownerName->local);
        if (before != nullptr && after != nullptr && isAbsentOrWithin(oldPart, before) &&
            isAbsentOrWithin(newPart, after)) {
            return {model::describe(*before), before, after};
        }
    }
    return {describeSite(findings, site), site.oldType, site.newType};
}

} // namespace xsd::comparison
