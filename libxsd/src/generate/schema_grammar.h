#pragma once

#include "dialects/grammar.h"

namespace xsd::generate {

/// The nearest grammar that accepts the elements and attributes that the schema does. Each loss gets a warning.
dialects::Grammar grammarOf(const model::Schema& schema, const dialects::Job& job);

} // namespace xsd::generate
