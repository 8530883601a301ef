#include "model/schema.h"
#include "support/fixture.h"
#include "support/registration.h"

#include <QTest>

using fixture::Fixture;
using xsd::Version;

namespace {

std::string chainOf(int length, const std::string& pattern) {
    QString text;
    for (int i = 0; i < length; ++i) {
        text += QString::fromStdString(pattern).arg(i).arg(i + 1);
    }
    return text.toStdString();
}

} // namespace

class ComponentsTest : public QObject {
    Q_OBJECT

private slots:
    void faults_data() {
        QTest::addColumn<QString>("schema");
        QTest::newRow("misspelt type") << "<xs:element name='a' type='«src-resolve: 'xs:string'?|xs:strng»'/>";
        QTest::newRow("forgotten prefix") << "<xs:element name='a' type='«src-resolve: 'xs:string'?|string»'/>";
        QTest::newRow("element for a type")
            << "<xs:element name='b'/><xs:element name='a' type='«src-resolve: belongs to element 'b'|b»'/>";
        QTest::newRow("complex type for an attribute")
            << "<xs:complexType name='T'/><xs:attribute name='a' type='«src-resolve: is a complex type|T»'/>";
        QTest::newRow("one member of a union")
            << "<xs:simpleType name='U'><xs:union memberTypes='xs:int «src-resolve|Gone» xs:date'/></xs:simpleType>";
        QTest::newRow("duplicate") << "<xs:complexType name='T'/><xs:complexType name='«sch-props-correct.2|T»'/>";
        QTest::newRow("circular simple types")
            << "<xs:simpleType name='A'><xs:restriction base='B'/></xs:simpleType>"
               "<xs:simpleType name='B'><xs:list itemType='«st-props-correct.2|A»'/></xs:simpleType>";
        QTest::newRow("circular complex type")
            << "<xs:complexType name='A'><xs:complexContent><xs:extension base='«ct-props-correct.3|A»'/>"
               "</xs:complexContent></xs:complexType>";
        QTest::newRow("circular group")
            << "<xs:group name='g'><xs:choice><xs:group ref='«mg-props-correct.2|g»'/></xs:choice></xs:group>";
        QTest::newRow("circular substitution") << "<xs:element name='a' substitutionGroup='b'/>"
                                                  "<xs:element name='b' substitutionGroup='«e-props-correct.6|a»'/>";
        QTest::newRow("circular attribute groups")
            << "<xs:attributeGroup name='a'><xs:attributeGroup ref='«src-attribute_group.3|b»'/></xs:attributeGroup>"
               "<xs:attributeGroup name='b'><xs:attributeGroup ref='a'/></xs:attributeGroup>";
        QTest::newRow("list of lists")
            << "<xs:simpleType name='L'><xs:list itemType='«cos-st-restricts.2.1|xs:IDREFS»'/></xs:simpleType>";
        QTest::newRow("final simple type")
            << "<xs:simpleType name='A' final='list'><xs:restriction base='xs:int'/></xs:simpleType>"
               "<xs:simpleType name='L'><xs:list itemType='«cos-st-restricts.2.2.1.1|A»'/></xs:simpleType>";
        QTest::newRow("all in a sequence")
            << "<xs:group name='g'><xs:all/></xs:group><xs:complexType name='T'><xs:sequence>"
               "<xs:group ref='«cos-all-limited.1|g»'/></xs:sequence></xs:complexType>";
        QTest::newRow("attribute twice")
            << "<xs:attributeGroup name='g'><xs:attribute name='a'/></xs:attributeGroup><xs:complexType name='T'>"
               "<xs:attribute name='a'/><xs:attributeGroup ref='«ct-props-correct.4|g»'/></xs:complexType>";
        QTest::newRow("simple base of complex content")
            << "<xs:complexType name='T'><xs:complexContent><xs:extension base='«src-ct.1|xs:int»'/>"
               "</xs:complexContent></xs:complexType>";
        QTest::newRow("predicate in a selector")
            << "<xs:element name='a'><xs:key name='k'><xs:selector xpath='b«c-selector-xpath: predicate|[1]»'/>"
               "<xs:field xpath='@n'/></xs:key></xs:element>";
        QTest::newRow("keyref with more fields")
            << "<xs:element name='a'><xs:key name='k'><xs:selector xpath='b'/><xs:field xpath='@n'/></xs:key>"
               "<xs:keyref name='r' refer='«c-props-correct.2|k»'><xs:selector xpath='c'/><xs:field xpath='@n'/>"
               "<xs:field xpath='@m'/></xs:keyref></xs:element>";
    }

    void faults() {
        QFETCH(QString, schema);
        VERIFY_MARKS(Fixture(schema.toStdString(), {.version = Version::Xsd10}).check());
    }

    void oneMissingTypeGivesOneDiagnostic() {
        VERIFY_MARKS(Fixture(R"(
            <xs:complexType name='B'><xs:complexContent><xs:extension base='«src-resolve|Gone»'/></xs:complexContent>
            </xs:complexType>
            <xs:complexType name='R'><xs:complexContent><xs:restriction base='B'>
                <xs:sequence><xs:element name='x'/></xs:sequence><xs:attribute name='y'/>
            </xs:restriction></xs:complexContent></xs:complexType>
            <xs:element name='a' type='R' default='1'/>)")
                         .validate("<a z='1'><anything/></a>"));
    }

    void anElementMayExtendTheTypeThatHoldsIt() {
        VERIFY_MARKS(Fixture(R"(
            <xs:element name='a' type='T'/>
            <xs:complexType name='T'><xs:sequence><xs:element name='b' minOccurs='0'><xs:complexType>
                <xs:complexContent><xs:extension base='T'><xs:attribute name='n'/></xs:extension></xs:complexContent>
            </xs:complexType></xs:element></xs:sequence></xs:complexType>)")
                         .validate("<a><b n='1'><b/></b></a>"));
    }

    void blockedMembersAreNoSubstitutes() {
        const Fixture loaded(R"(
            <xs:element name='head' type='xs:decimal' block='restriction'/>
            <xs:element name='same' substitutionGroup='head'/>
            <xs:element name='narrow' type='xs:int' substitutionGroup='same'/>)");
        VERIFY_MARKS(loaded.check());
        const xsd::model::Schema& schema = loaded.components();
        const auto element = [&](const char* name) { return schema.element(schema.names.find("", name)); };
        QCOMPARE(element("head")->substitutes, std::vector{element("same")});
        QCOMPARE(element("same")->substitutes, std::vector{element("narrow")});
    }

    void circularAttributeGroupsShareTheirAttributesInVersion11() {
        VERIFY_MARKS(Fixture(R"(
            <xs:attributeGroup name='a'><xs:attribute name='x'/><xs:attributeGroup ref='b'/></xs:attributeGroup>
            <xs:attributeGroup name='b'><xs:attribute name='y'/><xs:attributeGroup ref='a'/></xs:attributeGroup>
            <xs:element name='e'><xs:complexType><xs:attributeGroup ref='b'/></xs:complexType></xs:element>)",
                             {.version = Version::Xsd11})
                         .validate("<e x='1' y='2'/>"));
    }

    void longChainsEndAtTheLimit() {
        const std::string forwards = "<xs:simpleType name='T%1'><xs:restriction base='T%2'/></xs:simpleType>";
        const std::string backwards = "<xs:simpleType name='T%2'><xs:restriction base='T%1'/></xs:simpleType>";
        const auto ending = [](int number) {
            return "<xs:simpleType name='T" + std::to_string(number) +
                   "'><xs:restriction base='xs:int'/></xs:simpleType>";
        };
        QCOMPARE(Fixture(chainOf(900, forwards) + ending(900)).schema().status(), xsd::Status::Valid);
        QCOMPARE(Fixture(chainOf(3000, forwards) + ending(3000)).schema().status(), xsd::Status::LimitExceeded);
        QCOMPARE(Fixture(ending(0) + chainOf(3000, backwards)).schema().status(), xsd::Status::LimitExceeded);
    }

    void groupsThatDoubleEndAtTheLimit() {
        const std::string doubling =
            "<xs:group name='g%1'><xs:sequence><xs:group ref='g%2'/><xs:group ref='g%2'/></xs:sequence></xs:group>";
        const Fixture loaded(chainOf(60, doubling) + "<xs:group name='g60'><xs:sequence/></xs:group>");
        QCOMPARE(loaded.schema().status(), xsd::Status::LimitExceeded);
        QCOMPARE(loaded.schema().documents().size(), 1U);
    }
};

XSD_TEST(ComponentsTest)
#include "components_test.moc"
