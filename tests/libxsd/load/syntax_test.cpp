#include "support/fixture.h"
#include "support/registration.h"

#include <QTest>

using fixture::Fixture;
using xsd::Version;

class SyntaxTest : public QObject {
    Q_OBJECT

private slots:
    void anErrorMentionsVersion11Once_data() {
        QTest::addColumn<QString>("schema");
        const QString all = "<xs:all><xs:element name='%1'/></xs:all>";
        const QString derived = "<xs:complexType name='B'>%1</xs:complexType><xs:complexType name='D'>"
                                "<xs:complexContent><xs:%2 base='B'>%3</xs:%2></xs:complexContent></xs:complexType>";
        const QString complexType = "<xs:complexType name='T'>%1</xs:complexType>";
        QTest::newRow("attribute") << "<xs:attribute name='a' inheritable='true'/>";
        QTest::newRow("child") << complexType.arg("<xs:assert test='1'/>");
        QTest::newRow("built-in type") << "<xs:element name='a' type='xs:dateTimeStamp'/>";
        QTest::newRow("several heads")
            << "<xs:element name='a'/><xs:element name='b'/><xs:element name='c' substitutionGroup='a b'/>";
        QTest::newRow("repeat in all") << complexType.arg("<xs:all><xs:element name='a' maxOccurs='2'/></xs:all>");
        QTest::newRow("extending all") << derived.arg(all.arg("a"), "extension", all.arg("b"));
        QTest::newRow("element or wildcard")
            << complexType.arg("<xs:choice><xs:element name='a'/><xs:any/></xs:choice>");
        QTest::newRow("restriction") << derived.arg(
            "<xs:choice><xs:element name='a'/><xs:element name='b'/></xs:choice>", "restriction",
            "<xs:choice><xs:element name='b'/><xs:element name='a'/></xs:choice>");
        QTest::newRow("+INF") << "<xs:element name='a' type='xs:double' default='+INF'/>";
        QTest::newRow("year zero") << "<xs:element name='a' type='xs:gYear' default='0000'/>";
        QTest::newRow("no note of its own") << "<xs:attribute name='a' type='xs:ID' default='x'/>";
    }

    void anErrorMentionsVersion11Once() {
        QFETCH(QString, schema);
        const Fixture loaded(schema.toStdString(), {.version = Version::Xsd10});
        QCOMPARE(loaded.schema().diagnostics().size(), 1U);
        const QString text = QString::fromStdString(loaded.schema().diagnostics().front().message.text());
        QVERIFY2(text.count("XSD 1.1") == 1, qUtf8Printable(text));
    }

    void theSchemasOwnTextIsNotTakenForANote() {
        const Fixture loaded("<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns='XSD 1.1' "
                             "targetNamespace='XSD 1.1'><xs:complexType name='B'>"
                             "<xs:anyAttribute namespace='##other'/></xs:complexType><xs:complexType name='D'>"
                             "<xs:complexContent><xs:extension base='B'><xs:anyAttribute namespace='##local'/>"
                             "</xs:extension></xs:complexContent></xs:complexType></xs:schema>",
                             {.version = Version::Xsd10});
        QCOMPARE(loaded.schema().diagnostics().size(), 1U);
        const QString text = QString::fromStdString(loaded.schema().diagnostics().front().message.text());
        QVERIFY2(text.contains("'XSD 1.1'") && text.endsWith("(XSD 1.1 allows this)"), qUtf8Printable(text));
    }
    void faults_data() {
        QTest::addColumn<QString>("schema");
        QTest::newRow("misspelt attribute")
            << "<xs:element name='a' «s4s-att-not-allowed: Did you mean 'type'?|typ»='xs:int'/>";
        QTest::newRow("misspelt element") << "<«s4s-elt-must-match: Did you mean 'element'?|xs:elemnt» name='a'/>";
        QTest::newRow("bounds on a global")
            << "<xs:element name='a' «s4s-att-not-allowed: belongs where it is used|minOccurs»='0'/>";
        QTest::newRow("name on a local type")
            << "<xs:element name='a'><xs:complexType «s4s-att-not-allowed: Only a top-level|name»='T'/></xs:element>";
        QTest::newRow("forgotten complexType")
            << "<xs:element name='a'><«s4s-elt-must-match: inside 'complexType'|xs:sequence»/></xs:element>";
        QTest::newRow("forgotten sequence")
            << "<xs:complexType name='T'><«s4s-elt-must-match: inside 'sequence'|xs:element» name='a'/>"
               "</xs:complexType>";
        QTest::newRow("attribute before sequence")
            << "<xs:complexType name='T'><xs:attribute name='a'/>"
               "<«s4s-elt-must-match: must come before <xs:attribute>|xs:sequence»/></xs:complexType>";
        QTest::newRow("attribute beside complexContent")
            << "<xs:complexType name='T'><xs:complexContent><xs:extension base='xs:anyType'/></xs:complexContent>"
               "<«s4s-elt-must-match: belongs in its extension|xs:attribute» name='a'/></xs:complexType>";
        QTest::newRow("late annotation") << "<xs:complexType name='T'><xs:sequence/>"
                                            "<«s4s-elt-must-match: first child|xs:annotation»/></xs:complexType>";
        QTest::newRow("stray text") << "<xs:element name='a'> «s4s-elt-character|oops» </xs:element>";
        QTest::newRow("no name") << "<«s4s-att-must-appear: 'name'|xs:element»/>";
        QTest::newRow("empty simple type") << "<«s4s-elt-must-match: needs a child|xs:simpleType» name='T'/>";
        QTest::newRow("prefixed name") << "<xs:element name='«s4s-att-invalid-value: without a prefix|p:a»'/>";
        QTest::newRow("undeclared prefix") << "<xs:element name='a' type=' «src-qname|xsd»:int '/>";
        QTest::newRow("one keyword of several") << "<xs:element name='a' block='extension «s4s-att-invalid-value: "
                                                   "Expected 'extension', 'restriction'|restrict»'/>";
        QTest::newRow("duplicate id") << "<xs:element id='x' name='a'/><xs:element id='«cvc-id.2|x»' name='b'/>";
        QTest::newRow("default and fixed") << "<xs:element name='a' default='1' «src-element.1|fixed»='1'/>";
        QTest::newRow("type twice")
            << "<xs:element name='a' «src-element.3|type»='xs:int'><xs:complexType/></xs:element>";
        QTest::newRow("minimum without maximum")
            << "<xs:group name='g'><xs:sequence><xs:any minOccurs='«p-props-correct.2.1: add maxOccurs|2»'/>"
               "</xs:sequence></xs:group>";
        QTest::newRow("bounds beyond 64 bits")
            << "<xs:group name='g'><xs:sequence><xs:any minOccurs='«p-props-correct.2.1|99999999999999999999999»' "
               "maxOccurs='99999999999999999999998'/></xs:sequence></xs:group>";
        QTest::newRow("wrong namespace") << "<?xml version='1.0'?><«s4s-elt-schema-ns: no namespace|schema»/>";
        QTest::newRow("wrong root") << "<?xml version='1.0'?><«s4s-elt-schema-ns: not a schema|order»/>";
    }

    void faults() {
        QFETCH(QString, schema);
        const Fixture loaded(schema.toStdString());
        VERIFY_MARKS(loaded.check());
        QCOMPARE(loaded.schema().status(), xsd::Status::SchemaError);
    }

    void acceptsForeignAttributesAndFreeDocumentation() {
        VERIFY_MARKS(Fixture("<xs:element name='a' xmlns:p='urn:p' p:note='x'><xs:annotation>"
                             "<xs:documentation xml:lang='en'>Any <b>text</b></xs:documentation>"
                             "</xs:annotation></xs:element>")
                         .check());
    }

    void choosesTheVersionBySyntax_data() {
        QTest::addColumn<QString>("schema");
        QTest::addColumn<bool>("needs11");
        QTest::newRow("plain") << "<xs:element name='a'/>" << false;
        QTest::newRow("element") << "<xs:complexType name='T'><xs:assert test='true()'/></xs:complexType>" << true;
        QTest::newRow("attribute") << "<xs:attribute name='a' inheritable='true'/>" << true;
        QTest::newRow("type") << "<xs:element name='a' type='xs:dateTimeStamp'/>" << true;
        QTest::newRow("repeat in all")
            << "<xs:group name='g'><xs:all><xs:element name='a' maxOccurs='2'/></xs:all></xs:group>" << true;
        QTest::newRow("minVersion")
            << "<xs:element name='a' xmlns:vc='http://www.w3.org/2007/XMLSchema-versioning' vc:minVersion='1.1'/>"
            << true;
    }

    void choosesTheVersionBySyntax() {
        QFETCH(QString, schema);
        QFETCH(bool, needs11);
        const Fixture loaded(schema.toStdString());
        VERIFY_MARKS(loaded.check());
        QCOMPARE(loaded.schema().version(), needs11 ? Version::Xsd11 : Version::Xsd10);
    }

    void saysWhatVersion11WouldAllow() {
        VERIFY_MARKS(Fixture("<xs:attribute name='a' «s4s-att-not-allowed: needs XSD 1.1|inheritable»='true'/>",
                             {.version = Version::Xsd10})
                         .check());
        VERIFY_MARKS(
            Fixture("<xs:attribute name='a' type='xs:ID' default='«a-props-correct.3: XSD 1.1 allows this|x»'/>")
                .check());
    }

    void includesConditionally() {
        const char* schema = R"(<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'
                                           xmlns:vc='http://www.w3.org/2007/XMLSchema-versioning'>
            <xs:element name='a' type='xs:int' vc:maxVersion='1.1'/>
            <xs:element name='a' type='xs:dayTimeDuration' vc:typeAvailable='xs:dayTimeDuration'/>
        </xs:schema>)";
        VERIFY_MARKS(Fixture(schema, {.version = Version::Xsd10}).validate("<a>1</a>"));
        VERIFY_MARKS(Fixture(schema, {.version = Version::Xsd11}).validate("<a>P1D</a>"));
    }

    void survivesEveryPrefixOfASchema() {
        const std::string text = R"(<?xml version='1.0'?><xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>
            <xs:element name='a' type='T'><xs:key name='k'><xs:selector xpath='b'/><xs:field xpath='.'/></xs:key>
            </xs:element><xs:complexType name='T'><xs:complexContent><xs:extension base='B'><xs:group ref='g'/>
            <xs:attributeGroup ref='ag'/></xs:extension></xs:complexContent></xs:complexType><xs:complexType name='B'/>
            <xs:group name='g'><xs:choice><xs:element name='b' type='S' maxOccurs='3'/></xs:choice></xs:group>
            <xs:attributeGroup name='ag'><xs:attribute name='n' type='S'/></xs:attributeGroup>
            <xs:simpleType name='S'><xs:restriction base='xs:int'><xs:minInclusive value='1'/></xs:restriction>
            </xs:simpleType></xs:schema>)";
        for (std::size_t length = 6; length < text.size(); ++length) {
            const Fixture cut(text.substr(0, length));
            QCOMPARE(cut.resultOf("<a n='1'><b>2</b></a>").status, xsd::Status::SchemaError);
        }
        VERIFY_MARKS(Fixture(text).validate("<a n='1'><b>2</b></a>"));
    }
};

XSD_TEST(SyntaxTest)
#include "syntax_test.moc"
