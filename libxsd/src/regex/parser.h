#pragma once

#include "regex/pattern.h"
#include "regex/syntax.h"

namespace xsd::regex {

class Cursor;

struct ParseResult {
    /// Empty if there is an error.
    SyntaxTree tree;
    std::optional<PatternProblem> error;
    std::vector<PatternProblem> warnings;
};

/// Parses a pattern as Part 2 of the given version of XSD defines it, up to the first error.
ParseResult parse(std::string_view text, Version version, const Limits& limits = {});

/// Reads ?, *, + or a count in braces, if one comes next. Throws a PatternProblem.
std::optional<Bounds> parseQuantifier(Cursor& cursor);

} // namespace xsd::regex
