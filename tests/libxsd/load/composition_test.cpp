#include "support/fixture.h"
#include "support/registration.h"

#include <QTest>

using fixture::Fixture;

namespace {

std::string inNamespace(const std::string& name, const std::string& content) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:a='urn:a' xmlns:b='urn:b' "
           "targetNamespace='urn:" +
           name + "'>" + content + "</xs:schema>";
}

const std::string size = "<xs:simpleType name='Size'><xs:restriction base='xs:int'/></xs:simpleType>";
const std::string sizeElement = "<xs:element name='size' type='Size'/>";

std::string sizeUpTo(const std::string& base, int most) {
    return "<xs:simpleType name='Size'><xs:restriction base='" + base + "'><xs:maxInclusive value='" +
           std::to_string(most) + "'/></xs:restriction></xs:simpleType>";
}

} // namespace

class CompositionTest : public QObject {
    Q_OBJECT

private slots:
    void aChameleonTakesEachIncludersNamespace() {
        const Fixture loaded(inNamespace("a", "<xs:include schemaLocation='c.xsd'/>"
                                              "<xs:import namespace='urn:b' schemaLocation='b.xsd'/>"),
                             {.files = {{"b.xsd", inNamespace("b", "<xs:include schemaLocation='c.xsd'/>")},
                                        {"c.xsd", size + sizeElement}}});
        VERIFY_MARKS(loaded.validate("<size xmlns='urn:a'>1</size>"));
        VERIFY_MARKS(loaded.validate("<size xmlns='urn:b'>1</size>"));
        QVERIFY(!loaded.resultOf("<size>1</size>").valid());
        QCOMPARE(loaded.schema().documents().size(), 3U);
    }

    void includesMayBeCircular() {
        VERIFY_MARKS(Fixture("<xs:include schemaLocation='b.xsd'/><xs:include schemaLocation='main.xsd'/>" + size,
                             {.files = {{"b.xsd", "<xs:include schemaLocation='./main.xsd'/>" + sizeElement}}})
                         .validate("<size>1</size>"));
    }

    void aLongChainOfIncludesLoads() {
        constexpr int length = 3000;
        fixture::Settings settings;
        for (int i = 0; i < length; ++i) {
            settings.files[std::to_string(i) + ".xsd"] =
                i + 1 < length ? "<xs:include schemaLocation='" + std::to_string(i + 1) + ".xsd'/>" : size;
        }
        const std::string main = "<xs:include schemaLocation='0.xsd'/>" + sizeElement;
        VERIFY_MARKS(Fixture(main, settings).check());
        settings.limits.documents = 100;
        QCOMPARE(Fixture(main, settings).schema().status(), xsd::Status::LimitExceeded);
    }

    void copiesOfOneFileAreNoRivals() {
        VERIFY_MARKS(Fixture("<xs:include schemaLocation='one.xsd'/><xs:include schemaLocation='two.xsd'/>",
                             {.files = {{"one.xsd", size}, {"two.xsd", size}}})
                         .check());
    }

    void aMissingImportIsAWarningAndTheLikelyCause() {
        const std::string import = "<xs:import namespace='urn:b' schemaLocation='«schema-reference|gone.xsd»'/>";
        QCOMPARE(Fixture(import).schema().status(), xsd::Status::Valid);
        const Fixture loaded(inNamespace("a", import + "<xs:element name='e' type='«src-resolve: not loaded|b:T»'/>"));
        VERIFY_MARKS(loaded.check());
        const auto& diagnostics = loaded.schema().diagnostics();
        QCOMPARE(diagnostics.back().related.at(0).location.span, diagnostics.front().location.span);
    }

    void aNamespaceMustBeImportedWhereItIsUsed() {
        VERIFY_MARKS(Fixture(inNamespace("a", "<xs:import namespace='urn:b' schemaLocation='b.xsd'/>" + size),
                             {.files = {{"b.xsd", inNamespace("b", "<xs:element name='e' "
                                                                   "type='«src-resolve.4.2|a:Size»'/>")}}})
                         .check());
    }

    void theWrongNamespaceGivesOneDiagnostic() {
        const fixture::Settings other{.files = {{"b.xsd", inNamespace("b", size)}}};
        const std::string use = "<xs:element name='e' type='b:Size'/>";
        VERIFY_MARKS(
            Fixture(inNamespace("a", "<xs:include schemaLocation='«src-include.2|b.xsd»'/>" + use), other).check());
        VERIFY_MARKS(
            Fixture(inNamespace("a", "<xs:import namespace='urn:c' schemaLocation='«src-import.3.1|b.xsd»'/>" + use),
                    other)
                .check());
    }

    void theXmlNamespaceNeedsNoFile() {
        const Fixture loaded(R"(
            <xs:import namespace='http://www.w3.org/XML/1998/namespace' schemaLocation='xml.xsd'/>
            <xs:element name='a'><xs:complexType><xs:attribute ref='xml:space'/></xs:complexType></xs:element>)");
        VERIFY_MARKS(loaded.validate("<a xml:space='«cvc-enumeration-valid|keep»'/>"));
    }

    void redefinitionsStackAndReachTheRedefinedDocument() {
        const Fixture loaded(
            "<xs:redefine schemaLocation='b.xsd'>" + sizeUpTo("Size", 5) + "</xs:redefine>",
            {.files = {{"b.xsd", "<xs:redefine schemaLocation='c.xsd'>" + sizeUpTo("Size", 9) + "</xs:redefine>"},
                       {"c.xsd", size + sizeElement}}});
        VERIFY_MARKS(loaded.validate("<size>5</size>"));
        VERIFY_MARKS(loaded.validate("<size>«cvc-maxInclusive-valid|6»</size>"));
    }

    void aRedefinitionNeedsItsOriginal() {
        const fixture::Settings original{.files = {{"b.xsd", size}}};
        VERIFY_MARKS(Fixture("<xs:redefine schemaLocation='b.xsd'><xs:simpleType name='«src-redefine.5|Size»'>"
                             "<xs:restriction base='xs:int'/></xs:simpleType></xs:redefine>",
                             original)
                         .check());
        VERIFY_MARKS(Fixture("<xs:redefine schemaLocation='b.xsd'><xs:simpleType name='«src-expredef|Other»'>"
                             "<xs:restriction base='Other'/></xs:simpleType></xs:redefine>",
                             original)
                         .check());
    }

    void theOuterOverrideWinsThroughIncludes() {
        const Fixture loaded(
            "<xs:override schemaLocation='b.xsd'>" + sizeUpTo("xs:int", 20) + "</xs:override>",
            {.files = {{"b.xsd", "<xs:override schemaLocation='c.xsd'>" + sizeUpTo("xs:int", 9) + "</xs:override>"},
                       {"c.xsd", "<xs:include schemaLocation='d.xsd'/>" + sizeElement},
                       {"d.xsd", size}}});
        VERIFY_MARKS(loaded.validate("<size>20</size>"));
        VERIFY_MARKS(loaded.validate("<size>«cvc-maxInclusive-valid|21»</size>"));
    }
};

XSD_TEST(CompositionTest)
#include "composition_test.moc"
