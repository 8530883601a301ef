#include "support/fixture.h"
#include "support/registration.h"

#include <QTest>

#include <numeric>
#include <random>

using fixture::Fixture;

namespace {

const std::string xsi = " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

/// A root `r` whose complex type has this body, and further top-level components.
std::string rootWith(const std::string& body, const std::string& others = {}) {
    return "<xs:element name='r'><xs:complexType>" + body + "</xs:complexType></xs:element>" + others;
}

std::string inNamespace(const std::string& components, const std::string& settings = {}) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:t='urn:t' targetNamespace='urn:t' " +
           settings + ">" + components + "</xs:schema>";
}

const std::string person = rootWith(R"(<xs:sequence>
    <xs:element name='name'/>
    <xs:element name='title' minOccurs='0'/>
    <xs:element name='phone' minOccurs='0' maxOccurs='2'/>
    <xs:choice minOccurs='0'><xs:element name='cash'/><xs:element name='card'/></xs:choice>
    <xs:element name='age' type='xs:int'/>
    <xs:element name='note' minOccurs='0'/>
    </xs:sequence>)");

const std::string shapes = R"(
    <xs:complexType name='Shape' abstract='true'/>
    <xs:complexType name='Circle'><xs:complexContent><xs:extension base='Shape'>
        <xs:sequence><xs:element name='radius' type='xs:int'/></xs:sequence>
    </xs:extension></xs:complexContent></xs:complexType>
    <xs:complexType name='Other'/>
    <xs:element name='shape' type='Shape'/>
    <xs:element name='closed' type='Shape' block='extension'/>)";

} // namespace

class StructureTest : public QObject {
    Q_OBJECT

private slots:
    void children_data();
    void children();
    void incompleteContentNamesTheAlternatives();
    void oneEditGivesOneDiagnostic();
    void recoveryGoesOnThroughLongContent();
    void wrongNamespaceNamesItsCause();
    void unknownRoot();
    void textAndChildrenWhereNoneBelong();
    void valuesHaveTightSpans();
    void attributes();
    void defaultAndFixedValues();
    void xsiType();
    void xsiNil();
    void substitutionGroups();
    void wildcards();
    void wildcardsRespectLocalTypesInXsd11();
    void brokenInputStaysQuiet();
    void depthNeedsNoStack();
};

void StructureTest::children_data() {
    QTest::addColumn<QByteArray>("content");
    const auto row = [](const char* name, QByteArray content) {
        QTest::newRow(name) << content.replace("«!", "«cvc-complex-type.2.4: ");
    };
    row("valid", "<name/><phone/><phone/><card/><age>1</age>");
    row("missing", "<«!Element 'r' lacks 'name' before 'title'|title»/><age>1</age>");
    row("extra", "<name/><age>1</age><«!Element 'x' is not allowed here. Expected 'note' or the end of 'r'|x»/>");
    row("in place of a required one", "<«!Element 'x' is not allowed here. Expected 'name'|x»/><age>1</age>");
    row("misspelt, and still validated",
        "<name/><«!Did you mean 'age'?|agee»>«cvc-datatype-valid.1.2.1|old»</agee><note/>");
    row("too many", "<name/><phone/><phone/><«!'phone' occurs too often: it is allowed at most 2 times|phone»/>"
                    "<age>1</age>");
    row("twice", "<name/><«!'name' occurs too often: it is allowed only once here|name»/><age>1</age>");
    row("swapped", "<«!'title' is out of order: it must come after 'name'|title»/><name/><age>1</age>");
    row("too late", "<name/><age>1</age><«!'title' is out of order: it must come before 'age'|title»/>");
    row("accepted, but far too early",
        "<name/><«!'card' is out of order: it must come after 'phone'|card»/><title/><phone/><age>1</age>");
    row("required, and far too early",
        "<name/><«!'age' is out of order: it must come after 'phone'|age»>1</age><title/><phone/>");
    row("both branches", "<name/><cash/><«!'card' cannot be used together with 'cash'|card»/><age>1</age>");
    row("two faults", "<name/><«!not allowed|x»/><title/><age>1</age><«!not allowed|y»/>");
}

void StructureTest::children() {
    QFETCH(QByteArray, content);
    VERIFY_MARKS(Fixture(person).validate("<r>" + content.toStdString() + "</r>"));
}

void StructureTest::incompleteContentNamesTheAlternatives() {
    VERIFY_MARKS(
        Fixture(person).validate("<«cvc-complex-type.2.4: Element 'r' is incomplete: it lacks 'name' and 'age'|r»/>"));
    const Fixture choice(rootWith("<xs:choice><xs:element name='a'/><xs:element name='b'/></xs:choice>"));
    VERIFY_MARKS(choice.validate("<«cvc-complex-type.2.4: it lacks 'a' or 'b'|r»/>"));
    const Fixture counted(rootWith("<xs:sequence><xs:element name='a' minOccurs='4' maxOccurs='9'/></xs:sequence>"));
    VERIFY_MARKS(counted.validate("<«cvc-complex-type.2.4: it lacks 'a' (3 times)|r»><a/></r>"));
}

void StructureTest::oneEditGivesOneDiagnostic() {
    std::mt19937 random(7);
    for (int round = 0; round < 200; ++round) {
        std::string particles;
        std::vector<std::string> children;
        for (char name = 'a'; name <= 'h'; ++name) {
            const char* minOccurs = random() % 2 == 0 ? "0" : "1";
            particles += std::string("<xs:element name='") + name + "' minOccurs='" + minOccurs + "'/>";
            children.push_back(std::string("<") + name + "/>");
        }
        const std::size_t from = random() % children.size();
        const std::size_t to = (from + 1 + random() % (children.size() - 1)) % children.size();
        const std::string moved = children[from];
        children.erase(children.begin() + static_cast<std::ptrdiff_t>(from));
        children.insert(children.begin() + static_cast<std::ptrdiff_t>(to), moved);
        const std::string instance = std::accumulate(children.begin(), children.end(), std::string("<r>")) + "</r>";

        const auto result = Fixture(rootWith("<xs:sequence>" + particles + "</xs:sequence>")).resultOf(instance);
        QVERIFY2(result.diagnostics.size() == 1, (particles + instance).c_str());
        const std::string text = result.diagnostics.front().message.text();
        QVERIFY2(text.find("out of order") != std::string::npos, (particles + instance + text).c_str());
    }
}

void StructureTest::recoveryGoesOnThroughLongContent() {
    const Fixture pairs(
        rootWith("<xs:sequence maxOccurs='unbounded'><xs:element name='a'/><xs:element name='b'/></xs:sequence>"));
    std::string instance = "<r>";
    for (int i = 0; i < 1000; ++i) {
        instance += "<a/><b/><a/><x/><b/><a/><y/>";
    }
    QCOMPARE(pairs.resultOf(instance + "</r>").diagnostics.size(), 2000U);
}

void StructureTest::wrongNamespaceNamesItsCause() {
    const std::string root = rootWith(R"(<xs:sequence><xs:element name='a'/><xs:element name='b'/></xs:sequence>
        <xs:attribute name='id'/>)");
    VERIFY_MARKS(Fixture(inNamespace(root))
                     .validate("<r xmlns='urn:t'><«cvc-complex-type.2.4: Element 'a' is in namespace 'urn:t', but must "
                               "be in no namespace: it is declared locally, and the schema does not say "
                               "elementFormDefault=\"qualified\"|a»/><b/></r>"));
    const Fixture qualified(inNamespace(root, "elementFormDefault='qualified'"));
    VERIFY_MARKS(qualified.validate("<p:r xmlns:p='urn:t'><«cvc-complex-type.2.4: the schema says "
                                    "elementFormDefault=\"qualified\"|a»/><p:b/></p:r>"));
    VERIFY_MARKS(qualified.validate("<«cvc-complex-type.2.4: it lacks 'p:b'|p:r» xmlns:p='urn:t' "
                                    "«cvc-complex-type.3.2.1: attributeFormDefault|p:id»='1'><p:a/></p:r>"));
}

void StructureTest::unknownRoot() {
    const Fixture plain(rootWith("<xs:all><xs:element name='inner'/></xs:all>", "<xs:element name='order'/>"));
    VERIFY_MARKS(plain.validate("<«cvc-elt.1: The root can be 'r' or 'order'|x»><y/></x>"));
    VERIFY_MARKS(plain.validate("<«cvc-elt.1: Did you mean 'order'?|ordre»/>"));
    VERIFY_MARKS(plain.validate("<«cvc-elt.1: declares it only locally|inner»/>"));
    VERIFY_MARKS(plain.validate("<x" + xsi + " xmlns:s='http://www.w3.org/2001/XMLSchema' xsi:type='s:int'>1</x>"));
    VERIFY_MARKS(Fixture(inNamespace("<xs:element name='r'/>"))
                     .validate("<«cvc-elt.1: Element 'r' is in no namespace, but must be in namespace 'urn:t'|r»/>"));
}

void StructureTest::textAndChildrenWhereNoneBelong() {
    VERIFY_MARKS(Fixture(person).validate("<r><name/> «cvc-complex-type.2.3: may contain only elements, but it "
                                          "contains the text 'hi'|hi» <age>1</age></r>"));
    VERIFY_MARKS(Fixture(person).validate("<r><name/><age>x<«cvc-type.3.1.2: 'age' may contain only text, but it "
                                          "contains element 'b'|b»/><i/></age></r>"));
    VERIFY_MARKS(
        Fixture(rootWith("")).validate("<r>«cvc-complex-type.2.1: must be empty, but it contains white| »</r>"));
    VERIFY_MARKS(Fixture(rootWith("")).validate("<r><!-- nothing --></r>"));
}

void StructureTest::valuesHaveTightSpans() {
    const Fixture numbers(R"(<xs:element name='n' type='xs:byte'/>
        <xs:element name='list'><xs:simpleType><xs:list itemType='xs:int'/></xs:simpleType></xs:element>)");
    VERIFY_MARKS(numbers.validate("<n>\n  «cvc-datatype-valid.1.2.1: Element 'n': 'many'|many»\n</n>"));
    VERIFY_MARKS(numbers.validate("<«cvc-datatype-valid.1.2.1|n»/>"));
    VERIFY_MARKS(numbers.validate("<n>&#49;<!-- split -->&#50;<?pi?>7</n>"));
    VERIFY_MARKS(numbers.validate("<n>«cvc-maxInclusive-valid|&#49;<!-- split -->&#50;8»</n>"));
    VERIFY_MARKS(numbers.validate("<list>1 «cvc-datatype-valid.1.2.2|two» 3</list>"));
}

void StructureTest::attributes() {
    const Fixture item(rootWith(R"(<xs:attribute name='price' type='xs:decimal' use='required'/>
        <xs:attribute name='unit'/>)",
                                "<xs:element name='s' type='xs:string'/>"));
    VERIFY_MARKS(item.validate("<«cvc-complex-type.4: Element 'r' lacks the required attribute 'price'|r»/>"));
    VERIFY_MARKS(item.validate("<r «cvc-complex-type.3.2.1: Did you mean 'price'?|prize»='1'/>"));
    VERIFY_MARKS(item.validate("<r price='1' «cvc-complex-type.3.2.1: It takes 'price' and 'unit'|x»=''/>"));
    VERIFY_MARKS(item.validate("<r price='«cvc-datatype-valid.1.2.1: Attribute 'price': 'low'|low»'/>"));
    VERIFY_MARKS(item.validate("<s «cvc-type.3.1.1: It takes no attributes|x»=''/>"));
    VERIFY_MARKS(item.validate("<s" + xsi + " xsi:noNamespaceSchemaLocation='main.xsd'/>"));
    VERIFY_MARKS(item.validate("<s" + xsi + " «cvc-type.3.1.1: Did you mean 'xsi:nil'?|xsi:nill»='true'/>"));
}

void StructureTest::defaultAndFixedValues() {
    const Fixture values(R"(<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:a='urn:a'>
        <xs:element name='d' type='xs:int' default='5'/>
        <xs:element name='f' type='xs:decimal' fixed='1.0'/>
        <xs:element name='q' type='xs:QName' fixed='a:x'/>
        <xs:element name='m' fixed='1'/>)" +
                         rootWith("<xs:attribute name='v' type='xs:boolean' fixed='true'/>") + "</xs:schema>");
    VERIFY_MARKS(values.validate("<d/>"));
    VERIFY_MARKS(values.validate("<d>«cvc-datatype-valid.1.2.1| »</d>"));
    VERIFY_MARKS(values.validate("<f> 01 </f>"));
    VERIFY_MARKS(values.validate("<f>«cvc-elt.5.2.2.2.2: must have the fixed value '1.0', not '2'|2»</f>"));
    VERIFY_MARKS(values.validate("<q xmlns:b='urn:a'>b:x</q>"));
    VERIFY_MARKS(values.validate("<q/>"));
    VERIFY_MARKS(values.validate("<q xmlns:a='urn:b'>«cvc-elt.5.2.2.2.2: written the same|a:x»</q>"));
    VERIFY_MARKS(values.validate("<m>1</m>"));
    VERIFY_MARKS(values.validate("<m>«cvc-elt.5.2.2.2.1|01»</m>"));
    VERIFY_MARKS(values.validate("<«cvc-elt.5.2.2.1|m»>1<x/></m>"));
    VERIFY_MARKS(values.validate("<r v='1'/>"));
    VERIFY_MARKS(values.validate("<r v='«cvc-au|0»'/>"));
}

void StructureTest::xsiType() {
    const Fixture schema(shapes);
    const auto typed = [](const std::string& element, const std::string& type, const std::string& content) {
        return "<" + element + xsi + " xsi:type='" + type + "'>" + content + "</" + element + ">";
    };
    VERIFY_MARKS(schema.validate(typed("shape", "Circle", "<radius>1</radius>")));
    VERIFY_MARKS(schema.validate("<«cvc-type.2: Use xsi:type to choose 'Circle'|shape»><radius>1</radius></shape>"));
    VERIFY_MARKS(schema.validate(typed("shape", "«cvc-elt.4.2: Did you mean 'Circle'?|Circel»", "<radius>1</radius>")));
    VERIFY_MARKS(schema.validate(typed("shape", "«cvc-elt.4.3: not derived from type 'Shape'|Other»", "")));
    VERIFY_MARKS(schema.validate(typed(
        "closed", "«cvc-elt.4.3: 'closed' blocks types that are derived by extension|Circle»", "<radius>1</radius>")));
    QCOMPARE(schema.resultOf(typed("shape", "p:Circle", "<radius>1</radius>")).diagnostics.size(), 1U);
    QCOMPARE(schema.resultOf(typed("shape", "", "")).diagnostics.size(), 1U);
}

void StructureTest::xsiNil() {
    const Fixture schema(R"(<xs:element name='n' type='xs:int' nillable='true'/><xs:element name='i' type='xs:int'/>
        <xs:element name='f' type='xs:int' nillable='true' fixed='1'/>)");
    VERIFY_MARKS(schema.validate("<n" + xsi + " xsi:nil=' true '/>"));
    VERIFY_MARKS(schema.validate("<n" + xsi + " xsi:nil='0'>1</n>"));
    VERIFY_MARKS(schema.validate("<n" + xsi + " xsi:nil='1'>«cvc-elt.3.2.1: is nil, so it must be empty|1»</n>"));
    VERIFY_MARKS(schema.validate("<n" + xsi + " xsi:nil='«cvc-datatype-valid.1.2.1|yes»'/>"));
    VERIFY_MARKS(schema.validate("<i" + xsi + " «cvc-elt.3.1: nillable|xsi:nil»='true'/>"));
    VERIFY_MARKS(schema.validate("<i" + xsi + " «cvc-elt.3.1|xsi:nil»='false'>1</i>"));
    VERIFY_MARKS(schema.validate("<f" + xsi + " xsi:nil='«cvc-elt.3.2.2|true»'/>"));
}

void StructureTest::substitutionGroups() {
    const Fixture schema(
        rootWith("<xs:sequence><xs:element ref='pet'/><xs:element ref='own' minOccurs='0'/></xs:sequence>", R"(
        <xs:element name='pet' abstract='true'/>
        <xs:element name='cat' substitutionGroup='pet'/><xs:element name='dog' substitutionGroup='pet'/>
        <xs:element name='own' block='substitution'/><xs:element name='rented' substitutionGroup='own'/>)"));
    VERIFY_MARKS(schema.validate("<r><dog/></r>"));
    VERIFY_MARKS(schema.validate("<r><«cvc-elt.2: is abstract. Use 'cat' or 'dog' in its place|pet»/></r>"));
    VERIFY_MARKS(schema.validate("<«cvc-complex-type.2.4: it lacks 'cat' or 'dog'|r»/>"));
    VERIFY_MARKS(schema.validate("<r><cat/><«cvc-complex-type.2.4: cannot stand in for 'own'|rented»/></r>"));
}

void StructureTest::wildcards() {
    const auto open = [](const std::string& mode) {
        return Fixture(rootWith("<xs:sequence><xs:any maxOccurs='9' processContents='" + mode +
                                    "'/></xs:sequence><xs:anyAttribute processContents='" + mode + "'/>",
                                "<xs:element name='n' type='xs:int'/><xs:attribute name='a' type='xs:int'/>"));
    };
    VERIFY_MARKS(open("skip").validate("<r a='x' b=''><n>x</n><other><n>x</n></other></r>"));
    VERIFY_MARKS(open("lax").validate(
        "<r a='«cvc-datatype-valid.1.2.1|x»' b=''><other><n>«cvc-datatype-valid.1.2.1|x»</n></other></r>"));
    VERIFY_MARKS(open("strict").validate(
        "<r a='1' «cvc-assess-attr.1|b»=''><n>1</n><«cvc-assess-elt.1: strict wildcard|other»><x/></other></r>"));
}

void StructureTest::wildcardsRespectLocalTypesInXsd11() {
    const std::string schema = rootWith(R"(<xs:sequence><xs:element name='a' type='xs:int'/>
        <xs:element name='b' type='xs:int'/><xs:any processContents='lax'/></xs:sequence>)",
                                        "<xs:element name='a' type='xs:string'/>");
    VERIFY_MARKS(Fixture(schema).validate("<r><a>1</a><b>1</b><a>x</a></r>"));
    const Fixture newer(schema, {.version = xsd::Version::Xsd11});
    VERIFY_MARKS(newer.validate("<r><a>1</a><b>1</b><«cvc-complex-type.5|a»>x</a></r>"));
    VERIFY_MARKS(newer.validate("<r><a>1</a><b>1</b><b>«cvc-datatype-valid.1.2.1|x»</b></r>"));
}

void StructureTest::brokenInputStaysQuiet() {
    const Fixture schema(person);
    QCOMPARE(schema.resultOf("<r><name/><age>1<note/></r>").diagnostics.size(), 1U);
    QCOMPARE(schema.resultOf("<r><name/><ag <age>1</age></r>").diagnostics.size(), 1U);
    VERIFY_MARKS(
        Fixture(rootWith("<xs:sequence><xs:group ref='«src-resolve|lost»'/></xs:sequence>")).validate("<r><a/></r>"));
}

void StructureTest::depthNeedsNoStack() {
    constexpr int depth = 90'000;
    std::string instance;
    for (int i = 0; i < 2 * depth; ++i) {
        instance += i < depth ? "<r>" : "</r>";
    }
    QVERIFY(
        Fixture(rootWith("<xs:sequence><xs:element ref='r' minOccurs='0'/></xs:sequence>")).resultOf(instance).valid());
}

XSD_TEST(StructureTest)
#include "structure_test.moc"
