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

namespace xml {
class Locator;
}

/// What stands behind the public Schema.
struct LoadedSchema {
    model::Schema components;
    /// The automata and tables that validation uses.
    std::shared_ptr<const validation::CompiledSchema> compiled;
    std::vector<Diagnostic> diagnostics;
    Status status = Status::Valid;
    /// Those under which it was loaded.
    Limits limits;

    /// Like Schema::load(), but says nothing about the hints themselves, so that the result can serve every instance
    /// whose hints lead to the same files.
    static Schema loadShared(const std::vector<std::string>& paths, const std::vector<Hint>& hints,
                             const xml::Locator& locator, const Options& options);
};

} // namespace xsd
