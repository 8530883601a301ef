#pragma once

#include "arguments.h"
#include "output.h"

namespace xsdtool {

ExitStatus check(const Arguments& arguments, Output& output);
ExitStatus validate(const Arguments& arguments, Output& output);

} // namespace xsdtool
