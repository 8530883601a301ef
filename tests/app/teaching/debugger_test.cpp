#include "app/shell/driver.h"
#include "canvas/canvas.h"
#include "core/wording.h"
#include "editor/spotlight.h"
#include "panels/problem_list.h"
#include "support/registration.h"
#include "support/scratch_folder.h"
#include "teaching/content_panel.h"
#include "teaching/lesson_commands.h"
#include "teaching/lesson_panel.h"
#include "teaching/playground.h"

#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QStandardPaths>
#include <QTextBrowser>
#include <QTranslator>
#include <QTreeView>

#include <algorithm>

using namespace studio;

namespace {

ContentPanel& debugger(Driver& driver) {
    driver.window.runUntilIdle();
    return driver.part<ContentPanel>();
}

bool isSolved(Driver& driver) {
    driver.settle();
    driver.window.runUntilIdle();
    return driver.part<LessonPanel>().isSolved();
}

void openLesson(Driver& driver, const QString& name) {
    driver.part<LessonCommands>().open(readLesson(bundledLessonFolder() + u'/' + name + ".lesson"));
    driver.settle();
}

/// The text that is lit in all the editors, and then the titles of the lit transitions.
QStringList litThings(Driver& driver) {
    QStringList lit;
    for (const DocumentPage* page : driver.bench.area.pages()) {
        for (const xsd::Span span : page->pane().spotlight().spans()) {
            lit.append(QString::fromStdString(std::string(page->editor().peek(span))));
        }
    }
    for (const xsd::diagram::Edge& edge : debugger(driver).findChild<Canvas*>()->drawing().edges) {
        if (edge.lit) {
            lit.append("→" + QString::fromStdString(edge.title.text()));
        }
    }
    return lit;
}

void enterProblemRow(Driver& driver, const QString& text) {
    auto* list = driver.part<ProblemList>().findChild<QTreeView*>();
    const QModelIndexList rows = list->model()->match(list->model()->index(0, 0), Qt::DisplayRole, text, 1,
                                                      Qt::MatchStartsWith | Qt::MatchRecursive);
    QCOMPARE(rows.size(), 1);
    list->setCurrentIndex(rows.front());
    QTest::keyClick(list, Qt::Key_Return);
    driver.settle();
}

} // namespace

class DebuggerTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        QStandardPaths::setTestModeEnabled(true);
        Theme::instance().apply(Theme::Mode::Light);
    }

    void stepsBothWaysWithEverythingLitTogether() {
        const ScratchFolder folder;
        Driver driver(
            {"--schema",
             folder.write(
                 "r.xsd",
                 schemaOf("<xs:element name='r'><xs:complexType><xs:sequence><xs:element name='a' maxOccurs='2'/>"
                          "<xs:element name='b'/></xs:sequence></xs:complexType></xs:element>")),
             folder.write("r.xml", "<r><a/><b/><a/><b/></r>")});
        driver.press(Qt::Key_8, Qt::AltModifier);
        const WalkView& view = debugger(driver).view();
        QVERIFY(litThings(driver).isEmpty());
        driver.press(Qt::Key_Right);
        const QStringList first = litThings(driver);
        QCOMPARE(first.size(), 3);
        QVERIFY(first[0].contains("a") && first[1] == "a" && first[2] == "→a");
        driver.press(Qt::Key_Right);
        QCOMPARE(litThings(driver).mid(1), (QStringList{"b", "→b"}));
        driver.press(Qt::Key_Left);
        QCOMPARE(litThings(driver), first);
        driver.press(Qt::Key_End);
        QCOMPARE(view.walk()->position(), 3U);
        QVERIFY2(driver.label("explanation").startsWith("'a' is refused"), qPrintable(driver.label("explanation")));
        driver.press(Qt::Key_Home);
        driver.press(Qt::Key_Space);
        QTRY_COMPARE(view.walk()->position(), 3U);
    }

    void buildsASequenceFromWhatMayComeNext() {
        Driver driver;
        openLesson(driver, "01-compositors");
        driver.editor().setCaret(driver.editor().snapshot().find("xs:sequence"), Editor::Origin::User);
        driver.press(Qt::Key_8, Qt::AltModifier);
        const auto* next = debugger(driver).findChild<QListWidget*>("next");
        for (const char* name : {"name", "phone", "email"}) {
            QCOMPARE(next->item(0)->text(), name);
            driver.press(Qt::Key_Return);
        }
        QCOMPARE(debugger(driver).view().walk()->verdict(), xsd::teach::Walk::Verdict::Accepted);
    }

    void replaysAnAmbiguityAndAppliesItsFix() {
        Driver driver({ScratchFolder().path("none.xsd")});
        openLesson(driver, "03-ambiguity");
        enterProblemRow(driver, "Replay");
        const WalkView& view = debugger(driver).view();
        QTRY_COMPARE(view.walk()->rivals().size(), 2U);
        QVERIFY(!isSolved(driver));
        driver.press(Qt::Key_7, Qt::AltModifier);
        enterProblemRow(driver, "Rewrite as amount, (card | account)");
        QVERIFY(isSolved(driver));
        driver.editor().undo();
        QVERIFY(!driver.editor().isModified());
    }

    void replaysABadRestrictionOnTheBase() {
        Driver driver({ScratchFolder().path("none.xsd")});
        openLesson(driver, "07-restriction");
        enterProblemRow(driver, "Replay");
        const WalkView& view = debugger(driver).view();
        QVERIFY(driver.label("modelHeading").endsWith("its base Ensemble"));
        QTRY_COMPARE(view.walk()->verdict(), xsd::teach::Walk::Verdict::Refused);
    }

    void eachLessonStartsUnsolvedAndItsSolutionSolvesIt() {
        const std::vector<Lesson> lessons = lessonsIn(bundledLessonFolder());
        QVERIFY(lessons.size() >= 10);
        Driver driver;
        for (const Lesson& lesson : lessons) {
            QCOMPARE(lesson.error, "");
            driver.part<LessonCommands>().open(lesson);
            QVERIFY2(!isSolved(driver), qPrintable(lesson.title));
            driver.window.findChild<QAbstractButton*>("solution")->click();
            QVERIFY2(isSolved(driver), qPrintable(lesson.title));
            driver.editor().undo();
        }
    }

    void theBundledLessonsAreTranslatedAndOthersAreNot() {
        QTranslator chinese;
        QVERIFY(chinese.load(XSD_CHINESE_TRANSLATION));
        QCoreApplication::installTranslator(&chinese);
        const QRegularExpression han(QStringLiteral(R"(\p{Han})"));
        for (const Lesson& lesson : lessonsIn(bundledLessonFolder())) {
            QStringList prose = lesson.introduction + QStringList{lesson.title, lesson.task, lesson.hint};
            for (const xsd::teach::Goal& goal : xsd::teach::goalsOf(lesson.exercise, lesson.solution)) {
                prose.append(wording(goal.text));
            }
            QCOMPARE(prose.filter(han), prose);
        }
        const ScratchFolder folder;
        const std::string copy = readFile(bundledLessonFolder() + "/02-bounds.lesson").bytes;
        QCOMPARE(readLesson(folder.write("own.lesson", QByteArray::fromStdString(copy))).title, "Bounds");
    }

    void aFaultyLessonSaysWhy() {
        const ScratchFolder folder;
        for (const auto& [text, reason] : {std::pair("<lesson", "not well-formed on line 1"),
                                           {"<lesson version='2'/>", "format version '2'"},
                                           {"<lesson version='1'><title>t</title></lesson>", "no text in <task>"}}) {
            QVERIFY2(readLesson(folder.write("a.lesson", text)).error.contains(reason), reason);
        }
    }

    void thePlaygroundAnswersAsOneTypes() {
        PlaygroundPage page(PlaygroundPage::Kind::Model);
        page.findChild<QLineEdit*>("model")->clear();
        QTest::keyClicks(page.findChild<QLineEdit*>("model"), "a & b");
        QTest::keyClicks(page.findChild<QLineEdit*>("otherModel"), "a, b");
        runUntilTasksEnd();
        QVERIFY(page.findChild<QPlainTextEdit*>("xsdText")->toPlainText().contains("<xs:all>"));
        QVERIFY(page.findChild<QTextBrowser*>()->toPlainText().contains("Narrower"));
        QVERIFY(!page.findChild<Canvas*>()->drawing().nodes.empty());
    }
};

XSD_TEST(DebuggerTest)
#include "debugger_test.moc"
