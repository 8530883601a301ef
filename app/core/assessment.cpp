#include "core/assessment.h"

#include "api/loaded_schema.h"
#include "model/navigation.h"
#include "validate/assess.h"
#include "validate/psvi.h"
#include "xml/locator.h"
#include "xml/reader.h"

#include <algorithm>

namespace studio {

namespace {

/// The infoset takes about twice the memory of the text. Past this size, the caret does without it.
constexpr std::size_t largestTextWithPsvi = std::size_t{64} << 20U;

void setProblems(Analysis& analysis, SharedProblems problems) {
    analysis.problems = std::move(problems);
    const Problems& all = *analysis.problems;
    analysis.errorCount = static_cast<int>(std::count_if(all.begin(), all.end(), std::mem_fn(&Problem::isError)));
    analysis.warningCount = static_cast<int>(all.size()) - analysis.errorCount;
}

void checkWellFormed(const xsd::Source& source, const xsd::Options& options, xsd::Reporter& reporter) {
    const xsd::xml::Locator locator(options, {source.path()});
    xsd::xml::Reader reader(source, reporter, &locator);
    while (reader.nextSkippingText() != xsd::xml::Event::End) {
    }
}

Verdict verdictOnInstance(xsd::Status status, const std::optional<xsd::Schema>& schema) {
    if (status == xsd::Status::Invalid) {
        return Verdict::Invalid;
    }
    if (status != xsd::Status::Valid) {
        return Verdict::Incomplete;
    }
    if (!schema) {
        return Verdict::Unbound;
    }
    return schema->status() == xsd::Status::Valid ? Verdict::Valid : Verdict::SchemaBroken;
}

/// Against a schema that could not even be read, every instance would be wrong for the same reason.
bool isUsable(const xsd::Schema& schema) {
    return schema.loaded().compiled && schema.status() != xsd::Status::Unreadable &&
           schema.status() != xsd::Status::LimitExceeded;
}

} // namespace

Analysis assessInstance(const SharedSource& source, const std::optional<xsd::Schema>& schema, const std::string& root,
                        const std::vector<xsd::Diagnostic>& warnings, const xsd::Options& options,
                        std::atomic<int>& percentRead) {
    Analysis analysis;
    analysis.role = Role::Instance;
    analysis.schema = schema;

    xsd::Reporter reporter(options);
    reporter.followProgress([&percentRead, size = source->text().size() + 1](std::size_t offset) {
        percentRead = static_cast<int>(offset * 100 / size);
    });
    for (const xsd::Diagnostic& warning : warnings) {
        reporter.add(warning);
    }
    if (schema && isUsable(*schema)) {
        const auto psvi =
            source->text().size() <= largestTextWithPsvi ? std::make_shared<xsd::validation::Psvi>() : nullptr;
        xsd::validation::Request request{.psvi = psvi.get()};
        if (const auto* start = root.empty() ? nullptr : xsd::model::findByKey(schema->loaded().components, root)) {
            request.startFrom(*start);
        }
        xsd::validation::assess(*schema->loaded().compiled, source, options, reporter, request);
        analysis.psvi = psvi;
    } else {
        checkWellFormed(*source, options, reporter);
    }
    analysis.verdict = verdictOnInstance(reporter.status(xsd::Status::Invalid), schema);

    auto problems = std::make_shared<Problems>();
    for (const xsd::Diagnostic& diagnostic : reporter.takeSorted()) {
        if (options.stop.stop_requested()) {
            break;
        }
        problems->push_back(toProblem(diagnostic));
    }
    setProblems(analysis, std::move(problems));
    return analysis;
}

Analysis assessSchema(const xsd::Schema& schema, SharedProblems problems) {
    Analysis analysis;
    analysis.role = Role::Schema;
    analysis.schema = schema;
    if (schema.status() == xsd::Status::LimitExceeded) {
        analysis.verdict = Verdict::Incomplete;
    } else {
        analysis.verdict = schema.status() == xsd::Status::Valid ? Verdict::Valid : Verdict::Invalid;
    }
    setProblems(analysis, std::move(problems));
    return analysis;
}

} // namespace studio
