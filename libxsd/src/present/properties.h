#pragma once

#include "present/inspector_page.h"

namespace xsd::present {

/// Values on a page are cut to this many characters.
inline constexpr std::size_t longestValue = 400;

/// The properties of a component that are worth reading: those at their default values are left out. So are
/// inherited assertions past `mostInherited`, which are counted.
InspectorSection propertiesSection(const model::Component& component, std::size_t mostInherited = SIZE_MAX);

/// The name of a type as a link or, for an anonymous one, how it is made.
TextRun typeLink(const model::TypeDefinition& type);

/// "default" or "fixed", and the value.
TextRuns valueConstraintRuns(const model::ValueConstraint& constraint);

} // namespace xsd::present
