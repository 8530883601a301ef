#pragma once

#include "model/components.h"

#include <string>
#include <vector>

namespace xsd::content {

/// A content model on one line, as in `title, (author+ | editor), note{0,3}`. An `all` group has `&` between its
/// members, and a wildcard is `#any`.
struct Notation {
    /// Where one leaf particle stands in the text.
    struct Leaf {
        Span span;
        const model::Particle* particle = nullptr;
    };

    std::string text;
    /// In schema order, as far as the text goes.
    std::vector<Leaf> leaves;
};

/// `particle` may be null. After about `longest` bytes, the text ends in an ellipsis.
Notation notationOf(const model::Particle* particle, std::size_t longest);

/// "?", "*", "+" or "{2,5}". Empty for exactly once.
std::string quantifierOf(std::uint64_t least, std::uint64_t most);

} // namespace xsd::content
