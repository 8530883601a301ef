#pragma once

#include "model/schema.h"
#include "support/reporter.h"
#include "xml/locator.h"
#include "xsd/generate.h"

#include <map>
#include <string>
#include <vector>

/// A job that makes a schema loads it and checks it before it hands it over.
namespace xsd::generate {

/// Loads the files from memory, as if the first were at `mainPath` and the others beside it.
Schema loadResult(const std::vector<GeneratedFile>& files, const std::string& mainPath, Options options);

/// Reports the errors and ambiguities of a result as `faulty-result`. True if it can be used.
bool checkResult(const Schema& result, Reporter& reporter);

/// Reports why the result refuses an instance that it ought to accept.
void checkAcceptance(const Schema& result, const std::shared_ptr<const Source>& instance, const Options& options,
                     const xml::Locator& locator, Reporter& reporter);

/// New local names for components.
using Renamings = std::map<const model::Component*, std::string>;

/// The global components that only one of the schemas has, or that differ in names, references, forms, bounds, or
/// what they block. They are those of `original` where it has them. The text of facets and tests is not compared.
std::vector<const model::Component*> differingComponents(const model::Schema& original, const Renamings& renamings,
                                                         const model::Schema& result);

/// What the job hands over: the diagnostics, and the files unless there was an error.
Generated outcomeOf(Reporter& reporter, std::vector<GeneratedFile> files, Status onError = Status::SchemaError);

} // namespace xsd::generate
