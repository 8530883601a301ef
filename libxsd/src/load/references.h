#pragma once

#include "load/context.h"

namespace xsd::load {

/// One QName in an attribute of a node.
struct NameUse {
    NameUse(Site at, const Property& property) : NameUse(at, property, property.value) {}
    NameUse(Site at, const Property& property, std::string_view piece)
        : site(at), text(piece), place(property.placeOf(piece)) {}

    Site site;
    std::string_view text;
    Place place;
};

/// The name meant, which in a chameleon document takes the adopted namespace. The prefix must be declared.
const Name* expandName(Context& context, Site site, std::string_view qualifiedName);

/// QName resolution (src-resolve). Records the reference, or reports why there is no such component and gives null.
const model::Component* resolve(Context& context, const NameUse& use, model::SymbolSpace space,
                                model::Reference::Role role, const model::Component& from);

/// The same, for a place that takes only a simple type.
const model::SimpleType* resolveSimpleType(Context& context, const NameUse& use, model::Reference::Role role,
                                           const model::Component& from);

/// "element", "attribute group".
Message nounFor(model::SymbolSpace space);

} // namespace xsd::load
