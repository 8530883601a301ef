#pragma once

#include "support/reporter.h"
#include "xsd/options.h"
#include "xsd/source.h"

#include <memory>

namespace xsd::model {
struct ElementDeclaration;
struct TypeDefinition;
} // namespace xsd::model

namespace xsd::xml {
class Locator;
}

namespace xsd::validation {

class CompiledSchema;
class Psvi;

/// What is asked of one assessment besides the verdict.
struct Request {
    /// Validate the root by this declaration, which may be local, rather than by the global one of its name.
    const model::ElementDeclaration* rootDeclaration = nullptr;
    /// Validate the root by this type, whatever its name. Ignored if there is a `rootDeclaration`.
    const model::TypeDefinition* rootType = nullptr;
    /// Receives what was found out about each element and attribute. It must be empty.
    Psvi* psvi = nullptr;
    /// Finds the DTD and external entities. Null makes one from the options and the instance's folder.
    const xml::Locator* locator = nullptr;
};

/// Assesses an instance in one pass. Faults of well-formedness and of validity both go to the reporter.
void assess(const CompiledSchema& schema, const std::shared_ptr<const Source>& instance, const Options& options,
            Reporter& reporter, const Request& request = {});

} // namespace xsd::validation
