#include "load/particles.h"

#include "load/elements.h"
#include "load/properties.h"
#include "load/references.h"
#include "load/wildcards.h"
#include "model/dialect_rules.h"
#include "support/version_notes.h"
#include "xml/tree.h"

#include <algorithm>

namespace xsd::load {
namespace {

using model::Component;
using model::Compositor;
using model::ModelGroup;
using model::Particle;
using Role = model::Reference::Role;

const Particle* buildParticle(BuildContext& context, NodeSite site, Component& parent);

Place boundPlace(NodeSite site, Attribute bound) {
    const Property* property = site->find(bound);
    return property != nullptr ? property->place : site->place;
}

// cos-all-limited
bool mayStandIn(BuildContext& context, NodeSite site, const Particle& particle, const ModelGroup& group) {
    const auto refuse = [&](std::string_view code, Place place, Message text) {
        context.reporter.error(code, place, std::move(text));
        return false;
    };
    const bool inAll = group.compositor == Compositor::All && !group.isUnrestricted;
    if (!inAll && isAllGroup(particle)) {
        return refuse("cos-all-limited.1", particle.place,
                      message("This is an 'all' group, which cannot stand inside a sequence or a choice"));
    }
    if (inAll && particle.term->kind == model::Kind::ModelGroup && !particle.broken) {
        if (!isAllGroup(particle)) {
            return refuse("cos-all-limited.2", particle.place,
                          message("An 'all' group can refer only to other 'all' groups"));
        }
        if (particle.minOccurs != 1 || particle.maxOccurs != 1) {
            return refuse("cos-all-limited.1.3", particle.place,
                          message("A group inside an 'all' group must occur exactly once"));
        }
    }
    if (inAll && particle.maxOccurs > 1 && !context.isVersion11()) {
        context.asksForVersion11 = true;
        refuse("cos-all-limited.2", boundPlace(site, Attribute::MaxOccurs), message(version11::repeatInAll));
    }
    return true;
}

const ModelGroup& buildModelGroup(BuildContext& context, NodeSite site, const Component& parent) {
    const BuildContext::DepthGuard level(context, site->place);
    auto& group = context.create<ModelGroup>(site, &parent);
    if (site->tag != "sequence") {
        group.compositor = site->tag == "choice" ? Compositor::Choice : Compositor::All;
    }
    if (site->element->document->isTranslation() &&
        site->element->attribute(model::anyOrderNamespace, "all") != nullptr) {
        group.compositor = Compositor::All;
        group.isUnrestricted = true;
    }
    group.particles.reserve(site->children.size());
    for (const SchemaNode& child : site->children) {
        const Particle* particle = buildParticle(context, site.at(child), group);
        if (particle != nullptr && mayStandIn(context, site.at(child), *particle, group)) {
            context.nest(group, *particle);
            group.particles.push_back(particle);
        } else if (particle != nullptr) {
            group.broken = true;
        }
    }
    return group;
}

const Component* referToElement(BuildContext& context, const NameUse& use, const Particle& particle) {
    if (const Component* element = resolve(context, use, model::SymbolSpace::Element, Role::Ref, particle)) {
        if (use.site->hasMark(model::mark::overrides)) {
            return &overrideElement(context, use.site, *element->as<model::ElementDeclaration>(), particle);
        }
        return element;
    }
    // A stand-in of the same name takes the missing element's place, so that the content model still works.
    auto& standIn = context.synthesise<model::ElementDeclaration>(particle);
    standIn.name = expandName(context, use.site, use.text);
    standIn.type = context.schema.anyType;
    standIn.broken = true;
    return &standIn;
}

const Component* elementTerm(BuildContext& context, NodeSite site, const Particle& particle) {
    if (const Property* reference = site->find(Attribute::Ref)) {
        return referToElement(context, {site, *reference}, particle);
    }
    if (site->find(Attribute::Name) == nullptr) {
        return nullptr;
    }
    auto& element = context.create<model::ElementDeclaration>(site, &particle);
    element.name = localNameOf(context, site, particle);
    defineElement(context, site, element);
    return &element;
}

// src-redefine.6.1.2
void checkReferenceToOriginal(BuildContext& context, const Particle& particle, const Component& group) {
    const auto& redefinitions = context.schema.redefinitions;
    if ((particle.minOccurs != 1 || particle.maxOccurs != 1) &&
        std::ranges::find(redefinitions, &group, &model::Redefinition::original) != redefinitions.end()) {
        context.reporter.error("src-redefine.6.1.2", particle.place,
                               message("A redefined group must hold its original exactly once: remove the bounds"));
    }
}

const Component* groupTerm(BuildContext& context, NodeSite site, Particle& particle) {
    const Property* reference = site->find(Attribute::Ref);
    const Component* group = reference != nullptr
                                 ? resolve(context, {site, *reference}, model::SymbolSpace::Group, Role::Ref, particle)
                                 : nullptr;
    if (group == nullptr) {
        return nullptr;
    }
    if (!context.ensureDefined(*group)) {
        // mg-props-correct.2
        context.reporter.error("mg-props-correct.2", reference->place,
                               message("The group %1 contains itself. Only an element can make a model recursive",
                                       quote(reference->value)));
        return nullptr;
    }
    checkReferenceToOriginal(context, particle, *group);
    particle.groupDefinition = group->as<model::GroupDefinition>();
    return particle.groupDefinition->modelGroup;
}

const Component* termOf(BuildContext& context, NodeSite site, Particle& particle) {
    switch (site->construct) {
    case Construct::LocalElement:
        return elementTerm(context, site, particle);
    case Construct::GroupReference:
        return groupTerm(context, site, particle);
    case Construct::Any:
        return &buildWildcard(context, site, particle);
    default:
        return &buildModelGroup(context, site, particle);
    }
}

const Particle* buildParticle(BuildContext& context, NodeSite site, Component& parent) {
    auto& particle = context.create<Particle>(site, &parent);
    particle.minOccurs = site->bound(Attribute::MinOccurs);
    particle.maxOccurs = std::max(particle.minOccurs, site->bound(Attribute::MaxOccurs));
    particle.term = termOf(context, site, particle);
    const bool hasTerm = particle.term != nullptr;
    if (!hasTerm) {
        auto& standIn = context.synthesise<ModelGroup>(particle);
        standIn.broken = true;
        particle.term = &standIn;
    }
    if (particle.term->kind == model::Kind::ModelGroup) {
        context.nest(particle, *particle.term);
        particle.broken |= particle.term->broken;
    }
    parent.broken |= particle.broken;
    return hasTerm && particle.maxOccurs > 0 ? &particle : nullptr;
}

} // namespace

const Particle* buildContentParticle(BuildContext& context, NodeSite site, model::ComplexType& type) {
    const Particle* particle = buildParticle(context, site, type);
    const bool isTooOften = particle != nullptr && isAllGroup(*particle) && particle->maxOccurs > 1;
    const bool isNever = site->construct == Construct::All && site->bound(Attribute::MaxOccurs) == 0;
    // cos-all-limited.1.2
    if (isTooOften || (isNever && !context.isVersion11())) {
        context.reporter.error("cos-all-limited.1.2", boundPlace(site, Attribute::MaxOccurs),
                               message("The maxOccurs of an 'all' group must be 1"));
        type.broken = true;
    }
    if (isTooOften) {
        context.edit(*particle).minOccurs = std::min<std::uint64_t>(particle->minOccurs, 1);
        context.edit(*particle).maxOccurs = 1;
    }
    return particle;
}

void defineGroup(BuildContext& context, NodeSite site, model::GroupDefinition& group) {
    group.modelGroup = site->children.empty() ? &context.synthesise<ModelGroup>(group)
                                              : &buildModelGroup(context, site.at(site->children.front()), group);
    group.broken |= group.modelGroup->broken;
    context.edit(*group.modelGroup).broken = group.broken;
}

Particle& synthesiseGroup(BuildContext& context, const Component& owner, Compositor compositor,
                          std::vector<const Particle*> particles) {
    auto& particle = context.synthesise<Particle>(owner);
    auto& group = context.synthesise<ModelGroup>(particle);
    group.compositor = compositor;
    group.particles = std::move(particles);
    for (const Particle* child : group.particles) {
        context.nest(group, *child);
    }
    particle.term = &group;
    context.nest(particle, group);
    return particle;
}

bool isAllGroup(const Particle& particle) {
    const auto* group = particle.term->as<ModelGroup>();
    return group != nullptr && group->compositor == Compositor::All && !group->isUnrestricted;
}

} // namespace xsd::load
