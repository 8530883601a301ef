#pragma once

#include "workspace/assessment.h"

#include <optional>

namespace xsd::workspace {

/// Validates many instances that need not be open, each bound just as it would be in a tab. It takes the files to
/// stay as they are while it lives. Thread-safe.
class Batch {
public:
    /// `requested` is for every instance. The stop token of the workspace's options ends all its work.
    Batch(Workspace workspace, Binding requested, AssessmentRequest request);

    /// The schema of the requested files alone.
    Schema requestedSchema();

    Analysis check(const SharedSource& instance);
    /// Reads the instance first. One that cannot be read has no source, and a diagnostic that says why.
    Analysis checkFile(const std::string& path);

    static Analysis unreadable(const std::string& path, const ReadResult& read);
    /// A large file is not copied, so its text changes when another program writes to it. check() asks this at its end,
    /// and whoever reads the text after that should ask again.
    static std::optional<Analysis> unreadableIfChanged(const Source& instance);

private:
    Workspace workspace_;
    Binding requested_;
    AssessmentRequest request_;
    Options options_;
    SchemaCache schemas_;
    Binder binder_;
};

} // namespace xsd::workspace
