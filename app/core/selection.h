#pragma once

#include "present/instance_tree.h"
#include "xsd/schema.h"

#include <QObject>
#include <QString>

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace studio {

/// The element or attribute at the caret in an instance. Its components belong to Selection::schema().
struct InstanceItem {
    std::shared_ptr<const xsd::validation::Psvi> psvi;
    const xsd::validation::PsviItem* item = nullptr;

    explicit operator bool() const { return item != nullptr; }
};

/// The one selection that the caret, the trees, the diagram and the inspector share.
class Selection : public QObject {
    Q_OBJECT

public:
    explicit Selection(QObject* parent = nullptr);

    /// A view that keeps pointers to components beyond schemaChanged() keeps a copy of this too.
    const std::optional<xsd::Schema>& schema() const { return schema_; }
    /// The components of schema(); null if there is none.
    const xsd::model::Schema* model() const;
    /// Null if nothing is selected.
    const xsd::model::Component* component() const { return component_; }
    /// Who made the selection, so that a view can ignore its own. Null after a reload and after back or forward.
    const QObject* origin() const { return origin_; }
    /// Whether it is the derivation of the type in component() that is selected, rather than the type.
    bool isStep() const { return isStep_; }
    /// Empty unless the selection comes from the caret in an instance.
    const InstanceItem& instanceItem() const { return instanceItem_; }

    /// Finds the selected component again in the new schema, then emits schemaChanged() and selectionChanged().
    /// The old schema lives until both have been handled.
    void setSchema(std::optional<xsd::Schema> schema);

    /// A deliberate choice, which back() can undo. `component` belongs to schema(), or is null.
    void select(const xsd::model::Component* component, const QObject* origin = nullptr);
    void selectStep(const xsd::model::Component* type, const QObject* origin);
    /// The same for a moving caret: a run of these makes one step of the history.
    void follow(const xsd::model::Component* component, const QObject* origin, InstanceItem item = {});

    /// Asks the window to show a place in the text, opening its file if need be. A built-in's empty place is ignored.
    void reveal(const xsd::Place& place);

    bool canGoBack() const { return position_ > 0; }
    bool canGoForward() const { return position_ + 1 < history_.size(); }
    void back();
    void forward();

signals:
    /// component() already belongs to the new schema.
    void schemaChanged();
    void selectionChanged();
    void historyChanged();
    void revealRequested(const QString& path, xsd::Span span);

private:
    enum class Manner { Chosen, ChosenStep, Following };

    void change(const xsd::model::Component* component, const QObject* origin, InstanceItem item, Manner manner);
    void remember(bool following);
    void goTo(std::size_t position);
    const xsd::model::Component* find(const std::string& key) const;

    std::optional<xsd::Schema> schema_;
    const xsd::model::Component* component_ = nullptr;
    const QObject* origin_ = nullptr;
    InstanceItem instanceItem_;
    bool isStep_ = false;
    /// Outlives the component, so that a definition that is broken for a few keystrokes is selected again.
    std::string key_;
    std::vector<std::string> history_;
    std::size_t position_ = 0;
    bool following_ = false;
};

} // namespace studio
