#include "app/cli/tool.h"
#include "support/registration.h"
#include "xml/encoding.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace {

QString schemaFor(const QString& type) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>\n<xs:element name='a'><xs:simpleType>" + type +
           "</xs:simpleType></xs:element>\n</xs:schema>\n";
}

QString restricted(const QString& base, const QString& facets = {}) {
    return "<xs:restriction base='xs:" + base + "'>" + facets + "</xs:restriction>";
}

QByteArray encoded(const QString& text, const QString& encoding, bool mark = false) {
    return QByteArray::fromStdString(xsd::xml::encode(text.toStdString(), encoding.toStdString(), mark).bytes);
}

QString declaring(const QString& encoding) {
    return "<?xml version='1.0' encoding='" + encoding + "'?>\n";
}

} // namespace

/// Files as people really save them.
class FilesTest : public QObject, Tool {
    Q_OBJECT

    /// Saves a schema and two instances that hold `word` in the given way, and validates them.
    QString outputFor(const QString& word, const QString& encoding, const QString& lineEnding, bool withMark) {
        const auto save = [&](const QString& name, const QString& text) {
            write(name, encoded(QString(declaring(encoding) + text).replace('\n', lineEnding), encoding, withMark));
        };
        save("мои схемы/part/名 前.xsd", schemaFor(restricted("token", "<xs:enumeration value='" + word + "'/>")));
        save("мои схемы/a b.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema'><include "
                                  "schemaLocation='part/&#21517; &#21069;.xsd'/></schema>");
        save("good one.xml", "<a>\n" + word + "\n</a>");
        save("bad one.xml", "<!-- -->\n<!--" + word + "--><a>" + word + "s</a>");
        return run(R"(validate --format json --schema "мои схемы/a b.xsd" "good one.xml" "bad one.xml")").output;
    }

private slots:
    void cleanup() { process.setProcessEnvironment(QProcessEnvironment::systemEnvironment()); }

    void giveTheCleanFilesResult_data() {
        QTest::addColumn<QString>("word");
        QTest::addColumn<QString>("ending");
        QTest::addColumn<bool>("mark");
        QTest::newRow("UTF-8") << "Größe日本" << "\r\n" << true;
        QTest::newRow("utf-8") << "Größe日本" << "\r" << false;
        QTest::newRow("UTF-16LE") << "Größe𠀋" << "\r\n" << true;
        QTest::newRow("UTF-16BE") << "Größe𠀋" << "\n" << true;
        QTest::newRow("windows-1252") << "Größe€" << "\r\n" << false;
        QTest::newRow("ISO-8859-1") << "Größe" << "\r" << false;
        QTest::newRow("ISO-8859-5") << "Размер" << "\n" << false;
        QTest::newRow("ISO-8859-15") << "Œuvre€" << "\n" << false;
        QTest::newRow("Shift_JIS") << "表示ソフト" << "\r\n" << false;
        QTest::newRow("GB18030") << "尺寸𠀋" << "\r\n" << false;
    }

    void giveTheCleanFilesResult() {
        QFETCH(const QString, word);
        QFETCH(const QString, ending);
        QFETCH(const bool, mark);
        const QString clean = outputFor(word, "UTF-8", "\n", false);
        QCOMPARE(QJsonDocument::fromJson(clean.toUtf8())["diagnostics"].toArray().size(), 1);
        QCOMPARE(outputFor(word, QTest::currentDataTag(), ending, mark), clean);
    }

    void noLocaleOrTimeZoneMatters() {
        write("é.xsd",
              schemaFor(restricted("dateTime", "<xs:assertion test=\"$value lt xs:dateTime('2024-03-01T01:00:00Z') and "
                                               "string(1.5e0) = '1.5' and upper-case('i') = 'I'\"/>"))
                  .toUtf8());
        write("é.xml", "<a>2024-03-01T00:30:00</a>");
        for (const auto& [locale, zone] :
             {std::pair("C", "UTC"), std::pair("de_DE.ISO-8859-1", "AAA+11"), std::pair("tr_TR.UTF-8", "BBB-14")}) {
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert("LC_ALL", locale);
            environment.insert("TZ", zone);
            process.setProcessEnvironment(environment);
            QCOMPARE(run("validate --schema é.xsd é.xml").output, "é.xml: valid\n");
        }
    }

    void nameTheRealCause_data() {
        QTest::addColumn<QString>("type");
        QTest::addColumn<QByteArray>("instance");
        const QString text = restricted("string");
        const auto misdeclared = [](const char* value, const char* encoding) {
            return encoded(declaring("UTF-8") + "<a>" + value + "</a>", encoding);
        };
        QTest::newRow("declares UTF-8 but looks like windows-1252") << text << misdeclared("café", "windows-1252");
        QTest::newRow("declares UTF-8 but looks like Shift_JIS")
            << text << misdeclared("日本語のテキスト", "Shift_JIS");
        QTest::newRow("declares UTF-8 but looks like GB18030") << text << misdeclared("这是一个中文文本", "GB18030");
        QTest::newRow("name that in the XML declaration") << text << misdeclared("Размер", "windows-1251");
        QTest::newRow("but is saved as UTF-16LE") << text << misdeclared("x", "UTF-16LE");
        QTest::newRow("blank line before the XML declaration") << text << QByteArray("\n<?xml version='1.0'?><a/>");
        QTest::newRow("decimal comma") << restricted("decimal") << QByteArray("<a>1,5</a>");
        QTest::newRow("it has a decimal comma")
            << "<xs:union memberTypes='xs:date xs:decimal'/>" << QByteArray("<a>1,5</a>");
        QTest::newRow("dates are written 2024-03-01") << restricted("date") << QByteArray("<a>01.03.2024</a>");
        QTest::newRow("values are case-sensitive") << restricted("boolean") << QByteArray("<a>True</a>");
        QTest::newRow("values are case-sensitive, so write 'EUR'")
            << restricted("token", "<xs:pattern value='[A-Z]{3}'/>") << QByteArray("<a>eur</a>");
        QTest::newRow("is a no-break space") << restricted("int") << QByteArray("<a>5\u00a0</a>");
        QTest::newRow("this is a no-break space (U+00A0)") << "\u00a0" + text << QByteArray("<a/>");
    }

    void nameTheRealCause() {
        QFETCH(const QString, type);
        QFETCH(const QByteArray, instance);
        write("a.xsd", schemaFor(type).toUtf8());
        const QString errors = run("validate --schema a.xsd -", instance).errors;
        QVERIFY2(errors.section('\n', 0, 0).contains(QTest::currentDataTag()), qPrintable(errors));
        QCOMPARE(errors.count(": error: "), 1);
    }

    void indentationWithNoBreakSpacesIsNamed() {
        write("a.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='a'><complexType><all><element "
                       "name='b'/></all></complexType></element></schema>");
        QVERIFY(
            run("validate --schema a.xsd -", "<a>\n\u00a0\u00a0<b/></a>").errors.contains("contains a no-break space"));
    }
};

XSD_TEST(FilesTest)
#include "files_test.moc"
