#pragma once

#include "content/expression.h"
#include "model/schema.h"
#include "xsd/diagnostic.h"

namespace xsd::teach {

struct ParsedModel {
    /// Nothing if the text has a fault.
    std::optional<content::Expression> expression;
    Message problem;
};

/// Reads the notation of content::notationOf(), such as `(a, b?)+, c{2,5}` or `a & b`. The elements and wildcards are
/// made in `schema`, each name once.
ParsedModel parseModel(std::string_view text, model::Schema& schema);

/// The one element of that name in `schema`, which is made if need be.
const model::ElementDeclaration& elementNamed(std::string_view local, model::Schema& schema);

} // namespace xsd::teach
