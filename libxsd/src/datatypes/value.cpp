#include "datatypes/value.h"

#include "datatypes/binary.h"
#include "datatypes/floating.h"
#include "datatypes/lexical.h"
#include "support/names.h"
#include "xml/characters.h"

#include <algorithm>
#include <cmath>

namespace xsd::datatypes {
namespace {

template <class Data>
std::optional<Value> valueOf(Builtin type, std::optional<Data> data) {
    if (!data) {
        return std::nullopt;
    }
    return Value(type, std::move(*data));
}

std::optional<Decimal> parseDecimal(std::string_view text, Builtin type) {
    const auto view = isInteger(type) ? DecimalView::parseInteger(text) : DecimalView::parse(text);
    return view ? std::optional(Decimal(*view)) : std::nullopt;
}

std::optional<QName> parseQName(std::string_view text, const Context& context) {
    const auto parts = xml::splitQName(text);
    if (!parts) {
        return std::nullopt;
    }
    const auto namespaceUri = parts->prefix == "xml" ? uri::xml : context.namespaceOf(parts->prefix);
    if (!namespaceUri && !parts->prefix.empty()) {
        return std::nullopt;
    }
    return QName{std::string(namespaceUri.value_or("")), std::string(parts->local), std::string(parts->prefix)};
}

/// Values of different families are never equal. An untyped value compares as a string.
Builtin familyOf(const Value& atom) {
    return std::max(atom.primitive(), Builtin::String);
}

std::string canonicalAtom(const Value& atom, Version version) {
    const Builtin type = atom.type();
    switch (atom.primitive()) {
    case Builtin::Boolean:
        return atom.boolean() ? "true" : "false";
    case Builtin::Decimal: {
        const bool needsPoint = version == Version::Xsd10 && type == Builtin::Decimal && atom.decimal().isInteger();
        return atom.decimal().format() + (needsPoint ? ".0" : "");
    }
    case Builtin::Float:
    case Builtin::Double:
        return formatFloating(atom.number(), type);
    case Builtin::Duration:
        return atom.duration().format(type);
    case Builtin::HexBinary:
    case Builtin::Base64Binary:
        return encodeBinary(atom.string(), type);
    case Builtin::QName:
    case Builtin::Notation:
        return atom.qName().prefix.empty() ? atom.qName().local : atom.qName().prefix + ':' + atom.qName().local;
    default:
        return isDateOrTime(type) ? atom.dateTime().format(type, version) : atom.string();
    }
}

/// A text that all equal values of one family share.
std::string keyText(const Value& atom) {
    if (const auto* number = std::get_if<double>(&atom.data())) {
        return formatFloating(*number == 0 ? 0.0 : *number, atom.type());
    }
    if (const auto* duration = std::get_if<Duration>(&atom.data())) {
        return duration->format();
    }
    if (const auto* dateTime = std::get_if<DateTime>(&atom.data())) {
        // This form is in UTC, and has every property.
        return dateTime->format(Builtin::DateTime, Version::Xsd10);
    }
    if (const auto* name = std::get_if<QName>(&atom.data())) {
        return name->local + ' ' + name->namespaceUri;
    }
    return canonicalAtom(atom, Version::Xsd11);
}

/// A key is the family's number, text, and a NUL, which no XML text has.
void appendKeyOf(std::string& key, Builtin family, std::string_view text) {
    key += static_cast<char>(family);
    key += text;
    key += '\0';
}

void appendAtomKey(std::string& key, const Value& atom) {
    if (isTextual(atom.type())) {
        appendKeyOf(key, familyOf(atom), atom.string());
    } else if (const auto* number = std::get_if<Decimal>(&atom.data())) {
        appendDecimalKey(key, number->view());
    } else {
        appendKeyOf(key, familyOf(atom), keyText(atom));
    }
}

std::partial_ordering equalIf(bool equal) {
    return equal ? std::partial_ordering::equivalent : std::partial_ordering::unordered;
}

bool bothNaN(const Value& left, const Value& right) {
    const auto* number = std::get_if<double>(&left.data());
    return number != nullptr && left.type() == right.type() && std::isnan(*number) && std::isnan(right.number());
}

std::partial_ordering compareAtoms(const Value& left, const Value& right, Version version) {
    if (familyOf(left) != familyOf(right)) {
        return std::partial_ordering::unordered;
    }
    switch (left.primitive()) {
    case Builtin::Boolean:
        return equalIf(left.boolean() == right.boolean());
    case Builtin::Decimal:
        return left.decimal() <=> right.decimal();
    case Builtin::Float:
    case Builtin::Double:
        return bothNaN(left, right) ? equalIf(version == Version::Xsd10) : left.number() <=> right.number();
    case Builtin::Duration:
        return compare(left.duration(), right.duration());
    case Builtin::QName:
    case Builtin::Notation:
        return equalIf(left.qName().local == right.qName().local &&
                       left.qName().namespaceUri == right.qName().namespaceUri);
    default:
        return isDateOrTime(left.type()) ? compare(left.dateTime(), right.dateTime())
                                         : equalIf(left.string() == right.string());
    }
}

bool identicalAtoms(const Value& left, const Value& right, Version version) {
    if (compareAtoms(left, right, version) != 0) {
        return bothNaN(left, right);
    }
    if (const auto* number = std::get_if<double>(&left.data())) {
        return std::signbit(*number) == std::signbit(right.number());
    }
    return version == Version::Xsd10 || !isDateOrTime(left.type()) || left.dateTime() == right.dateTime();
}

} // namespace

std::optional<Value> Value::parse(std::string_view text, Builtin type, Version version, const Context& context) {
    if (isTextual(type)) {
        return isValidText(text, type, version) ? std::optional(Value(type, std::string(text))) : std::nullopt;
    }
    if (isDateOrTime(type)) {
        return valueOf(type, DateTime::parse(text, type, version));
    }
    switch (info(type).primitive) {
    case Builtin::Boolean:
        return valueOf(type, parseBoolean(text));
    case Builtin::Decimal:
        return valueOf(type, parseDecimal(text, type));
    case Builtin::Float:
    case Builtin::Double:
        return valueOf(type, parseFloating(text, type, version));
    case Builtin::Duration:
        return valueOf(type, Duration::parse(text, type));
    case Builtin::HexBinary:
    case Builtin::Base64Binary:
        return valueOf(type, decodeBinary(text, type));
    case Builtin::QName:
    case Builtin::Notation:
        return valueOf(type, parseQName(text, context));
    default:
        return std::nullopt;
    }
}

std::string Value::canonical(Version version) const {
    std::string text;
    for (const Value& atom : atoms()) {
        text += text.empty() ? "" : " ";
        text += canonicalAtom(atom, version);
    }
    return text;
}

void Value::appendKey(std::string& key) const {
    const std::span<const Value> items = atoms();
    if (items.size() != 1) {
        appendKeyOf(key, Builtin::AnySimpleType, std::to_string(items.size()));
    }
    for (const Value& atom : items) {
        appendAtomKey(key, atom);
    }
}

void appendStringKey(std::string& key, std::string_view text) {
    appendKeyOf(key, Builtin::String, text);
}

void appendDecimalKey(std::string& key, const DecimalView& number) {
    key += static_cast<char>(Builtin::Decimal);
    if (number.negative) {
        key += '-';
    }
    key += number.whole;
    if (!number.fraction.empty()) {
        key += '.';
        key += number.fraction;
    }
    key += '\0';
}

std::partial_ordering compare(const Value& left, const Value& right, Version version) {
    if (!left.isList() && !right.isList()) {
        return compareAtoms(left, right, version);
    }
    const auto equal = [version](const Value& a, const Value& b) { return compareAtoms(a, b, version) == 0; };
    return equalIf(std::ranges::equal(left.atoms(), right.atoms(), equal));
}

bool identical(const Value& left, const Value& right, Version version) {
    const auto same = [version](const Value& a, const Value& b) { return identicalAtoms(a, b, version); };
    return std::ranges::equal(left.atoms(), right.atoms(), same);
}

bool equalOrIdentical(const Value& left, const Value& right) {
    // The equality of XSD 1.0 is just that: it differs from that of 1.1 in NaN alone.
    return compare(left, right, Version::Xsd10) == 0;
}

} // namespace xsd::datatypes
