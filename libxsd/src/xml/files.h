#pragma once

#include "platform/files.h"
#include "xsd/resolver.h"

namespace xsd::xml {

/// Reads a file into memory of its own, so that the source outlives any change to the file. `path` becomes its name.
ReadResult copyOf(const platform::InputFile& file, const std::string& path);

/// The same document, in memory of its own if it was mapped. For all that is kept or read as a whole: only an instance
/// that is streamed should stay mapped, and whoever streams it asks SourceStorage::hasChanged() afterwards.
ReadResult detachedFromFile(ReadResult read);

/// The failure for a file that another program wrote to while it was being read.
ReadResult changedFile();

} // namespace xsd::xml
