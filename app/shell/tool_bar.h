#pragma once

#include <QToolBar>

class QToolButton;

namespace studio {

class Commands;
class Document;
class EditorArea;
class Selection;
class Workspace;
struct Analysis;

/// The common commands, the schema that the current document goes by, and the XSD version in force.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    ToolBar(Workspace& workspace, const Selection& selection, EditorArea& area, const Commands& commands,
            QWidget* parent = nullptr);

private:
    QToolButton* addMenuButton(const char* name, QMenu* menu);
    void handleVersions();
    void fillBindingMenu();
    void offerStart(QMenu& menu, Document& instance);
    void refresh();
    void showBinding(const Analysis* analysis);
    void showVersion(const Analysis* analysis);

    Workspace& workspace_;
    const Selection& selection_;
    EditorArea& area_;
    const Commands& commands_;
    QToolButton* binding_ = nullptr;
    QToolButton* version_ = nullptr;
};

} // namespace studio
