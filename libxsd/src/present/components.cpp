#include "present/components.h"

#include "api/loaded_schema.h"
#include "model/navigation.h"
#include "present/labels.h"

namespace xsd::present {

const model::Schema& componentsOf(const xsd::Schema& schema) {
    return schema.loaded().components;
}

std::string keyOf(const model::Component& component) {
    return model::stableKey(component);
}

const model::Component* findByKey(const xsd::Schema& schema, std::string_view key) {
    return model::findByKey(componentsOf(schema), key);
}

Place placeOf(const model::Component& component) {
    return component.place;
}

const model::Component* relevantTypeOf(const model::Component& component) {
    const model::TypeDefinition* declared = typeOf(subjectOf(component));
    return declared != nullptr ? declared : component.as<model::TypeDefinition>();
}

bool hasName(const model::Component& component) {
    return component.name != nullptr;
}

bool isDerivedType(const model::Component& component) {
    const auto* type = component.as<model::TypeDefinition>();
    return type != nullptr && !hasImplicitBase(*type);
}

} // namespace xsd::present
