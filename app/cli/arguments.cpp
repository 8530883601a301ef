#include "arguments.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <charconv>

namespace xsdtool {
namespace {

constexpr const char* exitStatusHelp = R"(Exit status:
  0  valid
  1  an instance is invalid or not well-formed
  2  bad usage, or a named file cannot be read
  3  the schema has errors
  4  a limit was exceeded)";

std::string limitNames() {
    return CLI::detail::join(xsd::Limits::names(), ", ");
}

void setLimit(xsd::Limits& limits, const std::string& setting) {
    const std::size_t equals = std::min(setting.find('='), setting.size());
    const char* end = setting.data() + setting.size();
    std::size_t value = 0;
    const auto parsed = std::from_chars(std::min(setting.data() + equals + 1, end), end, value);
    if (parsed.ec != std::errc() || parsed.ptr != end) {
        throw CLI::ValidationError("--limit", "expected NAME=N with a whole number, not '" + setting + "'");
    }
    if (!limits.set(setting.substr(0, equals), value)) {
        throw CLI::ValidationError("--limit", "'" + setting.substr(0, equals) + "' is not one of " + limitNames());
    }
}

/// An option that takes one value each time, so that it does not swallow the files after it.
CLI::Option* addRepeatable(CLI::App& command, const std::string& name, std::vector<std::string>& values,
                           const std::string& help) {
    return command.add_option(name, values, help)->allow_extra_args(false);
}

void addSchemaOptions(CLI::App& command, Arguments& arguments) {
    const auto setVersion = [&](const std::string& version) {
        if (version != "auto") {
            arguments.options.version = version == "1.0" ? xsd::Version::Xsd10 : xsd::Version::Xsd11;
        }
    };
    const auto setFormat = [&](const std::string& format) {
        arguments.format = format == "json" ? Format::Json : Format::Text;
    };
    const auto setLimits = [&](const std::vector<std::string>& settings) {
        for (const std::string& setting : settings) {
            setLimit(arguments.options.limits, setting);
        }
    };
    command
        .add_option_function<std::string>("--xsd", setVersion, "XSD version; auto is 1.0 unless the schema needs 1.1")
        ->check(CLI::IsMember({"1.0", "1.1", "auto"}))
        ->type_name("");
    addRepeatable(command, "--catalog", arguments.options.catalogs, "OASIS XML catalog that maps locations to files")
        ->type_name("FILE");
    command.add_option_function<std::string>("--format", setFormat, "Form of the diagnostics")
        ->check(CLI::IsMember({"text", "json"}))
        ->type_name("");
    addRepeatable(command, "--allow-dir", arguments.options.allowedFolders, "Also read DTDs and entities from here")
        ->type_name("DIR");
    command.add_option_function<std::vector<std::string>>("--limit", setLimits, "Set a limit: " + limitNames())
        ->allow_extra_args(false)
        ->type_name("NAME=N");
}

void addCheck(CLI::App& app, Arguments& arguments) {
    CLI::App& command = *app.add_subcommand("check", "Check a schema");
    command.callback([&] { arguments.command = Command::Check; });
    command.add_option("SCHEMA", arguments.schemas, "Files that together form one schema")->required()->type_name("");
    addSchemaOptions(command, arguments);
}

void addValidate(CLI::App& app, Arguments& arguments) {
    CLI::App& command = *app.add_subcommand("validate", "Validate instances");
    command.callback([&] { arguments.command = Command::Validate; });
    command.add_option("INSTANCE", arguments.instances, "Documents; - is standard input")->required()->type_name("");
    addRepeatable(command, "--schema", arguments.schemas, "Schema file; without one, the instance's hints are used")
        ->type_name("FILE");
    command.add_flag("--follow-hints", arguments.followHints, "Use hints for namespaces that --schema does not cover");
    command.add_option("--root", arguments.root, "Validate the root by this element declaration, or by type:NAME")
        ->type_name("NAME");
    command.add_option("--psvi", arguments.psviPath, "Write the type and value of each item as JSON")->type_name("OUT");
    command.add_option("--jobs", arguments.jobs, "Validate this many instances at once")
        ->check(CLI::Range(1U, 1024U).description(""))
        ->type_name("N");
    addSchemaOptions(command, arguments);
}

} // namespace

std::variant<Arguments, ExitStatus> parseArguments(int count, const char* const* values) {
    Arguments arguments;
    CLI::App app("Checks XML schemas and validates documents against them.", "xsdtool");
    app.set_version_flag("--version", "xsdtool " XSD_VERSION);
    app.footer(exitStatusHelp);
    app.require_subcommand(0, 1);
    addCheck(app, arguments);
    addValidate(app, arguments);
    try {
        app.parse(count, values);
        // Asked only now, so that a misspelt command is named in the message.
        if (app.get_subcommands().empty()) {
            throw CLI::RequiredError("A command");
        }
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? ExitStatus::Valid : ExitStatus::BadUsage;
    }
    return arguments;
}

} // namespace xsdtool
