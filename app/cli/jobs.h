#pragma once

#include "arguments.h"
#include "output.h"

namespace xsdtool {

/// The commands that make files: convert, sample, infer, flatten and doc.
ExitStatus generate(const Arguments& arguments, Output& output);
ExitStatus diff(const Arguments& arguments, Output& output);

} // namespace xsdtool
