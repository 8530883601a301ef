#include "generate/sample.h"

#include "api/loaded_schema.h"
#include "generate/file_names.h"
#include "generate/references.h"
#include "model/describe.h"
#include "model/lookup.h"
#include "support/reporter.h"
#include "xsd/validate.h"

namespace xsd::generate {

Generated sampleOf(const Schema& schema, const Sizes& sizes, const model::ElementDeclaration& element,
                   const SampleRequest& request, const Options& options) {
    constexpr std::size_t attempts = 200;
    const model::Schema& components = schema.loaded().components;
    Reporter reporter(options);
    if (sizes.of(element) == Sizes::endless) {
        reporter.error("sample-impossible", element.place,
                       element.abstract
                           ? message("No document can start with %1, which is abstract", model::describe(element))
                           : message("No document can satisfy %1: its required content never ends, or is abstract with "
                                     "nothing to stand in",
                                     model::describe(element)));
        return {Status::Invalid, reporter.takeSorted()};
    }
    std::set<const Name*> wanted;
    std::optional<Diagnostic> obstacle;
    for (std::size_t attempt = 0; attempt < attempts && !reporter.stopped(); ++attempt) {
        // The mode that was asked for gets a few attempts. After that, only chance can satisfy an assertion.
        Sampler sampler(components, sizes, attempt < 3 ? request.mode : Sampler::Mode::Random,
                        request.seed * attempts + attempt);
        sampler.wanted = wanted;
        if (attempt >= 3) {
            sampler.budget = std::min<std::size_t>(attempt % 50 * 4, sampler.budget);
        }
        SampleItem root = sampler.element(element);
        settleReferences(root, components, sampler);
        wanted = sampler.wanted;
        std::string text = writeSample(root, sampler.prefixes);
        const ValidationResult result = validate(schema, Source::fromText("sample.xml", text), options);
        if (result.valid()) {
            return {Status::Valid, {}, {{FileNames().make(element.name->local, ".xml"), std::move(text)}}};
        }
        if (!obstacle && !result.diagnostics.empty()) {
            obstacle = result.diagnostics.front();
        }
        // A large sample counts as several attempts, which bounds the time.
        attempt += text.size() / 50'000;
    }
    Report report = reporter.error("sample-not-found", element.place,
                                   message("No valid sample of %1 was found. %2", model::describe(element),
                                           obstacle ? obstacle->message : Message()));
    if (obstacle) {
        for (const Related& related : obstacle->related) {
            report.related({related.location.source.get(), related.location.span}, related.message);
        }
    }
    const Status status = reporter.status(Status::Invalid);
    return {status, reporter.takeSorted()};
}

} // namespace xsd::generate

namespace xsd {

Generated sample(const Schema& schema, const SampleRequest& request, const Options& options) {
    const model::Schema& components = schema.loaded().components;
    if (schema.status() != Status::Valid || components.documents.empty()) {
        return {schema.status(), schema.diagnostics()};
    }
    const model::Lookup found = model::lookUp(
        components, request.element.starts_with("element:") ? request.element : "element:" + request.element);
    if (found.component == nullptr) {
        return {Status::UnknownComponent,
                {{Severity::Error, "unknown-component", found.problem, {components.documents.front()->source, {}}}}};
    }
    return generate::sampleOf(schema, generate::Sizes(components), *found.component->as<model::ElementDeclaration>(),
                              request, options);
}

} // namespace xsd
