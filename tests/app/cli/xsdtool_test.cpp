#include "app/cli/tool.h"
#include "support/registration.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

class XsdtoolTest : public QObject, Tool {
    Q_OBJECT

private slots:
    void initTestCase() {
        const QByteArray start = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'";
        const QByteArray xsi = " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' ";
        write("qty.xsd", start + ">\n<xs:element name='qty' type='xs:int'/></xs:schema>");
        write("other.xsd", start + " targetNamespace='urn:o'><xs:element name='o'/></xs:schema>");
        write("broken.xsd", start + "><xs:element name='qty' type='gone'/></xs:schema>");
        write("cut.xsd", start + ">");
        write("good.xml", "<qty>1</qty>");
        write("bad.xml", "<!--é-->\n<!--é--><qty>many</qty>");
        write("cut.xml", "<qty>1");
        write("escape.xml", "<qty>\x1b[31m</qty>");
        write("control.xml", "<qty>\u009b31m</qty>");
        write("hinted.xml", "<qty" + xsi + "xsi:noNamespaceSchemaLocation='qty.xsd'>1</qty>");
        write("lost.xml", "<qty" + xsi + "xsi:schemaLocation='urn:x gone.xsd'>1</qty>");
        write("other.xml", "<o xmlns='urn:o'" + xsi + "xsi:schemaLocation='urn:o other.xsd'><a><b/></a></o>");
    }

    void exitStatus_data() {
        QTest::addColumn<int>("status");
        QTest::newRow("check qty.xsd other.xsd") << 0;
        QTest::newRow("check broken.xsd") << 3;
        QTest::newRow("check cut.xsd") << 3;
        QTest::newRow("check gone.xsd") << 2;
        QTest::newRow("check --catalog gone.xml qty.xsd") << 2;
        QTest::newRow("check --xsd 2.0 qty.xsd") << 2;
        QTest::newRow("check --limit height=1 qty.xsd") << 2;
        QTest::newRow("check") << 2;
        QTest::newRow("chek qty.xsd") << 2;
        QTest::newRow("--help") << 0;
        QTest::newRow("validate --schema qty.xsd good.xml") << 0;
        QTest::newRow("validate --schema qty.xsd good.xml bad.xml") << 1;
        QTest::newRow("validate --schema qty.xsd cut.xml") << 1;
        QTest::newRow("validate --schema qty.xsd bad.xml gone.xml") << 2;
        QTest::newRow("validate --schema broken.xsd good.xml") << 3;
        QTest::newRow("validate --schema other.xsd --root type:int good.xml") << 0;
        QTest::newRow("validate --schema qty.xsd --root qtx good.xml") << 2;
        QTest::newRow("validate --schema other.xsd --lax good.xml") << 0;
        QTest::newRow("validate --schema qty.xsd --lax bad.xml") << 1;
        QTest::newRow("validate --schema qty.xsd --lax --root qty good.xml") << 2;
        QTest::newRow("validate --schema qty.xsd --psvi gone/out.json good.xml") << 2;
        QTest::newRow("validate --schema qty.xsd --psvi good.xml good.xml") << 2;
        QTest::newRow("convert --to dtd qty.xsd") << 0;
        QTest::newRow("convert --to dtd broken.xsd") << 3;
        QTest::newRow("convert --to xsd qty.xsd -o qty.xsd") << 2;
        QTest::newRow("sample --schema qty.xsd --element qty") << 0;
        QTest::newRow("sample --schema qty.xsd --element qtx") << 2;
        QTest::newRow("diff qty.xsd qty.xsd") << 0;
        QTest::newRow("diff qty.xsd other.xsd") << 1;
        QTest::newRow("diff qty.xsd broken.xsd") << 3;
        QTest::newRow("infer good.xml bad.xml") << 0;
        QTest::newRow("infer cut.xml") << 1;
        QTest::newRow("flatten qty.xsd -o flat") << 0;
        QTest::newRow("doc qty.xsd -o pages") << 0;
        QTest::newRow("doc qty.xsd -o good.xml/pages") << 2;
        QTest::newRow("validate good.xml") << 1;
        QTest::newRow("validate hinted.xml other.xml") << 0;
        QTest::newRow("validate --limit depth=2 other.xml") << 4;
        QTest::newRow("validate --schema qty.xsd other.xml") << 1;
        QTest::newRow("validate --schema qty.xsd --follow-hints other.xml") << 0;
        QTest::newRow("validate --schema qty.xsd --follow-hints lost.xml") << 0;
    }

    void exitStatus() {
        QFETCH(int, status);
        QCOMPARE(run(QTest::currentDataTag()).status, status);
    }

    void textShowsTheLineAndACaret() {
        const QStringList lines = run("validate --schema qty.xsd bad.xml").errors.split('\n');
        QVERIFY2(lines.at(0).startsWith("bad.xml:2:14: error: Element 'qty': 'many'"), qPrintable(lines.at(0)));
        QVERIFY(lines.at(0).endsWith("[cvc-datatype-valid.1.2.1]"));
        QCOMPARE(lines.at(2).indexOf("^~~~"), lines.at(1).indexOf("many"));
    }

    void writesThePsviOfEachInstance() {
        QCOMPARE(run("validate --schema qty.xsd --psvi out.json --jobs 2 good.xml bad.xml").status, 1);
        QFile file(path("out.json"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QJsonDocument psvi = QJsonDocument::fromJson(file.readAll());
        const QJsonValue good = psvi["instances"][0]["items"][0];
        QCOMPARE(good["type"]["name"], "int");
        QCOMPARE(good["declaration"]["line"], 2);
        QCOMPARE(good["normalizedValue"], "1");
        QCOMPARE(psvi["instances"][1]["items"][0]["validity"], "invalid");
        QCOMPARE(good["canonicalValue"], "1");
        QCOMPARE(psvi["instances"][1]["items"][0]["errorCodes"][0], "cvc-datatype-valid.1.2.1");
        QCOMPARE(psvi["instances"][0]["omittedItems"], 0);
    }

    void saysWhereALimitCutsThePsvi() {
        const QByteArray name(200, 'n');
        write("deep.xml", ("<" + name + ">").repeated(20) + ("</" + name + ">").repeated(20));
        const QString command = "validate --schema qty.xsd --lax --psvi out.json deep.xml";
        QCOMPARE(run(command).status, 0);
        const Result result = run(command + " --limit psvi-repetition=1");
        QCOMPARE(result.status, 4);
        QVERIFY(result.errors.contains("--limit psvi-repetition=N"));
        QFile file(path("out.json"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QJsonValue instance = QJsonDocument::fromJson(file.readAll())["instances"][0];
        QCOMPARE(instance["items"].toArray().size(), 13);
        QCOMPARE(instance["omittedItems"], 7);
    }

    void textHoldsNoEscapes() {
        const Result result = run("validate --schema qty.xsd escape.xml");
        QCOMPARE(result.status, 1);
        QVERIFY(!result.errors.contains('\x1b'));
        QVERIFY(!run("validate --schema qty.xsd control.xml").errors.contains(QChar(0x9B)));
        QVERIFY(!run("validate --format json --schema qty.xsd control.xml").output.contains(QChar(0x9B)));
    }

    void jsonCountsColumnsInCharacters() {
        const QJsonObject json =
            QJsonDocument::fromJson(run("validate --format json --schema qty.xsd bad.xml").output.toUtf8()).object();
        QCOMPARE(json["valid"], false);
        const QJsonObject diagnostic = json["diagnostics"].toArray().at(0).toObject();
        QCOMPARE(diagnostic["severity"], "error");
        QCOMPARE(diagnostic["file"], "bad.xml");
        QCOMPARE(diagnostic["line"], 2);
        QCOMPARE(diagnostic["column"], 14);
        QCOMPARE(diagnostic["endColumn"], 18);
        QCOMPARE(diagnostic["related"].toArray().at(0).toObject()["file"], "qty.xsd");
        QVERIFY(!diagnostic.contains("witness"));
    }

    void diffGivesThePathsOfAChange() {
        QVERIFY(run("diff qty.xsd other.xsd").output.contains("\n    At /qty\n"));
        const QJsonDocument json = QJsonDocument::fromJson(run("diff --format json qty.xsd other.xsd").output.toUtf8());
        QCOMPARE(json["changes"][0]["paths"].toArray(), QJsonArray{"/qty"});
        QCOMPARE(json["changes"][0]["morePaths"], 0);
        QCOMPARE(json["changes"][0]["allPathsCounted"], true);
    }

    void replacesAnEarlierResult() {
        write("sample.xml", QByteArray(999, 'x'));
        QCOMPARE(run("sample --schema qty.xsd --element qty -o sample.xml").status, 0);
        QCOMPARE(run("validate --schema qty.xsd sample.xml").status, 0);
        QCOMPARE(QDir(path("")).entryList({"sample*"}), QStringList{"sample.xml"});
    }

    void readsStandardInput() {
        QCOMPARE(run("validate --schema qty.xsd -", "<qty>1</qty>").status, 0);
        QCOMPARE(run("validate --schema qty.xsd -", "<qty>x</qty>").status, 1);
    }

    void jobsPrintInInputOrder() {
        const QString files = QString(" bad.xml good.xml cut.xml").repeated(20);
        const Result parallel = run("validate --jobs 4 --schema qty.xsd" + files);
        const Result serial = run("validate --schema qty.xsd" + files);
        QCOMPARE(parallel.output.count('\n'), 60);
        QCOMPARE(parallel.output, serial.output);
        QCOMPARE(parallel.errors, serial.errors);
    }
};

XSD_TEST(XsdtoolTest)
#include "xsdtool_test.moc"
