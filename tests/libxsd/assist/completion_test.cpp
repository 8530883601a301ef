#include "assist/completion.h"
#include "assist/key_links.h"
#include "assist/quick_fixes.h"
#include "caret_fixture.h"
#include "support/registration.h"

#include <xsd/validate.h>

#include <QTest>

#include <random>

using namespace xsd;
using namespace xsd::assist;

namespace {

const Schema& shop() {
    static const fixture::Fixture fixture(inSchema(R"(
      <xs:element name='shop'><xs:complexType><xs:sequence>
        <xs:element name='name' type='xs:string'/>
        <xs:element ref='item' minOccurs='0' maxOccurs='9'/>
        <xs:element name='sale' minOccurs='0'><xs:complexType><xs:attribute name='of' type='xs:int'/></xs:complexType>
        </xs:element></xs:sequence></xs:complexType></xs:element>
      <xs:element name='item' type='Item' abstract='true'/>
      <xs:element name='pen' type='Item' substitutionGroup='item'/>
      <xs:complexType name='Item'><xs:sequence><xs:element name='size' type='Size'/></xs:sequence>
        <xs:attribute name='note'/><xs:attribute name='code' type='xs:int' use='required'/></xs:complexType>
      <xs:complexType name='Boxed'><xs:complexContent><xs:extension base='Item'/></xs:complexContent></xs:complexType>
      <xs:simpleType name='Size'><xs:restriction base='xs:token'>
        <xs:enumeration value='small'/><xs:enumeration value='large'/></xs:restriction></xs:simpleType>)"));
    return fixture.schema();
}

QString labelsAt(const std::string& text, const Schema& schema = shop()) {
    const WithCaret document(text, schema);
    QStringList labels;
    for (const Proposal& proposal : complete(document.subject, document.offset).proposals) {
        labels.append(QString::fromStdString(proposal.label));
    }
    return labels.join(' ');
}

std::string acceptingFirst(const std::string& text, const Schema& schema = shop()) {
    const WithCaret document(text, schema);
    const Completions found = complete(document.subject, document.offset);
    return found.proposals.empty() ? "nothing" : document.after(found.proposals.front().change);
}

std::vector<Change> fixesOfFirst(const DocumentContext& subject, const std::vector<Diagnostic>& diagnostics) {
    return quickFixes(subject, diagnostics.at(0).code, diagnostics.at(0).location.span);
}

/// The title of the first fix of the first fault, and the text after it.
std::string fixing(const std::string& text, const Schema& schema = shop()) {
    const DocumentContext subject{Source::fromText("a.xml", text), schema};
    const std::vector<Change> fixes = fixesOfFirst(subject, validate(schema, subject.source).diagnostics);
    return fixes.empty() ? "nothing" : fixes[0].fix.title.text() + ": " + WithCaret::applied(*subject.source, fixes[0]);
}

std::string fixingSchema(const std::string& text, const fixture::Settings& settings = {}) {
    const fixture::Fixture fixture(text, settings);
    const DocumentContext subject{
        fixture.schema().documents().front(), fixture.schema(), fixture.options(), {}, [](const std::string&) {
            return std::vector<std::string>{"b.xsd"};
        }};
    const std::vector<Change> fixes = fixesOfFirst(subject, fixture.schema().diagnostics());
    return fixes.empty() ? "nothing" : WithCaret::applied(*subject.source, fixes[0]);
}

const std::string xsi = " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

} // namespace

class CompletionTest : public QObject {
    Q_OBJECT

private slots:
    void listsWhatIsValidAtTheCaret() {
        QCOMPARE(labelsAt("<|"), "shop pen");
        QCOMPARE(labelsAt("<shop><|"), "name");
        QCOMPARE(labelsAt("<shop><name/><|</shop>"), "pen sale");
        QCOMPARE(labelsAt("<shop><name/>\n |\n<sale/></shop>"), "pen sale");
        QCOMPARE(labelsAt("<shop>\n <name/>\n <s|\n <sale/></shop>"), "sale");
        QCOMPARE(labelsAt("<shop><name/><sale/><|</shop>"), "");
        QCOMPARE(labelsAt("<shop><name/><!-- <| --></shop>"), "");
        QCOMPARE(labelsAt("<shop><name/><pen |</shop>"), "code note xsi:type");
        QCOMPARE(labelsAt("<shop><name/><pen n| code='1'/></shop>"), "note");
        QCOMPARE(labelsAt("<pen code='1'><size>|</size></pen>"), "small large");
        QCOMPARE(labelsAt("<pen" + xsi + " xsi:type='| code='1'/>"), "Boxed");
        QCOMPARE(labelsAt("<pen><size>small</|"), "size");
    }

    void acceptingWritesWhatIsRequired() {
        COMPARE_TEXT(acceptingFirst("<shop>\n\t<name/>\n\t<p|\n</shop>"),
                     "<shop>\n\t<name/>\n\t<pen code=\"|\">\n\t\t<size></size>\n\t</pen>\n</shop>");
        COMPARE_TEXT(acceptingFirst("<shop><n|m>x</nm></shop>"), "<shop><name|>x</name></shop>");
        COMPARE_TEXT(acceptingFirst("<pen note='' c|"), "<pen note='' code='|'");
        COMPARE_TEXT(acceptingFirst("<pen code='' x|/>"), "<pen" + xsi + " code='' xsi:type='|'/>");
    }

    void declaresTheNamespacesThatItNeeds() {
        const fixture::Fixture fixture(
            inSchema("<xs:element name='a'><xs:complexType><xs:sequence><xs:element name='b'/>"
                     "</xs:sequence></xs:complexType></xs:element>",
                     " targetNamespace='urn:shop'"));
        COMPARE_TEXT(acceptingFirst("<|", fixture.schema()), "<sho:a xmlns:sho=\"urn:shop\">\n  <b>|</b>\n</sho:a>");
        COMPARE_TEXT(acceptingFirst("<a xmlns='urn:shop'><|</a>", fixture.schema()),
                     "<a xmlns='urn:shop'><b xmlns=''>|</b></a>");
        COMPARE_TEXT(fixing("<a xmlns='urn:shop'><b/></a>", fixture.schema()),
                     "Put 'b' in the right namespace: <a xmlns='urn:shop'><b xmlns=''/></a>");
    }

    void knowsKeysAndIds() {
        const fixture::Fixture fixture(R"(<xs:element name='r'><xs:complexType><xs:sequence>
            <xs:element name='a' maxOccurs='9'><xs:complexType><xs:attribute name='n' type='xs:int'/>
              <xs:attribute name='to' type='xs:int'/><xs:attribute name='id' type='xs:ID'/>
              <xs:attribute name='see' type='xs:IDREF'/></xs:complexType></xs:element></xs:sequence></xs:complexType>
            <xs:unique name='k'><xs:selector xpath='a'/><xs:field xpath='@n'/></xs:unique>
            <xs:keyref name='f' refer='k'><xs:selector xpath='.//a'/><xs:field xpath='@to'/></xs:keyref></xs:element>)");
        QCOMPARE(labelsAt("<r><a n='1'/><a to='|'/><a n='2'/></r>", fixture.schema()), "1 2");
        QCOMPARE(labelsAt("<r><a see='|'/><a id='x'/></r>", fixture.schema()), "x");
        const WithCaret link("<r><a n='1'/><a to='0|2'/><a n='2'/></r>", fixture.schema());
        QCOMPARE(link.subject.source->text(targetAt(AssessedDocument(link.subject), link.offset).value()), "2");
    }

    void knowsTheVocabularyOfSchemas() {
        QCOMPARE(labelsAt(inSchema("<xs:complexType name='T'><xs:sequence/><|</xs:complexType>")),
                 "xs:attribute xs:attributeGroup xs:anyAttribute");
        QCOMPARE(labelsAt(inSchema(
                     "<xs:simpleType name='T'><xs:restriction base='xs:boolean'><|</xs:restriction></xs:simpleType>")),
                 "xs:pattern xs:whiteSpace xs:annotation");
        QCOMPARE(labelsAt(inSchema("<xs:element name='e' type='Bo|'/>")).left(5), "Boxed");
        QCOMPARE(labelsAt(inSchema("<xs:attribute name='e' type='Siz|'/>")).left(4), "Size");
        QVERIFY(!labelsAt(inSchema("<xs:attribute name='e' type='|'/>")).contains("Item"));
        QCOMPARE(labelsAt(inSchema("<xs:element name='e' type='Size' default='|'/>")), "small large");
        QCOMPARE(labelsAt(inSchema("<xs:element name='e' substitutionGroup='|'/>")), "item pen shop");
        COMPARE_TEXT(acceptingFirst(inSchema("\n  <xs:gro|\n")),
                     inSchema("\n  <xs:group name='|'>\n    \n  </xs:group>\n"));
        const fixture::Fixture newer("", {Version::Xsd11});
        QVERIFY(
            labelsAt(inSchema("<xs:complexType name='T'><|</xs:complexType>"), newer.schema()).contains("xs:assert"));

        WithCaret include(inSchema("<xs:include schemaLocation='sub/|'/>"), shop(), "/a/main.xsd");
        include.subject.listFolder = [](const std::string& folder) {
            return std::vector<std::string>(folder == "/a/sub/" ? 1 : 0, "b c.xsd");
        };
        QCOMPARE(complete(include.subject, include.offset).proposals.at(0).label, "sub/b%20c.xsd");
    }

    void survivesEveryCutOfADocument() {
        const std::string text =
            "<?xml version='1.0'?><shop><name>a</name><pen code='1' note=\"<\"><size>é</size></pen></shop>";
        std::mt19937 random(6);
        for (int round = 0; round < 600; ++round) {
            const std::size_t cut = random() % text.size();
            const WithCaret document(
                text.substr(0, cut) + '|' + text.substr(std::min(text.size(), cut + random() % 12)), shop());
            for (const Proposal& proposal : complete(document.subject, document.offset).proposals) {
                QVERIFY(document.after(proposal.change).find(proposal.label) != std::string::npos);
            }
        }
    }

    void fixesInstances() {
        COMPARE_TEXT(fixing("<pen code='1'><sise>small</sise></pen>"),
                     "Change to 'size': <pen code='1'><size>small</size></pen>");
        COMPARE_TEXT(fixing("<pen code='1'><size>smal</size></pen>"),
                     "Change to 'small': <pen code='1'><size>small</size></pen>");
        COMPARE_TEXT(fixing("<pen cod='1'><size>small</size></pen>"),
                     "Change to 'code': <pen code='1'><size>small</size></pen>");
        COMPARE_TEXT(fixing("<pen note=''><size>small</size></pen>"),
                     "Add the attribute 'code': <pen note='' code=''><size>small</size></pen>");
        COMPARE_TEXT(fixing("<pen code='1' zzz='2'><size>small</size></pen>"),
                     "Remove the attribute 'zzz': <pen code='1'><size>small</size></pen>");
        COMPARE_TEXT(fixing("<pen code='1'/>"), "Add 'size': <pen code='1'>\n  <size></size>\n</pen>");
        COMPARE_TEXT(fixing("<shop>\n <sale/>\n <name/>\n</shop>").substr(0, 5), "Move ");
        QVERIFY(fixing("<shop>\n <sale/>\n <name/>\n</shop>").ends_with("<shop>\n <name/>\n <sale/>\n</shop>"));
        COMPARE_TEXT(fixing("<shop>\n <name/>\n <zzz/>\n</shop>"), "Remove 'zzz': <shop>\n <name/>\n</shop>");
    }

    void fixesSchemas() {
        COMPARE_TEXT(fixingSchema(inSchema("<xs:element name='a' type='xs:strng'/>")),
                     inSchema("<xs:element name='a' type='xs:string'/>"));
        COMPARE_TEXT(fixingSchema(inSchema("<xs:elment name='a'/>")), inSchema("<xs:element name='a'/>"));
        COMPARE_TEXT(
            fixingSchema(inSchema("<xs:element name='a' type='Address'/>")),
            inSchema(
                "<xs:element name='a' type='Address'/><xs:complexType name='Address'><xs:sequence/></xs:complexType>"));
        const fixture::Settings other{
            .files = {{"b.xsd", inSchema("<xs:complexType name='Address'/>", " targetNamespace='urn:b'")}}};
        COMPARE_TEXT(
            fixingSchema(inSchema("<xs:element name='a' type='b:Address'/>", " xmlns:b='urn:b'"), other),
            inSchema("<xs:import namespace='urn:b' schemaLocation='b.xsd'/><xs:element name='a' type='b:Address'/>",
                     " xmlns:b='urn:b'"));
    }
};

XSD_TEST(CompletionTest)
#include "completion_test.moc"
