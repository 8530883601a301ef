#pragma once

#include <QObject>

#include <string_view>

class QMenu;

namespace studio {

class DocumentPage;
class Workbench;

/// Gives schemas their Diagram and Both views, and adds a command for each kind of diagram.
class DiagramCommands : public QObject {
    Q_OBJECT

public:
    explicit DiagramCommands(Workbench& bench);

private:
    QWidget* makeDiagram(DocumentPage& page);
    void addKindCommands();
    void showKind(std::string_view id);
    void fillContextMenu(QMenu* menu) const;

    Workbench& bench_;
};

} // namespace studio
