#include "assist/fields.h"
#include "assist/formatting.h"
#include "assist/query.h"
#include "assist/structure.h"
#include "caret_fixture.h"
#include "model/navigation.h"
#include "support/registration.h"

#include <QTest>

using namespace xsd;
using namespace xsd::assist;
using model::Component;

namespace {

/// The content of a schema after an operation on the component at the '|'.
template <class Operation>
std::string edited(std::string content, Operation operation) {
    std::string text = inSchema(content);
    const std::size_t offset = text.find('|');
    const fixture::Fixture fixture(text.erase(offset, 1));
    const Source& source = *fixture.schema().documents().front();
    const Change change = operation(fixture.components(), *model::componentAt(fixture.components(), source, offset));
    content = WithCaret::applied(source, change);
    return change ? content.substr(content.find('>') + 1, content.size() - inSchema("").size()) : content;
}

std::string adding(const std::string& content, Part part, const char* name, Where where = Where::Inside) {
    return edited(content,
                  [&](const auto& schema, const Component& at) { return addPart(schema, at, where, part, name); });
}

std::string setting(const std::string& content, const char* key, const char* value) {
    return edited(content, [&](const auto& schema, const Component& at) { return setField(schema, at, key, value); });
}

std::string formatted(const std::string& text, std::optional<Schema> schema = {}) {
    const DocumentContext subject{Source::fromText("a.xml", text), std::move(schema)};
    return WithCaret::applied(*subject.source, format(subject, {0, text.size()}));
}

std::string inSequence(const std::string& particles) {
    return "<xs:group name='g'><xs:sequence>" + particles + "</xs:sequence></xs:group>";
}

} // namespace

class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void addsInTheMannerOfTheFile() {
        COMPARE_TEXT(adding("\r\n\t<xs:element name='|a'/> <!-- kept -->\r\n", Part::Element, "b"),
                     "\r\n\t<xs:element name='a'>\r\n\t\t<xs:complexType>\r\n\t\t\t<xs:sequence>\r\n"
                     "\t\t\t\t<xs:element name='b' type='xs:string'/>\r\n"
                     "\t\t\t</xs:sequence>\r\n\t\t</xs:complexType>\r\n\t</xs:element> <!-- kept -->\r\n");
        COMPARE_TEXT(adding("<xs:element name='|a' type='xs:int'/>", Part::Attribute, "b"),
                     "<xs:element name='a'><xs:complexType><xs:simpleContent><xs:extension base='xs:int'>"
                     "<xs:attribute name='b' "
                     "type='xs:string'/></xs:extension></xs:simpleContent></xs:complexType></xs:element>");
        COMPARE_TEXT(adding("<xs:complexType name='|T'><xs:anyAttribute/></xs:complexType>", Part::Choice, ""),
                     "<xs:complexType name='T'><xs:choice/><xs:anyAttribute/></xs:complexType>");
        COMPARE_TEXT(adding(inSequence("<xs:element name='|a'/>"), Part::Choice, "", Where::Before),
                     inSequence("<xs:choice/><xs:element name='a'/>"));
    }

    void refusesWhatCannotBeDone() {
        QVERIFY(adding("<xs:element name='|a' type='xs:int'/>", Part::Element, "b")
                    .starts_with("refused: 'a' has a simple type"));
        QVERIFY(adding("<xs:element name='|a'/>", Part::Element, "1 b").starts_with("refused: '1 b' cannot be a name"));
        QVERIFY(adding("<xs:element name='|a'/><xs:oops>", Part::Element, "b")
                    .starts_with("refused: 'main.xsd' is not well-formed"));
        QVERIFY(edited("<xs:element name='a' type='T'/><xs:complexType name='|T'/>", removePart)
                    .starts_with("refused: It cannot be deleted while element 'a'"));
        QVERIFY(setting(inSequence("<xs:element name='|a'/><xs:element name='b'/>"), "maxOccurs", "lots")
                    .starts_with("refused"));
    }

    void movesCopiesAndDeletes() {
        const auto down = [](const auto& schema, const Component& at) { return shiftPart(schema, at, true); };
        COMPARE_TEXT(edited(inSequence("\n <xs:element name='|a'/>\n <xs:any/>\n"), down),
                     inSequence("\n <xs:any/>\n <xs:element name='a'/>\n"));
        COMPARE_TEXT(edited(inSequence("\n <xs:element name='|a'/>\n <xs:any/>\n"), removePart),
                     inSequence("\n <xs:any/>\n"));
        const auto twice = [](const auto& schema, const Component& at) {
            return pastePart(schema, at, Where::After, copyPart(at));
        };
        COMPARE_TEXT(edited(inSequence("<xs:element name='|a'/>"), twice),
                     inSequence("<xs:element name='a'/><xs:element name='a'/>"));
        COMPARE_TEXT(edited("<xs:complexType name='|T'/>", twice),
                     "<xs:complexType name='T'/><xs:complexType name='TCopy'/>");
    }

    void setsProperties() {
        COMPARE_TEXT(setting("<xs:element name='|a'><xs:complexType/></xs:element>", "type", "date"),
                     "<xs:element name='a' type='xs:date'/>");
        COMPARE_TEXT(setting("<xs:element name='|a' fixed='1'/>", "default", "<'"),
                     "<xs:element name='a' default='&lt;&apos;'/>");
        COMPARE_TEXT(setting("<xs:element name='|a' type='xs:int'/>", "enumeration", "1\n2"),
                     "<xs:element name='a'><xs:simpleType><xs:restriction base='xs:int'><xs:enumeration value='1'/>"
                     "<xs:enumeration value='2'/></xs:restriction></xs:simpleType></xs:element>");
        COMPARE_TEXT(setting("<xs:complexType name='|T'><xs:attribute name='a'/></xs:complexType>", "base", "int"),
                     "<xs:complexType name='T'><xs:simpleContent><xs:extension base='xs:int'><xs:attribute name='a'/>"
                     "</xs:extension></xs:simpleContent></xs:complexType>");
        COMPARE_TEXT(setting("<xs:element name='|a'/>", "documentation", "x & y"),
                     "<xs:element name='a'><xs:annotation><xs:documentation>x &amp; "
                     "y</xs:documentation></xs:annotation></xs:element>");
    }

    void formatsOnlyWhereWhiteSpaceDoesNotCount() {
        COMPARE_TEXT(formatted("<a><b> </b><!--c--><d><e/></d></a>"),
                     "<a>\n  <b> </b>\n  <!--c-->\n  <d>\n    <e/>\n  </d>\n</a>");
        for (const char* prose : {"<p>x<b><i/></b></p>", "<p><b/> <i/></p>", "<p xml:space='preserve'><b><i/></b></p>",
                                  "<p><![CDATA[ ]]><b/></p>"}) {
            COMPARE_TEXT(formatted(prose), prose);
        }
        const fixture::Fixture mixed("<xs:element name='p'><xs:complexType mixed='true'><xs:sequence><xs:element "
                                     "name='b'/></xs:sequence></xs:complexType></xs:element>");
        COMPARE_TEXT(formatted("<p><b/></p>", mixed.schema()), "<p><b/></p>");
        QVERIFY(formatted("<a><b></a>").starts_with("refused"));
    }

    void togglesAComment() {
        const auto toggled = [](const std::string& text) {
            const auto source = Source::fromText("a.xml", text);
            return WithCaret::applied(*source, toggleComment(source, {6, 6}));
        };
        COMPARE_TEXT(toggled("<a>\n  <b/>\n</a>"), "<a>\n  <!-- <b/> -->\n</a>");
        COMPARE_TEXT(toggled("<a>\n  <!-- <b/> -->\n</a>"), "<a>\n  <b/>\n</a>");
        QVERIFY(toggled("<a>\n  <b/><!--x-->\n</a>").starts_with("refused"));
    }

    void evaluatesXPath() {
        const DocumentContext subject{Source::fromText("a.xml", "<a xmlns='urn:a'><b n='1'/><b n='2'/></a>")};
        const QueryResult nodes = evaluateXPath(subject, "/a/b[2]/@n");
        QCOMPARE(nodes.entries.at(0).text, "@n  2");
        QCOMPARE(nodes.entries.at(0).span.value().begin, 30U);
        QCOMPARE(evaluateXPath(subject, "sum(/a/b/@n)").entries.at(0).text, "3");
        QVERIFY(evaluateXPath(subject, "/a[").error.text().ends_with("[XPST0003]"));
    }
};

XSD_TEST(EditingTest)
#include "editing_test.moc"
