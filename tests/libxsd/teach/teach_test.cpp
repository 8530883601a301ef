#include "content/examples.h"
#include "content/notation.h"
#include "diagram/automaton_view.h"
#include "libxsd/content/model_builder.h"
#include "libxsd/content/naive_matcher.h"
#include "support/fixture.h"
#include "support/registration.h"
#include "teach/playground.h"
#include "teach/texts.h"
#include "teach/walk.h"

#include <QTest>

#include <algorithm>

using namespace xsd;
using namespace xsd::teach;

namespace {

QString findingsOf(const Experiment& experiment) {
    std::string text;
    for (const present::InspectorSection& section : experiment.findings) {
        for (const present::InspectorRow& row : section.rows) {
            for (const present::TextRuns* runs : {&row.label, &row.value}) {
                for (const present::TextRun& run : *runs) {
                    text += run.text.text() + ' ';
                }
            }
            text += '\n';
        }
    }
    return QString::fromStdString(text);
}

std::vector<Child> childrenNamed(std::string_view letters) {
    std::vector<Child> children;
    for (const char letter : letters) {
        children.push_back({"", std::string(1, letter)});
    }
    return children;
}

QStringList edgesOf(const std::string& text) {
    const auto experiment = tryModel(text, "");
    const content::PositionAutomaton automaton(experiment->model->tree());
    QStringList edges;
    for (const diagram::Edge& edge : diagram::drawAutomaton(*experiment->model, automaton).edges) {
        edges.append(QString::fromStdString(edge.title.text()));
    }
    return edges;
}

std::string schemaAround(const std::string& group) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element name='r'><xs:complexType>" + group +
           "</xs:complexType></xs:element></xs:schema>";
}

std::string xsdOf(const model::Particle& particle) {
    return content::xsdTextOf(content::expressionOf(particle), {}, [](const content::Expression& leaf) {
        return "<xs:element name='" + std::string(leaf.term->name->local) + "'" + content::boundsAttributes(leaf, '"') +
               "/>";
    });
}

/// Compares the schema with the naive matcher on every sequence of up to four children. Returns one that differs.
std::optional<std::string> findDisagreement(const Schema& schema, const test::NaiveMatcher& naive,
                                            test::ModelBuilder& builder) {
    std::vector<std::pair<std::string, test::NaiveMatcher::States>> pending{{"", naive.start()}};
    while (!pending.empty()) {
        const auto [children, states] = pending.back();
        pending.pop_back();
        if (validateText(schema, "<r>" + children + "</r>").valid() != naive.isFinal(states)) {
            return children;
        }
        for (const char letter : std::string_view(children.size() < 16 && !states.empty() ? "abc" : "")) {
            pending.emplace_back(children + '<' + letter + "/>", naive.step(states, *builder.name(letter), true));
        }
    }
    return std::nullopt;
}

} // namespace

class TeachTest : public QObject {
    Q_OBJECT

private slots:
    void offeredRewritesAreValidAndKeepTheLanguage() {
        std::mt19937 random(5);
        int rewrites = 0;
        for (int round = 0; round < 300; ++round) {
            test::ModelBuilder builder;
            const std::string expression = "(" + test::randomExpression(random, "aabbc", 2, false) + ", c?)";
            const model::Particle& particle = *builder.type(expression).particle;
            std::string text = schemaAround(xsdOf(particle));
            const Schema before = loadText(text, Version::Xsd10);
            if (before.diagnostics().size() != 1 || before.diagnostics().front().fixes.empty()) {
                continue;
            }
            const TextEdit& edit = before.diagnostics().front().fixes.front().edits.front();
            text.replace(edit.location.span.begin, edit.location.span.size(), edit.text);
            const Schema after = loadText(text, Version::Xsd10);
            QVERIFY2(after.status() == Status::Valid, (expression + '\n' + text).c_str());
            const auto disagreement = findDisagreement(after, test::NaiveMatcher(particle), builder);
            QVERIFY2(!disagreement, (expression + " on " + disagreement.value_or("")).c_str());
            ++rewrites;
        }
        QVERIFY2(rewrites >= 20, qPrintable(QString::number(rewrites)));
    }

    void aRewriteNeverLosesAComment() {
        const std::string particles = "<xs:element name='a' minOccurs='0'/><xs:element name='a'/></xs:sequence>";
        const Schema plain = loadText(schemaAround("<xs:sequence>" + particles));
        QCOMPARE(plain.diagnostics().at(0).fixes.at(0).title.text(), "Rewrite as a{1,2}");
        const Schema commented = loadText(schemaAround("<xs:sequence><!-- why -->" + particles));
        QVERIFY(commented.diagnostics().at(0).fixes.empty());
        QVERIFY(commented.diagnostics().at(0).related.back().message.text().ends_with("a{1,2}"));
    }

    void examplesGetTheVerdictsThatTheyClaim() {
        std::mt19937 random(6);
        for (int round = 0; round < 100; ++round) {
            test::ModelBuilder builder;
            const std::string expression = test::randomExpression(random, "abc", 2, false);
            const model::ComplexType& type = builder.type(expression);
            const test::NaiveMatcher naive(*type.particle);
            const auto isAccepted = [&](const content::Word& word) {
                test::NaiveMatcher::States states = naive.start();
                for (const char letter : test::lettersOf(word)) {
                    states = naive.step(states, *builder.name(letter), true);
                }
                return naive.isFinal(states);
            };
            const content::ContentModel model(type);
            const content::Examples examples = content::examplesOf(model, 5);
            QVERIFY2(!examples.accepted.empty() && std::ranges::all_of(examples.accepted, isAccepted),
                     expression.c_str());
            QVERIFY2(std::ranges::none_of(examples.refused, isAccepted), expression.c_str());
        }
    }

    void theWalkStopsAtTheFailureAndExplainsIt() {
        const auto experiment = tryModel("a{2,3}, b", "");
        Walk walk(*experiment->model, experiment->schema.names);
        walk.setChildren(childrenNamed("aaaab"));
        walk.goTo(1);
        QCOMPARE(walk.countOf(walk.rivals().at(0)).text(), "needs 1 to 2 more");
        QCOMPARE(walk.options().size(), 1U);
        walk.goTo(99);
        QCOMPARE(walk.position(), 4U);
        QCOMPARE(walk.verdict(), Walk::Verdict::Refused);
        QVERIFY(walk.explanation().text().ends_with("a{2,3} has had all the occurrences that it allows."));
        walk.append(walk.options().at(0).child);
        QCOMPARE(walk.verdict(), Walk::Verdict::Accepted);
    }

    void countersAreGuardsAndWideChoicesFold() {
        QCOMPARE(edgesOf("a{2,999999}, b"), (QStringList{"a", "a [if #a < 999999]", "b [if #a ≥ 2]"}));
        QCOMPARE(edgesOf("a | b | c | d | e | f"), QStringList{"a | b | c | and 3 more"});
    }

    void thePlaygroundFinds_data() {
        QTest::addColumn<bool>("isPattern");
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("second");
        QTest::addColumn<QString>("finding");
        QTest::newRow("deterministic") << false << "(a, b?)+, c{2,5}" << "" << "XSD 1.0 yes";
        QTest::newRow("ambiguous") << false << "(a, b) | (a, c)" << "" << "a, (b | c)";
        QTest::newRow("weak wildcard") << false << "a?, #any" << "" << "XSD 1.1 yes";
        QTest::newRow("equal") << false << "a & b" << "(a, b) | (b, a)" << "Equal";
        QTest::newRow("narrower") << false << "a*" << "a+" << "Narrower";
        QTest::newRow("wider") << false << "a{1,3}" << "a{1,4}" << "Wider";
        QTest::newRow("neither") << false << "a, b" << "b, a" << "Neither";
        QTest::newRow("half typed") << false << "(a, " << "" << "The model ends where";
        QTest::newRow("mixed signs") << false << "a, b | c" << "" << "Add parentheses";
        QTest::newRow("equal patterns") << true << "(ab)*a" << "a(ba)*" << "Equal";
        QTest::newRow("wider pattern") << true << "[0-9]+" << "\\d+" << "Wider";
        QTest::newRow("bad pattern") << true << "[z-a]" << "" << "z-a";
    }

    void thePlaygroundFinds() {
        QFETCH(const bool, isPattern);
        QFETCH(const QString, first);
        QFETCH(const QString, second);
        QFETCH(const QString, finding);
        const QString findings = findingsOf(isPattern ? *tryPattern(first.toStdString(), second.toStdString(), "")
                                                      : *tryModel(first.toStdString(), second.toStdString()));
        QVERIFY2(findings.contains(finding), qUtf8Printable(findings));
    }

    void anErrorSaysWhichAlternativeWasChosenAndWhy() {
        const fixture::Fixture schema(
            "<xs:element name='v'><xs:alternative test='@kind = 1' type='xs:error'/>"
            "<xs:alternative test='@size > 9' type='Long'/></xs:element>"
            "<xs:complexType name='Long'><xs:anyAttribute processContents='skip'/></xs:complexType>");
        const ValidationResult result = schema.resultOf("<v kind='2' size='10'><x/></v>");
        QCOMPARE(QString::fromStdString(result.diagnostics.at(0).related.back().message.text()),
                 "The alternatives give type 'Long', since '@size > 9' holds (@size is '10') and '@kind = 1' fails "
                 "(@kind is '2')");
    }
};

XSD_TEST(TeachTest)
#include "teach_test.moc"
