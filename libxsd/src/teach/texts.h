#pragma once

#include "xsd/validate.h"

#include <string>

/// Loading and validating text that stands alone: it can reach no file.
namespace xsd::teach {

Schema loadText(std::string text, std::optional<Version> version = {});
ValidationResult validateText(const Schema& schema, std::string text);

/// Empty if there is none.
Message firstError(const std::vector<Diagnostic>& diagnostics);

} // namespace xsd::teach
