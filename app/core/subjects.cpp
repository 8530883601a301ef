#include "core/subjects.h"

#include "api/loaded_schema.h"
#include "core/source_store.h"
#include "core/workspace.h"

#include <QDir>

namespace studio {
namespace {

std::vector<std::string> namesInFolder(const std::string& folder) {
    std::vector<std::string> names;
    const QDir directory(QString::fromStdString(folder));
    for (const QFileInfo& entry :
         directory.entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::DirsLast | QDir::Name)) {
        names.push_back(entry.fileName().toStdString() + (entry.isDir() ? "/" : ""));
    }
    return names;
}

} // namespace

std::vector<std::string> toStdStrings(const QStringList& strings) {
    std::vector<std::string> converted;
    for (const QString& string : strings) {
        converted.push_back(string.toStdString());
    }
    return converted;
}

xsd::Options optionsOf(const AnalysisOptions& chosen, std::shared_ptr<const xsd::Resolver> files) {
    return {.version = chosen.version,
            .catalogs = toStdStrings(chosen.catalogs),
            .allowedFolders = toStdStrings(chosen.allowedFolders),
            .limits = chosen.limits,
            .resolver = std::move(files)};
}

xsd::Options optionsOf(const Workspace& workspace) {
    std::vector<SharedSource> buffers;
    for (Document* document : workspace.documents()) {
        buffers.push_back(document->source());
    }
    const auto files = std::make_shared<SourceStore>();
    files->setBuffers(buffers);
    return optionsOf(workspace.options(), files);
}

xsd::assist::DocumentContext subjectOf(const Workspace& workspace, Document& document) {
    const Analysis* analysis = workspace.analysis(document);
    return {document.source(), analysis != nullptr ? analysis->schema : std::nullopt, optionsOf(workspace),
            analysis != nullptr ? analysis->binding.root : "", namesInFolder};
}

std::optional<xsd::assist::RefactoringScope> scopeOf(const Workspace& workspace, const Document& document) {
    const Analysis* analysis = workspace.analysis(document);
    if (analysis == nullptr || !analysis->schema) {
        return std::nullopt;
    }
    const QStringList& roots = analysis->binding.schemas;
    xsd::assist::RefactoringScope scope{*analysis->schema, toStdStrings(roots), optionsOf(workspace)};
    for (Document* other : workspace.documents()) {
        const Analysis* theirs = workspace.analysis(*other);
        if (theirs != nullptr && theirs->role == Role::Instance && theirs->binding.schemas == roots) {
            scope.instances.push_back(other->source());
        }
    }
    for (const QString& path : workspace.project().instances.keys(roots)) {
        if (const SharedSource source =
                workspace.find(path) == nullptr ? scope.options.resolver->read(path.toStdString()).source : nullptr) {
            scope.instances.push_back(source);
        }
    }
    return scope;
}

const xsd::model::SchemaDocument* schemaDocumentOf(const Workspace& workspace, const Document& document) {
    const Analysis* analysis = workspace.currentAnalysis(document);
    if (analysis == nullptr || !analysis->schema) {
        return nullptr;
    }
    const auto& files = analysis->schema->loaded().components.documents;
    const auto found =
        std::ranges::find(files, document.path().toStdString(), [](const auto& file) { return file->source->path(); });
    return found != files.end() ? found->get() : nullptr;
}

} // namespace studio
