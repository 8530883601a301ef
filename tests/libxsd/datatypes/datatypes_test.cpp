#include "support/registration.h"
#include "type_maker.h"

#include <QTest>

#include <random>

using namespace xsd;
using namespace xsd::datatypes;
using test::TypeMaker;

namespace {

/// Binds a and b to one namespace, declares the notation a:gif and the entity logo, and asserts that numbers are even.
class SampleContext : public Context {
public:
    std::optional<std::string_view> namespaceOf(std::string_view prefix) const override {
        return prefix == "a" || prefix == "b" ? std::optional<std::string_view>("urn:a") : std::nullopt;
    }
    bool hasNotation(std::string_view namespaceUri, std::string_view local) const override {
        return namespaceUri == "urn:a" && local == "gif";
    }
    bool hasUnparsedEntity(std::string_view name) const override { return name == "logo"; }
};

std::string codeOf(const Datatype& type, std::string_view text) {
    const std::optional<Failure> failure = type.explain(text, SampleContext());
    if (failure.has_value() == type.accepts(text, SampleContext())) {
        return "the checks disagree";
    }
    return failure ? failure->code : "";
}

std::string messageOf(const Datatype& type, std::string_view text) {
    return type.explain(text).value().message.text();
}

struct Case {
    std::string_view type;
    std::string_view text;
    std::string expected;
};

const Case verdicts[] = {
    {"string > length=2", "é€", ""},
    {"string > length=2", "a", "cvc-length-valid"},
    {"string > minLength=2", "😀", "cvc-minLength-valid"},
    {"string > maxLength=3 whiteSpace=collapse", " a \n b ", ""},
    {"string > maxLength=99999999999999999999999", "a", ""},
    {"hexBinary > length=2", "ABCD", ""},
    {"base64Binary > maxLength=1", "YWI=", "cvc-maxLength-valid"},
    {"QName > length=1", "a:long", ""},
    {"NMTOKENS > length=2", "a b c", "cvc-length-valid"},
    {"NMTOKENS > pattern=a.b", " a \t b", ""},
    {"string > pattern=a+ pattern=b+", "bb", ""},
    {"string > pattern=[ab]+ > pattern=.{2}", "cc", "cvc-pattern-valid"},
    {"boolean > pattern=true|false", "1", "cvc-pattern-valid"},
    {"string > enumeration=a enumeration=b > enumeration=a", "b", "cvc-enumeration-valid"},
    {"string > enumeration=", "", ""},
    {"decimal > enumeration=1.50", "+01.5", ""},
    {"double > enumeration=NaN", "NaN", ""},
    {"time > enumeration=12:00:00Z", "13:00:00+01:00", ""},
    {"int > minExclusive=0", "0", "cvc-minExclusive-valid"},
    {"int > minInclusive=0 > minExclusive=5", "3", "cvc-minExclusive-valid"},
    {"float > maxInclusive=1", "NaN", "cvc-maxInclusive-valid"},
    {"duration > maxExclusive=P1M", "P30D", "cvc-maxExclusive-valid"},
    {"date > minInclusive=2024-01-01Z", "2024-01-02", ""},
    {"decimal > totalDigits=3", "0012.300", ""},
    {"decimal > totalDigits=3", "0.0001", "cvc-totalDigits-valid"},
    {"decimal > fractionDigits=1", "1.25", "cvc-fractionDigits-valid"},
    {"date > explicitTimezone=prohibited", "2024-01-01Z", "cvc-explicitTimezone-valid"},
    {"int > assertion=even > maxInclusive=8", "3", "cvc-assertions-valid"},
    {"ENTITIES", "logo", ""},
    {"ENTITIES", "logo other", "cvc-simple-type.2"},
    {"NOTATION", "a:png", "cvc-datatype-valid.1.2.1"},
};

const std::pair<std::string_view, std::string> constraints[] = {
    {"int > length=1", "cos-applicable-facets"},
    {"boolean > enumeration=true enumeration=false", "cos-applicable-facets"},
    {"string > length=1 length=1", "src-single-facet-value"},
    {"string > length=-1", "s4s-att-invalid-value"},
    {"decimal > totalDigits=0", "s4s-att-invalid-value"},
    {"string > whiteSpace=trim", "s4s-att-invalid-value"},
    {"string > length=2 > length=1", "length-valid-restriction"},
    {"string > minLength=2 > minLength=1", "minLength-valid-restriction"},
    {"string > maxLength=2 > maxLength=3", "maxLength-valid-restriction"},
    {"string > maxLength=2! > maxLength=02 > maxLength=1", "maxLength-valid-restriction"},
    {"string > maxLength=2 > minLength=3", "minLength-less-than-equal-to-maxLength"},
    {"string > minLength=1 maxLength=3 > length=2", ""},
    {"string > minLength=3 > length=2", "length-minLength-maxLength.1.1"},
    {"string > minLength=1 length=2", "length-minLength-maxLength.1.2"},
    {"string > length=2 > maxLength=3", "length-minLength-maxLength.2.2"},
    {"token > whiteSpace=replace", "whiteSpace-valid-restriction"},
    {"int > whiteSpace=collapse", ""},
    {"int > fractionDigits=1", "fractionDigits-valid-restriction"},
    {"decimal > totalDigits=2 > fractionDigits=3", "fractionDigits-totalDigits"},
    {"decimal > totalDigits=2 > totalDigits=3", "totalDigits-valid-restriction"},
    {"byte > maxInclusive=128", "maxInclusive-valid-restriction"},
    {"int > maxInclusive=x", "maxInclusive-valid-restriction"},
    {"int > maxExclusive=5 > maxExclusive=5", ""},
    {"int > maxExclusive=5 > maxInclusive=5", "maxInclusive-valid-restriction"},
    {"int > maxInclusive=5 > minExclusive=5", "minExclusive-valid-restriction"},
    {"int > totalDigits=1 > minInclusive=10", "minInclusive-valid-restriction"},
    {"int > minInclusive=1 minExclusive=0", "minInclusive-minExclusive"},
    {"int > minInclusive=2 maxInclusive=1", "minInclusive-less-than-equal-to-maxInclusive"},
    {"int > maxExclusive=1 minInclusive=1", "minInclusive-less-than-maxExclusive"},
    {"int > minExclusive=1 maxExclusive=1", ""},
    {"int > enumeration=1.5", "enumeration-valid-restriction"},
    {"dateTimeStamp > explicitTimezone=optional", "timezone-valid-restriction"},
    {"date > explicitTimezone=optional > explicitTimezone=required", ""},
};

const Case messages[] = {
    {"int", "many", "'many' is not an integer"},
    {"int", " ", "an empty value is not an integer"},
    {"int", "1.0", "'1.0' is not an integer: an integer has no decimal point"},
    {"int", "1,000,000", "'1,000,000' is not an integer: write the digits with nothing between them"},
    {"decimal", "5 €", "'5 €' is not a decimal number: it cannot contain '€'"},
    {"int", "5\u00A0", "'5\u00A0' is not an integer: character 2 (U+00A0) is a no-break space"},
    {"byte", "200", "'200' is too large: it must be at most 127, as an xs:byte"},
    {"decimal", "12,50", "'12,50' is not a decimal number: it has a decimal comma; write '12.50'"},
    {"decimal", "1e3", "'1e3' is not a decimal number: only xs:float and xs:double allow an exponent"},
    {"boolean", "True", "'True' is not a boolean: values are case-sensitive, so write 'true'"},
    {"date", "01/03/2024", "'01/03/2024' is not a date: dates are written 2024-03-01"},
    {"date", "2023-02-29", "'2023-02-29' is not a date: February 2023 has 28 days"},
    {"time", "14:30", "'14:30' is not a time: the seconds are missing; times are written 14:30:00"},
    {"time", "14:30:00-05", "'14:30:00-05' is not a time: time zones are written +01:00"},
    {"time", "14:30:00+0100", "'14:30:00+0100' is not a time: time zones are written +01:00"},
    {"ID", "1a", "'1a' is not a valid xs:ID: it must start with a letter or '_', not '1'"},
    {"QName", "p:a", "'p:a' is not a valid qualified name: the prefix 'p' is not declared"},
    {"token > enumeration=EUR enumeration=USD", "eur",
     "'eur' is not one of the allowed values: values are case-sensitive; did you mean 'EUR'?"},
    {"token > enumeration=EUR enumeration=USD", "EURO",
     "'EURO' is not one of the allowed values: expected 'EUR' or 'USD'; did you mean 'EUR'?"},
    {"string > enumeration=EUR", "EUR ",
     "'EUR ' is not one of the allowed values: white space counts in this type; did you mean 'EUR'?"},
    {"string > maxLength=1", "ab", "'ab' has 2 characters, but must have at most 1 character"},
    {"date > maxExclusive=2024-01-01", "2024-05-01", "'2024-05-01' is too late: it must be before 2024-01-01"},
    {"date > maxInclusive=2024-01-01Z", "2024-01-01",
     "'2024-01-01' is not certain to be 2024-01-01Z or earlier: only one of the two has a time zone"},
    {"NMTOKENS", "a, b", "'a,' is not a valid item: the items of a list are separated by spaces, not commas"},
};

} // namespace

class DatatypesTest : public QObject {
    Q_OBJECT

private slots:
    void appliesFacets() {
        for (const Case& each : verdicts) {
            TypeMaker maker;
            const std::string row = std::string(each.type) + ": ";
            QCOMPARE(row + codeOf(*maker.make(each.type), each.text), row + each.expected);
            QCOMPARE(row + maker.codes(), row);
        }
    }

    void checksConstraintsOnFacets() {
        for (const auto& [notation, codes] : constraints) {
            TypeMaker maker;
            maker.make(notation);
            const std::string row = std::string(notation) + ": ";
            QCOMPARE(row + maker.codes(), row + codes);
        }
    }

    void namesTheCause() {
        for (const Case& each : messages) {
            QCOMPARE(messageOf(*TypeMaker().make(each.type), each.text), each.expected);
        }
    }

    void dropsAFaultyFacet() {
        TypeMaker maker;
        const DatatypePtr type = maker.make("string > maxLength=2 > maxLength=5 pattern=ab{2,1}c minLength=1");
        QCOMPARE(type->ownFacets().size(), 1U);
        QVERIFY(type->accepts("xy") && !type->accepts("xyz") && !type->accepts(""));
        QCOMPARE(maker.diagnostics().size(), 2U);
        QCOMPARE(maker.diagnostics()[0].message.text(), "maxLength '5' allows values that maxLength '2' of T1 does "
                                                        "not; a restriction can only narrow its base type");
        const Location& location = maker.diagnostics()[1].location;
        QCOMPARE(TypeMaker::textAt({location.source.get(), location.span}), "{2,1}");
    }

    void pointsToTheStepThatRefused() {
        TypeMaker maker;
        const DatatypePtr type = maker.make("int > maxInclusive=10 > minExclusive=1 pattern=..?");
        const Failure failure = type->explain(" 11 ").value();
        QVERIFY(failure.span == (Span{1, 3}));
        QCOMPARE(TypeMaker::textAt(failure.related.at(0).place), "10");
        QCOMPARE(failure.related.at(1).message.text(), "This type inherits the facet from T1");

        std::string facets;
        for (const Facet* facet : type->effectiveFacets()) {
            facets += std::string(facetName(facet->kind)) + '@' + facet->step->origin().name + ' ';
        }
        QCOMPARE(facets, "pattern@T2 whiteSpace@xs:decimal minExclusive@T2 maxInclusive@T1 fractionDigits@xs:integer ");
    }

    void comparesQualifiedNamesByNamespace() {
        TypeMaker maker;
        const SampleContext context;
        QVERIFY(maker.make("NOTATION")->lacksNotationEnumeration());
        const DatatypePtr type = maker.restrict(maker.make("NOTATION"), "enumeration=a:gif", &context);
        QVERIFY(!type->lacksNotationEnumeration());
        QVERIFY(type->accepts("b:gif", context));
        QCOMPARE(messageOf(*type, "gif"), "'gif' is not one of the allowed values: it is in no namespace, but the "
                                          "allowed name is in namespace 'urn:a'");
    }

    void findsTheMemberOfAUnion() {
        TypeMaker maker;
        const DatatypePtr even = maker.make("int > assertion=even");
        const DatatypePtr either =
            Datatype::unionOf({even, maker.make("double"), maker.make("IDREF")}, {}, even->version());
        const DatatypePtr list = Datatype::list(either, {});
        QVERIFY(list->mayContain(Builtin::IdRef) && !list->mayContain(Builtin::Id));
        QCOMPARE(either->evaluate("2", SampleContext())->member, even.get());

        const TypedValue typed = list->evaluate(" 2  3 x", SampleContext()).value();
        QCOMPARE(typed.normalized, "2 3 x");
        QCOMPARE(typed.itemMembers.at(1)->origin().name, "xs:double");
        QVERIFY(typed.value.atoms()[2].type() == Builtin::IdRef);

        const Failure failure = list->explain("2 ? 4").value();
        QVERIFY(failure.span == (Span{2, 3}));
        QCOMPARE(failure.message.text(),
                 "in item 2 of the list, '?' fits no member of the union: expected T1, xs:double or xs:IDREF");
        QCOMPARE(failure.related.at(0).message.text(), "As T1, '?' is not an integer");
    }

    void onlyXsd11KeepsTheFacetsOfAMemberUnion() {
        for (const Version version : {Version::Xsd10, Version::Xsd11}) {
            TypeMaker maker(version);
            const DatatypePtr inner = Datatype::unionOf({maker.make("int")}, {}, version);
            const DatatypePtr outer = Datatype::unionOf({maker.restrict(inner, "enumeration=1")}, {}, version);
            QVERIFY(outer->accepts("01"));
            QCOMPARE(outer->accepts("2"), version == Version::Xsd10);
        }
    }

    void survivesLongChains() {
        TypeMaker maker;
        DatatypePtr type = maker.make("int > maxInclusive=5");
        Reporter reporter;
        for (int i = 0; i < 100'000; ++i) {
            type = Datatype::restriction(type, {}, {}, reporter);
        }
        QVERIFY(type->accepts("5") && !type->accepts("6"));
    }

    void triesASharedNestedUnionOnce() {
        TypeMaker maker;
        DatatypePtr type = Datatype::unionOf({maker.make("int")}, {}, Version::Xsd11);
        for (int i = 0; i < 200; ++i) {
            type = Datatype::unionOf({maker.restrict(type, "pattern=1"), maker.restrict(type, "pattern=[12]")}, {},
                                     Version::Xsd11);
        }
        QCOMPARE(codeOf(*type, "2"), "");
        QCOMPARE(codeOf(*type, "3"), "cvc-datatype-valid.1.2.3");
    }

    void quickChecksAgreeWithTheFullOne() {
        constexpr std::string_view pieces[] = {"",  " ", "\n", "0",    "1",   "25",  "-",   ".",   "e",        "a",
                                               "b", "é", "=",  "YWI=", "INF", "P1M", "T1S", ":00", "2024-01-", "Z"};
        std::mt19937 random(1);
        TypeMaker maker;
        std::vector<DatatypePtr> types;
        for (const Case& each : verdicts) {
            types.push_back(maker.make(each.type));
        }
        for (const BuiltinInfo& builtin : builtins()) {
            types.push_back(Datatype::builtin(builtin.type, builtin.since));
        }
        for (int i = 0; i < 1500; ++i) {
            std::string text;
            for (auto count = random() % 4 + 1; count > 0; --count) {
                text += pieces[random() % std::size(pieces)];
            }
            for (const DatatypePtr& type : types) {
                const std::optional<TypedValue> typed = type->evaluate(text);
                std::string fullKey;
                std::string quickKey;
                if (typed) {
                    typed->value.appendKey(fullKey);
                }
                QVERIFY2(type->accepts(text) == typed.has_value(), text.c_str());
                QVERIFY2(type->appendKey(text, {}, quickKey) == typed.has_value() && quickKey == fullKey, text.c_str());
                QVERIFY2(typed || !messageOf(*type, text).empty(), text.c_str());
            }
        }
    }
};

XSD_TEST(DatatypesTest)
#include "datatypes_test.moc"
