#include "conformance/known_differences.h"
#include "conformance/qt3_result.h"
#include "conformance/suite.h"
#include "support/registration.h"
#include "support/text.h"

#include <QTest>

#include <algorithm>
#include <map>

using namespace xsd;
using test::childrenNamed;
using test::valueOf;

namespace {

bool isSupported(const std::string& type, std::string_view value) {
    if (type == "spec") {
        return value == "XP20" || value == "XP20+";
    }
    if (type == "feature") {
        return contains({"infoset-dtd", "namespace-axis", "schemaValidation", "typedData", "collection-stability",
                         "non_empty_sequence_collection"},
                        value);
    }
    if (type == "xsd-version" || type == "xml-version") {
        return value == "1.1";
    }
    return type == "unicode-normalization-form" && value.starts_with("NF");
}

bool isMet(const xml::Element* dependency) {
    const std::string values = valueOf(*dependency, "value");
    const bool supported = std::ranges::any_of(
        tokens(values), [&](std::string_view value) { return isSupported(valueOf(*dependency, "type"), value); });
    return supported == (valueOf(*dependency, "satisfied") != "false");
}

bool applies(const xml::Element& setOrCase) {
    return std::ranges::all_of(childrenNamed(setOrCase, "dependency"), isMet);
}

/// Null if the case needs none.
const xml::Element* environmentOf(const xml::Element& testCase, const xml::Element& catalog) {
    for (const xml::Element* own : childrenNamed(testCase, "environment")) {
        for (const xml::Element* scope : {static_cast<const xml::Element*>(testCase.parent), &catalog}) {
            for (const xml::Element* named : childrenNamed(*scope, "environment")) {
                if (valueOf(*named, "name") == valueOf(*own, "ref")) {
                    return named;
                }
            }
        }
        return own;
    }
    return nullptr;
}

test::Qt3Outcome run(const xml::Element& expression, test::Qt3Environment& environment) {
    std::string text(expression.text);
    if (expression.attribute("file") != nullptr) {
        text = FileResolver().read(test::pathFrom(expression, valueOf(expression, "file"))).source->text();
    }
    try {
        return {environment.evaluate(text)};
    } catch (const xpath::Error& error) {
        return {{}, error};
    } catch (const xpath::Exhausted&) {
        return {{}, xpath::Error{"XPDY0130", message("it takes too many steps")}};
    }
}

bool lacksItsFile(const xml::Element& expectation) {
    return expectation.attribute("file") != nullptr &&
           !FileResolver().read(test::pathFrom(expectation, valueOf(expectation, "file"))).source;
}

/// The names of the cases that cannot run, because their expected output is missing, are added to `skipped`.
void runSet(const xml::Element& set, const xml::Element& catalog, test::KnownDifferences& known, QStringList& skipped) {
    std::map<const xml::Element*, test::Qt3Environment> environments;
    for (const xml::Element* testCase : childrenNamed(set, "test-case")) {
        if (!applies(set) || !applies(*testCase)) {
            continue;
        }
        const xml::Element& expectation = *childrenNamed(*testCase, "result").front()->children.front();
        if (lacksItsFile(expectation)) {
            skipped.append(QString::fromStdString(valueOf(*testCase, "name")));
            continue;
        }
        const xml::Element* description = environmentOf(*testCase, catalog);
        test::Qt3Environment& environment =
            environments.try_emplace(description, description, set.document->source()->path()).first->second;
        const test::Qt3Outcome outcome = run(*childrenNamed(*testCase, "test").front(), environment);
        const std::string found = outcome.error ? outcome.error->code + ", " + outcome.error->message.text()
                                                : xpath::describe(outcome.value).text();
        known.record(valueOf(*testCase, "name").c_str(), test::satisfies(outcome, expectation, environment),
                     ("it gives " + found).c_str());
    }
}

} // namespace

class Qt3Test : public QObject {
    Q_OBJECT

private slots:
    void suite() {
        const std::string folder = test::suiteFolder("qt3");
        if (folder.empty()) {
            QSKIP("Set XSD_SUITES to the folder that holds qt3/catalog.xml");
        }
        const auto catalog = test::readIndex(folder + "catalog.xml");
        QVERIFY(catalog);
        test::KnownDifferences known(QFINDTESTDATA("qt3-known.tsv"));
        QStringList skipped;
        for (const xml::Element* reference : childrenNamed(*catalog->root(), "test-set")) {
            const std::string file = valueOf(*reference, "file");
            // The other folders are about XQuery and later versions of XPath.
            if (contains({"fn", "op", "prod", "xs"}, std::string_view(file).substr(0, file.find('/')))) {
                const auto set = test::readIndex(folder + file);
                QVERIFY2(set, file.c_str());
                runSet(*set->root(), *catalog->root(), known, skipped);
            }
        }
        QVERIFY(known.report());
        if (!skipped.isEmpty()) {
            QSKIP(qPrintable("This copy of the suite lacks the expected output of " + skipped.join(", ")));
        }
    }
};

XSD_TEST(Qt3Test)
#include "qt3_test.moc"
