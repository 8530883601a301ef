#pragma once

#include "load/build_context.h"

namespace xsd::load {

/// One QName in an attribute of a node.
struct NameUse {
    NameUse(NodeSite at, const Property& property) : NameUse(at, property, property.value) {}
    NameUse(NodeSite at, const Property& property, std::string_view piece)
        : site(at), text(piece), place(property.placeOf(piece)) {}

    NodeSite site;
    std::string_view text;
    Place place;
};

/// The name meant, which in a chameleon document takes the adopted namespace. The prefix must be declared.
const Name* expandName(BuildContext& context, NodeSite site, std::string_view qualifiedName);

/// QName resolution (src-resolve). Records the reference, or reports why there is no such component and gives null.
const model::Component* resolve(BuildContext& context, const NameUse& use, model::SymbolSpace space,
                                model::Reference::Role role, const model::Component& from);

/// The same, for a place that takes only a simple type.
const model::SimpleType* resolveSimpleType(BuildContext& context, const NameUse& use, model::Reference::Role role,
                                           const model::Component& from);

/// "element", "attribute group".
Message nounFor(model::SymbolSpace space);

} // namespace xsd::load
