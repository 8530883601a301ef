#include "reference_pattern.h"
#include "regex/parser.h"
#include "regex/pattern.h"
#include "regex/table_matcher.h"
#include "regex/unicode.h"
#include "support/registration.h"
#include "xml/characters.h"

#include <QTest>

#include <algorithm>
#include <atomic>
#include <thread>

using namespace xsd;
using namespace xsd::regex;

namespace {

std::string repeated(std::string_view text, int times) {
    std::string result;
    for (int i = 0; i < times; ++i) {
        result += text;
    }
    return result;
}

bool matches(std::string_view pattern, std::string_view text) {
    return Pattern::compile(pattern, Version::Xsd11).pattern->matches(text);
}

QString shown(const Message& message) {
    return QString::fromStdString(message.text());
}

/// The most alternatives that are alive at once while a text is read.
std::size_t widestState(std::string_view pattern, std::string_view text) {
    const SyntaxTree tree = parse(pattern, Version::Xsd10).tree;
    const Automaton automaton(tree);
    Stepper stepper(automaton);
    State state = stepper.start();
    std::size_t widest = 0;
    for (const char letter : text) {
        stepper.advance(state, static_cast<unsigned char>(letter));
        widest = std::max(widest, state.positions.size());
    }
    return widest;
}

} // namespace

class PatternTest : public QObject {
    Q_OBJECT

private slots:
    void refusesBadSyntax_data() {
        QTest::addColumn<QString>("faultyPart");
        QTest::addColumn<QString>("advice");
        const auto row = [](const char* pattern, const char* faultyPart, const char* advice) {
            QTest::newRow(pattern) << faultyPart << advice;
        };
        row("a(b", "(", "never closed");
        row("a)", ")", "no '(' before it");
        row("a|*", "*", "nothing before it");
        row("{1}", "{", "write \\{");
        row("a}", "}", "write \\}");
        row("a]", "]", "write \\]");
        row("a+?", "?", "lazy");
        row("a*+", "+", "another quantifier");
        row("a{2}{3}", "{", "another quantifier");
        row("a{,3}", "{,3}", "write {0,3}");
        row("a{1, 3}", "{1,", "without spaces");
        row("a{}", "{}", "a count is written");
        row("a{3,02}", "{3,02}", "minimum above");
        row("a{99999999999999999999,99999999999999999998}", "{99999999999999999999,99999999999999999998}", "above");
        row("(?:a)", "(?:", "plain '('");
        row("a(?=b)", "(?=", "lookahead");
        row("(?<!b)a", "(?<!", "lookbehind");
        row("(?i)a", "(?", "flags");
        row("\\bword", "\\b", "word boundaries");
        row("a\\z", "\\z", "anchors");
        row("(a)\\1", "\\1", "back-references");
        row("é\\u00E9", "\\u", "character reference");
        row("a\\/b", "\\/", "write '/' without");
        row("\\$5", "\\$", "[$]");
        row("a\\", "\\", "last backslash");
        row("\\pL", "\\p", "braces");
        row("\\p{L", "\\p{", "never closed");
        row("\\p{Cs}", "\\p{Cs}", "neither");
        row("\\p{Is}", "\\p{Is}", "neither");
        row("\\p{Greek}", "\\p{Greek}", "did you mean 'IsGreek'");
        row("a[bc", "[bc", "never closed");
        row("[a-", "[a-", "never closed");
        row("[]", "[]", "at least one");
        row("[^]", "[^]", "at least one");
        row("[-[a]]", "[-[", "at least one");
        row("[a[b]", "[", "must be written \\[");
        row("[[:alpha:]]", "[", "\\p{L}");
        row("[z-a]", "z-a", "backwards");
        row("[a-\\d]", "a-\\d", "single character");
        row("[--z]", "--z", "hyphen");
        row("[+--]", "+--", "hyphen");
        row("[a-z-[b]c]", "c", "must come last");
    }

    void refusesBadSyntax() {
        QFETCH(QString, faultyPart);
        QFETCH(QString, advice);
        const std::string pattern = QTest::currentDataTag();
        for (const Version version : {Version::Xsd10, Version::Xsd11}) {
            const CompileResult result = Pattern::compile(pattern, version);
            QVERIFY(!result.pattern && result.error && !result.error->limitExceeded);
            const Span span = result.error->span;
            QCOMPARE(QString::fromStdString(pattern.substr(span.begin, span.size())), faultyPart);
            QVERIFY2(shown(result.error->message).contains(advice), qPrintable(shown(result.error->message)));
        }
    }

    void matchesValues_data() {
        QTest::addColumn<QStringList>("accepted");
        QTest::addColumn<QStringList>("refused");
        const auto row = [](const char* pattern, const QStringList& accepted, const QStringList& refused) {
            QTest::newRow(pattern) << accepted << refused;
        };
        row("()", {""}, {"a"});
        row("a||b", {"", "a", "b"}, {"ab"});
        row("^a$", {"^a$"}, {"a"});
        row("a{0}b{2,}", {"bb", "bbbb"}, {"abb", "b"});
        row("a{0,99999999999999999999}", {"", "aaa"}, {"b"});
        row(".{2,3}", {"é𝄞", "a\té"}, {"é", "éééé", "a\n", "a\r"});
        row("\\d{2}-?\\d", {"12-3", "१२३"}, {"12", "12²"});
        row("\\d{1,2}\\d", {"12", "123"}, {"1", "1234"});
        row("\\w+", {"aé5+$"}, {"_", "-", " "});
        row("\\i\\c*", {"_a-1", "x:y·"}, {"1a", "-"});
        row("\\s\\S\\D\\W\\I\\C", {" aa.1 "}, {" a1.1 "});
        row("\\n\\r\\t\\\\\\|\\.\\-\\^\\?\\*\\+\\{\\}\\(\\)\\[\\]", {"\n\r\t\\|.-^?*+{}()[]"}, {""});
        row("[a-z-[aeiou-[e]]]", {"b", "e"}, {"a", "B"});
        row("[^a-c-[x]]", {"d", "\n"}, {"a", "x"});
        row("[a-[a]]?", {""}, {"a"});
        row("[-a][a-][a--[a]][--]", {"----", "aa--"}, {"aaa-"});
        row("[\\--/][^^][a^]", {".a^"}, {".^^"});
        row("[\\p{Lu}\\P{L}]", {"É", "1"}, {"é"});
        row("\\p{IsGreek}\\p{IsGreekandCoptic}\\P{IsBasicLatin}", {"αβé"}, {"αβe", "aβé"});
        row("\\p{IsLatin-1Supplement}\\p{IsLatinExtended-A}", {"éő"}, {"őé"});
        row("\\p{IsPrivateUse}+\\p{IsCombiningMarksforSymbols}", {"\uE000\U000F0000\u20D0"}, {"a\u20D0"});
        row("(é|ü𝄞)+", {"éü𝄞é"}, {"ü", "e"});
        row("(a{1,2}){2}", {"aa", "aaa", "aaaa"}, {"a", "aaaaa"});
        row("(a{2}){1,2}", {"aa", "aaaa"}, {"aaa"});
        row("(a?){3}b", {"b", "aaab"}, {"aaaab"});
    }

    void matchesValues() {
        QFETCH(QStringList, accepted);
        QFETCH(QStringList, refused);
        for (const Version version : {Version::Xsd10, Version::Xsd11}) {
            const auto pattern = Pattern::compile(QTest::currentDataTag(), version).pattern;
            QVERIFY(pattern);
            for (const QString& value : accepted + refused) {
                QVERIFY2(pattern->matches(value.toStdString()) == accepted.contains(value), qPrintable(value));
                QVERIFY2(pattern->explain(value.toStdString()).has_value() == refused.contains(value),
                         qPrintable(value));
            }
        }
    }

    void onlyXsd11AllowsAHyphenInsideAClass() {
        for (const char* pattern : {"[a-k-z]", "[\\d-z]"}) {
            QVERIFY(Pattern::compile(pattern, Version::Xsd10).error);
            QVERIFY(matches(pattern, "-") && matches(pattern, "z") && !matches(pattern, "m"));
        }
    }

    void onlyXsd11AllowsAnUnknownBlock() {
        QVERIFY(Pattern::compile("\\p{IsCyrilic}", Version::Xsd10).error);
        const CompileResult result = Pattern::compile("\\p{IsCyrilic}", Version::Xsd11);
        QCOMPARE(result.warnings.size(), 1U);
        QVERIFY(shown(result.warnings[0].message).endsWith("did you mean 'IsCyrillic'?"));
        QVERIFY(matches("\\p{IsCyrilic}\\P{IsCyrilic}", "a\n"));
    }

    void spellsBlocksAsUnicodeDoes() {
        for (const char* name : {"IsCJKUnifiedIdeographsExtensionA", "IsArabicPresentationForms-B", "IsPhags-pa",
                                 "IsNKo", "IsLinearBSyllabary", "IsLinearA", "IsSuperscriptsandSubscripts"}) {
            QVERIFY2(isBlock(name), name);
        }
        QVERIFY(!isBlock("Isbasiclatin") && !isBlock("IsLatin1Supplement") && !isBlock("IsASCII"));
    }

    void nameEscapesAgreeWithTheXmlReader() {
        const CharacterSet start = *namedCharacters("i");
        const CharacterSet rest = *namedCharacters("c");
        for (char32_t character = 0; character <= lastCodePoint; character += character < 0x10000 ? 1 : 0x100) {
            QCOMPARE(start.contains(character), xml::isNameStartChar(character));
            QCOMPARE(rest.contains(character), xml::isNameChar(character));
        }
    }

    void warnsOnceOfAnchors() {
        for (const char* pattern : {"^a$", "^a", "a$"}) {
            QCOMPARE(Pattern::compile(pattern, Version::Xsd10).warnings.size(), 1U);
        }
        for (const char* pattern : {"\\^a[$]", "$\\d+", "^?a", "a^b", "$", "^"}) {
            QVERIFY2(Pattern::compile(pattern, Version::Xsd10).warnings.empty(), pattern);
        }
    }

    void explainsAMismatch() {
        const auto pattern = Pattern::compile("[A-ZÉ]{2}\\d+(-\\d)?", Version::Xsd10).pattern;
        QCOMPARE(pattern->explain("ÉA1 ")->offset, 4U);
        QCOMPARE(shown(pattern->explain("ÉA1 ")->description),
                 "at character 4, a space stands where a digit, '-' or the end of the value is expected");
        QCOMPARE(shown(pattern->explain("AB1-")->description), "the value ends where a digit is expected");
        QCOMPARE(shown(pattern->explain("")->description),
                 "the value is empty, but must start with a character that matches '[A-ZÉ]'");
        QCOMPARE(shown(pattern->explain("AB1-23")->expected), "the end of the value");
    }

    void countsLargeBoundsExactly() {
        QVERIFY(matches(".{1,4000}", repeated("é", 4000)));
        QVERIFY(!matches(".{1,4000}", repeated("é", 4001)));
        QVERIFY(matches("(ab){20000}", repeated("ab", 20000)));
        QVERIFY(!matches("(ab){20000}", repeated("ab", 19999)));
        QVERIFY(matches("(a{1,100}){1,100}", repeated("a", 10000)));
        QVERIFY(!matches("(a{1,100}){1,100}", repeated("a", 10001)));
        QVERIFY(!matches("(a*)*b", repeated("a", 100000)));
    }

    void largeBoundsKeepStatesSmall() {
        const std::string text = repeated("a", 3000);
        for (const char* pattern : {"(a{1,2}){2000}", "(a{1,999}){1,999}", "(a*){999999}", ".*a{2000}",
                                    "(a+ ?){1,4000}", "((a{2,30}){2,30}){2,300}"}) {
            QVERIFY2(widestState(pattern, text) <= 8, pattern);
        }
    }

    void survivesDeepNesting() {
        constexpr int depth = 50000;
        QVERIFY(matches(repeated("(", depth) + "a" + repeated(")*", depth), "aaa"));
        QVERIFY(matches(repeated("[a-", depth) + "[a]" + repeated("]", depth), "a"));
    }

    void respectsTheLimitOnSize() {
        const Limits limits{.automatonSize = 50};
        QVERIFY(Pattern::compile("(a{999999}){999999}", Version::Xsd10, limits).pattern);
        const std::string nestedCounts = "(((a{2}){2}){2}){2}";
        for (const std::string& pattern : {repeated("a", 51), repeated("(", 60), nestedCounts}) {
            const CompileResult result = Pattern::compile(pattern, Version::Xsd10, limits);
            QVERIFY(result.error && result.error->limitExceeded);
        }
    }

    void isSharedBetweenThreads() {
        const auto pattern = Pattern::compile("(ab|c){100,300}", Version::Xsd10).pattern;
        std::atomic<int> matched = 0;
        std::vector<std::jthread> threads(4);
        for (std::jthread& thread : threads) {
            thread = std::jthread([&] {
                for (int rounds = 0; rounds < 400; ++rounds) {
                    matched += pattern->matches(repeated("ab", rounds)) ? 1 : 0;
                }
            });
        }
        threads.clear();
        QCOMPARE(matched.load(), 4 * 201);
    }

    void agreesWithTheReferenceMatcher() {
        std::mt19937 generator(1);
        int accepted = 0;
        int refused = 0;
        for (int round = 0; round < 1500; ++round) {
            const ReferencePattern reference = ReferencePattern::random(generator, 1 + round % 4);
            const auto pattern = Pattern::compile(reference.text(), Version::Xsd10).pattern;
            const Automaton automaton(pattern->syntax());
            const TableMatcher smallTable(automaton, 1000);
            for (int trial = 0; trial < 12; ++trial) {
                std::string value = reference.sample(generator, 24);
                if (trial % 3 != 0) {
                    const std::size_t offset = generator() % (value.size() + 1);
                    const std::size_t removed = generator() % 2;
                    const std::size_t added = generator() % 3;
                    value.replace(offset, removed, added, "aabc"[generator() % 4]);
                }
                const bool expected = reference.matches(value);
                const std::string context = reference.text() + " on " + value;
                QVERIFY2(pattern->matches(value) == expected, context.c_str());
                QVERIFY2(smallTable.matches(value) == expected, context.c_str());
                QVERIFY2(pattern->explain(value).has_value() != expected, context.c_str());
                if (expected) {
                    ++accepted;
                } else {
                    ++refused;
                }
            }
        }
        QVERIFY(accepted > 3000 && refused > 3000);
    }
};

XSD_TEST(PatternTest)
#include "pattern_test.moc"
