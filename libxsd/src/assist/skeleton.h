#pragma once

#include "assist/assessed_document.h"
#include "assist/prefixes.h"
#include "content/content_model.h"
#include "xml/writer.h"

namespace xsd::assist {

/// An element with its required attributes and children. Each value still to be filled in is a focusMark.
/// `scope` is its parent, or null for a root.
xml::Markup skeletonOf(const Schema& schema, const model::ElementDeclaration& element, const xml::Element* scope,
                       Prefixes& prefixes);

/// The elements that can be written where a term is expected.
std::vector<const model::ElementDeclaration*> elementsFor(const model::Schema& schema, const content::Term& term);

/// Steps past a child. One that is refused counts as a fault, and matching goes on as best it can.
bool stepLeniently(const model::Schema& schema, const content::ContentModel& model, content::State& state,
                   const xml::Element& child);

const content::ContentModel& modelOf(const Schema& schema, const model::ComplexType& type);

} // namespace xsd::assist
