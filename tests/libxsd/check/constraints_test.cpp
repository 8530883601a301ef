#include "support/fixture.h"
#include "support/registration.h"

#include <QTest>

using fixture::Fixture;

namespace {

/// A type B, and a type R that restricts it. `name` is the text of R's name.
QString restriction(const QString& base, const QString& derived, const QString& name = "R") {
    return "<xs:complexType name='B'>" + base + "</xs:complexType><xs:complexType name='" + name +
           "'><xs:complexContent><xs:restriction base='B'>" + derived +
           "</xs:restriction></xs:complexContent></xs:complexType>";
}

} // namespace

class ConstraintsTest : public QObject {
    Q_OBJECT

private slots:
    void verdicts_data() {
        QTest::addColumn<QString>("schema");
        QTest::newRow("default of the wrong type")
            << "<xs:element name='a' type='xs:int' default='«e-props-correct.2: not an integer|x»'/>";
        QTest::newRow("default without text")
            << "<xs:element name='a' default='«cos-valid-default.2.1|x»'><xs:complexType/></xs:element>";
        QTest::newRow("member of an unrelated type")
            << "<xs:element name='h' type='xs:int'/>"
               "<xs:element name='«e-props-correct.4: not derived|m»' type='xs:date' substitutionGroup='h'/>";
        QTest::newRow("final head")
            << "<xs:element name='h' type='xs:int' final='#all'/>"
               "<xs:element name='«e-props-correct.4: 'final'|m»' type='xs:byte' substitutionGroup='h'/>";
        QTest::newRow("xmlns") << "<xs:attribute name='«no-xmlns|xmlns»'/>";
        QTest::newRow("bare NOTATION") << "<xs:attribute name='«enumeration-required-notation|a»' type='xs:NOTATION'/>";
        QTest::newRow("fixed values compare as values")
            << "<xs:attribute name='a' type='xs:int' fixed='1'/>"
               "<xs:attributeGroup name='same'><xs:attribute ref='a' fixed='+01'/></xs:attributeGroup>"
               "<xs:attributeGroup name='other'><xs:attribute ref='a' fixed='«au-props-correct.2|2»'/>"
               "</xs:attributeGroup>";
        QTest::newRow("two IDs") << "<xs:complexType name='T'><xs:attribute name='a' type='xs:ID'/>"
                                    "<xs:attribute name='«ct-props-correct.5|b»' type='xs:ID'/></xs:complexType>";
        QTest::newRow("final type")
            << "<xs:complexType name='B' final='extension'/><xs:complexType name='«cos-ct-extends.1.1|E»'>"
               "<xs:complexContent><xs:extension base='B'/></xs:complexContent></xs:complexType>";

        const QString required = "<xs:attribute name='a' type='xs:int' use='required'/>";
        QTest::newRow("narrowed attribute")
            << restriction(required, "<xs:attribute name='a' type='xs:byte' use='required'/>");
        QTest::newRow("attribute made optional")
            << restriction(required, "<xs:attribute name='«derivation-ok-restriction.2.1.1|a»' type='xs:int'/>");
        QTest::newRow("attribute widened") << restriction(
            required, "<xs:attribute name='«derivation-ok-restriction.2.1.2|a»' type='xs:long' use='required'/>");
        QTest::newRow("attribute added") << restriction(required,
                                                        "<xs:attribute name='«derivation-ok-restriction.2.2|b»'/>");
        QTest::newRow("attribute removed")
            << restriction(required, "<xs:attribute name='a' use='prohibited'/>", "«derivation-ok-restriction.3|R»");
        QTest::newRow("attribute from the wildcard") << restriction("<xs:anyAttribute/>", "<xs:attribute name='a'/>");
        QTest::newRow("wildcard widened") << restriction("<xs:anyAttribute namespace='urn:a'/>",
                                                         "<«derivation-ok-restriction.4.2|xs:anyAttribute»/>");
        QTest::newRow("content not repeated") << restriction("<xs:sequence><xs:element name='a'/></xs:sequence>", "",
                                                             "«derivation-ok-restriction.5.3.2: must repeat|R»");
    }

    void verdicts() {
        QFETCH(QString, schema);
        VERIFY_MARKS(Fixture(schema.toStdString()).check());
    }
};

XSD_TEST(ConstraintsTest)
#include "constraints_test.moc"
