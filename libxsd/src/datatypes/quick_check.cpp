#include "datatypes/quick_check.h"

#include "datatypes/assessment.h"
#include "datatypes/binary.h"
#include "datatypes/floating.h"
#include "datatypes/lexical.h"
#include "support/text.h"

#include <algorithm>

// Where a lexical space has no white space, trimming does the work of collapsing.
namespace xsd::datatypes {
namespace {

bool matchesPatterns(const EffectiveFacets& facets, std::string_view normalized) {
    return facets.patterns.empty() || facets.refusingPattern(normalized) == nullptr;
}

bool allowsCharacterCount(const EffectiveFacets& facets, std::string_view text) {
    // A character takes one to four bytes, which often settles it without counting.
    const bool surelyFits = text.size() <= facets.longest && (text.size() + 3) / 4 >= facets.shortest;
    return surelyFits || facets.allowsLength(characterCount(text));
}

bool acceptsNormalizedText(const Definition& type, std::string_view text, const Context& context) {
    const EffectiveFacets& facets = type.facets;
    // An enumerated value was found to be in the lexical space when the type was made.
    const bool known = facets.enumerationKeys ? facets.enumerationKeys->contains(text)
                                              : isValidText(text, type.nearestBuiltin, type.version);
    return known && allowsCharacterCount(facets, text) && matchesPatterns(facets, text) &&
           (type.nearestBuiltin != Builtin::Entity || context.hasUnparsedEntity(text));
}

bool checkPreservedText(const Datatype& type, std::string_view text, const Context& context) {
    return acceptsNormalizedText(type.definition(), text, context);
}

bool checkName(const Datatype& type, std::string_view text, const Context& context) {
    return acceptsNormalizedText(type.definition(), trimmed(text), context);
}

bool checkText(const Datatype& type, std::string_view text, const Context& context) {
    std::string buffer;
    const Definition& definition = type.definition();
    return acceptsNormalizedText(definition, normalize(text, definition.facets.whiteSpace, buffer), context);
}

bool checkBoolean(const Datatype& type, std::string_view text, const Context& /*context*/) {
    text = trimmed(text);
    return parseBoolean(text).has_value() && matchesPatterns(type.definition().facets, text);
}

bool isEnumerated(const KeySet& keys, const DecimalView& number) {
    std::string key;
    appendDecimalKey(key, number);
    return keys.contains(key);
}

std::optional<DecimalView> parseNumber(const Definition& type, std::string_view text) {
    return isInteger(type.nearestBuiltin) ? DecimalView::parseInteger(text) : DecimalView::parse(text);
}

bool acceptsNumber(const EffectiveFacets& facets, const DecimalView& number, std::string_view text) {
    if (facets.lower != nullptr && !isWithin(facets.lower->kind, number <=> facets.lowerDecimal)) {
        return false;
    }
    if (facets.upper != nullptr && !isWithin(facets.upper->kind, number <=> facets.upperDecimal)) {
        return false;
    }
    return number.totalDigits() <= facets.totalDigits && number.fraction.size() <= facets.fractionDigits &&
           (!facets.enumerationKeys || isEnumerated(*facets.enumerationKeys, number)) && matchesPatterns(facets, text);
}

bool checkDecimal(const Datatype& type, std::string_view text, const Context& /*context*/) {
    text = trimmed(text);
    const std::optional<DecimalView> number = parseNumber(type.definition(), text);
    return number && acceptsNumber(type.definition().facets, *number, text);
}

/// `compareWith` orders the value against that of a bound.
template <class Comparison>
bool isWithinBounds(const EffectiveFacets& facets, Comparison compareWith) {
    return (facets.lower == nullptr || isWithin(facets.lower->kind, compareWith(facets.lower->value))) &&
           (facets.upper == nullptr || isWithin(facets.upper->kind, compareWith(facets.upper->value)));
}

bool checkFloatingSyntax(const Datatype& type, std::string_view text, const Context& /*context*/) {
    text = trimmed(text);
    return isFloating(text, type.definition().version) && matchesPatterns(type.definition().facets, text);
}

bool checkBoundedFloating(const Datatype& datatype, std::string_view text, const Context& /*context*/) {
    const Definition& type = datatype.definition();
    text = trimmed(text);
    const std::optional<double> number = parseFloating(text, type.nearestBuiltin, type.version);
    const auto compareWith = [&](const Value& bound) {
        const std::partial_ordering order = *number <=> bound.number();
        const bool involvesNaN = order == std::partial_ordering::unordered;
        return involvesNaN ? compare(Value(type.nearestBuiltin, *number), bound, type.version) : order;
    };
    return number && isWithinBounds(type.facets, compareWith) && matchesPatterns(type.facets, text);
}

bool checkDateOrTime(const Datatype& datatype, std::string_view text, const Context& /*context*/) {
    const Definition& type = datatype.definition();
    text = trimmed(text);
    DateTime value;
    const auto compareWith = [&value](const Value& bound) { return compare(value, bound.dateTime()); };
    return value.read(text, type.nearestBuiltin, type.version) == DateTimeFault::None &&
           type.facets.allowsTimezone(value.timezone.has_value()) && isWithinBounds(type.facets, compareWith) &&
           matchesPatterns(type.facets, text);
}

bool checkDurationSyntax(const Datatype& type, std::string_view text, const Context& /*context*/) {
    text = trimmed(text);
    return Duration::isValid(text, type.definition().nearestBuiltin) && matchesPatterns(type.definition().facets, text);
}

bool matchesPatternsOnceCollapsed(const EffectiveFacets& facets, std::string_view text) {
    std::string buffer;
    return facets.patterns.empty() || matchesPatterns(facets, normalize(text, WhiteSpace::Collapse, buffer));
}

bool checkBinary(const Datatype& datatype, std::string_view text, const Context& /*context*/) {
    const Definition& type = datatype.definition();
    const std::optional<std::size_t> size = octetCount(trimmed(text), type.nearestBuiltin);
    return size && type.facets.allowsLength(*size) && matchesPatternsOnceCollapsed(type.facets, text);
}

bool checkList(const Datatype& datatype, std::string_view text, const Context& context) {
    const Definition& type = datatype.definition();
    std::size_t count = 0;
    std::string_view rest = text;
    for (std::string_view item = takeItem(rest); !item.empty(); item = takeItem(rest), ++count) {
        if (!type.item->accepts(item, context)) {
            return false;
        }
    }
    return type.facets.allowsLength(count) && matchesPatternsOnceCollapsed(type.facets, text);
}

bool checkPlainUnion(const Datatype& type, std::string_view text, const Context& context) {
    return std::ranges::any_of(type.definition().alternatives,
                               [&](const Datatype* member) { return member->accepts(text, context); });
}

bool checkInFull(const Datatype& type, std::string_view text, const Context& context) {
    TypedValue result;
    return !assess(type, text, context, result);
}

Datatype::Check chooseTextCheck(const Definition& type) {
    if (type.facets.whiteSpace == WhiteSpace::Preserve) {
        return checkPreservedText;
    }
    return type.nearestBuiltin >= Builtin::Language ? checkName : checkText;
}

/// For an atomic type that is neither textual nor enumerated.
Datatype::Check chooseAtomicCheck(const Definition& type) {
    const bool bounded = type.facets.lower != nullptr || type.facets.upper != nullptr;
    switch (info(type.nearestBuiltin).primitive) {
    case Builtin::Boolean:
        return checkBoolean;
    case Builtin::Float:
    case Builtin::Double:
        return bounded ? checkBoundedFloating : checkFloatingSyntax;
    case Builtin::Duration:
        return bounded ? checkInFull : checkDurationSyntax;
    case Builtin::HexBinary:
    case Builtin::Base64Binary:
        return checkBinary;
    default:
        return isDateOrTime(type.nearestBuiltin) ? checkDateOrTime : checkInFull;
    }
}

} // namespace

Datatype::Check chooseCheck(const Definition& type) {
    if (!type.facets.assertions.empty()) {
        return checkInFull;
    }
    if (type.isTextual()) {
        return chooseTextCheck(type);
    }
    if (info(type.nearestBuiltin).primitive == Builtin::Decimal) {
        return checkDecimal;
    }
    if (type.facets.enumerationKeys) {
        return checkInFull;
    }
    if (type.variety == Variety::Union) {
        const auto isUnion = [](const Datatype* member) { return member->variety() == Variety::Union; };
        return type.restrictsMembers() || std::ranges::any_of(type.alternatives, isUnion) ? checkInFull
                                                                                          : checkPlainUnion;
    }
    return type.variety == Variety::List ? checkList : chooseAtomicCheck(type);
}

bool isUnconstrained(const Definition& type) {
    if (type.restrictsMembers() || type.facets.limitsLength()) {
        return false;
    }
    switch (type.variety) {
    case Variety::List:
        return type.item->acceptsEverything();
    case Variety::Union:
        return std::ranges::any_of(type.alternatives, &Datatype::acceptsEverything);
    default:
        return isAnyText(type.nearestBuiltin, type.version);
    }
}

bool Datatype::appendKey(std::string_view text, const Context& context, std::string& key) const {
    const Definition& type = *definition_;
    if (check_ == checkDecimal) {
        text = trimmed(text);
        const std::optional<DecimalView> number = parseNumber(type, text);
        if (!number || !acceptsNumber(type.facets, *number, text)) {
            return false;
        }
        appendDecimalKey(key, *number);
        return true;
    }
    if (check_ != checkInFull && type.isTextual() && type.nearestBuiltin != Builtin::AnyUri) {
        std::string buffer;
        text = normalize(text, type.facets.whiteSpace, buffer);
        if (!acceptsEverything_ && !acceptsNormalizedText(type, text, context)) {
            return false;
        }
        appendStringKey(key, text);
        return true;
    }
    const std::optional<TypedValue> typed = evaluate(text, context);
    if (typed) {
        typed->value.appendKey(key);
    }
    return typed.has_value();
}

} // namespace xsd::datatypes
