#pragma once

#include "exit_status.h"
#include "xsd/compare.h"
#include "xsd/generate.h"

#include <string>
#include <variant>
#include <vector>

namespace xsdtool {

enum class Command { Check, Validate, Convert, Sample, Diff, Infer, Flatten, Doc };
enum class Format { Text, Json };

struct Arguments {
    Command command = Command::Check;
    xsd::Options options;
    Format format = Format::Text;
    std::vector<std::string> schemas;
    std::vector<std::string> instances;
    bool followHints = false;
    unsigned jobs = 1;
    std::string root;
    bool lax = false;
    std::string psviPath;
    /// A file or a folder, as the command has it.
    std::string outputPath;
    xsd::Language language = xsd::Language::Xsd;
    xsd::SampleRequest sample;
    xsd::NamespaceMap namespaces;
};

/// Gives an exit status instead once it has printed help, the version or a usage error.
std::variant<Arguments, ExitStatus> parseArguments(int count, const char* const* values);

} // namespace xsdtool
