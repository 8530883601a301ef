#pragma once

#include "core/selection.h"
#include "core/task_slot.h"
#include "teaching/walk_view.h"

namespace studio {

/// The debugger: the content model of whatever is selected, with the children of the element at the caret.
class ContentPanel : public QWidget {
    Q_OBJECT

public:
    explicit ContentPanel(Selection& selection, QWidget* parent = nullptr);

    WalkView& view() const { return *view_; }
    /// Plays the witness of a problem of the selection's schema.
    void replay(const xsd::Replay& replay);

signals:
    /// The particles that matched the last step's child, and that child's name if it stands in the current instance.
    /// Both are empty when nothing is to be lit.
    void stepped(const std::vector<xsd::Place>& particles, xsd::Span child);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void follow();
    void followInstance(const InstanceItem& at);
    /// Calls `then` once the model of `owner` is on show.
    void open(const xsd::model::Component& owner, const QString& heading, std::vector<xsd::teach::Child> children,
              std::function<void()> then);
    void showHint(const QString& text);
    void announce(bool byUser);

    Selection& selection_;
    QLabel* heading_;
    WalkView* view_;
    /// It keeps the schema of `owner_` alive.
    std::shared_ptr<const xsd::teach::PreparedModel> model_;
    const xsd::model::Component* owner_ = nullptr;
    /// Whether the children on show stand in the current instance.
    bool followsInstance_ = false;
    TaskSlot task_;
};

} // namespace studio
