#pragma once

#include "sample/sampler.h"

namespace xsd::generate {

/// Changes values, and adds or removes optional items, so that IDs and keys differ and that references lead somewhere.
/// What it cannot mend it leaves, and adds the names that another attempt should include to Sampler::wanted.
void settleReferences(SampleItem& root, const model::Schema& schema, Sampler& sampler);

} // namespace xsd::generate
