#pragma once

#include "assist/refactoring.h"
#include "shell/refactor_dialog.h"

namespace studio {

class Commands;
class DesignActions;
class EditorArea;
class MessageBar;
class Navigator;
class Selection;
class Workspace;

/// The commands of the Refactor menu.
class RefactorActions : public QObject {
    Q_OBJECT

public:
    RefactorActions(Workspace& workspace, Selection& selection, EditorArea& area, Navigator& navigator,
                    DesignActions& design, MessageBar& messages, const Commands& commands);

private:
    void start(xsd::assist::Refactoring refactoring, const QString& title, const QString& prompt);
    void changeNamespace(const QString& title);
    void open(RefactorDialog::Setup setup);

    Workspace& workspace_;
    Selection& selection_;
    EditorArea& area_;
    Navigator& navigator_;
    DesignActions& design_;
    MessageBar& messages_;
};

} // namespace studio
