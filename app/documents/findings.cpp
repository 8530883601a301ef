#include "documents/findings.h"

namespace studio {
namespace {

SharedProblems toProblems(const std::vector<const xsd::Diagnostic*>& diagnostics) {
    auto problems = std::make_shared<Problems>();
    problems->reserve(diagnostics.size());
    for (const xsd::Diagnostic* diagnostic : diagnostics) {
        problems->push_back(toProblem(*diagnostic));
    }
    return problems;
}

} // namespace

Findings::Findings(std::shared_ptr<const xsd::workspace::Snapshot> snapshot, const Findings& earlier)
    : snapshot_(std::move(snapshot)) {
    for (const xsd::Diagnostic* diagnostic : snapshot_->diagnostics) {
        files_[diagnostic->location.source->path()].diagnostics.push_back(diagnostic);
    }
    // Both snapshots are alive here, so equal addresses mean the same diagnostics.
    for (auto& [path, file] : files_) {
        const auto known = earlier.files_.find(path);
        const bool isUnchanged = known != earlier.files_.end() && known->second.diagnostics == file.diagnostics;
        file.problems = isUnchanged ? known->second.problems : toProblems(file.diagnostics);
    }
    auto all = std::make_shared<Problems>();
    all->reserve(snapshot_->diagnostics.size());
    std::map<const File*, std::size_t> taken;
    for (const xsd::Diagnostic* diagnostic : snapshot_->diagnostics) {
        const File& file = files_.at(diagnostic->location.source->path());
        all->push_back(file.problems->at(taken[&file]++));
    }
    problems_ = std::move(all);
}

SharedProblems Findings::problemsIn(const std::string& path) const {
    const auto file = files_.find(path);
    return file != files_.end() ? file->second.problems : nullptr;
}

} // namespace studio
