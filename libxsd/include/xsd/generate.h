#pragma once

#include "xsd/schema.h"

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace xsd {

struct GeneratedFile {
    /// Without a folder.
    std::string name;
    /// UTF-8.
    std::string text;
};

/// What a job has made. Nothing is written to disk. A schema with errors gives its own status and diagnostics.
/// A job that makes a schema loads it first. If it has errors, they are reported as `faulty-result`, with no files.
struct Generated {
    Status status = Status::Valid;
    std::vector<Diagnostic> diagnostics;
    /// The main one first. They refer to each other by name, so they belong in one folder.
    std::vector<GeneratedFile> files;
};

enum class Language : std::uint8_t { Xsd, Dtd, XSchema };

/// Says a schema in another language, with a warning for each loss. The main file is named after `outputPath`, and
/// locations of files that stay as they are become relative to it. `options` are those that loaded the schema.
Generated convert(const Schema& schema, Language language, const std::string& outputPath, const Options& options = {});

/// One file for each namespace, with includes, redefines and overrides resolved.
Generated flatten(const Schema& schema);
/// The same. `options` are those that loaded the schema. They serve to check the result, and can stop the work.
Generated flatten(const Schema& schema, const Options& options);

struct SampleRequest {
    enum class Mode : std::uint8_t { Minimal, Full, Random };

    /// A global element: `local` or `{namespace}local`.
    std::string element;
    Mode mode = Mode::Minimal;
    std::uint64_t seed = 1;
};

/// A document that has been checked to be valid. If none is found, the status is Invalid and an error says why.
Generated sample(const Schema& schema, const SampleRequest& request, const Options& options = {});

/// A schema under which all the instances are valid. The main file is named after `outputPath`.
Generated infer(const std::vector<std::string>& instancePaths, const std::string& outputPath,
                const Options& options = {});

/// A static HTML site that starts at index.html. `progress` gets the pages done and their number.
Generated documentSchema(const Schema& schema, const Options& options = {},
                         const std::function<void(std::size_t, std::size_t)>& progress = {});

} // namespace xsd
