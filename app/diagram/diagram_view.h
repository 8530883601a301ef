#pragma once

#include "diagram/tree_builder.h"
#include "xsd/schema.h"

#include <QWidget>

#include <map>
#include <optional>
#include <string>

class QToolBar;

namespace studio {

class Canvas;
class Selection;

/// The content diagram of the selected element or type, with its own small toolbar. It follows and drives the
/// selection, and does no work while hidden. setFocus() goes to the canvas.
class DiagramView : public QWidget {
    Q_OBJECT

public:
    explicit DiagramView(Selection& selection, QWidget* parent = nullptr);

    Canvas& canvas() const { return *canvas_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void fillToolBar(QToolBar& bar);
    void refresh();
    void adoptSchema();
    void follow(const xsd::model::Component& component);
    void startFrom(const xsd::model::Component& root);
    xsd::diagram::Drawing draw();
    xsd::diagram::Expansion& expansion();
    void toggle(xsd::diagram::Index index);
    void changeDepth(int levels);
    void activate(xsd::diagram::Index index);
    void showMenu(const QPoint& position);

    Selection& selection_;
    Canvas* canvas_;
    /// Keeps alive what the drawing points to.
    std::optional<xsd::Schema> schema_;
    const xsd::model::Component* root_ = nullptr;
    std::string rootKey_;
    /// By the key of the root.
    std::map<std::string, xsd::diagram::Expansion> expansions_;
};

} // namespace studio
