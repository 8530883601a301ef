#include "sample/sample.h"

#include "api/loaded_schema.h"
#include "generate/file_names.h"
#include "model/describe.h"
#include "model/lookup.h"
#include "sample/assertion_solver.h"
#include "sample/references.h"
#include "support/reporter.h"
#include "xsd/validate.h"

namespace xsd::generate {
namespace {

/// Makes documents until one is valid. Each attempt learns from those before it.
class SampleSearch {
public:
    SampleSearch(const Schema& schema, const Sizes& sizes, const model::ElementDeclaration& element,
                 const SampleRequest& request, const Options& options)
        : schema_(schema),
          components_(schema.loaded().components),
          sizes_(sizes),
          element_(element),
          request_(request),
          options_(options),
          reporter_(options),
          solver_(options.stop) {}

    Generated run() {
        for (std::size_t attempt = 0; attempt < attempts && !reporter_.stopped(); ++attempt) {
            std::string text = make(attempt);
            if (!text.empty() && isValid(text)) {
                return {Status::Valid, {}, {{FileNames().make(element_.name->local, ".xml"), std::move(text)}}};
            }
            // A large sample counts as several attempts, which bounds the time.
            attempt += text.empty() ? attempts / 10 : text.size() / 50'000;
        }
        reportFailure();
        const Status status = reporter_.status(Status::Invalid);
        return {status, reporter_.takeSorted()};
    }

private:
    static constexpr std::size_t attempts = 200;
    /// The mode that was asked for gets so many attempts. The others are random.
    static constexpr std::size_t attemptsInMode = 3;

    /// Empty if the document would pass a limit.
    std::string make(std::size_t attempt) {
        const std::uint64_t seed = request_.seed * attempts + attempt;
        Sampler sampler(components_, sizes_, attempt < attemptsInMode ? request_.mode : Sampler::Mode::Random, seed);
        sampler.deepest = options_.limits.schemaDepth;
        sampler.valueless = valueless_;
        if (attempt >= attemptsInMode) {
            sampler.budget = std::min<std::size_t>(attempt % 50 * 4, sampler.budget);
        }
        const std::set<const Name*> forTests = namesForTests(attempt);
        sampler.wanted = wanted_;
        sampler.wanted.insert(forTests.begin(), forTests.end());
        SampleItem root = sampler.element(element_);
        if (sampler.cut != Sampler::Cut::None) {
            reportCut(sampler.cut, attempt);
            return {};
        }
        if (attempt == 0 && sampler.lacking != nullptr) {
            obstacle_ = {.message = message("No value was found that meets all the facets of %1",
                                            model::describe(*sampler.lacking))};
        }
        sampler.wanted = wanted_;
        settle(root, sampler);
        wanted_ = sampler.wanted;
        valueless_ = sampler.valueless;
        return writeSample(root, sampler.prefixes);
    }

    /// Assertions come first, since they may add elements, and last, since references may change values.
    void settle(SampleItem& root, Sampler& sampler) {
        const bool mayHaveAssertions = components_.version == Version::Xsd11;
        if (mayHaveAssertions) {
            solver_.solve(root, sampler);
        }
        settleReferences(root, components_, sampler);
        if (mayHaveAssertions) {
            solver_.solve(root, sampler);
        }
    }

    /// The elements that assertions have missed: all of them at first, and later some, as they may exclude each other.
    std::set<const Name*> namesForTests(std::size_t attempt) const {
        SeededRandom random(attempt);
        std::set<std::string_view> locals;
        for (const std::string& local : solver_.missingElements()) {
            if (attempt < attemptsInMode || random.below(2) == 0) {
                locals.insert(local);
            }
        }
        std::set<const Name*> names;
        for (std::size_t i = 0; !locals.empty() && i < components_.components.size(); ++i) {
            const model::Component& component = *components_.components[i];
            if (component.kind == model::Kind::Element && locals.contains(component.name->local)) {
                names.insert(component.name);
            }
        }
        return names;
    }

    bool isValid(const std::string& text) {
        const ValidationResult result = validate(schema_, Source::fromText("sample.xml", text), options_);
        for (Diagnostic diagnostic : result.diagnostics) {
            if (diagnostic.code == "limit-exceeded") {
                // The user never sees the sample, so the diagnostic cannot point into it.
                reporter_.error("limit-exceeded", element_.place, std::move(diagnostic.message));
            } else if (!obstacle_) {
                obstacle_ = std::move(diagnostic);
            }
        }
        return result.valid();
    }

    /// The first attempt takes the smallest choices where room is short, so no other would fit. A later one is unlucky.
    void reportCut(Sampler::Cut cut, std::size_t attempt) {
        if (attempt > 0) {
            return;
        }
        if (cut == Sampler::Cut::TooDeep) {
            reporter_.exceeded(&Limits::schemaDepth, element_.place,
                               message("The required content of %1 is nested too deeply", model::describe(element_)));
        } else {
            reporter_.error("limit-exceeded", element_.place,
                            message("A sample of %1 needs more elements than the limit of %2",
                                    model::describe(element_), Sampler::mostElements));
        }
    }

    void reportFailure() {
        Report report = reporter_.error("sample-not-found", element_.place,
                                        message("No valid sample of %1 was found. %2", model::describe(element_),
                                                obstacle_ ? obstacle_->message : Message()));
        if (obstacle_) {
            for (const Related& related : obstacle_->related) {
                report.related({related.location.source.get(), related.location.span}, related.message);
            }
        }
    }

    const Schema& schema_;
    const model::Schema& components_;
    const Sizes& sizes_;
    const model::ElementDeclaration& element_;
    const SampleRequest& request_;
    const Options& options_;
    Reporter reporter_;
    AssertionSolver solver_;
    std::set<const Name*> wanted_;
    std::set<const datatypes::Datatype*> valueless_;
    /// What was wrong with the first attempt.
    std::optional<Diagnostic> obstacle_;
};

} // namespace

Generated sampleOf(const Schema& schema, const Sizes& sizes, const model::ElementDeclaration& element,
                   const SampleRequest& request, const Options& options) {
    if (sizes.of(element) != Sizes::endless) {
        return SampleSearch(schema, sizes, element, request, options).run();
    }
    Reporter reporter(options);
    reporter.error("sample-impossible", element.place,
                   element.abstract
                       ? message("No document can start with %1, which is abstract", model::describe(element))
                       : message("No document can satisfy %1: its required content never ends, or is abstract with "
                                 "nothing to stand in",
                                 model::describe(element)));
    return {Status::Invalid, reporter.takeSorted()};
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
