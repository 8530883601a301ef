#include "load/elements.h"

#include "load/assertions.h"
#include "load/complex_types.h"
#include "load/identity_constraints.h"
#include "load/properties.h"
#include "load/references.h"
#include "load/simple_types.h"
#include "model/dialect_rules.h"
#include "model/substitution.h"
#include "support/text.h"

#include <algorithm>
#include <utility>

namespace xsd::load {
namespace {

using model::Derivation;
using model::ElementDeclaration;
using Role = model::Reference::Role;

/// The type that the node defines or names. Null if it does neither; a name not found breaks the owner.
const model::TypeDefinition* typeOf(BuildContext& context, NodeSite site, model::Component& owner) {
    if (const SchemaNode* anonymous = site->anonymousType()) {
        if (anonymous->construct == Construct::LocalSimpleType) {
            return &buildAnonymousSimpleType(context, site.at(*anonymous), owner);
        }
        return &declareAnonymousComplexType(context, site.at(*anonymous), owner);
    }
    const Property* name = site->find(Attribute::Type);
    if (name == nullptr) {
        return nullptr;
    }
    const auto* type = resolve(context, {site, *name}, model::SymbolSpace::Type, Role::Type, owner);
    owner.broken |= type == nullptr;
    return type != nullptr ? type->as<model::TypeDefinition>() : context.schema.anyType;
}

void addHead(BuildContext& context, const NameUse& use, ElementDeclaration& element) {
    const auto* head = resolve(context, use, model::SymbolSpace::Element, Role::SubstitutionGroup, element);
    if (head == nullptr) {
        element.broken = true;
    } else if (!context.ensureDefined(*head)) {
        // e-props-correct.6
        const MessagePattern pattern =
            model::isOfApril2000(element)
                ? MessagePattern("Through %1, the element %2 would be in its own equivalence class")
                : MessagePattern("Through %1, the element %2 would be in its own substitution group");
        context.reporter.error("e-props-correct.6", use.place,
                               message(pattern, quote(use.text), quote(element.name->local)));
        element.broken = true;
    } else if (std::ranges::find(element.heads, head) == element.heads.end()) {
        context.nest(element, *head);
        element.heads.push_back(head->as<ElementDeclaration>());
    }
}

void addHeads(BuildContext& context, NodeSite site, ElementDeclaration& element) {
    if (const Property* heads = site->find(Attribute::SubstitutionGroup)) {
        for (const std::string_view name : tokens(heads->value)) {
            addHead(context, {site, *heads, name}, element);
        }
    }
}

const model::TypeAlternative& buildAlternative(BuildContext& context, NodeSite site,
                                               const ElementDeclaration& element) {
    auto& alternative = context.create<model::TypeAlternative>(site, &element);
    const model::TypeDefinition* type = typeOf(context, site, alternative);
    alternative.type = type != nullptr ? type : element.type;
    if (site->find(Attribute::Test) != nullptr) {
        alternative.test = buildTest(context, site);
    }
    return alternative;
}

/// `seenFor` remembers, by component, the last member for which a head was visited.
void addToAllHeads(BuildContext& context, const ElementDeclaration& member, std::vector<const void*>& seenFor) {
    std::vector<const ElementDeclaration*> pending = member.heads;
    while (!pending.empty()) {
        const ElementDeclaration& head = *pending.back();
        pending.pop_back();
        if (seenFor[head.index] == &member) {
            continue;
        }
        seenFor[head.index] = &member;
        if (!model::findBlocking(member, head)) {
            context.edit(head).substitutes.push_back(&member);
        }
        pending.insert(pending.end(), head.heads.begin(), head.heads.end());
    }
}

/// The copy may block other members than the original does.
void linkOverriddenElement(ElementDeclaration& copy, const ElementDeclaration& global) {
    copy.members = global.members;
    std::vector<const ElementDeclaration*> reached = global.members;
    for (std::size_t i = 0; i < reached.size(); ++i) {
        const ElementDeclaration* member = reached[i];
        if (!model::findBlocking(*member, copy)) {
            copy.substitutes.push_back(member);
        }
        // Only XSD 1.1 lets a member be reached in several ways.
        for (const ElementDeclaration* next : member->members) {
            if (next->heads.size() == 1 || std::ranges::find(reached, next) == reached.end()) {
                reached.push_back(next);
            }
        }
    }
}

} // namespace

const ElementDeclaration& overrideElement(BuildContext& context, NodeSite site, const ElementDeclaration& global,
                                          const model::Particle& particle) {
    context.ensureDefined(global);
    auto& copy = context.create<ElementDeclaration>(site, &particle);
    copy.name = global.name;
    defineElement(context, site, copy);
    copy.broken |= global.broken || global.type == nullptr;
    copy.type = global.type != nullptr ? global.type : context.schema.anyType;
    copy.abstract = global.abstract;
    copy.nillable = site->flag(Attribute::Nillable, global.nillable);
    if (site->find(Attribute::Block) == nullptr) {
        copy.block = global.block;
    }
    if (!copy.valueConstraint) {
        copy.valueConstraint = global.valueConstraint;
    }
    if (copy.identityConstraints.empty()) {
        copy.identityConstraints = global.identityConstraints;
    }
    context.overriddenElements.emplace_back(&copy, &global);
    return copy;
}

void defineElement(BuildContext& context, NodeSite site, ElementDeclaration& element) {
    constexpr auto methods = model::DerivationSet(Derivation::Extension) | Derivation::Restriction;
    element.nillable = site->flag(Attribute::Nillable);
    element.abstract = site->flag(Attribute::Abstract) || site->hasMark(model::mark::abstract);
    element.block = derivationSetOf(site, Attribute::Block, methods | Derivation::Substitution);
    element.final = element.global ? derivationSetOf(site, Attribute::Final, methods) : model::DerivationSet();
    element.valueConstraint = valueConstraintOf(*site.node);

    addHeads(context, site, element);
    element.type = typeOf(context, site, element);
    if (element.type == nullptr) {
        element.type = element.heads.empty() ? context.schema.anyType : element.heads.front()->type;
    }
    for (const SchemaNode& child : site->children) {
        if (child.construct == Construct::Alternative) {
            element.alternatives.push_back(&buildAlternative(context, site.at(child), element));
        } else if (child.construct == Construct::Key || child.construct == Construct::KeyRef) {
            addIdentityConstraint(context, site.at(child), element);
        }
    }
}

void linkSubstitutionGroups(BuildContext& context) {
    std::vector<const void*> seenFor(context.schema.components.size());
    for (const model::Component* global : context.schema.globals) {
        if (const auto* member = global->as<ElementDeclaration>()) {
            context.abandonIfCancelled();
            for (const ElementDeclaration* head : member->heads) {
                context.edit(*head).members.push_back(member);
            }
            addToAllHeads(context, *member, seenFor);
        }
    }
    for (const auto& [copy, global] : context.overriddenElements) {
        linkOverriddenElement(*copy, *global);
    }
}

} // namespace xsd::load
