#include "app/shell/driver.h"
#include "model/lookup.h"
#include "support/registration.h"
#include "support/scratch_folder.h"

#include <QDialog>
#include <QMenu>

#include <latch>

using namespace studio;

namespace {

/// What the recipes of docs/architecture.md add: a command, a panel, a view and a page of preferences.
class TrialFeature : public QObject {
public:
    explicit TrialFeature(Workbench& bench) {
        bench.commands.add("trial.count", "Count").in(menu::file, 215).keys("Ctrl+J").runs(this, [this] { ++count; });
        bench.panels.add(panel, "Trial", {PanelHost::Side::Right, 15});
        bench.addPanelCommand(panel, "view.trial-panel", "Trial", 395, "Alt+0");
        bench.views.add({.id = "trial",
                         .title = "Trial",
                         .commandText = "Trial View",
                         .role = Role::Instance,
                         .showsText = false,
                         .widgetId = "trial",
                         .makeWidget = [](DocumentPage& page) { return new QLabel(page.document().name()); }});
        bench.preferences.addPage("trial", "Trial", [this] { return new Page(count); });
    }

    int count = 0;
    QLabel* panel = new QLabel("panel");

private:
    struct Page : PreferencePage {
        explicit Page(int& counter) : count(counter) {}
        void apply() override { count += 10; }
        int& count;
    };
};

/// Holds up the reading of one file until the load is stopped.
class EndlessFile : public xsd::FileResolver {
public:
    xsd::ReadResult read(const std::string& path) const override {
        if (path.ends_with("slow.xsd") && !isReached.exchange(true)) {
            released.wait();
        }
        return FileResolver::read(path);
    }

    mutable std::atomic<bool> isReached = false;
    mutable std::latch released{1};
};

constexpr const char* threeElements = "<xs:element name='a'/><xs:element name='b'/><xs:element name='c'/>";

void select(Driver& driver, const char* name) {
    driver.bench.selection.select(xsd::model::lookUp(*driver.bench.selection.model(), name).component, &driver.window);
}

void makeAnalysisStale(Driver& driver) {
    driver.editor().replace({{{driver.editor().length(), driver.editor().length()}, "\n"}});
}

} // namespace

class WorkbenchTest : public QObject {
    Q_OBJECT

private slots:
    void aFeaturePlugsIn() {
        Driver driver;
        const TrialFeature& feature = driver.bench.install<TrialFeature>();
        driver.press(Qt::Key_J, Qt::ControlModifier);
        QCOMPARE(feature.count, 1);
        const QList<QAction*> fileMenu = driver.bench.commands.findMenu(menu::file)->actions();
        QCOMPARE(fileMenu.at(fileMenu.indexOf(driver.bench.commands.action("file.save")) + 1)->text(), "Count");

        driver.bench.commands.action("view.trial")->trigger();
        QCOMPARE(qobject_cast<QLabel*>(driver.page().showWidget("trial"))->text(), "library.xml");
        QVERIFY(!driver.page().pane().isVisible());
        driver.bench.commands.action("view.text")->trigger();
        QVERIFY(driver.page().pane().isVisible());

        QVERIFY(!feature.panel->isVisible());
        driver.press(Qt::Key_0, Qt::AltModifier);
        QVERIFY(feature.panel->isVisible());

        driver.bench.preferences.open("trial", driver.window);
        driver.window.findChild<QDialog*>("preferences")->accept();
        QCOMPARE(feature.count, 11);
    }

    void noTwoCommandsShareTheirKeys() {
        const Driver driver;
        QSet<QKeySequence> taken;
        for (const QAction* action : driver.bench.commands.findChildren<QAction*>()) {
            if (action->shortcutContext() == Qt::WidgetShortcut) {
                continue;
            }
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!taken.contains(keys), qPrintable(action->objectName()));
                taken.insert(keys);
            }
        }
        QVERIFY(taken.contains(QKeySequence("Ctrl+S")));
    }

    void commandsWaitForTheAnalysisInOrderAndWithoutBlocking() {
        const ScratchFolder folder;
        Driver driver({folder.write("a.xsd", schemaOf(threeElements))});
        select(driver, "a");
        makeAnalysisStale(driver);
        const std::string before = driver.editor().snapshot();
        driver.bench.commands.action("design.move-down")->trigger();
        driver.bench.commands.action("design.move-down")->trigger();
        QCOMPARE(driver.editor().snapshot(), before);
        driver.settle();
        QVERIFY2(driver.editor().snapshot().find("'b'/><xs:element name='c'/><xs:element name='a'/>") !=
                     std::string::npos,
                 driver.editor().snapshot().c_str());
    }

    void aWaitingCommandNeverHitsWhatWasSelectedAfterIt() {
        const ScratchFolder folder;
        Driver driver({folder.write("a.xsd", schemaOf(threeElements))});
        select(driver, "a");
        makeAnalysisStale(driver);
        const std::string before = driver.editor().snapshot();
        driver.bench.commands.action("design.delete")->trigger();
        select(driver, "c");
        driver.settle();
        QCOMPARE(driver.editor().snapshot(), before);
        QVERIFY(driver.bench.messages.messages().at(0).contains("not carried out"));
    }

    void loadingASchemaCanBeStoppedAndResumed() {
        const ScratchFolder folder;
        folder.write("slow.xsd", schemaOf(threeElements));
        Driver driver({folder.write("i.xml", "<a/>")});
        const auto files = std::make_shared<EndlessFile>();
        driver.bench.documents.setOptions({.resolver = files});
        driver.bench.files.open(folder.write("a.xsd", schemaOf("<xs:include schemaLocation='slow.xsd'/>")));
        QTRY_VERIFY(files->isReached);
        driver.bench.commands.action("task.stop")->trigger();
        files->released.count_down();
        driver.settle();
        QCOMPARE(driver.button("verdict"), "Not checked");
        QVERIFY(driver.bench.selection.model() == nullptr);

        driver.bench.commands.action("schema.resume-checking")->trigger();
        driver.settle();
        QCOMPARE(driver.button("verdict"), "Valid schema");
        QCOMPARE(driver.bench.documents.analysis(*driver.bench.documents.all().front())->verdict, Verdict::Valid);
    }
};

XSD_TEST(WorkbenchTest)
#include "workbench_test.moc"
