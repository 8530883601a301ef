#include "commands.h"

#include "psvi_file.h"
#include "terminal.h"
#include "workspace/batch.h"

#include <algorithm>
#include <atomic>
#include <cstring>
#include <filesystem>
#include <future>
#include <optional>
#include <thread>

namespace xsdtool {
namespace {

using xsd::workspace::Analysis;
using xsd::workspace::Batch;

Batch& batchFor(const Arguments& arguments) {
    using namespace xsd::workspace;
    const Binding binding{arguments.schemas, BindingReason::CommandLine, {}, arguments.followHints};
    const AssessmentRequest request{.manner = Manner::Strict,
                                    .rootName = arguments.root,
                                    .wantsPsvi = !arguments.psviPath.empty(),
                                    .wantsPsviDetails = true,
                                    .lax = arguments.lax};
    // It is never destroyed. Taking a large schema apart would cost a tenth of the run, and the system frees it at
    // once.
    static Batch* volatile kept = nullptr;
    kept = new Batch({arguments.options}, binding, request);
    return *kept;
}

Analysis validateOne(const std::string& path, Batch& batch) {
    const xsd::ReadResult read = path == "-" ? xsd::readStandardInput() : xsd::FileResolver().read(path);
    Analysis analysis = read.source ? batch.check(read.source) : Batch::unreadable(path, read);
    // Results wait for their turn to be printed, and only diagnostics and the PSVI need the text until then.
    if (!analysis.psvi && analysis.errorCount + analysis.warningCount == 0) {
        analysis.source = nullptr;
    }
    return analysis;
}

/// Prints analyses. A schema's diagnostics are printed once, however many instances share it.
class AnalysisPrinter {
public:
    explicit AnalysisPrinter(Output& output, PsviFile* psviFile = nullptr) : output_(output), psviFile_(psviFile) {}

    void print(const std::string& subject, const Analysis& analysis) {
        for (const xsd::Diagnostic* diagnostic : filter_.newIn(analysis)) {
            if (!changeTo(analysis)) {
                output_.diagnostic(*diagnostic);
            }
        }
        std::optional<xsd::Diagnostic> cut;
        if (analysis.psvi && !changeTo(analysis)) {
            cut = psviFile_->add(analysis.source, xsd::Psvi(analysis.psvi));
        }
        if (const std::optional<Analysis> change = changeTo(analysis)) {
            print(subject, *change);
            return;
        }
        ExitStatus status = exitStatusOf(analysis.status);
        if (cut) {
            output_.diagnostic(*cut);
            status = worseOf(status, ExitStatus::LimitExceeded);
        }
        output_.verdict(subject, status);
        worst_ = worseOf(worst_, status);
    }

    ExitStatus worst() const { return worst_; }

private:
    /// Lines, excerpts and values are read from the instance only now, when its file may no longer be the same.
    static std::optional<Analysis> changeTo(const Analysis& analysis) {
        return analysis.source ? Batch::unreadableIfChanged(*analysis.source) : std::nullopt;
    }

    Output& output_;
    PsviFile* psviFile_;
    xsd::workspace::DiagnosticFilter filter_;
    ExitStatus worst_ = ExitStatus::Valid;
};

void validateInParallel(const Arguments& arguments, Batch& batch, AnalysisPrinter& printer) {
    const std::vector<std::string>& paths = arguments.instances;
    // A task hands on an exception, such as for lack of memory, to the thread that prints.
    std::vector<std::packaged_task<Analysis()>> tasks;
    std::vector<std::future<Analysis>> outcomes;
    for (const std::string& path : paths) {
        outcomes.push_back(tasks.emplace_back([&] { return validateOne(path, batch); }).get_future());
    }
    std::atomic<std::size_t> next = 0;
    std::vector<std::jthread> workers;
    while (workers.size() < std::min<std::size_t>(arguments.jobs, paths.size())) {
        workers.emplace_back([&] {
            for (std::size_t i = next++; i < paths.size(); i = next++) {
                tasks[i]();
            }
        });
    }
    for (std::size_t i = 0; i < paths.size(); ++i) {
        // The line is wiped before anything else is printed.
        if (isTerminal(stderr) && outcomes[i].wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
            std::fprintf(stderr, "%zu of %zu files", i, paths.size());
            outcomes[i].wait();
            std::fputs("\r\x1b[K", stderr);
        }
        printer.print(paths[i], outcomes[i].get());
    }
}

ExitStatus printSchema(const Arguments& arguments, const xsd::Schema& schema, Output& output) {
    std::string subject;
    for (const std::string& path : arguments.schemas) {
        subject += (subject.empty() ? "" : ", ") + path;
    }
    AnalysisPrinter printer(output);
    printer.print(subject.empty() ? "xsdtool" : subject, {.status = schema.status(), .schema = schema});
    return printer.worst();
}

bool isInput(const std::string& path, const Arguments& arguments) {
    const auto isSame = [&path](const std::string& input) {
        std::error_code ignored;
        return std::filesystem::equivalent(path, input, ignored);
    };
    return !path.empty() &&
           (std::ranges::any_of(arguments.instances, isSame) || std::ranges::any_of(arguments.schemas, isSame));
}

} // namespace

ExitStatus refuseToWrite(const std::string& path, const std::string& cause, Output& output) {
    const xsd::Message text("'%1' cannot be written: %2",
                            {xsd::Message::verbatim(path), xsd::Message::verbatim(cause)});
    output.diagnostic({xsd::Severity::Error, "unwritable-file", text, {xsd::Source::fromText(path, {}), {}}});
    return ExitStatus::BadUsage;
}

ExitStatus check(const Arguments& arguments, Output& output) {
    return printSchema(arguments, batchFor(arguments).requestedSchema(), output);
}

ExitStatus validate(const Arguments& arguments, Output& output) {
    Batch& batch = batchFor(arguments);
    const xsd::Schema named = batch.requestedSchema();
    // Hints may yet supply what a schema lacks; nothing else can save it.
    const bool hintsMayHelp = named.status() == xsd::Status::SchemaError && arguments.followHints;
    if (named.status() != xsd::Status::Valid && !hintsMayHelp) {
        return printSchema(arguments, named, output);
    }
    std::optional<PsviFile> psviFile;
    if (isInput(arguments.psviPath, arguments)) {
        return refuseToWrite(arguments.psviPath, "it is one of the files to read", output);
    }
    if (!arguments.psviPath.empty() &&
        !psviFile.emplace(arguments.psviPath, arguments.options.limits.psviRepetition).isGood()) {
        return refuseToWrite(arguments.psviPath, std::strerror(errno), output);
    }
    AnalysisPrinter printer(output, psviFile ? &*psviFile : nullptr);
    if (arguments.jobs > 1) {
        validateInParallel(arguments, batch, printer);
    } else {
        for (const std::string& path : arguments.instances) {
            printer.print(path, validateOne(path, batch));
        }
    }
    if (psviFile && !psviFile->finish()) {
        return refuseToWrite(arguments.psviPath, std::strerror(errno), output);
    }
    return printer.worst();
}

} // namespace xsdtool
