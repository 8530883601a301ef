#include "core/analyzer.h"

#include "api/loaded_schema.h"
#include "core/assessment.h"
#include "core/subjects.h"
#include "support/message.h"
#include "xml/locator.h"

#include <algorithm>
#include <tuple>

namespace studio {

namespace {

QStringList rootsOf(const xsd::Source& source) {
    return {QString::fromStdString(source.path())};
}

bool declares(const SchemaSet& set, const RootElement& root) {
    const xsd::model::Schema& model = set.schema.loaded().components;
    return model.element(model.names.find(root.namespaceUri, root.local)) != nullptr;
}

const xsd::LoadedSchema* identity(const std::optional<xsd::Schema>& schema) {
    return schema ? &schema->loaded() : nullptr;
}

} // namespace

Analyzer::Analyzer() : files_(std::make_shared<SourceStore>()), pool_(*files_) {}

std::shared_ptr<const AnalysisResult> Analyzer::run(const Snapshot& snapshot) {
    if (snapshot.stopValidating.stop_requested()) {
        return nullptr;
    }
    prepare(snapshot);
    for (const DocumentSnapshot& document : snapshot.documents) {
        if (Subject& subject = subjects_[document.id]; subject.role == Role::Instance) {
            bindByRequestOrHints(subject, document.requestedBinding);
        }
    }
    placeSchemaDocuments();

    auto result = std::make_shared<AnalysisResult>();
    for (const DocumentSnapshot& document : snapshot.documents) {
        if (options_.stop.stop_requested() || snapshot.stopLoading.stop_requested()) {
            return nullptr;
        }
        Subject& subject = subjects_[document.id];
        Analysis analysis = subject.role == Role::Schema ? assessSchema(subject.set->schema, subject.set->problems)
                                                         : analyseInstance(subject, document, *snapshot.progress);
        analysis.missingHints = subject.missingHints;
        analysis.revision = document.revision;
        analysis.source = document.source;
        analysis.binding = {subject.set ? subject.set->roots : QStringList(), subject.reason, subject.start};
        result->documents[document.id] = std::move(analysis);
    }
    if (options_.stop.stop_requested() || snapshot.stopLoading.stop_requested()) {
        return nullptr;
    }
    result->problems = allProblems(*result);
    pool_.endRun();
    files_->dropUnused();
    return result;
}

void Analyzer::prepare(const Snapshot& snapshot) {
    if (snapshot.options != chosen_) {
        subjects_.clear();
        chosen_ = snapshot.options;
    }
    options_ = optionsOf(chosen_, files_);
    options_.stop = snapshot.stopLoading;
    pool_.beginRun(options_);
    options_.stop = snapshot.stopValidating;

    std::vector<SharedSource> buffers;
    buffers.reserve(snapshot.documents.size());
    for (const DocumentSnapshot& document : snapshot.documents) {
        buffers.push_back(document.source);
    }
    files_->setBuffers(buffers);

    // The root is kept for later runs, so reading it must not be cut short.
    xsd::Options unstoppable = options_;
    unstoppable.stop = {};
    std::map<DocumentId, Subject> subjects;
    for (const DocumentSnapshot& document : snapshot.documents) {
        Subject& subject = subjects[document.id] = std::move(subjects_[document.id]);
        if (subject.source != document.source) {
            subject = {};
            subject.source = document.source;
            subject.root = readRootElement(document.source, unstoppable);
            subject.role = roleOf(*subject.source, subject.root, document.role);
        }
        subject.set = nullptr;
        subject.reason = BindingReason::None;
        subject.hintWarnings.clear();
        subject.missingHints.clear();
    }
    subjects_ = std::move(subjects);
}

void Analyzer::bindByRequestOrHints(Subject& instance, const Binding& requested) {
    if (std::exchange(instance.start, requested.root) != requested.root) {
        instance.assessed.reset();
    }
    const Binding binding =
        requested.schemas.isEmpty() ? Binding{resolveHints(instance), BindingReason::Hints} : requested;
    if (!binding.schemas.isEmpty()) {
        instance.set = pool_.get(binding.schemas);
        instance.reason = binding.reason;
    }
}

/// Hints become paths here, so that an instance shares its schema with the tab that shows the same file, and so
/// that no schema holds spans of an instance that is being edited.
QStringList Analyzer::resolveHints(Subject& instance) const {
    if (!instance.hints) {
        std::vector<xsd::Hint> hints = xsd::findHints(instance.source, options_);
        if (options_.stop.stop_requested()) {
            return {};
        }
        instance.hints = std::move(hints);
    }
    const xsd::xml::Locator locator(options_, {instance.source->path()});
    QStringList paths;
    std::set<std::string> covered;
    for (const xsd::Hint& hint : *instance.hints) {
        if (covered.contains(hint.targetNamespace) && hint.kind != xsd::Hint::Kind::XSchema) {
            continue;
        }
        if (hint.kind == xsd::Hint::Kind::Doctype) {
            return instance.root && instance.root->hasWholeDtd ? rootsOf(*instance.source) : QStringList();
        }
        const xsd::xml::Located named = locator.findSchema(hint.schemaLocation, instance.source->path());
        const xsd::xml::Located found = named ? named : locator.findNamespace(hint.targetNamespace);
        if (found) {
            covered.insert(hint.targetNamespace);
            paths.append(QString::fromStdString(found.canonicalPath));
        } else {
            instance.missingHints.append(QString::fromStdString(hint.schemaLocation));
            instance.hintWarnings.push_back({xsd::Severity::Warning, "schema-reference",
                                             xsd::message("The hint is ignored: %1", named.problem), hint.location});
        }
    }
    paths.removeDuplicates();
    return paths;
}

void Analyzer::placeSchemaDocuments() {
    std::vector<Subject*> documents;
    for (auto& [id, subject] : subjects_) {
        if (subject.role == Role::Schema) {
            documents.push_back(&subject);
        }
    }
    // With the largest schemas first, the files that they include need not be loaded alone.
    std::stable_sort(documents.begin(), documents.end(), [&](const Subject* left, const Subject* right) {
        return pool_.knownSize(rootsOf(*left->source)) > pool_.knownSize(rootsOf(*right->source));
    });
    for (const Subject* document : documents) {
        for (auto root = chosen_.rootSchemas.cbegin();
             root != chosen_.rootSchemas.cend() && !pool_.largestWith(document->source->path()); ++root) {
            pool_.get({*root});
        }
        if (!pool_.largestWith(document->source->path())) {
            pool_.get(rootsOf(*document->source));
        }
    }
    for (Subject* document : documents) {
        document->set = pool_.largestWith(document->source->path());
    }
}

void Analyzer::bindToOpenSchema(Subject& instance) {
    if (!instance.root) {
        return;
    }
    for (const auto& [id, other] : subjects_) {
        if (other.role == Role::Schema && declares(*other.set, *instance.root)) {
            instance.set = other.set;
            instance.reason = BindingReason::OpenSchema;
            return;
        }
    }
    for (const QString& root : std::as_const(chosen_.rootSchemas)) {
        if (const SharedSchemaSet set = pool_.get({root}); set && declares(*set, *instance.root)) {
            instance.set = set;
            instance.reason = BindingReason::Project;
            return;
        }
    }
}

Analysis Analyzer::analyseInstance(Subject& instance, const DocumentSnapshot& document, ReadingProgress& progress) {
    if (!instance.set) {
        bindToOpenSchema(instance);
    }
    const auto schema = instance.set ? std::optional(instance.set->schema) : std::nullopt;
    if (instance.assessed && identity(instance.assessed->schema) == identity(schema) &&
        instance.assessedHintWarnings == instance.hintWarnings.size() && instance.reads->isCurrent()) {
        return *instance.assessed;
    }
    if (document.isStopped) {
        return {.verdict = Verdict::Stopped, .schema = schema};
    }
    xsd::Options options = options_;
    const auto reads = std::make_shared<ReadLog>(*files_);
    options.resolver = reads;
    progress.percent = 0;
    progress.document = document.id;
    Analysis analysis =
        assessInstance(instance.source, schema, instance.start, instance.hintWarnings, options, progress.percent);
    progress.document = 0;
    if (!options.stop.stop_requested()) {
        instance.assessed = analysis;
        instance.assessedHintWarnings = instance.hintWarnings.size();
        instance.reads = reads;
    }
    return analysis;
}

SharedProblems Analyzer::allProblems(const AnalysisResult& result) const {
    auto all = std::make_shared<Problems>();
    // Two schemas may share a file, and so a problem.
    std::set<std::tuple<QString, std::size_t, QString>> listed;
    std::set<const SchemaSet*> sets;
    for (const auto& [id, subject] : subjects_) {
        if (!subject.set || !sets.insert(subject.set.get()).second) {
            continue;
        }
        for (const Problem& problem : *subject.set->problems) {
            if (listed.emplace(problem.place.path, problem.place.span.begin, problem.text).second) {
                all->push_back(problem);
            }
        }
    }
    for (const auto& [id, analysis] : result.documents) {
        if (analysis.role == Role::Instance) {
            // A fault in its DOCTYPE is one of its schema too.
            std::ranges::copy_if(*analysis.problems, std::back_inserter(*all), [&](const Problem& problem) {
                return listed.empty() || !listed.contains({problem.place.path, problem.place.span.begin, problem.text});
            });
        }
    }
    return all;
}

} // namespace studio
