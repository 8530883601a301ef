#pragma once

#include "validate/instance.h"
#include "validate/node_builder.h"

namespace xsd::validation {

/// Element Locally Valid (Complex Type), clause 6 of XSD 1.1. It keeps a tree only while an element whose type has
/// assertions is open: from its start tag on, observer() must see every event until isBuilding() is false again.
class AssertionChecker {
public:
    explicit AssertionChecker(Instance& instance) : instance_(instance), builder_(forest_, instance.reader()) {}

    bool isBuilding() const { return builder_.isBuilding(); }
    /// Forgets the last tree.
    Observer& observer();
    /// For the innermost element, before the observer is told of its end. `name` is the span of that in its start tag.
    void check(const model::ComplexType& type, const ItemOutcome& outcome, Span name);

private:
    void checkOne(const model::Assertion& assertion, const xpath::Node& element, const xpath::Sequence& value,
                  Span name);

    Instance& instance_;
    xpath::Forest forest_;
    NodeBuilder builder_;
};

} // namespace xsd::validation
