#pragma once

#include "xsd/options.h"
#include "xsd/source.h"

#include <QStringList>

#include <optional>
#include <string>
#include <vector>

namespace studio {

struct FileArgument {
    QString path;
    std::optional<xsd::Position> position;
};

struct CommandLine {
    enum class Request { Run, PrintText, BadUsage };

    Request request = Request::Run;
    /// The help, the version, or what is wrong with the arguments.
    QString text;
    QStringList schemas;
    QStringList catalogs;
    QStringList allowedFolders;
    /// Each with its name.
    std::vector<std::pair<std::string, std::size_t>> limits;
    QString screenshot;
    /// These three are for --export.
    QString exportPath;
    /// The id of a kind of diagram.
    std::string view;
    QString component;
    std::vector<FileArgument> files;

    void applyTo(xsd::Limits& others) const;
};

/// `arguments` start with the program's name. This needs no application object, so --help needs no display.
CommandLine parseCommandLine(const QStringList& arguments);

} // namespace studio
