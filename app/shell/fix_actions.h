#pragma once

#include "xsd/diagnostic.h"

#include <QObject>

namespace studio {

class Commands;
class EditorArea;
class FileActions;
class MessageBar;
class Workspace;

/// Carries out the changes that libxsd proposes.
class FixActions : public QObject {
    Q_OBJECT

public:
    FixActions(Workspace& workspace, EditorArea& area, FileActions& files, MessageBar& messages,
               const Commands& commands);

    /// Opens the files concerned, and makes one undo step in each. If one has changed since, none is touched.
    bool apply(const xsd::Fix& fix);

private:
    void offerAtCaret();

    Workspace& workspace_;
    EditorArea& area_;
    FileActions& files_;
    MessageBar& messages_;
};

} // namespace studio
