#include "workspace/analyzer.h"

#include "support/assertion.h"
#include "workspace/assessment.h"

#include <algorithm>

namespace xsd::workspace {
namespace {

/// The infoset takes about twice the memory of the text. Past this size, the caret does without it.
constexpr std::size_t largestTextWithPsvi = std::size_t{64} << 20U;

/// The last assessment of an instance, and all that it rests on besides the text.
struct KeptAssessment {
    Analysis analysis;
    BoundSchema bound;
    /// Its DTD and entities.
    SourcesByPath reads;
};

struct DocumentMemory {
    DocumentFacts facts;
    std::optional<KeptAssessment> assessment;
};

bool sayTheSame(const std::vector<Diagnostic>& left, const std::vector<Diagnostic>& right) {
    const auto textOf = [](const Diagnostic& diagnostic) { return diagnostic.message.text(); };
    return std::ranges::equal(left, right, {}, textOf, textOf);
}

std::vector<const Diagnostic*> allDiagnosticsOf(const Snapshot& snapshot) {
    std::vector<const Diagnostic*> all;
    DiagnosticFilter filter;
    std::set<const LoadedSchema*> schemas;
    for (const auto& [id, analysis] : snapshot.documents) {
        if (analysis.schema && schemas.insert(&analysis.schema->loaded()).second) {
            std::ranges::copy(filter.newInSchema(analysis), std::back_inserter(all));
        }
    }
    for (const auto& [id, analysis] : snapshot.documents) {
        std::ranges::copy(filter.newInInstance(analysis), std::back_inserter(all));
    }
    return all;
}

} // namespace

struct Analyzer::Memory {
    SchemaCache schemas;
    /// Those of the last run, without their resolver.
    Options options;
    std::map<DocumentId, DocumentMemory> documents;
};

class Analyzer::Run {
public:
    Run(Memory& memory, const Workspace& workspace, const RunControl& control)
        : memory_(memory), workspace_(workspace), control_(control), options_(workspace.effectiveOptions()) {
        options_.stop = control.stopLoading;
        memory.schemas.beginRun(options_);
        options_.stop = control.stopValidating;
    }

    std::shared_ptr<const Snapshot> finish() {
        forgetWhatHasChanged();
        control_.progress(0, 0, 0);
        bindAll();
        auto snapshot = std::make_shared<Snapshot>();
        for (const auto& [id, text] : workspace_.texts) {
            if (isStopped()) {
                return nullptr;
            }
            Analysis& analysis = snapshot->documents[id];
            analysis = roles_.at(id) == Role::Schema ? analyseSchemaDocument(id) : analyseInstance(id);
            analysis.revision = text.revision;
        }
        if (isStopped()) {
            return nullptr;
        }
        snapshot->diagnostics = allDiagnosticsOf(*snapshot);
        memory_.schemas.endRun();
        return snapshot;
    }

private:
    bool isStopped() const { return control_.stopLoading.stop_requested() || options_.stop.stop_requested(); }

    void forgetWhatHasChanged() {
        if (!loadAlike(options_, memory_.options)) {
            memory_.documents.clear();
        }
        memory_.options = options_;
        memory_.options.resolver = nullptr;
        std::erase_if(memory_.documents, [this](const auto& document) {
            const auto text = workspace_.texts.find(document.first);
            return text == workspace_.texts.end() || text->second.source != document.second.facts.source();
        });
        for (const auto& [id, text] : workspace_.texts) {
            memory_.documents.try_emplace(id, DocumentMemory{DocumentFacts(text.source)});
        }
    }

    InstanceToBind instanceToBind(DocumentId id) const {
        const OpenText& text = workspace_.texts.at(id);
        DocumentMemory& kept = memory_.documents.at(id);
        const bool hadDoctype = kept.assessment && kept.assessment->bound.isDoctype;
        return {kept.facts, workspace_.bindingRequestFor(text.source->path(), text.requestedBinding), !text.isStopped,
                hadDoctype ? kept.assessment->bound.set : nullptr};
    }

    void bindAll() {
        Binder binder(workspace_, options_, memory_.schemas);
        std::vector<DocumentId> schemaDocuments;
        for (const auto& [id, text] : workspace_.texts) {
            roles_[id] = memory_.documents.at(id).facts.role(text.role, options_);
            if (roles_[id] == Role::Schema) {
                schemaDocuments.push_back(id);
            } else {
                bindings_[id] = binder.bindAsNamed(instanceToBind(id));
            }
        }
        binder.placeSchemaDocuments(schemaDocuments);
        for (const auto& [id, role] : roles_) {
            if (role == Role::Schema) {
                bindings_[id] = {binder.schemaOf(id)};
            } else {
                binder.bindByRoot(instanceToBind(id), bindings_[id]);
            }
        }
    }

    Analysis analyseSchemaDocument(DocumentId id) const {
        const OpenText& text = workspace_.texts.at(id);
        const BoundSchema& bound = bindings_.at(id);
        if (bound.set) {
            return assessSchemaDocument(text.source, bound.set);
        }
        XSD_CHECK(text.isStopped);
        return stoppedAnalysis(text.source, Role::Schema, bound);
    }

    bool stillHolds(const KeptAssessment& kept, const BoundSchema& bound, const std::string& rootKey) const {
        return kept.bound.set == bound.set && kept.bound.reason == bound.reason &&
               kept.analysis.binding.root == rootKey && sayTheSame(kept.bound.hintWarnings, bound.hintWarnings) &&
               areCurrent(kept.reads, *options_.resolver);
    }

    Analysis analyseInstance(DocumentId id) {
        const OpenText& text = workspace_.texts.at(id);
        const BoundSchema& bound = bindings_.at(id);
        std::optional<KeptAssessment>& kept = memory_.documents.at(id).assessment;
        if (kept && stillHolds(*kept, bound, text.requestedBinding.root)) {
            return kept->analysis;
        }
        if (text.isStopped) {
            return stoppedAnalysis(text.source, Role::Instance, bound);
        }
        const std::size_t size = text.source->text().size();
        const AssessmentRequest request{
            .rootKey = text.requestedBinding.root,
            .wantsPsvi = size <= largestTextWithPsvi,
            .progress = [this, id, size](std::size_t offset) { control_.progress(id, offset, size); }};
        const auto log = std::make_shared<ReadLog>(options_.resolver);
        Options logging = options_;
        logging.resolver = log;
        control_.progress(id, 0, size);
        Analysis analysis = assessInstance(text.source, bound, request, logging);
        if (!isStopped()) {
            kept = {analysis, bound, log->reads()};
        }
        return analysis;
    }

    Memory& memory_;
    const Workspace& workspace_;
    const RunControl& control_;
    Options options_;
    std::map<DocumentId, Role> roles_;
    std::map<DocumentId, BoundSchema> bindings_;
};

Analyzer::Analyzer() : memory_(std::make_unique<Memory>()) {}

Analyzer::~Analyzer() = default;

std::shared_ptr<const Snapshot> Analyzer::run(const Workspace& workspace, const RunControl& control) {
    if (control.stopValidating.stop_requested()) {
        return nullptr;
    }
    return Run(*memory_, workspace, control).finish();
}

} // namespace xsd::workspace
