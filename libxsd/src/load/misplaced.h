#pragma once

#include "load/node.h"
#include "xsd/options.h"

namespace xsd::xml {
struct Attribute;
}

/// The words for what the vocabulary refuses.
namespace xsd::load {

Message explainRoot(const xml::Element& root);
Message explainAttribute(const Node& node, const xml::Attribute& attribute, Version version);
Message explainChild(const Node& parent, const xml::Element& child, Version version);
/// Two children that exclude each other, in the same slot or in different ones.
Message explainClash(const Node& parent, const xml::Element& first, const xml::Element& second, bool sameSlot);
Message explainEmptySlot(const Node& parent, const Slot& slot);

} // namespace xsd::load
