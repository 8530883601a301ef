#pragma once

#include "datatypes/context.h"
#include "model/components.h"
#include "xpath/item.h"

namespace xsd::xpath {

struct DynamicContext;

/// What a datatype keeps of an xs:assertion.
class AssertionFacet final : public datatypes::Assertion {
public:
    AssertionFacet(const model::Assertion& component, const Limits& limits)
        : component_(component), mostSteps_(limits.xpathSteps) {}

    const model::Assertion& component() const { return component_; }
    /// Throws Exhausted.
    bool holdsFor(const datatypes::Value& value, DynamicContext& context) const;
    bool holdsFor(const datatypes::Value& value) const override;
    Message explain(const datatypes::Value& value) const override;

private:
    const model::Assertion& component_;
    std::size_t mostSteps_;
};

/// A value of XSD as the data model has it.
void appendAtoms(const datatypes::Value& value, std::vector<Atom>& atoms);

/// What the author of an assertion wants said when it fails: a `message` attribute in a namespace of its own, as other
/// validators have it, or else its documentation. Empty if there is neither.
std::string authorsMessage(const model::Assertion& assertion);

} // namespace xsd::xpath
