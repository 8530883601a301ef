#pragma once

#include "xpath/expression.h"

#include <optional>
#include <span>

namespace xsd::xpath {

/// One evaluation of an expression.
class Evaluator {
public:
    Evaluator(const Expression& expression, std::span<const Sequence> variables, DynamicContext& context);

    Sequence evaluate(const Expr& expr, const Focus& focus);
    /// The effective boolean value.
    bool isTrue(const Expr& expr, const Focus& focus);
    /// Gives the variable of a for, some or every expression its value.
    void bind(const Expr& binding, const Item& item);

private:
    Sequence compute(const Expr& expr, const Focus& focus);
    Sequence atomize(const Expr& expr, const Focus& focus);
    /// For an operand that may have one value at most.
    std::optional<Atom> atomOf(const Expr& expr, const Focus& focus);
    Sequence nodesOf(const Expr& expr, const Focus& focus);
    [[noreturn]] void refuse(const char* code, const Expr& expr, const Sequence& value, const Message& wanted) const;

    Sequence join(const Expr& expr, const Focus& focus);
    Sequence iterate(const Expr& expr, const Focus& focus);
    bool quantify(const Expr& expr, const Focus& focus);
    bool compareSequences(const Expr& expr, const Focus& focus);
    Sequence compareNodes(const Expr& expr, const Focus& focus);
    Sequence applyToAtoms(const Expr& expr, const Focus& focus);
    /// The first and last integer of a range; nothing if it is empty.
    std::optional<std::pair<Decimal, Decimal>> endsOf(const Expr& range, const Focus& focus);
    Sequence range(const Expr& expr, const Focus& focus);
    Sequence combineNodes(const Expr& expr, const Focus& focus);
    Sequence treat(const Expr& expr, const Focus& focus);
    Sequence castValue(const Expr& expr, const Sequence& value) const;
    bool isCastable(const Expr& expr, const Focus& focus);
    const Node& contextNode(const Expr& expr, const Focus& focus) const;
    Sequence root(const Expr& expr, const Focus& focus) const;
    Sequence path(const Expr& expr, const Focus& focus);
    Sequence step(const Expr& expr, const Focus& focus);
    Sequence filter(Sequence items, std::span<const Expr> predicates);
    Sequence call(const Expr& expr, const Focus& focus);

    const Expression& expression_;
    std::span<const Sequence> given_;
    /// The variables that the expression binds itself, whose slots follow those of the given ones.
    std::vector<const Item*> bound_;
    DynamicContext& context_;
    Budget budget_;
};

} // namespace xsd::xpath
