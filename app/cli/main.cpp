#include "arguments.h"
#include "commands.h"
#include "heap.h"
#include "jobs.h"
#include "output.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <new>

namespace xsdtool {
namespace {

bool isLarge(const std::string& path) {
    constexpr std::uintmax_t largeSchema = 16 * 1024;
    std::error_code failure;
    return std::filesystem::file_size(path, failure) >= largeSchema && !failure;
}

ExitStatus runCommand(const Arguments& arguments, Output& output) {
    switch (arguments.command) {
    case Command::Check:
        return check(arguments, output);
    case Command::Validate:
        return validate(arguments, output);
    case Command::Diff:
        return diff(arguments, output);
    default:
        return generate(arguments, output);
    }
}

ExitStatus run(const Arguments& arguments) {
    if (std::ranges::any_of(arguments.schemas, isLarge)) {
        warmHeap();
    }
    const auto output = arguments.format == Format::Json ? makeJsonOutput() : makeTextOutput();
    const ExitStatus status = runCommand(arguments, *output);
    output->finish(status);
    return status;
}

} // namespace
} // namespace xsdtool

int main(int argc, char** argv) {
    using namespace xsdtool;
    prepareHeap();
    try {
        const auto parsed = parseArguments(argc, argv);
        const auto* arguments = std::get_if<Arguments>(&parsed);
        const ExitStatus status = arguments != nullptr ? run(*arguments) : std::get<ExitStatus>(parsed);
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
            std::perror("xsdtool: cannot write the output");
            return static_cast<int>(ExitStatus::BadUsage);
        }
        return static_cast<int>(status);
    } catch (const std::bad_alloc&) {
        std::fputs("xsdtool: out of memory\n", stderr);
        return static_cast<int>(ExitStatus::LimitExceeded);
    }
}
