#pragma once

#include "model/schema.h"
#include "xsd/diagnostic.h"
#include "xsd/schema.h"

#include <memory>
#include <vector>

namespace xsd {

namespace validation {
class CompiledSchema;
}

/// What stands behind the public Schema.
struct LoadedSchema {
    model::Schema components;
    /// The automata and tables that validation uses.
    std::shared_ptr<const validation::CompiledSchema> compiled;
    std::vector<Diagnostic> diagnostics;
    Status status = Status::Valid;
};

} // namespace xsd
