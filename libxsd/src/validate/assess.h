#pragma once

#include "model/components.h"
#include "support/reporter.h"
#include "xsd/options.h"
#include "xsd/source.h"

#include <memory>

namespace xsd::xml {
class Locator;
class Reader;
} // namespace xsd::xml

namespace xsd::validation {

class CompiledSchema;
class Observer;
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
    /// Also give `psvi` its details, which only the public interface shows and which take longer.
    bool wantsPsviDetails = false;
    /// Lax wildcard validation: the root needs no declaration.
    bool lax = false;

    /// Sets `rootDeclaration` or `rootType`. False if the component is neither an element nor a type.
    bool startFrom(const model::Component& component) {
        rootDeclaration = component.as<model::ElementDeclaration>();
        rootType = component.as<model::TypeDefinition>();
        return rootDeclaration != nullptr || rootType != nullptr;
    }
};

/// Assesses an instance in one pass. Faults of well-formedness and of validity both go to the reporter.
void assess(const CompiledSchema& schema, const std::shared_ptr<const Source>& instance, const Options& options,
            Reporter& reporter, const Request& request = {});

/// The same for a reader that has not read anything yet, and reports to the same reporter.
void assess(const CompiledSchema& schema, xml::Reader& reader, Reporter& reporter, Observer& observer);

} // namespace xsd::validation
