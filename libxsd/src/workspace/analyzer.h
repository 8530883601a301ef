#pragma once

#include "workspace/snapshot.h"

#include <functional>
#include <stop_token>

namespace xsd::workspace {

/// How the caller follows and ends a run of the analysis.
struct RunControl {
    /// Loading has a token of its own, because typing in an instance must not restart the load of a large schema.
    std::stop_token stopLoading;
    std::stop_token stopValidating;
    /// Told how far the reader has come in an instance. While schemas are being loaded, all three arguments are 0.
    std::function<void(DocumentId instance, std::size_t done, std::size_t total)> progress = [](auto...) {};
};

/// Binds, loads and validates the open documents, and keeps from one run to the next whatever is still true.
/// Only one thread at a time may use it.
class Analyzer {
public:
    Analyzer();
    Analyzer(const Analyzer&) = delete;
    Analyzer& operator=(const Analyzer&) = delete;
    ~Analyzer();

    /// Null if the run was stopped.
    std::shared_ptr<const Snapshot> run(const Workspace& workspace, const RunControl& control = {});

private:
    struct Memory;
    class Run;

    std::unique_ptr<Memory> memory_;
};

} // namespace xsd::workspace
