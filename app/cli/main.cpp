#include "arguments.h"
#include "commands.h"
#include "output.h"

#include <cstdio>
#include <new>

namespace xsdtool {
namespace {

ExitStatus run(const Arguments& arguments) {
    const auto output = arguments.format == Format::Json ? makeJsonOutput() : makeTextOutput();
    const ExitStatus status =
        arguments.command == Command::Check ? check(arguments, *output) : validate(arguments, *output);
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
