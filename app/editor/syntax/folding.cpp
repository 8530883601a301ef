#include "editor/syntax/folding.h"

#include "editor/editor.h"
#include "editor/margins.h"
#include "editor/syntax/styling.h"
#include "editor/visible_rows.h"
#include "theme/theme.h"

#include <QPainter>

namespace studio {
namespace {

constexpr int foldMarginWidth = 16;

void drawArrow(QPainter& painter, QPointF centre, bool folded) {
    const QPointF down[] = {centre + QPointF(-3.5, -1.5), centre + QPointF(0, 2), centre + QPointF(3.5, -1.5)};
    const QPointF right[] = {centre + QPointF(-1.5, -3.5), centre + QPointF(2, 0), centre + QPointF(-1.5, 3.5)};
    painter.setPen(QPen(theme::color(folded ? Color::Accent : Color::LineNumber), folded ? 1.6 : 1.1));
    painter.drawPolyline(folded ? right : down, 3);
}

/// Stands for the hidden lines, after the text of the first.
void drawEllipsis(QPainter& painter, const QRectF& box) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::color(Color::Hover));
    painter.drawRoundedRect(box, 3, 3);
    painter.setBrush(theme::color(Color::MutedText));
    for (const int shift : {-5, 0, 5}) {
        painter.drawEllipse(box.center() + QPointF(shift, 0), 1.2, 1.2);
    }
}

} // namespace

Folding::Folding(Editor& editor, Styling& styling) : QObject(&editor), editor_(editor), styling_(styling) {
    editor.send(Editor::SCI_SETMARGINMASKN, FoldMargin, static_cast<int>(Editor::SC_MASK_FOLDERS));
    editor.send(Editor::SCI_SETMARGINWIDTHN, FoldMargin, foldMarginWidth);
    editor.send(Editor::SCI_SETMARGINSENSITIVEN, FoldMargin, 1);
    editor.send(Editor::SCI_SETAUTOMATICFOLD,
                Editor::SC_AUTOMATICFOLD_SHOW | Editor::SC_AUTOMATICFOLD_CLICK | Editor::SC_AUTOMATICFOLD_CHANGE);
    // Scintilla's own arrows are coarse on high-DPI screens.
    for (unsigned marker = Editor::SC_MARKNUM_FOLDEREND; marker <= Editor::SC_MARKNUM_FOLDEROPEN; ++marker) {
        editor.send(Editor::SCI_MARKERDEFINE, marker, Editor::SC_MARK_EMPTY);
    }
    connect(&editor, &Editor::painted, this, &Folding::paint);
}

void Folding::toggleAtCaret() {
    styling_.finishUpTo(editor_.caret() + 1);
    const long line = editor_.send(Editor::SCI_LINEFROMPOSITION, editor_.caret());
    const long header = isHeader(line) ? line : editor_.send(Editor::SCI_GETFOLDPARENT, line);
    if (header >= 0) {
        if (header != line) {
            editor_.setCaret(editor_.send(Editor::SCI_GETLINEINDENTPOSITION, header), Editor::Origin::User);
        }
        editor_.send(Editor::SCI_TOGGLEFOLD, header);
    }
}

void Folding::foldChildrenOfRoot() {
    styling_.finishUpTo(editor_.length());
    const auto lines = static_cast<long>(editor_.lineCount());
    for (long line = 0; line < lines; ++line) {
        const long level = editor_.send(Editor::SCI_GETFOLDLEVEL, line) & Editor::SC_FOLDLEVELNUMBERMASK;
        if (level != Editor::SC_FOLDLEVELBASE + 1 || !isHeader(line)) {
            continue;
        }
        const long last = editor_.send(Editor::SCI_GETLASTCHILD, line, -1);
        if (last > line) {
            editor_.send(Editor::SCI_SETFOLDEXPANDED, line, 0);
            editor_.send(Editor::SCI_HIDELINES, line + 1, last);
            line = last;
        }
    }
    bringCaretIntoView();
}

void Folding::unfoldAll() {
    editor_.send(Editor::SCI_FOLDALL, Editor::SC_FOLDACTION_EXPAND);
}

bool Folding::isHeader(long line) const {
    return (editor_.send(Editor::SCI_GETFOLDLEVEL, line) & Editor::SC_FOLDLEVELHEADERFLAG) != 0;
}

void Folding::bringCaretIntoView() {
    long line = editor_.send(Editor::SCI_LINEFROMPOSITION, editor_.caret());
    if (editor_.send(Editor::SCI_GETLINEVISIBLE, line) != 0) {
        return;
    }
    while (line > 0 && editor_.send(Editor::SCI_GETLINEVISIBLE, line) == 0) {
        --line;
    }
    editor_.setCaret(editor_.send(Editor::SCI_GETLINEINDENTPOSITION, line));
}

void Folding::paint(QPainter& painter) const {
    const VisibleRows rows(editor_);
    const int height = editor_.lineHeight();
    const double middle = marginLeft(editor_, FoldMargin) + foldMarginWidth / 2.0;
    for (const VisibleRows::Row& row : rows.rows()) {
        if (!row.startsLine || !isHeader(row.line)) {
            continue;
        }
        const bool folded = editor_.send(Editor::SCI_GETFOLDEXPANDED, row.line) == 0;
        drawArrow(painter, {middle, row.top + height / 2.0}, folded);
        if (folded) {
            const QPoint end = editor_.pointOf(editor_.send(Editor::SCI_GETLINEENDPOSITION, row.line));
            if (end.x() >= rows.textArea().left()) {
                drawEllipsis(painter, QRectF(end.x() + 6, end.y() + 3, 22, height - 6));
            }
        }
    }
}

} // namespace studio
