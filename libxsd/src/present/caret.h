#pragma once

#include "present/instance_tree.h"

/// What stands at the caret, in a schema document or an instance.
namespace xsd::present {

/// The innermost component whose definition holds the offset, in the schema's document with that path. It may be null.
const model::Component* componentAt(const xsd::Schema& schema, const std::string& path, std::size_t offset);

/// What to show of a schema document before the user has chosen: its first element, or else its first component.
const model::Component* firstComponentIn(const xsd::Schema& schema, const std::string& path);

/// The innermost element or attribute that holds the offset. Null outside the root.
const validation::PsviItem* itemAt(const validation::Psvi& psvi, std::size_t offset);

/// The same, but outside the root it is the root. Null only if there is none.
const validation::PsviItem* itemNearest(const validation::Psvi& psvi, std::size_t offset);

/// The item's declaration or, failing that, its type. It may be null.
const model::Component* governorOf(const validation::PsviItem& item);

/// "/order/item[2]/qty : xs:positiveInteger". An anonymous type goes by the nearest base that has a name.
Message itemLabel(const validation::Psvi& psvi, const validation::PsviItem& item);

} // namespace xsd::present
