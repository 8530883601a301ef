#include "load/builtins.h"

#include "datatypes/datatype.h"
#include "load/build_context.h"
#include "load/particles.h"
#include "load/simple_types.h"

namespace xsd::load {
namespace {

using datatypes::Builtin;
using model::SimpleType;
using model::SymbolSpace;

template <class T>
T& addGlobal(model::Schema& schema, SymbolSpace space, std::string_view namespaceUri, std::string_view local) {
    T& component = schema.create<T>();
    component.global = true;
    component.name = schema.names.intern(namespaceUri, local);
    schema.define(space, component);
    schema.globals.push_back(&component);
    return component;
}

const SimpleType& builtinType(const model::Schema& schema, Builtin type) {
    return *schema.type(schema.names.find(uri::xsd, datatypes::info(type).name))->as<SimpleType>();
}

void addAnyType(BuildContext& context) {
    auto& type = addGlobal<model::ComplexType>(context.schema, SymbolSpace::Type, uri::xsd, "anyType");
    const auto laxWildcard = [&](const model::Component& parent) {
        auto& wildcard = context.synthesise<model::Wildcard>(parent);
        wildcard.processContents = model::ProcessContents::Lax;
        return &wildcard;
    };
    auto& anyElement = context.synthesise<model::Particle>(type);
    anyElement.minOccurs = 0;
    anyElement.maxOccurs = model::unbounded;
    anyElement.term = laxWildcard(anyElement);
    type.content = model::ComplexType::Content::Mixed;
    type.particle = &synthesiseGroup(context, type, model::Compositor::Sequence, {&anyElement});
    anyElement.parent = type.particle->term;
    type.ownParticle = type.particle;
    type.attributeWildcard = laxWildcard(type);
    context.schema.anyType = &type;
}

void addSimpleType(model::Schema& schema, const datatypes::BuiltinInfo& info) {
    auto& type = addGlobal<SimpleType>(schema, SymbolSpace::Type, uri::xsd, info.name);
    type.datatype = datatypes::Datatype::builtin(info.type, schema.version);
    type.base = schema.anyType;
    if (const std::optional<Builtin> base = datatypes::baseOf(info.type, schema.version)) {
        type.base = &builtinType(schema, *base);
    }
    if (info.itemType) {
        type.variety = SimpleType::Variety::List;
        type.derivation = model::Derivation::List;
        type.itemType = &builtinType(schema, *info.itemType);
    } else if (info.variety == datatypes::Variety::Union) {
        type.variety = SimpleType::Variety::Union;
        type.derivation = model::Derivation::Union;
    } else if (info.variety == datatypes::Variety::Atomic) {
        type.variety = SimpleType::Variety::Atomic;
    }
}

model::AttributeDeclaration& addAttribute(BuildContext& context, std::string_view namespaceUri, std::string_view local,
                                          Builtin type) {
    auto& attribute =
        addGlobal<model::AttributeDeclaration>(context.schema, SymbolSpace::Attribute, namespaceUri, local);
    attribute.type = &builtinType(context.schema, type);
    return attribute;
}

const SimpleType& enumerationOf(BuildContext& context, const model::Component& owner, Builtin base,
                                std::initializer_list<std::string_view> values) {
    std::vector<datatypes::WrittenFacet> facets;
    for (const std::string_view value : values) {
        facets.push_back({datatypes::FacetKind::Enumeration, std::string(value)});
    }
    auto& type = context.synthesise<SimpleType>(owner);
    makeRestriction(context, type, builtinType(context.schema, base), facets);
    return type;
}

void addXsiAttributes(BuildContext& context) {
    addAttribute(context, uri::xsi, "type", Builtin::QName);
    addAttribute(context, uri::xsi, "nil", Builtin::Boolean);
    addAttribute(context, uri::xsi, "noNamespaceSchemaLocation", Builtin::AnyUri);
    auto& locations = addAttribute(context, uri::xsi, "schemaLocation", Builtin::AnyUri);
    auto& list = context.synthesise<SimpleType>(locations);
    makeList(context, list, *locations.type);
    locations.type = &list;
}

void addSpecialAttributesGroup(BuildContext& context) {
    model::Schema& schema = context.schema;
    auto& group = addGlobal<model::AttributeGroup>(schema, SymbolSpace::AttributeGroup, uri::xml, "specialAttrs");
    for (const std::string_view local : {"base", "lang", "space", "id"}) {
        auto& use = context.synthesise<model::AttributeUse>(group);
        use.name = schema.names.intern(uri::xml, local);
        use.declaration = schema.attribute(use.name);
        context.attributeGroupLists[&group].items.push_back({&use, {}});
    }
}

} // namespace

void addBuiltins(BuildContext& context) {
    addAnyType(context);
    for (const datatypes::BuiltinInfo& info : datatypes::builtins()) {
        if (info.existsIn(context.schema.version)) {
            addSimpleType(context.schema, info);
        }
    }
    context.schema.anySimpleType = &builtinType(context.schema, Builtin::AnySimpleType);
    addXsiAttributes(context);
}

void addXmlAttributes(BuildContext& context) {
    const auto lacks = [&](SymbolSpace space, std::string_view local) {
        return context.schema.find(space, context.schema.names.find(uri::xml, local)) == nullptr;
    };
    if (lacks(SymbolSpace::Attribute, "lang")) {
        auto& lang = addAttribute(context, uri::xml, "lang", Builtin::Language);
        auto& languageOrNone = context.synthesise<SimpleType>(lang);
        makeUnion(context, languageOrNone, {lang.type, &enumerationOf(context, languageOrNone, Builtin::String, {""})});
        lang.type = &languageOrNone;
    }
    if (lacks(SymbolSpace::Attribute, "space")) {
        auto& space = addAttribute(context, uri::xml, "space", Builtin::NcName);
        space.type = &enumerationOf(context, space, Builtin::NcName, {"default", "preserve"});
    }
    if (lacks(SymbolSpace::Attribute, "base")) {
        addAttribute(context, uri::xml, "base", Builtin::AnyUri);
    }
    if (lacks(SymbolSpace::Attribute, "id")) {
        addAttribute(context, uri::xml, "id", Builtin::Id);
    }
    if (lacks(SymbolSpace::AttributeGroup, "specialAttrs")) {
        addSpecialAttributesGroup(context);
    }
}

bool isBuiltinType(std::string_view localName, Version version) {
    return localName == "anyType" || datatypes::findBuiltin(localName, version).has_value();
}

} // namespace xsd::load
