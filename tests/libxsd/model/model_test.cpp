#include "model/describe.h"
#include "model/navigation.h"
#include "support/fixture.h"
#include "support/registration.h"

#include <QTest>

#include <random>

using fixture::Fixture;
using namespace xsd::model;

namespace {

std::string orderWith(const std::string& children) {
    return "<xs:element name='order'><xs:annotation><xs:documentation>\n  One order,\n  whole.\n\n  Second.\n"
           "</xs:documentation></xs:annotation><xs:complexType><xs:sequence>" +
           children + "</xs:sequence></xs:complexType></xs:element>";
}

const Component& componentAtText(const Fixture& loaded, std::string_view text) {
    const auto source = loaded.schema().documents().front();
    return *componentAt(loaded.components(), *source, source->text().find(text));
}

} // namespace

class ModelTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheInnermostComponent() {
        const Fixture loaded(orderWith("<xs:element name='qty'/><xs:element ref='order' minOccurs='0'/>"));
        QCOMPARE(describe(componentAtText(loaded, "qty")).text(), "element 'qty'");
        QCOMPARE(componentAtText(loaded, "minOccurs").kind, Kind::Particle);
        QCOMPARE(describe(componentAtText(loaded, "complexType")).text(), "the type of element 'order'");
        QCOMPARE(documentation(componentAtText(loaded, "order")), "One order, whole.\n\nSecond.");
    }

    void keysOutlastEdits() {
        const Fixture before(orderWith("<xs:element name='qty'/><xs:element name='note'/><xs:element name='qty'/> "));
        const Fixture after(orderWith("<xs:element name='id'/><xs:element name='qty'/><xs:element name='qty'/> "));
        const auto follow = [&](std::string_view text) {
            return findByKey(after.components(), stableKey(componentAtText(before, text)));
        };
        QCOMPARE(follow("qty'/> "), &componentAtText(after, "qty'/> "));
        QCOMPARE(follow("note")->kind, Kind::ModelGroup);
        for (const auto& component : before.components().components) {
            QCOMPARE(findByKey(before.components(), stableKey(*component)), component.get());
        }
    }

    void wildcardAlgebraAgreesWithMembership() {
        xsd::NameTable table;
        std::vector<const xsd::Name*> names;
        for (const char* namespaceUri : {"", "a", "b", "unlisted"}) {
            names.push_back(table.intern(namespaceUri, "listed"));
            names.push_back(table.intern(namespaceUri, "unlisted"));
        }
        std::mt19937 random(1);
        const auto randomConstraint = [&] {
            NamespaceConstraint constraint{.negated = random() % 2 == 0};
            for (const char* namespaceUri : {"", "a", "b"}) {
                if (random() % 2 == 0) {
                    constraint.namespaces.emplace_back(namespaceUri);
                }
                if (random() % 3 == 0 && constraint.allowsNamespace(namespaceUri)) {
                    constraint.disallowedNames.push_back(table.find(namespaceUri, "listed"));
                }
            }
            return constraint;
        };
        for (int round = 0; round < 2000; ++round) {
            const NamespaceConstraint a = randomConstraint();
            const NamespaceConstraint b = randomConstraint();
            bool isSubset = true;
            bool overlaps = false;
            for (const xsd::Name* name : names) {
                QCOMPARE(unionOf(a, b).allowsName(*name), a.allowsName(*name) || b.allowsName(*name));
                QCOMPARE(intersectionOf(a, b).allowsName(*name), a.allowsName(*name) && b.allowsName(*name));
                isSubset &= !a.allowsName(*name) || b.allowsName(*name);
                overlaps |= a.allowsName(*name) && b.allowsName(*name);
            }
            QCOMPARE(a.isSubsetOf(b), isSubset);
            QCOMPARE(a.overlaps(b), overlaps);
        }
    }
};

XSD_TEST(ModelTest)
#include "model_test.moc"
