#pragma once

#include "core/task_slot.h"
#include "xsd/generate.h"

#include <QObject>
#include <QStringList>

namespace studio {

class Workbench;

/// One run of a job that makes files, from its first task to the saving of its result. It deletes itself when that
/// is over, however it ends, so several jobs can run side by side.
class Generation : public QObject {
    Q_OBJECT

public:
    struct Job {
        QString title;
        /// Runs in a task. It gets the path of the main file.
        std::function<xsd::Generated(const std::string& path, const xsd::Options&, TaskProgress&)> make;
        /// The canonical paths of the files that must not be overwritten.
        QStringList inputs;
    };
    using WhenMade = std::function<void(const xsd::Generated&)>;
    using WhenWritten = std::function<void(const QString& mainPath)>;

    static void makeOnly(Workbench& bench, Job job, const WhenMade& whenMade);
    /// Shows the result, asks where to save it, and opens it. The proposed name is made of the stem and the suffix.
    static void previewAndSave(Workbench& bench, Job job, const QString& stem, const QString& suffix);
    static void saveIntoFolder(Workbench& bench, Job job, const WhenWritten& whenWritten);

private:
    /// What to do with the result. It says whether it has started another task.
    using Step = std::function<bool(const xsd::Generated&)>;

    Generation(Workbench& bench, Job job, WhenWritten whenWritten);

    void make(const QString& path, const Step& next);
    bool preview(const QString& proposal, const xsd::Generated& generated);
    bool write(const QString& folder, qsizetype confirmed, const xsd::Generated& generated);
    bool mayWrite(const QStringList& paths, const QString& folder, qsizetype confirmed) const;
    void concludeWriting(const QString& mainPath, const QString& failure);

    Workbench& bench_;
    Job job_;
    WhenWritten whenWritten_;
    TaskSlot task_;
};

/// Reports the first error among the diagnostics.
void reportFailure(Workbench& bench, const std::vector<xsd::Diagnostic>& diagnostics);

} // namespace studio
