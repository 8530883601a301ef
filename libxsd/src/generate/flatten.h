#pragma once

#include "model/schema.h"
#include "xsd/generate.h"

namespace xsd::generate {

/// `mainName` is the name of the first file.
std::vector<GeneratedFile> flattenedFiles(const model::Schema& schema, const std::string& mainName);

} // namespace xsd::generate
