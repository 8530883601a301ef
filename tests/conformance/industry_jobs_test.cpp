#include "api/loaded_schema.h"
#include "conformance/suite.h"
#include "sample/sample.h"
#include "support/registration.h"
#include "xsd/compare.h"

#include <QFile>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

using namespace xsd;

namespace {

QString save(const QTemporaryDir& folder, const std::string& name, const std::string& text) {
    QFile file(folder.filePath(QString::fromStdString(name)));
    if (!file.open(QIODevice::WriteOnly)) {
        return {};
    }
    const qint64 written = file.write(QByteArray::fromStdString(text));
    return written >= 0 ? file.fileName() : QString();
}

qsizetype countValidToXmllint(const QString& schema, const QString& catalog, const QTemporaryDir& folder,
                              const QStringList& names) {
    QProcess xmllint;
    xmllint.setEnvironment({"XML_CATALOG_FILES=" + catalog});
    xmllint.setWorkingDirectory(folder.path());
    xmllint.start(QStandardPaths::findExecutable("xmllint"),
                  QStringList{"--nonet", "--noout", "--schema", schema} + names);
    xmllint.waitForFinished(-1);
    return xmllint.readAllStandardError().count(" validates\n");
}

} // namespace

/// Samples, flattening and comparison on the real schemas of XSD 1.0.
class IndustryJobsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("catalog");
        const QString suite = QString::fromStdString(test::suiteFolder("industry"));
        QFile cases(suite + "cases.tsv");
        if (suite.isEmpty() || !cases.open(QIODevice::ReadOnly)) {
            QSKIP("Set XSD_SUITES to the folder that holds industry/cases.tsv");
        }
        // Takes the first schema of each set. The schema for schemas is left out: it redeclares the built-in types.
        QStringList sets{"s4s-1.0"};
        while (!cases.atEnd()) {
            const QStringList fields = QString::fromUtf8(cases.readLine()).split('\t');
            if (fields.size() > 3 && fields[1] == "1.0" && !sets.contains(fields[0])) {
                sets.append(fields[0]);
                QTest::newRow(qPrintable(fields[0]))
                    << suite + fields[2] << (fields[3] == "-" ? QString() : suite + fields[3]);
            }
        }
    }

    void samplesAreValid() {
        QFETCH_GLOBAL(const QString, path);
        QFETCH_GLOBAL(const QString, catalog);
        const Schema schema = load();
        const generate::Sizes sizes(schema.loaded().components);
        const QTemporaryDir folder;
        QStringList names;
        qsizetype total = 0;
        qsizetype impossible = 0;
        for (const model::Component* global : schema.loaded().components.globals) {
            const auto* element = global->as<model::ElementDeclaration>();
            if (element == nullptr || element->abstract) {
                continue;
            }
            const auto mode = static_cast<SampleRequest::Mode>(total % 3);
            ++total;
            const Generated made = generate::sampleOf(schema, sizes, *element, {.mode = mode});
            if (made.files.empty()) {
                impossible += made.diagnostics.front().code == "sample-impossible" ? 1 : 0;
                qInfo("%s", made.diagnostics.front().message.text().c_str());
            } else {
                const QString saved = save(folder, std::to_string(total) + ".xml", made.files.front().text);
                names.append(saved.section('/', -1));
            }
        }
        const bool hasPeer = !QStandardPaths::findExecutable("xmllint").isEmpty();
        const qsizetype valid = hasPeer ? countValidToXmllint(path, catalog, folder, names) : names.size();
        qInfo("%lld elements, %lld samples, %lld valid%s", total, names.size(), valid, hasPeer ? " to xmllint" : "");
        QVERIFY(valid * 100 >= (total - impossible) * 99);
        if (!hasPeer) {
            QSKIP("Install xmllint to have it confirm the samples");
        }
    }

    void flatteningKeepsTheMeaning() {
        const Schema schema = load();
        const QTemporaryDir folder;
        QStringList paths;
        for (const GeneratedFile& file : flatten(schema).files) {
            paths.append(save(folder, file.name, file.text));
        }
        const Schema flat = Schema::load({paths.first().toStdString()});
        QVERIFY2(flat.status() == Status::Valid,
                 flat.diagnostics().empty() ? "" : flat.diagnostics().back().message.text().c_str());
        for (const Comparison& comparison : {compare(schema, flat), compare(flat, schema)}) {
            QCOMPARE(comparison.status, Status::Valid);
            QVERIFY2(comparison.changes.empty(),
                     comparison.changes.empty() ? "" : comparison.changes.front().message.text().c_str());
        }
    }

private:
    static Schema load() {
        QFETCH_GLOBAL(const QString, path);
        QFETCH_GLOBAL(const QString, catalog);
        return Schema::load({path.toStdString()}, {.catalogs = catalog.isEmpty() ? std::vector<std::string>()
                                                                                 : std::vector{catalog.toStdString()}});
    }
};

XSD_TEST(IndustryJobsTest)
#include "industry_jobs_test.moc"
