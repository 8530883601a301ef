#pragma once

#include "core/problem.h"
#include "workspace/snapshot.h"

#include <map>

namespace studio {

/// A snapshot of the analysis, with its diagnostics worded for the window. It is immutable.
class Findings {
public:
    Findings() = default;
    /// This words and counts lines, so call it off the UI thread. It reuses what `earlier` has worded already.
    Findings(std::shared_ptr<const xsd::workspace::Snapshot> snapshot, const Findings& earlier);

    const std::shared_ptr<const xsd::workspace::Snapshot>& snapshot() const { return snapshot_; }
    const SharedProblems& problems() const { return problems_; }
    /// Null if there are none. It is the same object for as long as the file's problems stay the same.
    SharedProblems problemsIn(const std::string& path) const;

private:
    struct File {
        std::vector<const xsd::Diagnostic*> diagnostics;
        SharedProblems problems;
    };

    std::shared_ptr<const xsd::workspace::Snapshot> snapshot_ = std::make_shared<xsd::workspace::Snapshot>();
    SharedProblems problems_ = std::make_shared<const Problems>();
    std::map<std::string, File> files_;
};

using SharedFindings = std::shared_ptr<const Findings>;

} // namespace studio
