#include "load/wildcards.h"

#include "load/references.h"
#include "model/describe.h"
#include "model/dialect_rules.h"
#include "support/text.h"

#include <set>

namespace xsd::load {
namespace {

using model::NamespaceConstraint;
using model::Wildcard;

NamespaceConstraint namespacesOf(NodeSite site) {
    const Property* refused = site->find(Attribute::NotNamespace);
    const std::string_view value = refused != nullptr ? refused->value : site->value(Attribute::Namespace, "##any");
    const std::string_view own = site.host->targetNamespace();
    std::set<std::string_view> namespaces;
    if (value == "##other" && site.origin->component->dialect == model::Dialect::April2000) {
        // Section 3.9 of that draft lets unqualified names through.
        namespaces = {own};
    } else if (value == "##other") {
        namespaces = {{}, own};
    } else if (value != "##any") {
        for (const std::string_view token : tokens(value)) {
            const std::string_view listed = token == "##local" ? std::string_view() : token;
            namespaces.insert(token == "##targetNamespace" ? own : listed);
        }
    }
    return {refused != nullptr || value == "##any" || value == "##other", {namespaces.begin(), namespaces.end()}};
}

void addDisallowedNames(BuildContext& context, NodeSite site, const Property& notQName,
                        NamespaceConstraint& constraint) {
    for (const std::string_view token : tokens(notQName.value)) {
        if (token == "##defined") {
            constraint.disallowsDefined = true;
            continue;
        }
        if (token == "##definedSibling") {
            constraint.disallowsSiblings = true;
            continue;
        }
        const Name* name = expandName(context, site, token);
        if (constraint.allowsNamespace(name->namespaceUri)) {
            constraint.disallowedNames.push_back(name);
        } else {
            // w-props-correct.4
            context.reporter.error(
                "w-props-correct.4", notQName.placeOf(token),
                message("%1 cannot be excluded, because the wildcard does not allow its namespace", quote(token)));
        }
    }
}

/// XSD 1.0 can refuse only "no namespace", alone or with one namespace.
bool isExpressibleInVersion10(const NamespaceConstraint& constraint) {
    const auto& listed = constraint.namespaces;
    return !constraint.negated || listed.empty() || (listed.size() <= 2 && listed.front().empty());
}

const Wildcard& combine(BuildContext& context, const Wildcard& first, const Wildcard& second,
                        NamespaceConstraint constraint, const model::Component& owner, std::string_view code) {
    if (constraint == first.constraint) {
        return first;
    }
    if (model::isOfApril2000(owner) && constraint.negated && constraint.namespaces.size() > 1) {
        // Attribute Wildcard Intersection, clause 1.5.
        context.reporter
            .error(code, owner.place,
                   message("Together the attribute wildcards here allow %1, which %2 cannot express",
                           model::describe(constraint), model::describe(model::Dialect::April2000)))
            .related(first.place, message("One wildcard is here"))
            .related(second.place, message("The other is here"));
    } else if (!context.isVersion11() && !isExpressibleInVersion10(constraint) &&
               isExpressibleInVersion10(first.constraint) && isExpressibleInVersion10(second.constraint)) {
        context.reporter
            .error(code, owner.place,
                   message("Together the attribute wildcards here allow %1, which XSD 1.0 cannot express",
                           model::describe(constraint)))
            .related(first.place, message("One wildcard is here"))
            .related(second.place, message("The other is here"));
    }
    auto& wildcard = context.synthesise<Wildcard>(owner);
    wildcard.place = first.place;
    wildcard.constraint = std::move(constraint);
    wildcard.processContents = first.processContents;
    wildcard.globalDeclarations = first.globalDeclarations;
    return wildcard;
}

} // namespace

const Wildcard& buildWildcard(BuildContext& context, NodeSite site, const model::Component& parent) {
    auto& wildcard = context.create<Wildcard>(site, &parent);
    const bool forAttributes = site->construct == Construct::AnyAttribute;
    wildcard.globalDeclarations =
        &context.schema.symbols(forAttributes ? model::SymbolSpace::Attribute : model::SymbolSpace::Element);
    wildcard.constraint = namespacesOf(site);
    if (const Property* notQName = site->find(Attribute::NotQName)) {
        addDisallowedNames(context, site, *notQName, wildcard.constraint);
    }
    const std::string_view process = site->value(Attribute::ProcessContents, "strict");
    if (process != "strict") {
        wildcard.processContents = process == "lax" ? model::ProcessContents::Lax : model::ProcessContents::Skip;
    }
    return wildcard;
}

const Wildcard& uniteWildcards(BuildContext& context, const Wildcard& first, const Wildcard& second,
                               const model::Component& owner) {
    return combine(context, first, second, unionOf(first.constraint, second.constraint), owner, "cos-aw-union");
}

const Wildcard& intersectWildcards(BuildContext& context, const Wildcard& first, const Wildcard& second,
                                   const model::Component& owner) {
    return combine(context, first, second, intersectionOf(first.constraint, second.constraint), owner,
                   "cos-aw-intersect");
}

} // namespace xsd::load
