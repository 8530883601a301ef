#include "core/selection.h"
#include "libxsd/diagram/sample.h"
#include "panels/inspector.h"
#include "panels/outline_panel.h"
#include "panels/panel_tree.h"
#include "panels/problem_list.h"
#include "support/registration.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QSignalSpy>
#include <QTest>
#include <QTextBrowser>

using namespace studio;
using fixture::Fixture;

class PanelsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { selection_.setSchema(schema_.schema()); }

    void aTreeFollowsAndDrivesTheSelection() {
        OutlinePanel panel(selection_, OutlinePanel::Kind::Types);
        auto& tree = *panel.findChild<PanelTree*>();
        const QAbstractItemModelTester tester(tree.model());
        panel.show();
        selection_.select(&named(schema_, "Book"), this);
        QCOMPARE(tree.currentIndex().data(), "Book");
        QTest::keyClick(&tree, Qt::Key_Down);
        QCOMPARE(selection_.component(), &named(schema_, "Leaflet"));

        const QSignalSpy reveals(&selection_, &Selection::revealRequested);
        QTest::keyClick(&tree, Qt::Key_Return);
        QCOMPARE(reveals.size(), 1);
    }

    void aTreeKeepsItsExpansionAndScrollPositionAcrossEdits() {
        OutlinePanel panel(selection_, OutlinePanel::Kind::Components);
        auto& tree = *panel.findChild<PanelTree*>();
        panel.resize(250, 130);
        panel.show();
        selection_.select(&named(schema_, "Item"), this);
        tree.expand(tree.currentIndex());
        tree.restoreScrollPosition(5);

        selection_.setSchema(Fixture(std::string(sampleSchema) + "<xs:notation name='n' public='n'/>").schema());
        QCOMPARE(tree.currentIndex().data(), "Item");
        QVERIFY(tree.isExpanded(tree.currentIndex()));
        QVERIFY(!tree.isExpanded(tree.indexAbove(tree.currentIndex())));
        QCOMPARE(tree.scrollPosition(), 5);
    }

    void theFilterLeadsToItsFirstMatch() {
        OutlinePanel panel(selection_, OutlinePanel::Kind::Components);
        auto& tree = *panel.findChild<PanelTree*>();
        auto* filter = panel.findChild<QLineEdit*>();
        const QAbstractItemModelTester tester(tree.model());
        panel.show();
        QTest::keyClicks(filter, "short");
        QTest::keyClick(filter, Qt::Key_Return);
        QCOMPARE(selection_.component(), &named(schema_, "ShortCode"));
        QTest::keyClicks(filter, "zz");
        QCOMPARE(tree.model()->rowCount(), 0);
        QVERIFY(tree.placeholder().contains("shortzz"));
    }

    void theInspectorShowsMarkupAsText() {
        const Fixture schema("<xs:element name='a'><xs:annotation><xs:documentation>&lt;title>&lt;img src='x'/>"
                             "</xs:documentation></xs:annotation></xs:element>");
        Inspector inspector(selection_);
        inspector.show();
        selection_.setSchema(schema.schema());
        selection_.select(&named(schema, "a"), this);
        QVERIFY(inspector.findChild<QTextBrowser*>()->toPlainText().contains("<title><img src='x'/>"));
    }

    void problemsJumpAndCopy() {
        ProblemList list;
        auto& tree = *list.findChild<PanelTree*>();
        const QAbstractItemModelTester tester(tree.model());
        const SourcePlace declared{"a.xsd", {1, 2}, 3, 4};
        list.setProblems(std::make_shared<Problems>(
            Problems{{xsd::Severity::Error, "Bad", "cvc-x", {"a.xml", {}, 7, 8}, {{"Declared here", declared}}}}));
        list.show();
        list.setCurrentProblem(0);
        tree.actions().front()->trigger();
        QCOMPARE(QApplication::clipboard()->text(), "a.xml:7:8: error: Bad [cvc-x]");

        SourcePlace reached;
        connect(&list, &ProblemList::jumpRequested, this, [&](const SourcePlace& place) { reached = place; });
        QTest::keyClick(&tree, Qt::Key_Down);
        QTest::keyClick(&tree, Qt::Key_Return);
        QCOMPARE(reached, declared);
    }

private:
    Fixture schema_{sampleSchema};
    Selection selection_;
};

XSD_TEST(PanelsTest)
#include "panels_test.moc"
