#include "support/names.h"
#include "support/registration.h"
#include "xpath/expression.h"

#include <QTest>

using namespace xsd;
using namespace xsd::xpath;

namespace {

const StaticContext names{.namespaces = {{"xs", std::string(uri::xsd)}}};

/// <order min="5" max="3"><item n="1">a</item><item n="2">b</item><note/></order>
class Sample {
public:
    Sample() : root_(forest_.add(NodeKind::Element, nullptr, {.local = "order"})) {
        forest_.add(NodeKind::Attribute, &root_, {.local = "min"}, "5");
        forest_.add(NodeKind::Attribute, &root_, {.local = "max"}, "3");
        for (const auto& [number, text] : {std::pair("1", "a"), {"2", "b"}}) {
            Node& item = forest_.add(NodeKind::Element, &root_, {.local = "item"});
            forest_.add(NodeKind::Attribute, &item, {.local = "n"}, number);
            forest_.addText(item, text);
        }
        forest_.add(NodeKind::Element, &root_, {.local = "note"});
    }

    /// The string values with spaces between them, or the code of the error.
    QString evaluate(const QString& text) {
        try {
            QStringList values;
            for (const Item& item : Expression(text.toStdString(), names).evaluate(&item_, {}, context_)) {
                values << QString::fromStdString(item.stringValue());
            }
            return values.join(' ');
        } catch (const Error& error) {
            return QString::fromStdString(error.code);
        } catch (const Exhausted&) {
            return "exhausted";
        }
    }

    QString explain(const QString& text) {
        return QString::fromStdString(Expression(text.toStdString(), names).explain(&item_, {}, context_).text());
    }

private:
    Forest forest_;
    Node& root_;
    Item item_{root_};
    DynamicContext context_{1'000'000};
};

void addRows(std::initializer_list<std::pair<const char*, const char*>> rows) {
    QTest::addColumn<QString>("expected");
    for (const auto& [expression, expected] : rows) {
        QTest::newRow(expression) << expected;
    }
}

} // namespace

class ExpressionTest : public QObject {
    Q_OBJECT

private slots:
    void evaluates_data() {
        addRows({
            {"1 + 2 * 3 - 4 idiv 3", "6"},
            {"0.1 + 0.2 eq 0.3", "true"},
            {"1 div 3", "0.333333333333333333"},
            {"99999999999999999999 * 10", "999999999999999999990"},
            {"-7 mod 2, 1e0 div 0, 1e6, xs:float(0.1)", "-1 INF 1.0E6 0.1"},
            {"round(-2.5), round-half-to-even(2.345, 2), floor(-0.5)", "-2 2.34 -1"},
            {"for $a in 1 to 2, $b in ('x', 'y') return concat($a, $b)", "1x 1y 2x 2y"},
            {"every $i in item satisfies $i/@n > 0", "true"},
            {"@min = 1 to 5000000000, 2.5 = 1 to 3, 4 < 1 to 5", "true false true"},
            {"item[last()], note/preceding-sibling::*[1]/@n", "b 2"},
            {"(item[2] | item[1]), count(.//node() except item)", "a b 3"},
            {"sum(item/@n), max((1, 2.5)), avg((1, 2))", "3 2.5 1.5"},
            {"xs:date('2024-01-31') + xs:yearMonthDuration('P1M')", "2024-02-29"},
            {"xs:dateTime('2024-03-01T00:00:00Z') - xs:dateTime('2024-02-28T23:00:00-01:00')", "P1D"},
            {"'x' castable as xs:int, '7' cast as xs:byte instance of xs:int", "false true"},
            {"replace('2024-05', '(\\d+)-(\\d+)', '$2/$1'), tokenize('a, b', ',\\s*')", "05/2024 a b"},
            {"matches('B', '[a-c-[b]]', 'i'), matches('aa', '^(a)\\1$')", "false true"},
            {"matches('two words', '^(\\w+\\s?){1,1000}$'), matches('ab', '^.{1,100000}$')", "true true"},
            {"replace('a b', '^\\i\\c*( \\i\\c*){0,300}$', '$1!'), matches('a', 'a{99999999999}')", " b! false"},
            {"matches('bed', '\\p{Lu}', 'i'), matches('BED', '[\\p{Ll}1]', 'i'), matches('b', '\\P{Lu}', 'i')",
             "false false true"},
            {"matches('\u212A', '\\p{IsBasicLatin}', 'i'), matches('\u212A', '[a-z]', 'i')", "false true"},
            {"matches('q', '[^Q]', 'i'), matches('Mum', '([md])[aeiou]\\1', 'i')", "false true"},
            {"matches('\U00031350', '^\\p{L}$'), replace('\U00031350', '\\w', 'x')", "true x"},
            {"matches('b,a', '(^|,)a(,|$)'), matches('ba', '^a|b$'), matches('a', '^(^|a){2}$')", "true false true"},
            {"replace('a\nb\n', '^(.)$', '[$1]', 'm'), matches('a\n', '^$', 'm')", "[a]\n[b]\n false"},
            {"replace('aaaa', 'a{2,3}?', 'x'), replace('aaaa', 'a{2,3}', 'x'), replace('ab', 'a|ab', 'x')", "xx xa xb"},
            {"replace('abc', '(a|(b))+', '$1$2'), replace('b', '(a)?\\1b', 'x'), replace('éé', '(.*)é', '$1')",
             "bbc x é"},
            {"for $p in ('a', 'b', 'a') return matches('a', $p)", "true false true"},
            {"matches('a', 'a{2,1}')", "FORX0002"},
            {"matches('a', '\\p{IsNowhere}')", "FORX0002"},
            {"matches('a', '(a\\1)')", "FORX0002"},
            {"upper-case('straße'), substring('añb', 2, 1)", "STRASSE ñ"},
            {"resolve-uri('../c', 'http://example.org/a/b/')", "http://example.org/a/c"},
            {"div (: a name (: here :) :) div div", ""},
            {"1 +", "XPST0003"},
            {"1 < 2 < 3", "XPST0003"},
            {"$missing", "XPST0008"},
            {"cuont(item)", "XPST0017"},
            {"p:a", "XPST0081"},
            {"1 eq 'a'", "XPTY0004"},
            {"1 idiv 0", "FOAR0001"},
            {"/order", "XPDY0050"},
            {"doc('other.xml')", "FODC0002"},
            {"count(1 to 5000000000)", "exhausted"},
            {"matches('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab', '^(a+)+$')", "false"},
            {"matches('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab', '^(a+)+\\1$')", "exhausted"},
            {"every $i in 1 to 1000 satisfies not(matches('aaaaaaaaaaab', '^(a+)+\\1$'))", "exhausted"},
        });
    }

    void evaluates() { QTEST(Sample().evaluate(QTest::currentDataTag()), "expected"); }

    void explains_data() {
        addRows({
            {"@min le @max", "@min is '5' and @max is '3'"},
            {"@min > 0 and count(item) = 3", "count(item) is 2"},
            {"if (note) then @total else true()", "note is <note> and there is no @total"},
            {"every $i in item satisfies $i/@n = 1", "$i is item 2 of item and $i/@n is '2'"},
            {"not(item)", "item is ('a', 'b')"},
            {"item eq 'a'", "item is ('a', 'b'), where one value is needed (XPTY0004)"},
            {"false()", ""},
        });
    }

    void explains() { QTEST(Sample().explain(QTest::currentDataTag()), "expected"); }

    void refusesWhatWouldOverflowTheStack() {
        QCOMPARE(Sample().evaluate(QString(50'000, '(') + '1' + QString(50'000, ')')), "XPDY0130");
        QCOMPARE(Sample().evaluate(QString("1 + ").repeated(50'000) + '1'), "XPDY0130");
        QCOMPARE(Sample().evaluate(QString("note or ").repeated(5'000) + '1'), "true");
    }

    void boundsValuesThatDouble() {
        for (const char* start : {"for $a in 'xx' return ", "for $a in 99 return "}) {
            const QString step = QString(start).contains("xx") ? "concat($a, $a)" : "$a * $a";
            QCOMPARE(Sample().evaluate(start + ("for $a in " + step + " return ").repeated(50) + '1'), "exhausted");
        }
    }
};

XSD_TEST(ExpressionTest)
#include "expression_test.moc"
