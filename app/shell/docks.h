#pragma once

#include <QObject>

class QDockWidget;
class QMainWindow;
class QTabWidget;

namespace studio {

class Commands;
class ContentPanel;
class EditorArea;
class InstanceOutline;
class LessonPanel;
class ProblemList;
class PropertyForm;
class ResultList;
class Selection;
class Workspace;

/// The panels around the editors.
class Docks : public QObject {
    Q_OBJECT

public:
    Docks(QMainWindow& window, Workspace& workspace, Selection& selection, EditorArea& area, const Commands& commands);
    ~Docks() override;

    ProblemList& problems() const { return *problems_; }
    InstanceOutline& instanceOutline() const { return *instanceOutline_; }
    ContentPanel& contentModel() const { return *contentModel_; }
    PropertyForm& properties() const { return *properties_; }
    ResultList& results() const { return *results_; }
    LessonPanel& lesson() const { return *lesson_; }
    QList<QWidget*> fromLeftToBottom() const;
    /// Brings the debugger to the front, and gives it the focus.
    void showContentModel();
    void showResults();
    /// The lesson has a tab only while one is open.
    void setLessonShown(bool shown);
    /// For a first start. The window must have its size.
    void applyDefaultSizes();

private:
    QDockWidget* addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea side);
    void makeRoomBelow();
    void bringUp(QDockWidget* dock, QWidget* content);
    void toggle(QDockWidget* dock, QWidget* content);
    void showInstance();
    void showProblems();
    QString whyNoProblems() const;

    QMainWindow& window_;
    Workspace& workspace_;
    EditorArea& area_;
    QTabWidget* outlines_;
    QTabWidget* details_;
    InstanceOutline* instanceOutline_ = nullptr;
    QTabWidget* reports_;
    ProblemList* problems_;
    ContentPanel* contentModel_;
    LessonPanel* lesson_;
    PropertyForm* properties_;
    ResultList* results_;
    QDockWidget* outlineDock_ = nullptr;
    QDockWidget* inspectorDock_ = nullptr;
    QDockWidget* problemDock_ = nullptr;
};

} // namespace studio
