#pragma once

#include "sample/sizes.h"
#include "xsd/generate.h"

namespace xsd::generate {

/// The same as xsd::sample(), for a caller that makes many samples of one schema.
Generated sampleOf(const Schema& schema, const Sizes& sizes, const model::ElementDeclaration& element,
                   const SampleRequest& request, const Options& options = {});

} // namespace xsd::generate
