#pragma once

#include "assist/assessed_document.h"
#include "assist/change.h"

namespace xsd::assist {

enum class Refactoring : std::uint8_t {
    Rename,
    ExtractType,
    InlineType,
    MakeGlobal,
    MakeLocal,
    ExtractGroup,
    ExtractAttributeGroup,
    MoveToFile,
};

/// A schema, how to load it again, and the instances that are bound to it.
struct RefactoringScope {
    Schema schema;
    std::vector<std::string> roots;
    Options options;
    std::vector<std::shared_ptr<const Source>> instances;

    std::vector<DocumentContext> subjects() const;
};

/// `argument` is the new name, or the path of a document of the schema. The result has been tried:
/// it adds no error to the schema, and changes the verdict on no instance.
Change refactor(const RefactoringScope& scope, Refactoring refactoring, const model::Component& component,
                std::string_view argument = {});

/// The same for the target namespace of a document.
Change changeNamespace(const RefactoringScope& scope, const model::SchemaDocument& document,
                       std::string_view namespaceUri);

/// The scope as it would be after the edits.
RefactoringScope scopeAfter(const RefactoringScope& scope, const Fix& fix);

} // namespace xsd::assist
