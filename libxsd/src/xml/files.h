#pragma once

#include "platform/files.h"
#include "xsd/resolver.h"

namespace xsd::xml {

/// Reads a file into memory of its own, so that the source outlives any change to the file. `path` becomes its name.
ReadResult copyOf(const platform::InputFile& file, const std::string& path);

} // namespace xsd::xml
