#include "support/files.h"
#include "support/fixture.h"
#include "support/registration.h"
#include "xsd/generate.h"

#include <QTest>

using namespace xsd;
using fixture::Fixture;

namespace {

QString facetOf(const QString& name, const QString& value) {
    return "<xs:" + name + (name == "assertion" ? " test" : " value") + "=\"" + value + "\"/>";
}

QString patternFacet(const QString& value) {
    return facetOf("pattern", value);
}

QString openRange(const QString& lower, const QString& upper) {
    return facetOf("minExclusive", lower) + facetOf("maxExclusive", upper);
}

/// Element 'a', whose type restricts a built-in one in so many steps.
QString inSteps(const QString& base, const QStringList& steps) {
    QString type = "<xs:simpleType><xs:restriction base='xs:" + base + "'>" + steps.front();
    for (const QString& step : steps.mid(1)) {
        type = "<xs:simpleType><xs:restriction>" + type + "</xs:restriction></xs:simpleType>" + step;
    }
    return "<xs:element name='a'>" + type + "</xs:restriction></xs:simpleType></xs:element>";
}

/// Element 'a' with children x, y and z of one type, optional attributes k and n, and an assertion.
QString asserting(const QString& type, const QString& occurs, const QString& test) {
    QString children;
    for (const char* name : {"x", "y", "z"}) {
        children += QString("<xs:element name='%1' type='%2' %3/>").arg(name, type, occurs);
    }
    return "<xs:element name='a'><xs:complexType><xs:sequence>" + children +
           "</xs:sequence><xs:attribute name='k'/><xs:attribute name='n' type='xs:int'/><xs:assert test=\"" + test +
           "\"/></xs:complexType></xs:element><xs:simpleType name='tens'><xs:restriction base='xs:int'>" +
           openRange("9", "61") + "</xs:restriction></xs:simpleType>";
}

/// Each of the elements e0, e1 and so on requires the next.
std::string requiredChain(int length) {
    QString schema = QString("<xs:element name='e%1'/>").arg(length);
    for (int i = 0; i < length; ++i) {
        schema += QString("<xs:element name='e%1'><xs:complexType><xs:sequence><xs:element ref='e%2'/></xs:sequence>"
                          "</xs:complexType></xs:element>")
                      .arg(i)
                      .arg(i + 1);
    }
    return schema.toStdString();
}

} // namespace

class HardSamplesTest : public QObject {
    Q_OBJECT

private slots:
    void valuesAreFound_data() {
        QTest::addColumn<QString>("schema");
        QTest::addColumn<QString>("value");
        QTest::newRow("zone") << inSteps("dateTime", {patternFacet(R"(.+[+\-]\d\d:\d\d)")})
                              << "2024-03-01T09:30:00+00:00";
        QTest::newRow("milliseconds") << inSteps("dateTime", {patternFacet(R"(.*\.\d{3}Z)")})
                                      << "2024-03-01T09:30:00.000Z";
        QTest::newRow("leap day") << inSteps("date", {patternFacet(".*-02-29") + openRange("2001-01-01", "2007-01-01")})
                                  << "2004-02-29";
        QTest::newRow("steps") << inSteps("string",
                                          {patternFacet("[A-Z0-9]{4}"), patternFacet("AB.*"), patternFacet(".*99")})
                               << "AB99";
        QTest::newRow("steps and bounds")
            << inSteps("int", {patternFacet(R"(\d{5})"), patternFacet(".*00") + openRange("31234", "31399")})
            << "31300";
        QTest::newRow("leading zeros") << inSteps("int", {patternFacet(R"(\d{6})") + openRange("11", "13")})
                                       << "000012";
        QTest::newRow("respelt code") << inSteps("int", {patternFacet(R"(\d{3})") + facetOf("enumeration", "7")})
                                      << "007";
        QTest::newRow("list") << inSteps("NMTOKENS", {patternFacet("a( b)*") + facetOf("length", "4")}) << "a b b b";
        QTest::newRow("decimal") << inSteps("decimal", {openRange("0.00000001", "0.00000002")}) << "0.000000015";
        QTest::newRow("digits") << inSteps("decimal", {openRange("9.995", "10.004") + facetOf("fractionDigits", "2")})
                                << "10";
        QTest::newRow("double") << inSteps("double", {openRange("1E-10", "1.1E-10")}) << "1.05E-10";
        QTest::newRow("date") << inSteps("date", {openRange("2019-12-31", "2020-01-02")}) << "2020-01-01";
        QTest::newRow("time") << inSteps("time", {openRange("09:59:59", "10:00:00")}) << "09:59:59.5";
        QTest::newRow("duration") << inSteps("duration", {openRange("PT1S", "PT2S")}) << "PT1.5S";
        QTest::newRow("modulo") << inSteps("int",
                                           {facetOf("assertion", "$value mod 97 = 13 and $value = (1000 to 1100)")})
                                << "1080";
        QTest::newRow("matches") << inSteps("string", {facetOf("assertion", R"(matches($value, '^Q{3}-\$$'))")})
                                 << "QQQ-$";
        QTest::newRow("entities") << inSteps("ENTITIES", {facetOf("length", "2")}) << "a a";
    }

    void valuesAreFound() {
        QFETCH(const QString, schema);
        QFETCH(const QString, value);
        const Fixture loaded(schema.toStdString());
        const Generated made = sample(loaded.schema(), {"a"});
        QVERIFY2(made.status == Status::Valid, fixture::textOf(made.diagnostics));
        QCOMPARE(QString::fromStdString(made.files.front().text).section('\n', -2), "<a>" + value + "</a>\n");
    }

    void assertionsAreMet_data() {
        QTest::addColumn<QString>("schema");
        const QString many = "maxOccurs='unbounded'";
        QTest::newRow("sum") << asserting("xs:decimal", "", "z eq x + y and x gt 0 and y gt 0");
        QTest::newRow("rate") << asserting("xs:decimal", "", "y eq x * 0.19 and z eq x + y and x ge 100");
        QTest::newRow("bounded terms") << asserting("tens", "", "x + y + z eq 170 and x lt y");
        QTest::newRow("total") << asserting("tens", many, "@n eq sum(x) and count(x) ge 5 and sum(y) eq 100");
        QTest::newRow("distinct") << asserting("xs:int", many,
                                               "count(x) eq 9 and count(distinct-values(x)) eq count(x)");
        QTest::newRow("list") << inSteps("NMTOKENS", {facetOf("assertion", "count($value) eq 7")});
        QTest::newRow("member")
            << "<xs:element name='a'><xs:simpleType><xs:union><xs:simpleType><xs:restriction base='xs:string'>" +
                   facetOf("assertion", "matches($value, '^X[0-9]{3}$')") +
                   "</xs:restriction></xs:simpleType></xs:union></xs:simpleType></xs:element>";
        QTest::newRow("presence") << asserting("xs:int", "minOccurs='0'", "x and not(y) and z eq x * 1234");
        QTest::newRow("every") << asserting("xs:int", many, "every $each in x satisfies $each gt y[1] + 500");
        QTest::newRow("dates") << asserting("xs:date", "", "y - x eq xs:dayTimeDuration('P45D')");
        QTest::newRow("branch") << asserting("xs:int", "", "if (@k = 'big') then @n gt 1000 else false()");
        QTest::newRow("strings") << asserting(
            "xs:token", "", R"(matches(@k, '^[A-Z]{2}\d+?$') and starts-with(x, 'ab') and string-length(x) eq 11)");
    }

    void assertionsAreMet() {
        QFETCH(const QString, schema);
        const Fixture loaded(schema.toStdString());
        for (const auto mode : {SampleRequest::Mode::Minimal, SampleRequest::Mode::Full, SampleRequest::Mode::Random}) {
            const Generated made = sample(loaded.schema(), {"a", mode, 3});
            QVERIFY2(made.status == Status::Valid, fixture::textOf(made.diagnostics));
            QVERIFY(fixture::isValid(loaded.schema(), made.files.front().text));
        }
    }

    void namesTheTypeThatHasNoValue() {
        const Fixture loaded(inSteps("string", {patternFacet("a+"), patternFacet("b+")}).toStdString());
        QVERIFY(
            fixture::textOf(sample(loaded.schema(), {"a"}).diagnostics).contains("facets of the type of element 'a'"));
    }

    void endsAtALimit_data() {
        QTest::addColumn<QString>("schema");
        const QString endless = "every $i in 1 to 100000, $j in 1 to 100000 satisfies $i + $j gt 0";
        QTest::newRow("assert") << asserting("xs:int", "", endless);
        QTest::newRow("facet") << inSteps("int", {facetOf("assertion", endless)});
        QTest::newRow("size") << asserting("xs:anySimpleType", "minOccurs='900000' maxOccurs='900000'", "true()");
    }

    void endsAtALimit() {
        QFETCH(const QString, schema);
        const Fixture loaded(schema.toStdString(), {.limits = {.xpathSteps = 10'000}});
        const Generated made = sample(loaded.schema(), {"a"}, loaded.options());
        QCOMPARE(made.status, Status::LimitExceeded);
        QCOMPARE(made.diagnostics.size(), 1U);
    }

    void depthCostsNoMoreThanItsElements() {
        const Fixture loaded(requiredChain(600));
        const Generated made = sample(loaded.schema(), {"e0"});
        QCOMPARE(made.status, Status::Valid);
        QVERIFY(made.files.front().text.size() < 15'000);
        QCOMPARE(sample(loaded.schema(), {"e0"}, {.limits = {.schemaDepth = 100}}).status, Status::LimitExceeded);
    }
};

XSD_TEST(HardSamplesTest)
#include "hard_samples_test.moc"
