#pragma once

#include "core/project.h"
#include "shell/progress_task.h"

namespace studio {

class Commands;
class Docks;
class Document;
class EditorArea;
class FileActions;
class MessageBar;
class Workspace;

/// The commands of the Project menu. Each change to a project is saved at once.
class ProjectActions : public QObject {
    Q_OBJECT

public:
    ProjectActions(Workspace& workspace, EditorArea& area, FileActions& files, Docks& docks, MessageBar& messages,
                   const Commands& commands);

    bool open(const QString& path);
    /// With the open files, the catalogs and the version in force.
    void create(const QString& path);
    void waitUntilIdle() { task_.waitUntilIdle(); }

private:
    void add(Project& project, const Document& document) const;
    void addFiles(const QStringList& paths);
    void addCatalog();
    void removeCurrent();
    void findFile();
    void validateAll();
    void followChoices();
    void store(const Project& project);
    void refresh();

    Workspace& workspace_;
    EditorArea& area_;
    FileActions& files_;
    Docks& docks_;
    MessageBar& messages_;
    const Commands& commands_;
    ProgressTask task_;
};

} // namespace studio
