#pragma once

#include "support/reporter.h"
#include "xsd/generate.h"

#include <string>
#include <vector>

namespace xsd::generate {

/// One file for each namespace, checked against the schema. `mainPath` is where the first is meant to lie.
std::vector<GeneratedFile> flattenedFiles(const Schema& schema, const std::string& mainPath, const Options& options,
                                          Reporter& reporter);

} // namespace xsd::generate
