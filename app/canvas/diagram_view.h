#pragma once

#include "canvas/diagram_layout.h"
#include "diagram/view.h"
#include "xsd/schema.h"

#include <QWidget>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

class QMenu;

namespace studio {

class Canvas;
class Selection;

/// The diagrams of a schema, one kind at a time, with their toolbar. It follows and drives the selection, and does no
/// work while hidden. setFocus() goes to the canvas.
class DiagramView : public QWidget {
    Q_OBJECT

public:
    using Index = xsd::diagram::Index;

    explicit DiagramView(Selection& selection, QWidget* parent = nullptr);

    Canvas& canvas() const { return *canvas_; }
    Selection& selection() const { return selection_; }
    const xsd::diagram::DiagramKind& kind() const { return views_[currentView_].kind(); }
    /// `id` is that of a kind which the window offers, such as "types".
    void setKind(std::string_view id);
    const xsd::diagram::ViewOptions& options() const { return options_; }
    void setOptions(const xsd::diagram::ViewOptions& options);

    /// The component of the current node; null if there is none.
    const xsd::model::Component* currentComponent() const;
    void startFromCurrent();
    /// Takes the current node out of a graph.
    void pruneCurrent();
    void changeDepth(int levels);
    /// Goes to the next node whose title holds the text, opening the way to it if need be. False if there is none.
    bool findNext(const QString& text);
    void activate(Index index);
    void waitUntilIdle() { layout_.waitUntilIdle(); }

signals:
    void kindChanged();
    /// Receivers may add their own commands.
    void aboutToShowContextMenu(QMenu* menu);
    /// One component was dragged onto another, in the content view. They are given by their stable keys.
    void dropped(const std::string& moved, const std::string& target, int side);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// What becomes of the user's place when the drawing is replaced.
    struct RedrawOptions {
        /// Otherwise the current node, or `anchor`, stays where it is on the screen.
        bool fromStart = false;
        std::optional<xsd::diagram::NodeKey> anchor;
        bool marksSelection = false;
    };

    xsd::diagram::View& view() { return views_[currentView_]; }
    void refresh();
    void attachSchema();
    void followSelection(bool restart);

    void redraw(RedrawOptions how);
    void showLaidOut(xsd::diagram::Drawing drawing, const RedrawOptions& how);
    void markSelection();
    void selectCurrent();
    void toggle(Index index);
    void scrollToFirstChild(xsd::diagram::NodeKey key);

    Selection& selection_;
    Canvas* canvas_;
    DiagramLayout layout_;
    /// The schema of the views, and that of the drawing on show, which lags while a graph is being laid out.
    std::optional<xsd::Schema> schema_;
    std::optional<xsd::Schema> shownSchema_;

    xsd::diagram::ViewOptions options_;
    std::vector<xsd::diagram::View> views_;
    std::size_t currentView_ = 0;
};

} // namespace studio
