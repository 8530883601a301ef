#include "load/properties.h"

#include "load/references.h"
#include "support/text.h"

namespace xsd::load {
namespace {

using model::Derivation;

Derivation derivationNamed(std::string_view keyword) {
    if (keyword == "extension") {
        return Derivation::Extension;
    }
    if (keyword == "restriction") {
        return Derivation::Restriction;
    }
    if (keyword == "substitution") {
        return Derivation::Substitution;
    }
    return keyword == "list" ? Derivation::List : Derivation::Union;
}

// src-element.4.3, src-attribute.6.3
void checkForeignNamespace(BuildContext& context, NodeSite site, const model::Component& parent) {
    const model::Component* owner = &parent;
    while (owner->kind != model::Kind::ComplexType && owner->parent != nullptr) {
        owner = owner->parent;
    }
    const auto* type = owner->as<model::ComplexType>();
    if (type == nullptr ||
        (!type->broken && (type->derivation != Derivation::Restriction || type->base == context.schema.anyType))) {
        context.reporter.error(
            site->construct == Construct::LocalElement ? "src-element.4.3" : "src-attribute.6.3",
            site->find(Attribute::TargetNamespace)->place,
            message("A local declaration can be in another namespace only where it restricts a type that has it"));
    }
}

} // namespace

model::DerivationSet derivationSetOf(NodeSite site, Attribute attribute, model::DerivationSet applicable) {
    const Attribute fallback = attribute == Attribute::Block ? Attribute::BlockDefault : Attribute::FinalDefault;
    const std::string_view value = site->value(attribute, site.defaults()->value(fallback));
    if (value == "#all") {
        return applicable;
    }
    model::DerivationSet methods;
    for (const std::string_view keyword : tokens(value)) {
        methods = methods | derivationNamed(keyword);
    }
    return methods & applicable;
}

std::optional<model::ValueConstraint> valueConstraintOf(const SchemaNode& node) {
    const Property* fixed = node.find(Attribute::Fixed);
    const Property* value = fixed != nullptr ? fixed : node.find(Attribute::Default);
    if (value == nullptr) {
        return std::nullopt;
    }
    return model::ValueConstraint{fixed != nullptr, std::string(value->value), value->place, node.element};
}

const Name* localNameOf(BuildContext& context, NodeSite site, const model::Component& parent) {
    const Attribute fallback =
        site->construct == Construct::LocalElement ? Attribute::ElementFormDefault : Attribute::AttributeFormDefault;
    const bool qualified = site->value(Attribute::Form, site.defaults()->value(fallback)) == "qualified";
    std::string_view namespaceUri = qualified ? site.host->targetNamespace() : std::string_view();
    if (const Property* given = site->find(Attribute::TargetNamespace)) {
        namespaceUri = given->value;
        if (namespaceUri != site.host->targetNamespace() || namespaceUri.empty()) {
            checkForeignNamespace(context, site, parent);
        }
    }
    return context.schema.names.intern(namespaceUri, site->value(Attribute::Name));
}

std::string_view xpathDefaultNamespaceOf(NodeSite site) {
    const std::string_view value = site->value(Attribute::XPathDefaultNamespace,
                                               site.defaults()->value(Attribute::XPathDefaultNamespace, "##local"));
    if (value == "##defaultNamespace") {
        return site->namespaceFor({}).value_or(std::string_view());
    }
    if (value == "##targetNamespace") {
        return site.host->targetNamespace();
    }
    return value == "##local" ? std::string_view() : value;
}

// sch-props-correct.2
bool claimName(BuildContext& context, model::SymbolSpace space, const model::Component& component) {
    const model::Component* first = context.schema.find(space, component.name);
    if (first == nullptr) {
        context.schema.define(space, component);
        return true;
    }
    context.reporter
        .error("sch-props-correct.2", component.place,
               message("Another %1 is already named %2", nounFor(space), quote(component.name->local)))
        .related(first->place, message("The first is declared here"));
    return false;
}

} // namespace xsd::load
