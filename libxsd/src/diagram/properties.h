#pragma once

#include "diagram/sheet.h"

namespace xsd::diagram {

/// Values on a sheet are cut to this many characters.
inline constexpr std::size_t longestValue = 400;

/// The properties of a component that are worth reading: those at their default values are left out.
Section propertiesSection(const model::Component& component);

/// The name of a type as a link or, for an anonymous one, how it is made.
Run typeLink(const model::TypeDefinition& type);

/// "default" or "fixed", and the value.
Runs valueConstraintRuns(const model::ValueConstraint& constraint);

} // namespace xsd::diagram
