#include "conformance/known_differences.h"
#include "conformance/suite.h"
#include "support/registration.h"
#include "support/text.h"
#include "xsd/validate.h"

#include <QTest>

#include <algorithm>
#include <optional>

using namespace xsd;
using test::childrenNamed;
using test::valueOf;

namespace {

std::string target(const xml::Element& link) {
    return test::pathFrom(link, link.attribute("http://www.w3.org/1999/xlink", "href")->value);
}

/// The documents to load. They include or import the other documents of the test.
std::vector<std::string> principalDocuments(const xml::Element& schemaTest) {
    std::vector<std::string> paths;
    for (const xml::Element* link : childrenNamed(schemaTest, "schemaDocument")) {
        if (contains({"", "principal"}, valueOf(*link, "role"))) {
            paths.push_back(target(*link));
        }
    }
    return paths;
}

/// The cases of one version of XSD.
class XstsRun {
public:
    XstsRun(Version version, test::KnownDifferences& known)
        : options_{.version = version, .useSystemCatalogs = false},
          traits_{version == Version::Xsd10 ? "1.0" : "1.1", "Unicode_6.0.0"},
          known_(known) {
        if (version == Version::Xsd11) {
            traits_.emplace_back("full-xpath-in-CTA");
        }
    }

    void runSet(const xml::Element& set) {
        for (const xml::Element* group : childrenNamed(set, "testGroup")) {
            if (applies(set) && applies(*group)) {
                runGroup(*group, valueOf(set, "name") + '/' + valueOf(*group, "name") + '/');
            }
        }
    }

private:
    bool applies(const xml::Element& element) const {
        const std::string versions = valueOf(element, "version");
        return versions.empty() ||
               std::ranges::any_of(tokens(versions), [this](std::string_view word) { return contains(traits_, word); });
    }

    /// Nothing for a case that is in dispute, has no definite outcome, or is for other processors.
    std::optional<bool> expectsValid(const xml::Element& testCase) const {
        for (const xml::Element* current : childrenNamed(testCase, "current")) {
            const std::string status = valueOf(*current, "status");
            if (status == "queried" || status.starts_with("disputed")) {
                return std::nullopt;
            }
        }
        std::string validity;
        for (const xml::Element* expected : childrenNamed(testCase, "expected")) {
            if (applies(testCase) && applies(*expected) && (validity.empty() || expected->attribute("version"))) {
                validity = valueOf(*expected, "validity");
            }
        }
        return validity == "valid" || validity == "invalid" ? std::optional(validity == "valid") : std::nullopt;
    }

    void runGroup(const xml::Element& group, const std::string& prefix) {
        const std::vector<const xml::Element*> schemaTests = childrenNamed(group, "schemaTest");
        const xml::Element* schemaTest = schemaTests.empty() ? nullptr : schemaTests.front();
        const auto paths = schemaTest != nullptr ? principalDocuments(*schemaTest) : std::vector<std::string>();
        const Schema schema = Schema::load(paths, options_);
        const std::optional<bool> schemaIsValid = schemaTest != nullptr ? expectsValid(*schemaTest) : true;
        if (schemaTest != nullptr && schemaIsValid) {
            const Status wanted = *schemaIsValid ? Status::Valid : Status::SchemaError;
            record(prefix + valueOf(*schemaTest, "name"), schema.status() == wanted, paths.front(),
                   schema.diagnostics());
        }
        if (schemaIsValid != true) {
            return;
        }
        for (const xml::Element* instanceTest : childrenNamed(group, "instanceTest")) {
            if (const std::optional<bool> valid = expectsValid(*instanceTest)) {
                runInstance(prefix + valueOf(*instanceTest, "name"), schema, paths,
                            target(*childrenNamed(*instanceTest, "instanceDocument").front()), *valid);
            }
        }
    }

    void runInstance(const std::string& id, const Schema& given, const std::vector<std::string>& schemaPaths,
                     const std::string& path, bool valid) {
        const auto instance = FileResolver().read(path).source;
        if (!instance) {
            record(id, false, path, {});
            return;
        }
        const std::vector<Hint> hints = findHints(instance, options_);
        const Schema schema = hints.empty() ? given : Schema::load(schemaPaths, hints, options_);
        const ValidationResult result = validate(schema, instance, options_);
        // If the schema comes only from the instance's hints, the suite counts a faulty schema as an invalid instance.
        const bool refused =
            result.status == Status::Invalid || (schemaPaths.empty() && result.status == Status::SchemaError);
        record(id, valid ? result.valid() : refused, path,
               result.status == Status::SchemaError ? schema.diagnostics() : result.diagnostics);
    }

    void record(const std::string& id, bool passed, const std::string& path, const std::vector<Diagnostic>& found) {
        const auto error = std::ranges::find(found, Severity::Error, &Diagnostic::severity);
        std::string detail;
        if (!passed) {
            detail = path + (error == found.end() ? " is accepted" : ": " + error->message.text());
        }
        known_.record(id.c_str(), passed, detail.c_str());
    }

    Options options_;
    std::vector<std::string_view> traits_;
    test::KnownDifferences& known_;
};

} // namespace

class XstsTest : public QObject {
    Q_OBJECT

private slots:
    void suite_data() {
        QTest::addColumn<bool>("isXsd11");
        QTest::newRow("1.0") << false;
        QTest::newRow("1.1") << true;
    }

    void suite() {
        QFETCH(bool, isXsd11);
        const std::string folder = test::suiteFolder("xsts");
        if (folder.empty()) {
            QSKIP("Set XSD_SUITES to the folder that holds xsts/suite.xml");
        }
        const auto index = test::readIndex(folder + "suite.xml");
        QVERIFY(index);
        test::KnownDifferences known(QFINDTESTDATA(QString("xsts-%1-known.tsv").arg(QTest::currentDataTag())));
        XstsRun run(isXsd11 ? Version::Xsd11 : Version::Xsd10, known);
        for (const xml::Element* reference : childrenNamed(*index->root(), "testSetRef")) {
            // This set validates the suite's own indexes, against a schema on the web.
            if (!target(*reference).ends_with("/introspection.testSet")) {
                const auto set = test::readIndex(target(*reference));
                QVERIFY2(set, target(*reference).c_str());
                run.runSet(*set->root());
            }
        }
        QVERIFY(known.report());
    }
};

XSD_TEST(XstsTest)
#include "xsts_test.moc"
