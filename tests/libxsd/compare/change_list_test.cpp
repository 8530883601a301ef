#include "support/fixture.h"
#include "support/registration.h"
#include "xsd/compare.h"

#include <QTest>

#include <array>

namespace {

/// The schema has %1 where its versions differ.
std::vector<xsd::SchemaChange> changesBetween(const QString& schema, const QString& before, const QString& after) {
    const fixture::Fixture oldOne(schema.arg(before).toStdString());
    const fixture::Fixture newOne(schema.arg(after).toStdString());
    return xsd::compare(oldOne.schema(), newOne.schema()).changes;
}

/// "effect: message @ path path", sorted.
QStringList linesOf(const std::vector<xsd::SchemaChange>& changes) {
    constexpr std::array effects{"breaking: ", "undecided: ", "xsi: ", "harmless: "};
    QStringList lines;
    for (const xsd::SchemaChange& change : changes) {
        std::string line = effects.at(static_cast<std::size_t>(change.effect)) + change.message.text() + " @";
        for (const std::string& path : change.paths) {
            line += ' ' + path;
        }
        lines.append(QString::fromStdString(line));
    }
    lines.sort();
    return lines;
}

QString restrictionNamed(const QString& name, const QString& base, const QString& facets) {
    return "<xs:simpleType name='" + name + "'><xs:restriction base='" + base + "'>" + facets +
           "</xs:restriction></xs:simpleType>";
}

QString rootWith(const QString& children) {
    return "<xs:element name='r'><xs:complexType><xs:sequence>" + children +
           "</xs:sequence></xs:complexType></xs:element>";
}

QString childrenNamed(const QString& names, const QString& attributes = {}) {
    QString text;
    for (const QString& name : names.split(' ')) {
        text += "<xs:element name='" + name + "' " + attributes + "/>";
    }
    return text;
}

} // namespace

class ChangeListTest : public QObject {
    Q_OBJECT

private slots:
    void blamesEachRetypedDeclaration() {
        const QString schema = rootWith(childrenNamed("a b", "type='%1'") + childrenNamed("c", "type='Long'")) +
                               restrictionNamed("Long", "xs:string", "<xs:maxLength value='4'/>") +
                               restrictionNamed("Short", "xs:string", "<xs:maxLength value='2'/>");
        const auto changes = changesBetween(schema, "Long", "Short");
        const QStringList lines = linesOf(changes);
        QCOMPARE(lines.size(), 2);
        const QString rest = " in element 'r' went from type 'Long' to type 'Short' (maxLength from 4 to 2) @ /r/";
        QVERIFY2(lines[0].endsWith("element 'a'" + rest + 'a'), qPrintable(lines[0]));
        QVERIFY2(lines[1].endsWith("element 'b'" + rest + 'b'), qPrintable(lines[1]));
        const xsd::Location& place = changes.front().newLocation;
        QCOMPARE(place.source->text(place.span), "a");
    }

    void listsEachCodeAtTheTypeThatHasIt() {
        const QString schema = rootWith("<xs:element name='a' type='Sub'/><xs:element name='b' type='Codes'/>") +
                               restrictionNamed("Sub", "Code", "") + restrictionNamed("Code", "xs:token", "%1") +
                               "<xs:simpleType name='Codes'><xs:list itemType='Code'/></xs:simpleType>";
        const QString code = "<xs:enumeration value='%1'/>";
        QCOMPARE(linesOf(changesBetween(schema, code.arg('A') + code.arg('B') + code.arg('C'),
                                        code.arg('A') + code.arg('D'))),
                 (QStringList{"breaking: No longer allowed: the value 'B' for type 'Code' @ /r/a /r/b",
                              "breaking: No longer allowed: the value 'C' for type 'Code' @ /r/a /r/b",
                              "harmless: Now allowed: the value 'D' for type 'Code' @ /r/a /r/b"}));
    }

    void judgesEachFacet() {
        const QString schema = "<xs:element name='r' type='T'/>" + restrictionNamed("T", "xs:int", "%1");
        const QString range = "<xs:minInclusive value='%1'/><xs:maxInclusive value='%2'/>";
        QCOMPARE(
            linesOf(changesBetween(schema, range.arg(1).arg(9), range.arg(2).arg(20))),
            (QStringList{
                "breaking: No longer allowed: the value '1', since the minInclusive of type 'T' went from 1 to 2 @ /r",
                "harmless: Changed: the maxInclusive of type 'T' went from 9 to 20 @ /r"}));
    }

    void goesOnAfterTheFirstRefusedChild() {
        QCOMPARE(linesOf(changesBetween(rootWith("%1"), childrenNamed("a b c d"), childrenNamed("a d e f"))),
                 (QStringList{"breaking: No longer allowed: 'b' in element 'r' @ /r/b",
                              "breaking: No longer allowed: 'c' in element 'r' @ /r/c",
                              "breaking: Now required, or required more often: 'e' in element 'r' @ /r/e",
                              "breaking: Now required, or required more often: 'f' in element 'r' @ /r/f"}));
    }

    void blamesTheBaseTypeOnce() {
        const QString schema = rootWith("<xs:element name='d' type='D'/>") +
                               "<xs:element name='b' type='B'/><xs:complexType name='B'>%1</xs:complexType>"
                               "<xs:complexType name='D'><xs:complexContent><xs:extension base='B'/>"
                               "</xs:complexContent></xs:complexType>";
        QCOMPARE(linesOf(changesBetween(schema, "<xs:attribute name='m'/><xs:attribute name='n' default='1'/>",
                                        "<xs:attribute name='n' default='2'/>")),
                 (QStringList{"breaking: No longer allowed: attribute 'm' of type 'B' @ /b/@m /r/d/@m",
                              "harmless: Changed: the preset value of attribute 'n' of type 'B' went from the default "
                              "'1' to the default '2' @ /b/@n /r/d/@n"}));
    }

    void listsAnInheritedWildcardOnce() {
        const QString schema = "<xs:element name='b' type='B'/><xs:element name='d' type='D'/>"
                               "<xs:complexType name='B'><xs:sequence><xs:any processContents='%1'/></xs:sequence>"
                               "<xs:anyAttribute processContents='%1'/></xs:complexType><xs:complexType name='D'>"
                               "<xs:complexContent><xs:extension base='B'/></xs:complexContent></xs:complexType>";
        const QString change = " wildcard of type 'B' went from any namespace (lax) to any namespace (strict) @ ";
        QCOMPARE(
            linesOf(changesBetween(schema, "lax", "strict")),
            (QStringList{"breaking: No longer allowed: some attributes, since the attribute" + change + "/b/@* /d/@*",
                         "breaking: No longer allowed: some sequences of children, since the element" + change +
                             "/b/* /d/*"}));
    }

    void listsChangesToTypesThatNothingUses() {
        const auto changes = changesBetween(restrictionNamed("T", "xs:string", "<xs:maxLength value='%1'/>"), "4", "2");
        QCOMPARE(changes.size(), 1U);
        QVERIFY(linesOf(changes).front().startsWith("harmless"));
        QVERIFY(linesOf(changes).front().endsWith("from 4 to 2 (no element has this type) @"));
    }

    void endsPathsWhereTheirTypeRecurs() {
        const QString schema = "<xs:element name='r' type='T'/><xs:complexType name='T'><xs:sequence><xs:element "
                               "name='t' type='T' minOccurs='0'/></xs:sequence>%1</xs:complexType>";
        const auto changes = changesBetween(schema, "", "<xs:attribute name='n'/>");
        QCOMPARE(linesOf(changes), QStringList{"harmless: Now allowed: attribute 'n' of type 'T' @ /r/@n"});
        QVERIFY(changes.front().allPathsCounted);
        QCOMPARE(changes.front().morePaths, 0U);
    }

    void countsThePathsThatAreLeftOut() {
        QString schema = "<xs:element name='r' type='T0'/><xs:element name='z' type='T20'/>"
                         "<xs:complexType name='T20'>%1</xs:complexType>";
        for (int level = 0; level < 20; ++level) {
            schema += "<xs:complexType name='T" + QString::number(level) + "'><xs:choice>" +
                      childrenNamed("a b", "type='T" + QString::number(level + 1) + '\'') +
                      "</xs:choice></xs:complexType>";
        }
        const xsd::SchemaChange change = changesBetween(schema, "", "<xs:attribute name='n'/>").at(0);
        QCOMPARE(change.paths.front(), "/z/@n");
        QCOMPARE(change.paths.size(), 100U);
        QCOMPARE(change.paths.size() + change.morePaths, (1U << 20U) + 1);
        QVERIFY(change.allPathsCounted);
    }

    void saysWhenPathsAreTooManyToCount() {
        QString refs;
        QString schema = "<xs:element name='z' type='xs:%1'/>";
        for (const QChar name : QString("abcdefghi")) {
            refs += QString("<xs:element ref='") + name + "'/>";
            schema += QString("<xs:element name='") + name +
                      "'><xs:complexType><xs:group ref='g'/></xs:complexType></xs:element>";
        }
        schema += "<xs:group name='g'><xs:choice><xs:element ref='z'/>" + refs + "</xs:choice></xs:group>";
        const xsd::SchemaChange change = changesBetween(schema, "int", "long").at(0);
        QCOMPARE(change.paths.front(), "/z");
        QVERIFY(change.morePaths > 0 && !change.allPathsCounted);
    }

    void decidesBoundsThatNoWitnessCanShow() {
        const QString schema = rootWith("<xs:element name='a' maxOccurs='%1'/>");
        const xsd::SchemaChange change = changesBetween(schema, "unbounded", "999999999").at(0);
        QCOMPARE(change.effect, xsd::SchemaChange::Effect::Breaking);
        QVERIFY(change.witness.empty());
        QVERIFY(linesOf({change}).front().contains("from 1..unbounded to 1..999999999"));
    }

    void provesThatAllCoversALongSequence() {
        QStringList names;
        for (int i = 0; i < 60; ++i) {
            names.append('e' + QString::number(i));
        }
        const QString schema = "<xs:element name='r'><xs:complexType><xs:%1>" +
                               childrenNamed(names.join(' '), "minOccurs='0'") +
                               "</xs:%1></xs:complexType></xs:element>";
        QCOMPARE(changesBetween(schema, "sequence", "all").at(0).effect, xsd::SchemaChange::Effect::Harmless);
        QCOMPARE(changesBetween(schema, "all", "sequence").at(0).effect, xsd::SchemaChange::Effect::Breaking);
    }
};

XSD_TEST(ChangeListTest)
#include "change_list_test.moc"
