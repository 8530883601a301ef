#include "content/model_cache.h"

#include "support/assertion.h"

namespace xsd::content {

ModelCache::ModelCache(const model::Schema& schema, const Limits& limits)
    : limits_(limits), models_(schema.components.size()) {}

ModelCache::~ModelCache() {
    for (const auto& compiled : models_) {
        delete compiled.load(std::memory_order_relaxed);
    }
}

const ContentModel& ModelCache::compile(const model::ComplexType& type) const {
    XSD_CHECK(type.index < models_.size());
    // Two threads may compile the same model, which is cheaper than making every other thread wait.
    auto compiled = std::make_unique<const ContentModel>(type, limits_);
    const ContentModel* earlier = nullptr;
    if (models_[type.index].compare_exchange_strong(earlier, compiled.get(), std::memory_order_acq_rel)) {
        return *compiled.release();
    }
    return *earlier;
}

} // namespace xsd::content
