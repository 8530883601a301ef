#pragma once

#include <QObject>
#include <QPoint>

class QLabel;

namespace studio {

class DocumentPage;
class InstanceOutline;
class Workbench;

/// The trees of the schema, the inspector, the outline of the instance, and what the editors say about the item at the
/// caret or under the mouse.
class InspectionPanels : public QObject {
    Q_OBJECT

public:
    explicit InspectionPanels(Workbench& bench);

private:
    void addTrees();
    void watch(DocumentPage* page);
    void showInstance();
    void showItemAtCaret();
    void showHover(const DocumentPage* page, std::size_t offset, QPoint position) const;

    Workbench& bench_;
    InstanceOutline* outline_;
    QLabel* item_;
};

} // namespace studio
