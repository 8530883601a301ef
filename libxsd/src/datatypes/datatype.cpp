#include "datatypes/datatype.h"

#include "datatypes/definition.h"
#include "datatypes/facet_constraints.h"
#include "datatypes/facet_reading.h"
#include "datatypes/quick_check.h"

#include <algorithm>
#include <unordered_set>

namespace xsd::datatypes {
namespace {

std::uint64_t bitOf(Builtin type) {
    static_assert(builtinCount <= 64);
    return std::uint64_t{1} << static_cast<unsigned>(type);
}

std::vector<const Datatype*> alternativesOf(std::span<const DatatypePtr> members) {
    std::vector<const Datatype*> alternatives;
    std::unordered_set<const Datatype*> seen;
    const auto add = [&](const Datatype* member) {
        if (seen.insert(member).second) {
            alternatives.push_back(member);
        }
    };
    for (const DatatypePtr& member : members) {
        const Definition& definition = member->definition();
        if (definition.variety == Variety::Union && !definition.restrictsMembers()) {
            std::ranges::for_each(definition.alternatives, add);
        } else {
            add(member.get());
        }
    }
    return alternatives;
}

std::vector<DatatypePtr> withUnionsReplaced(std::span<const DatatypePtr> members) {
    std::vector<DatatypePtr> result;
    std::unordered_set<const Datatype*> seen;
    for (const DatatypePtr& member : members) {
        const bool isUnion = member->variety() == Variety::Union;
        const std::span<const DatatypePtr> basics = isUnion ? member->members() : std::span(&member, 1);
        for (const DatatypePtr& basic : basics) {
            if (seen.insert(basic.get()).second) {
                result.push_back(basic);
            }
        }
    }
    return result;
}

void moveReferences(Definition& definition, std::vector<DatatypePtr>& references) {
    references.push_back(std::move(definition.base));
    references.push_back(std::move(definition.item));
    std::ranges::move(definition.members, std::back_inserter(references));
    definition.members.clear();
}

} // namespace

Datatype::Datatype() : definition_(std::make_unique<Definition>()) {}

// Left to the members' destructors, a long chain of derivation would overflow the stack.
Datatype::~Datatype() {
    if (!definition_->base) {
        return;
    }
    std::vector<DatatypePtr> references;
    moveReferences(*definition_, references);
    while (!references.empty()) {
        const DatatypePtr next = std::move(references.back());
        references.pop_back();
        if (next.use_count() == 1) {
            moveReferences(*next->definition_, references);
        }
    }
}

std::shared_ptr<Datatype> Datatype::derive(const DatatypePtr& base, Origin origin) {
    auto type = std::make_shared<Datatype>();
    const Definition& inherited = *base->definition_;
    *type->definition_ = {
        .origin = std::move(origin),
        .version = inherited.version,
        .variety = inherited.variety,
        .nearestBuiltin = inherited.nearestBuiltin,
        .holdsList = inherited.holdsList,
        .mentionsEnumeration = inherited.mentionsEnumeration,
        .base = base,
        .item = inherited.item,
        .members = inherited.members,
        .alternatives = inherited.alternatives,
        .facets = inherited.facets,
    };
    type->contained_ = base->contained_;
    return type;
}

void Datatype::finish() {
    Definition& definition = *definition_;
    if (!std::ranges::is_sorted(definition.ownFacets, {}, &Facet::kind)) {
        std::ranges::stable_sort(definition.ownFacets, {}, &Facet::kind);
    }
    for (Facet& facet : definition.ownFacets) {
        facet.step = this;
    }
    definition.facets.overlay(definition.ownFacets, definition.isTextual());

    if (definition.variety == Variety::Atomic) {
        contained_ |= bitOf(definition.nearestBuiltin);
    } else if (definition.variety == Variety::List) {
        contained_ |= definition.item->contained_;
        definition.holdsList = true;
    }
    for (const DatatypePtr& member : definition.members) {
        contained_ |= member->contained_;
        definition.holdsList = definition.holdsList || member->definition_->holdsList;
    }
    check_ = chooseCheck(definition);
    acceptsEverything_ = isUnconstrained(definition);
}

DatatypePtr Datatype::restriction(const DatatypePtr& base, std::span<const WrittenFacet> facets, Origin origin,
                                  Reporter& reporter) {
    const std::shared_ptr<Datatype> type = derive(base, std::move(origin));
    type->definition_->ownFacets = soundFacets(*base, facets, reporter);
    if (std::ranges::find(facets, FacetKind::Enumeration, &WrittenFacet::kind) != facets.end()) {
        type->definition_->mentionsEnumeration = true;
    }
    type->finish();
    return type;
}

DatatypePtr Datatype::list(const DatatypePtr& item, Origin origin) {
    const DatatypePtr& anySimpleType = builtin(Builtin::AnySimpleType, item->version());
    const std::shared_ptr<Datatype> type = derive(anySimpleType, std::move(origin));
    Definition& definition = *type->definition_;
    definition.variety = Variety::List;
    definition.item = item->definition_->holdsList ? anySimpleType : item;
    definition.ownFacets.push_back(whiteSpaceFacet(WhiteSpace::Collapse, true));
    type->finish();
    return type;
}

DatatypePtr Datatype::unionOf(std::vector<DatatypePtr> members, Origin origin, Version version) {
    const std::shared_ptr<Datatype> type = derive(builtin(Builtin::AnySimpleType, version), std::move(origin));
    Definition& definition = *type->definition_;
    definition.variety = Variety::Union;
    definition.members = version == Version::Xsd10 ? withUnionsReplaced(members) : std::move(members);
    definition.alternatives = alternativesOf(definition.members);
    type->finish();
    return type;
}

const Origin& Datatype::origin() const {
    return definition_->origin;
}

Version Datatype::version() const {
    return definition_->version;
}

Variety Datatype::variety() const {
    return definition_->variety;
}

const Datatype* Datatype::base() const {
    return definition_->base.get();
}

bool Datatype::isBuiltin() const {
    return definition_->isBuiltin;
}

Builtin Datatype::nearestBuiltin() const {
    return definition_->nearestBuiltin;
}

const Datatype* Datatype::itemType() const {
    return definition_->item.get();
}

std::span<const DatatypePtr> Datatype::members() const {
    return definition_->members;
}

bool Datatype::lacksNotationEnumeration() const {
    return isAtomic(Builtin::Notation) && !definition_->mentionsEnumeration;
}

WhiteSpace Datatype::whiteSpace() const {
    return definition_->facets.whiteSpace;
}

ExplicitTimezone Datatype::explicitTimezone() const {
    return definition_->facets.explicitTimezone;
}

const Facet* Datatype::facet(FacetKind kind) const {
    return definition_->facets[kind];
}

std::span<const Facet> Datatype::enumerations() const {
    return definition_->facets.enumerations;
}

std::span<const Facet> Datatype::ownFacets() const {
    return definition_->ownFacets;
}

std::vector<const Facet*> Datatype::effectiveFacets() const {
    const EffectiveFacets& facets = definition_->facets;
    std::vector<const Facet*> result = facets.assertions;
    for (const Facet* facet : facets.byKind) {
        if (facet != nullptr && (!isBound(facet->kind) || facet == facets.lower || facet == facets.upper)) {
            result.push_back(facet);
        }
    }
    for (const std::span<const Facet> step : facets.patterns) {
        for (const Facet& pattern : step) {
            result.push_back(&pattern);
        }
    }
    for (const Facet& enumeration : facets.enumerations) {
        result.push_back(&enumeration);
    }
    std::ranges::stable_sort(result, {}, &Facet::kind);
    return result;
}

} // namespace xsd::datatypes
