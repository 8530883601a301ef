#include "canvas/canvas.h"
#include "canvas/diagram_view.h"
#include "canvas/export.h"
#include "core/selection.h"
#include "libxsd/diagram/sample.h"
#include "support/registration.h"

#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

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

    const DiagramNode& current() const { return canvas.drawing().nodes.at(canvas.current()); }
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

    void noViewOverlapsOrClips() {
        Scene scene;
        scene.view.setOptions({.documentation = true, .builtInTypes = true});
        for (const std::string_view kind : {"content", "types", "substitution", "graph", "files"}) {
            scene.selection.select(&named(scene.schema, "item"), this);
            scene.view.setKind(kind);
            scene.view.waitUntilIdle();
            scene.view.changeDepth(3);
            scene.view.waitUntilIdle();
            const Drawing& drawing = scene.canvas.drawing();
            QVERIFY(!drawing.nodes.empty());
            for (const DiagramNode& node : drawing.nodes) {
                const auto meets = [&node](const Rect& area) { return node.box.intersects(area); };
                QCOMPARE(std::ranges::count_if(drawing.nodes, meets, &DiagramNode::box), 1);
                QVERIFY(std::ranges::none_of(drawing.edges, meets, [](const Edge& edge) { return edge.label.area; }));
                for (const Label& label : node.labels) {
                    QVERIFY(extent(node).contains(label.area.movedBy({node.box.x, node.box.y})));
                }
            }
        }
    }

    void aClickOnAnEdgeSelectsThatStep() {
        Scene scene;
        scene.selection.select(&named(scene.schema, "Item"), this);
        scene.view.setKind("types");
        const QRectF label = scene.canvas.toViewport(scene.canvas.drawing().edges.front().label.area);
        QTest::mouseClick(scene.canvas.viewport(), Qt::LeftButton, {}, label.center().toPoint());
        QVERIFY(scene.selection.isStep());
        QCOMPARE(scene.selection.component(), &named(scene.schema, "Book"));
    }

    void showInTheTextNeedsACurrentNode() {
        Scene scene;
        scene.canvas.setCurrent(noIndex);
        const QSignalSpy revealed(&scene.selection, &Selection::revealRequested);
        scene.view.activate(scene.canvas.current());
        QCOMPARE(revealed.count(), 0);
        scene.view.activate(0);
        QCOMPARE(revealed.count(), 1);
    }

    void searchOpensTheWayToAMatch() {
        Scene scene;
        QVERIFY(scene.view.findNext("ISBN"));
        QCOMPARE(scene.current().title.text(), "isbn");
        QCOMPARE(scene.root(), "shelf");
        QVERIFY(!scene.view.findNext("nowhere"));
    }

    void saysHowToInstallGraphviz() {
        const QByteArray path = qgetenv("PATH");
        qputenv("PATH", "/nonexistent");
        Scene scene;
        scene.view.setKind("graph");
        qputenv("PATH", path);
        QVERIFY(scene.canvas.placeholder().contains("apt install graphviz"));
        scene.view.setKind("content");
        QCOMPARE(scene.root(), "shelf");
    }

    void aShrunkPictureIsSaidToBeSo() {
        xsd::diagram::Drawing drawing;
        drawing.bounds = {0, 0, 500, 20'000};
        QCOMPARE(noticeOnExport(drawing, "a.png"), "");
        drawing.bounds = {0, 0, 500, 63'000};
        QVERIFY(noticeOnExport(drawing, "a.PNG").contains("50 percent"));
        QCOMPARE(noticeOnExport(drawing, "a.svg"), "");
    }

    void exportedTextStaysText() {
        Scene scene;
        scene.selection.setSchema(Fixture("<xs:element name='a' fixed='&lt;b>&amp;'/>").schema());
        const QTemporaryDir folder;
        for (const auto& [name, start] : {std::pair("a.png", "\x89PNG"), {"a.pdf", "%PDF"}, {"a.svg", "<?xm"}}) {
            QCOMPARE(exportDrawing(scene.canvas.drawing(), scene.canvas.fonts(), folder.filePath(name)), "");
            QFile file(folder.filePath(name));
            QVERIFY(file.open(QIODevice::ReadOnly));
            QCOMPARE(file.read(4), start);
        }
        QFile svg(folder.filePath("a.svg"));
        QVERIFY(svg.open(QIODevice::ReadOnly));
        QStringList texts;
        for (QXmlStreamReader reader(&svg); !reader.atEnd();) {
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text") {
                texts << reader.readElementText();
            }
        }
        QCOMPARE(texts, QStringList({"a", "xs:anyType", "fixed '<b>&'"}));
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

XSD_TEST(DiagramTest)
#include "diagram_test.moc"
