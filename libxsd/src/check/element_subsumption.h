#pragma once

#include "model/schema.h"
#include "xsd/diagnostic.h"
#include "xsd/options.h"

#include <optional>

namespace xsd::check {

/// A way in which an element declaration of a restriction allows more than that of the base.
enum class Loosening : std::uint8_t { Nillable, FixedValue, IdentityConstraints, Block, Type, TypeTable };

/// The clauses on declarations of rcase-NameAndTypeOK in XSD 1.0, and of cos-content-act-restrict in XSD 1.1.
/// `version` picks the rules, whatever the schema's own.
std::optional<Loosening> findLoosening(const model::Schema& schema, const model::ElementDeclaration& derived,
                                       const model::ElementDeclaration& base, Version version);

Message describe(Loosening loosening, const model::ElementDeclaration& derived, const model::ElementDeclaration& base,
                 Version version);

/// For a wildcard whose processContents is weaker than the base's.
Message describeWeakening(const model::Wildcard& derived, const model::Wildcard& base);

} // namespace xsd::check
