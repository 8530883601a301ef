#pragma once

#include "xpath/arithmetic.h"
#include "xpath/axes.h"
#include "xpath/comparison.h"
#include "xsd/source.h"

#include <memory>
#include <vector>

namespace xsd::xpath {

struct Function;
class Regex;

/// A node of a parsed expression. The comment on each kind says what its operands are, and what else it uses.
struct Expr {
    enum class Kind : std::uint8_t {
        /// `literal`.
        Literal,
        /// `slot`.
        Variable,
        ContextItem,
        /// The leading slash of a path.
        Root,
        /// Any number, whose values are joined.
        Comma,
        /// The range and the body; `slot` and `name`.
        For,
        Some,
        Every,
        /// The condition and both branches.
        If,
        /// Two or more.
        Or,
        And,
        /// Two; `relation`.
        ValueComparison,
        GeneralComparison,
        NodeComparison,
        /// Two.
        Range,
        Union,
        Intersect,
        Except,
        /// Two; `operation`.
        Arithmetic,
        /// One.
        Plus,
        Minus,
        /// One; `type`.
        InstanceOf,
        Treat,
        Castable,
        Cast,
        /// Two or more steps.
        Path,
        /// The predicates; `axis` and `test`.
        Step,
        /// A primary expression, and then its predicates.
        Filter,
        /// The arguments; `function`, and `regex` if its pattern and flags are literals.
        Call,
    };

    Kind kind = Kind::Comma;
    Span span;
    std::vector<Expr> operands;
    /// Of the tree below this node, which is bounded so that recursion over it is safe.
    std::size_t height = 1;

    Atom literal;
    std::size_t slot = 0;
    std::string name;
    Relation relation = Relation::Equal;
    Operator operation = Operator::Add;
    Axis axis = Axis::Child;
    std::unique_ptr<const NodeTest> test;
    std::unique_ptr<const SequenceType> type;
    const Function* function = nullptr;
    std::shared_ptr<const Regex> regex;
};

} // namespace xsd::xpath
