#include "api/loaded_schema.h"
#include "diagram/content_view.h"
#include "diagram/tree_layout.h"
#include "diagram/view.h"
#include "libxsd/diagram/sample.h"
#include "model/usage.h"
#include "present/components.h"
#include "present/derivation_page.h"
#include "present/inspector_page.h"
#include "present/instance_tree.h"
#include "present/outline.h"
#include "support/registration.h"
#include "support/reporter.h"
#include "validate/assess.h"
#include "validate/psvi.h"

#include <QTest>

#include <random>

using namespace xsd::diagram;
using namespace xsd::present;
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

QString textOf(const InspectorPage& page, const std::string& title) {
    QStringList words;
    for (const InspectorSection& section : page.sections) {
        if (section.title.text() != title) {
            continue;
        }
        for (const InspectorRow& row : section.rows) {
            for (const TextRuns& runs : {row.label, row.value}) {
                for (const TextRun& run : runs) {
                    words << QString::fromStdString(run.text.text());
                }
            }
        }
    }
    return words.join(' ');
}

/// The edges of a general graph, as in "a -type-> b".
QStringList edgesOf(const Drawing& drawing) {
    QStringList edges;
    for (const Edge& edge : drawing.edges) {
        edges << QString::fromStdString(drawing.nodes[edge.from].title.text() + " -" + edge.title.text() + "-> " +
                                        drawing.nodes[edge.to].title.text());
    }
    edges.sort();
    return edges;
}

View viewOf(const Fixture& schema, std::string_view kind, const char* start = nullptr, ViewOptions options = {}) {
    View view(*findDiagramKind(kind));
    view.options = options;
    view.attach(schema.components(), schema.schema().diagnostics());
    view.startFrom(start != nullptr ? &named(schema, start) : nullptr);
    return view;
}

const DiagramNode& nodeTitled(const Drawing& drawing, const std::string& title) {
    return *std::ranges::find(drawing.nodes, title, [](const DiagramNode& node) { return node.title.text(); });
}

Drawing randomTree(std::mt19937& random) {
    TreeBuilder tree;
    tree.addRoot({});
    for (int count = 0; count < 120; ++count) {
        DiagramNode node{.title = xsd::Message::verbatim(std::string(random() % 30, 'x')), .expander = Expander::Open};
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
        const DiagramNode& author = drawing.nodes[drawing.nodes.size() - 2];
        QVERIFY(author.dashed && author.stacked);
        QCOMPARE(author.caption, "0..9");
    }

    void contentStopsAtRecursion() {
        const Drawing drawing = drawContent(named(schema_, "shelf"), {.depth = 50});
        const auto inner = std::find_if(drawing.nodes.begin() + 1, drawing.nodes.end(),
                                        [](const DiagramNode& node) { return node.title.text() == "shelf"; });
        QCOMPARE(inner->badges.back().text(), "recursive");
        QCOMPARE(inner->expander, Expander::Closed);
    }

    void boxesOfATreeNeverOverlap() {
        std::mt19937 random(1);
        for (int round = 0; round < 20; ++round) {
            Drawing drawing = randomTree(random);
            layOutTree(drawing, FixedPitch());
            for (const DiagramNode& node : drawing.nodes) {
                QVERIFY(drawing.bounds.contains(extent(node)));
                QCOMPARE(std::ranges::count_if(
                             drawing.nodes,
                             [&](const DiagramNode& other) { return extent(node).intersects(extent(other)); }),
                         1);
            }
        }
    }

    void typesShowAncestorsAndDescendants() {
        QCOMPARE(sketch(viewOf(schema_, "types", "Book").draw()), "Item(Book(Leaflet))");
        QCOMPARE(sketch(viewOf(schema_, "types").drawForExport()),
                 "xs:anyType(Code(Codes ShortCode) Item(Book(Leaflet)))");
        QCOMPARE(edgesOf(viewOf(schema_, "types", "Code").draw()),
                 QStringList({"Code -list-> Codes", "Code -restriction-> ShortCode"}));
        QVERIFY(sketch(viewOf(schema_, "types", "Code", {.builtInTypes = true}).draw()).contains("xs:token(Code("));
        QVERIFY(sketch(viewOf(schema_, "types", nullptr, {.anonymousTypes = true}).draw()).contains("type of shelf"));
    }

    void aStepShowsWhatItChanged() {
        const auto step = [this](const char* name) {
            return derivationPage(schema_.components(), named(schema_, name), 9);
        };
        QCOMPARE(textOf(step("Book"), "Particles"), "author added – 0..9, xs:anyType isbn added – 0..1, xs:anyType");
        QCOMPARE(textOf(step("Leaflet"), "Particles"),
                 "title narrowed 1, xs:string 1, xs:token author narrowed 0..9, xs:anyType 1, xs:anyType "
                 "isbn removed 0..1, xs:anyType –");
        QCOMPARE(textOf(step("Leaflet"), "Attributes"), "lent removed optional, xs:boolean –");
        QCOMPARE(textOf(step("ShortCode"), "Facets and assertions"),
                 "maxLength narrowed '8' '3' pattern added – '[A-Z]+'");
        QCOMPARE(textOf(step("Book"), "Base, and derived type"), "Item Book title title, author{0,9}, isbn?");
    }

    void aBlockedSubstitutionSaysWhy() {
        const Drawing group = viewOf(schema_, "substitution", "item").drawForExport();
        QCOMPARE(sketch(group), "item(book(leaflet))");
        QVERIFY(nodeTitled(group, "book").warnings.empty());
        QCOMPARE(nodeTitled(group, "leaflet").warnings.at(0).text(),
                 "cannot stand for item: element 'item' blocks restriction");

        View view = viewOf(schema_, "substitution", "item");
        QVERIFY(view.reveal([](const DiagramNode& node) { return node.title.text() == "Leaflet"; }));
        QCOMPARE(nodeTitled(view.draw(), "Leaflet").warnings.at(0).text(),
                 "not allowed: element 'item' blocks restriction");
    }

    void theGraphGrowsAndIsPruned() {
        View view = viewOf(schema_, "graph", "shelf");
        QCOMPARE(edgesOf(view.draw()),
                 QStringList({"shelf -ref-> item", "shelf -ref-> notes", "shelf -ref-> shelf", "shelf -type-> Code"}));
        const Drawing first = view.draw();
        view.expansion().chosen[nodeTitled(first, "item").key] = true;
        view.expansion().pruned = {nodeTitled(first, "Code").key, nodeTitled(first, "notes").key};
        QCOMPARE(edgesOf(view.draw()), QStringList({"book -substitutes-> item", "item -type-> Item",
                                                    "shelf -ref-> item", "shelf -ref-> shelf"}));
    }

    void filesMarkWhatIsMissingOrWrong() {
        const Fixture schema(
            "<xs:include schemaLocation='part.xsd'/><xs:import namespace='urn:x' schemaLocation='gone.xsd'/>",
            {.files = {{"part.xsd", "<xs:element name='a' type='Missing'/>"}}});
        const Drawing files = viewOf(schema, "files").draw();
        QCOMPARE(edgesOf(files), QStringList({"main.xsd -import-> gone.xsd", "main.xsd -include-> part.xsd"}));
        QCOMPARE(files.grounds.size(), 2U);
        QCOMPARE(nodeTitled(files, "gone.xsd").warnings.size(), 1U);
        QCOMPARE(nodeTitled(files, "part.xsd").errorCount, 1U);
        QCOMPARE(viewOf(schema, "content", "a").draw().nodes.front().errorCount, 1U);
        const Outline outline(schema.components(), OutlineKind::Files);
        QCOMPARE(sketch(outline, outline.root()), "No namespace(main.xsd:incomplete(gone.xsd:not found) part.xsd(a))");
    }

    void listsWhatNothingRefersTo() {
        const Outline outline(schema_.components(), OutlineKind::Unused);
        QCOMPARE(sketch(outline, outline.root()), "No namespace(Elements(shelf) Simple types(ShortCode))");
    }

    void findsComponentsByAFewLetters() {
        const auto best = [this](const char* text) {
            return xsd::model::findByFuzzyName(schema_.components(), text, 1);
        };
        QCOMPARE(best("sco").at(0), &named(schema_, "ShortCode"));
        QCOMPARE(best("code").at(0), &named(schema_, "Code"));
        QCOMPARE(best("isb").at(0)->name->local, "isbn");
        QVERIFY(best("xyz").empty());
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

    void everyKindIsFoundByItsIdAndDrawsInItsOwnLayout() {
        QStringList ids;
        for (const DiagramKind* kind : diagramKinds()) {
            ids << QString::fromStdString(std::string(kind->id()));
            QCOMPARE(findDiagramKind(kind->id()), kind);
            const Drawing drawing = viewOf(schema_, kind->id(), "shelf").drawForExport();
            QVERIFY(!drawing.nodes.empty());
            QCOMPARE(drawing.layout, kind->layout());
        }
        QCOMPARE(ids.join(' '), "content types substitution graph files automaton");
        QCOMPARE(findDiagramKind("Content"), nullptr);
    }

    void aKeyFindsItsComponentInAnotherLoad() {
        const Fixture reloaded(sampleSchema);
        const std::string key = keyOf(named(schema_, "Book"));
        QCOMPARE(xsd::present::findByKey(reloaded.schema(), key), &named(reloaded, "Book"));
        QCOMPARE(relevantTypeOf(named(schema_, "book")), &named(schema_, "Book"));
        QVERIFY(isDerivedType(named(schema_, "Book")));
        QVERIFY(!isDerivedType(named(schema_, "Item")));
    }

    void anInstanceTreeHoldsElementsButNoAttributes() {
        const auto source = xsd::Source::fromText(
            "a.xml", "<shelf code='a'><book lent='1'><title/></book><book><title/></book></shelf>");
        xsd::validation::Psvi psvi;
        xsd::Reporter reporter;
        xsd::validation::assess(*schema_.schema().loaded().compiled, source, {}, reporter, {.psvi = &psvi});
        const InstanceTree tree(psvi);
        QCOMPARE(tree.childCount(InstanceTree::root), 2U);
        const InstanceTree::Entry second = tree.child(InstanceTree::root, 1);
        QCOMPARE(tree.path(second), "/shelf/book[2]");
        QCOMPARE(tree.position(second), 1U);
        QCOMPARE(tree.parent(second), InstanceTree::root);
        QCOMPARE(tree.typeName(second)->text(), "Book");
        const xsd::validation::PsviItem& lent = *psvi.itemAt(source->text().find("lent"));
        QCOMPARE(tree.find(lent), tree.child(InstanceTree::root, 0));
        QCOMPARE(containerOf(psvi, lent), &named(schema_, "book"));
    }

    void aPageSaysWhereEachPartCameFrom() {
        const auto page = [this](const char* name) {
            return componentPage(schema_.components(), named(schema_, name), 9);
        };
        QCOMPARE(textOf(page("Book"), "Attributes"), "lent xs:boolean from Item");
        QCOMPARE(textOf(page("item"), "Documentation"), "Anything on a shelf. from Item");
        QVERIFY(textOf(page("ShortCode"), "Facets").contains("whiteSpace collapse from xs:token"));
        QCOMPARE(textOf(page("Book"), "Used by"), "book as its type Leaflet as its base");
    }

private:
    Fixture schema_{sampleSchema};
};

XSD_TEST(ViewsTest)
#include "views_test.moc"
