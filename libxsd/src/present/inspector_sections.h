#pragma once

#include "model/usage.h"
#include "present/inspector_page.h"

#include <span>

/// The parts of the inspector's pages that the documentation site shares. A section may have no rows.
namespace xsd::present {

/// "Element, global", "Complex type".
Message scopeLabel(const model::Component& component);

InspectorSection derivationSection(const model::TypeDefinition& type, std::size_t mostRows);

/// `holder` gave the attribute to `subject`.
InspectorRow attributeRow(const model::AttributeUse& use, const model::Component& holder,
                          const model::Component& subject);

InspectorSection membersSection(const model::Component& subject, std::size_t mostRows);

InspectorSection xsiTypeSection(std::span<const model::TypeCandidate> candidates, std::size_t mostRows);

/// Of the references, those to `subject` count.
InspectorSection usedBySection(std::span<const model::Reference> references, const model::Component& subject,
                               std::size_t mostRows);

} // namespace xsd::present
