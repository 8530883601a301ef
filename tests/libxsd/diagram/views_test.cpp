#include "diagram/content_view.h"
#include "diagram/outline.h"
#include "diagram/sheet.h"
#include "diagram/tree_layout.h"
#include "libxsd/diagram/sample.h"

#include <QTest>

#include <random>

using namespace xsd::diagram;
using fixture::Fixture;

namespace {

/// A tree on one line, as in "a(b c(d))".
QString sketch(const Drawing& drawing, Index top = 0) {
    QStringList children;
    for (Index index = 1; index < drawing.nodes.size(); ++index) {
        if (drawing.nodes[index].parent == top) {
            children << sketch(drawing, index);
        }
    }
    const QString title = QString::fromStdString(drawing.nodes[top].title.text());
    return children.isEmpty() ? title : title + '(' + children.join(' ') + ')';
}

QString sketch(const Outline& outline, Outline::Entry top) {
    QStringList rows;
    for (const Outline::Entry entry : outline.children(top)) {
        const OutlineRow row = outline.row(entry, top);
        const QString tag = row.tag.empty() ? QString() : ':' + QString::fromStdString(row.tag.text());
        const QString below = sketch(outline, entry);
        rows << QString::fromStdString(row.label.text()) + tag + (below.isEmpty() ? below : '(' + below + ')');
    }
    return rows.join(' ');
}

QString textOf(const Sheet& sheet, const std::string& title) {
    QStringList words;
    for (const Section& section : sheet.sections) {
        for (const SheetRow& row : section.title.text() == title ? section.rows : std::vector<SheetRow>()) {
            for (const Runs& runs : {row.label, row.value}) {
                for (const Run& run : runs) {
                    words << QString::fromStdString(run.text.text());
                }
            }
        }
    }
    return words.join(' ');
}

Drawing randomTree(std::mt19937& random) {
    TreeBuilder tree;
    tree.addRoot({});
    for (int count = 0; count < 120; ++count) {
        Node node{.title = xsd::Message::verbatim(std::string(random() % 30, 'x')), .expander = Expander::Open};
        node.lines.resize(random() % 3, node.title);
        node.stacked = random() % 3 == 0;
        node.caption = node.stacked ? "0..9999" : "";
        const auto parent = static_cast<Index>(random() % tree.size());
        tree.addChild(parent, "n", std::move(node), EdgeStyle::Plain);
    }
    return tree.take();
}

} // namespace

class ViewsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { VERIFY_MARKS(schema_.check()); }

    void contentGroupsWhatIsInheritedByItsBase() {
        const Drawing drawing = drawContent(named(schema_, "Book"), {});
        QCOMPARE(sketch(drawing), "Book(lent sequence(title) sequence(author isbn))");
        QCOMPARE(drawing.grounds.size(), 1U);
        QCOMPARE(drawing.grounds[0].title.text(), "from Item");
        const Node& author = drawing.nodes[drawing.nodes.size() - 2];
        QVERIFY(author.dashed && author.stacked);
        QCOMPARE(author.caption, "0..9");
    }

    void contentStopsAtRecursion() {
        const Drawing drawing = drawContent(named(schema_, "shelf"), {.depth = 50});
        const auto inner = std::find_if(drawing.nodes.begin() + 1, drawing.nodes.end(),
                                        [](const Node& node) { return node.title.text() == "shelf"; });
        QCOMPARE(inner->badges.back().text(), "recursive");
        QCOMPARE(inner->expander, Expander::Closed);
    }

    void boxesOfATreeNeverOverlap() {
        std::mt19937 random(1);
        for (int round = 0; round < 20; ++round) {
            Drawing drawing = randomTree(random);
            layOutTree(drawing, FixedPitch());
            for (const Node& node : drawing.nodes) {
                QVERIFY(drawing.bounds.contains(extent(node)));
                QCOMPARE(std::ranges::count_if(
                             drawing.nodes, [&](const Node& other) { return extent(node).intersects(extent(other)); }),
                         1);
            }
        }
    }

    void outlinesShowDerivationAndSubstitution() {
        const Outline types(schema_.components(), OutlineKind::Types);
        QCOMPARE(sketch(types, types.root()), "xs:anySimpleType(Codes:list) xs:anyType(Item(Book:ext(Leaflet:restr))) "
                                              "xs:token(Code:restr(ShortCode:restr))");
        const Outline groups(schema_.components(), OutlineKind::Substitutions);
        QCOMPARE(sketch(groups, groups.root()), "item(book(leaflet))");
    }

    void aFilterKeepsTheWayToEachMatch() {
        Outline outline(schema_.components(), OutlineKind::Components);
        outline.setFilter("ISB");
        QCOMPARE(sketch(outline, outline.root()), "No namespace(Complex types(Book(isbn)))");
    }

    void aSheetSaysWhereEachPartCameFrom() {
        const auto sheet = [this](const char* name) {
            return componentSheet(schema_.components(), named(schema_, name), 9);
        };
        QCOMPARE(textOf(sheet("Book"), "Attributes"), "lent xs:boolean from Item");
        QCOMPARE(textOf(sheet("item"), "Documentation"), "Anything on a shelf. from Item");
        QVERIFY(textOf(sheet("ShortCode"), "Facets").contains("whiteSpace collapse from xs:token"));
        QCOMPARE(textOf(sheet("Book"), "Used by"), "book as its type Leaflet as its base");
    }

private:
    Fixture schema_{sampleSchema};
};

QTEST_APPLESS_MAIN(ViewsTest)
#include "views_test.moc"
