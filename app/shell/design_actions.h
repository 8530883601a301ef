#pragma once

#include "assist/structure.h"

#include <QObject>

#include <functional>

class QMenu;

namespace studio {

class Changes;
class Commands;
class DiagramView;
class Docks;
class EditorArea;
class MessageBar;
class Selection;
class Workspace;

/// Edits the schema at the selection, from the diagram, the form and the Design menu.
class DesignActions : public QObject {
    Q_OBJECT

public:
    DesignActions(Workspace& workspace, Selection& selection, EditorArea& area, Docks& docks, Changes& changes,
                  MessageBar& messages, const Commands& commands);

    /// Applies the change, and selects the component at its focus once that has been loaded.
    bool applyAndSelect(const xsd::assist::Change& change);

private:
    using Operation = std::function<xsd::assist::Change(const xsd::model::Schema&, const xsd::model::Component&)>;
    using FileOperation =
        std::function<xsd::assist::Change(const xsd::model::Schema&, const xsd::model::SchemaDocument&)>;

    void fillAddMenu(QMenu& menu, xsd::assist::Where where);
    void fillGlobalMenu(QMenu& menu);
    void watch(DiagramView& diagram);
    void add(xsd::assist::Part part, xsd::assist::Where where);
    void addGlobal(xsd::model::Kind kind);
    void addComposition();
    void copy();
    /// `key` is that of a component, or empty for the selected one.
    bool run(const Operation& operation, const std::string& key = {});
    void runOnFile(const FileOperation& operation);
    void selectFocus();

    Workspace& workspace_;
    Selection& selection_;
    EditorArea& area_;
    Changes& changes_;
    MessageBar& messages_;
    const Commands& commands_;
    std::optional<std::pair<QString, std::size_t>> focus_;
};

} // namespace studio
