#include "api/loaded_schema.h"
#include "support/fixture.h"
#include "support/registration.h"
#include "validate/assess.h"
#include "validate/psvi.h"

#include <QTest>

using fixture::Fixture;
using namespace xsd::validation;

namespace {

const std::string xsi = " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

std::string constraint(const std::string& start, const std::string& selector, const std::vector<std::string>& fields) {
    std::string text = "<xs:" + start + "><xs:selector xpath='" + selector + "'/>";
    for (const std::string& field : fields) {
        text += "<xs:field xpath='" + field + "'/>";
    }
    return text + "</xs:" + start.substr(0, start.find(' ')) + ">";
}

/// Elements `r`, `g`, `k` and `ref` that may hold each other and some values, with constraints on `r` and `g`.
Fixture nodes(const std::string& onRoot, const std::string& onGroup = {}) {
    return Fixture(R"(
        <xs:complexType name='Node'>
            <xs:choice minOccurs='0' maxOccurs='unbounded'>
                <xs:element ref='g'/><xs:element name='k' type='Node'/><xs:element name='ref' type='Node'/>
                <xs:element name='v' type='xs:int' default='7'/><xs:element name='nil' type='xs:int' nillable='true'/>
            </xs:choice>
            <xs:attribute name='n' type='xs:decimal'/><xs:attribute name='s' type='xs:string'/>
            <xs:attribute name='d' type='xs:int' default='1'/>
        </xs:complexType>
        <xs:element name='r' type='Node'>)" +
                   onRoot + "</xs:element><xs:element name='g' type='Node'>" + onGroup + "</xs:element>");
}

const std::string identified = R"(
    <xs:element name='r'><xs:complexType>
        <xs:choice minOccurs='0' maxOccurs='unbounded'>
            <xs:element ref='r'/><xs:element name='id' type='xs:ID'/>
            <xs:element name='home' type='xs:IDREF' default='start'/>
        </xs:choice>
        <xs:attribute name='id' type='xs:ID'/><xs:attribute name='refs' type='xs:IDREFS'/>
        <xs:attribute name='either'><xs:simpleType><xs:union memberTypes='xs:int xs:IDREF'/></xs:simpleType>
        </xs:attribute>
        <xs:attribute name='picture' type='xs:ENTITY'/>
        <xs:anyAttribute/>
    </xs:complexType></xs:element>
    <xs:attribute name='second' type='xs:ID'/>)";

const std::string order = R"(
    <xs:simpleType name='Size'><xs:union memberTypes='xs:int xs:token'/></xs:simpleType>
    <xs:element name='order'><xs:complexType><xs:sequence>
        <xs:element name='item' maxOccurs='9'><xs:complexType>
            <xs:sequence><xs:element name='qty' type='xs:int' default='1' nillable='true'/></xs:sequence>
            <xs:attribute name='size' type='Size' default='0'/>
        </xs:complexType></xs:element>
        <xs:any namespace='##other' processContents='skip' minOccurs='0'/>
    </xs:sequence></xs:complexType></xs:element>)";

std::vector<xsd::Diagnostic> assessText(const Fixture& schema, const std::string& text, const Request& request) {
    xsd::Reporter reporter;
    assess(*schema.schema().loaded().compiled, xsd::Source::fromText("instance.xml", text), schema.options(), reporter,
           request);
    return reporter.takeSorted();
}

} // namespace

/// What is known of a document as a whole: its keys, its IDs, its PSVI and its hints.
class IdentityTest : public QObject {
    Q_OBJECT

private slots:
    void keysCompareValues();
    void duplicateShowsBothPlaces();
    void firstUseIsTheFirstInTheDocument();
    void fields();
    void selectors();
    void keyRefs();
    void keysPassUpToAncestors();
    void ids();
    void idsInXsd11();
    void entities();
    void psviDescribesEachItem();
    void psviTellsValidityAndAttempt();
    void startsFromChosenComponent();
    void findsHints();
};

void IdentityTest::keysCompareValues() {
    const Fixture single = nodes(constraint("key name='K'", "k", {"@n"}));
    VERIFY_MARKS(single.validate("<r><k n='1'/><k n='2'/></r>"));
    VERIFY_MARKS(single.validate("<r><k n='1'/><k n='«cvc-identity-constraint.4.2.2: The value '1.0' is already used: "
                                 "key 'K' allows it only once within 'r'|1.0»'/></r>"));
    const Fixture pair = nodes(constraint("unique name='U'", "k", {"@s", "@d"}));
    VERIFY_MARKS(pair.validate("<r><k s='a1' d='1'/><k s='a' d='11'/><k/><k/></r>"));
    VERIFY_MARKS(pair.validate("<r><k s='a'/><k s='«cvc-identity-constraint.4.1: ('a', '01')|a»' d='01'/></r>"));
}

void IdentityTest::duplicateShowsBothPlaces() {
    const std::string instance = "<r><k s='a'/><k s='a'/></r>";
    const auto result = nodes(constraint("key name='K'", "k", {"@s"})).resultOf(instance);
    QCOMPARE(result.diagnostics.size(), 1U);
    const std::vector<xsd::Related>& related = result.diagnostics.front().related;
    QCOMPARE(related.size(), 2U);
    QCOMPARE(related[0].location.span.begin, instance.find('a'));
    QVERIFY(related[1].location.source->text(related[1].location.span) == "K");
}

void IdentityTest::firstUseIsTheFirstInTheDocument() {
    const Fixture nested = nodes(constraint("unique name='U'", ".//k", {"@n"}));
    VERIFY_MARKS(nested.validate("<r><k n='1'><k n='«cvc-identity-constraint.4.1: '1.0'|1.0»'>"
                                 "<k n='«cvc-identity-constraint.4.1: '01'|01»'/></k></k></r>"));
    const std::string text = "<r><k n='1'><k n='1'><k n='1'/></k></k></r>";
    const xsd::ValidationResult result = nested.resultOf(text);
    QCOMPARE(result.diagnostics.size(), 2U);
    for (const xsd::Diagnostic& diagnostic : result.diagnostics) {
        QCOMPARE(diagnostic.related.front().location.span.begin, text.find('1'));
    }
    const Fixture byChild = nodes(constraint("unique name='U'", ".//k", {"v"}));
    VERIFY_MARKS(byChild.validate("<r><k><k><v>1</v></k><v>«cvc-identity-constraint.4.1|1»</v></k></r>"));
}

void IdentityTest::fields() {
    const Fixture key = nodes(constraint("key name='K'", "k", {"v|nil|g|./v"}));
    VERIFY_MARKS(key.validate("<r><«cvc-identity-constraint.4.2.1: 'k' needs a value for field|k»/></r>"));
    VERIFY_MARKS(key.validate("<r><k><v/></k><k><v>«cvc-identity-constraint.4.2.2|7»</v></k></r>"));
    VERIFY_MARKS(key.validate("<r><k><v>1</v><v>«cvc-identity-constraint.3: more than one value|2»</v></k></r>"));
    VERIFY_MARKS(key.validate("<r><k><«cvc-identity-constraint.3: no simple type|g»/></k></r>"));
    VERIFY_MARKS(key.validate("<r><k><nil>«cvc-identity-constraint.4.2.3|1»</nil></k></r>"));
    VERIFY_MARKS(key.validate("<r><k><v>«cvc-datatype-valid.1.2.1|x»</v></k></r>"));
    VERIFY_MARKS(nodes(constraint("unique name='U'", "nil", {"."}))
                     .validate("<r" + xsi + "><nil xsi:nil='true'/><nil xsi:nil='true'/></r>"));
}

void IdentityTest::selectors() {
    const Fixture deep = nodes(constraint("unique name='U'", ".//g/k|.//k|.", {"@n"}));
    VERIFY_MARKS(deep.validate("<r n='1'><g><k n='2'><k n='3'/></k></g></r>"));
    VERIFY_MARKS(deep.validate("<r><k n='2'/><g><g><k n='«cvc-identity-constraint.4.1|2»'/></g></g></r>"));
    VERIFY_MARKS(
        nodes(constraint("unique name='U'", "*/k", {".//@n"}))
            .validate("<r><k n='1'/><g><k n='1'/></g><k><k><g n='«cvc-identity-constraint.4.1|1»'/></k></k></r>"));
    VERIFY_MARKS(nodes({}, constraint("unique name='U'", "k", {"@n"}))
                     .validate("<r><g><k n='1'/><g><k n='1'/></g></g><g><k n='1'/></g></r>"));
}

void IdentityTest::keyRefs() {
    const std::string key = constraint("key name='K'", "k", {"@s"});
    const Fixture same = nodes(key + constraint("keyref name='R' refer='K'", "ref", {"@s|@n"}));
    VERIFY_MARKS(same.validate("<r><ref s='b'/><k s='a'/><k s='b'/><ref s='a'/><ref/></r>"));
    VERIFY_MARKS(same.validate("<r><k s='north'/><ref s='«cvc-identity-constraint.4.3: The reference 'nort' matches no "
                               "value of key 'K' within 'r'. Did you mean 'north'?|nort»'/></r>"));
    VERIFY_MARKS(same.validate("<r><k s='1'/><ref n='«cvc-identity-constraint.4.3: its type is different|1»'/></r>"));
    VERIFY_MARKS(nodes(key, constraint("keyref name='R' refer='K'", "ref", {"@s"}))
                     .validate("<r><k s='a'/><g><ref s='«cvc-identity-constraint.4.3: in reach|a»'/></g></r>"));
}

void IdentityTest::keysPassUpToAncestors() {
    const Fixture schema =
        nodes(constraint("keyref name='R' refer='K'", "ref", {"@s"}), constraint("key name='K'", "k", {"@s"}));
    const std::string a = "<g><k s='a'/></g>";
    VERIFY_MARKS(schema.validate("<r><ref s='a'/><ref s='b'/>" + a + "<k><g><k s='b'/></g></k></r>"));
    VERIFY_MARKS(schema.validate("<r><ref s='«cvc-identity-constraint.4.3: is ambiguous|a»'/>" + a + a + a + "</r>"));
    // An element's own key wins over a conflict below it, and a conflict hides nothing outside its element.
    VERIFY_MARKS(schema.validate("<r><ref s='a'/><g><k s='a'/>" + a + a + "</g></r>"));
    VERIFY_MARKS(schema.validate("<r><ref s='a'/><g>" + a + a + "</g>" + a + "</r>"));
}

void IdentityTest::ids() {
    const Fixture schema(identified);
    VERIFY_MARKS(schema.validate("<r id=' start ' refs='b start' either='3'><id>b</id><home/></r>"));
    VERIFY_MARKS(schema.validate("<r id='a'><r id='«cvc-id.2: The ID 'a' is already used|a»'/></r>"));
    VERIFY_MARKS(schema.validate(
        "<r id='alpha' refs='alpha «cvc-id.1: No element has the ID 'alpah'. Did you mean 'alpha'?|alpah»'/>"));
    VERIFY_MARKS(schema.validate("<r either='«cvc-id.1|x»'><«cvc-id.1: 'start'|home»/></r>"));
    VERIFY_MARKS(schema.validate("<r id='a'><id>«cvc-id.2|a»</id></r>"));
    VERIFY_MARKS(schema.validate("<r «cvc-complex-type.5.2|second»='b'/>"));
}

void IdentityTest::idsInXsd11() {
    const Fixture schema(identified, {.version = xsd::Version::Xsd11});
    VERIFY_MARKS(schema.validate("<r id='a' second='a'><id>a</id></r>"));
    VERIFY_MARKS(schema.validate("<r id='a'><r><id>«cvc-id.2|a»</id></r></r>"));
}

void IdentityTest::entities() {
    const Fixture schema(identified);
    const std::string doctype = "<!DOCTYPE r [<!NOTATION png SYSTEM 'png'><!ENTITY logo SYSTEM 'l.png' NDATA png>]>";
    VERIFY_MARKS(schema.validate(doctype + "<r picture='logo'/>"));
    QCOMPARE(schema.resultOf(doctype + "<r picture='other'/>").diagnostics.size(), 1U);
}

void IdentityTest::psviDescribesEachItem() {
    const Fixture schema(order);
    const std::string text =
        " <order" + xsi + "><item size=' very  big'><qty xsi:nil='1'/></item> <item><qty></qty></item></order>";
    Psvi psvi;
    QVERIFY(assessText(schema, text, {.psvi = &psvi}).empty());
    QCOMPARE(psvi.items().size(), 8U);
    QCOMPARE(psvi.itemAt(0), nullptr);
    QCOMPARE(psvi.path(*psvi.itemAt(text.find(" <item>"))), "/order");
    QCOMPARE(psvi.path(*psvi.itemAt(text.rfind("</item>"))), "/order/item[2]");
    QVERIFY(psvi.itemAt(text.find("<qty"))->nil);

    const PsviItem& size = *psvi.itemAt(text.find("big"));
    QCOMPARE(psvi.path(size), "/order/item[1]/@size");
    QCOMPARE(psvi.normalizedValue(size), "very big");
    QCOMPARE(size.type->name->local, "Size");
    QCOMPARE(size.memberType->name->local, "token");

    const PsviItem& qty = *psvi.itemAt(text.find("</qty>"));
    QCOMPARE(psvi.path(qty), "/order/item[2]/qty");
    QVERIFY(qty.defaulted);
    QCOMPARE(psvi.normalizedValue(qty), "1");

    const PsviItem& supplied = psvi.items()[6];
    QVERIFY(supplied.attribute && supplied.defaulted);
    QCOMPARE(supplied.memberType->name->local, "int");
}

void IdentityTest::psviTellsValidityAndAttempt() {
    const Fixture schema(order);
    const std::string text = "<order><item><qty>x</qty></item><item><qty>2</qty></item><e xmlns='urn:e'/></order>";
    Psvi psvi;
    QCOMPARE(assessText(schema, text, {.psvi = &psvi}).size(), 1U);
    const auto outcomeAt = [&](std::size_t offset) {
        return std::pair(psvi.itemAt(offset)->validity, psvi.itemAt(offset)->attempted);
    };
    QVERIFY(outcomeAt(0) == std::pair(Validity::Invalid, Attempted::Partial));
    QVERIFY(outcomeAt(text.find("<item>")) == std::pair(Validity::Invalid, Attempted::Full));
    QVERIFY(outcomeAt(text.rfind("<item>")) == std::pair(Validity::Valid, Attempted::Full));
    QVERIFY(outcomeAt(text.find("<e ")) == std::pair(Validity::NotKnown, Attempted::None));
}

void IdentityTest::startsFromChosenComponent() {
    const Fixture schema(order);
    const xsd::model::ElementDeclaration* item = nullptr;
    for (const auto& component : schema.components().components) {
        if (component->kind == xsd::model::Kind::Element && component->name->local == "item") {
            item = component->as<xsd::model::ElementDeclaration>();
        }
    }
    QVERIFY(assessText(schema, "<item><qty/></item>", {.rootDeclaration = item}).empty());
    QCOMPARE(assessText(schema, "<order/>", {.rootDeclaration = item}).at(0).code, "cvc-elt.1");
    QVERIFY(assessText(schema, "<any><qty/></any>", {.rootType = item->type}).empty());
    QCOMPARE(assessText(schema, "<any/>", {.rootType = item->type}).at(0).code, "cvc-complex-type.2.4");
}

void IdentityTest::findsHints() {
    const auto source = xsd::Source::fromText(
        "instance.xml", "<r" + xsi + " xsi:schemaLocation='urn:a a\n urn:b b.xsd odd' schemaLocation='no no'>" +
                            "<x/><y xsi:noNamespaceSchemaLocation=' c.xsd '/></r>");
    const std::vector<xsd::Hint> hints = xsd::findHints(source);
    QCOMPARE(hints.size(), 4U);
    QCOMPARE(hints[3].kind, xsd::Hint::Kind::Malformed);
    QCOMPARE(source->text(hints[3].location.span), "odd");
    QCOMPARE(hints[0].location.span.begin, source->text().find("a\n"));
    QCOMPARE(hints[1].targetNamespace, "urn:b");
    QCOMPARE(source->text(hints[1].location.span), "b.xsd");
    QCOMPARE(hints[2].targetNamespace, "");
    QCOMPARE(hints[2].schemaLocation, "c.xsd");

    const std::string defaulted = "<!DOCTYPE r [<!ATTLIST y xsi:noNamespaceSchemaLocation CDATA 'd.xsd'>]>";
    QCOMPARE(xsd::findHints(xsd::Source::fromText("instance.xml", defaulted + "<r" + xsi + "><y/></r>")).size(), 1U);
}

XSD_TEST(IdentityTest)
#include "identity_test.moc"
