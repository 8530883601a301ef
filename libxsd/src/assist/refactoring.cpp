#include "assist/refactoring.h"

#include "api/loaded_schema.h"
#include "assist/rename.h"
#include "assist/restructuring.h"
#include "assist/schema_text.h"
#include "model/describe.h"
#include "present/labels.h"

#include <xsd/validate.h>

#include <algorithm>

namespace xsd::assist {
namespace {

/// Puts edited texts in front of another resolver.
class EditedFiles final : public Resolver {
public:
    EditedFiles(std::shared_ptr<const Resolver> files, const Fix& fix)
        : files_(files ? std::move(files) : std::make_shared<FileResolver>()) {
        for (const TextEdit& edit : fix.edits) {
            const Source& source = *edit.location.source;
            if (auto& edited = edited_[files_->canonicalPath(source.path())]; !edited) {
                edited = Source::fromText(source.path(), applied(source, fix.edits));
            }
        }
    }

    ReadResult read(const std::string& path) const override {
        const auto found = edited_.find(canonicalPath(path));
        return found != edited_.end() ? ReadResult{found->second} : files_->read(path);
    }

    std::string canonicalPath(const std::string& path) const override { return files_->canonicalPath(path); }

private:
    std::shared_ptr<const Resolver> files_;
    std::map<std::string, std::shared_ptr<const Source>> edited_;
};

/// An error of a kind of which there are more than before, or null.
const Diagnostic* findNewError(const std::vector<Diagnostic>& before, const std::vector<Diagnostic>& after) {
    std::map<std::string_view, int> allowance;
    for (const Diagnostic& diagnostic : before) {
        ++allowance[diagnostic.code];
    }
    const auto found = std::ranges::find_if(
        after, [&](const Diagnostic& each) { return each.severity == Severity::Error && --allowance[each.code] < 0; });
    return found != after.end() ? &*found : nullptr;
}

Change checkedByTrial(const RefactoringScope& scope, Change change) {
    if (!change || change.fix.edits.empty()) {
        return change;
    }
    const RefactoringScope after = scopeAfter(scope, change.fix);
    if (const Diagnostic* error = findNewError(scope.schema.diagnostics(), after.schema.diagnostics())) {
        return {.refusal = message("It would break the schema: %1", error->message)};
    }
    for (std::size_t i = 0; i < scope.instances.size(); ++i) {
        const ValidationResult was = validate(scope.schema, scope.instances[i], scope.options);
        const ValidationResult is = validate(after.schema, after.instances[i], after.options);
        if (const Diagnostic* error = findNewError(was.diagnostics, is.diagnostics); error != nullptr && was.valid()) {
            return {.refusal =
                        message("It would make %1 invalid: %2", quote(scope.instances[i]->path()), error->message)};
        }
    }
    return change;
}

const model::SchemaDocument& documentAt(const model::Schema& schema, std::string_view path) {
    const auto found =
        std::ranges::find_if(schema.documents, [path](const auto& each) { return each->source->path() == path; });
    if (found == schema.documents.end()) {
        refuse(message("%1 is not a file of this schema", quote(path)));
    }
    return **found;
}

void addEdits(EditBuilder& editing, const RefactoringScope& scope, Refactoring refactoring,
              const model::Component& component, std::string_view argument) {
    const model::Schema& schema = scope.schema.loaded().components;
    requireSound(syntaxOf(component));
    switch (refactoring) {
    case Refactoring::Rename:
        addRenaming(editing, schema, present::subjectOf(component), argument, scope.subjects());
        break;
    case Refactoring::ExtractType:
        addTypeExtraction(editing, schema, component, argument);
        break;
    case Refactoring::InlineType:
        addTypeInlining(editing, schema, component);
        break;
    case Refactoring::MakeGlobal:
        addGlobalising(editing, schema, component);
        break;
    case Refactoring::MakeLocal:
        addLocalising(editing, schema, component);
        break;
    case Refactoring::ExtractGroup:
        addGroupExtraction(editing, schema, component, argument);
        break;
    case Refactoring::ExtractAttributeGroup:
        addAttributeGroupExtraction(editing, schema, component, argument);
        break;
    case Refactoring::MoveToFile:
        addMove(editing, schema, component, documentAt(schema, argument));
        break;
    }
}

} // namespace

std::vector<DocumentContext> RefactoringScope::subjects() const {
    std::vector<DocumentContext> subjects;
    for (const auto& instance : instances) {
        subjects.push_back({instance, schema, options});
    }
    return subjects;
}

Change refactor(const RefactoringScope& scope, Refactoring refactoring, const model::Component& component,
                std::string_view argument) {
    const auto operation = [&](EditBuilder& editing) { addEdits(editing, scope, refactoring, component, argument); };
    return checkedByTrial(scope, attempt(&scope.schema.loaded().components,
                                         message("Refactor %1", model::describe(component)), operation));
}

Change changeNamespace(const RefactoringScope& scope, const model::SchemaDocument& document,
                       std::string_view namespaceUri) {
    const model::Schema& schema = scope.schema.loaded().components;
    const auto operation = [&](EditBuilder& editing) {
        addNamespaceChange(editing, schema, document, namespaceUri, scope.subjects());
    };
    return checkedByTrial(scope, attempt(&schema, message("Change the target namespace"), operation));
}

RefactoringScope scopeAfter(const RefactoringScope& scope, const Fix& fix) {
    Options options = scope.options;
    options.resolver = std::make_shared<EditedFiles>(scope.options.resolver, fix);
    RefactoringScope after{Schema::load(scope.roots, options), scope.roots, options};
    for (const auto& instance : scope.instances) {
        after.instances.push_back(Source::fromText(instance->path(), applied(*instance, fix.edits)));
    }
    return after;
}

} // namespace xsd::assist
