#include "support/names.h"
#include "support/registration.h"
#include "support/reporter.h"
#include "support/spelling.h"
#include "support/text.h"

#include <QTest>

#include <array>
#include <map>
#include <random>

using namespace xsd;

class SupportTest : public QObject {
    Q_OBJECT

private slots:
    void positionsCountCharactersAndEveryKindOfLineEnd() {
        const auto source = Source::fromText("a.xml", "a\r\nb\rc\né数x");
        QVERIFY(source->position(3) == (Position{2, 1}));
        QVERIFY(source->position(5) == (Position{3, 1}));
        QVERIFY(source->position(12) == (Position{4, 3}));
        QCOMPARE(source->text(source->lineAt(3)), "b");
    }

    void aLineEndMayStraddleTheBlocksOfTheIndex() {
        const auto source = Source::fromText("a.xml", std::string(4095, 'x') + "\r\nab");
        QVERIFY(source->position(4098) == (Position{2, 2}));
    }

    void positionsAgreeWithCountingFromTheStart() {
        std::mt19937 dice(4);
        const std::array<std::string_view, 6> pieces{"\n", "\r\n", "\rx", "a", "é", "数"};
        std::string text;
        std::map<std::size_t, Position> expected;
        for (Position position; text.size() < 40'000;) {
            expected[text.size()] = position;
            const bool inLongLine = text.size() / 10'000 == 1;
            const std::string_view piece = pieces.at(inLongLine ? 3 + dice() % 3 : dice() % 6);
            text += piece;
            if (piece.front() == '\n' || piece.front() == '\r') {
                position = {position.line + 1, piece == "\rx" ? 2U : 1U};
            } else {
                ++position.column;
            }
        }
        const auto source = Source::fromText("a.xml", text);
        for (const auto& [offset, position] : expected) {
            QVERIFY(source->position(offset) == position);
        }
    }

    void argumentsAreNeitherExpandedNorTranslated() {
        const Message sentence = message("%2 before %1", "%2", message("word"));
        QCOMPARE(sentence.text(), "word before %2");
        QCOMPARE(sentence.text([](const char* pattern) { return '(' + std::string(pattern) + ')'; }),
                 "((word) before %2)");
    }

    void quotingTamesText() {
        QCOMPARE(quote("a\x1B[0m").text(), "'a&#27;[0m'");
        QCOMPARE(quote(std::string(500, 'x')).text(), '\'' + std::string(100, 'x') + "…'");
    }

    void lists() {
        QCOMPARE(anyOf({quote("a"), quote("b"), quote("c")}).text(), "'a', 'b' or 'c'");
        QCOMPARE(allOf({quote("a"), quote("b"), quote("c")}, 1).text(), "'a' and 2 more");
    }

    void namesKeepTheirIdentityAsTheTableGrows() {
        NameTable table;
        const Name* first = table.intern("u", "a");
        for (int i = 0; i < 5000; ++i) {
            table.intern("u", "n" + std::to_string(i));
        }
        QCOMPARE(table.intern("u", "a"), first);
        QCOMPARE(&table[first->id], first);
        QCOMPARE(table.find("", "a"), nullptr);
    }

    void tooManyErrorsEndTheRun() {
        const auto source = Source::fromText("a.xml", "abcdef");
        Reporter reporter({.limits = {.errors = 2}});
        for (const std::size_t offset : {3, 1, 4, 5}) {
            reporter.error("code", {source.get(), {offset, offset + 1}}, message("Wrong"));
        }
        QCOMPARE(reporter.status(Status::Invalid), Status::LimitExceeded);
        const std::vector<Diagnostic> diagnostics = reporter.takeSorted();
        QCOMPARE(diagnostics.size(), 3U);
        QCOMPARE(diagnostics.front().location.span.begin, 1U);
        QCOMPARE(diagnostics.back().code, "limit-exceeded");
    }

    void limitsAreSetByName() {
        Limits limits;
        QVERIFY(limits.set("entity-expansion", 7));
        QCOMPARE(limits.entityExpansion, 7U);
        QVERIFY(!limits.set("no-such", 7));
    }

    void onlyCloseSpellingsAreSuggested() {
        const std::vector<std::string_view> names{"quantity", "address"};
        QVERIFY(closestSpelling("adress", names) == 1U);
        QVERIFY(!closestSpelling("zebra", names));
    }

    void text() {
        QCOMPARE(collapsed("\t a \r\n b "), "a b");
        QCOMPARE(tokens(" a  b ").size(), 2U);
        for (const char32_t character : {U'a', U'é', U'数', U'\U0010FFFF'}) {
            std::string utf8;
            appendUtf8(utf8, character);
            std::size_t offset = 0;
            QCOMPARE(nextCharacter(utf8, offset), character);
            QCOMPARE(offset, utf8.size());
        }
    }
};

XSD_TEST(SupportTest)
#include "support_test.moc"
