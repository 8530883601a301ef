#include "diagram/canvas.h"
#include "diagram/diagram_view.h"
#include "libxsd/diagram/sample.h"
#include "workspace/selection.h"

#include <QTest>

using namespace studio;
using namespace xsd::diagram;
using fixture::Fixture;

namespace {

struct Scene {
    Scene() {
        selection.setSchema(schema.schema());
        view.resize(500, 300);
        view.show();
    }

    const Node& current() const { return canvas.drawing().nodes.at(canvas.current()); }
    std::string root() const { return canvas.drawing().nodes.front().title.text(); }

    Fixture schema{sampleSchema};
    Selection selection;
    DiagramView view{selection};
    Canvas& canvas = view.canvas();
};

} // namespace

class DiagramTest : public QObject {
    Q_OBJECT

private slots:
    void followsAndDrivesTheSelection() {
        Scene scene;
        QCOMPARE(scene.root(), "shelf");
        scene.selection.select(&named(scene.schema, "Item"), this);
        QCOMPARE(scene.root(), "Item");
        QTest::keyClick(&scene.canvas, Qt::Key_Right);
        QCOMPARE(scene.selection.component()->name->local, "lent");
        QCOMPARE(scene.root(), "Item");
    }

    void aClickOnAnExpanderTogglesItsNode() {
        Scene scene;
        scene.canvas.fit();
        const QRectF expander = scene.canvas.toViewport(expanderArea(scene.canvas.drawing().nodes.front()));
        QTest::mouseClick(scene.canvas.viewport(), Qt::LeftButton, {}, expander.center().toPoint());
        QCOMPARE(scene.canvas.drawing().nodes.size(), 1U);
    }

    void anEditKeepsTheUsersPlace() {
        Scene scene;
        scene.selection.select(&named(scene.schema, "Book"), this);
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Down, Qt::Key_Down, Qt::Key_Space}) {
            QTest::keyClick(&scene.canvas, key);
        }
        QCOMPARE(scene.current().expander, Expander::Closed);
        const QRectF before = scene.canvas.toViewport(scene.current().box);

        std::string edited = sampleSchema;
        edited.insert(edited.find("<xs:element name=\"title\""), "<xs:element name='new'/>");
        scene.selection.setSchema(Fixture(edited).schema());
        QCOMPARE(scene.current().expander, Expander::Closed);
        QCOMPARE(scene.canvas.toViewport(scene.current().box), before);
    }
};

QTEST_MAIN(DiagramTest)
#include "diagram_test.moc"
