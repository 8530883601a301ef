#pragma once

#include "compare/findings.h"

#include <functional>
#include <string>

namespace xsd::comparison {

/// What a declaration, or a type of simple content, allows as a value.
struct ValueRule {
    const model::Component* owner = nullptr;
    const model::SimpleType* type = nullptr;
    const model::ValueConstraint* constraint = nullptr;
};

/// Given a sample of a site's element, gives the item that holds the value: the element or one of its attributes.
using ValueHolder = std::function<SampleItem&(SampleItem&)>;

/// Records how the values that `newRule` allows differ from those of `oldRule`. `subject` names them in messages.
void compareValues(Findings& findings, const ComparisonSite& site, const Message& subject, const ValueRule& oldRule,
                   const ValueRule& newRule, const ValueHolder& holder);

/// A change to a sample that pins its value to `text`.
std::function<void(SampleItem&, Sampler&)> withText(std::string text);

} // namespace xsd::comparison
