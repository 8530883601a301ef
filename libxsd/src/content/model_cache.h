#pragma once

#include "content/content_model.h"
#include "model/schema.h"

namespace xsd::content {

/// The content models of a schema's complex types, each compiled on first use. Safe to use from several threads.
class ModelCache {
public:
    /// `schema` must be complete, and must outlive the cache.
    explicit ModelCache(const model::Schema& schema, const Limits& limits = {});
    ModelCache(const ModelCache&) = delete;
    ModelCache& operator=(const ModelCache&) = delete;
    ~ModelCache();

    const ContentModel& of(const model::ComplexType& type) const {
        const ContentModel* compiled = models_[type.index].load(std::memory_order_acquire);
        return compiled != nullptr ? *compiled : compile(type);
    }

private:
    const ContentModel& compile(const model::ComplexType& type) const;

    Limits limits_;
    /// By Component::index. The cache owns them.
    mutable std::vector<std::atomic<const ContentModel*>> models_;
};

} // namespace xsd::content
