#pragma once

#include "model/schema.h"

#include <set>

/// The steps of selectors and fields: where they are written, and which declarations they can select.
namespace xsd::assist {

struct WrittenStep {
    /// The local name or '*', in the text of the path.
    Span local;
    bool attribute = false;
    bool prefixed = false;
};

/// All but the step '.', in the order of the text.
std::vector<WrittenStep> writtenStepsOf(std::string_view path);

/// A step of a path that has a given name.
struct NamingStep {
    const model::IdentityConstraint* constraint = nullptr;
    /// Its local name.
    Place place;
    /// The declarations of that name that the step can select in a valid instance.
    std::set<const model::Component*> selected;
};

std::vector<NamingStep> stepsNaming(const model::Schema& schema, const Name& name, bool attribute);

} // namespace xsd::assist
