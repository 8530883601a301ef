#pragma once

#include "documents/analysis_scheduler.h"
#include "documents/document.h"

#include <QObject>

#include <memory>
#include <set>
#include <vector>

namespace studio {

/// The window's side of the workspace: the open documents, the options and the project, and what the analysis knows
/// about them. It decides nothing about schemas itself.
class DocumentManager : public QObject {
    Q_OBJECT

public:
    struct Opened {
        Document* document = nullptr;
        /// A sentence that says why there is no document.
        QString error;
    };

    explicit DocumentManager(QObject* parent = nullptr);
    ~DocumentManager() override;

    /// Gives the open document if there is one for that file.
    Opened open(const QString& path);
    /// The same for a file that has been read already.
    Opened open(const QString& path, const xsd::workspace::StoredText& stored);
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
    std::vector<Document*> all() const;
    Document* find(const QString& path) const;

    /// As the user has chosen them, without the project's catalogs.
    const xsd::Options& options() const { return options_; }
    void setOptions(xsd::Options options);
    const Project& project() const { return project_; }
    /// Its version replaces that of the options.
    void setProject(Project project);

    /// All of the above with the present texts, as a value that a task can take with it.
    xsd::workspace::Workspace workspace() const;
    xsd::assist::DocumentContext contextOf(const Document& document) const;

    /// The latest results, which may be of earlier revisions. References into them are good until analysed().
    const Findings& findings() const { return *findings_; }
    const SharedProblems& problems() const { return findings_->problems(); }
    /// Null before the document's first analysis.
    const Analysis* analysis(const Document& document) const;
    /// Null unless the analysis is of the document's present text, so that its spans can be trusted.
    const Analysis* currentAnalysis(const Document& document) const;

    /// Looks again at the files that are not open, which another program may have changed.
    void refresh();
    /// A document whose check the user has stopped stays unchecked until this is called.
    void resumeChecking();
    bool hasStoppedChecks() const { return !stopped_.empty(); }
    bool isIdle() const { return scheduler_.isIdle(); }
    /// True while analysed() is being handled, so that what follows from it can be told from what the user does.
    bool isAnnouncing() const { return isAnnouncing_; }

signals:
    void opened(studio::Document* document);
    /// The document is still whole while this is handled.
    void closing(studio::Document* document);
    void analysed();
    void projectChanged();
    void idleChanged();

private:
    Document& add(const xsd::workspace::StoredText& stored);
    void followSchema(const QString& previousPath, const QString& path);
    void stopChecking(DocumentId instance);
    void accept(const SharedFindings& findings);

    std::vector<std::unique_ptr<Document>> documents_;
    DocumentId lastId_ = 0;
    int untitledCount_ = 0;
    xsd::Options options_;
    Project project_;
    SharedFindings findings_ = std::make_shared<const Findings>();
    std::set<DocumentId> stopped_;
    bool isAnnouncing_ = false;
    bool isRefreshDue_ = false;
    AnalysisScheduler scheduler_;
};

} // namespace studio
