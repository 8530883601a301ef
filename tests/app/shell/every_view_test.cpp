#include "app/shell/driver.h"
#include "shell/tab_order.h"
#include "support/files.h"
#include "support/registration.h"
#include "theme/theme.h"
#include "workspace/analyzer.h"

#include <QAbstractItemView>
#include <QAccessible>
#include <QAction>
#include <QStandardPaths>
#include <QTabWidget>
#include <QTextBrowser>

#include <random>

using namespace studio;

namespace {

constexpr std::array diagramCommands{"view.diagram.content", "view.diagram.types", "view.diagram.substitution",
                                     "view.diagram.graph", "view.diagram.files"};

/// Makes the kinds of edit that a user does: slips of a key, and lines and values that move about.
class Typist {
public:
    explicit Typist(unsigned seed) : dice_(seed) {}

    std::size_t below(std::size_t bound) { return dice_() % std::max<std::size_t>(bound, 1); }

    TextEdit editOf(const Editor& editor) {
        static constexpr std::array pieces{"<",
                                           ">",
                                           "/",
                                           "\"",
                                           "&",
                                           "</",
                                           "<!--",
                                           "]]>",
                                           ":",
                                           " ",
                                           "\n",
                                           "é",
                                           "0",
                                           "x",
                                           " minOccurs=\"0\"",
                                           " maxOccurs=\"99999\"",
                                           "<xs:any/>",
                                           "<xs:assert test=\"@a\"/>"};
        const std::string text = editor.snapshot();
        const std::size_t at = below(text.size());
        switch (below(6)) {
        case 0:
            return {{at, at}, pieces.at(below(pieces.size()))};
        case 1:
            return {{at, at + 1 + below(12)}, {}};
        case 2:
            return {editor.lineAt(at),
                    below(2) == 0 ? "" : std::string(editor.peek(editor.lineAt(below(text.size()))))};
        default:
            return {valueAfter(text, at), std::string(editor.peek(valueAfter(text, below(text.size()))))};
        }
    }

private:
    static xsd::Span valueAfter(const std::string& text, std::size_t offset) {
        const std::size_t opening = text.find("=\"", offset);
        const std::size_t closing = opening == std::string::npos ? opening : text.find('"', opening + 2);
        return closing == std::string::npos ? xsd::Span{offset, offset} : xsd::Span{opening + 2, closing};
    }

    std::mt19937 dice_;
};

/// The tab widgets of the panels, without those of the documents.
QList<QTabWidget*> panelsOf(MainWindow& window) {
    QList<QTabWidget*> panels = window.findChildren<QTabWidget*>();
    panels.removeIf([&](const QTabWidget* each) { return window.bench().area.isAncestorOf(each); });
    return panels;
}

/// Calls `look` with each tab of each panel in front in turn.
void forEachPanel(Driver& driver, const std::function<void()>& look) {
    for (QTabWidget* panel : panelsOf(driver.window)) {
        for (int index = 0; index < panel->count(); ++index) {
            panel->setCurrentIndex(index);
            driver.settle();
            look();
        }
    }
}

QStringList linesOf(const Problems& problems) {
    QStringList lines;
    for (const Problem& problem : problems) {
        lines.append(QString::number(problem.place.span.begin) + problem.text);
    }
    return lines;
}

/// The problems that an analyzer with no history finds in the same texts.
QStringList freshProblems(const DocumentManager& edited) {
    const Findings fresh(xsd::workspace::Analyzer().run(edited.workspace()), {});
    return linesOf(*fresh.problems());
}

void collectToolTips(const QAbstractItemModel& model, const QModelIndex& parent, int levels, QStringList& tips) {
    for (int row = 0; levels > 0 && row < model.rowCount(parent); ++row) {
        for (int column = 0; model.index(row, column, parent).isValid(); ++column) {
            tips.append(model.index(row, column, parent).data(Qt::ToolTipRole).toString());
        }
        collectToolTips(model, model.index(row, 0, parent), levels - 1, tips);
    }
}

/// All the text that Qt may take for HTML.
QStringList richTextIn(const QWidget& window) {
    QStringList texts;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        texts.append(widget->toolTip());
        if (const auto* label = qobject_cast<const QLabel*>(widget);
            label != nullptr && label->textFormat() != Qt::PlainText) {
            texts.append(label->text());
        }
        if (const auto* view = qobject_cast<const QAbstractItemView*>(widget);
            view != nullptr && view->model() != nullptr) {
            collectToolTips(*view->model(), {}, 4, texts);
        }
    }
    return texts;
}

QString describe(const QWidget& widget) {
    return QLatin1String(widget.metaObject()->className()) + " in " +
           QLatin1String(widget.parentWidget()->metaObject()->className());
}

} // namespace

/// What must hold whichever views are open.
class EveryViewTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { Theme::instance().apply(Theme::Mode::Light); }

    void cleanupTestCase() {
        if (QStandardPaths::findExecutable("dot").isEmpty()) {
            QSKIP("Install Graphviz to have the graphs among the views");
        }
    }

    void survivesThousandsOfRandomEdits() {
        const int rounds = qEnvironmentVariableIsSet("XSD_ROUNDS") ? qEnvironmentVariableIntValue("XSD_ROUNDS") : 700;
        Typist typist(qEnvironmentVariableIntValue("XSD_SEED"));
        Driver driver;
        const std::vector<DocumentPage*> pages = driver.bench.area.pages();
        const QStringList firstProblems = linesOf(*driver.bench.documents.problems());
        for (int round = 1; round <= rounds; ++round) {
            DocumentPage& page = *pages.at(typist.below(3) / 2);
            for (int count = 0; count < 3; ++count) {
                const TextEdit edit = typist.editOf(page.editor());
                page.editor().replace({edit}, Editor::Origin::User);
                page.editor().setCaret(edit.span.begin, Editor::Origin::User);
                QCoreApplication::processEvents();
            }
            for (QTabWidget* panel : panelsOf(driver.window)) {
                panel->setCurrentIndex(static_cast<int>(typist.below(panel->count())));
            }
            QAction* diagram = driver.bench.commands.action(diagramCommands.at(typist.below(diagramCommands.size())));
            if (round % 5 == 0) {
                diagram->trigger();
            }
            driver.bench.area.activate(page);
            // This starts the analysis without the pause that follows typing.
            page.document().requestBinding({});
            driver.window.runUntilIdle();
            QVERIFY(driver.bench.documents.currentAnalysis(page.document()) != nullptr);
            if (round % 20 == 0) {
                QCOMPARE(linesOf(*driver.bench.documents.problems()), freshProblems(driver.bench.documents));
            }
            for (DocumentPage* each : pages) {
                while ((round % 4 == 0 || round == rounds) && each->editor().canUndo()) {
                    each->editor().undo();
                }
            }
        }
        driver.settle();
        QCOMPARE(linesOf(*driver.bench.documents.problems()), firstProblems);
        for (const DocumentPage* page : pages) {
            QCOMPARE(page->editor().snapshot(), readFile(page->document().path()).bytes);
        }
    }

    void neverTakesTextForMarkup() {
        const fixture::Files files;
        std::string schema =
            "<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:t='@' targetNamespace='@'><include "
            "schemaLocation='@'/>"
            "<element name='a'><annotation><documentation>@</documentation></annotation><complexType><sequence>"
            "<element name='b' default='@'><simpleType><restriction base='string'><enumeration value='@'/><pattern "
            "value='@'/></restriction></simpleType></element>"
            "</sequence><attribute name='k' fixed='@'/></complexType></element></schema>";
        std::string instance = "<t:a xmlns:t='@' k='@@'><b>@@</b></t:a>";
        for (std::string* text : {&schema, &instance}) {
            *text = QString::fromStdString(*text).replace('@', "&lt;h1>loud").toStdString();
        }
        Driver driver({"--schema", QString::fromStdString(files.add("<h1>loud.xsd", schema)),
                       QString::fromStdString(files.add("<h1>loud.xml", instance))});
        int seenAsText = 0;
        const auto look = [&] {
            QCOMPARE(richTextIn(driver.window).filter("<h1>"), QStringList());
            for (const QTextBrowser* browser : driver.window.findChildren<QTextBrowser*>()) {
                QVERIFY(!browser->toHtml().contains("<h1"));
                seenAsText += browser->toPlainText().contains("<h1>loud") ? 1 : 0;
            }
        };
        for (DocumentPage* page : driver.bench.area.pages()) {
            driver.bench.area.activate(*page);
            for (const char* place : {"name='a'", "name='b'", "name='k'", "t:a ", "k='", "b>"}) {
                page->editor().setCaret(page->editor().snapshot().find(place), Editor::Origin::User);
                forEachPanel(driver, look);
            }
        }
        QVERIFY(seenAsText > 0);
    }

    void everyStopOfTabHasAName() {
        Driver driver;
        QStringList unnamed;
        const auto look = [&] {
            for (QWidget* stop : tabStopsOf(driver.window)) {
                if (QAccessible::queryAccessibleInterface(stop)->text(QAccessible::Name).isEmpty()) {
                    unnamed.append(describe(*stop));
                }
            }
        };
        for (DocumentPage* page : driver.bench.area.pages()) {
            driver.bench.area.activate(*page);
            page->pane().showReplace();
            page->editor().setCaret(page->editor().snapshot().find("member"), Editor::Origin::User);
            forEachPanel(driver, look);
        }
        unnamed.removeDuplicates();
        QVERIFY2(unnamed.isEmpty(), qPrintable(unnamed.join('\n')));
    }

    void tabVisitsEachPartOfTheWindowAtOneGo() {
        Driver driver;
        driver.editor().setCaret(driver.editor().snapshot().find("member"), Editor::Origin::User);
        QList<QWidget*> parts{driver.bench.area.pages().front(), driver.bench.area.pages().back()};
        std::ranges::copy(panelsOf(driver.window), std::back_inserter(parts));
        forEachPanel(driver, [&] {
            QTest::keyClick(parts.back(), Qt::Key_Tab);
            const QList<QWidget*> stops = tabStopsOf(driver.window);
            for (const QWidget* part : std::as_const(parts)) {
                int entries = 0;
                for (qsizetype index = 0; index < stops.size(); ++index) {
                    entries +=
                        !part->isAncestorOf(stops[index]) && part->isAncestorOf(stops[(index + 1) % stops.size()]) ? 1
                                                                                                                   : 0;
                }
                QVERIFY2(entries == 1, qPrintable(describe(*part)));
            }
        });
    }
};

XSD_TEST(EveryViewTest)
#include "every_view_test.moc"
