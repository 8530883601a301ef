#include "arguments.h"
#include "commands.h"
#include "jobs.h"
#include "output.h"

#include <cstdio>
#include <new>

namespace xsdtool {
namespace {

ExitStatus run(const Arguments& arguments) {
    const auto output = arguments.format == Format::Json ? makeJsonOutput() : makeTextOutput();
    const auto command = arguments.command == Command::Check      ? check
                         : arguments.command == Command::Validate ? validate
                         : arguments.command == Command::Diff     ? diff
                                                                  : generate;
    const ExitStatus status = command(arguments, *output);
    output->finish(status);
    return status;
}

} // namespace
} // namespace xsdtool

int main(int argc, char** argv) {
    using namespace xsdtool;
    try {
        const auto parsed = parseArguments(argc, argv);
        const auto* arguments = std::get_if<Arguments>(&parsed);
        return static_cast<int>(arguments != nullptr ? run(*arguments) : std::get<ExitStatus>(parsed));
    } catch (const std::bad_alloc&) {
        std::fputs("xsdtool: out of memory\n", stderr);
        return static_cast<int>(ExitStatus::LimitExceeded);
    }
}
