#pragma once

#include "assist/refactoring.h"
#include "support/place.h"

/// Where Go to Definition and Find Usages lead.
namespace xsd::assist {

/// The schema element of the file that the schemaLocation at the offset leads to. Empty if there is none.
Place linkedFileAt(const xsd::Schema& schema, const Source& document, std::size_t offset);

/// Whether the offset is in a value, which keyAt() may find to refer to something.
bool isInValue(const validation::Psvi& psvi, std::size_t offset);

/// Where the ID or key stands that the value at the offset refers to. This reads the whole instance.
std::optional<Span> keyAt(const DocumentContext& instance, std::size_t offset);

/// The named component whose usages are meant when this one is selected. It may be null.
const model::Component* usedAs(const model::Component& selected);

/// In the schema and its instances, in the order of their files.
std::vector<Location> usagesIn(const RefactoringScope& scope, const model::Component& component);

} // namespace xsd::assist
