#include "editor/editor_pane.h"
#include "editor/find/search.h"
#include "support/registration.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QTest>

using namespace studio;
using namespace std::string_literals;
using Spans = std::vector<xsd::Span>;

class FindTest : public QObject {
    Q_OBJECT

    Editor& editor() { return pane_->editor(); }
    QString status() const { return pane_->findChild<QLabel*>("findStatus")->text(); }
    void click(const char* name) const { pane_->findChild<QAbstractButton*>(name)->click(); }
    static void type(const QString& text) { QTest::keyClicks(QApplication::focusWidget(), text); }
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }

    std::unique_ptr<EditorPane> pane_;

private slots:
    void init() {
        pane_ = std::make_unique<EditorPane>();
        pane_->show();
        pane_->setFocus();
        QVERIFY(QTest::qWaitForWindowActive(pane_.get()));
    }

    void cleanup() { pane_.reset(); }

    void givesByteOffsetsAmongInvalidBytes() {
        QVERIFY((search("\xFF\0😀É\xE2\x82é\xED\xA0\x80é"s, {"é"}).matches == Spans{{6, 8}, {10, 12}, {15, 17}}));
    }

    void heedsOptions() {
        const std::string text = "Name name names éname a.b";
        QCOMPARE(search(text, {"name"}).matches.size(), 4U);
        QCOMPARE(search(text, {.pattern = "name", .matchCase = true}).matches.size(), 3U);
        QCOMPARE(search(text, {.pattern = "name", .wholeWords = true}).matches.size(), 2U);
        QCOMPARE(search(text, {"a."}).matches.size(), 1U);
        QVERIFY((search("a\r\na\ra", {.pattern = "a$", .regularExpression = true}).matches ==
                 Spans{{0, 1}, {3, 4}, {5, 6}}));
    }

    void explainsPatternsThatFail() {
        QVERIFY(search("a", {.pattern = "a)(b", .wholeWords = true, .regularExpression = true})
                    .error.startsWith("Bad pattern"));
        const std::string trap = std::string(60, 'a') + "!b";
        QVERIFY(search(trap, {.pattern = "(a|aa)+$", .regularExpression = true}).error.contains("too long"));
        QVERIFY(
            search("a " + trap, {.pattern = "(a|aa)+\\b(?!!)", .regularExpression = true}).error.contains("too long"));
    }

    void expandsGroupsWithoutChangingTheirBytes() {
        const SearchResult result = search("é=\xFF;", {.pattern = "(.)=(.)(x)?", .regularExpression = true},
                                           Replacement{R"($2\1$3\n\$1)", "\r\n"});
        QVERIFY(result.replacements == std::vector{"\xFFé\r\n$1"s});
        QVERIFY(search("a", {"a"}, Replacement{"$0\\n"}).replacements == std::vector{"$0\\n"s});
    }

    void findsAsYouTypeAndWraps() {
        editor().load("tab tag tag");
        pane_->showFind();
        type("ta");
        QCOMPARE(status(), "1 of 3");
        type("g");
        QCOMPARE(editor().selection(), (xsd::Span{4, 7}));
        press(Qt::Key_Return);
        QCOMPARE(status(), "2 of 2");
        press(Qt::Key_Return);
        QCOMPARE(status(), "1 of 2, wrapped");
        press(Qt::Key_Return, Qt::ShiftModifier);
        QCOMPARE(editor().selection(), (xsd::Span{8, 11}));
        type("s");
        QCOMPARE(status(), "No matches");
        press(Qt::Key_Escape);
        QVERIFY(editor().hasFocus());
        QVERIFY(!pane_->findChild<QLabel*>("findStatus")->isVisible());
    }

    void countsAgainAfterAnEdit() {
        editor().load("one two");
        editor().select({0, 3});
        pane_->showFind();
        QCOMPARE(status(), "1 of 1");
        editor().setCaret(7);
        QTest::keyClicks(&editor(), " one");
        QCOMPARE(status(), "2 found");
    }

    void replacesOneByOne() {
        editor().load("a a a");
        pane_->showReplace();
        type("a");
        press(Qt::Key_Tab);
        type("aa");
        press(Qt::Key_Return);
        press(Qt::Key_Return);
        QVERIFY(editor().snapshot() == "aa aa a");
        QCOMPARE(editor().selection(), (xsd::Span{6, 7}));
    }

    void replacesAllAsOneStep() {
        editor().load("<a>1</a><b>2</b>");
        pane_->showReplace();
        click("findRegularExpression");
        type(R"(>(\d)<)");
        press(Qt::Key_Tab);
        type(">$1$1<");
        click("findReplaceAll");
        QTRY_COMPARE(status(), "2 replaced");
        QVERIFY(editor().snapshot() == "<a>11</a><b>22</b>");
        editor().undo();
        QVERIFY(editor().snapshot() == "<a>1</a><b>2</b>");
    }

    void stepsThroughEmptyMatches() {
        editor().load("a\nb\nc");
        pane_->showFind();
        click("findRegularExpression");
        type("^");
        QTRY_COMPARE(status(), "1 of 3");
        press(Qt::Key_Return);
        QCOMPARE(editor().caret(), 2U);
    }

    void dropsACommandWhoseTextHasChanged() {
        const std::string text = std::string(300'000, '\n') + "old";
        editor().load(text);
        pane_->showReplace();
        type("old");
        click("findReplaceAll");
        QTest::keyClicks(&editor(), "x");
        QTRY_COMPARE(status(), "1 found");
        QVERIFY(editor().snapshot() == "x" + text);
    }
};

XSD_TEST(FindTest)
#include "find_test.moc"
