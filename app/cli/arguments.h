#pragma once

#include "exit_status.h"
#include "xsd/options.h"

#include <string>
#include <variant>
#include <vector>

namespace xsdtool {

enum class Command { Check, Validate };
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
    std::string psviPath;
};

/// Gives an exit status instead once it has printed help, the version or a usage error.
std::variant<Arguments, ExitStatus> parseArguments(int count, const char* const* values);

} // namespace xsdtool
