#include "app/shell/driver.h"
#include "model/lookup.h"
#include "panels/problem_list.h"
#include "support/registration.h"
#include "support/scratch_folder.h"

#include <QAbstractItemModelTester>
#include <QAbstractItemView>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QStandardPaths>

using namespace studio;

namespace {

/// Mends the mistake that the example has on purpose.
void mendExample(Driver& driver) {
    driver.overtype("used", "good");
}

void answerPrompt(Driver& driver, QMessageBox::StandardButton button) {
    driver.onDialog<QMessageBox>([button](QMessageBox& prompt) { prompt.button(button)->click(); });
}

QAbstractItemView& problemList(Driver& driver) {
    return *driver.part<ProblemList>().findChild<QAbstractItemView*>();
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        QStandardPaths::setTestModeEnabled(true);
        Theme::instance().apply(Theme::Mode::Light);
    }

    void startsWithTheExampleInView() {
        Driver driver;
        const std::vector<DocumentPage*> pages = driver.bench.area.pages();
        QCOMPARE(pages.size(), 2U);
        QVERIFY(pages[0]->isVisible() && pages[1]->isVisible());
        QCOMPARE(driver.button("verdict"), "1 error");
        QCOMPARE(driver.button("binding"), "Schema: library.xsd");
        QCOMPARE(driver.button("version"), "XSD 1.0 (auto)");
        QCOMPARE(driver.selected(), "library");
        QVERIFY(driver.window.minimumSizeHint().width() <= 1366 && driver.window.minimumSizeHint().height() <= 700);
    }

    void aBadDateIsMarkedUntilItIsMended() {
        Driver driver;
        mendExample(driver);
        QCOMPARE(driver.button("verdict"), "Valid");

        driver.overtype("2025-03-14", "2025-02-30");
        QCOMPARE(driver.marks().size(), 1U);
        QCOMPARE(driver.underlined(driver.marks()[0]), "2025-02-30");
        QVERIFY(driver.marks()[0].message.contains("2025-02-30"));
        QCOMPARE(problemList(driver).model()->rowCount(), 1);
        QCOMPARE(driver.button("verdict"), "1 error");
        QCOMPARE(driver.label("item"), "/library/loan/due : xs:date");

        driver.press(Qt::Key_Backspace);
        driver.press(Qt::Key_Backspace);
        driver.type("28");
        QVERIFY(driver.marks().empty());
        QCOMPARE(problemList(driver).model()->rowCount(), 0);
        QCOMPARE(driver.button("verdict"), "Valid");
    }

    void anUnsavedSchemaRevalidatesItsInstance() {
        Driver driver;
        const EditorPane& instance = driver.page().pane();
        driver.press(Qt::Key_F6);
        driver.overtype("new", "used");
        QVERIFY(driver.page().document().isModified());
        QVERIFY(instance.marks().empty());
        while (driver.page().document().isModified()) {
            driver.press(Qt::Key_Z, Qt::ControlModifier);
        }
        QCOMPARE(instance.marks().size(), 1U);
    }

    void f8StepsThroughTheProblemsOfBothFiles() {
        Driver driver;
        driver.overtype("2025-03-14", "soon");
        driver.press(Qt::Key_F8);
        QCOMPARE(driver.editor().caret(), driver.marks()[0].span.begin);
        driver.press(Qt::Key_F8);
        QCOMPARE(driver.editor().caret(), driver.marks()[1].span.begin);
        driver.press(Qt::Key_F8, Qt::ShiftModifier);
        QCOMPARE(driver.editor().caret(), driver.marks()[0].span.begin);

        driver.press(Qt::Key_F6);
        driver.press(Qt::Key_F8);
        QCOMPARE(driver.page().document().name(), "library.xml");
    }

    void theCaretAndTheSelectionFollowEachOther() {
        Driver driver;
        driver.editor().setCaret(driver.editor().snapshot().find("<director>"));
        driver.press(Qt::Key_Right);
        QCOMPARE(driver.selected(), "director");

        driver.press(Qt::Key_F12);
        QCOMPARE(driver.page().document().name(), "library.xsd");
        QCOMPARE(driver.editor().caret(), driver.editor().snapshot().find("director\" type"));

        driver.editor().setCaret(driver.editor().snapshot().find("FewPages"));
        driver.press(Qt::Key_Right);
        QCOMPARE(driver.selected(), "pages");
        driver.press(Qt::Key_F12);
        QCOMPARE(driver.selected(), "FewPages");
        driver.press(Qt::Key_Left, Qt::AltModifier);
        QCOMPARE(driver.selected(), "pages");
    }

    void ctrlKFindsAComponentByAFewLetters() {
        Driver driver;
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_K, Qt::ControlModifier);
        QTest::keyClicks(QApplication::activePopupWidget()->focusWidget(), "fwpg\r");
        QCOMPARE(driver.selected(), "FewPages");
    }

    void theOutlineOfAnInstanceLeadsToDeclarations() {
        Driver driver;
        driver.press(Qt::Key_6, Qt::AltModifier);
        auto* tree = qobject_cast<QAbstractItemView*>(QApplication::focusWidget());
        const QAbstractItemModelTester tester(tree->model());
        driver.press(Qt::Key_Down);
        QCOMPARE(tree->currentIndex().data(), "book");
        QCOMPARE(driver.label("item"), "/library/book : Book");
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.editor().caret(), driver.editor().snapshot().find("book\" type"));
    }

    void anUnboundInstanceSaysSoUntilASchemaIsChosen() {
        const ScratchFolder folder;
        Driver driver({folder.write("a.xsd", schemaOf("<xs:element name='a'/>")), folder.write("b.xml", "<b/>")});
        QCOMPARE(driver.button("verdict"), "Not validated: no schema");
        QCOMPARE(driver.button("binding"), "No schema: choose one");

        QMenu* menu = driver.bench.commands.findMenu("schema.binding");
        emit menu->aboutToShow();
        menu->actions().at(2)->trigger();
        driver.settle();
        QCOMPARE(driver.button("binding"), "Schema: a.xsd");
        QCOMPARE(driver.button("verdict"), "1 error");
    }

    void validatesAFragmentFromTheSelectedType() {
        const ScratchFolder folder;
        Driver driver({"--schema", folder.write("a.xsd", schemaOf("<xs:complexType name='Empty'/>")),
                       folder.write("b.xml", "<b/>")});
        QCOMPARE(driver.button("verdict"), "1 error");
        Selection& selection = driver.bench.selection;
        selection.select(xsd::model::lookUp(*selection.model(), "Empty").component, this);
        QMenu* menu = driver.bench.commands.findMenu("schema.binding");
        emit menu->aboutToShow();
        menu->actions().last()->trigger();
        driver.settle();
        QCOMPARE(driver.button("binding"), "Schema: a.xsd, from type 'Empty'");
        QCOMPARE(driver.button("verdict"), "Valid");
    }

    void takesASchemaAndAPlaceFromTheCommandLine() {
        const ScratchFolder folder;
        Driver driver({"--schema", folder.write("a.xsd", schemaOf("<xs:element name='a'/>")),
                       folder.write("b.xml", "<b>\n<é/>\n</b>") + ":2:3"});
        QCOMPARE(driver.button("binding"), "Schema: a.xsd");
        QCOMPARE(driver.label("position"), "2:3");
    }

    void saveKeepsEncodingMarkAndLineEndings() {
        const ScratchFolder folder;
        Driver driver({folder.write("a.xml", QByteArray::fromHex("feff 003c 00e9 002f 003e 000d 000a"))});
        QVERIFY(driver.label("encoding").startsWith("UTF-16"));
        QCOMPARE(driver.label("lineEnding"), "CRLF");
        driver.press(Qt::Key_End, Qt::ControlModifier);
        driver.press(Qt::Key_Return);
        QVERIFY(driver.window.isWindowModified());
        driver.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(folder.read("a.xml"), QByteArray::fromHex("feff 003c 00e9 002f 003e 000d 000a 000d 000a"));
        QVERIFY(!driver.window.isWindowModified());
    }

    void savingTheExampleAsksForAPlace() {
        const ScratchFolder folder;
        Driver driver;
        driver.press(Qt::Key_F6);
        driver.overtype("new", "used");
        driver.onDialog<QFileDialog>([&](QFileDialog& dialog) {
            dialog.selectFile(folder.path("mine.xsd"));
            static_cast<QDialog&>(dialog).accept();
        });
        driver.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(folder.read("mine.xsd").contains("\"used\""));
        driver.press(Qt::Key_F6);
        QCOMPARE(driver.button("binding"), "Schema: mine.xsd");
        QCOMPARE(driver.button("verdict"), "Valid");
    }

    void promptsBeforeLosingEdits() {
        const ScratchFolder folder;
        Driver driver({folder.write("a.xml", "<a>1</a>"), folder.write("b.xml", "<b>1</b>")});
        driver.overtype("1", "2");
        answerPrompt(driver, QMessageBox::Cancel);
        driver.press(Qt::Key_Q, Qt::ControlModifier);
        QVERIFY(driver.window.isVisible());

        answerPrompt(driver, QMessageBox::Save);
        driver.press(Qt::Key_W, Qt::ControlModifier);
        QCOMPARE(folder.read("b.xml"), "<b>2</b>");

        driver.overtype("1", "2");
        answerPrompt(driver, QMessageBox::Discard);
        driver.press(Qt::Key_W, Qt::ControlModifier);
        QCOMPARE(folder.read("a.xml"), "<a>1</a>");
        QCOMPARE(driver.bench.area.currentPage(), nullptr);
    }

    void takesInWhatAnotherProgramWrote() {
        const ScratchFolder folder;
        Driver driver({folder.write("a.xml", "<a>1</a>")});
        folder.write("a.xml", "<a>1</b>\r\n");
        QEvent activation(QEvent::ActivationChange);
        QApplication::sendEvent(&driver.window, &activation);
        driver.settle();
        QCOMPARE(driver.editor().snapshot(), "<a>1</b>\r\n");
        QCOMPARE(driver.label("lineEnding"), "CRLF");
        QVERIFY(!driver.marks().empty());
        QVERIFY(!driver.window.isWindowModified());
    }

    void asksBeforeOverwritingWhatAnotherProgramWrote() {
        const ScratchFolder folder;
        Driver driver({folder.write("a.xml", "<a>1</a>")});
        driver.overtype("1", "2");
        folder.write("a.xml", "<a>theirs</a>");
        answerPrompt(driver, QMessageBox::Cancel);
        driver.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(folder.read("a.xml"), "<a>theirs</a>");

        answerPrompt(driver, QMessageBox::Save);
        driver.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(folder.read("a.xml"), "<a>2</a>");
    }

    void aProblemOpensItsFile() {
        const ScratchFolder folder;
        folder.write("part.xsd", schemaOf("<xs:element name='a' type='Gone'/>"));
        Driver driver({folder.write("whole.xsd", schemaOf("<xs:include schemaLocation='part.xsd'/>"))});
        QVERIFY(driver.marks().empty());
        driver.press(Qt::Key_7, Qt::AltModifier);
        driver.press(Qt::Key_Home);
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.page().document().name(), "part.xsd");
        QCOMPARE(driver.marks().size(), 1U);
        QCOMPARE(driver.underlined(driver.marks()[0]), "Gone");
        QCOMPARE(driver.editor().caret(), driver.marks()[0].span.begin);
    }

    void tabsMoveBetweenTheSides() {
        Driver driver;
        const DocumentPage* schema = driver.bench.area.pages().front();
        driver.press(Qt::Key_Backslash, Qt::ControlModifier);
        QVERIFY(!schema->isVisible());
        driver.press(Qt::Key_Backslash, Qt::ControlModifier);
        QVERIFY(schema->isVisible() && driver.page().isVisible());
    }

    void opensDroppedFiles() {
        const ScratchFolder folder;
        Driver driver;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(folder.write("a.xml", "<a/>"))});
        const Editor& example = driver.editor();
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(example.viewport(), &enter);
        QApplication::sendEvent(example.viewport(), &drop);
        QCOMPARE(driver.page().document().name(), "a.xml");
        QVERIFY(!example.isModified());
        QCOMPARE(driver.window.settings().recentFiles, QStringList{folder.path("a.xml")});
    }

    void saysWhyAFileCannotBeOpened() {
        const ScratchFolder folder;
        Driver driver({folder.path("gone.xml"), folder.write("a.bin", QByteArray(64, '\x01'))});
        QVERIFY(driver.bench.messages.isVisible());
        QCOMPARE(driver.bench.messages.messages().size(), 2);
        QVERIFY(driver.bench.messages.messages().at(1).contains("binary"));
    }

    void marksBadInput_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("empty") << "a.xml" << QByteArray();
        QTest::newRow("not well-formed") << "a.xml" << QByteArray("<a><b></a>");
        QTest::newRow("wrong root") << "a.xsd" << QByteArray("<html/>");
        QTest::newRow("missing import") << "a.xsd" << schemaOf("<xs:import namespace='n' schemaLocation='gone.xsd'/>");
    }

    void marksBadInput() {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        const ScratchFolder folder;
        Driver driver({folder.write(name, bytes)});
        QCOMPARE(driver.marks().size(), 1U);
        QCOMPARE(problemList(driver).model()->rowCount(), 1);
    }

    void aNewSchemaIsReadyForTyping() {
        Driver driver;
        driver.press(Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(driver.label("position"), "3:1");
    }

    void keepsWorkingWhileASchemaIsHalfTyped() {
        Driver driver;
        driver.press(Qt::Key_F6);
        driver.editor().setCaret(driver.editor().snapshot().find("<!-- Values"));
        driver.type("<xs:element name=\"no");
        QVERIFY(!driver.marks().empty());
        QVERIFY(driver.bench.selection.component() != nullptr);
        driver.press(Qt::Key_F6);
        QCOMPARE(driver.button("binding"), "Schema: library.xsd");
    }
};

XSD_TEST(WindowTest)
#include "window_test.moc"
