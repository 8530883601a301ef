#pragma once

#include "core/commands.h"

#include <QObject>

#include <functional>

class QLabel;

namespace studio {

class DocumentPage;
class Workbench;

/// What every text has, whatever is in it: the clipboard, finding, folding, size and wrapping, and its part of the
/// status bar.
class TextCommands : public QObject {
    Q_OBJECT

public:
    explicit TextCommands(Workbench& bench);

private:
    using PageHandler = std::function<void(DocumentPage&)>;

    void addClipboardCommands();
    void addFindCommands();
    void addViewCommands();
    void runOnPage(Commands::Builder& command, PageHandler handler);
    void watch(DocumentPage* page);
    void fillContextMenu(QMenu* menu) const;
    void goToLine(DocumentPage& page);
    void setZoom(int points);
    void applySettings() const;
    void showStatus();

    Workbench& bench_;
    QLabel* position_;
    QLabel* encoding_;
    QLabel* lineEnding_;
};

} // namespace studio
