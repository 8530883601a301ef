#include "app/cli/tool.h"
#include "support/registration.h"

#include <map>

#if defined(Q_OS_LINUX)
#include <sys/resource.h>
#endif

namespace {

QString schemaOf(const QString& body) {
    return "<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:t='urn:t' targetNamespace='urn:t'>" + body +
           "</schema>";
}

/// In each link, %1 is its number and %2 that of the next.
QString chain(const QString& link, int length, const QString& last) {
    QString text;
    for (int number = 0; number < length; ++number) {
        text += QString(link).replace("%1", QString::number(number)).replace("%2", QString::number(number + 1));
    }
    return text + QString(last).replace("%1", QString::number(length));
}

QString nested(const QString& opening, int depth, const QString& middle, const QString& closing) {
    return opening.repeated(depth) + middle + closing.repeated(depth);
}

QString withContent(const QString& content) {
    return "<element name='a'><complexType>" + content + "</complexType></element>";
}

QString asserting(const QString& test) {
    return withContent("<assert test='" + test + "'/>");
}

QString simpleTypes(const QString& derivation, int length) {
    return "<element name='a' type='t:s0'/>" +
           chain("<simpleType name='s%1'>" + derivation + "</simpleType>", length,
                 "<simpleType name='s%1'><restriction base='string'/></simpleType>");
}

QString groups(const QString& content, int length) {
    return withContent("<group ref='t:g0'/>") +
           chain("<group name='g%1'><sequence>" + content + "</sequence></group>", length,
                 "<group name='g%1'><sequence><element name='b' minOccurs='0'/></sequence></group>");
}

/// The ways to build definitions on each other, so many levels deep.
std::map<QString, QString> deepSchemas(int depth) {
    return {
        {"restrictions", simpleTypes("<restriction base='t:s%2'/>", depth)},
        {"unions", simpleTypes("<union memberTypes='t:s%2'/>", depth)},
        {"extensions",
         "<element name='a' type='t:c0'/>" +
             chain("<complexType name='c%1'><complexContent><extension base='t:c%2'/></complexContent></complexType>",
                   depth, "<complexType name='c%1'/>")},
        {"groups", groups("<group ref='t:g%2'/>", depth / 2)},
        {"attribute groups", withContent("<attributeGroup ref='t:g0'/>") +
                                 chain("<attributeGroup name='g%1'><attributeGroup ref='t:g%2'/></attributeGroup>",
                                       depth, "<attributeGroup name='g%1'/>")},
        {"substitutions", "<element name='a' substitutionGroup='t:e0'/>" +
                              chain("<element name='e%1' substitutionGroup='t:e%2'/>", depth, "<element name='e%1'/>")},
        {"sequences", withContent(nested("<sequence>", depth, "", "</sequence>"))},
        {"operators", asserting("1" + QString("+1").repeated(depth))},
        {"brackets", asserting(nested("(", depth / 8, "1", ")"))},
    };
}

constexpr const char* plainSchema = "<element name='a'/>";
constexpr const char* plainInstance = "<a xmlns='urn:t'/>";

QString deepInstance(int depth) {
    return "<a xmlns='urn:t'>" + nested("<a>", depth - 1, "", "</a>") + "</a>";
}

#if defined(Q_OS_LINUX)
void cap(decltype(RLIMIT_AS) resource, rlim_t most) {
    const rlimit limit{most, most};
    setrlimit(resource, &limit);
}

/// Runs in the process of xsdtool, before that starts.
void capResources() {
#if defined(XSD_SANITISED)
    cap(RLIMIT_STACK, 64 << 20);
#else
    cap(RLIMIT_STACK, 8 << 20);
    cap(RLIMIT_AS, 1 << 30);
    cap(RLIMIT_CPU, 30);
#endif
}
#endif

} // namespace

/// The default limits, under a cap on memory, stack and processor time.
class LimitsTest : public QObject, Tool {
    Q_OBJECT

    static void addRow(const QString& title, const QString& limit, const QString& schema,
                       const QString& instance = plainInstance) {
        QTest::newRow(qPrintable(title)) << limit << schema << instance;
    }

    void expectOutcome(const QString& limit, const QString& options = {}) {
        const Result result = run("validate --schema a.xsd a.xml " + options);
        QVERIFY2(result.status == (limit.isEmpty() ? 0 : 4), qPrintable(result.errors.left(500)));
        QCOMPARE(result.errors.contains("Raise it with --limit " + limit), !limit.isEmpty());
    }

private slots:
    void initTestCase() {
#if defined(Q_OS_LINUX)
        process.setChildProcessModifier(capResources);
#endif
    }

    void cleanupTestCase() {
#if !defined(Q_OS_LINUX)
        QSKIP("Memory, stack and processor time are capped only on Linux");
#endif
    }

    void refusesOnlyPastALimit_data() {
        QTest::addColumn<QString>("limit");
        QTest::addColumn<QString>("schema");
        QTest::addColumn<QString>("instance");
        for (const auto& [title, schema] : deepSchemas(980)) {
            addRow(title + " within the limit", "", schema);
        }
        for (const auto& [title, schema] : deepSchemas(20'000)) {
            addRow(title, "schema-depth", schema);
        }
        addRow("elements within the limit", "", plainSchema, deepInstance(100'000));
        addRow("elements under an assertion", "",
               "<element name='a'><complexType><sequence><any processContents='skip'/></sequence>"
               "<assert test='deep-equal(., .) and count(.//*) gt 9'/></complexType></element>",
               deepInstance(100'000));
        addRow("elements", "depth", plainSchema, deepInstance(100'001));
        addRow("entities of entities", "entity-expansion", plainSchema,
               "<!DOCTYPE a [" +
                   chain("<!ENTITY e%1 '" + QString("&e%2;").repeated(10) + "'>", 12,
                         "<!ENTITY e%1 '" + QString(99, 'x') + "'>") +
                   "]><a xmlns='urn:t'>&e0;</a>");
        addRow("a chain of entities", "", plainSchema,
               "<!DOCTYPE a [" + chain("<!ENTITY e%1 '&e%2;'>", 20'000, "<!ENTITY e%1 'x'>") +
                   "]><a xmlns='urn:t' k='&e0;'>&e0;</a>");
        addRow("a name", "name-length", plainSchema, "<" + QString(100'001, 'a') + "/>");
        addRow("groups that double", "automaton-size", groups("<group ref='t:g%2'/><group ref='t:g%2'/>", 60));
        addRow("unions that double", "automaton-size", simpleTypes("<union memberTypes='t:s%2 t:s%2'/>", 60));
        addRow("nested keys", "automaton-size",
               "<element name='a'><unique name='u'><selector xpath='.//t:a'/><field xpath='@k'/></unique></element>",
               deepInstance(90'000));
        addRow("a long range", "xpath-steps", asserting("count(1 to 99999999999) gt 0"));
        addRow("numbers that double", "xpath-steps",
               asserting("for $n in 9999999999 return " + QString("for $n in $n * $n return ").repeated(40) + "$n"));
        addRow(
            "strings that double", "xpath-steps",
            asserting("for $s in \"text\" return " + QString("for $s in concat($s, $s) return ").repeated(40) + "$s"));
    }

    void refusesOnlyPastALimit() {
        QFETCH(const QString, limit);
        QFETCH(const QString, schema);
        QFETCH(const QString, instance);
        write("a.xsd", schemaOf(schema).toUtf8());
        write("a.xml", instance.toUtf8());
        expectOutcome(limit);
    }

    void followsALongChainOfIncludes() {
        constexpr int length = 5'000;
        const auto including = [](int number) {
            return schemaOf(QString("<include schemaLocation='%1.xsd'/>").arg(number)).toUtf8();
        };
        write("a.xsd", including(0));
        for (int number = 0; number < length; ++number) {
            write(QString("%1.xsd").arg(number), including(number + 1));
        }
        write(QString("%1.xsd").arg(length), schemaOf(plainSchema).toUtf8());
        write("a.xml", plainInstance);
        expectOutcome("");
        expectOutcome("documents", "--limit documents=4000");
    }

    void limitsCanBeChanged() {
        write("a.xsd", schemaOf(simpleTypes("<restriction base='t:s%2'/>", 1'500)).toUtf8());
        write("a.xml", "<a xmlns='urn:t'>eleven bytes</a>");
        expectOutcome("", "--limit schema-depth=2000");
        expectOutcome("value-length", "--limit schema-depth=2000 --limit value-length=10");
        write("a.xml", "<a xmlns='urn:t'>& & & &</a>");
        expectOutcome("errors", "--limit schema-depth=2000 --limit errors=2");
    }
};

XSD_TEST(LimitsTest)
#include "limits_test.moc"
