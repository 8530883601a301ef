#include "driver.h"
#include "support/files.h"
#include "support/registration.h"

#include <QDialog>
#include <QDoubleSpinBox>
#include <QListWidget>
#include <QProgressBar>
#include <QToolButton>

using namespace studio;
using fixture::Files;

namespace {

QString add(const Files& files, const std::string& name, const std::string& text) {
    return QString::fromStdString(files.add(name, text));
}

QString firstProblem(Driver& driver) {
    const Problems& problems = *driver.bench.documents.problems();
    return problems.empty() ? QString() : problems.front().text;
}

void inLimitsDialog(Driver& driver, const std::function<void(QDialog&)>& change) {
    driver.bench.commands.action("schema.limits")->trigger();
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    change(*dialog);
    dialog->accept();
    driver.settle();
}

void setLimit(Driver& driver, const char* name, double value) {
    inLimitsDialog(driver, [=](QDialog& dialog) { dialog.findChild<QDoubleSpinBox*>(name)->setValue(value); });
}

/// Each `slow` child takes many steps to check.
constexpr const char* slowSchema = R"(<schema xmlns='http://www.w3.org/2001/XMLSchema'>
  <element name='a'><complexType><sequence>
    <element name='slow' minOccurs='0' maxOccurs='unbounded'>
      <complexType><assert test='every $i in 1 to 1000, $j in 1 to 1000 satisfies $i + $j > 0'/></complexType>
    </element>
  </sequence></complexType></element>
</schema>)";

} // namespace

/// How the user bounds the window's work: by limits, by allowed folders, and by stopping a check.
class RestraintTest : public QObject {
    Q_OBJECT

private slots:
    void aLimitCanBeRaisedWhereTheMessageSays() {
        const Files files;
        Driver driver({"--limit", "depth=2", add(files, "a.xml", "<a><b><c/></b></a>")});
        QVERIFY2(firstProblem(driver).endsWith("Raise 'depth' under Schema > Limits and Folders"),
                 qPrintable(firstProblem(driver)));
        QCOMPARE(driver.window.settings().limits.depth, xsd::Limits().depth);
        setLimit(driver, "depth", 3);
        QCOMPARE(firstProblem(driver), "");
        QCOMPARE(driver.window.settings().limits.depth, 3U);
    }

    void aLowerLimitHoldsForASchemaThatWasLoadedBefore() {
        const Files files;
        Driver driver({add(files, "a.xsd", slowSchema)});
        QCOMPARE(driver.button("verdict"), "Valid schema");
        setLimit(driver, "name-length", 8);
        QVERIFY2(firstProblem(driver).contains("name-length"), qPrintable(firstProblem(driver)));
    }

    void aFolderCanBeAllowed() {
        const Files elsewhere;
        const Files files;
        const std::string dtd = elsewhere.add("a.dtd", "<!ELEMENT a EMPTY>");
        const QString instance = add(files, "a.xml", "<!DOCTYPE a SYSTEM '" + dtd + "'><a/>");
        const QString folder = QString::fromStdString(elsewhere.path(""));
        QCOMPARE(Driver({"--allow-dir", folder, instance}).button("verdict"), "Valid");

        Driver driver({instance});
        QVERIFY2(firstProblem(driver).contains("Schema > Limits and Folders"), qPrintable(firstProblem(driver)));
        inLimitsDialog(driver, [&](QDialog& dialog) { dialog.findChild<QListWidget*>()->addItem(folder); });
        QCOMPARE(driver.button("verdict"), "Valid");
    }

    void aLongCheckShowsProgressAndCanBeStopped() {
        const Files files;
        Driver driver({"--schema", add(files, "a.xsd", slowSchema), add(files, "a.xml", "<a></a>")});
        std::string children(100'000, ' ');
        for (int count = 0; count < 10'000; ++count) {
            children += "<slow/>";
        }
        driver.editor().replace({{{3, 3}, children}});
        const auto* bar = driver.window.findChild<QProgressBar*>("taskProgress");
        auto* resume = driver.window.findChild<QToolButton*>("resume");
        QTRY_VERIFY_WITH_TIMEOUT(bar->isVisible() && bar->value() > 50, 60'000);
        driver.window.findChild<QToolButton*>("stopTask")->click();
        driver.settle();
        QCOMPARE(driver.button("verdict"), "Not checked");
        QVERIFY(!bar->isVisible());

        driver.editor().undo();
        driver.settle();
        QCOMPARE(driver.button("verdict"), "Not checked");
        resume->click();
        driver.settle();
        QCOMPARE(driver.button("verdict"), "Valid");
        QVERIFY(!resume->isVisible());
    }
};

XSD_TEST(RestraintTest)
#include "restraint_test.moc"
