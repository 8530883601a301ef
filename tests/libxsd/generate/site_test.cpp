#include "support/fixture.h"
#include "support/registration.h"
#include "xsd/generate.h"

#include <QRegularExpression>
#include <QTest>

#include <map>

using namespace xsd;
using fixture::Fixture;

namespace {

using SitePages = std::map<QString, QString>;

/// Turns each {text} into an annotation.
std::string annotated(QString schema) {
    schema.replace('{', "<xs:annotation><xs:documentation xmlns:h='http://www.w3.org/1999/xhtml'>");
    return schema.replace('}', "</xs:documentation></xs:annotation>").toStdString();
}

SitePages siteOf(const Fixture& loaded) {
    SitePages pages;
    for (const GeneratedFile& file : documentSchema(loaded.schema()).files) {
        pages.emplace(QString::fromStdString(file.name), QString::fromStdString(file.text));
    }
    return pages;
}

QString wholeSiteOf(const Fixture& loaded) {
    QString text;
    for (const auto& [name, page] : siteOf(loaded)) {
        text += page;
    }
    return text;
}

/// Types t1, t2 and so on, each with an element, that extend t0 or else the one before.
qsizetype sizeOfDerivedSite(int count, bool isChain) {
    QString schema = "<xs:complexType name='t0'/>";
    for (int i = 1; i <= count; ++i) {
        schema += QString("<xs:element name='e%1' type='t0'/><xs:complexType name='t%1'><xs:complexContent>"
                          "<xs:extension base='t%2'><xs:attribute name='a%1'/></xs:extension></xs:complexContent>"
                          "</xs:complexType>")
                      .arg(i)
                      .arg(isChain ? i - 1 : 0);
    }
    return wholeSiteOf(Fixture(schema.toStdString())).size();
}

const char* const annotatedEverywhere = R"({note1}
<xs:redefine schemaLocation='part.xsd'>{note2}<xs:simpleType name='r'>{note3}<xs:restriction base='r'/></xs:simpleType>
</xs:redefine><xs:import namespace='urn:x'>{note4}</xs:import>
<xs:element name='a'>{note5}<xs:complexType>{note6}<xs:sequence>{note7}
  <xs:element name='u'>{note8}<xs:simpleType>{note9}<xs:union>{note10}<xs:simpleType>{note11}
    <xs:restriction base='xs:int'>{note12}<xs:maxInclusive value='5'>{note13}</xs:maxInclusive></xs:restriction>
  </xs:simpleType></xs:union></xs:simpleType></xs:element>
  <xs:element ref='a' minOccurs='0'>{note14}</xs:element><xs:any namespace='urn:x'>{note15}</xs:any></xs:sequence>
  <xs:attribute name='s'>{note16}<xs:simpleType><xs:restriction base='xs:token'>
    <xs:enumeration value='x'>{note17}</xs:enumeration></xs:restriction></xs:simpleType></xs:attribute>
  <xs:attribute name='p' use='prohibited'>{note18}</xs:attribute><xs:anyAttribute>{note19}</xs:anyAttribute>
  <xs:assert test='@s'>{note20}</xs:assert></xs:complexType>
  <xs:unique name='k'>{note21}<xs:selector xpath='u'>{note22}</xs:selector><xs:field xpath='.'/></xs:unique>
</xs:element>{note23})";

const char* const annotatedPart =
    "{note24}<xs:simpleType name='r'>{note25}<xs:restriction base='xs:int'/></xs:simpleType>";

} // namespace

class SiteTest : public QObject {
    Q_OBJECT

private slots:
    void everyAnnotationAppears() {
        const Fixture loaded(annotated(annotatedEverywhere), {.files = {{"part.xsd", annotated(annotatedPart)}}});
        const QString site = wholeSiteOf(loaded);
        for (int i = 1; i <= 25; ++i) {
            QVERIFY2(site.contains(QString(">note%1<").arg(i)), qPrintable(QString::number(i)));
        }
        QVERIFY(site.contains("<td><code>x</code></td><td>note17</td>"));
        QVERIFY(site.contains("<td><code>5</code></td><td>note13</td>"));
    }

    void everyLinkLeadsSomewhere() {
        const Fixture loaded(annotated(annotatedEverywhere), {.files = {{"part.xsd", annotated(annotatedPart)}}});
        const SitePages pages = siteOf(loaded);
        const QRegularExpression link("href=\"([^\"#]*)#?([^\"]*)\"");
        int anchors = 0;
        for (const QRegularExpressionMatch& match : link.globalMatch(wholeSiteOf(loaded))) {
            const QString anchor = match.captured(2);
            QVERIFY2(pages.contains(match.captured(1)), qPrintable(match.captured()));
            QVERIFY(anchor.isEmpty() || pages.at(match.captured(1)).contains("id=\"" + anchor + '"'));
            anchors += anchor.isEmpty() ? 0 : 1;
        }
        QVERIFY(anchors > 0);
    }

    void proseKeepsItsStructure_data() {
        QTest::addColumn<QString>("written");
        QTest::addColumn<QString>("shown");
        QTest::newRow("plain") << "one\n  two\n\n  three\n  - four" << "one two<br><br>three<br>- four";
        QTest::newRow("blocks") << "<h:p>a<h:br/>b</h:p><h:ul><h:li>c</h:li></h:ul>"
                                << "<p>a<br>b</p><ul><li>c</li></ul>";
        QTest::newRow("no namespace") << "a<BR/><b>b</b>" << "a<br><b>b</b>";
        QTest::newRow("preformatted") << "<h:pre>a\n  &lt;b</h:pre>" << "<pre>a\n  &lt;b</pre>";
        QTest::newRow("field") << "<Code>7</Code>" << R"(<div class="field"><span class="muted">Code:</span> 7</div>)";
        QTest::newRow("link") << "<h:a href='https://example.com/\"'>a</h:a>"
                              << R"(<a href="https://example.com/&quot;" rel="noreferrer">a</a>)";
        QTest::newRow("handler") << "<h:p onclick='f()' style='color: red'>a</h:p>" << "<p>a</p>";
        QTest::newRow("script") << "a<h:script>f()</h:script><h:a href=' JavaScript:f()'>b</h:a>" << "ab";
        QTest::newRow("loads") << "<h:iframe src='a.html'>a</h:iframe><h:img src='b.png' alt='b'/>"
                               << R"(a[image: b] <span class="muted">(b.png)</span>)";
    }

    void proseKeepsItsStructure() {
        QFETCH(const QString, written);
        QFETCH(const QString, shown);
        const QString page =
            siteOf(Fixture(annotated("<xs:element name='a'>{" + written + "}</xs:element>"))).at("element.a.html");
        QCOMPARE(page.section("<div class=\"prose\">", 1).section("</div>\n", 0, 0), shown);
    }

    void theIndexKeepsWordsApart() {
        const Fixture loaded(annotated("<xs:element name='a'>{one<h:br/>two<h:script>f()</h:script>}</xs:element>"));
        QVERIFY(siteOf(loaded).at("index.html").contains("title=\"one&#10;&#10;two\""));
    }

    void aListThatIsCutSaysSo() {
        QString values;
        for (int i = 0; i < 100; ++i) {
            values += QString("<xs:enumeration value='%1'/>").arg(i);
        }
        const QString schema = "<xs:element name='a' type='t'/><xs:simpleType name='t'><xs:restriction base='xs:int'>" +
                               values + "</xs:restriction></xs:simpleType>";
        const SitePages pages = siteOf(Fixture(schema.toStdString()));
        QVERIFY(pages.at("element.a.html").contains("and 60 more"));
        QVERIFY(pages.at("type.t.html").contains("<code>99</code>"));
    }

    void growsInStepWithTheSchema() {
        for (const bool isChain : {false, true}) {
            QVERIFY(sizeOfDerivedSite(200, isChain) * 10 < sizeOfDerivedSite(100, isChain) * 23);
        }
    }
};

XSD_TEST(SiteTest)
#include "site_test.moc"
