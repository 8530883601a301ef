#pragma once

#include "core/problem.h"
#include "support/place.h"

#include <QObject>

#include <vector>

namespace studio {

class Commands;
class Docks;
class EditorArea;
class Navigator;
class Workspace;

/// Ties the debugger to the rest of the window: it lights places in the editors, and replays the examples of problems.
class Stepping : public QObject {
    Q_OBJECT

public:
    Stepping(Workspace& workspace, EditorArea& area, Navigator& navigator, Docks& docks, const Commands& commands);

private:
    void light(const std::vector<xsd::Place>& particles, xsd::Span child);
    void replay(const Problem& problem);
    void startPendingReplay();

    Workspace& workspace_;
    EditorArea& area_;
    Navigator& navigator_;
    Docks& docks_;
    /// It waits for the analysis of a file that has just been opened.
    std::shared_ptr<const xsd::Replay> pending_;
};

} // namespace studio
