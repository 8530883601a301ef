#pragma once

#include "core/problem.h"
#include "present/components.h"

#include <QObject>

#include <vector>

namespace studio {

class ContentPanel;
class Workbench;

/// Ties the debugger to the rest of the window: it lights places in the editors, and replays the examples of problems.
class DebuggerController : public QObject {
    Q_OBJECT

public:
    explicit DebuggerController(Workbench& bench);

private:
    void light(const std::vector<xsd::Place>& particles, xsd::Span child);
    void goToProblem(const Problem& problem);
    void replayWhenLoaded(const std::shared_ptr<const xsd::Replay>& example);

    Workbench& bench_;
    ContentPanel* panel_;
};

} // namespace studio
