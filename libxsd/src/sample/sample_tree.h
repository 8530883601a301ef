#pragma once

#include "generate/prefix_table.h"
#include "xsd/compare.h"

#include <list>

namespace xsd::generate {

/// An element or attribute of a document that is being made up. Its name need not be in the schema.
struct SampleItem {
    std::string namespaceUri;
    std::string local;
    const model::ElementDeclaration* element = nullptr;
    /// Written as xsi:type unless it is the element's own, or this is an attribute.
    const model::TypeDefinition* type = nullptr;
    std::string value;
    std::list<SampleItem> attributes;
    std::list<SampleItem> children;
    /// Its parent is valid without it.
    bool isOptional = false;
    /// Its value and its parts are given, and must stay.
    bool isPinned = false;
    /// The type of the alternative by which it was filled in, if any.
    const model::TypeDefinition* alternativeType = nullptr;
    /// How often it may stand in a row.
    std::uint64_t maxOccurs = 1;

    /// These are null where the item has no such type.
    const model::TypeDefinition* governingType() const { return alternativeType != nullptr ? alternativeType : type; }
    const model::ComplexType* complexType() const;
    const datatypes::Datatype* datatype() const;

    static SampleItem named(const Name& name) { return {std::string(name.namespaceUri), std::string(name.local)}; }
    bool is(const Name& name) const { return local == name.local && namespaceUri == name.namespaceUri; }
};

/// `prefixes` holds those that values use. The namespaces are written as they are mapped. If values name unparsed
/// entities, a DOCTYPE declares them.
std::string writeSample(const SampleItem& root, PrefixTable prefixes, const NamespaceMap& namespaces = {});

} // namespace xsd::generate
