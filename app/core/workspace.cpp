#include "core/workspace.h"

#include "core/paths.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>
#include <utility>

namespace studio {

namespace {

constexpr const char* emptyInstance = R"(<?xml version="1.0" encoding="UTF-8"?>
)";

constexpr const char* emptySchema = R"(<?xml version="1.0" encoding="UTF-8"?>
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" elementFormDefault="qualified">

</xs:schema>
)";

Scheduler::Stale staleAfter(const Document& changed) {
    return changed.role() == Role::Schema ? Scheduler::Stale::Schemas : Scheduler::Stale::Instances;
}

} // namespace

Workspace::Workspace(QObject* parent)
    : QObject(parent), result_(std::make_shared<AnalysisResult>()), scheduler_([this] { return takeSnapshot(); }) {
    connect(&scheduler_, &Scheduler::finished, this, &Workspace::accept);
    connect(&scheduler_, &Scheduler::idleChanged, this, &Workspace::idleChanged);
    connect(&scheduler_, &Scheduler::failed, this, [this](const QString& reason) {
        accept(std::make_shared<AnalysisResult>());
        emit analysisFailed(tr("The documents could not be checked (%1). You can still edit and save.").arg(reason));
    });
}

Workspace::~Workspace() = default;

Workspace::Opened Workspace::open(const QString& path) {
    return open(path, find(path) != nullptr ? StoredText() : readText(path));
}

Workspace::Opened Workspace::open(const QString& path, const StoredText& stored) {
    if (Document* document = find(path)) {
        return {document, {}};
    }
    if (stored.source && !looksBinary(*stored.source)) {
        return {&add(std::make_unique<Document>(++lastId_, stored)), {}};
    }
    const QString cause = stored.source ? tr("It is a binary file, not XML text") : stored.error;
    return {nullptr, tr("Cannot open '%1'. %2.").arg(QDir::toNativeSeparators(path), cause)};
}

Document& Workspace::create(Role role) {
    const bool schema = role == Role::Schema;
    const QString name = tr("untitled-%1").arg(++untitledCount_) + QLatin1String(schema ? ".xsd" : ".xml");
    return create(unusedName(name), schema ? emptySchema : emptyInstance);
}

Document& Workspace::create(const QString& name, std::string text) {
    const StoredText stored{xsd::Source::fromBytes(":/untitled/" + name.toStdString(), std::move(text))};
    return add(std::make_unique<Document>(++lastId_, stored));
}

QString Workspace::unusedName(const QString& name) const {
    const QFileInfo parts(name);
    QString unused = name;
    for (int number = 2; std::ranges::count(documents_, unused, &Document::name) > 0; ++number) {
        unused = QStringLiteral("%1-%2.%3").arg(parts.completeBaseName(), QString::number(number), parts.suffix());
    }
    return unused;
}

void Workspace::close(Document& document) {
    const auto found =
        std::find_if(documents_.begin(), documents_.end(), [&](const auto& open) { return open.get() == &document; });
    const std::unique_ptr<Document> closed = std::move(*found);
    documents_.erase(found);
    stopped_.erase(closed->id());
    scheduler_.runNow(staleAfter(*closed));
    emit closing(closed.get());
}

QString Workspace::save(Document& document, const QString& path) {
    const Document* other = find(path);
    const QString error = other != nullptr && other != &document
                              ? tr("That file is open in another tab. Close it first, or choose another name")
                              : document.saveAs(path);
    return error.isEmpty() ? error : tr("Cannot save '%1'. %2.").arg(QDir::toNativeSeparators(path), error);
}

std::vector<Document*> Workspace::documents() const {
    std::vector<Document*> documents;
    documents.reserve(documents_.size());
    for (const auto& document : documents_) {
        documents.push_back(document.get());
    }
    return documents;
}

Document* Workspace::find(const QString& path) const {
    const QString wanted = canonicalPath(path);
    for (const auto& document : documents_) {
        if (document->path() == wanted) {
            return document.get();
        }
    }
    return nullptr;
}

void Workspace::setOptions(AnalysisOptions options) {
    if (options != options_) {
        options_ = std::move(options);
        scheduler_.runNow(Scheduler::Stale::Schemas);
    }
}

void Workspace::setProject(Project project) {
    options_.catalogs.removeIf([this](const QString& catalog) { return project_.catalogs.contains(catalog); });
    project_ = std::move(project);
    options_.version = project_.version;
    options_.rootSchemas = project_.schemas;
    options_.catalogs += project_.catalogs;
    options_.catalogs.removeDuplicates();
    scheduler_.runNow(Scheduler::Stale::Schemas);
    emit projectChanged();
}

const Analysis* Workspace::analysis(const Document& document) const {
    const auto found = result_->documents.find(document.id());
    return found != result_->documents.end() ? &found->second : nullptr;
}

const Analysis* Workspace::currentAnalysis(const Document& document) const {
    const Analysis* latest = analysis(document);
    return latest != nullptr && latest->revision == document.revision() ? latest : nullptr;
}

void Workspace::refresh() {
    if (isIdle()) {
        scheduler_.runNow(Scheduler::Stale::Instances);
    }
}

void Workspace::stopChecking() {
    if (const DocumentId reading = progress_->document; std::ranges::count(documents_, reading, &Document::id) > 0) {
        stopped_.insert(reading);
        scheduler_.runNow(Scheduler::Stale::Instances);
    }
}

void Workspace::resumeChecking() {
    stopped_.clear();
    scheduler_.runNow(Scheduler::Stale::Instances);
}

Document& Workspace::add(std::unique_ptr<Document> document) {
    Document* added = documents_.emplace_back(std::move(document)).get();
    connect(added, &Document::edited, this,
            [this, added] { scheduler_.runSoon(staleAfter(*added), added->recentSize()); });
    connect(added, &Document::bindingChanged, this, [this] { scheduler_.runNow(Scheduler::Stale::Instances); });
    connect(added, &Document::pathChanged, this, [this, added](const QString& previousPath) {
        followSchema(previousPath, added->path());
        scheduler_.runNow(staleAfter(*added));
    });
    scheduler_.runNow(Scheduler::Stale::Instances);
    emit opened(added);
    return *added;
}

/// When an untitled or bundled schema is first saved, its instances go with it.
void Workspace::followSchema(const QString& previousPath, const QString& path) {
    if (!isVirtualPath(previousPath)) {
        return;
    }
    for (const auto& document : documents_) {
        const Analysis* latest = analysis(*document);
        if (document->role() == Role::Instance && latest != nullptr && latest->binding.schemas.contains(previousPath)) {
            QStringList schemas = latest->binding.schemas;
            std::replace(schemas.begin(), schemas.end(), previousPath, path);
            document->requestBinding({schemas, BindingReason::Chosen});
        }
    }
}

Snapshot Workspace::takeSnapshot() const {
    Snapshot snapshot;
    snapshot.options = options_;
    snapshot.progress = progress_;
    for (const auto& document : documents_) {
        Binding binding = document->requestedBinding();
        if (binding.schemas.isEmpty()) {
            binding = {project_.instances.value(document->path()), BindingReason::Project, binding.root};
        }
        snapshot.documents.push_back({document->id(), document->revision(), document->source(), document->role(),
                                      binding, stopped_.contains(document->id())});
    }
    return snapshot;
}

void Workspace::accept(const std::shared_ptr<const AnalysisResult>& result) {
    scheduler_.discard(std::exchange(result_, result));
    for (const auto& document : documents_) {
        if (const Analysis* latest = analysis(*document)) {
            document->setRole(latest->role);
        }
    }
    emit analysed();
}

} // namespace studio
