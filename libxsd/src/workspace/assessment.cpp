#include "workspace/assessment.h"

#include "api/loaded_schema.h"
#include "api/validation.h"
#include "model/navigation.h"
#include "xml/reader.h"

#include <algorithm>

namespace xsd::workspace {
namespace {

Analysis analysisWith(const SharedSource& source, Role role, const BoundSchema& bound) {
    Analysis analysis{
        .source = source, .role = role, .missingHints = bound.missingHints, .neededNamespace = bound.neededNamespace};
    analysis.binding.reason = bound.reason;
    if (bound.set) {
        analysis.schema = bound.set->schema;
        for (const SchemaRoot& root : bound.set->roots) {
            analysis.binding.schemas.push_back(root.path);
            analysis.schemaLocations.push_back(root.original.empty() ? root.path : root.original);
        }
    }
    return analysis;
}

void setDiagnostics(Analysis& analysis, SharedDiagnostics diagnostics) {
    analysis.errorCount = static_cast<int>(std::ranges::count(*diagnostics, Severity::Error, &Diagnostic::severity));
    analysis.warningCount = static_cast<int>(diagnostics->size()) - analysis.errorCount;
    analysis.diagnostics = std::move(diagnostics);
}

/// Against a schema that could not even be read, every instance would be wrong for the same reason.
bool canValidate(const Schema& schema, Manner manner) {
    return schema.status() == Status::Valid || (schema.status() == Status::SchemaError && manner == Manner::Helpful);
}

void checkWellFormed(const Source& source, const Options& options, Reporter& reporter) {
    const xml::Locator locator(options, {source.path()});
    xml::Reader reader(source, reporter, &locator);
    while (reader.nextSkippingText() != xml::Event::End) {
    }
}

/// Fills in the analysis's infoset. False if the request names a root that the schema does not have.
bool validateInto(Analysis& analysis, const AssessmentRequest& request, const Options& options, Reporter& reporter) {
    const Schema& schema = *analysis.schema;
    const auto psvi = request.wantsPsvi ? makePsvi(schema) : nullptr;
    validation::Request assessment{
        .psvi = psvi.get(), .wantsPsviDetails = request.wantsPsviDetails, .lax = request.lax};
    if (const std::optional<Diagnostic> fault = startFromNamed(request.rootName, schema, analysis.source, assessment)) {
        reporter.add(*fault);
        return false;
    }
    if (!request.rootKey.empty()) {
        if (const model::Component* start = model::findByKey(schema.loaded().components, request.rootKey)) {
            assessment.startFrom(*start);
        }
    }
    validation::assess(*schema.loaded().compiled, analysis.source, options, reporter, assessment);
    analysis.psvi = psvi;
    return true;
}

/// `own` is the status of the instance alone.
Verdict verdictOn(Status own, const std::optional<Schema>& schema) {
    if (own == Status::Invalid) {
        return Verdict::Invalid;
    }
    if (own != Status::Valid) {
        return Verdict::Incomplete;
    }
    if (!schema) {
        return Verdict::Unbound;
    }
    return schema->status() == Status::Valid ? Verdict::Valid : Verdict::SchemaBroken;
}

/// A DOCTYPE is part of its document, so its faults are the document's own. The reader finds some of them again.
std::vector<Diagnostic> withFaultsOfDoctype(const Analysis& analysis, std::vector<Diagnostic> own) {
    Analysis fromReader = analysis;
    fromReader.diagnostics = std::make_shared<const std::vector<Diagnostic>>(std::move(own));
    std::vector<Diagnostic> all;
    for (const Diagnostic* diagnostic : DiagnosticFilter().newIn(fromReader)) {
        all.push_back(*diagnostic);
    }
    return all;
}

} // namespace

Analysis assessInstance(const SharedSource& source, const BoundSchema& bound, const AssessmentRequest& request,
                        const Options& options) {
    Analysis analysis = analysisWith(source, Role::Instance, bound);
    analysis.binding.root = request.rootKey;
    const Status ofSchema = analysis.schema ? analysis.schema->status() : Status::Valid;
    const bool hasFaultyDoctype = bound.isDoctype && ofSchema == Status::SchemaError;

    Reporter reporter(options);
    reporter.followProgress(request.progress);
    bool knowsRoot = true;
    if (analysis.schema && !hasFaultyDoctype && canValidate(*analysis.schema, request.manner)) {
        knowsRoot = validateInto(analysis, request, options, reporter);
    } else if (hasFaultyDoctype || request.manner == Manner::Helpful) {
        checkWellFormed(*source, options, reporter);
    }

    Status own = knowsRoot ? reporter.status(Status::Invalid) : Status::UnknownComponent;
    std::vector<Diagnostic> diagnostics = reporter.takeSorted();
    diagnostics.insert(diagnostics.begin(), bound.hintWarnings.begin(), bound.hintWarnings.end());
    if (hasFaultyDoctype) {
        own = Status::Invalid;
        diagnostics = withFaultsOfDoctype(analysis, std::move(diagnostics));
    }
    analysis.verdict = verdictOn(own, analysis.schema);
    analysis.status = ofSchema == Status::Valid || hasFaultyDoctype ? own : ofSchema;
    setDiagnostics(analysis, std::make_shared<const std::vector<Diagnostic>>(std::move(diagnostics)));
    return analysis;
}

Analysis assessSchemaDocument(const SharedSource& source, const SharedSchemaSet& set) {
    Analysis analysis = analysisWith(source, Role::Schema, {set});
    analysis.status = set->schema.status();
    if (analysis.status == Status::LimitExceeded) {
        analysis.verdict = Verdict::Incomplete;
    } else {
        analysis.verdict = analysis.status == Status::Valid ? Verdict::Valid : Verdict::Invalid;
    }
    setDiagnostics(analysis, SharedDiagnostics(set, &set->schema.diagnostics()));
    return analysis;
}

Analysis stoppedAnalysis(const SharedSource& source, Role role, const BoundSchema& bound) {
    Analysis analysis = analysisWith(source, role, bound);
    analysis.verdict = Verdict::Stopped;
    analysis.status = Status::Cancelled;
    return analysis;
}

} // namespace xsd::workspace
