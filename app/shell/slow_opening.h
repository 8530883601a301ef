#pragma once

#include "core/workspace.h"

namespace studio {

class EditorArea;

/// Whether opening the file at one go would hold up the window for longer than a moment.
bool isSlowToOpen(const QString& path);

/// Opens a file behind a dialog that shows the progress, and handles events meanwhile.
/// If the user cancels, there is neither a document nor an error.
Workspace::Opened openWithProgress(Workspace& workspace, EditorArea& area, const QString& path);

} // namespace studio
