#include "generate/result_check.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/registration.h"
#include "xsd/compare.h"

#include <QTest>

#include <string>
#include <vector>

using namespace xsd;
using fixture::Files;
using fixture::Fixture;
using fixture::isValid;
using fixture::textOf;

namespace {

std::string rootWith(const std::string& content) {
    return "<xs:element name='r'><xs:complexType>" + content + "</xs:complexType></xs:element>";
}

void addConversionColumns() {
    QTest::addColumn<QString>("text");
    QTest::addColumn<QString>("instance");
    QTest::addColumn<QString>("warning");
}

} // namespace

class ConversionTest : public QObject {
    Q_OBJECT

private slots:
    void olderLanguagesBecomeXsd_data() {
        addConversionColumns();
        QTest::newRow("an ambiguity that can be rewritten")
            << "<!ELEMENT r (a?, b?, a?)><!ELEMENT a EMPTY><!ELEMENT b EMPTY>" << "<r><b/><a/></r>" << "";
        QTest::newRow("an ambiguity that cannot")
            << "<!ELEMENT r ((a | b)*, a, (a | b))><!ELEMENT a EMPTY><!ELEMENT b EMPTY>" << "<r><a/><b/></r>"
            << "The content model of 'r' would be ambiguous";
        QTest::newRow("a child in two namespaces")
            << "<!ELEMENT v EMPTY><!ELEMENT s (v)><!ATTLIST s xmlns CDATA #FIXED 'urn:s'><!ELEMENT r (v, s)>"
            << "<r><v/><s xmlns='urn:s'><v/></s></r>" << "Only a DTD can supply 'xmlns'";
        QTest::newRow("a prefix with two meanings")
            << "<!ELEMENT r (p:a, p:b)><!ELEMENT p:a EMPTY><!ATTLIST p:a xmlns:p CDATA #FIXED 'urn:a'>"
               "<!ELEMENT p:b EMPTY><!ATTLIST p:b xmlns:p CDATA #FIXED 'urn:b' p:n CDATA #IMPLIED>"
            << "<r><p:a xmlns:p='urn:a'/><p:b xmlns:p='urn:b' p:n='1'/></r>" << "Only a DTD can supply 'xmlns:p'";
        QTest::newRow("two spellings of one name")
            << "<!ELEMENT r (p:r?)><!ATTLIST r xmlns CDATA #FIXED 'urn:r' xmlns:p CDATA #FIXED 'urn:r'>"
               "<!ELEMENT p:r EMPTY>"
            << "<r xmlns='urn:r' xmlns:p='urn:r'><p:r/></r>" << "'p:r' differs from another element only in its prefix";
        QTest::newRow("an open namespace") << "<!ELEMENT r EMPTY><!ATTLIST r xmlns CDATA #IMPLIED>" << "<r/>"
                                           << "can no longer choose the namespace";
        QTest::newRow("xsi under another prefix")
            << "<!ELEMENT r EMPTY><!ATTLIST r xmlns:i CDATA #FIXED 'http://www.w3.org/2001/XMLSchema-instance' "
               "i:nil CDATA #IMPLIED>"
            << "<r xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:nil='true'/>" << "XSD cannot declare 'i:nil'";
        QTest::newRow("May 1999") << "<schema name='urn:m'><elementType name='r'><empty/></elementType></schema>"
                                  << "<r xmlns='urn:m'/>" << "must now be put in the namespace 'urn:m'";
        QTest::newRow("April 2000")
            << "<schema xmlns='http://www.w3.org/1999/XMLSchema'><element name='r' type='string'/></schema>" << "<r/>"
            << "must now bind 'xsi'";
    }

    void olderLanguagesBecomeXsd() {
        QFETCH(const QString, text);
        QFETCH(const QString, instance);
        QFETCH(const QString, warning);
        const Files files;
        const Schema schema = Schema::load({files.add("in", text.toStdString())});
        const Generated made = convert(schema, Language::Xsd, files.path("out.xsd"));
        const QString said = textOf(made.diagnostics);
        QVERIFY2(warning.isEmpty() ? said.isEmpty() : said.contains(warning), qPrintable(said));
        QVERIFY(isValid(schema, instance.toStdString()));
        QVERIFY(isValid(Schema::load({files.add(made)}), instance.toStdString()));
    }

    void xsdBecomesADtd_data() {
        addConversionColumns();
        const auto row = [](const char* name, const std::string& text) -> QTestData& {
            return QTest::newRow(name) << QString::fromStdString(text);
        };
        row("copies in a repeated choice",
            rootWith("<xs:choice maxOccurs='unbounded'><xs:element name='a' type='xs:string' maxOccurs='2'/>"
                     "<xs:element name='b' type='xs:string'/></xs:choice>"))
            << "<r><a/><a/><a/><b/></r>" << "";
        row("no type", "<xs:element name='r'/>") << "<r/>" << "any declared elements";
        row("nil", "<xs:element name='r' nillable='true'><xs:complexType><xs:sequence><xs:element ref='r'/>"
                   "</xs:sequence></xs:complexType></xs:element>")
            << "<r xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:nil='true'/>" << "is nillable";
        row("a type that only xsi:type can choose",
            "<xs:element name='r' type='t'/><xs:complexType name='t'/><xs:complexType name='u'><xs:complexContent>"
            "<xs:extension base='t'/></xs:complexContent></xs:complexType>")
            << "<r/>" << "cannot choose type 'u'";
        row("an ID in text", rootWith("<xs:sequence><xs:element name='id' type='xs:ID'/></xs:sequence>"
                                      "<xs:attribute name='to' type='xs:IDREF'/>"))
            << "<r to='x'><id>x</id></r>" << "'to' need no longer refer to an ID";
        row("numbers as a list of words",
            rootWith("<xs:attribute name='n' default='01'><xs:simpleType><xs:restriction base='xs:int'>"
                     "<xs:enumeration value='1'/></xs:restriction></xs:simpleType></xs:attribute>"))
            << "<r n='1'/>" << "must now be spelt";
        row("an abstract element alone",
            "<xs:element name='h' abstract='true'/>" +
                rootWith("<xs:sequence minOccurs='0'><xs:element ref='h'/><xs:element ref='r'/></xs:sequence>"))
            << "<r/>" << "No element can stand here";
    }

    void xsdBecomesADtd() {
        QFETCH(const QString, text);
        QFETCH(const QString, instance);
        QFETCH(const QString, warning);
        const Fixture loaded(text.toStdString());
        const Generated made = convert(loaded.schema(), Language::Dtd, "out.dtd");
        const QString said = textOf(made.diagnostics);
        QVERIFY2(warning.isEmpty() ? said.isEmpty() : said.contains(warning), qPrintable(said));
        const Schema result = Schema::load({Files().add(made)});
        QCOMPARE(textOf(result.diagnostics()), "");
        QVERIFY(isValid(loaded.schema(), instance.toStdString()));
        QVERIFY(isValid(result, instance.toStdString()));
    }

    void anInnerNamespaceHoldsOnlyWithin() {
        const Files files;
        const Schema dtd = Schema::load({files.add(
            "in.dtd", "<!ELEMENT r (s)><!ELEMENT s (v)><!ATTLIST s xmlns CDATA #FIXED 'urn:s'><!ELEMENT v EMPTY>")});
        const Schema result = Schema::load({files.add(convert(dtd, Language::Xsd, files.path("out.xsd")))});
        QVERIFY(isValid(result, "<r><s xmlns='urn:s'><v/></s></r>"));
        QVERIFY(!isValid(result, "<r xmlns='urn:s'><s><v/></s></r>"));
        QVERIFY(compare(dtd, result).changes.empty());
    }

    void aDtdWantsItsOwnPrefixes() {
        const Schema dtd =
            Schema::load({Files().add("in.dtd", "<!ELEMENT t:r EMPTY><!ATTLIST t:r xmlns:t CDATA #FIXED 'urn:t' "
                                                "xmlns:u CDATA #FIXED 'urn:t' t:n CDATA #IMPLIED>")});
        const auto faultsOf = [&](const char* text) {
            return textOf(validate(dtd, Source::fromText("i.xml", text)).diagnostics);
        };
        QCOMPARE(faultsOf("<t:r t:n='1'/>"), "");
        QVERIFY(faultsOf("<r xmlns='urn:t'/>").contains("the DTD wants it written 't:r'"));
        QVERIFY(faultsOf("<u:r/>").contains("The DTD wants 'u:r' written 't:r'"));
        QVERIFY(faultsOf("<t:r u:n='1'/>").contains("The DTD wants 'u:n' written 't:n'"));
    }

    void nestedBoundsAreNotMultipliedOut() {
        std::string model = "<xs:element name='a' type='xs:string'/>";
        for (int level = 0; level < 12; ++level) {
            model.insert(0, "<xs:sequence maxOccurs='8'><xs:element type='xs:string' name='b" + std::to_string(level) +
                                "'/>");
            model += "</xs:sequence>";
        }
        const Fixture loaded(rootWith(model));
        const Generated made = convert(loaded.schema(), Language::Dtd, "out.dtd");
        QVERIFY(textOf(made.diagnostics).contains("The bounds become"));
        QVERIFY(made.files.at(0).text.size() < 10'000);

        const Generated cut = convert(loaded.schema(), Language::Dtd, "out.dtd", {.limits = {.automatonSize = 50}});
        QCOMPARE(cut.status, Status::LimitExceeded);
        QVERIFY(cut.files.empty());
    }

    void aResultWithErrorsIsNotHandedOver() {
        const std::vector<GeneratedFile> files{
            {"a.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema'><include schemaLocation='b.xsd'/></schema>"},
            {"b.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='a' type='nt'/></schema>"}};
        Reporter reporter;
        QVERIFY(!generate::checkResult(generate::loadResult(files, "new/a.xsd", {}), reporter));
        const Generated made = generate::outcomeOf(reporter, files);
        QCOMPARE(made.status, Status::SchemaError);
        QVERIFY(made.files.empty());
        QCOMPARE(made.diagnostics.at(0).code, "faulty-result");
        QCOMPARE(made.diagnostics.at(0).location.source->path(), "new/b.xsd");
    }

    void aChangedDefinitionIsNoticed() {
        const Fixture original("<xs:element name='same'/>" + rootWith("<xs:attribute name='n' type='xs:int'/>"));
        const Fixture changed("<xs:element name='same'/>" + rootWith("<xs:attribute name='n' type='xs:byte'/>"));
        const auto differing = generate::differingComponents(original.components(), {}, changed.components());
        QCOMPARE(differing.size(), 1U);
        QVERIFY(differing.front()->name->local == "r");
    }

    void inferenceCopesWithReservedNamespaces() {
        const Files files;
        const std::string instance =
            "<a xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' "
            "xmlns:p='urn:p' p:n='1' xsi:note='x'><xs:element/><b xsi:type='xs:anyType' p:n='word'/></a>";
        const Generated made = infer({files.add("i.xml", instance)}, files.path("o.xsd"));
        QCOMPARE(textOf(made.diagnostics), "");
        QVERIFY(isValid(Schema::load({files.add(made)}), instance));
    }
};

XSD_TEST(ConversionTest)
#include "conversion_test.moc"
