#pragma once

#include "shell/progress_task.h"
#include "xsd/generate.h"

namespace studio {

class Commands;
class EditorArea;
class FileActions;
class MessageBar;
class Workspace;

/// The commands that work on a whole schema: convert, sample, compare, infer, flatten and document.
class JobActions : public QObject {
    Q_OBJECT

public:
    JobActions(Workspace& workspace, EditorArea& area, FileActions& files, MessageBar& messages,
               const Commands& commands);

    /// With the schema of the current document as the new one.
    void compareWith(const QString& oldPath);
    void inferFrom(const QStringList& instancePaths);
    void waitUntilIdle() { task_.waitUntilIdle(); }

private:
    struct Job {
        QString title;
        /// Gets the path of the main file. Called off the UI thread.
        std::function<xsd::Generated(const std::string& path, const xsd::Options&, const ProgressTask::Progress&)> make;
        /// The files that must not be overwritten.
        QStringList inputs;
    };

    /// Runs off the UI thread, with options that the Cancel button stops.
    using Work = std::function<LatestJob::Delivery(const xsd::Options&, const ProgressTask::Progress&)>;

    std::optional<xsd::Schema> currentSchema();
    void start(const QString& title, const Work& work);
    void run(const Job& job, const QString& path, const std::function<void(const xsd::Generated&)>& done);
    void previewAndSave(const Job& job, const QString& stem, const QString& suffix);
    void saveIntoFolder(const Job& job, const std::function<void(const QString& mainPath)>& done);
    void write(const Job& job, const QString& folder, const xsd::Generated& generated, std::size_t confirmed,
               const std::function<void(const QString& mainPath)>& done);
    void convert(xsd::Language language, const QString& suffix);
    void pickSample(xsd::SampleRequest::Mode mode);
    void openInstance(const QString& stem, std::string text);
    void reportFailure(const std::vector<xsd::Diagnostic>& diagnostics);

    Workspace& workspace_;
    EditorArea& area_;
    FileActions& files_;
    MessageBar& messages_;
    /// The files of the schema that the last job started from.
    QStringList schemaPaths_;
    ProgressTask task_;
};

} // namespace studio
