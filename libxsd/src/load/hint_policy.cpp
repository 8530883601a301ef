#include "load/hint_policy.h"

#include "load/document_finder.h"

#include <algorithm>

namespace xsd::load {
namespace {

xml::Located locate(const Hint& hint, const xml::Locator& locator) {
    const std::shared_ptr<const Source>& instance = hint.location.source;
    if (hint.kind == Hint::Kind::Doctype) {
        return {xml::Located::Outcome::Found, hint.location.source, instance->path()};
    }
    return findSchemaOrNamespace(locator, hint.schemaLocation, *instance, hint.targetNamespace);
}

Message whyMalformed(const Hint& hint) {
    if (hint.schemaLocation.empty()) {
        return message("xsi:noNamespaceSchemaLocation is empty");
    }
    return message("xsi:schemaLocation takes pairs of a namespace and a location, and %1 has no partner. For a schema "
                   "without a target namespace, use xsi:noNamespaceSchemaLocation",
                   quote(hint.schemaLocation));
}

/// Such hints do not tell the namespaces of their documents, so one of them does not stand in for the next.
bool comesInGroups(Hint::Kind kind) {
    return kind == Hint::Kind::XSchema || kind == Hint::Kind::XmlModel;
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
    std::vector<LocatedHint> located;
    std::optional<Hint::Kind> openGroup;
    for (const Hint& hint : hints) {
        if (hint.kind == Hint::Kind::Malformed) {
            located.push_back({&hint, {.problem = whyMalformed(hint)}, true});
            continue;
        }
        if (!located.empty() && located.front().hint->kind == Hint::Kind::Doctype) {
            located.push_back(
                {&hint, {.problem = message("the DOCTYPE declares elements, and is used instead")}, true});
            continue;
        }
        const bool isCovered = covered.contains(hint.targetNamespace) && hint.kind != openGroup;
        if (isCovered || (hint.kind == Hint::Kind::Doctype && !covered.empty())) {
            continue;
        }
        located.push_back({&hint, locate(hint, locator)});
        if (comesInGroups(hint.kind)) {
            openGroup = hint.kind;
        }
        if (located.back().found) {
            covered.insert(hint.targetNamespace);
        }
    }
    return located;
}

std::vector<const LocatedHint*> missingHints(const std::vector<LocatedHint>& hints, const model::Schema& schema) {
    std::vector<const LocatedHint*> missing;
    for (const LocatedHint& located : hints) {
        const bool isMadeUpFor = !located.isUnusable && !comesInGroups(located.hint->kind) &&
                                 hasNamespace(schema, located.hint->targetNamespace);
        if (!located.found && !isMadeUpFor) {
            missing.push_back(&located);
        }
    }
    return missing;
}

std::vector<Diagnostic> warningsOnHints(const std::vector<LocatedHint>& hints, const model::Schema& schema) {
    std::vector<Diagnostic> warnings;
    for (const auto& [hint, found, isUnusable] : hints) {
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
