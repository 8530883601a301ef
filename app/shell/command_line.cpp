#include "shell/command_line.h"

#include "canvas/export.h"
#include "diagram/diagram_kind.h"

#include <QCommandLineParser>
#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace studio {

namespace {

constexpr const char* usage =
    "Usage: xsd-studio [--schema S] [--catalog FILE] [--screenshot OUT.png] [FILE[:LINE[:COLUMN]]...]\n"
    "       xsd-studio --export OUT.svg|png|pdf [--view VIEW] [--component NAME] [--catalog FILE] SCHEMA...\n";

constexpr const char* help = R"(
Edits XML Schemas and their instances, and shows errors as you type. With no files it opens an example.

  --schema S            Validate the named instances against S. Repeat it for a schema of several files.
  --catalog FILE        Find schemas through this OASIS XML catalog. It may be repeated.
  --allow-dir DIR       Also read DTDs and entities from under this folder. It may be repeated.
  --limit NAME=N        Set a limit for this run, as in xsdtool. It may be repeated.
  --screenshot OUT.png  Wait until the analysis is idle, save a picture of the window, and exit.
  --export OUT          Write a diagram of the schema, and exit. It needs no display.
  --view VIEW           content (the default), types, substitution, graph, files or automaton.
  --component NAME      Where the diagram starts: local or {namespace}local, optionally after element: or type:.
  -h, --help            Show this help.
  --version             Show the version.
)";

/// A file whose name really ends in ":12" is taken as it stands.
FileArgument parseFile(const QString& argument) {
    static const QRegularExpression withPosition(QStringLiteral("^(.+?):([0-9]{1,9})(?::([0-9]{1,9}))?:?$"));
    const QRegularExpressionMatch match = withPosition.match(argument);
    if (!match.hasMatch() || QFileInfo::exists(argument)) {
        return {argument, std::nullopt};
    }
    const auto number = [&](int group) { return std::max<std::size_t>(match.captured(group).toUInt(), 1); };
    return {match.captured(1), xsd::Position{number(2), number(3)}};
}

CommandLine badUsage(const QString& reason) {
    return {CommandLine::Request::BadUsage, QStringLiteral("xsd-studio: %1\n%2").arg(reason, QLatin1String(usage))};
}

CommandLine withExport(CommandLine line, const QString& view) {
    QStringList views;
    for (const xsd::diagram::DiagramKind* kind : xsd::diagram::diagramKinds()) {
        views.append(QString::fromStdString(std::string(kind->id())));
    }
    if (line.exportPath.isEmpty()) {
        const bool needsIt = !view.isEmpty() || !line.component.isEmpty();
        return needsIt ? badUsage(QStringLiteral("--view and --component go with --export.")) : line;
    }
    if (!isExportPath(line.exportPath)) {
        return badUsage(QStringLiteral("The name after --export must end in .svg, .png or .pdf."));
    }
    if (!view.isEmpty() && !views.contains(view)) {
        return badUsage(
            QStringLiteral("'%1' is not a view. Choose from %2.").arg(view, views.join(QLatin1String(", "))));
    }
    line.view = (view.isEmpty() ? views.front() : view).toStdString();
    return line.files.empty() && line.schemas.isEmpty() ? badUsage(QStringLiteral("--export needs a schema.")) : line;
}

/// Returns what is wrong, or nothing.
QString readLimitOptions(const QStringList& settings, CommandLine& line) {
    for (const QString& setting : settings) {
        bool isNumber = false;
        const std::string name = setting.section(u'=', 0, 0).toStdString();
        line.limits.emplace_back(name, setting.section(u'=', 1).toULongLong(&isNumber));
        if (!isNumber || !xsd::Limits().get(name)) {
            QStringList names;
            for (const std::string_view known : xsd::Limits::names()) {
                names.append(QString::fromStdString(std::string(known)));
            }
            return QStringLiteral("--limit takes NAME=N, not '%1'. The names are %2.")
                .arg(setting, names.join(QLatin1String(", ")));
        }
    }
    return {};
}

} // namespace

void CommandLine::applyTo(xsd::Limits& others) const {
    for (const auto& [name, value] : limits) {
        others.set(name, value);
    }
}

CommandLine parseCommandLine(const QStringList& arguments) {
    const QCommandLineOption schema(QStringLiteral("schema"), {}, QStringLiteral("S"));
    const QCommandLineOption catalog(QStringLiteral("catalog"), {}, QStringLiteral("FILE"));
    const QCommandLineOption allowDir(QStringLiteral("allow-dir"), {}, QStringLiteral("DIR"));
    const QCommandLineOption limit(QStringLiteral("limit"), {}, QStringLiteral("NAME=N"));
    const QCommandLineOption screenshot(QStringLiteral("screenshot"), {}, QStringLiteral("OUT.png"));
    const QCommandLineOption exportTo(QStringLiteral("export"), {}, QStringLiteral("OUT"));
    const QCommandLineOption view(QStringLiteral("view"), {}, QStringLiteral("VIEW"));
    const QCommandLineOption component(QStringLiteral("component"), {}, QStringLiteral("NAME"));
    const QCommandLineOption showHelp(QStringList{QStringLiteral("h"), QStringLiteral("help")});
    const QCommandLineOption showVersion(QStringLiteral("version"));

    QCommandLineParser parser;
    parser.addOptions({schema, catalog, allowDir, limit, screenshot, exportTo, view, component, showHelp, showVersion});
    if (!parser.parse(arguments)) {
        return badUsage(parser.errorText());
    }
    if (parser.isSet(showHelp)) {
        return {CommandLine::Request::PrintText, QString::fromLatin1(usage) + QLatin1String(help)};
    }
    if (parser.isSet(showVersion)) {
        return {CommandLine::Request::PrintText, QStringLiteral("xsd-studio " XSD_STUDIO_VERSION "\n")};
    }
    for (const QCommandLineOption& option : {schema, catalog, allowDir, screenshot, exportTo}) {
        if (parser.values(option).contains(QString())) {
            return badUsage(QStringLiteral("--%1 needs the name of a file.").arg(option.names().constFirst()));
        }
    }

    CommandLine line;
    line.schemas = parser.values(schema);
    line.catalogs = parser.values(catalog);
    line.allowedFolders = parser.values(allowDir);
    if (const QString fault = readLimitOptions(parser.values(limit), line); !fault.isEmpty()) {
        return badUsage(fault);
    }
    line.screenshot = parser.value(screenshot);
    line.exportPath = parser.value(exportTo);
    line.component = parser.value(component);
    for (const QString& argument : parser.positionalArguments()) {
        line.files.push_back(parseFile(argument));
    }
    return withExport(line, parser.value(view));
}

} // namespace studio
