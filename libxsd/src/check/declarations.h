#pragma once

#include "model/schema.h"
#include "support/reporter.h"

namespace xsd::check {

/// Element Declaration Properties Correct (e-props-correct).
void checkElement(const model::Schema& schema, const model::ElementDeclaration& element, Reporter& reporter);

/// Attribute Declaration Properties Correct (a-props-correct), no-xmlns and no-xsi.
void checkAttribute(const model::Schema& schema, const model::AttributeDeclaration& attribute, Reporter& reporter);

/// Attribute Use Correct (au-props-correct).
void checkAttributeUse(const model::Schema& schema, const model::AttributeUse& use, Reporter& reporter);

} // namespace xsd::check
