#pragma once

#include "load/build_context.h"

/// Mapping rules that several kinds of component share.
namespace xsd::load {

/// The value of `block` or `final`, or else of the schema's default for it, cut down to the methods that apply.
model::DerivationSet derivationSetOf(NodeSite site, Attribute attribute, model::DerivationSet applicable);

std::optional<model::ValueConstraint> valueConstraintOf(const SchemaNode& node);

/// The name of a local element or attribute, in the namespace that `form` or `targetNamespace` gives it.
const Name* localNameOf(BuildContext& context, NodeSite site, const model::Component& parent);

/// The namespace of unprefixed element names in the node's XPath expression.
std::string_view xpathDefaultNamespaceOf(NodeSite site);

/// Makes the component's name stand for it, unless the name is taken (sch-props-correct.2).
bool claimName(BuildContext& context, model::SymbolSpace space, const model::Component& component);

} // namespace xsd::load
