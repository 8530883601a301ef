// Runs xsdtool on the cases in cases/. docs/testing.md describes their format.
#include "app/cli/tool.h"
#include "support/registration.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTest>

#include <algorithm>
#include <map>
#include <vector>

namespace {

/// A diagnostic that a case expects, or that xsdtool gave.
struct CaseDiagnostic {
    QString file;
    /// The code, after "warning " if it is not an error.
    QString label;
    /// Of an expected diagnostic, a piece is enough.
    QString message;
    /// Both are written LINE:COLUMN.
    QString begin;
    QString end;

    bool isMetBy(const CaseDiagnostic& given) const {
        return file == given.file && label == given.label && begin == given.begin && end == given.end &&
               given.message.contains(message);
    }

    QString text() const { return QString("%1:%2-%3: %4: %5").arg(file, begin, end, label, message); }
};

struct CodeCase {
    QString arguments;
    /// The texts by name, with their marks.
    std::map<QString, QString> files;
};

QString defaultCommand(const CodeCase& codeCase) {
    if (!codeCase.files.contains("a.xml")) {
        return "check a.xsd";
    }
    return codeCase.files.contains("a.xsd") ? "validate --schema a.xsd a.xml" : "validate a.xml";
}

CodeCase parseCase(const QString& text) {
    CodeCase codeCase;
    QString file = "a.xsd";
    for (const QString& line : text.split('\n', Qt::SkipEmptyParts)) {
        if (line.startsWith("$ ")) {
            codeCase.arguments = line.mid(2);
        } else if (line.startsWith("@ ")) {
            file = line.mid(2);
        } else if (!line.startsWith('#')) {
            QString& content = codeCase.files[file];
            content += content.isEmpty() ? line : '\n' + line;
        }
    }
    if (codeCase.arguments.isEmpty() || codeCase.arguments.startsWith("--")) {
        codeCase.arguments.prepend(defaultCommand(codeCase) + ' ');
    }
    return codeCase;
}

/// Puts components that stand alone inside a schema element.
QString insideSchemaElement(const QString& text) {
    static const QRegularExpression component("^<(«[^|]*\\|)?xs:(?!schema)");
    if (!text.contains(component)) {
        return text;
    }
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + text + "</xs:schema>";
}

QString positionAfter(const QByteArray& text) {
    return QString("%1:%2").arg(text.count('\n') + 1).arg(text.size() - text.lastIndexOf('\n'));
}

/// The bytes of a file. Its marks are added to `expected`.
QByteArray takeMarks(const QString& file, const QString& text, std::vector<CaseDiagnostic>& expected) {
    static const QRegularExpression token(R"(«(?<label>[^:|]*)(: (?<message>[^|]*))?\||\\x(?<byte>..)|.)",
                                          QRegularExpression::DotMatchesEverythingOption);
    QByteArray bytes;
    std::vector<std::size_t> unclosed;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        if (match.capturedLength("label") > 0) {
            unclosed.push_back(expected.size());
            expected.push_back({file, match.captured("label"), match.captured("message"), positionAfter(bytes)});
        } else if (match.capturedLength("byte") > 0) {
            bytes += QByteArray::fromHex(match.captured("byte").toLatin1());
        } else if (match.captured() == "»" && !unclosed.empty()) {
            expected[unclosed.back()].end = positionAfter(bytes);
            unclosed.pop_back();
        } else {
            bytes += match.captured().toUtf8();
        }
    }
    return bytes;
}

CaseDiagnostic diagnosticFrom(const QJsonValue& json) {
    const auto position = [&](const char* line, const char* column) {
        return QString("%1:%2").arg(json[line].toInt()).arg(json[column].toInt());
    };
    const QString severity = json["severity"] == "warning" ? "warning " : "";
    return {json["file"].toString(), severity + json["code"].toString(), json["message"].toString(),
            position("line", "column"), position("endLine", "endColumn")};
}

std::vector<CaseDiagnostic> diagnosticsIn(const QJsonDocument& output) {
    std::vector<CaseDiagnostic> given;
    for (const QJsonValue diagnostic : output["diagnostics"].toArray()) {
        given.push_back(diagnosticFrom(diagnostic));
    }
    for (const QJsonValue change : output["changes"].toArray()) {
        // The other changes are among the diagnostics too.
        if (change["code"] == "harmless") {
            given.push_back(diagnosticFrom(change));
        }
    }
    return given;
}

/// Empty if the two agree.
QString describeDifferences(std::vector<CaseDiagnostic> expected, const std::vector<CaseDiagnostic>& given) {
    QString report;
    for (const CaseDiagnostic& diagnostic : given) {
        const auto mark =
            std::ranges::find_if(expected, [&](const CaseDiagnostic& each) { return each.isMetBy(diagnostic); });
        if (mark != expected.end()) {
            expected.erase(mark);
        } else {
            report += "\n  unexpected: " + diagnostic.text();
        }
    }
    for (const CaseDiagnostic& mark : expected) {
        report += "\n  missing: " + mark.text();
    }
    return report;
}

/// Adds a row for each paragraph that is not all comments, named FILE:LINE.
void addCaseRows(const QFileInfo& caseFile) {
    QFile file(caseFile.filePath());
    QVERIFY(file.open(QIODevice::ReadOnly | QIODevice::Text));
    qsizetype line = 1;
    for (const QString& paragraph : QString::fromUtf8(file.readAll()).split("\n\n")) {
        if (!parseCase(paragraph).files.empty()) {
            QTest::addRow("%s:%lld", qPrintable(caseFile.fileName()), line) << paragraph;
        }
        line += paragraph.count('\n') + 2;
    }
}

} // namespace

class CodesTest : public QObject {
    Q_OBJECT

private slots:
    void cases_data() {
        QTest::addColumn<QString>("text");
        const QString folder = QFINDTESTDATA("cases");
        QVERIFY(!folder.isEmpty());
        const QFileInfoList caseFiles = QDir(folder).entryInfoList({"*.txt"});
        QVERIFY(!caseFiles.isEmpty());
        for (const QFileInfo& caseFile : caseFiles) {
            addCaseRows(caseFile);
        }
    }

    void cases() {
        QFETCH(const QString, text);
        const CodeCase codeCase = parseCase(text);
        Tool tool;
        std::vector<CaseDiagnostic> expected;
        for (const auto& [name, marked] : codeCase.files) {
            const QByteArray bytes = takeMarks(name, insideSchemaElement(marked), expected);
            if (!bytes.isEmpty()) {
                tool.write(name, bytes);
            }
        }
        QVERIFY(!expected.empty());
        const Tool::Result result = tool.run(codeCase.arguments + " --format json");
        QVERIFY2(result.status >= 0 && result.errors.isEmpty(), qUtf8Printable(result.errors));
        const QString differences =
            describeDifferences(expected, diagnosticsIn(QJsonDocument::fromJson(result.output.toUtf8())));
        QVERIFY2(differences.isEmpty(), qUtf8Printable(differences));
    }
};

XSD_TEST(CodesTest)
#include "codes_test.moc"
