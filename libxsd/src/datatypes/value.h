#pragma once

#include "datatypes/builtin.h"
#include "datatypes/context.h"
#include "datatypes/date_time.h"
#include "datatypes/decimal.h"
#include "datatypes/duration.h"

#include <compare>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace xsd::datatypes {

/// The value of an xs:QName or xs:NOTATION. The prefix is kept for display only.
struct QName {
    std::string namespaceUri;
    std::string local;
    std::string prefix;
};

/// An actual value: an atomic value with its built-in type, or a list of those.
class Value {
public:
    using List = std::vector<Value>;
    /// A string holds the characters of strings and URIs, and the octets of binaries. A double also holds a float.
    using Data = std::variant<std::string, bool, Decimal, double, Duration, DateTime, QName, List>;

    Value() = default;
    Value(Builtin type, Data data) : type_(type), data_(std::move(data)) {}
    explicit Value(List items) : data_(std::move(items)) {}

    /// Maps normalised text to a value of an atomic built-in type. Of the type's facets, only those that shape its
    /// lexical space count here: 300 parses as an xs:byte. Datatype::evaluate() applies them all.
    static std::optional<Value> parse(std::string_view text, Builtin type, Version version,
                                      const Context& context = {});

    /// The nearest built-in type of an atomic value, such as xs:ID or xs:int; xs:anySimpleType for a list.
    Builtin type() const { return type_; }
    Builtin primitive() const { return info(type_).primitive; }
    bool isList() const { return std::holds_alternative<List>(data_); }
    /// The items of a list, or else this value alone.
    std::span<const Value> atoms() const { return isList() ? std::span(std::get<List>(data_)) : std::span(this, 1); }

    const Data& data() const { return data_; }
    const std::string& string() const { return std::get<std::string>(data_); }
    bool boolean() const { return std::get<bool>(data_); }
    const Decimal& decimal() const { return std::get<Decimal>(data_); }
    double number() const { return std::get<double>(data_); }
    const Duration& duration() const { return std::get<Duration>(data_); }
    const DateTime& dateTime() const { return std::get<DateTime>(data_); }
    const QName& qName() const { return std::get<QName>(data_); }

    std::string canonical(Version version) const;

    /// Appends bytes that are the same for two values exactly if they are equalOrIdentical(). A key marks its own
    /// end, so the keys of several fields can be joined without a separator.
    void appendKey(std::string& key) const;

private:
    Builtin type_ = Builtin::AnySimpleType;
    Data data_;
};

/// The order of the value space. Values of different primitives, and unequal ones of an unordered type, are
/// unordered. NaN equals itself in XSD 1.0 only.
std::partial_ordering compare(const Value& left, const Value& right, Version version);

/// In XSD 1.1, 0 and -0 are equal but not identical, as is one instant in two time zones; NaN is the other way round.
bool identical(const Value& left, const Value& right, Version version);

/// The test of enumerations, fixed values and identity constraints. A list of one item counts as that item.
bool equalOrIdentical(const Value& left, const Value& right);

/// The keys that Value::appendKey() gives for a string and for a decimal or integer, without building the value.
void appendStringKey(std::string& key, std::string_view text);
void appendDecimalKey(std::string& key, const DecimalView& number);

} // namespace xsd::datatypes
