#pragma once

#include "load/context.h"

/// Mapping rules that several kinds of component share.
namespace xsd::load {

/// The value of `block` or `final`, or else of the schema's default for it, cut down to the methods that apply.
model::DerivationSet derivationSetOf(Site site, Attribute attribute, model::DerivationSet applicable);

std::optional<model::ValueConstraint> valueConstraintOf(const Node& node);

/// The name of a local element or attribute, in the namespace that `form` or `targetNamespace` gives it.
const Name* localNameOf(Context& context, Site site, const model::Component& parent);

/// The namespace of unprefixed element names in the node's XPath expression.
std::string_view xpathDefaultNamespaceOf(Site site);

/// Makes the component's name stand for it, unless the name is taken (sch-props-correct.2).
bool claimName(Context& context, model::SymbolSpace space, const model::Component& component);

} // namespace xsd::load
