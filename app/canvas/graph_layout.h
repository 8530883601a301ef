#pragma once

#include "core/task_slot.h"
#include "diagram/node_geometry.h"

#include <QObject>

#include <functional>

class QProcess;

namespace studio {

/// Lays a general graph out by running Graphviz's dot, without holding up the window.
class GraphLayout : public QObject {
    Q_OBJECT

public:
    /// `error` is empty if the drawing was laid out.
    using Done = std::function<void(xsd::diagram::Drawing drawing, const QString& error)>;

    GraphLayout();
    ~GraphLayout() override { cancel(); }

    /// Cancels any layout that is under way. `done` may be called before this returns.
    void start(xsd::diagram::Drawing drawing, const xsd::diagram::TextMeasurer& measurer, Done done);
    void cancel();
    bool isBusy() const { return process_ != nullptr; }
    void waitUntilIdle();

private:
    void finish(QString error);

    QProcess* process_ = nullptr;
    xsd::diagram::Drawing drawing_;
    Done done_;
    TaskSlot task_;
};

} // namespace studio
