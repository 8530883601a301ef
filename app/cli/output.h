#pragma once

#include "exit_status.h"
#include "xsd/compare.h"
#include "xsd/diagnostic.h"

#include <memory>
#include <string>

namespace xsdtool {

/// Where a command's findings go, in one of the formats.
class Output {
public:
    virtual ~Output() = default;

    virtual void diagnostic(const xsd::Diagnostic& diagnostic) = 0;
    /// Called for each thing that the user asked about, after its diagnostics.
    virtual void verdict(const std::string& subject, ExitStatus status) = 0;
    /// A difference between two schemas. The code of its diagnostic is its effect.
    virtual void change(const xsd::Diagnostic& change, const xsd::SchemaChange& details) = 0;
    /// What the command has made.
    virtual void text(const std::string& text) = 0;
    virtual void finish(ExitStatus status) = 0;
};

/// Diagnostics on standard error, verdicts on standard output.
std::unique_ptr<Output> makeTextOutput();
/// One JSON object on standard output.
std::unique_ptr<Output> makeJsonOutput();

} // namespace xsdtool
