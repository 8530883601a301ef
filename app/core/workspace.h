#pragma once

#include "core/analysis.h"
#include "core/project.h"
#include "core/scheduler.h"

#include <QObject>

#include <memory>
#include <set>
#include <vector>

namespace studio {

/// The open documents, and what the analysis knows about them.
class Workspace : public QObject {
    Q_OBJECT

public:
    struct Opened {
        Document* document = nullptr;
        /// A sentence that says why there is no document.
        QString error;
    };

    explicit Workspace(QObject* parent = nullptr);
    ~Workspace() override;

    /// Gives the open document if there is one for that file.
    Opened open(const QString& path);
    /// The same for a file that has been read already.
    Opened open(const QString& path, const StoredText& stored);
    /// An untitled document that holds the least that its role needs.
    Document& create(Role role);
    /// A document with that name and text that has no file yet. No open one may have the same name.
    Document& create(const QString& name, std::string text);
    /// The name itself, or with a number if an open document has it.
    QString unusedName(const QString& name) const;
    void close(Document& document);
    /// Returns a sentence that says why saving failed, or nothing.
    QString save(Document& document, const QString& path);

    /// In the order of opening.
    std::vector<Document*> documents() const;
    Document* find(const QString& path) const;

    const AnalysisOptions& options() const { return options_; }
    void setOptions(AnalysisOptions options);

    const Project& project() const { return project_; }
    /// Its version, catalogs, root schemas and bindings replace those of the one before.
    void setProject(Project project);

    Snapshot takeSnapshot() const;

    /// The latest analysis, which may be of an earlier revision; null before the first. Good until analysed().
    const Analysis* analysis(const Document& document) const;
    /// Null unless the analysis is of the document's present text, so that its spans can be trusted.
    const Analysis* currentAnalysis(const Document& document) const;
    const SharedProblems& problems() const { return result_->problems; }

    /// Looks again at the files that are not open, which another program may have changed.
    void refresh();
    const ReadingProgress& progress() const { return *progress_; }
    /// Gives up on the instance that is being read, and leaves it unchecked until resumeChecking().
    void stopChecking();
    void resumeChecking();
    bool hasStoppedChecks() const { return !stopped_.empty(); }
    bool isIdle() const { return scheduler_.isIdle(); }
    void waitUntilIdle() { scheduler_.waitUntilIdle(); }

signals:
    void opened(studio::Document* document);
    /// The document is still whole while this is handled.
    void closing(studio::Document* document);
    void analysed();
    void projectChanged();
    void analysisFailed(const QString& message);
    void idleChanged();

private:
    Document& add(std::unique_ptr<Document> document);
    void followSchema(const QString& previousPath, const QString& path);
    void accept(const std::shared_ptr<const AnalysisResult>& result);

    std::vector<std::unique_ptr<Document>> documents_;
    DocumentId lastId_ = 0;
    int untitledCount_ = 0;
    AnalysisOptions options_;
    Project project_;
    std::shared_ptr<const AnalysisResult> result_;
    std::shared_ptr<ReadingProgress> progress_ = std::make_shared<ReadingProgress>();
    std::set<DocumentId> stopped_;
    Scheduler scheduler_;
};

} // namespace studio
