#pragma once

#include <QWidget>

namespace studio {

class Selection;

/// The content diagram of the selected element or type, with its own small toolbar. It follows and drives the
/// selection, and does no work while hidden. setFocus() goes to the canvas.
class DiagramView : public QWidget {
    Q_OBJECT

public:
    explicit DiagramView(Selection& selection, QWidget* parent = nullptr);

private:
    Selection& selection_;
};

} // namespace studio
