#pragma once

#include <QObject>
#include <QPoint>

namespace studio {

class Editor;

/// Tells of the mouse resting on the text, and of a click with Ctrl.
class MouseTracker : public QObject {
    Q_OBJECT

public:
    explicit MouseTracker(Editor& editor);

signals:
    void rested(std::size_t offset, QPoint globalPosition);
    /// The caret has been put there.
    void linkClicked();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Editor& editor_;
};

} // namespace studio
