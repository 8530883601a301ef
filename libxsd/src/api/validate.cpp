#include "xsd/validate.h"

#include "api/loaded_schema.h"
#include "api/validation.h"
#include "model/lookup.h"
#include "support/source_storage.h"
#include "validate/assess.h"
#include "validate/psvi.h"
#include "xml/files.h"

namespace xsd {

std::shared_ptr<validation::Psvi> makePsvi(const Schema& schema) {
    const auto both = std::make_shared<std::pair<Schema, validation::Psvi>>(schema, validation::Psvi());
    return {both, &both->second};
}

std::optional<Diagnostic> startFromNamed(const std::string& name, const Schema& schema,
                                         const std::shared_ptr<const Source>& instance, validation::Request& request) {
    if (name.empty()) {
        return std::nullopt;
    }
    const model::Lookup root = model::lookUp(schema.loaded().components, name);
    if (root.component != nullptr && request.startFrom(*root.component)) {
        return std::nullopt;
    }
    const Message problem =
        root.problem.empty() ? message("%1 is neither an element nor a type", quote(name)) : root.problem;
    return Diagnostic{Severity::Error, "unknown-component", problem, {instance, {}}};
}

Diagnostic unreadableFile(const std::string& path, const ReadResult& result) {
    return {Severity::Error,
            "unreadable-file",
            message("%1 cannot be read: %2", quote(path), result.error),
            {Source::fromText(path, {}), {}}};
}

ValidationResult validate(const Schema& schema, const std::shared_ptr<const Source>& instance, const Options& options,
                          const ValidationRequest& request) {
    const auto psvi = request.wantsPsvi ? makePsvi(schema) : nullptr;
    validation::Request assessment{.psvi = psvi.get(), .wantsPsviDetails = true, .lax = request.lax};
    if (const std::optional<Diagnostic> fault = startFromNamed(request.root, schema, instance, assessment)) {
        return {Status::UnknownComponent, {*fault}};
    }
    Reporter reporter(options);
    validation::assess(*schema.loaded().compiled, instance, options, reporter, assessment);
    if (instance->storage().hasChanged()) {
        return {Status::Unreadable, {unreadableFile(instance->path(), xml::changedFile())}};
    }
    const Status status = schema.status() == Status::Valid ? reporter.status(Status::Invalid) : schema.status();
    return {status, reporter.takeSorted(), psvi ? std::optional(Psvi(psvi)) : std::nullopt};
}

ValidationResult validateFile(const Schema& schema, const std::string& path, const Options& options,
                              const ValidationRequest& request) {
    const ReadResult read = options.resolver ? options.resolver->read(path) : FileResolver().read(path);
    if (!read.source) {
        return {Status::Unreadable, {unreadableFile(path, read)}};
    }
    return validate(schema, read.source, options, request);
}

} // namespace xsd
