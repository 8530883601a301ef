#pragma once

#include "support/message.h"
#include "support/place.h"
#include "support/replay.h"
#include "xsd/diagnostic.h"
#include "xsd/options.h"

#include <functional>
#include <string_view>
#include <vector>

namespace xsd {

/// Adds details to the diagnostic just reported. Use it before reporting another.
class Report {
public:
    explicit Report(Diagnostic* diagnostic) : diagnostic_(diagnostic) {}

    /// Does nothing for a place without a source, so that built-in components need no special case.
    Report& related(Place place, Message message);
    Report& witness(std::vector<std::string> localNames);
    Report& replay(Replay replay);
    /// Offers to put `text` in that place.
    Report& fix(Message title, Place place, std::string text);

private:
    Diagnostic* diagnostic_;
};

/// Collects the diagnostics of one run, and knows when the run should end early. Not thread-safe.
class Reporter {
public:
    explicit Reporter(const Options& options = {}) : limits_(options.limits), stop_(options.stop) {}

    Report error(std::string_view code, Place place, Message message);
    Report warning(std::string_view code, Place place, Message message);
    /// Takes over a diagnostic from another run, such as the cached parse of a document.
    Report add(Diagnostic diagnostic);
    /// Adds a related place to the diagnostics from that index on.
    void relateSince(std::size_t first, Place place, const Message& message);
    /// Reports that a limit was passed, and how to raise it. After this, stopped() is true and nothing more is taken.
    void exceeded(std::size_t Limits::* limit, Place place, const Message& cause);

    /// `listener` is told, every few kilobytes, how far a reader has come in its document.
    void followProgress(std::function<void(std::size_t offset)> listener) { progress_ = std::move(listener); }
    void reached(std::size_t offset) const {
        if (progress_) {
            progress_(offset);
        }
    }

    const Limits& limits() const { return limits_; }
    const std::stop_token& stopToken() const { return stop_; }
    bool stopped() const { return limitExceeded_ || stop_.stop_requested(); }
    std::size_t errorCount() const { return errorCount_; }
    /// `onError` if there was an error, unless the run was cut short.
    Status status(Status onError) const;

    const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }
    /// The diagnostics, by file in order of first mention and then by offset.
    std::vector<Diagnostic> takeSorted();

private:
    Limits limits_;
    std::stop_token stop_;
    std::function<void(std::size_t)> progress_;
    std::vector<Diagnostic> diagnostics_;
    std::size_t errorCount_ = 0;
    bool limitExceeded_ = false;
};

/// The name of a limit on the command line.
std::string_view limitName(std::size_t Limits::* limit);

} // namespace xsd
