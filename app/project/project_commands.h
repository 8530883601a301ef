#pragma once

#include "core/analysis.h"
#include "core/task_slot.h"
#include "panels/quick_picker.h"

#include <QObject>

namespace studio {

class Document;
class Workbench;

/// The commands of the Project menu. Each change to a project is saved at once.
class ProjectCommands : public QObject {
    Q_OBJECT

public:
    explicit ProjectCommands(Workbench& bench);

    bool open(const QString& path);
    /// With the open files, the catalogs and the version in force.
    void create(const QString& path);

private:
    void addOpeningCommands();
    void addEditingCommands();
    bool hasProject() const;
    void askAndCreate();
    void askAndOpen();
    void openWithFirstSchema(const QString& path);
    void add(Project& project, const Document& document) const;
    void addFiles();
    void addCatalog();
    void removeCurrent();
    std::vector<QuickPicker::Entry> filesLike(const QString& typed);
    void validateAll();
    void followChoices();
    void store(const Project& project);

    Workbench& bench_;
    TaskSlot validation_;
};

} // namespace studio
