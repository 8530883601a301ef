#include "jobs.h"

#include "commands.h"
#include "workspace/text_file.h"
#include "xsd/compare.h"

#include <algorithm>
#include <array>
#include <filesystem>

namespace xsdtool {
namespace {

namespace fs = std::filesystem;
using Effect = xsd::SchemaChange::Effect;

std::vector<std::string> inputsOf(const Arguments& arguments, const std::vector<xsd::Schema>& schemas) {
    std::vector<std::string> paths = arguments.instances;
    paths.insert(paths.end(), arguments.options.catalogs.begin(), arguments.options.catalogs.end());
    for (const xsd::Schema& schema : schemas) {
        std::ranges::transform(schema.documents(), std::back_inserter(paths), &xsd::Source::path);
    }
    return paths;
}

/// Writes nothing if one of the files is an input.
ExitStatus writeFiles(const fs::path& folder, const std::vector<xsd::GeneratedFile>& files,
                      const std::vector<std::string>& inputs, Output& output) {
    std::error_code error;
    for (const xsd::GeneratedFile& file : files) {
        const fs::path path = folder / file.name;
        if (fs::exists(path, error) &&
            std::ranges::any_of(inputs, [&](const std::string& input) { return fs::equivalent(path, input, error); })) {
            return refuseToWrite(path.string(), "it is one of the files to read", output);
        }
    }
    if (!folder.empty() && !fs::create_directories(folder, error) && error) {
        return refuseToWrite(folder.string(), error.message(), output);
    }
    for (const xsd::GeneratedFile& file : files) {
        const std::string path = (folder / file.name).string();
        if (const xsd::Message failure = xsd::workspace::writeGeneratedFile(path, file.text); !failure.empty()) {
            return refuseToWrite(path, failure.text(), output);
        }
    }
    return ExitStatus::Valid;
}

xsd::Generated run(const Arguments& arguments, const xsd::Schema& schema) {
    const std::string path = arguments.outputPath.empty() ? "schema.xsd" : arguments.outputPath;
    switch (arguments.command) {
    case Command::Convert:
        return xsd::convert(schema, arguments.language, path, arguments.options);
    case Command::Sample:
        return xsd::sample(schema, arguments.sample, arguments.options);
    case Command::Infer:
        return xsd::infer(arguments.instances, path, arguments.options);
    case Command::Flatten:
        return xsd::flatten(schema, arguments.options);
    default:
        return xsd::documentSchema(schema, arguments.options);
    }
}

xsd::Diagnostic diagnosticOf(const xsd::SchemaChange& change) {
    constexpr std::array codes{"breaking", "undecided", "breaks-xsi-type", "harmless"};
    return {change.effect == Effect::Breaking ? xsd::Severity::Error : xsd::Severity::Warning,
            codes.at(static_cast<std::size_t>(change.effect)),
            change.message,
            change.newLocation,
            {{xsd::Message("In the old schema", {}), change.oldLocation}}};
}

void suggestNamespaceMap(const xsd::Schema& oldSchema, const xsd::Schema& newSchema, Output& output) {
    for (const auto& [from, to] : xsd::suggestNamespaceMap(oldSchema, newSchema)) {
        const xsd::Message text("The namespaces differ. To compare what is in them, give --map-namespace %1=%2",
                                {xsd::Message::verbatim(from), xsd::Message::verbatim(to)});
        output.diagnostic({xsd::Severity::Warning, "namespace-changed", text, {newSchema.documents().front(), {}}});
    }
}

ExitStatus printVerdict(Effect gravest, Output& output) {
    switch (gravest) {
    case Effect::Breaking:
        output.text("breaking\n");
        return ExitStatus::Invalid;
    case Effect::Undecided:
        output.text("undecided\n");
        return ExitStatus::Undecided;
    default:
        output.text("compatible\n");
        return ExitStatus::Valid;
    }
}

} // namespace

ExitStatus generate(const Arguments& arguments, Output& output) {
    const xsd::Schema schema = xsd::Schema::load(arguments.schemas, arguments.options);
    xsd::Generated result = run(arguments, schema);
    std::ranges::for_each(result.diagnostics, [&](const xsd::Diagnostic& each) { output.diagnostic(each); });
    if (result.status != xsd::Status::Valid || result.files.empty()) {
        return exitStatusOf(result.status);
    }
    if (arguments.outputPath.empty()) {
        for (std::size_t i = 1; i < result.files.size(); ++i) {
            const xsd::Message text("The result also needs '%1'. Give -o to have all its files written",
                                    {xsd::Message::verbatim(result.files[i].name)});
            output.diagnostic({xsd::Severity::Warning, "more-files", text, {xsd::Source::fromText("xsdtool", {}), {}}});
        }
        output.text(result.files.front().text);
        return ExitStatus::Valid;
    }
    fs::path folder = arguments.outputPath;
    if (arguments.command != Command::Flatten && arguments.command != Command::Doc) {
        result.files.front().name = folder.filename().string();
        folder = folder.parent_path();
    }
    return writeFiles(folder, result.files, inputsOf(arguments, {schema}), output);
}

ExitStatus diff(const Arguments& arguments, Output& output) {
    const std::vector schemas{xsd::Schema::load({arguments.schemas.front()}, arguments.options),
                              xsd::Schema::load({arguments.schemas.back()}, arguments.options)};
    const xsd::Comparison comparison =
        xsd::compare(schemas.front(), schemas.back(), arguments.namespaces, arguments.options);
    std::ranges::for_each(comparison.diagnostics, [&](const xsd::Diagnostic& each) { output.diagnostic(each); });
    if (comparison.status != xsd::Status::Valid) {
        return exitStatusOf(comparison.status);
    }
    if (arguments.namespaces.empty()) {
        suggestNamespaceMap(schemas.front(), schemas.back(), output);
    }
    std::vector<xsd::GeneratedFile> witnesses;
    for (const xsd::SchemaChange& change : comparison.changes) {
        xsd::Diagnostic diagnostic = diagnosticOf(change);
        if (!change.witness.empty() && !arguments.outputPath.empty()) {
            witnesses.push_back(
                {diagnostic.code + '-' + std::to_string(witnesses.size() + 1) + ".xml", change.witness});
            diagnostic.related.push_back(
                {xsd::Message("The witness", {}),
                 {xsd::Source::fromText((fs::path(arguments.outputPath) / witnesses.back().name).string(), {}), {}}});
        }
        output.change(diagnostic, change);
    }
    if (!arguments.outputPath.empty() &&
        writeFiles(arguments.outputPath, witnesses, inputsOf(arguments, schemas), output) != ExitStatus::Valid) {
        return ExitStatus::BadUsage;
    }
    return printVerdict(comparison.effect(), output);
}

} // namespace xsdtool
