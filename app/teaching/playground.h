#pragma once

#include "core/task_slot.h"

#include <QWidget>

#include <memory>

class QFormLayout;
class QLineEdit;
class QPlainTextEdit;
class QTabWidget;

namespace xsd::teach {
struct Experiment;
class PreparedModel;
} // namespace xsd::teach

namespace studio {

class InspectorBrowser;
class WalkView;

/// Says all that can be said of a content model, or of a pattern, as it is typed.
class PlaygroundPage : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Model, Pattern };

    explicit PlaygroundPage(Kind kind, QWidget* parent = nullptr);

private:
    QLineEdit* addField(QFormLayout& form, const char* name, const QString& label, const QString& text,
                        const QString& hint);
    void tryIt();
    /// `model` is null if the experiment has none.
    void showResult(const xsd::teach::Experiment& experiment,
                    const std::shared_ptr<const xsd::teach::PreparedModel>& model);

    Kind kind_;
    QLineEdit* first_ = nullptr;
    QLineEdit* second_ = nullptr;
    /// Only for a pattern.
    QLineEdit* value_ = nullptr;
    WalkView* view_;
    InspectorBrowser* findings_;
    QPlainTextEdit* xsdText_;
    TaskSlot task_;
};

/// A window of its own with a page of each kind. It deletes itself when it closes.
QWidget* openPlayground(QWidget& parent);

} // namespace studio
