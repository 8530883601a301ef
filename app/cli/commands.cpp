#include "commands.h"

#include "psvi_file.h"
#include "schema_pool.h"
#include "terminal.h"
#include "xsd/validate.h"

#include <atomic>
#include <cstring>
#include <filesystem>
#include <future>
#include <set>
#include <thread>
#include <tuple>

namespace xsdtool {
namespace {

struct Outcome {
    std::vector<xsd::Diagnostic> schemaDiagnostics;
    xsd::ValidationResult result;
    /// Kept only for the PSVI.
    std::shared_ptr<const xsd::Source> instance;
};

Outcome validateOne(const std::string& path, const Arguments& arguments, SchemaPool& schemas) {
    const xsd::ReadResult read = path == "-" ? xsd::readStandardInput() : xsd::FileResolver().read(path);
    if (!read.source) {
        return {{}, {xsd::Status::Unreadable, {xsd::unreadableFile(path, read)}}};
    }
    const xsd::Schema schema = schemas.schemaFor(read.source);
    if (schema.status() != xsd::Status::Valid) {
        // A DOCTYPE is part of its document, so its faults make that invalid.
        const bool isOwn = schema.status() == xsd::Status::SchemaError && !schema.documents().empty() &&
                           schema.documents().front() == read.source;
        return {schema.diagnostics(), {isOwn ? xsd::Status::Invalid : schema.status(), {}}};
    }
    const xsd::ValidationRequest request{arguments.root, !arguments.psviPath.empty()};
    return {schema.diagnostics(), xsd::validate(schema, read.source, arguments.options, request),
            request.wantsPsvi ? read.source : nullptr};
}

/// Prints outcomes. A schema's diagnostics are printed once, however many instances share it.
class OutcomePrinter {
public:
    explicit OutcomePrinter(Output& output, PsviFile* psviFile = nullptr) : output_(output), psviFile_(psviFile) {}

    void print(const std::string& subject, const Outcome& outcome) {
        for (const xsd::Diagnostic& diagnostic : outcome.schemaDiagnostics) {
            const xsd::Location& location = diagnostic.location;
            if (printed_.emplace(location.source->path(), location.span.begin, diagnostic.message.text()).second) {
                output_.diagnostic(diagnostic);
            }
        }
        for (const xsd::Diagnostic& diagnostic : outcome.result.diagnostics) {
            output_.diagnostic(diagnostic);
        }
        if (outcome.result.psvi) {
            psviFile_->add(*outcome.instance, *outcome.result.psvi);
        }
        const ExitStatus status = exitStatusOf(outcome.result.status);
        output_.verdict(subject, status);
        worst_ = worseOf(worst_, status);
    }

    ExitStatus worst() const { return worst_; }

private:
    Output& output_;
    PsviFile* psviFile_;
    std::set<std::tuple<std::string, std::size_t, std::string>> printed_;
    ExitStatus worst_ = ExitStatus::Valid;
};

void validateInParallel(const Arguments& arguments, SchemaPool& schemas, OutcomePrinter& printer) {
    const std::vector<std::string>& paths = arguments.instances;
    // A task hands on an exception, such as for lack of memory, to the thread that prints.
    std::vector<std::packaged_task<Outcome()>> tasks;
    std::vector<std::future<Outcome>> outcomes;
    for (const std::string& path : paths) {
        outcomes.push_back(tasks.emplace_back([&] { return validateOne(path, arguments, schemas); }).get_future());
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

/// Taking a large schema apart would cost a tenth of the run, and the system frees it at once.
const xsd::Schema& keptUntilExit(const xsd::Schema& schema) {
    static const xsd::Schema* volatile kept = nullptr;
    kept = new xsd::Schema(schema);
    return *kept;
}

ExitStatus printSchema(const Arguments& arguments, const xsd::Schema& schema, Output& output) {
    std::string subject;
    for (const std::string& path : arguments.schemas) {
        subject += (subject.empty() ? "" : ", ") + path;
    }
    OutcomePrinter printer(output);
    printer.print(subject.empty() ? "xsdtool" : subject, {schema.diagnostics(), {schema.status(), {}}});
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
    return printSchema(arguments, keptUntilExit(xsd::Schema::load(arguments.schemas, arguments.options)), output);
}

ExitStatus validate(const Arguments& arguments, Output& output) {
    SchemaPool schemas(arguments);
    // Hints may yet supply what a schema lacks; nothing else can save it.
    const xsd::Status given = keptUntilExit(schemas.given()).status();
    if (given != xsd::Status::Valid && !(given == xsd::Status::SchemaError && arguments.followHints)) {
        return printSchema(arguments, schemas.given(), output);
    }
    std::optional<PsviFile> psviFile;
    if (isInput(arguments.psviPath, arguments)) {
        return refuseToWrite(arguments.psviPath, "it is one of the files to read", output);
    }
    if (!arguments.psviPath.empty() && !psviFile.emplace(arguments.psviPath).isGood()) {
        return refuseToWrite(arguments.psviPath, std::strerror(errno), output);
    }
    OutcomePrinter printer(output, psviFile ? &*psviFile : nullptr);
    if (arguments.jobs > 1) {
        validateInParallel(arguments, schemas, printer);
    } else {
        for (const std::string& path : arguments.instances) {
            printer.print(path, validateOne(path, arguments, schemas));
        }
    }
    if (psviFile && !psviFile->finish()) {
        return refuseToWrite(arguments.psviPath, std::strerror(errno), output);
    }
    return printer.worst();
}

} // namespace xsdtool
