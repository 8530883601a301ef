#include "support/files.h"
#include "support/fixture.h"
#include "support/registration.h"
#include "xsd/compare.h"

#include <QTest>

using namespace xsd;
using fixture::Files;
using fixture::Fixture;
using fixture::isValid;
using fixture::textOf;
using Mode = SampleRequest::Mode;

namespace {

QString restricted(const QString& base, const QString& facets) {
    return "<xs:element name='a'><xs:simpleType><xs:restriction base='xs:" + base + "'>" + facets +
           "</xs:restriction></xs:simpleType></xs:element>";
}

QString holding(const QString& content, const QString& constraints = {}) {
    return "<xs:element name='a'><xs:complexType>" + content + "</xs:complexType>" + constraints + "</xs:element>";
}

} // namespace

class GenerateTest : public QObject {
    Q_OBJECT

private slots:
    void samplesAreFound_data() {
        QTest::addColumn<QString>("schema");
        QTest::newRow("pattern and length")
            << restricted("string", "<xs:pattern value='[A-Z]+-\\d+'/><xs:length value='12'/>");
        QTest::newRow("pattern and range") << restricted(
            "int", "<xs:pattern value='\\d*7'/><xs:minExclusive value='100'/><xs:maxInclusive value='900'/>");
        QTest::newRow("narrow range") << restricted("decimal",
                                                    "<xs:minExclusive value='0.1'/><xs:maxExclusive value='0.2'/>");
        QTest::newRow("dates") << restricted(
            "date", "<xs:minExclusive value='1899-12-31'/><xs:maxExclusive value='1902-01-01'/>");
        QTest::newRow("binary") << restricted("base64Binary", "<xs:length value='7'/>");
        QTest::newRow("list") << restricted("NMTOKENS", "<xs:minLength value='3'/>");
        QTest::newRow("QName") << restricted("QName", "<xs:enumeration value='xs:int'/>");
        QTest::newRow("abstract")
            << holding("<xs:sequence><xs:element ref='h'/></xs:sequence>") +
                   "<xs:element name='h' abstract='true'/><xs:element name='m' substitutionGroup='h' type='p'/>"
                   "<xs:complexType name='p' abstract='true'/><xs:complexType "
                   "name='q'><xs:complexContent><xs:extension base='p'/></xs:complexContent></xs:complexType>";
        QTest::newRow("recursion") << holding(
            "<xs:choice><xs:element ref='a' minOccurs='2' maxOccurs='2'/><xs:element name='leaf'/></xs:choice>");
        QTest::newRow("wildcards") << holding("<xs:sequence><xs:any namespace='urn:x'/><xs:any namespace='##other' "
                                              "processContents='lax'/></xs:sequence>");
        QTest::newRow("IDs") << holding("<xs:sequence><xs:element name='to' type='xs:IDREF'/><xs:element name='id' "
                                        "type='xs:ID' minOccurs='0' maxOccurs='5'/></xs:sequence>");
        QTest::newRow("keys") << holding(
            "<xs:sequence><xs:element name='k' minOccurs='0' maxOccurs='9'><xs:complexType><xs:attribute name='n' "
            "type='xs:int'/></xs:complexType></xs:element><xs:element name='r' type='xs:int' minOccurs='3' "
            "maxOccurs='3'/></xs:sequence>",
            "<xs:key name='key'><xs:selector xpath='k'/><xs:field xpath='@n'/></xs:key><xs:keyref name='ref' "
            "refer='key'><xs:selector xpath='r'/><xs:field xpath='.'/></xs:keyref>");
        QTest::newRow("assertion") << holding(
            "<xs:attribute name='x' type='xs:int'/><xs:attribute name='y' type='xs:int'/><xs:assert test='@x lt @y'/>");
        QTest::newRow("assertion with literals") << holding("<xs:attribute name='x' type='xs:int'/><xs:attribute "
                                                            "name='y'/><xs:assert test=\"@x > 300 and @y = 'yes'\"/>");
    }

    void samplesAreFound() {
        QFETCH(const QString, schema);
        const Fixture loaded(schema.toStdString());
        for (const Mode mode : {Mode::Minimal, Mode::Full, Mode::Random}) {
            const Generated made = sample(loaded.schema(), {"a", mode, 7});
            QVERIFY2(made.status == Status::Valid, textOf(made.diagnostics));
            QVERIFY(isValid(loaded.schema(), made.files.front().text));
            QCOMPARE(sample(loaded.schema(), {"a", mode, 7}).files.front().text, made.files.front().text);
        }
    }

    void modesDifferInOptionalContent() {
        const Fixture loaded(
            holding("<xs:sequence><xs:element name='email' type='xs:string' minOccurs='0'/></xs:sequence>")
                .toStdString());
        QVERIFY(sample(loaded.schema(), {"a"}).files.front().text.ends_with("<a/>\n"));
        QVERIFY(sample(loaded.schema(), {"a", Mode::Full})
                    .files.front()
                    .text.ends_with("<email>info@example.com</email>\n</a>\n"));
    }

    void saysWhyThereIsNoSample() {
        const auto failureOf = [](const QString& schema) {
            return textOf(sample(Fixture(schema.toStdString()).schema(), {"a"}).diagnostics);
        };
        QVERIFY(failureOf(holding("<xs:sequence><xs:element ref='a'/></xs:sequence>"))
                    .contains("No document can satisfy element 'a'"));
        QVERIFY(failureOf(holding("<xs:assert test='1 = 2'/>")).contains("1 = 2"));
        QVERIFY(failureOf("<xs:element name='b'/>").contains("unknown-component"));
    }

    void infersASchemaThatAcceptsItsInputs() {
        const Files files;
        const std::vector<std::string> instances{
            "<o xmlns='urn:o' xmlns:p='urn:p' n='1' xml:lang='en'><d>2024-03-01</d><card/><i "
            "p:u='x'>1.5</i><i>2</i><z>007</z></o>",
            "<o xmlns='urn:o' n='2' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'><d "
            "xsi:nil='true'/><cash/><i>3</i><t xsi:type='T'>a<b xmlns=''/>c<z/><b xmlns=''/></t></o>"};
        const Generated made = infer({files.add("1.xml", instances[0]), files.add("2.xml", instances[1])}, "o.xsd");
        const Schema schema = Schema::load({files.add(made)});
        QVERIFY2(schema.status() == Status::Valid, textOf(schema.diagnostics()));
        QVERIFY(made.files.front().text.find("ref=\"p:u\"") != std::string::npos);
        QVERIFY(isValid(schema, instances[0]) && isValid(schema, instances[1]));
        QVERIFY(
            isValid(schema, "<o xmlns='urn:o' n='9'><d>2025-01-01</d><cash/><i>1</i><i>1</i><i>1</i><z>abc</z></o>"));
        for (const char* content : {"<d>soon</d><cash/><i>1</i>", "<d>2025-01-01</d><card/><cash/><i>1</i>",
                                    "<d>2025-01-01</d><cash/>", "<d>2025-01-01</d><cash/><i>x</i>"}) {
            QVERIFY2(!isValid(schema, std::string("<o xmlns='urn:o' n='9'>") + content + "</o>"), content);
        }
        QCOMPARE(infer({files.add("bad.xml", "<a>")}, "o.xsd").status, Status::Invalid);
    }

    void flatteningKeepsTheMeaning_data() {
        QTest::addColumn<QString>("body");
        QTest::newRow("a name in the default namespace")
            << "<xs:notation name='png' public='p'/><xs:simpleType name='n' xmlns='urn:t'><xs:restriction "
               "base='xs:NOTATION'><xs:enumeration value='png'/></xs:restriction></xs:simpleType>";
        QTest::newRow("chameleon") << "<xs:include schemaLocation='part.xsd'/>";
        QTest::newRow("redefine")
            << "<xs:redefine schemaLocation='part.xsd'><xs:complexType name='p'><xs:complexContent><xs:extension "
               "base='t:p'><xs:attribute name='n' use='required'/></xs:extension></xs:complexContent></xs:complexType>"
               "<xs:group name='g'><xs:sequence><xs:group ref='t:g'/><xs:element "
               "name='c'/></xs:sequence></xs:group></xs:redefine>";
        QTest::newRow("override")
            << "<xs:override schemaLocation='part.xsd'><xs:group name='g'><xs:sequence><xs:element "
               "name='c'/></xs:sequence></xs:group></xs:override>";
        QTest::newRow("open content") << "<xs:include schemaLocation='part.xsd'/><xs:defaultOpenContent><xs:any "
                                         "namespace='urn:x' processContents='skip'/></xs:defaultOpenContent>"
                                         "<xs:element name='z'><xs:complexType><xs:sequence><xs:element "
                                         "ref='t:a'/></xs:sequence></xs:complexType></xs:element>";
    }

    void flatteningKeepsTheMeaning() {
        QFETCH(const QString, body);
        const Files files;
        const std::string start = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' ";
        files.add("part.xsd", start +
                                  "elementFormDefault='qualified' blockDefault='#all'><xs:group "
                                  "name='g'><xs:sequence><xs:element name='b' type='xs:int'/></xs:sequence></xs:group>"
                                  "<xs:complexType name='p'><xs:group ref='g'/></xs:complexType><xs:element name='a' "
                                  "type='p'/></xs:schema>");
        const Schema schema = Schema::load({files.add("main.xsd", start + "xmlns:t='urn:t' targetNamespace='urn:t'>" +
                                                                      body.toStdString() + "</xs:schema>")});
        const Generated made = flatten(schema);
        QVERIFY2(made.files.size() == 1, textOf(made.diagnostics));
        const Schema flat = Schema::load({Files().add(made)});
        QVERIFY2(flat.status() == Status::Valid, textOf(flat.diagnostics()));
        QVERIFY(compare(schema, flat).changes.empty());
        // The type that a redefinition builds on has a name now, which xsi:type could use.
        QVERIFY(compare(flat, schema).effect() >= SchemaChange::Effect::BreaksXsiType);
    }

    void documentationKeepsTextAsText() {
        const Fixture loaded(
            "<xs:element name='a' "
            "type='index'><xs:annotation><xs:documentation>&lt;script>x&lt;/script></xs:documentation></"
            "xs:annotation></xs:element><xs:element name='A'/>"
            "<xs:complexType name='index'><xs:sequence><xs:element ref='A'/><xs:element "
            "name='local'><xs:annotation><xs:documentation>Inner</xs:documentation></"
            "xs:annotation><xs:complexType><xs:attribute "
            "name='deep'/></xs:complexType></xs:element></xs:sequence></xs:complexType>");
        std::map<std::string, QString> pages;
        for (const GeneratedFile& file : documentSchema(loaded.schema()).files) {
            pages.emplace(file.name, QString::fromStdString(file.text));
            QVERIFY(file.text.find("<script>x") == std::string::npos);
        }
        QVERIFY(pages.at("element.a.html").contains("&lt;script"));
        QVERIFY(pages.at("element.a.html").contains("<svg"));
        QVERIFY(pages.at("element.A-2.html").contains("href=\"type.index.html\""));
        QVERIFY(pages.at("type.index.html").contains("<td>Inner</td>") &&
                pages.at("type.index.html").contains("<h2>local</h2>"));
        QVERIFY(pages.at("index.html").contains("href=\"element.A-2.html\""));
    }
};

XSD_TEST(GenerateTest)
#include "generate_test.moc"
