#include "load/globals.h"

#include "load/attributes.h"
#include "load/complex_types.h"
#include "load/elements.h"
#include "load/particles.h"
#include "load/properties.h"
#include "load/references.h"
#include "load/simple_types.h"

#include <algorithm>
#include <unordered_set>

namespace xsd::load {
namespace {

using model::Component;
using model::SymbolSpace;

void defineNotation(BuildContext& /*context*/, NodeSite site, model::Notation& notation) {
    if (const Property* publicId = site->find(Attribute::Public)) {
        notation.publicId = publicId->value;
    }
    if (const Property* systemId = site->find(Attribute::System)) {
        notation.systemId = systemId->value;
    }
}

template <class T, auto define>
Component& declareAs(BuildContext& context, NodeSite site, const Name* name) {
    T& component = context.create<T>(site, nullptr);
    component.name = name;
    context.declare<define>(component, site);
    return component;
}

Component& declareGlobal(BuildContext& context, NodeSite site, const Name* name) {
    switch (site->construct) {
    case Construct::GlobalElement:
        return declareAs<model::ElementDeclaration, defineElement>(context, site, name);
    case Construct::GlobalAttribute:
        return declareAs<model::AttributeDeclaration, defineAttribute>(context, site, name);
    case Construct::GlobalSimpleType:
        return declareAs<model::SimpleType, defineSimpleType>(context, site, name);
    case Construct::GlobalComplexType:
        return declareAs<model::ComplexType, defineComplexType>(context, site, name);
    case Construct::GroupDefinition:
        return declareAs<model::GroupDefinition, defineGroup>(context, site, name);
    case Construct::AttributeGroupDefinition:
        return declareAs<model::AttributeGroup, defineAttributeGroup>(context, site, name);
    default:
        return declareAs<model::Notation, defineNotation>(context, site, name);
    }
}

const Name* nameOf(BuildContext& context, NodeSite site) {
    return context.schema.names.intern(site.host->targetNamespace(), site->value(Attribute::Name));
}

void addDefinition(BuildContext& context, NodeSite site) {
    const SymbolSpace space = symbolSpaceOf(site->construct).value();
    const Name* name = nameOf(context, site);
    const Component* known = context.schema.find(space, name);
    // A schema for the XSD or xsi namespace may spell out what is built in.
    if (known != nullptr && known->document == nullptr) {
        return;
    }
    const Component& component = declareGlobal(context, site, name);
    if (claimName(context, space, component)) {
        context.schema.globals.push_back(&component);
    }
}

/// Whether `part` is `whole`, or is reached from it without an import.
bool isPartOf(const model::SchemaDocument* part, const model::SchemaDocument* whole) {
    std::vector pending{whole};
    std::unordered_set seen{whole};
    while (part != nullptr && !pending.empty()) {
        const model::SchemaDocument& next = *pending.back();
        pending.pop_back();
        // Of several copies of a file, only one supplies the components.
        if (&next == part || next.source->text() == part->source->text()) {
            return true;
        }
        for (const model::Composition& composition : next.compositions) {
            if (composition.method != model::Composition::Method::Import && composition.target != nullptr &&
                seen.insert(composition.target).second) {
                pending.push_back(composition.target);
            }
        }
    }
    return false;
}

// src-expredef
bool mayRedefine(BuildContext& context, const RedefiningSite& redefining, const Component& component,
                 const Component* original) {
    const Message name = quote(component.name->local);
    if (original != nullptr && original->kind == component.kind && original->document != component.document &&
        isPartOf(original->document, redefining.target)) {
        return true;
    }
    if (original != nullptr && original->kind == component.kind) {
        context.reporter
            .error("sch-props-correct.2", component.place,
                   message("%1 is already defined or redefined outside the document that this redefines", name))
            .related(original->place, message("That definition is here"));
    } else if (!context.composed.damagedNamespaces.contains(component.name->namespaceUri)) {
        context.reporter.error("src-expredef", component.place,
                               message("The redefined document has no %1 named %2", redefining.site->label(), name));
    }
    return false;
}

void addRedefinition(BuildContext& context, const RedefiningSite& redefining) {
    const SymbolSpace space = symbolSpaceOf(redefining.site->construct).value();
    Component& component = declareGlobal(context, redefining.site, nameOf(context, redefining.site));
    const Component* original = context.schema.find(space, component.name);
    auto& globals = context.schema.globals;
    if (mayRedefine(context, redefining, component, original)) {
        context.schema.define(space, component);
        std::ranges::replace(globals, original, &component);
    } else if (original == nullptr) {
        context.schema.define(space, component);
        globals.push_back(&component);
        component.broken = true;
    } else {
        component.broken = true;
    }
    context.schema.redefinitions.push_back({&component, component.broken ? nullptr : original});
}

} // namespace

void declareGlobals(BuildContext& context) {
    for (const NodeSite& site : context.composed.definitions) {
        addDefinition(context, site);
    }
    for (const RedefiningSite& redefining : context.composed.redefinitions) {
        addRedefinition(context, redefining);
    }
}

// src-redefine.5
void checkRedefinedTypes(BuildContext& context) {
    for (const model::Redefinition& redefinition : context.schema.redefinitions) {
        const Component& type = *redefinition.component;
        if (type.as<model::TypeDefinition>() != nullptr && !redefinition.refersToOriginal && !type.broken) {
            context.reporter.error("src-redefine.5", type.place,
                                   message("A redefined type must be derived from its original: its 'base' must be %1",
                                           quote(type.name->local)));
        }
    }
}

} // namespace xsd::load
