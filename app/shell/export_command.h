#pragma once

#include "shell/command_line.h"

namespace studio {

struct ExportResult {
    /// As xsdtool's.
    int status = 0;
    /// Lines for standard error.
    QStringList messages;
};

/// Does what `--export` asks. Of a schema with errors, only the files are drawn.
ExportResult runExport(const CommandLine& line);

} // namespace studio
