#include "app/cli/tool.h"
#include "app/shell/driver.h"
#include "core/paths.h"
#include "support/registration.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace studio;

namespace {

/// Names and contents. The instance is "i.xml".
using FileSet = QMap<QString, QByteArray>;

QByteArray schemaFor(const QByteArray& targetNamespace, const QByteArray& content) {
    const QByteArray target = targetNamespace.isEmpty() ? "" : " targetNamespace='" + targetNamespace + "'";
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'" + target + ">" + content + "</xs:schema>";
}

QByteArray instanceWith(const QByteArray& attributes, const QByteArray& value) {
    return "<a xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' " + attributes + ">" + value + "</a>";
}

QString lineOf(bool isError, const QString& code, const QString& file, int line, int column, const QString& text) {
    return QStringLiteral("%1:%2:%3: %4 [%5] %6")
        .arg(fileName(file))
        .arg(line)
        .arg(column)
        .arg(isError ? "error" : "warning", code, text);
}

struct Outcome {
    bool isValid = false;
    QStringList diagnostics;
};

Outcome outcomeInTool(Tool& tool, const QStringList& arguments) {
    const QString command = "validate --format json \"" + arguments.join("\" \"") + '"';
    const QJsonDocument json = QJsonDocument::fromJson(tool.run(command).output.toUtf8());
    Outcome outcome{json["valid"].toBool()};
    for (const QJsonValue each : json["diagnostics"].toArray()) {
        outcome.diagnostics.append(lineOf(each["severity"] == "error", each["code"].toString(), each["file"].toString(),
                                          each["line"].toInt(), each["column"].toInt(), each["message"].toString()));
    }
    return outcome;
}

/// The messages are taken before the window words them, since it names its menus where xsdtool names its options.
Outcome outcomeInWindow(const QStringList& arguments) {
    Driver driver(arguments);
    Outcome outcome{driver.bench.latestAnalysis()->verdict == Verdict::Valid};
    const Problems& problems = *driver.bench.documents.problems();
    for (std::size_t row = 0; row < problems.size(); ++row) {
        const Problem& problem = problems[row];
        const std::string text = driver.bench.documents.findings().snapshot()->diagnostics.at(row)->message.text();
        outcome.diagnostics.append(lineOf(problem.isError(), problem.code, problem.place.path, problem.place.line,
                                          problem.place.column, QString::fromStdString(text)));
    }
    return outcome;
}

void compareFaces(Tool& tool, const QStringList& arguments, Outcome& agreed) {
    agreed = outcomeInTool(tool, arguments);
    const Outcome inWindow = outcomeInWindow(arguments);
    QCOMPARE(inWindow.diagnostics, agreed.diagnostics);
    QCOMPARE(inWindow.isValid, agreed.isValid);
}

} // namespace

/// The same files go through the window and through xsdtool, and every diagnostic must be the same.
class AgreementTest : public QObject {
    Q_OBJECT

private slots:
    void onFindingTheSchema_data() {
        QTest::addColumn<FileSet>("files");
        QTest::addColumn<bool>("isValid");
        QTest::addColumn<QStringList>("codes");
        const QByteArray count = "<xs:element name='a' type='xs:int'/>";
        const auto row = [](const char* name, const FileSet& files, bool isValid, const QStringList& codes = {}) {
            QTest::newRow(name) << files << isValid << codes;
        };
        row("a hint promises the wrong namespace",
            {{"b.xsd", schemaFor("urn:b", count)},
             {"i.xml", instanceWith("xmlns='urn:b' xsi:schemaLocation='urn:wrong b.xsd'", "1")}},
            true, {"schema-reference"});
        row("a missing hint for an imported namespace",
            {{"a.xsd", schemaFor("urn:a", "<xs:import namespace='urn:b' schemaLocation='b.xsd'/>" + count)},
             {"b.xsd", schemaFor("urn:b", "")},
             {"i.xml", instanceWith("xmlns='urn:a' xsi:schemaLocation='urn:a a.xsd urn:b missing.xsd'", "1")}},
            true);
        row("a missing hint for another namespace",
            {{"a.xsd", schemaFor("urn:a", count)},
             {"i.xml", instanceWith("xmlns='urn:a' xsi:schemaLocation='urn:c missing.xsd urn:a a.xsd'", "x")}},
            false, {"schema-reference", "cvc-datatype-valid.1.2.1"});
        row("copies that do not lie as their originals do",
            {{"catalog.xml", "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>"
                             "<uri name='http://example.org/main/m.xsd' uri='copies/m.xsd'/>"
                             "<uri name='http://example.org/common/t.xsd' uri='copies/t.xsd'/></catalog>"},
             {"copies/m.xsd",
              schemaFor("", "<xs:include schemaLocation='../common/t.xsd'/><xs:element name='a' type='T'/>")},
             {"copies/t.xsd", schemaFor("", "<xs:simpleType name='T'><xs:restriction base='xs:int'/></xs:simpleType>")},
             {"i.xml", instanceWith("xsi:noNamespaceSchemaLocation='http://example.org/main/m.xsd'", "1")}},
            true);
        row("the first hint for a namespace counts",
            {{"a.xsd", schemaFor("urn:a", count)},
             {"b.xsd", schemaFor("urn:a", "<xs:element name='a'/>")},
             {"i.xml", instanceWith("xmlns='urn:a' xsi:schemaLocation='urn:a a.xsd urn:a b.xsd'", "x")}},
            false, {"cvc-datatype-valid.1.2.1"});
        row("a schema with a warning",
            {{"a.xsd", schemaFor("", "<xs:include schemaLocation='gone.xsd'/>" + count)},
             {"i.xml", instanceWith("xsi:noNamespaceSchemaLocation='a.xsd'", "1")}},
            true, {"schema-reference"});
        row("a schema with an error",
            {{"a.xsd", schemaFor("", count + "<xs:element name='b' type='Gone'/>")},
             {"i.xml", instanceWith("xsi:noNamespaceSchemaLocation='a.xsd'", "1")}},
            false, {"src-resolve"});
        const QByteArray model = "<?xml-model href='a.xsd' schematypens='http://www.w3.org/2001/XMLSchema'?>";
        row("xml-model", {{"a.xsd", schemaFor("urn:a", count)}, {"i.xml", model + "<a xmlns='urn:a'>x</a>"}}, false,
            {"cvc-datatype-valid.1.2.1"});
        row("xml-model for other languages and groups",
            {{"a.xsd", schemaFor("", count)},
             {"i.xml",
              "<?xml-model href='a.sch'?><?xml-model href='b.xsd' group='strict'?><?xml-model href='a.xsd'?><a>1</a>"}},
            true);
        row("a hint comes before xml-model",
            {{"a.xsd", schemaFor("", count)},
             {"b.xsd", schemaFor("", "<xs:element name='a'/>")},
             {"i.xml", model + instanceWith("xsi:noNamespaceSchemaLocation='b.xsd'", "x")}},
            true);
        row("a DTD comes before xml-model",
            {{"a.xsd", schemaFor("", count)}, {"i.xml", model + "<!DOCTYPE a [<!ELEMENT a EMPTY>]><a/>"}}, true,
            {"schema-reference"});
        row("a hint without its partner",
            {{"a.xsd", schemaFor("urn:a", count)},
             {"i.xml", instanceWith("xmlns='urn:a' xsi:schemaLocation='urn:a a.xsd b.xsd'", "1")}},
            true, {"schema-reference"});
        const QByteArray catalog = "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>";
        row("a catalog knows the namespace",
            {{"catalog.xml", catalog + "<uri name='urn:a' uri='a.xsd'/></catalog>"},
             {"a.xsd", schemaFor("urn:a", count)},
             {"i.xml", "<a xmlns='urn:a'>x</a>"}},
            false, {"cvc-datatype-valid.1.2.1"});
        row("a rewrite that leads nowhere, and a host in capitals",
            {{"catalog.xml", catalog + "<rewriteURI uriStartString='http://example.org/' rewritePrefix='none/'/>"
                                       "<system systemId='http://example.org/a.xsd' uri='a.xsd'/></catalog>"},
             {"a.xsd", schemaFor("", count)},
             {"i.xml", instanceWith("xsi:noNamespaceSchemaLocation='http://EXAMPLE.org/a.xsd'", "1")}},
            true);
        row("a DTD", {{"a.dtd", "<!ELEMENT a EMPTY>"}, {"i.xml", "<!DOCTYPE a SYSTEM 'a.dtd'><a/>"}}, true);
        row("a DTD that is not there", {{"i.xml", "<!DOCTYPE a SYSTEM 'gone.dtd'><a/>"}}, false, {"dtd-unread"});
        row("a fault in the DOCTYPE", {{"i.xml", "<!DOCTYPE a [<!ELEMENT a EMPTY><!ELEMENT a ANY>]><a/>"}}, false,
            {"sch-props-correct.2"});
    }

    void onFindingTheSchema() {
        QFETCH(FileSet, files);
        QFETCH(bool, isValid);
        QFETCH(QStringList, codes);
        Tool tool;
        for (auto file = files.begin(); file != files.end(); ++file) {
            tool.write(file.key(), file.value());
        }
        QStringList arguments{canonicalPath(tool.path("i.xml"))};
        if (files.contains("catalog.xml")) {
            arguments << "--catalog" << tool.path("catalog.xml");
        }
        Outcome agreed;
        compareFaces(tool, arguments, agreed);
        QCOMPARE(agreed.isValid, isValid);
        QVERIFY2(agreed.diagnostics.size() == codes.size(), qPrintable(agreed.diagnostics.join('\n')));
        for (qsizetype index = 0; index < codes.size(); ++index) {
            QVERIFY2(agreed.diagnostics[index].contains('[' + codes[index] + ']'),
                     qPrintable(agreed.diagnostics[index]));
        }
    }

    void onTheReportedCases_data() {
        QTest::addColumn<QString>("schema");
        QTest::addColumn<QString>("instance");
        for (const QFileInfo& folder :
             QDir("tests/libxsd/reports/cases").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            const QDir files(folder.canonicalFilePath());
            for (const QString& name : files.entryList({"*.xml"})) {
                QTest::newRow(qPrintable(folder.fileName() + '/' + name))
                    << files.filePath("main.xsd") << files.filePath(name);
            }
        }
    }

    void onTheReportedCases() {
        QFETCH(QString, schema);
        QFETCH(QString, instance);
        Tool tool;
        Outcome agreed;
        compareFaces(tool, {"--schema", schema, instance}, agreed);
        QCOMPARE(agreed.isValid, fileName(instance).startsWith("valid"));
    }
};

XSD_TEST(AgreementTest)
#include "agreement_test.moc"
