#pragma once

#include "load/build_context.h"

/// Selectors and fields that are any XPath expressions, as section 3.10 of April 2000 allows.
namespace xsd::load {

/// Compiles the texts of all the constraint's paths. A fault breaks the constraint.
void compileFreePaths(BuildContext& context, model::IdentityConstraint& constraint);

/// A key and its keyrefs must be checked in the same way, so if one has free paths, all get them.
void spreadFreePaths(BuildContext& context);

} // namespace xsd::load
