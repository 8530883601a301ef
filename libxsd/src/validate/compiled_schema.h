#pragma once

#include "model/schema.h"
#include "xsd/options.h"

#include <memory>

namespace xsd::validation {

struct ElementPlan;
struct TypePlan;

/// The tables that validation needs beside the components. Each is made when an instance first needs it, so making
/// this object costs next to nothing. Safe to use from several threads at once.
class CompiledSchema {
public:
    /// `components` must be complete, and must neither move nor die while this object lives.
    explicit CompiledSchema(const model::Schema& components, const Limits& limits = {});
    CompiledSchema(const CompiledSchema&) = delete;
    CompiledSchema& operator=(const CompiledSchema&) = delete;
    ~CompiledSchema();

    const model::Schema& components() const { return components_; }

private:
    const model::Schema& components_;
};

} // namespace xsd::validation
