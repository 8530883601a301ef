#include "datatypes/datatype.h"
#include "support/registration.h"

#include <QTest>

#include <random>

using namespace xsd;
using namespace xsd::datatypes;
using enum Builtin;

namespace {

constexpr Version v10 = Version::Xsd10;
constexpr Version v11 = Version::Xsd11;

QByteArray label(Builtin type, std::string_view text) {
    return QByteArray::fromStdString(std::string(info(type).name) + " '" + std::string(text) + "'");
}

Value valueOf(Builtin type, std::string_view text, Version version = v11) {
    return Datatype::builtin(type, version)->evaluate(text).value().value;
}

std::string keyOf(const Value& value) {
    std::string key;
    value.appendKey(key);
    return key;
}

char symbolOf(std::partial_ordering order) {
    if (order == std::partial_ordering::unordered) {
        return '?';
    }
    if (order == 0) {
        return '=';
    }
    return order < 0 ? '<' : '>';
}

struct Forms {
    Builtin type;
    std::vector<std::string_view> valid;
    std::vector<std::string_view> invalid;
};

/// What both versions agree on.
std::vector<Forms> lexicalForms() {
    return {
        {Boolean, {"true", "0", " false\n"}, {"", "True", "yes", "01"}},
        {Builtin::Decimal, {"1", "-.5", "+5.", "007.700", "123456789012345678901234567890.1"}, {"", ".", "-", "1e3"}},
        {Integer, {"-0", "+12", "\t99999999999999999999999 "}, {"1.0", "1.", "1 2", "--1"}},
        {Byte, {"-128", "127", "0000127"}, {"128", "-129"}},
        {UnsignedLong, {"18446744073709551615", "-0"}, {"18446744073709551616", "-1"}},
        {Long, {"-9223372036854775808"}, {"9223372036854775808"}},
        {PositiveInteger, {"1"}, {"0"}},
        {NegativeInteger, {"-1"}, {"-0"}},
        {Double, {"1e5", "-.5E-3", "5.E+3", "INF", "-INF", "NaN", "1e999"}, {"", "e5", "1e", "1e1.5", "inf", "-NaN"}},
        {Builtin::Duration, {"P1Y", "-P1Y2M3DT4H5M6.7S", "PT0S"}, {"P", "PT", "P1DT", "P1S", "P1M1Y", "P1.5D", "P-1D"}},
        {Builtin::DateTime,
         {"2024-02-29T24:00:00", "-0001-01-01T00:00:00.000Z", "12024-01-01T00:00:00+14:00"},
         {"2024-01-01", "2024-01-01T24:00:01", "2024-01-01T00:00:00.", "02024-01-01T00:00:00"}},
        {Date, {"2000-02-29", "2024-12-31-05:30"}, {"1900-02-29", "2024-04-31", "2024-1-1", "2024-01-01+14:01"}},
        {Time, {"00:00:00", "23:59:59.9999999999999999999"}, {"23:59:60", "12:60:00", "12:00", "25:00:00"}},
        {GYearMonth, {"2024-03", "2024-03-05:00"}, {"2024-13", "2024"}},
        {GYear, {"2024", "2024-05:00", "-12345"}, {"24", "+2024"}},
        {GMonthDay, {"--02-29"}, {"--02-30", "02-28"}},
        {GDay, {"---31Z"}, {"---32", "---00", "--31"}},
        {GMonth, {"--12"}, {"--12--", "--00"}},
        {HexBinary, {"", "0aFf"}, {"0", "0g", "00 00"}},
        {Base64Binary, {"", "YQ==", "YW\nI=", "Y Q = =", "YWJj"}, {"YQ", "YR==", "YWJ=", "====", "YQ==YWJj", "="}},
        {AnyUri, {"", "a b", "urn:x:y", "../a%20b#c", "http://[::1]/é"}, {}},
        {Language, {"en", "de-CH-1996"}, {"", "en_US", "en-", "1a", "toolongword"}},
        {NmToken, {"1:a", " - "}, {"", "a b"}},
        {Builtin::Name, {"a:b", "é"}, {"1a"}},
        {Id, {"_a.1"}, {"a:b", ""}},
        {Builtin::QName, {"a", "xml:lang"}, {"p:a", ":a", "a:b:c"}},
        {IdRefs, {"a", " a\n b "}, {"", " ", "a 1"}},
    };
}

} // namespace

class ValuesTest : public QObject {
    Q_OBJECT

private slots:
    void builtinsComeAfterTheirBases() {
        for (std::size_t i = 1; i < builtinCount; ++i) {
            const BuiltinInfo& entry = builtins()[i];
            QCOMPARE(static_cast<std::size_t>(entry.type), i);
            QVERIFY(entry.base < entry.type);
            QVERIFY(entry.itemType.value_or(AnySimpleType) < entry.type);
            QVERIFY(derivesFrom(entry.type, entry.primitive));
            QVERIFY(findBuiltin(entry.name, v11) == entry.type);
        }
        QVERIFY(!findBuiltin("dateTimeStamp", v10));
        QVERIFY(baseOf(String, v10) == AnySimpleType);
        QVERIFY(baseOf(String, v11) == AnyAtomicType);
    }

    void knowsEachLexicalSpace() {
        for (const Version version : {v10, v11}) {
            for (const Forms& forms : lexicalForms()) {
                const Datatype& type = *Datatype::builtin(forms.type, version);
                for (const std::string_view text : forms.valid) {
                    QVERIFY2(type.accepts(text) && type.evaluate(text) && !type.explain(text), label(forms.type, text));
                }
                for (const std::string_view text : forms.invalid) {
                    QVERIFY2(!type.accepts(text) && !type.evaluate(text) && type.explain(text),
                             label(forms.type, text));
                }
            }
        }
    }

    void versionsDiffer() {
        const std::pair<Builtin, std::string_view> only11[] = {
            {Float, "+INF"}, {GYear, "0000"}, {Date, "0000-02-29"}, {AnyUri, "100%"}, {AnyUri, "a#b#c"}, {AnyUri, ":a"},
        };
        for (const auto& [type, text] : only11) {
            QVERIFY2(!Datatype::builtin(type, v10)->accepts(text), label(type, text));
            QVERIFY2(Datatype::builtin(type, v11)->accepts(text), label(type, text));
        }
        QVERIFY(!Datatype::builtin(DateTimeStamp, v11)->accepts("2024-03-01T00:00:00"));
        QVERIFY(!Datatype::builtin(YearMonthDuration, v11)->accepts("P1D"));
        QVERIFY(!Datatype::builtin(DayTimeDuration, v11)->accepts("P1M"));
        QVERIFY(!Datatype::builtin(Error, v11)->accepts(""));
    }

    void collapsesWhiteSpaceAtEveryOffset() {
        for (const std::string_view gap : {" ", "  ", "\t", " \r\n"}) {
            for (std::size_t before = 1; before < 30; ++before) {
                const std::string head(before, 'a');
                const std::string tail(30 - before, '!');
                const std::string text = head + std::string(gap) + tail;
                std::string buffer;
                QCOMPARE(std::string(normalize(text, WhiteSpace::Collapse, buffer)), head + ' ' + tail);
                QCOMPARE(buffer.empty(), gap == " ");
            }
        }
    }

    void writesCanonicalForms() {
        const struct {
            Builtin type;
            std::string_view text;
            std::string canonical;
            Version version = v11;
        } cases[] = {
            {Boolean, "1", "true"},
            {Builtin::Decimal, "+01.50", "1.5"},
            {Builtin::Decimal, "-0.0", "0"},
            {Builtin::Decimal, "2", "2.0", v10},
            {Float, "0.1", "1.0E-1"},
            {Float, "1e39", "INF"},
            {Double, "-1e-999", "-0.0E0"},
            {Double, "0.0001e99999999999999999999", "INF"},
            {Double, "-0", "0.0E0", v10},
            {Double, "1234.5", "1.2345E3"},
            {Builtin::Duration, "-P14MT36H0.50S", "-P1Y2M1DT12H0.5S"},
            {Builtin::Duration, "P99999999999999999999Y12M", "P100000000000000000000Y"},
            {YearMonthDuration, "-P0Y", "P0M"},
            {Builtin::DateTime, "1999-12-31T24:00:00-00:00", "2000-01-01T00:00:00Z"},
            {Builtin::DateTime, "2024-03-01T00:30:00.10+01:00", "2024-02-29T23:30:00.1Z", v10},
            {Time, "24:00:00", "00:00:00"},
            {GYear, "-0044-03:30", "-0044-03:30"},
            {GMonthDay, "--03-01", "--03-01"},
            {GDay, "---09", "---09"},
            {HexBinary, "0aff", "0AFF"},
            {Base64Binary, "YW Jj YQ==", "YWJjYQ=="},
            {NormalizedString, " a\tb", " a b"},
            {NmTokens, " a \n b", "a b"},
        };
        for (const auto& each : cases) {
            QCOMPARE(valueOf(each.type, each.text, each.version).canonical(each.version), each.canonical);
        }
    }

    void ordersValuesAndKeysThem() {
        const struct {
            Builtin type;
            std::string_view left;
            char order;
            std::string_view right;
        } cases[] = {
            {Builtin::Decimal, "1.0", '=', "+01"},
            {Builtin::Decimal, "-10", '<', "-9.99"},
            {Builtin::Decimal, "0.1", '>', "0.09999999999999999999999"},
            {Float, "1.00000001", '=', "1"},
            {Double, "1.00000001", '>', "1"},
            {Double, "-0", '=', "0"},
            {Double, "NaN", '?', "INF"},
            {Boolean, "1", '=', "true"},
            {String, "a", '?', "b"},
            {Builtin::Duration, "P1Y", '=', "P12M"},
            {Builtin::Duration, "P1D", '=', "PT24H"},
            {Builtin::Duration, "P1M", '?', "P28D"},
            {Builtin::Duration, "P1M", '>', "P27D"},
            {Builtin::Duration, "P1Y", '?', "P366D"},
            {Builtin::Duration, "-P1Y", '>', "-P367D"},
            {Builtin::DateTime, "2000-01-01T00:00:00+01:00", '=', "1999-12-31T23:00:00Z"},
            {Builtin::DateTime, "2000-01-01T14:00:00", '?', "2000-01-01T00:00:00Z"},
            {Builtin::DateTime, "2000-01-01T14:00:00.1", '>', "2000-01-01T00:00:00Z"},
            {Builtin::DateTime, "2000-01-01T00:00:00", '?', "2000-01-01T00:00:00Z"},
            {Date, "2000-01-02+12:00", '=', "2000-01-01-12:00"},
            {Time, "23:00:00-03:00", '>', "02:00:00Z"},
            {GDay, "---15-13:00", '>', "---16+13:00"},
            {HexBinary, "ab", '=', "AB"},
            {NmTokens, "a b", '=', " a  b"},
            {NmTokens, "a b", '?', "ab"},
        };
        for (const auto& each : cases) {
            const Value left = valueOf(each.type, each.left);
            const Value right = valueOf(each.type, each.right);
            const QByteArray row = label(each.type, each.left);
            QVERIFY2(symbolOf(compare(left, right, v11)) == each.order, row);
            QVERIFY2(compare(right, left, v11) == 0 <=> compare(left, right, v11), row);
            QVERIFY2((keyOf(left) == keyOf(right)) == (each.order == '='), row);
        }
    }

    void tellsEqualityFromIdentity() {
        const Value nan = valueOf(Double, "NaN");
        QVERIFY(compare(nan, nan, v10) == 0);
        QVERIFY(compare(nan, nan, v11) != 0);
        QVERIFY(identical(nan, nan, v11) && equalOrIdentical(nan, nan));
        QVERIFY(!identical(valueOf(Double, "0"), valueOf(Double, "-0"), v11));
        QVERIFY(!identical(valueOf(Time, "12:00:00Z"), valueOf(Time, "13:00:00+01:00"), v11));
        QVERIFY(identical(valueOf(Time, "12:00:00Z"), valueOf(Time, "13:00:00+01:00"), v10));
    }

    void comparesAcrossTypesByPrimitive() {
        const auto same = [](Builtin left, Builtin right, std::string_view text) {
            const bool equal = equalOrIdentical(valueOf(left, text), valueOf(right, text));
            const bool sameKey = keyOf(valueOf(left, text)) == keyOf(valueOf(right, text));
            return equal == sameKey ? std::optional(equal) : std::nullopt;
        };
        QVERIFY(same(Byte, Builtin::Decimal, "1") == true);
        QVERIFY(same(Id, String, "a") == true);
        QVERIFY(same(NmTokens, Token, "a") == true);
        QVERIFY(same(Float, Double, "1") == false);
        QVERIFY(same(String, AnyUri, "a") == false);
        QVERIFY(same(String, Integer, "1") == false);
    }

    void decimalArithmeticAgreesWithIntegers() {
        using datatypes::Decimal;
        std::mt19937 random(1);
        std::uniform_int_distribution<std::int64_t> numbers(-100'000, 100'000);
        for (int i = 0; i < 2000; ++i) {
            const std::int64_t a = numbers(random);
            const std::int64_t b = numbers(random);
            const auto divisor = static_cast<std::uint32_t>(random() % 500 + 1);
            const std::int64_t remainder = (a % divisor + divisor) % divisor;
            QCOMPARE((Decimal(a) + Decimal(b)).toInteger().value(), a + b);
            QCOMPARE((Decimal(a) * divisor).toInteger().value(), a * divisor);
            QCOMPARE(Decimal(a).dividedBy(divisor).remainder.toInteger().value(), remainder);
            QCOMPARE(Decimal(a).dividedBy(divisor).quotient.toInteger().value(), (a - remainder) / divisor);
            QVERIFY((Decimal(a) <=> Decimal(b)) == (a <=> b));
        }
        QCOMPARE((*Decimal::parse("0.25") - *Decimal::parse("10.125")).format(), "-9.875");
        QVERIFY(!Decimal::parse("9223372036854775808")->toInteger());
    }

    void addsDurationsToDates() {
        const auto sum = [](std::string_view start, std::string_view duration) {
            const auto result =
                valueOf(Builtin::DateTime, start).dateTime().plus(valueOf(Builtin::Duration, duration).duration());
            return result ? result->format(Builtin::DateTime, v11) : "overflow";
        };
        QCOMPARE(sum("2024-01-31T10:00:00+01:00", "P1M"), "2024-02-29T10:00:00+01:00");
        QCOMPARE(sum("2023-01-31T23:59:59.5", "P1MT0.75S"), "2023-03-01T00:00:00.25");
        QCOMPARE(sum("0000-01-01T00:00:00", "-PT1S"), "-0001-12-31T23:59:59");
        QCOMPARE(sum("2024-01-01T00:00:00", "P1000000000000000000Y"), "overflow");
    }

    void timelineAgreesWithTheCalendar() {
        const datatypes::DateTime start{.year = -101};
        datatypes::DateTime date = start;
        for (std::int64_t days = 0; date.year < 402; days += 97) {
            const datatypes::Decimal seconds(days * 86'400);
            QVERIFY(start.plus({.seconds = seconds}) == date);
            QVERIFY(date.timeOnTimeline() - start.timeOnTimeline() == seconds);
            date.addMinutes(97 * 24 * 60);
        }
    }
};

XSD_TEST(ValuesTest)
#include "values_test.moc"
