#pragma once

#include "core/task_slot.h"

#include <QObject>

#include <string>

class QAction;

namespace studio {

class DocumentPage;
class Workbench;

/// Back, Forward, Go to Definition and Find Component.
class NavigationCommands : public QObject {
    Q_OBJECT

public:
    explicit NavigationCommands(Workbench& bench);

private:
    void addHistoryCommands();
    void addFindButton(QAction* find);
    void goToDefinition();
    bool followLink(const DocumentPage& page);
    void findComponent();
    void showComponent(const std::string& key);

    Workbench& bench_;
    TaskSlot keySearch_;
};

} // namespace studio
