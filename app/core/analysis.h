#pragma once

#include "workspace/analysis.h"

/// The words of the workspace that all of the window uses.
namespace studio {

using xsd::workspace::Analysis;
using xsd::workspace::Binding;
using xsd::workspace::BindingReason;
using xsd::workspace::DocumentId;
using xsd::workspace::Project;
using xsd::workspace::Role;
using xsd::workspace::SharedSource;
using xsd::workspace::Verdict;

} // namespace studio
