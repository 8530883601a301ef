#include "support/fixture.h"
#include "support/registration.h"

#include <QTest>

using namespace xsd;

namespace {

ValidationResult assess(std::string instance, std::string root = {}) {
    // The result must outlive the fixture, and keep its schema alive by itself.
    const fixture::Fixture schema(R"(<xs:element name="r" type="R"/>
        <xs:complexType name="R"><xs:sequence>
          <xs:element name="v" maxOccurs="2"><xs:simpleType><xs:union memberTypes="xs:int xs:date"/></xs:simpleType>
          </xs:element><xs:any namespace="##other" processContents="skip" minOccurs="0"/></xs:sequence>
          <xs:attribute name="unit" type="xs:token" default="kg"/></xs:complexType>
        <xs:group name="g"><xs:sequence/></xs:group>)");
    return validate(schema.schema(), Source::fromText("a.xml", std::move(instance)), {}, {std::move(root), true});
}

} // namespace

class PsviTest : public QObject {
    Q_OBJECT

private slots:
    void numbersSiblingsOfANameThatAlsoNests() {
        const Psvi psvi = *assess("<r><v>1</v><x xmlns='urn:x'><x><x/></x><x/><x><x/><x/></x></x></r>").psvi;
        QStringList paths;
        for (std::size_t index = 3; index < psvi.size(); ++index) {
            paths.append(QString::fromStdString(psvi.path(index)));
        }
        QCOMPARE(paths.join(' '), "/r/x /r/x/x[1] /r/x/x[1]/x /r/x/x[2] /r/x/x[3] /r/x/x[3]/x[1] /r/x/x[3]/x[2]");
    }

    void describesEachItem() {
        const Psvi psvi = *assess("<r><v> 7 </v><v>soon</v><x xmlns='urn:x'/></r>").psvi;
        QCOMPARE(psvi.size(), 5U);

        const AssessedItem root = psvi.item(0);
        QCOMPARE(root.declaration->local, "r");
        QCOMPARE(root.type->local, "R");
        QCOMPARE(root.validity, Validity::Invalid);
        QCOMPARE(root.validationAttempted, ValidationAttempted::Partial);

        QCOMPARE(psvi.path(1), "/r/@unit");
        QVERIFY(psvi.item(1).defaulted);
        QCOMPARE(psvi.item(1).normalizedValue, "kg");

        const AssessedItem number = psvi.item(2);
        QCOMPARE(psvi.path(2), "/r/v[1]");
        QCOMPARE(number.parent, 0U);
        QCOMPARE(number.type->local, "");
        QCOMPARE(number.type->location.source->path(), "main.xsd");
        QCOMPARE(number.memberType->local, "int");
        QCOMPARE(number.normalizedValue, "7");
        QCOMPARE(number.validity, Validity::Valid);

        QCOMPARE(psvi.item(3).validity, Validity::Invalid);
        QVERIFY(!psvi.item(3).normalizedValue);
        QCOMPARE(psvi.item(4).validity, Validity::NotKnown);
        QCOMPARE(psvi.item(4).validationAttempted, ValidationAttempted::None);
    }

    void startsFromAChosenComponent() {
        QCOMPARE(assess("<other><v>1</v></other>").status, Status::Invalid);
        QCOMPARE(assess("<other><v>1</v></other>", "type:R").status, Status::Valid);
        QCOMPARE(assess("<other><v>1</v></other>", "{}r").status, Status::Invalid);
        QCOMPARE(assess("<other>1</other>", "int").status, Status::Valid);
        QCOMPARE(assess("<r/>", "element:R").status, Status::UnknownComponent);
        QCOMPARE(assess("<r/>", "g").status, Status::UnknownComponent);
    }
};

XSD_TEST(PsviTest)
#include "psvi_test.moc"
