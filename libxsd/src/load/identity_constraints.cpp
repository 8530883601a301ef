#include "load/identity_constraints.h"

#include "load/free_paths.h"
#include "load/paths.h"
#include "load/properties.h"
#include "load/references.h"
#include "model/dialect_rules.h"

#include <algorithm>

namespace xsd::load {
namespace {

using model::IdentityConstraint;
using Category = IdentityConstraint::Category;
using Role = model::Reference::Role;

Category categoryOf(const SchemaNode& node) {
    if (node.construct == Construct::KeyRef) {
        return Category::KeyRef;
    }
    return node.tag == "key" ? Category::Key : Category::Unique;
}

const IdentityConstraint* resolveConstraint(BuildContext& context, const NameUse& use, Role role,
                                            const model::Component& from) {
    const model::Component* found = resolve(context, use, model::SymbolSpace::IdentityConstraint, role, from);
    return found != nullptr ? found->as<IdentityConstraint>() : nullptr;
}

// c-props-correct
void linkKeyRef(BuildContext& context, const NameUse& use, IdentityConstraint& keyRef) {
    const IdentityConstraint* key = resolveConstraint(context, use, Role::Refer, keyRef);
    if (key != nullptr && key->category == Category::KeyRef) {
        context.reporter
            .error("c-props-correct.1", use.place,
                   message("%1 is a keyref, but 'refer' must name a key or a unique constraint", quote(use.text)))
            .related(key->place, message("Declared here"));
    } else if (key != nullptr && !key->broken && !keyRef.broken && key->fields.size() != keyRef.fields.size()) {
        context.reporter
            .error("c-props-correct.2", use.place,
                   message("A keyref needs as many fields as its key: this one has %1, and %2 has %3",
                           keyRef.fields.size(), quote(use.text), key->fields.size()))
            .related(key->place, message("Declared here"));
    } else if (key != nullptr && !key->broken) {
        keyRef.referencedKey = key;
    }
    keyRef.broken |= keyRef.referencedKey == nullptr;
}

// src-identity-constraint.5
void linkReference(BuildContext& context, const NameUse& use, model::ElementDeclaration& element) {
    const IdentityConstraint* constraint = resolveConstraint(context, use, Role::Ref, element);
    auto& constraints = element.identityConstraints;
    if (constraint != nullptr && constraint->category != categoryOf(*use.site.node)) {
        context.reporter
            .error("src-identity-constraint.5", use.place,
                   message("%1 can refer only to a constraint of its own kind", use.site->label()))
            .related(constraint->place, message("Declared here"));
    } else if (constraint != nullptr && std::ranges::find(constraints, constraint) == constraints.end()) {
        constraints.push_back(constraint);
    }
}

} // namespace

void addIdentityConstraint(BuildContext& context, NodeSite site, model::ElementDeclaration& element) {
    if (site->find(Attribute::Ref) != nullptr) {
        context.constraintLinks.push_back({site, &element});
        return;
    }
    if (site->find(Attribute::Name) == nullptr) {
        return;
    }
    auto& constraint = context.create<IdentityConstraint>(site, &element);
    constraint.name = context.schema.names.intern(site.host->targetNamespace(), site->value(Attribute::Name));
    constraint.category = categoryOf(*site.node);
    for (const SchemaNode& child : site->children) {
        model::PathExpression& expression =
            child.construct == Construct::Selector ? constraint.selector : constraint.fields.emplace_back();
        if (const Property* path = child.find(Attribute::XPath);
            path != nullptr && site->hasMark(model::mark::anyPath)) {
            expression = {std::string(path->value), path->place};
            continue;
        }
        expression = buildPathExpression(context, site.at(child));
        constraint.broken |= expression.alternatives.empty();
    }
    if (site->hasMark(model::mark::anyPath)) {
        compileFreePaths(context, constraint);
    }
    claimName(context, model::SymbolSpace::IdentityConstraint, constraint);
    element.identityConstraints.push_back(&constraint);
    if (site->find(Attribute::Refer) != nullptr) {
        context.constraintLinks.push_back({site, &constraint});
    }
}

void linkIdentityConstraints(BuildContext& context) {
    for (const auto& [site, from] : context.constraintLinks) {
        context.abandonIfCancelled();
        if (const auto* keyRef = from->as<IdentityConstraint>()) {
            linkKeyRef(context, {site, *site->find(Attribute::Refer)}, context.edit(*keyRef));
        } else {
            linkReference(context, {site, *site->find(Attribute::Ref)},
                          context.edit(*from->as<model::ElementDeclaration>()));
        }
    }
    spreadFreePaths(context);
}

} // namespace xsd::load
