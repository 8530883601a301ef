#include "authoring/refactor_dialog.h"
#include "canvas/canvas.h"
#include "canvas/diagram_view.h"
#include "driver.h"
#include "editor/typing/completion_list.h"
#include "model/lookup.h"
#include "panels/property_form.h"
#include "panels/result_list.h"
#include "project/project_commands.h"
#include "support/registration.h"
#include "support/scratch_folder.h"

#include <QLineEdit>
#include <QMenu>
#include <QSettings>

using namespace studio;

namespace {

QByteArray schemaText(const QByteArray& content) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>\r\n" + content + "\r\n</xs:schema>\r\n";
}

/// Types into the pop-up that is open, unless the text is empty.
void answer(Driver& driver, const QString& text) {
    if (text.isEmpty()) {
        driver.settle();
        return;
    }
    QWidget* field = QApplication::activePopupWidget()->findChild<QLineEdit*>();
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
    driver.settle();
}

void choose(Driver& driver, const QString& command, const QString& text = {}) {
    driver.press(Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier, Driver::NoWait);
    QWidget* field = QApplication::activePopupWidget()->findChild<QLineEdit*>();
    QTest::keyClicks(field, command);
    QTest::keyClick(field, Qt::Key_Return);
    answer(driver, text);
}

void pressInDiagram(Driver& driver, Qt::Key key, const QString& text = {}, Qt::KeyboardModifiers modifiers = {}) {
    driver.diagram().setFocus();
    driver.press(key, modifiers, Driver::NoWait);
    answer(driver, text);
}

void fillIn(Driver& driver, const char* key, const QString& value) {
    driver.press(Qt::Key_F4);
    auto* field = driver.part<PropertyForm>().widget()->findChild<QLineEdit*>(key);
    QVERIFY2(field != nullptr, key);
    field->setFocus();
    field->setText(value);
    driver.press(Qt::Key_Return);
}

void select(Driver& driver, const char* name) {
    driver.bench.selection.select(xsd::model::lookUp(*driver.bench.selection.model(), name).component, &driver.window);
}

void confirmRefactoring(Driver& driver, const QString& text) {
    auto* dialog = driver.window.findChild<RefactorDialog*>();
    QTest::keyClicks(dialog->findChild<QLineEdit*>(), text);
    QTest::keyClick(dialog, Qt::Key_Return);
    driver.window.runUntilIdle();
    QTest::keyClick(dialog, Qt::Key_Return);
    driver.settle();
}

void putCaretIn(Driver& driver, const char* text) {
    driver.page().focusText();
    driver.editor().setCaret(driver.editor().snapshot().find(text) + 1, Editor::Origin::User);
}

} // namespace

class AuthoringTest : public QObject {
    Q_OBJECT

private slots:
    void buildsASchemaThroughTheDiagramAlone() {
        Driver driver;
        driver.press(Qt::Key_W, Qt::ControlModifier | Qt::ShiftModifier);
        driver.bench.commands.action("file.new-schema")->trigger();
        driver.settle();
        pressInDiagram(driver, Qt::Key_E, "order");
        QVERIFY(driver.diagram().hasFocus());
        pressInDiagram(driver, Qt::Key_E, "line");
        fillIn(driver, "maxOccurs", "*");
        pressInDiagram(driver, Qt::Key_N, "date");
        fillIn(driver, "type", "date");
        pressInDiagram(driver, Qt::Key_Up, {}, Qt::AltModifier);
        pressInDiagram(driver, Qt::Key_Down);
        pressInDiagram(driver, Qt::Key_At, "code");
        choose(driver, "New Top-Level: Simple Type", "Code");
        fillIn(driver, "maxLength", "3");
        select(driver, "order");
        choose(driver, "Add Inside: Key", "lineKey");
        fillIn(driver, "selector", "line");
        QCOMPARE(QString::fromStdString(driver.editor().snapshot()).section('\n', 2), R"(  <xs:element name="order">
    <xs:complexType>
      <xs:sequence>
        <xs:element name="date" type="xs:date"/>
        <xs:element name="line" maxOccurs="unbounded">
          <xs:complexType>
            <xs:simpleContent>
              <xs:extension base="xs:string">
                <xs:attribute name="code" type="xs:string"/>
              </xs:extension>
            </xs:simpleContent>
          </xs:complexType>
        </xs:element>
      </xs:sequence>
    </xs:complexType>
    <xs:key name="lineKey">
      <xs:selector xpath="line"/>
      <xs:field xpath="@id"/>
    </xs:key>
  </xs:element>
  <xs:simpleType name="Code">
    <xs:restriction base="xs:string">
      <xs:maxLength value="3"/>
    </xs:restriction>
  </xs:simpleType>
</xs:schema>
)");
    }

    void dragsAnElementToAnotherPlace() {
        const ScratchFolder folder;
        const QByteArray before =
            "<xs:group name='g'><xs:sequence><xs:element name='a'/><xs:element name='b'/></xs:sequence></xs:group>";
        folder.write("a.xsd", schemaText(before));
        Driver driver({folder.path("a.xsd")});
        const Canvas& canvas = driver.diagram().canvas();
        const auto boxOf = [&](const char* title) {
            return canvas
                .toViewport(
                    std::ranges::find(canvas.drawing().nodes, title, [](const auto& node) { return node.title.text(); })
                        ->box)
                .toRect();
        };
        QTest::mousePress(canvas.viewport(), Qt::LeftButton, {}, boxOf("a").center());
        QTest::mouseMove(canvas.viewport(), boxOf("b").center() + QPoint(0, 3));
        QTest::mouseRelease(canvas.viewport(), Qt::LeftButton, {}, boxOf("b").center() + QPoint(0, 3));
        driver.settle();
        QVERIFY(driver.editor().snapshot().find("<xs:element name='b'/><xs:element name='a'/>") != std::string::npos);
    }

    void completesAndKeepsEndTagsInStep() {
        Driver driver;
        driver.editor().setCaret(driver.editor().snapshot().find("<pages>502"));
        driver.type("<");
        QCOMPARE(driver.page().pane().completions().labels(), QStringList({"author", "pages"}));
        driver.type("a");
        driver.press(Qt::Key_Return);
        driver.type("X");
        QVERIFY(driver.editor().snapshot().find("<author>X</author><pages>") != std::string::npos);
        driver.editor().setCaret(driver.editor().snapshot().find("<pages>502"));
        driver.type("<z>");
        driver.press(Qt::Key_Left);
        driver.press(Qt::Key_Backspace);
        driver.type("yy");
        QVERIFY(driver.editor().snapshot().find("<yy></yy><pages>") != std::string::npos);
    }

    void fixesTheExampleAndFollowsAKeyref() {
        Driver driver;
        putCaretIn(driver, "used");
        driver.press(Qt::Key_Return, Qt::AltModifier, Driver::NoWait);
        driver.window.runUntilIdle();
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QCOMPARE(menu->activeAction()->text(), "Change to 'new'");
        QTest::keyClick(menu, Qt::Key_Return);
        driver.settle();
        QVERIFY(driver.marks().empty());
        putCaretIn(driver, "KID-017\" member");
        driver.press(Qt::Key_F12);
        QTRY_COMPARE(driver.editor().caret(), driver.editor().snapshot().find("KID-017"));
    }

    void renamesAcrossFilesInOneUndoStep() {
        const ScratchFolder folder;
        const QByteArray main =
            schemaText("<xs:include schemaLocation='b.xsd'/><xs:element name='r' substitutionGroup='old'/>");
        folder.write("a.xsd", main);
        folder.write("b.xsd", schemaText("<xs:element name='old'/>"));
        folder.write("c.xml", "<old/>");
        Driver driver({"--schema", folder.path("a.xsd"), folder.path("c.xml")});
        driver.press(Qt::Key_F12, Qt::ShiftModifier);
        QCOMPARE(driver.bench.results.title(), "Usages of element 'old': 2");
        driver.page().focusText();
        driver.press(Qt::Key_F2, {}, Driver::NoWait);
        confirmRefactoring(driver, "fresh");
        QCOMPARE(driver.editor().snapshot(), "<fresh/>");
        QCOMPARE(std::ranges::count_if(driver.bench.documents.all(), &Document::isModified), 3);
        QVERIFY(driver.bench.documents.problems()->empty());
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(std::ranges::count_if(driver.bench.documents.all(), &Document::isModified), 0);
        QCOMPARE(driver.bench.documents.find(folder.path("a.xsd"))->source()->text(), main.toStdString());
        driver.press(Qt::Key_Y, Qt::ControlModifier);
        driver.press(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(folder.read("b.xsd"), schemaText("<xs:element name='fresh'/>"));

        QFile::setPermissions(folder.path("b.xsd"), QFile::ReadOwner);
        driver.press(Qt::Key_F2, {}, Driver::NoWait);
        confirmRefactoring(driver, "other");
        QCOMPARE(driver.bench.messages.messages(), QStringList("'b.xsd' is read-only, so nothing was changed."));
        QCOMPARE(driver.editor().snapshot(), "<fresh/>");
    }

    void aProjectGivesContextAndComesBack() {
        const ScratchFolder folder;
        folder.write("root.xsd", schemaText("<xs:include schemaLocation='part.xsd'/><xs:complexType name='T'/>"));
        folder.write("part.xsd", schemaText("<xs:element name='a' type='T'/>"));
        folder.write("good.xml", "<a/>");
        folder.write("bad.xml", "<a>text</a>");
        {
            Driver driver({"--schema", folder.path("root.xsd"), folder.path("good.xml"), folder.path("bad.xml")});
            driver.part<ProjectCommands>().create(folder.path("p.xsdproj"));
            QVERIFY(folder.read("p.xsdproj").contains("<instance path=\"bad.xml\">"));
        }
        Driver driver({folder.path("p.xsdproj"), folder.path("part.xsd")});
        driver.bench.documents.close(*driver.bench.documents.find(folder.path("root.xsd")));
        driver.press(Qt::Key_F7);
        QVERIFY(driver.bench.documents.problems()->empty());
        QCOMPARE(driver.bench.results.title(), "1 of 2 instances are valid");

        QSettings store(folder.path("settings.ini"), QSettings::IniFormat);
        driver.window.settings().write(store);
        Driver later({}, {}, Settings::read(store));
        QCOMPARE(later.bench.documents.project().path, driver.bench.documents.project().path);
        QCOMPARE(later.bench.documents.all().at(0)->name(), "part.xsd");

        folder.write("p.xsdproj", "<project version='2'/>");
        QVERIFY(!later.part<ProjectCommands>().open(folder.path("p.xsdproj")));
        QVERIFY(later.bench.messages.messages().last().endsWith("It is from a newer version of XSD Studio."));
    }
};

XSD_TEST(AuthoringTest)
#include "authoring_test.moc"
