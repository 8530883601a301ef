#pragma once

#include "arguments.h"
#include "output.h"

namespace xsdtool {

ExitStatus check(const Arguments& arguments, Output& output);
ExitStatus validate(const Arguments& arguments, Output& output);

/// Reports it, and gives the exit status.
ExitStatus refuseToWrite(const std::string& path, const std::string& cause, Output& output);

} // namespace xsdtool
