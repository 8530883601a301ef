#include "support/files.h"
#include "support/fixture.h"
#include "support/registration.h"
#include "xsd/compare.h"

#include <QTest>

#include <random>

using namespace xsd;
using fixture::Fixture;
using fixture::isValid;
using Effect = SchemaChange::Effect;

namespace {

/// A place where versions of the schema differ.
struct Variation {
    const char* name;
    QStringList settings;
};

const std::vector<Variation>& variations() {
    static const std::vector<Variation> all{
        {"{group}", {"sequence", "choice"}},
        {"{b}",
         {"", "minOccurs='0'", "maxOccurs='3'", "minOccurs='2' maxOccurs='unbounded'", "nillable='true'", "fixed='1'",
          "default='1'"}},
        {"{type}",
         {"xs:int", "xs:byte", "xs:decimal", "xs:string", "xs:token", "xs:boolean", "code", "xs:positiveInteger",
          "xs:NMTOKENS"}},
        {"{facet}",
         {"", "<xs:maxLength value='3'/>", "<xs:pattern value='[0-9a-c]+'/>", "<xs:pattern value='\\d{1,2}'/>",
          "<xs:enumeration value='1'/><xs:enumeration value='x'/>"}},
        {"{more}",
         {"", "<xs:element name='c' minOccurs='0'/>", "<xs:element name='c' type='code'/>",
          "<xs:any namespace='##other' processContents='lax' minOccurs='0'/>"}},
        {"{attribute}",
         {"", "<xs:attribute name='n'/>", "<xs:attribute name='n' type='code' use='required'/>",
          "<xs:anyAttribute processContents='skip'/>"}},
        {"{member}", {"", "substitutionGroup='h'"}},
        {"{head}", {"", "abstract='true'", "block='substitution'"}},
        {"{mixed}", {"", "mixed='true'"}}};
    return all;
}

std::string schemaWith(const std::vector<qsizetype>& settings) {
    QString text =
        "<xs:element name='a'><xs:complexType {mixed}><xs:{group}><xs:element name='b' type='{type}' {b}/><xs:element "
        "ref='h' minOccurs='0'/>{more}</xs:{group}>{attribute}</xs:complexType></xs:element>"
        "<xs:element name='h' type='code' {head}/><xs:element name='m' type='code' {member}/><xs:simpleType "
        "name='code'><xs:restriction base='xs:string'>{facet}</xs:restriction></xs:simpleType>";
    for (std::size_t i = 0; i < settings.size(); ++i) {
        text.replace(variations()[i].name, variations()[i].settings[settings[i]]);
    }
    return text.toStdString();
}

QByteArray textOf(const Comparison& comparison) {
    std::string text;
    for (const SchemaChange& change : comparison.changes) {
        text += std::to_string(static_cast<int>(change.effect)) + ' ' + change.message.text() + '\n';
    }
    return QByteArray::fromStdString(text);
}

bool hasRealWitnesses(const Comparison& comparison, const Schema& before, const Schema& after) {
    return std::ranges::all_of(comparison.changes, [&](const SchemaChange& change) {
        const bool breaks = change.effect == Effect::Breaking || change.effect == Effect::BreaksXsiType;
        return breaks ? isValid(before, change.witness) && !isValid(after, change.witness) : change.witness.empty();
    });
}

} // namespace

class CompareTest : public QObject {
    Q_OBJECT

private slots:
    void changes_data() {
        QTest::addColumn<QString>("schema");
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<Effect>("effect");
        QTest::addColumn<QString>("says");
        const auto row = [](const char* name, const QString& schema, const char* before, const char* after,
                            Effect effect,
                            const char* says) { QTest::newRow(name) << schema << before << after << effect << says; };
        const QString value =
            "<xs:element name='a'><xs:simpleType><xs:restriction base=%1</xs:restriction></xs:simpleType></xs:element>";
        const QString content = "<xs:element name='a'><xs:complexType>%1</xs:complexType></xs:element>";
        const QString children = content.arg("<xs:sequence>%1</xs:sequence>");
        row("wider pattern", value, "'xs:string'><xs:pattern value='[ab]{2}'/>",
            "'xs:string'><xs:pattern value='a.|b.'/>", Effect::Harmless,
            "pattern of element 'a' went from '[ab]{2}' to 'a.|b.'");
        row("narrower pattern", value, "'xs:string'><xs:pattern value='[a-z]{2,9}'/>",
            "'xs:string'><xs:pattern value='[a-y]+'/>", Effect::Breaking, "z");
        row("same range", value, "'xs:int'><xs:minExclusive value='0'/>", "'xs:int'><xs:minInclusive value='1'/>",
            Effect::Harmless, "");
        row("fewer digits", value, "'xs:decimal'><xs:fractionDigits value='3'/>",
            "'xs:decimal'><xs:fractionDigits value='2'/>", Effect::Breaking, "0.111");
        row("large bounds narrowed", children, "<xs:element name='b' maxOccurs='9999'/>",
            "<xs:element name='b' maxOccurs='5000'/>", Effect::Breaking, "as often");
        row("large bounds widened", children, "<xs:element name='b' maxOccurs='5000'/>",
            "<xs:element name='b' maxOccurs='9999'/>", Effect::Harmless, "from 1..5000 to 1..9999");
        row("new child", children, "<xs:element name='b'/>", "<xs:element name='c'/><xs:element name='b'/>",
            Effect::Breaking, "Now required, or required more often: 'c'");
        row("all", content, "<xs:sequence><xs:element name='b'/><xs:element name='c'/></xs:sequence>",
            "<xs:all><xs:element name='c'/><xs:element name='b'/></xs:all>", Effect::Harmless, "");
        row("renamed type", "<xs:element name='a' type='%1'/><xs:complexType name='%1'/>", "p", "q",
            Effect::BreaksXsiType, "type 'p'");
        row("renamed type that is needed",
            "<xs:element name='a' type='o'/><xs:complexType name='o' abstract='true'/><xs:complexType "
            "name='%1'><xs:complexContent><xs:extension base='o'/></xs:complexContent></xs:complexType>",
            "p", "q", Effect::Breaking, "type 'p'");
        row("new key",
            "<xs:element name='a'><xs:complexType><xs:sequence><xs:element name='b' type='xs:int' "
            "maxOccurs='9'/></xs:sequence></xs:complexType>%1</xs:element>",
            "", "<xs:unique name='u'><xs:selector xpath='b'/><xs:field xpath='.'/></xs:unique>", Effect::Breaking,
            "'u'");
        row("new reference", content.arg("<xs:attribute name='r' type='xs:%1'/>"), "NCName", "IDREF", Effect::Breaking,
            "reference");
        row("reworded assertion", content.arg("<xs:attribute name='n' type='xs:int'/><xs:assert test='%1'/>"), "@n > 0",
            "@n >= 1", Effect::Undecided, "assertion");
        row("white space kept", value, "'xs:token'><xs:maxLength value='5'/>", "'xs:string'><xs:maxLength value='5'/>",
            Effect::Breaking, "from 'xs:token' to 'xs:string'");
        row("white space collapsed", value, "'xs:string'><xs:maxLength value='5'/>",
            "'xs:token'><xs:maxLength value='5'/>", Effect::Harmless, "from 'xs:string' to 'xs:token'");
        row("range to digits", value, "'xs:int'><xs:minInclusive value='0'/><xs:maxInclusive value='999'/>",
            "'xs:int'><xs:totalDigits value='3'/>", Effect::Harmless, "totalDigits");
        row("digits to range", value, "'xs:integer'><xs:totalDigits value='3'/>", "'xs:short'>", Effect::Harmless,
            "'xs:short'");
        row("repeated ID",
            children.arg("<xs:element name='b' maxOccurs='2'><xs:complexType><xs:attribute name='i' "
                         "type='xs:%1'/></xs:complexType></xs:element>"),
            "NCName", "ID", Effect::Breaking, "must be unique");
        row("second ID",
            children.arg("<xs:element name='b' type='xs:ID' minOccurs='0'/><xs:element name='c' type='xs:%1'/>"),
            "NCName", "ID", Effect::Breaking, "must be unique");
        row("only ID", content.arg("<xs:attribute name='i' type='xs:%1'/>"), "NCName", "ID", Effect::Harmless, "xs:ID");
        row("lost ID",
            children.arg("<xs:element name='b' type='xs:IDREF' minOccurs='0'/><xs:element name='c' type='xs:%1'/>"),
            "ID", "NCName", Effect::Breaking, "No longer an ID");
        row("fixed value read as a string", content.arg("<xs:attribute name='n' fixed='1' type='xs:%1'/>"), "int",
            "token", Effect::Breaking, "the value '+1'");
        const QString twoNumbers = "<xs:attribute name='m' type='xs:%1'/><xs:attribute name='n' type='xs:%1'/>";
        row("assertion reads another type", content.arg(twoNumbers + "<xs:assert test='@m lt @n'/>"), "int", "string",
            Effect::Breaking, "since it reads attribute 'm'");
        row("assertion reads a wider type", content.arg(twoNumbers + "<xs:assert test='@m lt @n'/>"), "int", "long",
            Effect::Harmless, "'xs:long'");
        row("assertion asks for presence", content.arg(twoNumbers + "<xs:assert test='@m or not(@n)'/>"), "int",
            "string", Effect::Harmless, "'xs:string'");
    }

    void changes() {
        QFETCH(const QString, schema);
        QFETCH(const QString, before);
        QFETCH(const QString, after);
        QFETCH(const Effect, effect);
        QFETCH(const QString, says);
        const Fixture oldOne(schema.arg(before).toStdString());
        const Fixture newOne(schema.arg(after).toStdString());
        const Comparison comparison = compare(oldOne.schema(), newOne.schema());
        QCOMPARE(comparison.status, Status::Valid);
        QVERIFY2(comparison.effect() == effect && textOf(comparison).contains(says.toUtf8()), textOf(comparison));
        QVERIFY(hasRealWitnesses(comparison, oldOne.schema(), newOne.schema()));
    }

    void mapsNamespaces() {
        const QString schema = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' "
                               "targetNamespace='urn:v%1'><xs:element name='a' type='xs:%2'/></xs:schema>";
        const Fixture first(schema.arg("1", "int").toStdString());
        const Fixture second(schema.arg("2", "long").toStdString());
        const NamespaceMap map = suggestNamespaceMap(first.schema(), second.schema());
        QCOMPARE(map, (NamespaceMap{{"urn:v1", "urn:v2"}}));
        QCOMPARE(compare(first.schema(), second.schema()).effect(), Effect::Breaking);
        QCOMPARE(compare(first.schema(), second.schema(), map).effect(), Effect::Harmless);
        QVERIFY(isValid(second.schema(),
                        compare(second.schema(), first.schema(), {{"urn:v2", "urn:v1"}}).changes.at(0).witness));
    }

    void mutationsHaveRealWitnessesAndNoSampleContradictsCompatible() {
        std::mt19937 random(8);
        std::map<Effect, int> counts;
        for (int round = 0; round < 400; ++round) {
            std::vector<qsizetype> settings;
            std::ranges::transform(variations(), std::back_inserter(settings), [&](const Variation& variation) {
                return static_cast<qsizetype>(random()) % variation.settings.size();
            });
            const std::string oldText = schemaWith(settings);
            const std::size_t changed = random() % settings.size();
            settings[changed] = (settings[changed] + 1 +
                                 static_cast<qsizetype>(random()) % (variations()[changed].settings.size() - 1)) %
                                variations()[changed].settings.size();
            const Fixture before(oldText);
            const Fixture after(schemaWith(settings));
            const Comparison comparison = compare(before.schema(), after.schema());
            const QByteArray description =
                QByteArray::fromStdString(oldText + '\n' + schemaWith(settings) + '\n') + textOf(comparison);
            QVERIFY2(comparison.status == Status::Valid &&
                         hasRealWitnesses(comparison, before.schema(), after.schema()),
                     description);
            ++counts[comparison.effect()];
            for (std::uint64_t seed = 0; seed < 15 && comparison.effect() >= Effect::BreaksXsiType; ++seed) {
                const Generated made = sample(before.schema(), {"a", SampleRequest::Mode::Random, seed});
                QVERIFY2(made.files.empty() || isValid(after.schema(), made.files.front().text), description);
            }
        }
        QVERIFY(counts[Effect::Breaking] > 100 && counts[Effect::Harmless] > 100 && counts[Effect::Undecided] < 8);
    }
};

XSD_TEST(CompareTest)
#include "compare_test.moc"
