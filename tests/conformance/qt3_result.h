#pragma once

#include "conformance/qt3_environment.h"

#include <optional>

namespace xsd::test {

struct Qt3Outcome {
    xpath::Sequence value;
    std::optional<xpath::Error> error;
};

/// Whether the outcome satisfies a child of <result>. An error must have the very code that is expected.
bool satisfies(const Qt3Outcome& outcome, const xml::Element& expectation, Qt3Environment& environment);

} // namespace xsd::test
