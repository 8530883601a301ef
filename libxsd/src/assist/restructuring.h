#pragma once

#include "assist/editing.h"

/// The edits of the refactorings that move definitions about. Each refuses what it does not apply to.
namespace xsd::assist {

void addTypeExtraction(Editing& editing, const model::Schema& schema, const model::Component& component,
                       std::string_view name);
void addTypeInlining(Editing& editing, const model::Schema& schema, const model::Component& component);
void addGlobalising(Editing& editing, const model::Schema& schema, const model::Component& component);
void addLocalising(Editing& editing, const model::Schema& schema, const model::Component& component);
void addGroupExtraction(Editing& editing, const model::Schema& schema, const model::Component& component,
                        std::string_view name);
void addAttributeGroupExtraction(Editing& editing, const model::Schema& schema, const model::Component& component,
                                 std::string_view name);
void addMove(Editing& editing, const model::Schema& schema, const model::Component& component,
             const model::SchemaDocument& destination);

} // namespace xsd::assist
