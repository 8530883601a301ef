#include "workspace/batch.h"

#include "support/source_storage.h"
#include "xml/files.h"
#include "xsd/validate.h"

namespace xsd::workspace {

Batch::Batch(Workspace workspace, Binding requested, AssessmentRequest request)
    : workspace_(std::move(workspace)),
      requested_(std::move(requested)),
      request_(std::move(request)),
      options_(workspace_.effectiveOptions()),
      binder_(workspace_, options_, schemas_) {
    schemas_.beginRun(options_);
    std::vector<DocumentId> schemaDocuments;
    for (auto& [id, text] : workspace_.texts) {
        // A batch is asked for by itself, so what was stopped in the tabs does not hold it back.
        text.isStopped = false;
        if (text.role == Role::Schema) {
            schemaDocuments.push_back(id);
        }
    }
    binder_.placeSchemaDocuments(schemaDocuments);
}

Schema Batch::requestedSchema() {
    const SharedSchemaSet set = schemas_.get(SchemaRequest::ofFiles(requested_.schemas));
    // Only a stop request leaves none, and then this load ends at once with Status::Cancelled.
    return set ? set->schema : Schema::load({}, options_);
}

Analysis Batch::check(const SharedSource& instance) {
    DocumentFacts facts(instance);
    const InstanceToBind toBind{facts, workspace_.bindingRequestFor(instance->path(), requested_)};
    BoundSchema bound = binder_.bindAsNamed(toBind);
    binder_.bindByRoot(toBind, bound);
    if (!bound.set && request_.manner == Manner::Strict) {
        bound.set = schemas_.get({});
    }
    if (options_.stop.stop_requested()) {
        return stoppedAnalysis(instance, Role::Instance, bound);
    }
    Analysis analysis = assessInstance(instance, bound, request_, options_);
    return unreadableIfChanged(*instance).value_or(std::move(analysis));
}

Analysis Batch::checkFile(const std::string& path) {
    const ReadResult read = options_.resolver->read(path);
    return read.source ? check(read.source) : unreadable(path, read);
}

Analysis Batch::unreadable(const std::string& path, const ReadResult& read) {
    return {.verdict = Verdict::Incomplete,
            .status = Status::Unreadable,
            .diagnostics = std::make_shared<const std::vector<Diagnostic>>(1, unreadableFile(path, read)),
            .errorCount = 1};
}

std::optional<Analysis> Batch::unreadableIfChanged(const Source& instance) {
    if (!instance.storage().hasChanged()) {
        return std::nullopt;
    }
    return unreadable(instance.path(), xml::changedFile());
}

} // namespace xsd::workspace
