#pragma once

#include "xsd/diagnostic.h"
#include "xsd/options.h"
#include "xsd/psvi.h"
#include "xsd/schema.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace xsd {

/// What is asked of a validation besides the verdict.
struct ValidationRequest {
    /// The global element or the type by which to validate the root: `local` or `{namespace}local`, optionally after
    /// `element:` or `type:`. If empty, the root's own name decides.
    std::string root;
    bool wantsPsvi = false;
    /// The specification's lax wildcard validation: a root without a declaration is no error, and what it holds is
    /// validated wherever the schema declares it. Ignored if `root` is set.
    bool lax = false;
};

struct ValidationResult {
    Status status = Status::Valid;
    /// The instance's diagnostics in document order. The schema's are in Schema::diagnostics().
    std::vector<Diagnostic> diagnostics;
    /// Set if it was asked for.
    std::optional<Psvi> psvi;

    bool valid() const { return status == Status::Valid; }
};

/// Validates an instance in one pass, going on after errors.
/// Against a schema that has errors the diagnostics are a best effort, and the status is the schema's.
ValidationResult validate(const Schema& schema, const std::shared_ptr<const Source>& instance,
                          const Options& options = {}, const ValidationRequest& request = {});

/// Reads the instance through the options' resolver first.
ValidationResult validateFile(const Schema& schema, const std::string& path, const Options& options = {},
                              const ValidationRequest& request = {});

/// The diagnostic that validateFile() gives for a file that cannot be read.
Diagnostic unreadableFile(const std::string& path, const ReadResult& result);

} // namespace xsd
