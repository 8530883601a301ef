#pragma once

#include "shell/commands.h"

#include <QObject>

#include <functional>
#include <vector>

namespace studio {

class DocumentPage;
class EditorArea;
struct Settings;

/// Passes the commands that work on text to the current editor, and keeps all editors in the same size and wrapping.
class EditActions : public QObject {
    Q_OBJECT

public:
    EditActions(EditorArea& area, Settings& settings, const Commands& commands);

private:
    void handle(Command command, std::function<void(DocumentPage&)> handler);
    void goToLine(DocumentPage& page);
    void setZoom(int points);
    void applySettings(DocumentPage* page) const;
    void refresh();

    EditorArea& area_;
    Settings& settings_;
    const Commands& commands_;
    std::vector<Command> needingPage_;
};

} // namespace studio
