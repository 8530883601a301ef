#include "support/fixture.h"
#include "support/registration.h"

#include <QTest>

using fixture::Fixture;

namespace {

const fixture::Settings xsd11{.version = xsd::Version::Xsd11};

std::string withAssertion(const std::string& assertion) {
    return R"(<xs:element name="r"><xs:complexType><xs:sequence>
        <xs:element name="n" type="xs:int" minOccurs="0" maxOccurs="unbounded"/>
        <xs:element name="d" type="xs:date" minOccurs="0"/></xs:sequence>
        <xs:attribute name="min" type="xs:int" default="1"/><xs:attribute name="max" type="xs:int"/>)" +
           assertion + "</xs:complexType></xs:element>";
}

} // namespace

class Xsd11Test : public QObject {
    Q_OBJECT

private slots:
    void anAssertionSeesTypedValuesAndDefaults() {
        const Fixture schema(withAssertion("<xs:assert test='@min le @max'/>"));
        QCOMPARE(schema.schema().version(), xsd::Version::Xsd11);
        VERIFY_MARKS(schema.validate("<r min='9' max='10'/>"));
        VERIFY_MARKS(schema.validate("<«cvc-assertion: @min is 1 and @max is 0|r» max='0'/>"));
    }

    void anAssertionSpeaksInItsAuthorsWords() {
        const Fixture schema(withAssertion("<xs:assert test='n' xmlns:m='urn:m' m:message='Give a number'/>"));
        VERIFY_MARKS(schema.validate("<«cvc-assertion: Give a number (there is no n)|r»/>"));
    }

    void aBadValueHidesOnlyTheAssertionsThatReadIt() {
        const Fixture schema(withAssertion("<xs:assert test='sum(n) = 3'/><xs:assert test='d'/>"));
        VERIFY_MARKS(schema.validate("<«cvc-assertion: there is no d|r»><n>«cvc-datatype-valid.1.2.1|x»</n></r>"));
    }

    void anAssertionSeesOnlyItsOwnElement() {
        const Fixture schema(R"(<xs:element name="e"><xs:complexType>
            <xs:sequence><xs:element ref="e" minOccurs="0"/></xs:sequence>
            <xs:assert test='empty(..) and empty(comment()) and empty(text())'/><xs:assert test="count(descendant::e) lt 2"/>
            </xs:complexType></xs:element>)");
        VERIFY_MARKS(schema.validate("<e> <!-- c --> <e/> </e>"));
        VERIFY_MARKS(schema.validate("<«cvc-assertion: count(descendant::e) is 2|e»><e><e/></e></e>"));
    }

    void aStaticErrorIsMarkedWithinTheTest() {
        VERIFY_MARKS(Fixture(withAssertion("<xs:assert test='«xpath-valid.2: 'count'?|cuont»(n) = 1'/>")).check());
        VERIFY_MARKS(Fixture(withAssertion("<xs:assert test='@min «xpath-valid.2|then» 1'/>")).check());
    }

    void aTestThatRunsAwayExceedsALimit() {
        const Fixture schema(withAssertion("<xs:assert test='every $i in 1 to 100000 satisfies $i'/>"),
                             {.limits = {.xpathSteps = 1000}});
        QCOMPARE(schema.resultOf("<r/>").status, xsd::Status::LimitExceeded);
    }

    void anAssertionFacetAppliesToInstancesAndDefaults() {
        const std::string even = R"(<xs:simpleType name="Even"><xs:restriction base="xs:int">
            <xs:assertion test="$value mod 2 = 0"/></xs:restriction></xs:simpleType>)";
        const Fixture schema(even + "<xs:element name='e' type='Even'/>");
        VERIFY_MARKS(schema.validate("<e>4</e>"));
        VERIFY_MARKS(schema.validate("<e>«cvc-assertions-valid: $value mod 2 is 1|5»</e>"));
        QCOMPARE(Fixture(even + "<xs:element name='e' type='Even' default='3'/>").schema().status(),
                 xsd::Status::SchemaError);
    }

    void alternativesSeeInheritedAttributes() {
        const Fixture schema(R"(<xs:complexType name="Text"><xs:simpleContent><xs:extension base="xs:string">
              <xs:attribute name="kind"/></xs:extension></xs:simpleContent></xs:complexType>
            <xs:element name="list"><xs:complexType><xs:choice maxOccurs="unbounded"><xs:element ref="list"/>
              <xs:element name="v"><xs:alternative test="@kind = 'number'" type="xs:int"/>
                <xs:alternative test="@kind = 'text'" type="Text"/><xs:alternative type="xs:error"/></xs:element>
            </xs:choice><xs:attribute name="kind" inheritable="true" default="number"/></xs:complexType></xs:element>)");
        VERIFY_MARKS(schema.validate("<list><list kind='text'><v>x</v></list><v>«cvc-datatype-valid.1.2.1|x»</v>"
                                     "<v kind='text'>x</v><«cvc-type.3.1.3: not allowed unless|v» kind='?'/></list>"));
    }

    void anAllGroupTakesInTheMembersOfAnother() {
        const Fixture schema(R"(<xs:group name="g"><xs:all><xs:element name="b"/><xs:element name="c"/></xs:all>
            </xs:group><xs:element name="r"><xs:complexType><xs:all><xs:element name="a"/><xs:group ref="g"/></xs:all>
            </xs:complexType></xs:element>)",
                             xsd11);
        VERIFY_MARKS(schema.validate("<r><c/><a/><b/></r>"));
        QCOMPARE(schema.resultOf("<r><c/><a/></r>").status, xsd::Status::Invalid);
    }

    void theXmlAttributesDoNotCountAsDefined() {
        VERIFY_MARKS(Fixture("<xs:element name='r'><xs:complexType><xs:anyAttribute notQName='##defined' "
                             "processContents='skip'/></xs:complexType></xs:element>")
                         .validate("<r xml:lang='en'/>"));
    }

    void refusesFaultySchemas_data() {
        QTest::addColumn<QString>("body");
        QTest::newRow("misspelt keyword") << "<xs:anyAttribute namespace='«s4s-att-invalid-value|##target»'/>";
        QTest::newRow("open content alone")
            << "<xs:complexContent><xs:restriction base='xs:anyType'><«s4s-elt-must-match|xs:openContent»><xs:any/>"
               "</xs:openContent></xs:restriction></xs:complexContent>";
        QTest::newRow("restricted anySimpleType")
            << "<xs:simpleContent><xs:restriction base='«cos-st-restricts.1.1|Any»'/></xs:simpleContent>";
    }

    void refusesFaultySchemas() {
        QFETCH(QString, body);
        VERIFY_MARKS(Fixture("<xs:complexType name='Any'><xs:simpleContent><xs:extension base='xs:anySimpleType'/>"
                             "</xs:simpleContent></xs:complexType><xs:complexType name='T'>" +
                                 body.toStdString() + "</xs:complexType>",
                             xsd11)
                         .check());
    }

    void documentsCannotRedefineEachOther() {
        const auto redefining = [](const std::string& location) {
            return "<xs:redefine schemaLocation='" + location + "'><xs:group name='g'><xs:sequence/></xs:group>" +
                   "</xs:redefine>";
        };
        const std::string other =
            redefining("«src-redefine|main.xsd»") + "<xs:group name='g'><xs:sequence/></xs:group>";
        VERIFY_MARKS(Fixture(redefining("other.xsd"), {.files = {{"other.xsd", other}}}).check());
    }
};

XSD_TEST(Xsd11Test)
#include "xsd11_test.moc"
