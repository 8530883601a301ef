#include "xpath/comparison.h"

#include "xpath/cast.h"
#include "xpath/error.h"

namespace xsd::xpath {
namespace {

std::partial_ordering orderOfNumbers(const Atom& left, const Atom& right) {
    if (!isFloating(left) && !isFloating(right)) {
        return left.decimal() <=> right.decimal();
    }
    const Builtin type = commonNumericType(left.type(), right.type());
    return cast(left, type).number() <=> cast(right, type).number();
}

std::partial_ordering orderOfMoments(DateTime left, DateTime right) {
    left.timezone = left.timezone.value_or(0);
    right.timezone = right.timezone.value_or(0);
    return compare(left, right);
}

/// Nothing if the types have no such comparison.
std::optional<std::partial_ordering> orderOf(const Atom& left, const Atom& right, bool needsOrder) {
    if (isNumeric(left) && isNumeric(right)) {
        return orderOfNumbers(left, right);
    }
    if (isText(left) && isText(right)) {
        return left.string() <=> right.string();
    }
    const Builtin primitive = left.primitive();
    if (primitive != right.primitive()) {
        return std::nullopt;
    }
    if (primitive == Builtin::Boolean) {
        return left.boolean() <=> right.boolean();
    }
    if (left.type() == right.type() && left.type() == Builtin::YearMonthDuration) {
        return left.duration().months <=> right.duration().months;
    }
    if (left.type() == right.type() && left.type() == Builtin::DayTimeDuration) {
        return left.duration().seconds <=> right.duration().seconds;
    }
    if (needsOrder && primitive != Builtin::DateTime && primitive != Builtin::Date && primitive != Builtin::Time) {
        return std::nullopt;
    }
    if (datatypes::isDateOrTime(primitive)) {
        return orderOfMoments(left.dateTime(), right.dateTime());
    }
    const bool equal =
        primitive == Builtin::Duration ? left.duration() == right.duration() : datatypes::equalOrIdentical(left, right);
    return equal ? std::partial_ordering::equivalent : std::partial_ordering::unordered;
}

Atom castLike(const Atom& untyped, const Atom& other) {
    if (isNumeric(other)) {
        return cast(untyped, Builtin::Double);
    }
    return cast(untyped, other.primitive() == Builtin::Duration ? other.type() : other.primitive());
}

} // namespace

bool holds(Relation relation, std::partial_ordering order) {
    switch (relation) {
    case Relation::Equal:
        return std::is_eq(order);
    case Relation::NotEqual:
        return std::is_neq(order);
    case Relation::Less:
        return std::is_lt(order);
    case Relation::LessOrEqual:
        return std::is_lteq(order);
    case Relation::Greater:
        return std::is_gt(order);
    case Relation::GreaterOrEqual:
        break;
    }
    return std::is_gteq(order);
}

bool compareValues(const Atom& left, Relation relation, const Atom& right) {
    const auto order = orderOf(left, right, relation != Relation::Equal && relation != Relation::NotEqual);
    if (!order) {
        fail("XPTY0004", message("the %1 %2 cannot be compared with the %3 %4", typeName(left.type()),
                                 quote(textOf(left)), typeName(right.type()), quote(textOf(right))));
    }
    return holds(relation, *order);
}

bool compareGenerally(const Atom& left, Relation relation, const Atom& right) {
    if (isUntyped(left) == isUntyped(right)) {
        return compareValues(left, relation, right);
    }
    return isUntyped(left) ? compareValues(castLike(left, right), relation, right)
                           : compareValues(left, relation, castLike(right, left));
}

bool compareWithRange(const Atom& left, Relation relation, const Decimal& first, const Decimal& last) {
    const Atom low(Builtin::Integer, first);
    const Atom high(Builtin::Integer, last);
    if (relation != Relation::Equal) {
        return compareGenerally(left, relation, low) || compareGenerally(left, relation, high);
    }
    return compareGenerally(left, Relation::GreaterOrEqual, low) &&
           compareGenerally(left, Relation::LessOrEqual, high) &&
           compareGenerally(left, relation, cast(isUntyped(left) ? castLike(left, low) : left, Builtin::Integer));
}

bool areEqual(const Atom& left, const Atom& right) {
    return orderOf(left, right, false) == std::partial_ordering::equivalent;
}

bool areSame(const Atom& left, const Atom& right) {
    return areEqual(left, right) || (isNaN(left) && isNaN(right));
}

std::size_t hashOf(const Atom& atom) {
    if (isNumeric(atom)) {
        return isNaN(atom) ? 0 : std::hash<double>()(makeFloating(numberOf(atom), Builtin::Float).number());
    }
    std::string key;
    if (isText(atom)) {
        key = atom.string();
    } else if (datatypes::isDateOrTime(atom.type())) {
        key = instantOf(atom).format();
    } else {
        atom.appendKey(key);
    }
    return std::hash<std::string>()(key);
}

Decimal instantOf(const Atom& moment) {
    return moment.dateTime().timeOnTimeline();
}

} // namespace xsd::xpath
