#include "load/simple_types.h"

#include "datatypes/datatype.h"
#include "load/assertions.h"
#include "load/properties.h"
#include "load/references.h"
#include "model/describe.h"
#include "model/values.h"
#include "support/assertion.h"
#include "support/text.h"
#include "xpath/assertion_facet.h"

#include <algorithm>

namespace xsd::load {
namespace {

using datatypes::Datatype;
using model::Derivation;
using model::SimpleType;
using Role = model::Reference::Role;
using Variety = SimpleType::Variety;

/// A type that a definition is built on, and where the definition says so. The type is null after an error.
struct TypePart {
    const SimpleType* type = nullptr;
    Place place;
};

datatypes::Origin originOf(const SimpleType& type) {
    return {model::displayName(type), type.place, type.index};
}

/// Leaves a type that takes any text, so that nothing built on it or validated by it is blamed.
void makeBroken(BuildContext& context, SimpleType& type) {
    type.broken = true;
    type.base = context.schema.anySimpleType;
    type.datatype = context.schema.anySimpleType->datatype;
}

TypePart namedPart(BuildContext& context, const NameUse& use, Role role, const SimpleType& type) {
    const SimpleType* part = resolveSimpleType(context, use, role, type);
    if (part != nullptr && !context.ensureDefined(*part)) {
        // st-props-correct.2
        context.reporter.error("st-props-correct.2", use.place,
                               message("The type %1 would be built on itself", quote(use.text)));
        return {};
    }
    return {part, use.place};
}

TypePart onlyPart(BuildContext& context, NodeSite site, Attribute attribute, Role role, const SimpleType& type) {
    if (const SchemaNode* anonymous = site->anonymousType()) {
        return {&buildAnonymousSimpleType(context, site.at(*anonymous), type), anonymous->place};
    }
    const Property* name = site->find(attribute);
    return name != nullptr ? namedPart(context, {site, *name}, role, type) : TypePart();
}

bool holdsList(const SimpleType& type) {
    return type.variety == Variety::List ||
           std::ranges::any_of(type.memberTypes, [](const SimpleType* member) { return holdsList(*member); });
}

bool isSpecial(const SimpleType& type) {
    return type.datatype->isBuiltin() && type.datatype->nearestBuiltin() <= datatypes::Builtin::AnyAtomicType;
}

/// The clause of cos-st-restricts that forbids building on anySimpleType or anyAtomicType in this way.
std::string_view codeForSpecialPart(Derivation method) {
    if (method == Derivation::Restriction) {
        return "cos-st-restricts.1.1";
    }
    return method == Derivation::List ? "cos-st-restricts.2.1" : "cos-st-restricts.3.1";
}

// cos-st-restricts
bool mayBuildOn(BuildContext& context, const TypePart& part, Derivation method) {
    if (part.type == nullptr || part.type->broken) {
        return false;
    }
    const auto refuse = [&](std::string_view code, MessagePattern pattern) {
        context.reporter.error(code, part.place, message(pattern, model::describe(*part.type)))
            .related(part.type->global ? part.type->place : Place(), message("Declared here"));
    };
    const bool isList = method == Derivation::List;
    const bool isRestriction = method == Derivation::Restriction;
    if (isSpecial(*part.type)) {
        refuse(codeForSpecialPart(method),
               MessagePattern("No type can be built directly on %1: start from a definite type, such as 'string'"));
        return false;
    }
    if (isList && holdsList(*part.type)) {
        refuse("cos-st-restricts.2.1", MessagePattern("The items of a list cannot be lists, as values of %1 may be"));
        return false;
    }
    if (part.type->final.contains(method) && isRestriction) {
        refuse("st-props-correct.3", MessagePattern("The 'final' of %1 forbids restricting it"));
    } else if (part.type->final.contains(method)) {
        refuse(isList ? "cos-st-restricts.2.2.1.1" : "cos-st-restricts.3.2.1.1",
               isList ? MessagePattern("The 'final' of %1 forbids making a list of it")
                      : MessagePattern("The 'final' of %1 forbids making it a member of a union"));
    }
    return true;
}

void restrictByFacets(BuildContext& context, NodeSite site, SimpleType& type, const SimpleType& base) {
    std::deque<model::ValueContext> valueContexts;
    std::vector<datatypes::WrittenFacet> facets;
    for (const SchemaNode& child : site->children) {
        context.abandonIfCancelled();
        const Property* value = child.find(Attribute::Value);
        if (value == nullptr) {
            continue;
        }
        facets.push_back({datatypes::findFacet(child.tag, context.schema.version).value(), std::string(value->value),
                          child.flag(Attribute::Fixed), value->place,
                          &valueContexts.emplace_back(context.schema, child.element)});
    }
    for (const model::Assertion* assertion : buildAssertions(context, site, "assertion", type)) {
        facets.push_back({.kind = datatypes::FacetKind::Assertion,
                          .value = assertion->test.text,
                          .place = assertion->test.place,
                          .assertion = std::make_shared<xpath::AssertionFacet>(*assertion, context.reporter.limits())});
    }
    makeRestriction(context, type, base, facets);
}

void defineRestriction(BuildContext& context, NodeSite site, SimpleType& type) {
    const TypePart base = onlyPart(context, site, Attribute::Base, Role::Base, type);
    if (mayBuildOn(context, base, Derivation::Restriction)) {
        restrictByFacets(context, site, type, *base.type);
    }
}

void defineList(BuildContext& context, NodeSite site, SimpleType& type) {
    const TypePart item = onlyPart(context, site, Attribute::ItemType, Role::ItemType, type);
    if (mayBuildOn(context, item, Derivation::List)) {
        makeList(context, type, *item.type);
    }
}

void defineUnion(BuildContext& context, NodeSite site, SimpleType& type) {
    std::vector<const SimpleType*> members;
    bool isSound = true;
    const auto add = [&](const TypePart& member) {
        isSound &= mayBuildOn(context, member, Derivation::Union);
        members.push_back(member.type);
    };
    if (const Property* names = site->find(Attribute::MemberTypes)) {
        for (const std::string_view name : tokens(names->value)) {
            add(namedPart(context, {site, *names, name}, Role::MemberType, type));
        }
    }
    for (const SchemaNode& child : site->children) {
        add({&buildAnonymousSimpleType(context, site.at(child), type), child.place});
    }
    if (isSound && !members.empty() && !site->faulty) {
        makeUnion(context, type, std::move(members));
    }
}

} // namespace

void defineSimpleType(BuildContext& context, NodeSite site, SimpleType& type) {
    constexpr auto methods =
        model::DerivationSet(Derivation::Extension) | Derivation::Restriction | Derivation::List | Derivation::Union;
    type.final = type.global ? derivationSetOf(site, Attribute::Final, methods) : model::DerivationSet();
    if (!site->children.empty()) {
        const NodeSite variety = site.at(site->children.front());
        if (variety->construct == Construct::List) {
            defineList(context, variety, type);
        } else if (variety->construct == Construct::Union) {
            defineUnion(context, variety, type);
        } else {
            defineRestriction(context, variety, type);
        }
    }
    if (type.datatype == nullptr) {
        makeBroken(context, type);
    }
}

const SimpleType& buildAnonymousSimpleType(BuildContext& context, NodeSite site, const model::Component& parent) {
    const BuildContext::DepthGuard level(context, site->place);
    auto& type = context.create<SimpleType>(site, &parent);
    defineSimpleType(context, site, type);
    return type;
}

const SimpleType& restrictSimpleContent(BuildContext& context, NodeSite site, const SimpleType& inherited,
                                        const model::ComplexType& owner) {
    auto& type = context.synthesise<SimpleType>(owner);
    const SchemaNode* anonymous = site->anonymousType();
    const SimpleType& base =
        anonymous != nullptr ? buildAnonymousSimpleType(context, site.at(*anonymous), type) : inherited;
    if (base.broken || (owner.broken && anonymous == nullptr)) {
        makeBroken(context, type);
    } else {
        restrictByFacets(context, site, type, base);
    }
    return type;
}

void makeRestriction(BuildContext& context, SimpleType& type, const SimpleType& base,
                     std::span<const datatypes::WrittenFacet> facets) {
    context.nest(type, base);
    XSD_CHECK(base.datatype != nullptr);
    type.base = &base;
    type.variety = base.variety;
    type.itemType = base.itemType;
    type.memberTypes = base.memberTypes;
    type.admitsMembers = base.admitsMembers && (facets.empty() || !context.isVersion11());
    type.datatype = Datatype::restriction(base.datatype, facets, originOf(type), context.reporter);
}

void makeList(BuildContext& context, SimpleType& type, const SimpleType& itemType) {
    context.nest(type, itemType);
    type.base = context.schema.anySimpleType;
    type.derivation = Derivation::List;
    type.variety = Variety::List;
    type.itemType = &itemType;
    type.datatype = Datatype::list(itemType.datatype, originOf(type));
}

void makeUnion(BuildContext& context, SimpleType& type, std::vector<const SimpleType*> memberTypes) {
    std::vector<datatypes::DatatypePtr> members;
    for (const SimpleType* member : memberTypes) {
        context.nest(type, *member);
        members.push_back(member->datatype);
    }
    type.base = context.schema.anySimpleType;
    type.derivation = Derivation::Union;
    type.variety = Variety::Union;
    type.memberTypes = std::move(memberTypes);
    type.datatype = Datatype::unionOf(std::move(members), originOf(type), context.schema.version);
}

} // namespace xsd::load
