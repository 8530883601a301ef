#include "validate/identity_plan.h"

namespace xsd::validation {
namespace {

bool isUsable(const model::IdentityConstraint& constraint) {
    if (constraint.broken || constraint.fields.empty() || constraint.selector.compiled != nullptr) {
        return false;
    }
    if (constraint.category != model::IdentityConstraint::Category::KeyRef) {
        return true;
    }
    const model::IdentityConstraint* key = constraint.referencedKey;
    return key != nullptr && !key->broken && key->fields.size() == constraint.fields.size();
}

} // namespace

IdentityPlan::IdentityPlan(const model::ElementDeclaration& declaration) {
    std::unordered_map<const model::IdentityConstraint*, std::uint32_t> positions;
    constraints.reserve(declaration.identityConstraints.size());
    for (const model::IdentityConstraint* definition : declaration.identityConstraints) {
        const auto position = static_cast<std::uint32_t>(constraints.size());
        if (!isUsable(*definition) || !positions.emplace(definition, position).second) {
            continue;
        }
        selectors.add(definition->selector, position);
        Constraint& constraint = constraints.emplace_back();
        constraint.definition = definition;
        for (std::uint32_t field = 0; field < definition->fields.size(); ++field) {
            constraint.fields.add(definition->fields[field], field);
        }
    }
    for (Constraint& constraint : constraints) {
        if (const model::IdentityConstraint* key = constraint.definition->referencedKey) {
            referencedKeys.push_back(key);
            if (const auto found = positions.find(key); found != positions.end()) {
                constraint.ownKey = found->second;
            }
        }
    }
}

} // namespace xsd::validation
