#pragma once

#include "assist/choices.h"
#include "panels/quick_picker.h"

#include <QObject>

#include <functional>

namespace studio {

class PropertyForm;
class Workbench;

/// Edits the schema at the selection, from the diagram, the form and the Design menu.
class DesignCommands : public QObject {
    Q_OBJECT

public:
    explicit DesignCommands(Workbench& bench);

private:
    /// These run in a task, which keeps their schema alive.
    using Operation = std::function<xsd::assist::Change(const xsd::Schema&, const xsd::model::Component&)>;
    using FileOperation = std::function<xsd::assist::Change(const xsd::Schema&, const xsd::model::SchemaDocument&)>;

    void addGlobalMenu();
    void addPartMenu(const char* id, const QString& title, int rank, xsd::assist::Where where);
    void addAddingCommands();
    void addMovingCommands();
    void addForm();
    void watch(QWidget* viewWidget);

    void askForPart(xsd::assist::Part part, xsd::assist::Where where);
    std::vector<QuickPicker::Entry> partEntries(const xsd::Schema& schema, xsd::assist::Part part,
                                                xsd::assist::Where where, const QString& typed);
    void addPart(const xsd::assist::PartChoice& choice, xsd::assist::Where where);
    void addElement();
    void askForGlobal(xsd::assist::GlobalKind kind);
    void addGlobal(xsd::assist::GlobalKind kind, const QString& name);
    void addComposition();
    void copy();
    void paste();
    void move(const std::string& moved, const std::string& target, int side);
    void setField(const std::string& component, const std::string& key, const std::string& value);

    void editSelection(const Operation& operation);
    /// `key` is the stable key of a component.
    void editComponent(const std::string& key, const Operation& operation);
    void editFile(const FileOperation& operation);
    void startOnComponent(const xsd::model::Component* component, const Operation& operation);
    void startOnFile(const FileOperation& operation);
    void conclude(const xsd::assist::Change& change);

    Workbench& bench_;
    PropertyForm* form_;
    /// Their keys work in a diagram alone.
    QList<QAction*> diagramActions_;
};

} // namespace studio
