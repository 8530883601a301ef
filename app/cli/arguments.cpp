#include "arguments.h"

#include "workspace/files.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <charconv>

namespace xsdtool {
namespace {

constexpr const char* exitStatusHelp = R"(Exit status:
  0  valid (diff: compatible)
  1  an instance is invalid or not well-formed (diff: breaking; sample: none was found)
  2  bad usage, or a named file cannot be read
  3  the schema has errors
  4  a limit was exceeded
  5  diff could not decide)";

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

CLI::App& addCommand(CLI::App& app, Arguments& arguments, Command which, const std::string& name,
                     const std::string& help) {
    CLI::App& command = *app.add_subcommand(name, help);
    command.callback([&arguments, which] { arguments.command = which; });
    addSchemaOptions(command, arguments);
    return command;
}

/// The words are in the order of the enumeration.
template <class Enumeration>
CLI::Option* addChoice(CLI::App& command, const std::string& name, Enumeration& value,
                       const std::vector<std::string>& words, const std::string& help) {
    const auto set = [&value, words](const std::string& word) {
        value = static_cast<Enumeration>(std::ranges::find(words, word) - words.begin());
    };
    return command.add_option_function<std::string>(name, set, help)->check(CLI::IsMember(words))->type_name("");
}

void addCheck(CLI::App& app, Arguments& arguments) {
    addCommand(app, arguments, Command::Check, "check", "Check a schema")
        .add_option("SCHEMA", arguments.schemas, "Files that together form one schema")
        ->required()
        ->type_name("");
}

void addGenerators(CLI::App& app, Arguments& arguments) {
    CLI::App& convert = addCommand(app, arguments, Command::Convert, "convert", "Say a schema in another language");
    convert.add_option("FILE", arguments.schemas, "An XSD, a DTD, an XSchema or a schema after a draft")
        ->required()
        ->expected(1)
        ->allow_extra_args(false)
        ->type_name("");
    addChoice(convert, "--to", arguments.language, {"xsd", "dtd", "xschema"}, "The language of the result")->required();
    CLI::App& sample = addCommand(app, arguments, Command::Sample, "sample", "Make a valid instance");
    addRepeatable(sample, "--schema", arguments.schemas, "Schema file")->required()->type_name("FILE");
    sample.add_option("--element", arguments.sample.element, "The root")->required()->type_name("NAME");
    addChoice(sample, "--mode", arguments.sample.mode, {"minimal", "full", "random"},
              "How much optional content to make");
    sample.add_option("--seed", arguments.sample.seed, "The same seed gives the same sample")->type_name("N");
    CLI::App& infer = addCommand(app, arguments, Command::Infer, "infer", "Make a schema from instances");
    infer.add_option("INSTANCE", arguments.instances, "Documents")->required()->type_name("");
    for (CLI::App* command : {&convert, &sample, &infer}) {
        command->add_option("-o,--output", arguments.outputPath, "The file to write, with any others beside it")
            ->type_name("OUT");
    }
    for (CLI::App* command :
         {&addCommand(app, arguments, Command::Flatten, "flatten", "Write one file for each namespace"),
          &addCommand(app, arguments, Command::Doc, "doc", "Write documentation as HTML")}) {
        command->add_option("SCHEMA", arguments.schemas, "Files that together form one schema")
            ->required()
            ->type_name("");
        command->add_option("-o,--output", arguments.outputPath, "The folder to write into")
            ->required()
            ->type_name("DIR");
    }
}

void addDiff(CLI::App& app, Arguments& arguments) {
    CLI::App& command = addCommand(app, arguments, Command::Diff, "diff", "Find what a new version of a schema breaks");
    const auto setMap = [&](const std::vector<std::string>& pairs) {
        for (const std::string& pair : pairs) {
            const std::size_t equals = pair.find('=');
            if (equals == std::string::npos) {
                throw CLI::ValidationError("--map-namespace", "expected OLD_URI=NEW_URI, not '" + pair + "'");
            }
            arguments.namespaces[pair.substr(0, equals)] = pair.substr(equals + 1);
        }
    };
    for (const char* name : {"OLD", "NEW"}) {
        command
            .add_option_function<std::string>(
                name, [&](const std::string& path) { arguments.schemas.push_back(path); }, "Schema file")
            ->required()
            ->type_name("");
    }
    command
        .add_option_function<std::vector<std::string>>("--map-namespace", setMap, "Take two namespaces for the same")
        ->allow_extra_args(false)
        ->type_name("OLD_URI=NEW_URI");
    command.add_option("--witness-dir", arguments.outputPath, "Write a document that shows each breaking change")
        ->type_name("DIR");
}

void addValidate(CLI::App& app, Arguments& arguments) {
    CLI::App& command = addCommand(app, arguments, Command::Validate, "validate", "Validate instances");
    command.add_option("INSTANCE", arguments.instances, "Documents; - is standard input")->required()->type_name("");
    addRepeatable(command, "--schema", arguments.schemas, "Schema file; without one, the instance's hints are used")
        ->type_name("FILE");
    command.add_flag("--follow-hints", arguments.followHints, "Use hints for namespaces that --schema does not cover");
    command.add_option("--root", arguments.root, "Validate the root by this element declaration, or by type:NAME")
        ->type_name("NAME");
    command.add_flag("--lax", arguments.lax, "Allow a root without a declaration, and validate what is declared in it")
        ->excludes("--root");
    command.add_option("--psvi", arguments.psviPath, "Write the type and value of each item as JSON")->type_name("OUT");
    command.add_option("--jobs", arguments.jobs, "Validate this many instances at once")
        ->check(CLI::Range(1U, 1024U).description(""))
        ->type_name("N");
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
    addGenerators(app, arguments);
    addDiff(app, arguments);
    try {
        app.parse(count, values);
        // Asked only now, so that a misspelt command is named in the message.
        if (app.get_subcommands().empty()) {
            throw CLI::RequiredError("A command");
        }
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? ExitStatus::Valid : ExitStatus::BadUsage;
    }
    arguments.options.resolver = std::make_shared<xsd::workspace::FilesAndPipes>();
    arguments.options.keepsAnnotations = arguments.command != Command::Check && arguments.command != Command::Validate;
    return arguments;
}

} // namespace xsdtool
