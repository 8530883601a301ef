#include "editor/editor_pane.h"
#include "editor/syntax/matching_tags.h"
#include "editor/syntax/xml_lexer.h"
#include "editor/visible_rows.h"
#include "support/registration.h"
#include "theme/theme.h"

#include <QAccessible>
#include <QDropEvent>
#include <QMimeData>
#include <QShortcut>
#include <QSignalSpy>
#include <QTest>
#include <QToolTip>

using namespace studio;
using namespace std::string_literals;

namespace {

std::string repeated(std::string_view text, int times) {
    std::string result;
    for (int count = 0; count < times; ++count) {
        result += text;
    }
    return result;
}

} // namespace

class EditorTest : public QObject {
    Q_OBJECT

    Editor& editor() { return pane_->editor(); }

    /// Loads text in which a bar stands for the caret.
    void loadWithCaret(QByteArray text) {
        const qsizetype caret = text.indexOf('|');
        editor().load(text.remove(caret, 1).toStdString());
        editor().setCaret(caret);
    }

    QByteArray textWithCaret() { return QByteArray::fromStdString(editor().snapshot().insert(editor().caret(), "|")); }

    /// The part of the view that changes when these marks are set, apart from the margins.
    QRect inkOf(std::vector<Mark> marks) {
        editor().send(Editor::SCI_SETCARETWIDTH, 0);
        pane_->setMarks({});
        const QImage before = editor().viewport()->grab().toImage();
        pane_->setMarks(std::move(marks));
        const QImage after = editor().viewport()->grab().toImage();
        const int left = VisibleRows(editor()).textArea().left();
        QRect ink;
        for (int y = 0; y < after.height(); ++y) {
            for (int x = left; x < after.width(); ++x) {
                ink |= before.pixel(x, y) == after.pixel(x, y) ? QRect() : QRect(x, y, 1, 1);
            }
        }
        return ink;
    }

    std::unique_ptr<EditorPane> pane_;

private slots:
    void init() {
        Theme::instance().apply(Theme::Mode::Light);
        pane_ = std::make_unique<EditorPane>();
        pane_->resize(500, 200);
        pane_->show();
        pane_->setFocus();
        QVERIFY(QTest::qWaitForWindowActive(pane_.get()));
    }

    void cleanup() { pane_.reset(); }

    void keepsEveryByte() {
        const std::string bytes = "<a>\0\xFF\xC3(\r\n\n\r\xF0\x9F\x98\x80\xE2\x82</a>"s;
        editor().load(bytes);
        QVERIFY(editor().snapshot() == bytes);
        QVERIFY(!editor().isModified() && !editor().canUndo());
        editor().setCaret(3);
        QTest::keyClicks(&editor(), "x");
        QVERIFY(editor().snapshot() == "<a>x" + bytes.substr(3));
        QVERIFY(editor().isModified());
        QTest::keyClick(&editor(), Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(editor().snapshot() == bytes);
        QVERIFY(!editor().isModified());
    }

    void countsColumnsInCharacters() {
        editor().load("ab\r\né😀z\n");
        QCOMPARE(editor().positionOf(10), (xsd::Position{2, 3}));
        QCOMPARE(editor().offsetOf({2, 3}), 10U);
        QCOMPARE(editor().offsetOf({1, 99}), 2U);
        QCOMPARE(editor().offsetOf({99, 1}), editor().length());
    }

    void replacesAsOneStep_data() {
        QTest::addColumn<int>("count");
        QTest::newRow("few") << 3;
        QTest::newRow("many") << 500;
    }

    void replacesAsOneStep() {
        QFETCH(int, count);
        editor().load(repeated("a-", count));
        editor().setCaret(4);
        std::vector<TextEdit> edits;
        for (std::size_t index = count; index-- > 0;) {
            edits.push_back({{index * 2, index * 2 + 1}, "b\0c"s});
        }
        const QSignalSpy edited(&editor(), &Editor::edited);
        editor().replace(edits);
        QVERIFY(editor().snapshot() == repeated("b\0c-"s, count));
        QCOMPARE(editor().caret(), 8U);
        QCOMPARE(edited.count(), 1);
        editor().undo();
        QVERIFY(editor().snapshot() == repeated("a-", count));
    }

    void tellsWhoMovedTheCaret() {
        editor().load("<a>text</a>");
        std::vector<Editor::Origin> origins;
        connect(&editor(), &Editor::caretMoved, this,
                [&](std::size_t, Editor::Origin origin) { origins.push_back(origin); });
        editor().setCaret(3);
        QTest::keyClick(&editor(), Qt::Key_Right);
        QTest::mouseClick(editor().viewport(), Qt::LeftButton, {}, editor().pointOf(8) + QPoint(1, 3));
        QCOMPARE(editor().caret(), 8U);
        QVERIFY((origins == std::vector{Editor::Origin::Program, Editor::Origin::User, Editor::Origin::User}));
    }

    void indents_data() {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("keys");
        QTest::addColumn<QByteArray>("after");
        const auto row = [](const char* name, const char* before, const char* keys, const char* after) {
            QTest::newRow(name) << QByteArray(before) << QByteArray(keys) << QByteArray(after);
        };
        row("start tag", "<a>|", "\r", "<a>\n  |");
        row("sibling", "<a>\n    <b/>|\n</a>", "\r", "<a>\n    <b/>\n    |\n</a>");
        row("between tags", "<a>\r\n\t<b>|</b>\r\n</a>", "\r", "<a>\r\n\t<b>\r\n\t\t|\r\n\t</b>\r\n</a>");
        row("carriage returns", "<a>\r   <b>|", "\r", "<a>\r   <b>\r      |");
        row("tag on two lines", "<a x='1'\n      y='>'>|", "\r", "<a x='1'\n      y='>'>\n  |");
        row("attribute", "<a x='1'|", "\r", "<a x='1'\n  |");
        row("comment", "<!-- <a> -->|", "\r", "<!-- <a> -->\n|");
        row("end tag", "<a>\n  <b>\n    <c/>\n    |", "</b>", "<a>\n  <b>\n    <c/>\n  </b>|");
        row("tab key", "<a>\n   <b/>\n|", "\t", "<a>\n   <b/>\n   |");
    }

    void indents() {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, keys);
        QFETCH(QByteArray, after);
        loadWithCaret(before);
        QTest::keyClicks(&editor(), QString::fromLatin1(keys));
        QCOMPARE(textWithCaret(), after);
    }

    void leavesShortcutsToTheWindow() {
        loadWithCaret("one\ntwo|\n");
        for (const Qt::Key key : {Qt::Key_K, Qt::Key_T, Qt::Key_L, Qt::Key_U, Qt::Key_Backslash, Qt::Key_Slash}) {
            QTest::keyClick(&editor(), key, Qt::ControlModifier);
            const QShortcut shortcut(QKeySequence(Qt::CTRL | key), pane_.get());
            const QSignalSpy activated(&shortcut, &QShortcut::activated);
            QTest::keyClick(&editor(), key, Qt::ControlModifier);
            QCOMPARE(activated.count(), 1);
        }
        QCOMPARE(textWithCaret(), "one\ntwo|\n");
    }

    void passesDroppedFilesOn() {
        const auto accepts = [this](const QMimeData& data) {
            QDragEnterEvent drag({99, 9}, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
            QCoreApplication::sendEvent(editor().viewport(), &drag);
            return drag.isAccepted();
        };
        QMimeData data;
        data.setText("order.xml");
        QVERIFY(accepts(data));
        data.setUrls({QUrl::fromLocalFile("/order.xml")});
        QVERIFY(!accepts(data));
    }

    void sharesADocument() {
        editor().load("<a>bad</a>");
        EditorPane other;
        other.editor().showDocumentOf(editor());
        other.setMarks({{.span = {3, 6}}});
        const QSignalSpy edited(&other.editor(), &Editor::edited);
        QTest::keyClicks(&editor(), " ");
        QTRY_COMPARE(edited.count(), 1);
        QCOMPARE(other.marks().front().span, (xsd::Span{4, 7}));
        pane_.reset();
        QVERIFY(other.editor().snapshot() == " <a>bad</a>");
        QVERIFY(other.editor().isModified());
    }

    void describesOnlyOrdinaryTextToScreenReaders() {
        const auto spoken = [this] { return QAccessible::queryAccessibleInterface(&editor())->textInterface(); };
        editor().load("<a/>");
        QVERIFY(spoken() != nullptr);
        editor().load(repeated("<item>some text</item>\n", 200'000));
        QVERIFY(spoken() == nullptr);
        const QSignalSpy edited(&editor(), &Editor::edited);
        QTest::keyClicks(&editor(), "x");
        QCOMPARE(edited.count(), 1);
        editor().load("<b/>");
        QCOMPARE(spoken()->characterCount(), 4);
    }

    void movesMarksWithTheText() {
        loadWithCaret("<a>|bad worse</a>");
        pane_->setMarks({{.span = {7, 12}}, {.span = {3, 6}}, {.span = {99, 99}}});
        QTest::keyClicks(&editor(), "xy");
        QCOMPARE(pane_->marks()[0].span, (xsd::Span{5, 8}));
        editor().setCaret(8);
        QTest::keyClicks(&editor(), "z");
        QCOMPARE(pane_->marks()[0].span, (xsd::Span{5, 8}));
        editor().replace({{{4, 12}, ""}});
        QCOMPARE(pane_->marks().size(), 2U);
        QCOMPARE(pane_->marks()[0].span, (xsd::Span{4, 7}));
        QCOMPARE(pane_->marks()[1].span.begin, editor().length());
    }

    void drawsSquigglesOnTheirRange() {
        editor().load("<é>\n  <b>bad</b>\n");
        for (const xsd::Span span : {xsd::Span{10, 13}, {10, 10}, {17, 18}, {18, 18}}) {
            const QRect ink = inkOf({{.span = span}});
            const QPoint start = editor().pointOf(span.begin);
            QVERIFY(qAbs(ink.left() - start.x()) <= 1);
            QVERIFY(qAbs(ink.bottom() - start.y() - editor().lineHeight()) <= 2);
            QVERIFY(ink.width() > 4);
        }
        QVERIFY(qAbs(inkOf({{.span = {10, 13}}}).right() - editor().pointOf(13).x()) <= 2);
    }

    void drawsTheLastOfManyMarks() {
        constexpr std::size_t count = 100'000;
        editor().load(repeated("<a>x</a>\n", count));
        editor().setCaret(editor().length());
        std::vector<Mark> marks;
        for (std::size_t line = 0; line < count; ++line) {
            marks.push_back({.span = {line * 9 + 3, line * 9 + 4}});
        }
        editor().viewport()->grab();
        QTRY_COMPARE(static_cast<std::size_t>(editor().send(Editor::SCI_GETENDSTYLED)), editor().length());
        QVERIFY(qAbs(inkOf(marks).bottom() - editor().pointOf(editor().length()).y()) <= 2);
    }

    void followsWrappedLines() {
        editor().load(repeated("word ", 30));
        pane_->setWordWrap(true);
        editor().viewport()->grab();
        const std::vector<QRect> rectangles = VisibleRows(editor()).rectangles({0, editor().length()});
        QVERIFY(rectangles.size() > 1);
        QVERIFY(rectangles.front().width() > 300);
        QCOMPARE(rectangles.back().right() + 1, editor().pointOf(editor().length()).x());
    }

    void showsMessagesAsPlainText() {
        editor().load("<a>bad</a>");
        pane_->setMarks({{.span = {3, 6}, .message = "<title> is wrong", .notes = {"See <b>"}}});
        const QPoint point = editor().pointOf(4) + QPoint(1, 4);
        QHelpEvent hover(QEvent::ToolTip, point, editor().viewport()->mapToGlobal(point));
        QCoreApplication::sendEvent(editor().viewport(), &hover);
        QVERIFY(QToolTip::text().contains("Error: &lt;title&gt; is wrong\nSee &lt;b&gt;"));
    }

    void highlights_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QByteArray>("styles");
        const auto row = [](const char* name, const char* text, const char* styles) {
            QTest::newRow(name) << QByteArray(text) << QByteArray(styles);
        };
        row("element", "<é b='>&c;'>x&#1;</é>", "ttt_a_vvrrrvt.rrrrttttt");
        row("over lines", "<a\r\nb=\"\n\"/>", "tt__a_vvvtt");
        row("missing quote", "<a b='x>\n<c/>y", "tt_a_vvvvtttt.");
        row("comment", "<!--<%\n<a>-->x", "ccccccccccccc.");
        row("CDATA", "<![CDATA[<%]]><a>", "ddddddddddddddttt");
        row("prolog", "<?a >?><!A [<!B '<'>", "ppppppp!!!!!!!!!lll!");
    }

    void highlights() {
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, styles);
        // Typed a byte at a time, so that the lexer has to resume on each line.
        for (const char byte : text) {
            editor().replace({{{editor().length(), editor().length()}, {byte}}});
            editor().viewport()->grab();
        }
        constexpr std::string_view letterOfStyle = ".t_avvrcdp!ll";
        QByteArray found;
        for (std::size_t offset = 0; offset < editor().length(); ++offset) {
            found += letterOfStyle.at(editor().send(Editor::SCI_GETSTYLEAT, offset));
        }
        QCOMPARE(found, styles);
    }

    void unfoldsWhenTheFoldIsEditedAway() {
        loadWithCaret("<a>\n|<b>\n<c/>\n</b>\n</a>");
        pane_->toggleFold();
        QCOMPARE(VisibleRows(editor()).rows().size(), 3U);
        QTest::keyClick(&editor(), Qt::Key_Delete);
        editor().viewport()->grab();
        QCOMPARE(VisibleRows(editor()).rows().size(), 5U);
    }

    void matchesTags() {
        const auto* tags = new MatchingTags(editor());
        loadWithCaret("|<a><a/><!-- </a> --><a></a></a>");
        QVERIFY((tags->names() == std::vector<xsd::Span>{{1, 2}, {29, 30}}));
        editor().setCaret(24);
        QVERIFY((tags->names() == std::vector<xsd::Span>{{21, 22}, {25, 26}}));
        editor().setCaret(4);
        QVERIFY(tags->names().empty());
    }

    void foldsAndReveals() {
        loadWithCaret("<a>\n<b>\n<c/>|\n</b>\n<d/>\n</a>");
        const auto shownRows = [this] { return VisibleRows(editor()).rows().size(); };
        pane_->toggleFold();
        QCOMPARE(shownRows(), 4U);
        QCOMPARE(editor().positionOf(editor().caret()).line, 2U);
        editor().select({8, 12});
        QCOMPARE(shownRows(), 6U);
        pane_->foldAll();
        QCOMPARE(shownRows(), 4U);
        pane_->unfoldAll();
        QCOMPARE(shownRows(), 6U);
    }

    void showsAVeryLongLineAroundTheCaret() {
        const std::string line = repeated("<a k='é'>text</a>", 40'000);
        editor().load("<r>\n" + line + "\n</r>");
        const auto isShown = [&](std::size_t offset) {
            return editor().pointOf(offset + 9).x() > editor().pointOf(offset).x();
        };
        const std::size_t middle = 4 + line.size() / 2;
        QVERIFY(isShown(4) && !isShown(middle));

        editor().setCaret(middle);
        QVERIFY(!isShown(4) && isShown(middle));
        QTest::keyClicks(&editor(), "x");
        QTRY_COMPARE(editor().send(Editor::SCI_GETSTYLEAT, middle + 2), static_cast<long>(XmlStyle::Tag));
        QVERIFY(editor().viewport()->rect().contains(editor().pointOf(editor().caret())));

        QTest::keyClick(&editor(), Qt::Key_End);
        QVERIFY(isShown(editor().caret() - 18));
        QVERIFY(editor().viewport()->rect().contains(editor().pointOf(editor().caret())));
        QCOMPARE(editor().snapshot(), "<r>\n" + std::string(line).insert(middle - 4, "x") + "\n</r>");
    }

    void zooms() {
        const int height = editor().lineHeight();
        const QSignalSpy changed(pane_.get(), &EditorPane::zoomChanged);
        QWheelEvent wheel({99, 9}, {}, {}, {0, 360}, Qt::NoButton, Qt::ControlModifier, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(editor().viewport(), &wheel);
        QCOMPARE(pane_->zoom(), 3);
        QCOMPARE(changed.count(), 1);
        QVERIFY(editor().lineHeight() > height);
    }

    void followsTheTheme() {
        editor().load("<a/>");
        Theme::instance().apply(Theme::Mode::Dark);
        QCOMPARE(editor().viewport()->grab().toImage().pixelColor(300, 100), theme::color(Color::Base, true));
    }

    void keptIconsFollowTheTheme() {
        const QIcon icon = theme::icon(Icon::Error);
        QCOMPARE(icon.pixmap(64).toImage().pixelColor(10, 32), theme::color(Color::Error, false));
        Theme::instance().apply(Theme::Mode::Dark);
        QCOMPARE(icon.pixmap(64).toImage().pixelColor(10, 32), theme::color(Color::Error, true));
    }

    void everyIconHasAShapeOfItsOwn() {
        QList<QImage> shapes{QImage(32, 32, QImage::Format_Alpha8)};
        shapes.front().fill(0);
        QList<QIcon> icons;
        for (int symbol = 0; symbol <= static_cast<int>(Symbol::Namespace); ++symbol) {
            icons << theme::icon(static_cast<Symbol>(symbol));
        }
        for (int name = 0; name <= static_cast<int>(Icon::Busy); ++name) {
            icons << theme::icon(static_cast<Icon>(name));
        }
        for (const QIcon& icon : icons) {
            // The marks on solid icons are painted rather than cut out, so only their colour shows them.
            const QImage image = icon.pixmap(32).toImage();
            QImage shape = image.convertToFormat(QImage::Format_Alpha8);
            for (int index = 0; index < 32 * 32; ++index) {
                if (image.pixelColor(index % 32, index / 32) == theme::color(Color::Base)) {
                    shape.bits()[index] = 0;
                }
            }
            QVERIFY(!shapes.contains(shape));
            shapes << shape;
        }
    }
};

XSD_TEST(EditorTest)
#include "editor_test.moc"
