#pragma once

#include "load/schema_node.h"
#include "xsd/options.h"

namespace xsd::xml {
struct Attribute;
}

/// The words for what the vocabulary refuses.
namespace xsd::load {

Message explainRoot(const xml::Element& root);
Message explainAttribute(const SchemaNode& node, const xml::Attribute& attribute, Version version);
Message explainChild(const SchemaNode& parent, const xml::Element& child, Version version);
/// Two children that exclude each other, in the same slot or in different ones.
Message explainClash(const SchemaNode& parent, const xml::Element& first, const xml::Element& second, bool sameSlot);
Message explainEmptySlot(const SchemaNode& parent, const Slot& slot);

} // namespace xsd::load
