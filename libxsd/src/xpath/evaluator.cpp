#include "xpath/evaluator.h"

#include "support/assertion.h"
#include "xpath/cast.h"
#include "xpath/functions.h"

#include <algorithm>

namespace xsd::xpath {
namespace {

void moveInto(Sequence& target, Sequence source) {
    if (target.empty()) {
        target = std::move(source);
    } else {
        std::ranges::move(source, std::back_inserter(target));
    }
}

/// Whether the value is a boolean whatever the operands are, so that it can never stand for a position.
bool isCondition(const Expr& expr) {
    using enum Expr::Kind;
    return expr.kind == Some || expr.kind == Every || expr.kind == Or || expr.kind == And ||
           expr.kind == GeneralComparison || expr.kind == InstanceOf || expr.kind == Castable;
}

} // namespace

Evaluator::Evaluator(const Expression& expression, std::span<const Sequence> variables, DynamicContext& context)
    : expression_(expression),
      given_(variables),
      bound_(expression.syntax().slotCount - variables.size()),
      context_(context),
      budget_(context) {
    XSD_CHECK(variables.size() <= expression.syntax().slotCount);
}

Sequence Evaluator::evaluate(const Expr& expr, const Focus& focus) {
    budget_.spend(1);
    return isCondition(expr) ? sequenceOf(makeBoolean(isTrue(expr, focus))) : compute(expr, focus);
}

bool Evaluator::isTrue(const Expr& expr, const Focus& focus) {
    using enum Expr::Kind;
    budget_.spend(1);
    const auto operandIsTrue = [&](const Expr& operand) { return isTrue(operand, focus); };
    switch (expr.kind) {
    case Some:
    case Every:
        return quantify(expr, focus);
    case Or:
        return std::ranges::any_of(expr.operands, operandIsTrue);
    case And:
        return std::ranges::all_of(expr.operands, operandIsTrue);
    case GeneralComparison:
        return compareSequences(expr, focus);
    case InstanceOf:
        return expr.type->matches(evaluate(expr.operands[0], focus));
    case Castable:
        return isCastable(expr, focus);
    default:
        return effectiveBooleanValue(compute(expr, focus));
    }
}

void Evaluator::bind(const Expr& binding, const Item& item) {
    bound_[binding.slot - given_.size()] = &item;
}

Sequence Evaluator::compute(const Expr& expr, const Focus& focus) {
    using enum Expr::Kind;
    switch (expr.kind) {
    case Literal:
        return sequenceOf(expr.literal);
    case Variable:
        return expr.slot < given_.size() ? given_[expr.slot] : sequenceOf(*bound_[expr.slot - given_.size()]);
    case ContextItem:
        return sequenceOf(focus.contextItem());
    case Root:
        return root(expr, focus);
    case Comma:
        return join(expr, focus);
    case For:
        return iterate(expr, focus);
    case If:
        return evaluate(expr.operands[isTrue(expr.operands[0], focus) ? 1 : 2], focus);
    case NodeComparison:
        return compareNodes(expr, focus);
    case Range:
        return range(expr, focus);
    case Union:
    case Intersect:
    case Except:
        return combineNodes(expr, focus);
    case Treat:
        return treat(expr, focus);
    case Cast:
        return castValue(expr, atomize(expr.operands[0], focus));
    case Path:
        return path(expr, focus);
    case Step:
        return step(expr, focus);
    case Filter:
        return filter(evaluate(expr.operands[0], focus), std::span(expr.operands).subspan(1));
    case Call:
        return call(expr, focus);
    default:
        return applyToAtoms(expr, focus);
    }
}

Sequence Evaluator::atomize(const Expr& expr, const Focus& focus) {
    Sequence values = atomized(evaluate(expr, focus));
    budget_.spendOn(values);
    return values;
}

std::optional<Atom> Evaluator::atomOf(const Expr& expr, const Focus& focus) {
    if (expr.kind == Expr::Kind::Literal) {
        return expr.literal;
    }
    const Sequence values = atomize(expr, focus);
    if (values.size() > 1) {
        refuse("XPTY0004", expr, values, message("one value"));
    }
    return values.empty() ? std::nullopt : std::optional(values.front().atom());
}

Sequence Evaluator::nodesOf(const Expr& expr, const Focus& focus) {
    Sequence nodes = evaluate(expr, focus);
    if (!std::ranges::all_of(nodes, &Item::isNode)) {
        refuse("XPTY0004", expr, nodes, message("a node"));
    }
    return nodes;
}

void Evaluator::refuse(const char* code, const Expr& expr, const Sequence& value, const Message& wanted) const {
    fail(code, message("%1 is %2, where %3 is needed", expression_.text(expr.span), describe(value), wanted));
}

Sequence Evaluator::join(const Expr& expr, const Focus& focus) {
    Sequence joined;
    for (const Expr& operand : expr.operands) {
        moveInto(joined, evaluate(operand, focus));
    }
    budget_.spendOn(joined);
    return joined;
}

Sequence Evaluator::iterate(const Expr& expr, const Focus& focus) {
    Sequence results;
    for (const Item& item : evaluate(expr.operands[0], focus)) {
        bind(expr, item);
        Sequence result = evaluate(expr.operands[1], focus);
        budget_.spendOn(result);
        moveInto(results, std::move(result));
    }
    return results;
}

bool Evaluator::quantify(const Expr& expr, const Focus& focus) {
    const bool decisive = expr.kind == Expr::Kind::Some;
    for (const Item& item : evaluate(expr.operands[0], focus)) {
        bind(expr, item);
        if (isTrue(expr.operands[1], focus) == decisive) {
            return decisive;
        }
    }
    return !decisive;
}

bool Evaluator::compareSequences(const Expr& expr, const Focus& focus) {
    const Sequence left = atomize(expr.operands[0], focus);
    if (expr.operands[1].kind == Expr::Kind::Range) {
        const auto ends = endsOf(expr.operands[1], focus);
        return ends && std::ranges::any_of(left, [&](const Item& item) {
                   return compareWithRange(item.atom(), expr.relation, ends->first, ends->second);
               });
    }
    const Sequence right = atomize(expr.operands[1], focus);
    for (const Item& a : left) {
        budget_.spend(right.size());
        for (const Item& b : right) {
            if (compareGenerally(a.atom(), expr.relation, b.atom())) {
                return true;
            }
        }
    }
    return false;
}

Sequence Evaluator::compareNodes(const Expr& expr, const Focus& focus) {
    std::vector<std::uint64_t> orders;
    for (const Expr& operand : expr.operands) {
        const Sequence nodes = nodesOf(operand, focus);
        if (nodes.size() > 1) {
            refuse("XPTY0004", operand, nodes, message("one node"));
        }
        if (nodes.empty()) {
            return {};
        }
        orders.push_back(nodes.front().node().order);
    }
    return sequenceOf(makeBoolean(holds(expr.relation, orders[0] <=> orders[1])));
}

/// Signs, arithmetic and value comparisons, which are empty if an operand is.
Sequence Evaluator::applyToAtoms(const Expr& expr, const Focus& focus) {
    const std::optional<Atom> left = atomOf(expr.operands[0], focus);
    if (!left) {
        return {};
    }
    if (expr.operands.size() == 1) {
        return sequenceOf(withSign(*left, expr.kind == Expr::Kind::Minus));
    }
    const std::optional<Atom> right = atomOf(expr.operands[1], focus);
    if (!right) {
        return {};
    }
    budget_.spendOnOperand(*left);
    budget_.spendOnOperand(*right);
    return sequenceOf(expr.kind == Expr::Kind::Arithmetic ? calculate(*left, expr.operation, *right)
                                                          : makeBoolean(compareValues(*left, expr.relation, *right)));
}

std::optional<std::pair<Decimal, Decimal>> Evaluator::endsOf(const Expr& range, const Focus& focus) {
    const SequenceType integer{{ItemType::Kind::Atomic, Builtin::Integer}, true};
    std::vector<Decimal> ends;
    for (const Expr& operand : range.operands) {
        const Sequence end = converted(evaluate(operand, focus), integer);
        if (!integer.matches(end)) {
            refuse("XPTY0004", operand, end, message("one integer"));
        }
        if (end.empty()) {
            return std::nullopt;
        }
        ends.push_back(end.front().atom().decimal());
    }
    return ends[0] <= ends[1] ? std::optional(std::pair(ends[0], ends[1])) : std::nullopt;
}

Sequence Evaluator::range(const Expr& expr, const Focus& focus) {
    const auto ends = endsOf(expr, focus);
    if (!ends) {
        return {};
    }
    const auto length = static_cast<std::size_t>((ends->second - ends->first).toInteger().value_or(INT64_MAX)) + 1;
    budget_.spendOnItems(length);
    Sequence integers;
    integers.reserve(length);
    const Decimal one(1);
    for (Decimal next = ends->first; next <= ends->second; next = next + one) {
        budget_.spendOnText(next.view().totalDigits());
        integers.emplace_back(Atom(Builtin::Integer, next));
    }
    return integers;
}

Sequence Evaluator::combineNodes(const Expr& expr, const Focus& focus) {
    Sequence nodes = nodesOf(expr.operands[0], focus);
    Sequence others = nodesOf(expr.operands[1], focus);
    if (expr.kind == Expr::Kind::Union) {
        moveInto(nodes, std::move(others));
    } else {
        putInDocumentOrder(others);
        const auto orderOfNode = [](const Item& item) { return item.node().order; };
        std::erase_if(nodes, [&](const Item& item) {
            return std::ranges::binary_search(others, item.node().order, {}, orderOfNode) ==
                   (expr.kind == Expr::Kind::Except);
        });
    }
    putInDocumentOrder(nodes);
    return nodes;
}

Sequence Evaluator::treat(const Expr& expr, const Focus& focus) {
    Sequence value = evaluate(expr.operands[0], focus);
    if (!expr.type->matches(value)) {
        refuse("XPDY0050", expr.operands[0], value, toArgument(expr.type->text));
    }
    return value;
}

Sequence Evaluator::castValue(const Expr& expr, const Sequence& value) const {
    if (value.size() > 1 || (value.empty() && !expr.type->allowsNone)) {
        refuse("XPTY0004", expr.operands[0], value, message("one value"));
    }
    return value.empty() ? value : sequenceOf(cast(value.front().atom(), expr.type->item.atomic));
}

bool Evaluator::isCastable(const Expr& expr, const Focus& focus) {
    const Sequence value = atomize(expr.operands[0], focus);
    try {
        castValue(expr, value);
        return true;
    } catch (const Error&) {
        return false;
    }
}

const Node& Evaluator::contextNode(const Expr& expr, const Focus& focus) const {
    if (!focus.contextItem().isNode()) {
        fail("XPTY0020", message("%1 needs a node to start from, not %2", quote(expression_.text(expr.span)),
                                 describe({*focus.item})));
    }
    return focus.item->node();
}

Sequence Evaluator::root(const Expr& expr, const Focus& focus) const {
    const Node& top = contextNode(expr, focus).root();
    if (top.kind != NodeKind::Document) {
        fail("XPDY0050", message("a path cannot start with '/' here, because the test sees only its own element"));
    }
    return sequenceOf(top);
}

Sequence Evaluator::path(const Expr& expr, const Focus& focus) {
    Sequence current = evaluate(expr.operands[0], focus);
    for (std::size_t index = 1; index < expr.operands.size(); ++index) {
        if (!std::ranges::all_of(current, &Item::isNode)) {
            refuse("XPTY0019", expr.operands[index - 1], current, message("a node"));
        }
        Sequence next;
        for (std::size_t position = 0; position < current.size(); ++position) {
            Sequence found = evaluate(expr.operands[index], {&current[position], position + 1, current.size()});
            budget_.spendOn(found);
            moveInto(next, std::move(found));
        }
        if (std::ranges::all_of(next, &Item::isNode)) {
            putInDocumentOrder(next);
        } else if (std::ranges::any_of(next, &Item::isNode)) {
            fail("XPTY0018", message("%1 gives both nodes and values", expression_.text(expr.span)));
        }
        current = std::move(next);
    }
    return current;
}

Sequence Evaluator::step(const Expr& expr, const Focus& focus) {
    Sequence nodes;
    const Node& from = contextNode(expr, focus);
    budget_.spend(walkAxis(from, expr.axis, *expr.test, nodes));
    if (from.faulty || std::ranges::any_of(nodes, [](const Item& item) { return item.node().faulty; })) {
        context_.metFaultyNode = true;
    }
    nodes = filter(std::move(nodes), expr.operands);
    if (isReverse(expr.axis)) {
        std::ranges::reverse(nodes);
    }
    return nodes;
}

Sequence Evaluator::filter(Sequence items, std::span<const Expr> predicates) {
    const auto passes = [this](const Expr& predicate, const Focus& focus) {
        if (isCondition(predicate)) {
            return isTrue(predicate, focus);
        }
        const Sequence value = evaluate(predicate, focus);
        const bool isPosition = value.size() == 1 && !value.front().isNode() && isNumeric(value.front().atom());
        return isPosition ? areEqual(value.front().atom(), makeInteger(focus.position)) : effectiveBooleanValue(value);
    };
    for (const Expr& predicate : predicates) {
        Sequence kept;
        for (std::size_t position = 0; position < items.size(); ++position) {
            if (passes(predicate, {&items[position], position + 1, items.size()})) {
                kept.push_back(std::move(items[position]));
            }
        }
        items = std::move(kept);
    }
    return items;
}

Sequence Evaluator::call(const Expr& expr, const Focus& focus) {
    const Function& function = *expr.function;
    Call call{{}, expr, focus, expression_.baseUri(), context_, budget_};
    call.arguments.reserve(expr.operands.size());
    for (const Expr& operand : expr.operands) {
        const SequenceType& type = function.parameter(call.arguments.size());
        const Sequence& argument = call.arguments.emplace_back(converted(evaluate(operand, focus), type));
        budget_.spendOn(argument);
        if (!type.matches(argument)) {
            refuse("XPTY0004", operand, argument, toArgument(type.text));
        }
    }
    return function.body(call);
}

} // namespace xsd::xpath
