#include "support/files.h"
#include "support/registration.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTest>

#include <algorithm>
#include <vector>

using namespace xsd;
using fixture::Files;
using fixture::isValid;
using fixture::textOf;

namespace {

QStringList linesMarked(const QStringList& lines, const QString& marks) {
    QStringList found;
    for (const QString& line : lines) {
        if (line.size() > 1 && marks.contains(line[0])) {
            found.append(line.mid(2));
        }
    }
    return found;
}

std::string schemaText(const QStringList& lines, const QString& mark) {
    const QString draft = "<schema xmlns='%1' xmlns:x='%1' xmlns:t='urn:t' targetNamespace='urn:t'";
    QString text = linesMarked(lines, mark).join('\n');
    text.replace("{XS}", "<XSchema xmlns='http://www.purl.org/NET/XSchema/v1'")
        .replace("{May}", "<schema name='urn:m'");
    text.replace("{April}", draft.arg("http://www.w3.org/1999/XMLSchema"))
        .replace("{October}", draft.arg("http://www.w3.org/2000/10/XMLSchema"));
    if (text.startsWith("<XSchema")) {
        text = "<?xml version='1.0'?>" + text + "</XSchema>";
    } else if (text.startsWith("<schema")) {
        text += "</schema>";
    }
    return text.toStdString();
}

std::string modernised(QString instance) {
    return instance.replace(QRegularExpression("(1999|2000/10)/XMLSchema"), "2001/XMLSchema")
        .replace("xsi:null", "xsi:nil")
        .toStdString();
}

QString withInstanceNamespaces(QString text) {
    const QString bindings = "xmlns:t='urn:t' xmlns:x='http://www.w3.org/%1/XMLSchema' "
                             "xmlns:xsi='http://www.w3.org/%1/XMLSchema-instance'";
    return text.replace("{A}", bindings.arg("1999")).replace("{O}", bindings.arg("2000/10"));
}

bool mentionAll(const std::vector<Diagnostic>& diagnostics, const QStringList& parts) {
    const QByteArray text = textOf(diagnostics);
    return std::ranges::all_of(parts, [&](const QString& part) { return text.contains(part.toUtf8()); });
}

bool areExactly(const std::vector<Diagnostic>& diagnostics, const QStringList& parts) {
    return std::ssize(diagnostics) == parts.size() && mentionAll(diagnostics, parts);
}

Schema converted(const Files& files, const Schema& schema, Language language, const std::string& name) {
    return Schema::load({files.add(convert(schema, language, files.path(name)))});
}

bool xmllintAccepts(const std::string& schema, const std::string& instance) {
    QProcess xmllint;
    xmllint.start("xmllint", {"--nonet", "--noout", "--schema", schema.c_str(), instance.c_str()});
    return xmllint.waitForFinished() && xmllint.exitCode() == 0;
}

} // namespace

class DialectsTest : public QObject {
    Q_OBJECT

private slots:
    void cases_data() {
        QTest::addColumn<QStringList>("lines");
        for (const char* name : {"cases.txt", "xschema.txt", "may_1999.txt", "april_2000.txt", "october_2000.txt"}) {
            QFile file(QFINDTESTDATA(name));
            QVERIFY(file.open(QIODevice::ReadOnly | QIODevice::Text));
            const QString text = withInstanceNamespaces(QString::fromUtf8(file.readAll()));
            for (const QString& each : text.split("\n== ").mid(1)) {
                QTest::newRow(qPrintable(each.section('\n', 0, 0))) << each.split('\n').mid(1);
            }
        }
    }

    void cases() {
        QFETCH(const QStringList, lines);
        const Files files;
        files.add("other.xsd", schemaText(lines, "F"));
        const Schema schema = Schema::load({files.add("main", schemaText(lines, "S"))});
        QVERIFY2(areExactly(schema.diagnostics(), linesMarked(lines, "!?")), textOf(schema.diagnostics()));
        if (!linesMarked(lines, "!").isEmpty()) {
            QCOMPARE(schema.status(), Status::SchemaError);
            return;
        }
        QVERIFY2(schema.status() == Status::Valid, textOf(schema.diagnostics()));
        for (const QString& instance : linesMarked(lines, "+-~=")) {
            QVERIFY2(isValid(schema, instance.toStdString()) == linesMarked(lines, "+=").contains(instance),
                     qPrintable(instance));
        }
        if (!linesMarked(lines, "X").isEmpty()) {
            return;
        }
        const Generated conversion = convert(schema, Language::Xsd, files.path("modern.xsd"));
        QVERIFY2(mentionAll(conversion.diagnostics, linesMarked(lines, "L")), textOf(conversion.diagnostics));
        const Schema modern = Schema::load({files.add(conversion)});
        QVERIFY2(modern.status() == Status::Valid, textOf(modern.diagnostics()));
        const bool hasPeer = !QStandardPaths::findExecutable("xmllint").isEmpty();
        const bool asksPeer = modern.version() == Version::Xsd10 && hasPeer;
        for (const QString& instance : linesMarked(lines, "+-")) {
            const bool expected = linesMarked(lines, "+").contains(instance);
            QVERIFY2(isValid(modern, modernised(instance)) == expected, qPrintable(instance));
            QVERIFY2(!asksPeer ||
                         xmllintAccepts(files.path("modern.xsd"), files.add("i.xml", modernised(instance))) == expected,
                     qPrintable(instance));
        }
        if (QByteArray(QTest::currentDataTag()).startsWith("DTD")) {
            const Schema back =
                converted(files, converted(files, schema, Language::XSchema, "there.xsc"), Language::Dtd, "back.dtd");
            for (const QString& instance : linesMarked(lines, "+-~=")) {
                QVERIFY2(isValid(back, instance.toStdString()) == linesMarked(lines, "+=").contains(instance),
                         qPrintable(instance));
            }
        }
        if (!hasPeer) {
            QSKIP("Install xmllint to have it confirm the converted schemas");
        }
    }

    void instanceErrorsUseTheWordsOfTheDraft() {
        const Files files;
        const Schema schema = Schema::load({files.add("a.xsd", schemaText({"S {April}><element name='a'/>"}, "S"))});
        const std::string instance = withInstanceNamespaces("<t:a {A} xsi:null='true'/>").toStdString();
        QVERIFY(textOf(validate(schema, Source::fromText("a.xml", instance)).diagnostics)
                    .contains("cannot have 'xsi:null': its declaration does not say nullable="));
    }

    void aWrongPrefixIsCalledAPrefix() {
        const Files files;
        const Schema schema = Schema::load({files.add("a.dtd", "<!ELEMENT a (p:b)><!ELEMENT p:b EMPTY>")});
        QVERIFY(textOf(validate(schema, Source::fromText("a.xml", "<a><b/></a>")).diagnostics)
                    .contains("must be in the namespace of the prefix 'p'"));
    }

    void bundledExamplesAreValidAndConvert() {
        const QStringList names = QDir("resources/examples").entryList(QDir::Dirs | QDir::NoDotAndDotDot);
        QCOMPARE(names.size(), 5);
        for (const QString& name : names) {
            const auto instance = FileResolver().read("resources/examples/" + name.toStdString() + "/memo.xml").source;
            const Schema schema = Schema::load({}, findHints(instance));
            QVERIFY2(validate(schema, instance).valid(), qPrintable(name));
            for (const Language language : {Language::Xsd, Language::Dtd, Language::XSchema}) {
                const Schema result = converted(Files(), schema, language, "out");
                QVERIFY2(result.status() == Status::Valid, textOf(result.diagnostics()));
            }
        }
    }

    void severalInstructionsMakeOneXSchema() {
        const Files files;
        files.add(
            "a.xsc",
            schemaText(
                {"S {XS}><ElementDecl Name='a' Root='Recommended'><Model><Ref Element='b'/></Model></ElementDecl>"},
                "S"));
        files.add("b.xsc", schemaText({"S {XS}><ElementDecl Name='b'><Model><Empty/></Model></ElementDecl>"}, "S"));
        const auto instance = Source::fromText(files.path("i.xml"),
                                               "<?XSchema SystemID='a.xsc'?><?XSchema SystemID='b.xsc'?><a><b/></a>");
        const Schema schema = Schema::load({}, findHints(instance));
        QVERIFY(validate(schema, instance).valid());
        QVERIFY(!isValid(schema, "<a/>"));
    }

    void refusesADtdWithZeroBytes() {
        const std::string text =
            "<!ELEMENT a (p:b)><!ATTLIST a xmlns CDATA #FIXED 'urn:a" + std::string(120, '\0') + "'>";
        QCOMPARE(Schema::load({Files().add("a.dtd", text)}).status(), Status::SchemaError);
    }

    void anotherSchemaReplacesTheDoctype() {
        const Files files;
        const auto instance = Source::fromText("i.xml", "<!DOCTYPE a [<!ELEMENT a EMPTY>]><a>1</a>");
        const std::string other = files.add(
            "a.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='a' type='int'/></schema>");
        QVERIFY(!validate(Schema::load({}, findHints(instance)), instance).valid());
        QVERIFY(validate(Schema::load({other}, findHints(instance)), instance).valid());
    }

    void xsdBecomesADtdWithItsLossesNamed() {
        const Files files;
        const Schema schema = Schema::load(
            {files.add("a.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element "
                                "name='a'><annotation><documentation>An -- a</documentation></annotation>\n"
                                "<complexType><sequence><element name='b' type='int' minOccurs='2' "
                                "maxOccurs='3'/></sequence>\n<anyAttribute/></complexType></element></schema>")});
        const Generated made = convert(schema, Language::Dtd, "a.dtd");
        QVERIFY(made.files.front().text.find("<!-- An - - a -->\n<!ELEMENT a (b, (b, b?))>") != std::string::npos);
        QCOMPARE(textOf(made.diagnostics), "Values are no longer checked against type 'xs:int' [conversion-loss]\nThe "
                                           "attribute wildcard is left out [conversion-loss]\n");
        QCOMPARE(made.diagnostics.back().location.source->position(made.diagnostics.back().location.span.begin).line,
                 3U);
    }
};

XSD_TEST(DialectsTest)
#include "dialects_test.moc"
