#include "driver.h"
#include "jobs/comparison_dialog.h"
#include "jobs/job_commands.h"
#include "jobs/preview_dialog.h"
#include "support/files.h"
#include "support/registration.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>

using namespace studio;
using fixture::Files;

namespace {

void choose(Driver& driver, const QString& text) {
    const QList<QAction*> actions = driver.bench.commands.findChildren<QAction*>();
    const auto action =
        std::ranges::find_if(actions, [&](const QAction* each) { return each->text().remove('&').startsWith(text); });
    QVERIFY(action != actions.end());
    (*action)->trigger();
}

Verdict verdictOf(Driver& driver) {
    driver.settle();
    return driver.bench.documents.analysis(driver.page().document())->verdict;
}

QString schemaOf(const Files& files, const std::string& name, const std::string& type) {
    return QString::fromStdString(files.add(
        name, "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='count' type='" + type + "'/></schema>"));
}

} // namespace

class JobsTest : public QObject {
    Q_OBJECT

private slots:
    void opensTheExamplesOfOlderLanguages() {
        for (const char* title : {"DTD", "XSchema, 1998", "Draft of May", "Draft of April", "Draft of October"}) {
            Driver driver;
            choose(driver, title);
            QCOMPARE(verdictOf(driver), Verdict::Valid);
            QCOMPARE(driver.page().document().name(), "memo.xml");
        }
    }

    void makesAnInstance() {
        const Files files;
        Driver driver({schemaOf(files, "a.xsd", "int")});
        driver.bench.commands.action("jobs.sample.minimal")->trigger();
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QCOMPARE(verdictOf(driver), Verdict::Valid);
        QVERIFY(driver.editor().snapshot().ends_with("<count>1</count>\n"));
    }

    void convertsWithAPreview() {
        const Files files;
        Driver driver({QString::fromStdString(files.add("a.dtd", "<!ELEMENT a (#PCDATA)>"))});
        QString preview;
        driver.onDialog<PreviewDialog>([&](PreviewDialog& dialog) {
            preview = dialog.findChild<QPlainTextEdit*>()->toPlainText();
            dialog.accept();
        });
        driver.onDialog<QFileDialog>([](QDialog& dialog) { dialog.accept(); });
        driver.bench.commands.action("jobs.convert.xsd")->trigger();
        QTRY_COMPARE(driver.page().document().name(), "a.xsd");
        QVERIFY(preview.contains("<xs:element name=\"a\" type=\"xs:string\"/>"));
        QCOMPARE(QString::fromStdString(readFile(QString::fromStdString(files.path("a.xsd"))).bytes), preview);
    }

    void opensTheWitnessOfAChange() {
        const Files files;
        Driver driver({schemaOf(files, "new.xsd", "byte")});
        driver.part<JobCommands>().compareWith(schemaOf(files, "old.xsd", "int"));
        QTRY_VERIFY(driver.window.findChild<ComparisonDialog*>() != nullptr);
        QVERIFY(driver.label("verdict").startsWith("Breaking"));
        QVERIFY(driver.window.findChild<QPlainTextEdit*>("paths")->toPlainText().startsWith('/'));
        driver.window.findChild<QPushButton*>("openWitness")->click();
        QCOMPARE(verdictOf(driver), Verdict::Invalid);
        QCOMPARE(driver.page().document().name(), "witness.xml");
    }
};

XSD_TEST(JobsTest)
#include "jobs_test.moc"
