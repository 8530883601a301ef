#include "editor/diagnostic_marks.h"

#include "editor/editor.h"
#include "editor/margins.h"
#include "editor/visible_rows.h"
#include "theme/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace studio {
namespace {

constexpr int marginWidth = 20;
constexpr int iconSize = 13;

bool isError(const Mark& mark) {
    return mark.severity == xsd::Severity::Error;
}

/// Errors are wavy and warnings dotted, so that they differ in more than colour.
void drawSquiggle(QPainter& painter, const QRect& text, bool error) {
    const double middle = text.bottom() - 1.0;
    if (!error) {
        painter.setPen(QPen(theme::color(Color::Warning), 2, Qt::DotLine, Qt::FlatCap));
        painter.drawLine(QLineF(text.left(), middle, text.right() + 1, middle));
        return;
    }
    constexpr double halfWave = 2.5;
    QPolygonF wave;
    for (int step = 0; step * halfWave <= text.width() + 1; ++step) {
        wave << QPointF(text.left() + step * halfWave, middle + (step % 2 == 0 ? 1.2 : -1.2));
    }
    painter.setPen(QPen(theme::color(Color::Error), 1.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(wave);
}

} // namespace

DiagnosticMarks::DiagnosticMarks(Editor& editor) : QObject(&editor), editor_(editor) {
    editor.send(Editor::SCI_SETMARGINTYPEN, MarkMargin, Editor::SC_MARGIN_SYMBOL);
    editor.send(Editor::SCI_SETMARGINWIDTHN, MarkMargin, marginWidth);
    editor.viewport()->installEventFilter(this);

    connect(&editor, &Editor::aboutToChange, this, &DiagnosticMarks::follow);
    connect(&editor, &Editor::edited, this, &DiagnosticMarks::hideMessages);
    connect(&editor, &Editor::caretMoved, this, &DiagnosticMarks::hideMessages);
    connect(&editor, &Editor::loaded, this, [this] { setMarks({}); });
    connect(&editor, &Editor::painted, this, [this](QPainter& painter) {
        if (!marks_.empty()) {
            const VisibleRows rows(editor_);
            paintSquiggles(painter, rows);
            paintMargin(painter, rows);
        }
    });
}

void DiagnosticMarks::setMarks(std::vector<Mark> marks) {
    const std::size_t length = editor_.length();
    for (Mark& mark : marks) {
        mark.span.begin = std::min(mark.span.begin, length);
        mark.span.end = std::clamp(mark.span.end, mark.span.begin, length);
    }
    const auto isBefore = [](const Mark& left, const Mark& right) { return left.span.begin < right.span.begin; };
    if (!std::is_sorted(marks.begin(), marks.end(), isBefore)) {
        std::stable_sort(marks.begin(), marks.end(), isBefore);
    }
    marks_ = std::move(marks);
    editor_.viewport()->update();
}

void DiagnosticMarks::showMessageAtCaret() {
    const std::size_t caret = editor_.caret();
    std::vector<const Mark*> found;
    for (const Mark& mark : marks_) {
        if (mark.span.begin <= caret && caret <= mark.span.end) {
            found.push_back(&mark);
        }
    }
    showMessages(found, editor_.pointOf(caret) + QPoint(0, editor_.lineHeight() / 2));
}

bool DiagnosticMarks::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return false;
    }
    const QPoint point = static_cast<QHelpEvent*>(event)->pos();
    const std::vector<const Mark*> found = marksUnder(point);
    showMessages(found, point);
    return !found.empty();
}

void DiagnosticMarks::follow(xsd::Span removed, std::size_t inserted) {
    if (removed.size() > 0) {
        std::erase_if(marks_, [removed](const Mark& mark) {
            return mark.span.size() > 0 && removed.begin <= mark.span.begin && mark.span.end <= removed.end;
        });
    }
    const auto moved = [removed, inserted](std::size_t offset) {
        return offset < removed.begin ? offset : std::max(offset, removed.end) - removed.size() + inserted;
    };
    for (Mark& mark : marks_) {
        // Text typed just after a mark does not lengthen it.
        const std::size_t end = mark.span.end == removed.begin ? mark.span.end : moved(mark.span.end);
        mark.span.begin = moved(mark.span.begin);
        mark.span.end = std::max(mark.span.begin, end);
    }
}

/// Those that begin on the line, or on the lines folded under it.
std::span<const Mark> DiagnosticMarks::marksOfLine(long line) const {
    const auto firstFrom = [this](long from) {
        if (from >= static_cast<long>(editor_.lineCount())) {
            return marks_.end();
        }
        const std::size_t offset = editor_.send(Editor::SCI_POSITIONFROMLINE, from);
        return std::partition_point(marks_.begin(), marks_.end(),
                                    [offset](const Mark& mark) { return mark.span.begin < offset; });
    };
    const long nextShown =
        editor_.send(Editor::SCI_DOCLINEFROMVISIBLE, editor_.send(Editor::SCI_VISIBLEFROMDOCLINE, line + 1));
    return {firstFrom(line), firstFrom(std::max(nextShown, line + 1))};
}

std::vector<const Mark*> DiagnosticMarks::marksUnder(QPoint point) const {
    const VisibleRows rows(editor_);
    const auto index = static_cast<std::size_t>(point.y() / editor_.lineHeight());
    std::vector<const Mark*> found;
    if (index >= rows.rows().size()) {
        return found;
    }
    const VisibleRows::Row& row = rows.rows()[index];
    if (point.x() < rows.textArea().left()) {
        for (const Mark& mark : marksOfLine(row.line)) {
            found.push_back(&mark);
        }
        return found;
    }
    const auto isUnder = [point](const QRect& rectangle) { return rectangle.contains(point); };
    for (const Mark& mark : marks_) {
        if (mark.span.begin <= row.span.end && mark.span.end >= row.span.begin) {
            const std::vector<QRect> rectangles = rows.rectangles(mark.span);
            if (std::any_of(rectangles.begin(), rectangles.end(), isUnder)) {
                found.push_back(&mark);
            }
        }
    }
    return found;
}

void DiagnosticMarks::showMessages(const std::vector<const Mark*>& marks, QPoint point) {
    constexpr std::size_t mostShown = 5;
    if (marks.empty()) {
        hideMessages();
        return;
    }
    QStringList paragraphs;
    for (const Mark* mark : std::span(marks).first(std::min(marks.size(), mostShown))) {
        const QString heading = isError(*mark) ? tr("Error: %1") : tr("Warning: %1");
        paragraphs << (QStringList(heading.arg(mark->message)) + mark->notes).join(u'\n');
    }
    if (marks.size() > mostShown) {
        paragraphs << tr("And %n more.", nullptr, static_cast<int>(marks.size() - mostShown));
    }
    toolTip_ = theme::plainToolTip(paragraphs.join(QStringLiteral("\n\n")));
    QToolTip::showText(editor_.viewport()->mapToGlobal(point), toolTip_, editor_.viewport());
}

void DiagnosticMarks::hideMessages() {
    if (!toolTip_.isEmpty() && QToolTip::text() == toolTip_) {
        QToolTip::hideText();
    }
    toolTip_.clear();
}

void DiagnosticMarks::paintSquiggles(QPainter& painter, const VisibleRows& rows) const {
    // More than fit on a screen can only be piled on each other.
    constexpr int mostDrawn = 2000;
    int drawn = 0;
    painter.save();
    painter.setClipRect(rows.textArea());
    // Warnings go first, so that they never hide an error.
    for (const bool errors : {false, true}) {
        const int limit = drawn + mostDrawn;
        for (auto mark = marks_.begin(); mark != marks_.end() && drawn < limit; ++mark) {
            if (isError(*mark) != errors || !rows.reaches(mark->span)) {
                continue;
            }
            for (const QRect& rectangle : rows.rectangles(mark->span)) {
                drawSquiggle(painter, rectangle, errors);
                ++drawn;
            }
        }
    }
    painter.restore();
}

void DiagnosticMarks::paintMargin(QPainter& painter, const VisibleRows& rows) const {
    for (const VisibleRows::Row& row : rows.rows()) {
        const std::span<const Mark> marks = marksOfLine(row.line);
        if (row.startsLine && !marks.empty()) {
            const Icon icon = std::any_of(marks.begin(), marks.end(), isError) ? Icon::Error : Icon::Warning;
            const QPoint corner(marginWidth - iconSize - 1, row.top + (editor_.lineHeight() - iconSize) / 2);
            theme::icon(icon).paint(&painter, QRect(corner, QSize(iconSize, iconSize)));
        }
    }
}

} // namespace studio
