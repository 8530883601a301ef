#include "load/hint_policy.h"

#include "load/document_finder.h"

#include <algorithm>

namespace xsd::load {
namespace {

xml::Located locate(const Hint& hint, const xml::Locator& locator) {
    const std::shared_ptr<const Source>& instance = hint.location.source;
    if (hint.kind == Hint::Kind::Doctype) {
        return {xml::Located::Outcome::Found, instance, instance->path()};
    }
    return findSchemaOrNamespace(locator, hint.schemaLocation, *instance, hint.targetNamespace);
}

bool hasNamespace(const model::Schema& schema, std::string_view namespaceUri) {
    const auto isOfNamespace = [namespaceUri](const auto& document) {
        return document->isSchema && document->targetNamespace == namespaceUri;
    };
    return namespaceUri == uri::xml || std::ranges::any_of(schema.documents, isOfNamespace);
}

/// The target namespace that the file itself has, which a chameleon include does not change. Nothing if it is no
/// schema at all.
std::optional<std::string_view> ownNamespaceOf(const std::string& canonicalPath, const model::Schema& schema) {
    std::optional<std::string_view> found;
    for (const auto& document : schema.documents) {
        const bool isTheFile = document->isSchema && document->canonicalPath == canonicalPath;
        if (isTheFile && (!found || document->targetNamespace.empty())) {
            found = document->targetNamespace;
        }
    }
    return found;
}

Diagnostic warningOn(const Hint& hint, Message text) {
    return {Severity::Warning, "schema-reference", std::move(text), hint.location};
}

} // namespace

std::vector<LocatedHint> locateHints(const std::vector<Hint>& hints, model::NamespaceSet covered,
                                     const xml::Locator& locator) {
    const bool namedFilesHaveNoNamespace = covered.contains("");
    std::vector<LocatedHint> located;
    for (const Hint& hint : hints) {
        const bool joinsOthers = hint.kind == Hint::Kind::XSchema && !namedFilesHaveNoNamespace;
        const bool isCovered = covered.contains(hint.targetNamespace) && !joinsOthers;
        if (isCovered || (hint.kind == Hint::Kind::Doctype && !covered.empty())) {
            continue;
        }
        located.push_back({&hint, locate(hint, locator)});
        if (located.back().found) {
            covered.insert(hint.targetNamespace);
        }
    }
    return located;
}

std::vector<const LocatedHint*> missingHints(const std::vector<LocatedHint>& hints, const model::Schema& schema) {
    std::vector<const LocatedHint*> missing;
    for (const LocatedHint& located : hints) {
        if (!located.found && !hasNamespace(schema, located.hint->targetNamespace)) {
            missing.push_back(&located);
        }
    }
    return missing;
}

std::vector<Diagnostic> warningsOnHints(const std::vector<LocatedHint>& hints, const model::Schema& schema) {
    std::vector<Diagnostic> warnings;
    for (const auto& [hint, found] : hints) {
        if (!found || hint->kind != Hint::Kind::SchemaLocation) {
            continue;
        }
        const std::optional<std::string_view> actual = ownNamespaceOf(found.canonicalPath, schema);
        if (actual && *actual != hint->targetNamespace) {
            warnings.push_back(
                warningOn(*hint, message("The hint promises %1, but %2 has %3", describeTarget(hint->targetNamespace),
                                         quote(hint->schemaLocation), describeTarget(*actual))));
        }
    }
    for (const LocatedHint* missing : missingHints(hints, schema)) {
        warnings.push_back(warningOn(*missing->hint, message("The hint is ignored: %1", missing->found.problem)));
    }
    std::ranges::stable_sort(warnings, {}, [](const Diagnostic& warning) { return warning.location.span.begin; });
    return warnings;
}

} // namespace xsd::load
