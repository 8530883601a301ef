#include "documents/document_manager.h"

#include "core/paths.h"
#include "core/task_manager.h"
#include "core/wording.h"
#include "support/assertion.h"

#include <QDir>
#include <QFileInfo>
#include <QScopedValueRollback>

#include <algorithm>
#include <utility>

namespace studio {
namespace {

using Stale = AnalysisScheduler::Stale;

constexpr const char* emptyInstance = R"(<?xml version="1.0" encoding="UTF-8"?>
)";

constexpr const char* emptySchema = R"(<?xml version="1.0" encoding="UTF-8"?>
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" elementFormDefault="qualified">

</xs:schema>
)";

Stale staleAfter(const Document& changed) {
    return changed.role() == Role::Schema ? Stale::Schemas : Stale::Instances;
}

} // namespace

DocumentManager::DocumentManager(QObject* parent) : QObject(parent), scheduler_([this] { return workspace(); }) {
    options_.resolver = std::make_shared<DiskAndBundledFiles>();
    connect(&scheduler_, &AnalysisScheduler::finished, this, &DocumentManager::accept);
    connect(&scheduler_, &AnalysisScheduler::stoppedByUser, this, &DocumentManager::stopChecking);
    connect(&scheduler_, &AnalysisScheduler::idleChanged, this, &DocumentManager::idleChanged);
}

DocumentManager::~DocumentManager() = default;

DocumentManager::Opened DocumentManager::open(const QString& path) {
    if (Document* document = find(path)) {
        return {document, {}};
    }
    return open(path, readText(path));
}

DocumentManager::Opened DocumentManager::open(const QString& path, const xsd::workspace::StoredText& stored) {
    if (Document* document = find(path)) {
        return {document, {}};
    }
    if (stored.source && !xsd::workspace::looksBinary(*stored.source)) {
        return {&add(stored), {}};
    }
    const QString cause = stored.source ? tr("It is a binary file, not XML text") : wording(stored.error);
    return {nullptr, tr("Cannot open '%1'. %2.").arg(QDir::toNativeSeparators(path), cause)};
}

Document& DocumentManager::create(Role role) {
    const bool isSchema = role == Role::Schema;
    const QString name = tr("untitled-%1").arg(++untitledCount_) + QLatin1String(isSchema ? ".xsd" : ".xml");
    return create(unusedName(name), isSchema ? emptySchema : emptyInstance);
}

Document& DocumentManager::create(const QString& name, std::string text) {
    return add({xsd::Source::fromBytes(":/untitled/" + name.toStdString(), std::move(text))});
}

QString DocumentManager::unusedName(const QString& name) const {
    const QFileInfo parts(name);
    QString unused = name;
    for (int number = 2; std::ranges::count(documents_, unused, &Document::name) > 0; ++number) {
        unused = QStringLiteral("%1-%2.%3").arg(parts.completeBaseName(), QString::number(number), parts.suffix());
    }
    return unused;
}

void DocumentManager::close(Document& document) {
    const auto found = std::ranges::find(documents_, document.id(), &Document::id);
    XSD_ASSERT(found != documents_.end(), return);
    const std::unique_ptr<Document> closed = std::move(*found);
    documents_.erase(found);
    stopped_.erase(closed->id());
    scheduler_.runNow(staleAfter(*closed));
    emit closing(closed.get());
}

QString DocumentManager::save(Document& document, const QString& path) {
    const Document* other = find(path);
    const QString error = other != nullptr && other != &document
                              ? tr("That file is open in another tab. Close it first, or choose another name")
                              : document.saveAs(path);
    return error.isEmpty() ? error : tr("Cannot save '%1'. %2.").arg(QDir::toNativeSeparators(path), error);
}

std::vector<Document*> DocumentManager::all() const {
    std::vector<Document*> documents;
    documents.reserve(documents_.size());
    for (const auto& document : documents_) {
        documents.push_back(document.get());
    }
    return documents;
}

Document* DocumentManager::find(const QString& path) const {
    const auto found = std::ranges::find(documents_, canonicalPath(path), &Document::path);
    return found != documents_.end() ? found->get() : nullptr;
}

void DocumentManager::setOptions(xsd::Options options) {
    XSD_ASSERT(options.resolver, return);
    options_ = std::move(options);
    scheduler_.runNow(Stale::Schemas);
}

void DocumentManager::setProject(Project project) {
    project_ = std::move(project);
    options_.version = project_.version;
    scheduler_.runNow(Stale::Schemas);
    emit projectChanged();
}

xsd::workspace::Workspace DocumentManager::workspace() const {
    xsd::workspace::Workspace workspace{options_, project_};
    for (const auto& document : documents_) {
        workspace.texts[document->id()] = {document->revision(), document->source(), document->role(),
                                           document->requestedBinding(), stopped_.contains(document->id())};
    }
    return workspace;
}

xsd::assist::DocumentContext DocumentManager::contextOf(const Document& document) const {
    return xsd::workspace::contextOf(workspace(), *findings_->snapshot(), document.id());
}

const Analysis* DocumentManager::analysis(const Document& document) const {
    return findings_->snapshot()->find(document.id());
}

const Analysis* DocumentManager::currentAnalysis(const Document& document) const {
    const Analysis* latest = analysis(document);
    return latest != nullptr && latest->revision == document.revision() ? latest : nullptr;
}

void DocumentManager::refresh() {
    if (isIdle()) {
        scheduler_.runNow(Stale::Instances);
    } else {
        isRefreshDue_ = true;
    }
}

/// Any document might ask for the schema that was being loaded, so stopping a load stops them all.
void DocumentManager::stopChecking(DocumentId instance) {
    for (const auto& document : documents_) {
        if (instance == 0 || instance == document->id()) {
            stopped_.insert(document->id());
        }
    }
    scheduler_.runNow(instance == 0 ? Stale::Schemas : Stale::Instances);
}

void DocumentManager::resumeChecking() {
    stopped_.clear();
    scheduler_.runNow(Stale::Instances);
}

Document& DocumentManager::add(const xsd::workspace::StoredText& stored) {
    Document* added = documents_.emplace_back(std::make_unique<Document>(++lastId_, stored)).get();
    connect(added, &Document::edited, this,
            [this, added] { scheduler_.runSoon(staleAfter(*added), added->recentSize()); });
    connect(added, &Document::bindingChanged, this, [this] { scheduler_.runNow(Stale::Instances); });
    connect(added, &Document::pathChanged, this, [this, added](const QString& previousPath) {
        followSchema(previousPath, added->path());
        scheduler_.runNow(staleAfter(*added));
    });
    scheduler_.runNow(Stale::Instances);
    emit opened(added);
    return *added;
}

/// When an untitled or bundled schema is first saved, its instances go with it.
void DocumentManager::followSchema(const QString& previousPath, const QString& path) {
    if (!isVirtualPath(previousPath)) {
        return;
    }
    for (const auto& document : documents_) {
        const Analysis* latest = analysis(*document);
        if (document->role() != Role::Instance || latest == nullptr) {
            continue;
        }
        std::vector<std::string> schemas = latest->schemaLocations;
        std::ranges::replace(schemas, previousPath.toStdString(), path.toStdString());
        if (schemas != latest->schemaLocations) {
            document->requestBinding({schemas, BindingReason::Chosen});
        }
    }
}

void DocumentManager::accept(const SharedFindings& findings) {
    const QScopedValueRollback announcing(isAnnouncing_, true);
    TaskManager::instance().discard(std::exchange(findings_, findings));
    for (const auto& document : documents_) {
        if (const Analysis* latest = analysis(*document)) {
            document->setRole(latest->role);
        }
    }
    emit analysed();
    // The run that has just ended may have read a file before it changed.
    if (isRefreshDue_) {
        isRefreshDue_ = false;
        refresh();
    }
}

} // namespace studio
