#include "load/free_paths.h"

#include "xml/tree.h"
#include "xpath/expression.h"

#include <memory>
#include <string_view>
#include <vector>

namespace xsd::load {
namespace {

void compileFreePath(BuildContext& context, model::IdentityConstraint& owner, model::PathExpression& path,
                     std::string_view code) {
    xpath::StaticContext staticContext{.depthLimit = context.reporter.limits().schemaDepth};
    for (const xml::NamespaceDeclaration& binding : owner.syntax->namespacesInScope()) {
        if (!binding.prefix.empty() && !binding.uri.empty()) {
            staticContext.namespaces.emplace(binding.prefix, binding.uri);
        }
    }
    try {
        path.compiled = std::make_shared<xpath::Expression>(path.text, staticContext);
    } catch (const xpath::Error& error) {
        owner.broken = true;
        if (error.code == xpath::limitError) {
            context.reporter.exceeded(&Limits::schemaDepth, path.place, message("The path is nested too deeply"));
        } else {
            context.reporter.error(code, path.place, message("The path is not valid XPath: %1", error.message));
        }
    }
}

} // namespace

void compileFreePaths(BuildContext& context, model::IdentityConstraint& constraint) {
    if (constraint.broken || constraint.selector.compiled != nullptr || !context.schema.instanceRules) {
        return;
    }
    context.schema.instanceRules->hasFreePaths = true;
    compileFreePath(context, constraint, constraint.selector, "c-selector-xpath");
    for (model::PathExpression& field : constraint.fields) {
        compileFreePath(context, constraint, field, "c-fields-xpaths");
    }
}

void spreadFreePaths(BuildContext& context) {
    std::vector<const model::IdentityConstraint*> keyrefs;
    for (const ConstraintLink& link : context.constraintLinks) {
        const auto* keyref = link.from->as<model::IdentityConstraint>();
        if (keyref != nullptr && keyref->referencedKey != nullptr) {
            keyrefs.push_back(keyref);
        }
    }
    for (const model::IdentityConstraint* keyref : keyrefs) {
        if (keyref->selector.compiled != nullptr) {
            compileFreePaths(context, context.edit(*keyref->referencedKey));
        }
    }
    for (const model::IdentityConstraint* keyref : keyrefs) {
        if (keyref->referencedKey->selector.compiled != nullptr) {
            compileFreePaths(context, context.edit(*keyref));
        }
    }
}

} // namespace xsd::load
