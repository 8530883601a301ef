#include "support/fixture.h"
#include "support/registration.h"

#include <QTest>

using fixture::Fixture;

namespace {

const fixture::Settings xsd10{.version = xsd::Version::Xsd10};
const fixture::Settings xsd11{.version = xsd::Version::Xsd11};

std::string complexType(const std::string& name, const std::string& content) {
    return "<xs:complexType name='" + name + "'>" + content + "</xs:complexType>";
}

/// The types Base and Derived.
std::string restriction(const std::string& base, const std::string& derived) {
    return complexType("Base", base) + complexType("Derived", "<xs:complexContent><xs:restriction base='Base'>" +
                                                                  derived + "</xs:restriction></xs:complexContent>");
}

std::string sequence(const std::string& particles) {
    return "<xs:sequence>" + particles + "</xs:sequence>";
}

std::string choice(const std::string& particles) {
    return "<xs:choice>" + particles + "</xs:choice>";
}

std::string element(const std::string& name, const std::string& attributes = {}) {
    return "<xs:element name='" + name + "' " + attributes + "/>";
}

/// The code and witness of each diagnostic, as in "cos-nonambig(a b)".
std::string faultsOf(const std::string& schema, const fixture::Settings& settings) {
    const Fixture loaded(schema, settings);
    std::string text;
    for (const xsd::Diagnostic& diagnostic : loaded.schema().diagnostics()) {
        text += diagnostic.code;
        if (diagnostic.witness) {
            std::string names;
            for (const std::string& name : *diagnostic.witness) {
                names += (names.empty() ? "" : " ") + name;
            }
            text += "(" + names + ")";
        }
    }
    return text;
}

const std::string a = element("a");
const std::string b = element("b");
const std::string optionalA = element("a", "minOccurs='0'");
const std::string optionalB = element("b", "minOccurs='0'");
const std::string substitutionGroup =
    element("head") + element("one", "substitutionGroup='head'") + element("two", "substitutionGroup='head'");

} // namespace

class ContentModelsTest : public QObject {
    Q_OBJECT

private slots:
    void ambiguityComesWithAnExample() {
        const std::string many = element("a", "minOccurs='5000' maxOccurs='5000'");
        const std::string rival = element("«cos-nonambig: (a ×5000, b)|b»");
        VERIFY_MARKS(Fixture(complexType("T", sequence(many + optionalB + rival))).check());
        QCOMPARE(faultsOf(complexType("T", sequence(b + optionalA + a)), xsd10), "cos-nonambig(b a)");
    }

    void anAbstractMemberRestrictsItsHead() {
        const std::string group = element("head") + element("middle", "abstract='true' substitutionGroup='head'") +
                                  element("leaf", "substitutionGroup='middle'");
        const std::string head = sequence("<xs:element ref='head'/>");
        const std::string middle = sequence("<xs:element ref='middle'/>");
        QCOMPARE(faultsOf(group + restriction(head, middle), xsd10), "");
        QVERIFY(!faultsOf(group + restriction(middle, head), xsd10).empty());
    }

    void ambiguityIsReportedOnceForAllItsUsers() {
        const std::string group = "<xs:group name='G'>" + sequence(optionalA + a) + "</xs:group>";
        const std::string use = "<xs:group ref='G'/>";
        QCOMPARE(faultsOf(group + complexType("T", use) + complexType("U", use), xsd10), "cos-nonambig(a)");
    }

    void substitutesCompete() {
        const std::string type = complexType("T", choice("<xs:element ref='head'/><xs:element ref='two'/>"));
        QCOMPARE(faultsOf(substitutionGroup + type, xsd11), "cos-nonambig(two)");
    }

    void wildcardsYieldToElementsIn11() {
        const std::string type = complexType("T", sequence(optionalA + "<xs:any/>"));
        QCOMPARE(faultsOf(type, xsd10), "cos-nonambig(a)");
        QCOMPARE(faultsOf(type, xsd11), "");
    }

    void namesakesNeedOneType() {
        const std::string first = element("a", "type='xs:int'");
        const std::string second = element("«cos-element-consistent: 'xs:date'|a»", "type='xs:date'");
        VERIFY_MARKS(Fixture(complexType("T", sequence(first + second))).check());
        VERIFY_MARKS(Fixture(complexType("T", sequence(first + first))).check());
    }

    void restrictionComesWithAnExample() {
        const std::string wider = restriction(sequence(a + b), sequence(a + element("b", "maxOccurs='2'")));
        QCOMPARE(faultsOf(wider, xsd10), "rcase-NameAndTypeOK.2(a b b)");
        QCOMPARE(faultsOf(wider, xsd11), "cos-content-act-restrict(a b b)");
        const std::string shorter = restriction(sequence(a + b), sequence(a));
        QCOMPARE(faultsOf(shorter, xsd10), "rcase-Recurse.2.2(a)");
        QCOMPARE(faultsOf(shorter, xsd11), "cos-content-act-restrict(a)");
    }

    void saysWhenOnlyTheParticleRulesObject() {
        const std::string moved = element("«rcase-RecurseLax.2: XSD 1.1 would allow it|a»");
        VERIFY_MARKS(Fixture(restriction(choice(a + b), choice(b + moved)), xsd10).check());
        QCOMPARE(faultsOf(restriction(choice(a + b), choice(b + a)), xsd11), "");
    }

    void pointlessGroupsAreIgnored() {
        QCOMPARE(faultsOf(restriction(sequence(a + b), choice(sequence(sequence(a) + sequence("") + b))), xsd10), "");
    }

    void anEmptyBranchIsNotPointlessIn11() {
        QCOMPARE(faultsOf(restriction(choice(a + b), choice(a + sequence(""))), xsd11), "cos-content-act-restrict()");
    }

    void substitutesHaveNoOrder() {
        const std::string schema =
            restriction(sequence("<xs:element ref='head'/>"), choice("<xs:element ref='two'/><xs:element ref='one'/>"));
        QCOMPARE(faultsOf(substitutionGroup + schema, xsd10), "");
    }

    void declarationsMayOnlyNarrow() {
        const std::string base = sequence(element("a", "type='xs:decimal' fixed='1.0'"));
        const auto faults = [&](const std::string& attributes) {
            const std::string schema = restriction(base, sequence(element("a", attributes)));
            return faultsOf(schema, xsd10) + " " + faultsOf(schema, xsd11);
        };
        QCOMPARE(faults("type='xs:int' fixed='1'"), " ");
        for (const char* wider : {"type='xs:string' fixed='1.0'", "type='xs:int' fixed='2'", "type='xs:int'",
                                  "type='xs:int' fixed='1' nillable='true'"}) {
            QCOMPARE(faults(wider), "rcase-NameAndTypeOK.3 cos-content-act-restrict");
        }
    }

    void wildcardsMayOnlyNarrow() {
        const std::string base = sequence("<xs:any namespace='##local' maxOccurs='2'/>");
        QCOMPARE(faultsOf(restriction(base, sequence(a + b)), xsd10), "");
        QCOMPARE(faultsOf(restriction(base, sequence(a + b + a)), xsd10), "rcase-NSRecurseCheckCardinality.2(a b a)");
        QCOMPARE(faultsOf(restriction(base, sequence("<xs:any/>")), xsd10), "rcase-NSSubset.2(anyElement)");
        const std::string laxer = restriction(base, sequence("<xs:any namespace='##local' processContents='lax'/>"));
        QCOMPARE(faultsOf(laxer, xsd10), "rcase-NSSubset.3");
        QCOMPARE(faultsOf(laxer, xsd11), "cos-content-act-restrict");
    }

    void openContentIsPartOfTheLanguage() {
        const auto open = [](const std::string& mode) {
            return "<xs:openContent mode='" + mode + "'><xs:any namespace='urn:x'/></xs:openContent>" + sequence(a);
        };
        QCOMPARE(faultsOf(restriction(open("interleave"), open("suffix")), xsd11), "");
        QCOMPARE(faultsOf(restriction(open("suffix"), open("interleave")), xsd11),
                 "cos-content-act-restrict(anyElement a)");
    }

    void aRedefinedGroupMustRestrictTheOriginal() {
        const auto group = [](const std::string& particles) {
            return "<xs:group name='G'>" + sequence(particles) + "</xs:group>";
        };
        const fixture::Settings settings{.files = {{"old.xsd", group(a + optionalB)}}};
        const std::string redefine = "<xs:redefine schemaLocation='old.xsd'>";
        QCOMPARE(faultsOf(redefine + group(a) + "</xs:redefine>", settings), "");
        QCOMPARE(faultsOf(redefine + group(b) + "</xs:redefine>", settings), "src-redefine.6.2.2(b)");
    }
};

XSD_TEST(ContentModelsTest)
#include "content_models_test.moc"
