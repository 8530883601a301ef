#pragma once

#include "validate/assess.h"
#include "xsd/schema.h"

#include <memory>
#include <optional>
#include <string>

/// The steps that validate() shares with the workspace.
namespace xsd {

/// An empty infoset that keeps the schema alive, since its items will point into that.
std::shared_ptr<validation::Psvi> makePsvi(const Schema& schema);

/// Has the request start from the component that ValidationRequest::root names, unless the name is empty.
/// Gives the error if the schema has no such element or type.
std::optional<Diagnostic> startFromNamed(const std::string& name, const Schema& schema,
                                         const std::shared_ptr<const Source>& instance, validation::Request& request);

} // namespace xsd
