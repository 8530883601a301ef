#pragma once

#include "content/model_cache.h"
#include "model/schema.h"
#include "xsd/options.h"

#include <atomic>
#include <vector>

namespace xsd::validation {

struct ElementPlan;
struct TypePlan;

/// The tables that validation needs beside the components. Each entry is made when an instance first needs it, so
/// making this object costs next to nothing. Safe to use from several threads at once.
class CompiledSchema {
public:
    /// `components` must be complete, and must neither move nor die while this object lives.
    explicit CompiledSchema(const model::Schema& components, const Limits& limits = {});
    CompiledSchema(const CompiledSchema&) = delete;
    CompiledSchema& operator=(const CompiledSchema&) = delete;
    ~CompiledSchema();

    const model::Schema& components() const { return components_; }
    const content::ModelCache& contentModels() const { return contentModels_; }

    const ElementPlan& plan(const model::ElementDeclaration& element) const {
        const ElementPlan* made = elements_[element.index].load(std::memory_order_acquire);
        return made != nullptr ? *made : compile(element);
    }
    const TypePlan& plan(const model::TypeDefinition& type) const {
        const TypePlan* made = types_[type.index].load(std::memory_order_acquire);
        return made != nullptr ? *made : compile(type);
    }

private:
    const ElementPlan& compile(const model::ElementDeclaration& element) const;
    const TypePlan& compile(const model::TypeDefinition& type) const;

    const model::Schema& components_;
    content::ModelCache contentModels_;
    /// By Component::index. This object owns them.
    mutable std::vector<std::atomic<const ElementPlan*>> elements_;
    mutable std::vector<std::atomic<const TypePlan*>> types_;
};

} // namespace xsd::validation
