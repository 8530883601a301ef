#include "api/loaded_schema.h"
#include "assist/refactoring.h"
#include "caret_fixture.h"
#include "model/navigation.h"
#include "support/registration.h"

#include <xsd/validate.h>

#include <QFile>
#include <QTest>

#include <random>

using namespace xsd;
using namespace xsd::assist;

namespace {

/// The schema, and then the instance, after refactoring the component at the '^'.
std::string refactored(std::string text, Refactoring refactoring, const char* argument,
                       const std::string& instance = {}) {
    const std::size_t offset = text.find('^');
    const fixture::Fixture fixture(text.erase(offset, 1));
    RefactoringScope scope{fixture.schema(), {"main.xsd"}, fixture.options()};
    if (!instance.empty()) {
        scope.instances.push_back(Source::fromText("a.xml", instance));
    }
    const Source& source = *fixture.schema().documents().front();
    const Change change =
        refactor(scope, refactoring, *model::componentAt(fixture.components(), source, offset), argument);
    return WithCaret::applied(source, change) +
           (change && !instance.empty() ? applied(*scope.instances[0], change.fix.edits) : "");
}

bool mayApply(Refactoring refactoring, const model::Component& component) {
    const auto* element = component.as<model::ElementDeclaration>();
    const auto* particle = component.as<model::Particle>();
    switch (refactoring) {
    case Refactoring::Rename:
        return component.name != nullptr;
    case Refactoring::ExtractType:
        return component.as<model::TypeDefinition>() != nullptr && component.name == nullptr;
    case Refactoring::InlineType:
        return element != nullptr && element->type->global && element->type->document != nullptr;
    case Refactoring::MakeGlobal:
        return element != nullptr && !element->global;
    case Refactoring::MakeLocal:
        return particle != nullptr && particle->term->global;
    case Refactoring::ExtractGroup:
        return component.kind == model::Kind::ModelGroup;
    case Refactoring::ExtractAttributeGroup:
        return component.kind == model::Kind::AttributeUse;
    default:
        return component.global;
    }
}

std::string argumentFor(Refactoring refactoring, const model::Schema& schema, const model::Component& component) {
    for (const auto& other : schema.documents) {
        if (refactoring == Refactoring::MoveToFile && other.get() != component.document &&
            other->targetNamespace == component.document->targetNamespace) {
            return other->source->path();
        }
    }
    return "Fresh";
}

void verifySameVerdicts(const RefactoringScope& scope, const Change& change) {
    const RefactoringScope after = scopeAfter(scope, change.fix);
    QCOMPARE(after.schema.status(), Status::Valid);
    for (std::size_t i = 0; i < scope.instances.size(); ++i) {
        QCOMPARE(validate(after.schema, after.instances[i]).status, validate(scope.schema, scope.instances[i]).status);
    }
}

/// Counts what is done. The trial inside refactor() must not be what keeps a schema whole, so that is counted too.
void refactorAtRandom(const RefactoringScope& scope, int rounds, int& done, QStringList& caughtByTrial) {
    const model::Schema& schema = scope.schema.loaded().components;
    std::mt19937 random(6);
    for (int number = 0; number <= static_cast<int>(Refactoring::MoveToFile); ++number) {
        const auto refactoring = static_cast<Refactoring>(number);
        std::vector<const model::Component*> places;
        for (const auto& component : schema.components) {
            if (component->syntax != nullptr && mayApply(refactoring, *component)) {
                places.push_back(component.get());
            }
        }
        std::ranges::shuffle(places, random);
        places.resize(std::min<std::size_t>(places.size(), rounds));
        for (const model::Component* place : places) {
            const Change change = refactor(scope, refactoring, *place, argumentFor(refactoring, schema, *place));
            if (change) {
                verifySameVerdicts(scope, change);
                ++done;
            } else if (change.refusal.text().starts_with("It would")) {
                caughtByTrial.append(QString::fromStdString(std::to_string(number) + ' ' + change.refusal.text()));
            }
        }
    }
    const Change moved = changeNamespace(scope, *schema.documents.front(), "urn:fresh");
    if (moved) {
        verifySameVerdicts(scope, moved);
    } else {
        caughtByTrial.append(QString::fromStdString(moved.refusal.text()));
    }
}

} // namespace

class RefactoringTest : public QObject {
    Q_OBJECT

private slots:
    void renamesThroughPathsTestsAndInstances() {
        const auto schema = [](const std::string& name, const char* mark) {
            return inSchema("<xs:element name='r'><xs:complexType><xs:sequence><xs:element name='" + (mark + name) +
                            "'/></xs:sequence>"
                            "<xs:assert test=\"" +
                            name +
                            " != 'a'\"/></xs:complexType>"
                            "<xs:unique name='u'><xs:selector xpath='./" +
                            name + "'/><xs:field xpath='@a'/></xs:unique></xs:element>");
        };
        COMPARE_TEXT(refactored(schema("a", "^"), Refactoring::Rename, "b", "<r><a>b</a></r>"),
                     schema("b", "") + "<r><b>b</b></r>");
    }

    void renamesInRestrictionsToo() {
        const auto schema = [](const std::string& name, const char* mark) {
            return inSchema(
                "<xs:complexType name='B'><xs:attribute name='" + (mark + name) +
                "'/></xs:complexType>"
                "<xs:complexType name='R'><xs:complexContent><xs:restriction base='B'><xs:attribute name='" +
                name + "' use='prohibited'/></xs:restriction></xs:complexContent></xs:complexType>");
        };
        COMPARE_TEXT(refactored(schema("a", "^"), Refactoring::Rename, "b"), schema("b", ""));
    }

    void extractsAndInlinesAType() {
        const std::string anonymous = "\n  <xs:element name='^a'>\n    <xs:complexType>\n      <!-- why -->\n      "
                                      "<xs:all/>\n    </xs:complexType>\n  </xs:element>\n";
        const std::string named = "\n  <xs:element name='^a' type='T'/>\n  <xs:complexType name='T'>\n    <!-- why "
                                  "-->\n    <xs:all/>\n  </xs:complexType>\n";
        const auto plain = [](std::string text) { return inSchema(text.erase(text.find('^'), 1)); };
        COMPARE_TEXT(refactored(inSchema(anonymous), Refactoring::ExtractType, "T"), plain(named));
        COMPARE_TEXT(refactored(inSchema(named), Refactoring::InlineType, ""), plain(anonymous));
    }

    void refusesAndSaysWhy() {
        QVERIFY(refactored(inSchema("<xs:element name='^a'/><xs:element name='b'/>"), Refactoring::Rename, "b")
                    .ends_with("already has element 'b'"));
        const std::string typed = inSchema("<xs:element name='^a' type='T'/><xs:complexType name='T'/>");
        const std::string instance = "<a xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:type='T'/>";
        QVERIFY(refactored(typed, Refactoring::InlineType, "", instance)
                    .starts_with("refused: It would make 'a.xml' invalid"));
    }

    void keepsTheExampleWholeAtEveryPlace() {
        RefactoringScope scope{Schema::load({"resources/examples/library.xsd"}), {"resources/examples/library.xsd"}};
        std::string instance(FileResolver().read("resources/examples/library.xml").source->text());
        scope.instances = {Source::fromText("invalid.xml", instance),
                           Source::fromText("valid.xml", instance.replace(instance.find("used"), 4, "good"))};
        int done = 0;
        QStringList caughtByTrial;
        refactorAtRandom(scope, 100, done, caughtByTrial);
        QVERIFY2(done > 70, qPrintable(QString::number(done)));
        QVERIFY2(caughtByTrial.size() < 10, qPrintable(caughtByTrial.join('\n')));
    }

    void keepsTheIndustrySetsWhole() {
        const QString folder = qEnvironmentVariable("XSD_SUITES") + "/industry/";
        QFile table(folder + "cases.tsv");
        if (!qEnvironmentVariableIsSet("XSD_SUITES") || !table.open(QFile::ReadOnly)) {
            QSKIP("XSD_SUITES does not name a folder with the industry sets");
        }
        table.readLine();
        std::map<QString, RefactoringScope> sets;
        while (!table.atEnd()) {
            enum Column { Set, XsdVersion, SchemaFile, Catalog, Instance };
            const QStringList row = QString::fromUtf8(table.readLine()).split('\t');
            const auto pathIn = [&](Column column) { return (folder + row[column]).toStdString(); };
            if (!sets.contains(row[Set])) {
                const Options options{.catalogs = std::vector(row[Catalog] != "-" ? 1 : 0, pathIn(Catalog)),
                                      .cache = makeDocumentCache()};
                sets.emplace(row[Set], RefactoringScope{
                                           Schema::load({pathIn(SchemaFile)}, options), {pathIn(SchemaFile)}, options});
            }
            RefactoringScope& scope = sets.at(row[Set]);
            if (row[Instance] != "-" && scope.roots[0] == pathIn(SchemaFile)) {
                scope.instances.push_back(FileResolver().read(pathIn(Instance)).source);
            }
        }
        int done = 0;
        QStringList caughtByTrial;
        for (const auto& [name, scope] : sets) {
            if (scope.schema.status() == Status::Valid) {
                refactorAtRandom(scope, 3, done, caughtByTrial);
            }
        }
        qInfo("%d done; refused after a trial:\n%s", done, qPrintable(caughtByTrial.join('\n')));
        QVERIFY(done > 100);
        QVERIFY(caughtByTrial.size() < done / 10);
    }
};

XSD_TEST(RefactoringTest)
#include "refactoring_test.moc"
