#pragma once

#include "editor/mark.h"

#include <QObject>
#include <QPoint>

#include <span>
#include <vector>

class QPainter;

namespace studio {

class Editor;
class VisibleRows;

/// Squiggles, their icons in the margin, and their messages on hover. Only what is in view is drawn.
class DiagnosticMarks : public QObject {
    Q_OBJECT

public:
    explicit DiagnosticMarks(Editor& editor);

    void setMarks(std::vector<Mark> marks);
    const std::vector<Mark>& marks() const { return marks_; }
    void showMessageAtCaret();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void follow(xsd::Span removed, std::size_t inserted);
    std::span<const Mark> marksOfLine(long line) const;
    std::vector<const Mark*> marksUnder(QPoint point) const;
    void showMessages(const std::vector<const Mark*>& marks, QPoint point);
    void hideMessages();
    void paintSquiggles(QPainter& painter, const VisibleRows& rows) const;
    void paintMargin(QPainter& painter, const VisibleRows& rows) const;

    Editor& editor_;
    /// Sorted by their beginnings.
    std::vector<Mark> marks_;
    QString toolTip_;
};

} // namespace studio
