#include "datatypes/assessment.h"

#include "datatypes/definition.h"
#include "datatypes/lexical.h"

#include <unordered_map>
#include <utility>

namespace xsd::datatypes {
namespace {

using Cause = Refusal::Cause;

// cvc-length-valid, cvc-minLength-valid, cvc-maxLength-valid
const Facet* refusingLength(const EffectiveFacets& facets, const Value& value) {
    const std::optional<std::size_t> length = facets.limitsLength() ? lengthOf(value) : std::nullopt;
    if (!length || facets.allowsLength(*length)) {
        return nullptr;
    }
    if (const Facet* exact = facets[FacetKind::Length]) {
        return exact;
    }
    return facets[*length < facets.shortest ? FacetKind::MinLength : FacetKind::MaxLength];
}

// cvc-minInclusive-valid, cvc-minExclusive-valid, cvc-maxInclusive-valid, cvc-maxExclusive-valid
const Facet* refusingBound(const EffectiveFacets& facets, const Value& value, Version version) {
    for (const Facet* bound : {facets.lower, facets.upper}) {
        if (bound != nullptr && !isWithin(bound->kind, compare(value, bound->value, version))) {
            return bound;
        }
    }
    return nullptr;
}

// cvc-totalDigits-valid, cvc-fractionDigits-valid
const Facet* refusingDigits(const EffectiveFacets& facets, const Value& value) {
    const auto* number = std::get_if<Decimal>(&value.data());
    if (number == nullptr) {
        return nullptr;
    }
    if (number->view().fraction.size() > facets.fractionDigits) {
        return facets[FacetKind::FractionDigits];
    }
    return number->view().totalDigits() > facets.totalDigits ? facets[FacetKind::TotalDigits] : nullptr;
}

// cvc-explicitTimezone-valid
const Facet* refusingTimezone(const EffectiveFacets& facets, const Value& value) {
    const auto* dateTime = std::get_if<DateTime>(&value.data());
    const bool refused = dateTime != nullptr && !facets.allowsTimezone(dateTime->timezone.has_value());
    return refused ? facets[FacetKind::ExplicitTimezone] : nullptr;
}

// cvc-enumeration-valid
const Facet* refusingEnumeration(const Definition& type, const Value& value) {
    const KeySet* keys = type.facets.enumerationKeys.get();
    if (keys == nullptr) {
        return nullptr;
    }
    std::string key;
    if (type.isTextual()) {
        key = value.string();
    } else {
        value.appendKey(key);
    }
    return keys->contains(key) ? nullptr : &type.facets.enumerations.front();
}

// cvc-assertions-valid
const Facet* refusingAssertion(const EffectiveFacets& facets, const Value& value, const Context& context) {
    for (const Facet* facet : facets.assertions) {
        if (!context.satisfies(*facet->assertion, value)) {
            return facet;
        }
    }
    return nullptr;
}

/// The first facet that refuses the value, or null. Those that say most about what is wanted are tried first.
const Facet* refusingFacet(const Definition& type, const TypedValue& typed, const Context& context) {
    const EffectiveFacets& facets = type.facets;
    const Value& value = typed.value;
    if (const Facet* facet = refusingEnumeration(type, value)) {
        return facet;
    }
    if (const Facet* facet = refusingLength(facets, value)) {
        return facet;
    }
    if (const Facet* facet = refusingBound(facets, value, type.version)) {
        return facet;
    }
    if (const Facet* facet = refusingDigits(facets, value)) {
        return facet;
    }
    if (const Facet* facet = refusingTimezone(facets, value)) {
        return facet;
    }
    if (const Facet* facet = facets.refusingPattern(typed.normalized)) {
        return facet;
    }
    return refusingAssertion(facets, value, context);
}

// cvc-facet-valid
std::optional<Refusal> assessFacets(const Definition& type, const TypedValue& typed, const Context& context) {
    const Facet* facet = refusingFacet(type, typed, context);
    if (facet == nullptr) {
        return std::nullopt;
    }
    return Refusal{Cause::Facet, facet};
}

std::optional<Refusal> assessAtomic(const Definition& type, std::string_view text, const Context& context,
                                    TypedValue& result) {
    std::string buffer;
    result.normalized = normalize(text, type.facets.whiteSpace, buffer);
    std::optional<Value> parsed = Value::parse(result.normalized, type.nearestBuiltin, type.version, context);
    if (!parsed) {
        return Refusal{Cause::Lexical};
    }
    result.value = std::move(*parsed);
    const Value& value = result.value;
    if (auto refusal = assessFacets(type, result, context)) {
        return refusal;
    }
    if (value.type() == Builtin::Entity && !context.hasUnparsedEntity(value.string())) {
        return Refusal{Cause::UndeclaredEntity};
    }
    if (value.type() == Builtin::Notation && !context.hasNotation(value.qName().namespaceUri, value.qName().local)) {
        return Refusal{Cause::UndeclaredNotation};
    }
    return std::nullopt;
}

std::optional<Refusal> assessList(const Definition& type, std::string_view text, const Context& context,
                                  TypedValue& result) {
    result.normalized = collapsed(text);
    Value::List items;
    for (std::string_view item = takeItem(text); !item.empty(); item = takeItem(text)) {
        TypedValue typed;
        if (assess(*type.item, item, context, typed)) {
            return Refusal{.cause = Cause::Item, .item = item, .itemIndex = items.size()};
        }
        items.push_back(std::move(typed.value));
        if (typed.member != nullptr) {
            result.itemMembers.push_back(typed.member);
        }
    }
    result.value = Value(std::move(items));
    return assessFacets(type, result, context);
}

/// Finds the first member of a union that accepts a text. Restricted unions may nest deeply and share members,
/// so it keeps its own stack, and tries each nested union once.
class MemberSearch {
public:
    MemberSearch(std::string_view text, const Context& context) : text_(text), context_(context) {}

    std::optional<TypedValue> run(const Datatype& root) {
        Position position{&root};
        while (true) {
            const Definition& type = position.type->definition();
            std::optional<TypedValue> found;
            if (position.next < type.alternatives.size()) {
                const Datatype* member = type.alternatives[position.next];
                if (member->variety() == Variety::Union && !nested_.contains(member)) {
                    suspended_.push_back(std::exchange(position, {member}));
                    continue;
                }
                found = tryMember(*member);
                if (!found) {
                    ++position.next;
                    continue;
                }
            }
            if (suspended_.empty()) {
                return found;
            }
            if (found && assessFacets(type, *found, context_)) {
                found.reset();
            }
            nested_[position.type] = std::move(found);
            position = suspended_.back();
            suspended_.pop_back();
        }
    }

private:
    struct Position {
        const Datatype* type = nullptr;
        std::size_t next = 0;
    };

    std::optional<TypedValue> tryMember(const Datatype& member) const {
        if (member.variety() == Variety::Union) {
            return nested_.at(&member);
        }
        std::optional<TypedValue> typed = member.evaluate(text_, context_);
        if (typed) {
            typed->member = &member;
        }
        return typed;
    }

    std::string_view text_;
    const Context& context_;
    std::vector<Position> suspended_;
    std::unordered_map<const Datatype*, std::optional<TypedValue>> nested_;
};

std::optional<Refusal> assessUnion(const Datatype& type, std::string_view text, const Context& context,
                                   TypedValue& result) {
    std::optional<TypedValue> found = MemberSearch(text, context).run(type);
    if (!found) {
        result.normalized = trimmed(text);
        return Refusal{Cause::NoMember};
    }
    result = std::move(*found);
    return assessFacets(type.definition(), result, context);
}

} // namespace

std::optional<Refusal> assess(const Datatype& type, std::string_view text, const Context& context, TypedValue& result) {
    switch (type.variety()) {
    case Variety::List:
        return assessList(type.definition(), text, context, result);
    case Variety::Union:
        return assessUnion(type, text, context, result);
    default:
        return assessAtomic(type.definition(), text, context, result);
    }
}

std::optional<std::size_t> lengthOf(const Value& value) {
    if (value.isList()) {
        return value.atoms().size();
    }
    if (const auto* text = std::get_if<std::string>(&value.data())) {
        return isTextual(value.type()) ? characterCount(*text) : text->size();
    }
    return std::nullopt;
}

std::optional<TypedValue> Datatype::evaluate(std::string_view text, const Context& context) const {
    std::optional<TypedValue> result(std::in_place);
    if (assess(*this, text, context, *result)) {
        result.reset();
    }
    return result;
}

} // namespace xsd::datatypes
