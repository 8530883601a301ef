#include "support/fixture.h"
#include "support/registration.h"

#include <QTest>

#include <stdexcept>

using namespace xsd;

namespace {

/// The result of an XSD 1.1 validation, whose items are found by their paths.
class Assessed {
public:
    Assessed(std::string_view schema, std::string instance, bool lax = false, Version version = Version::Xsd11)
        : result(validate(fixture::Fixture(schema, {.version = version}).schema(),
                          Source::fromText("a.xml", std::move(instance)), {}, {.wantsPsvi = true, .lax = lax})) {}

    std::size_t indexOf(std::string_view path) const {
        for (std::size_t index = 0; index < result.psvi->size(); ++index) {
            if (result.psvi->path(index) == path) {
                return index;
            }
        }
        throw std::out_of_range(std::string(path));
    }

    AssessedItem operator[](std::string_view path) const { return result.psvi->item(indexOf(path)); }

    QString codesOf(std::string_view path) const {
        QStringList codes;
        for (const std::string& code : (*this)[path].errorCodes) {
            codes.append(QString::fromStdString(code));
        }
        return codes.join(' ');
    }

    QString pathsOf(const std::vector<std::size_t>& indices) const {
        QStringList paths;
        for (const std::size_t index : indices) {
            paths.append(QString::fromStdString(result.psvi->path(index)));
        }
        return paths.join(' ');
    }

    /// "K: 1=/r/k[1] 2=/r/k[2];"
    QString identityTableOf(std::string_view path) const {
        std::string text;
        for (const IdentityBinding& binding : result.psvi->identityTable(indexOf(path))) {
            text += binding.definition.local + ':';
            for (const NodeTableEntry& entry : binding.nodeTable) {
                text += ' ' + entry.keySequence.at(0) + '=' + result.psvi->path(entry.element);
            }
            text += ';';
        }
        return QString::fromStdString(text);
    }

    /// "a=/r/x; b=;"
    QString idTable() const {
        QStringList bindings;
        for (const IdBinding& binding : result.psvi->idTable()) {
            bindings.append(QString::fromStdString(binding.id) + '=' + pathsOf(binding.elements) + ';');
        }
        return bindings.join(' ');
    }

    ValidationResult result;
};

constexpr std::string_view sequenceSchema = R"(
    <xs:element name='r'><xs:complexType>
      <xs:sequence>
        <xs:element ref='head'/><xs:element name='b' type='xs:int' default='3'/>
        <xs:any namespace='urn:strict' minOccurs='0'/><xs:any namespace='urn:skip' processContents='skip' minOccurs='0'/>
      </xs:sequence>
      <xs:attribute name='n' type='xs:int' default='5'/><xs:anyAttribute namespace='##other' processContents='lax'/>
    </xs:complexType></xs:element>
    <xs:element name='head' type='xs:decimal'/><xs:element name='member' type='xs:int' substitutionGroup='head'/>)";

constexpr std::string_view keyedGroups = R"(
    <xs:complexType name='Node'><xs:choice minOccurs='0' maxOccurs='unbounded'>
      <xs:element ref='g'/><xs:element name='k' type='xs:decimal'/><xs:element name='ref' type='xs:decimal'/>
    </xs:choice></xs:complexType>
    <xs:element name='r' type='Node'>
      <xs:keyref name='R' refer='K'><xs:selector xpath='ref'/><xs:field xpath='.'/></xs:keyref></xs:element>
    <xs:element name='g' type='Node'><xs:key name='K'><xs:selector xpath='k'/><xs:field xpath='.'/></xs:key></xs:element>)";

constexpr std::string_view idSchema = R"(
    <xs:element name='r'><xs:complexType>
      <xs:choice minOccurs='0' maxOccurs='unbounded'><xs:element ref='r'/><xs:element name='id' type='xs:ID'/></xs:choice>
      <xs:attribute name='id' type='xs:ID'/><xs:attribute name='refs' type='xs:IDREFS'/>
    </xs:complexType></xs:element>)";

constexpr std::string_view alternativeSchema = R"(
    <xs:complexType name='Box'><xs:choice minOccurs='0' maxOccurs='unbounded'>
        <xs:element name='box' type='Box'/><xs:element ref='v'/><xs:any namespace='urn:x' processContents='skip'/>
      </xs:choice>
      <xs:attribute name='unit' inheritable='true'/><xs:attribute name='own'/>
      <xs:attribute name='lang' inheritable='true' default='en'/>
    </xs:complexType>
    <xs:element name='r' type='Box'/>
    <xs:element name='v' type='xs:decimal'>
      <xs:alternative test="@unit = 'piece'" type='xs:int'/><xs:alternative test="@unit = 'none'" type='xs:error'/>
    </xs:element>)";

} // namespace

class PsviDetailsTest : public QObject {
    Q_OBJECT

private slots:
    void errorCodesBelongToTheItemThatBreaksTheRule() {
        const Assessed a(sequenceSchema, "<r n='x' z='1'><head>y</head><stray/><b>1</b></r>");
        QCOMPARE(a.codesOf("/r"), "cvc-complex-type.3.2.2 cvc-complex-type.2.4");
        QCOMPARE(a.codesOf("/r/@n"), "cvc-datatype-valid.1.2.1");
        QCOMPARE(a.codesOf("/r/head"), "cvc-datatype-valid.1.2.1");
        QCOMPARE(a.codesOf("/r/b"), "");
        QCOMPARE(a["/r/b"].validity, Validity::Valid);
        QCOMPARE(a["/r/stray"].matchInformation, MatchInformation::None);
        QVERIFY(a["/r"].subsequenceValid);
        QVERIFY(!Assessed(sequenceSchema, "<r><head>1</head><stray/></r>")["/r"].subsequenceValid);
    }

    void tellsLocalFromDescendantValidity() {
        const AssessedItem root = Assessed(sequenceSchema, "<r><head>y</head><b/></r>")["/r"];
        QCOMPARE(root.validity, Validity::Invalid);
        QCOMPARE(root.localElementValidity, Validity::Valid);
        QCOMPARE(root.localTypeValidity, Validity::Valid);
        QCOMPARE(root.descendantValidity, Validity::Invalid);
        QVERIFY(root.errorCodes.empty());

        const Assessed strict(sequenceSchema, "<r><head>1</head><b/><x xmlns='urn:strict'/></r>");
        QCOMPARE(strict["/r/x"].validity, Validity::NotKnown);
        QCOMPARE(strict["/r/x"].matchInformation, MatchInformation::Strict);
        QCOMPARE(strict["/r"].descendantValidity, Validity::Invalid);

        const Assessed broken(sequenceSchema, "<r><head>1</head><b/><x xmlns='urn:skip'><y><z></y></x></r>");
        QCOMPARE(broken["/r"].validity, Validity::Invalid);
    }

    void tellsWhatEachItemMatched() {
        const Assessed a(sequenceSchema,
                         "<r xmlns:o='urn:o' o:a='1' n='2'><member>1</member><b/><x xmlns='urn:skip'/></r>");
        QCOMPARE(a["/r"].matchInformation, MatchInformation::None);
        QCOMPARE(a["/r/@o:a"].matchInformation, MatchInformation::Lax);
        QCOMPARE(a["/r/@n"].matchInformation, MatchInformation::Attribute);
        QCOMPARE(a["/r/@n"].schemaDefault, "5");
        QCOMPARE(a["/r/member"].matchInformation, MatchInformation::Element);
        QCOMPARE(a["/r/member"].expectedDeclaration->local, "head");
        QCOMPARE(a["/r/member"].declaredType->local, "int");
        QCOMPARE(a["/r/b"].schemaDefault, "3");
        QCOMPARE(a["/r/x"].matchInformation, MatchInformation::Skip);
        const Location use = *a["/r/@n"].attribution;
        QCOMPARE(use.source->text(use.span), "n");

        const Assessed open("<xs:element name='r'><xs:complexType><xs:openContent><xs:any processContents='lax'/>"
                            "</xs:openContent><xs:sequence/></xs:complexType></xs:element>",
                            "<r><x/></r>");
        QCOMPARE(open["/r/x"].matchInformation, MatchInformation::Open);
        QCOMPARE(open["/r/x"].typeFallback, TypeFallback::Lax);
    }

    void tellsWhenXsiTypeFails() {
        const Assessed a(sequenceSchema,
                         "<head xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:type='gone'>1</head>");
        QCOMPARE(a["/head"].typeFallback, TypeFallback::Declared);
        QCOMPARE(a["/head"].localElementValidity, Validity::Invalid);
        QCOMPARE(a["/head"].localTypeValidity, Validity::Valid);
    }

    void givesCanonicalValues() {
        const Assessed a(R"(
            <xs:simpleType name='U'><xs:union memberTypes='xs:boolean xs:double'/></xs:simpleType>
            <xs:element name='r'><xs:complexType>
              <xs:attribute name='d' type='xs:decimal'/><xs:attribute name='q' type='xs:QName'/>
              <xs:attribute name='u' type='U'/><xs:attribute name='any'/>
              <xs:attribute name='l'><xs:simpleType><xs:list itemType='U'/></xs:simpleType></xs:attribute>
            </xs:complexType></xs:element>)",
                         "<r xmlns:p='urn:p' d=' +01.50' q='p:x' u='20' any=' a' l='1  20'/>");
        QCOMPARE(a["/r/@d"].canonicalValue, "1.5");
        QCOMPARE(a["/r/@d"].actualValue.at(0).primitive, "decimal");
        QCOMPARE(a["/r/@q"].actualValue.at(0).namespaceUri, "urn:p");
        QCOMPARE(a["/r/@u"].canonicalValue, "2.0E1");
        QCOMPARE(a["/r/@any"].canonicalValue, " a");
        QCOMPARE(a["/r/@l"].canonicalValue, "true 2.0E1");
        QCOMPARE(a["/r/@l"].memberTypes.at(0).local, "boolean");
        QCOMPARE(a["/r/@l"].memberTypes.at(1).local, "double");
        QVERIFY(!a["/r"].canonicalValue);
    }

    void givesTheIdTable() {
        const Assessed a(idSchema, "<r refs='b gone'><r id='a'/><r><id>b</id></r><r id='a'/></r>");
        QCOMPARE(a.idTable(), "b=/r/r[2]; gone=; a=/r/r[1] /r/r[3];");
        QCOMPARE(a.codesOf("/r"), "cvc-id.2 cvc-id.1");
        QCOMPARE(a["/r/r[3]"].validity, Validity::Valid);
        QCOMPARE(Assessed(idSchema, "<r><id>b</id></r>", false, Version::Xsd10).idTable(), "b=/r/id;");
    }

    void keysPassUpUntilTheyConflict() {
        const Assessed a(keyedGroups, "<r><g><k>01</k><k>2</k></g><g><g><k>2.0</k><k>3</k></g><k>3</k></g><g/></r>");
        QCOMPARE(a.identityTableOf("/r/g[1]"), "K: 1=/r/g[1]/k[1] 2=/r/g[1]/k[2];");
        QCOMPARE(a.identityTableOf("/r/g[2]/g"), "K: 2=/r/g[2]/g/k[1] 3=/r/g[2]/g/k[2];");
        QCOMPARE(a.identityTableOf("/r/g[2]"), "K: 2=/r/g[2]/g/k[1] 3=/r/g[2]/k;");
        QCOMPARE(a.identityTableOf("/r/g[3]"), "K:;");
        QCOMPARE(a.identityTableOf("/r"), "K: 1=/r/g[1]/k[1] 3=/r/g[2]/k;");
        QCOMPARE(a.identityTableOf("/r/g[2]/k"), "");
    }

    void aFailedConstraintBelongsToItsScope() {
        const Assessed a(keyedGroups, "<r><g><k>1</k><k>1</k></g><ref>9</ref></r>");
        QCOMPARE(a["/r/g/k[2]"].validity, Validity::Valid);
        QCOMPARE(a["/r/g"].failedIdentityConstraints.at(0).local, "K");
        QCOMPARE(a["/r/g"].localElementValidity, Validity::Invalid);
        QCOMPARE(a["/r/g"].localTypeValidity, Validity::Valid);
        QCOMPARE(a.codesOf("/r/g"), "cvc-identity-constraint.4.2.2");
        QCOMPARE(a.identityTableOf("/r/g"), "");
        QCOMPARE(a["/r"].failedIdentityConstraints.at(0).local, "R");
        QCOMPARE(a.codesOf("/r"), "cvc-identity-constraint.4.3");
    }

    void givesTheNotation() {
        const Assessed a(R"(
            <xs:notation name='png' public='image/png'/>
            <xs:element name='r'><xs:complexType><xs:attribute name='format'><xs:simpleType>
              <xs:restriction base='xs:NOTATION'><xs:enumeration value='png'/></xs:restriction>
            </xs:simpleType></xs:attribute></xs:complexType></xs:element>)",
                         "<r format='png'/>");
        const NotationDeclaration notation = a["/r"].notation.value();
        QCOMPARE(notation.name.local, "png");
        QCOMPARE(notation.publicId, "image/png");
        QVERIFY(!notation.systemId);
    }

    void givesTheChosenAlternative() {
        const Assessed a(alternativeSchema,
                         "<r><v>1</v><box unit='piece'><v>1</v></box><box unit='none'><v/></box></r>");
        QVERIFY(!a["/r"].typeAlternative);
        QVERIFY(!a["/r/v"].typeAlternative->test);
        QCOMPARE(a["/r/v"].typeAlternative->type.local, "decimal");
        QCOMPARE(a["/r/box[1]/v"].typeAlternative->test, "@unit = 'piece'");
        QCOMPARE(a["/r/box[1]/v"].declaredType->local, "decimal");
        QCOMPARE(a["/r/box[2]/v"].type->local, "error");
        QCOMPARE(a["/r/box[2]/v"].validity, Validity::Invalid);
        QCOMPARE(a["/r"].validity, Validity::Invalid);
    }

    void givesInheritedAttributes() {
        const Assessed a(alternativeSchema,
                         "<r unit='m' own='1'><box lang='de'><v>1</v></box><v>1</v><x xmlns='urn:x'/></r>");
        QCOMPARE(a.pathsOf(a["/r"].inheritedAttributes), "");
        QCOMPARE(a.pathsOf(a["/r/box"].inheritedAttributes), "/r/@unit /r/@lang");
        QCOMPARE(a.pathsOf(a["/r/box/v"].inheritedAttributes), "/r/@unit /r/box/@lang");
        QCOMPARE(a.pathsOf(a["/r/v"].inheritedAttributes), "/r/@unit /r/@lang");
        QCOMPARE(a.pathsOf(a["/r/x"].inheritedAttributes), "");
    }

    void givesTheResultOfEachAssertion() {
        const Assessed a(R"(
            <xs:element name='r'><xs:complexType>
              <xs:attribute name='a' type='xs:int'/><xs:attribute name='bad' type='xs:int'/>
              <xs:attribute name='even'><xs:simpleType><xs:restriction base='xs:int'>
                <xs:assertion test='$value mod 2 = 0'/></xs:restriction></xs:simpleType></xs:attribute>
              <xs:assert test='@a = 1'/><xs:assert test='@bad = 1'/><xs:assert test='@a = 2'/>
            </xs:complexType></xs:element>)",
                         "<r a='1' bad='x' even='3'/>");
        const std::vector<AssertionResult> results = a["/r"].assertions;
        QCOMPARE(results.size(), 3U);
        QCOMPARE(results[0].satisfied, std::optional(true));
        QVERIFY(!results[1].satisfied.has_value());
        QCOMPARE(results[2].test, "@a = 2");
        QCOMPARE(results[2].satisfied, std::optional(false));
        QCOMPARE(a["/r/@even"].assertions.size(), 1U);
        QCOMPARE(a["/r/@even"].assertions[0].satisfied, std::optional(false));
    }

    void namesTheSchemaDocuments() {
        const NamespaceInformation first = Assessed(idSchema, "<r/>").result.psvi->schemaInformation().at(0);
        QCOMPARE(first.namespaceUri, "");
        QCOMPARE(first.documents, std::vector<std::string>{"main.xsd"});
    }

    void aLaxStartValidatesWhatIsDeclared() {
        const Assessed a(sequenceSchema, "<envelope><body><head>1</head></body></envelope>", true);
        QVERIFY(a.result.valid() && a.result.diagnostics.empty());
        QCOMPARE(a["/envelope"].validity, Validity::NotKnown);
        QCOMPARE(a["/envelope"].validationAttempted, ValidationAttempted::Partial);
        QCOMPARE(a["/envelope/body/head"].validity, Validity::Valid);
        QCOMPARE(Assessed(sequenceSchema, "<envelope><head>x</head></envelope>", true).result.status, Status::Invalid);
        QCOMPARE(Assessed(sequenceSchema, "<head>x</head>", true).result.status, Status::Invalid);
        QCOMPARE(Assessed(sequenceSchema, "<envelope><head>1</head></envelope>").result.status, Status::Invalid);
    }

    void aLaxStartWarnsIfNothingIsDeclared() {
        const ValidationResult result = Assessed(sequenceSchema, "<envelope><body/></envelope>", true).result;
        QVERIFY(result.valid());
        QCOMPARE(result.diagnostics.size(), 1U);
        QCOMPARE(result.diagnostics[0].severity, Severity::Warning);
    }
};

XSD_TEST(PsviDetailsTest)
#include "psvi_details_test.moc"
