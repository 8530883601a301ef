#include "xsd/validate.h"

#include "api/loaded_schema.h"
#include "validate/assess.h"

namespace xsd {

Diagnostic unreadableFile(const std::string& path, const ReadResult& result) {
    return {Severity::Error,
            "unreadable-file",
            message("%1 cannot be read: %2", quote(path), result.error),
            {Source::fromText(path, {}), {}}};
}

ValidationResult validate(const Schema& schema, const std::shared_ptr<const Source>& instance, const Options& options) {
    Reporter reporter(options);
    validation::assess(*schema.loaded().compiled, instance, options, reporter);
    const Status status = schema.status() == Status::Valid ? reporter.status(Status::Invalid) : schema.status();
    return {status, reporter.takeSorted()};
}

ValidationResult validateFile(const Schema& schema, const std::string& path, const Options& options) {
    const ReadResult read = options.resolver ? options.resolver->read(path) : FileResolver().read(path);
    if (!read.source) {
        return {Status::Unreadable, {unreadableFile(path, read)}};
    }
    return validate(schema, read.source, options);
}

} // namespace xsd
