#include "validate/compiled_schema.h"

#include "validate/plans.h"

namespace xsd::validation {
namespace {

/// Two threads may make the same plan at once. The first to finish wins, and both use that one.
template <class Plan>
const Plan& publish(std::atomic<const Plan*>& slot, std::unique_ptr<Plan> plan) {
    const Plan* existing = nullptr;
    if (slot.compare_exchange_strong(existing, plan.get(), std::memory_order_acq_rel)) {
        return *plan.release();
    }
    return *existing;
}

bool hasChildren(const model::ComplexType& type) {
    return type.content == model::ComplexType::Content::ElementOnly ||
           type.content == model::ComplexType::Content::Mixed;
}

} // namespace

CompiledSchema::CompiledSchema(const model::Schema& components, const Limits& limits)
    : components_(components),
      contentModels_(components, limits),
      elements_(components.components.size()),
      types_(components.components.size()) {}

CompiledSchema::~CompiledSchema() {
    for (const auto& element : elements_) {
        delete element.load();
    }
    for (const auto& type : types_) {
        delete type.load();
    }
}

const ElementPlan& CompiledSchema::compile(const model::ElementDeclaration& element) const {
    return publish(elements_[element.index], std::make_unique<ElementPlan>(element, plan(*element.type)));
}

const TypePlan& CompiledSchema::compile(const model::TypeDefinition& type) const {
    const auto* complexType = type.as<model::ComplexType>();
    const content::ContentModel* model =
        complexType != nullptr && hasChildren(*complexType) ? &contentModels_.of(*complexType) : nullptr;
    return publish(types_[type.index], std::make_unique<TypePlan>(type, model));
}

} // namespace xsd::validation
