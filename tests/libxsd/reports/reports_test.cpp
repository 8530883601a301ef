#include "support/registration.h"
#include "xsd/validate.h"

#include <QDir>
#include <QTest>

/// Small cases of the faults that users report against other validators. They are model-labelled from the
/// specification, and `agreed_by` in the table names the validators that confirm each verdict.
class ReportsTest : public QObject {
    Q_OBJECT

    enum Column { Set, Version, Schema, Catalog, Instance, Expected };

private slots:
    void verdict_data() {
        QTest::addColumn<QStringList>("row");
        QVERIFY(QDir::setCurrent(QFINDTESTDATA("cases")));
        QFile table("cases.tsv");
        QVERIFY(table.open(QIODevice::ReadOnly));
        table.readLine();
        while (!table.atEnd()) {
            const QStringList row = QString::fromUtf8(table.readLine()).trimmed().split('\t');
            QTest::newRow(qUtf8Printable(row.mid(Version, Expected - Version).join(' '))) << row;
        }
    }

    void verdict() {
        QFETCH(QStringList, row);
        xsd::Options options{.useSystemCatalogs = false};
        if (row[Version] != "-") {
            options.version = row[Version] == "1.0" ? xsd::Version::Xsd10 : xsd::Version::Xsd11;
        }
        options.catalogs = pathsIn(row[Catalog]);
        const bool valid = row[Expected] == "valid";
        if (row[Instance] == "-") {
            QCOMPARE(xsd::Schema::load(pathsIn(row[Schema]), options).status(),
                     valid ? xsd::Status::Valid : xsd::Status::SchemaError);
            return;
        }
        const auto instance = xsd::FileResolver().read(row[Instance].toStdString()).source;
        QVERIFY(instance);
        const auto schema = xsd::Schema::load(pathsIn(row[Schema]), xsd::findHints(instance, options), options);
        QCOMPARE(xsd::validate(schema, instance, options).status, valid ? xsd::Status::Valid : xsd::Status::Invalid);
    }

private:
    static std::vector<std::string> pathsIn(const QString& cell) {
        std::vector<std::string> paths;
        if (cell == "-") {
            return paths;
        }
        for (const QString& path : cell.split('|')) {
            paths.push_back(path.toStdString());
        }
        return paths;
    }
};

XSD_TEST(ReportsTest)
#include "reports_test.moc"
