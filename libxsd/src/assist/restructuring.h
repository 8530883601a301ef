#pragma once

#include "assist/editing.h"

/// The edits of the refactorings that move definitions about. Each refuses what it does not apply to.
namespace xsd::assist {

void addTypeExtraction(EditBuilder& editing, const model::Schema& schema, const model::Component& component,
                       std::string_view name);
void addTypeInlining(EditBuilder& editing, const model::Schema& schema, const model::Component& component);
void addGlobalising(EditBuilder& editing, const model::Schema& schema, const model::Component& component);
void addLocalising(EditBuilder& editing, const model::Schema& schema, const model::Component& component);
void addGroupExtraction(EditBuilder& editing, const model::Schema& schema, const model::Component& component,
                        std::string_view name);
void addAttributeGroupExtraction(EditBuilder& editing, const model::Schema& schema, const model::Component& component,
                                 std::string_view name);
void addMove(EditBuilder& editing, const model::Schema& schema, const model::Component& component,
             const model::SchemaDocument& destination);

} // namespace xsd::assist
