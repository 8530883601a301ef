#include "xpath/explanation.h"

#include "support/text.h"
#include "xpath/functions.h"

#include <algorithm>
#include <set>

namespace xsd::xpath {
namespace {

bool isConstant(const Expr& expr) {
    using enum Expr::Kind;
    const bool looksOutside =
        expr.kind == Variable || expr.kind == ContextItem || expr.kind == Root || expr.kind == Step ||
        (expr.kind == Call && expr.operands.empty() && expr.function->name != "true" && expr.function->name != "false");
    return !looksOutside && std::ranges::all_of(expr.operands, isConstant);
}

/// Follows a condition down to the operands that decided it.
class Explainer {
public:
    Explainer(const Expression& expression, Evaluator& evaluator, const Focus& focus)
        : expression_(expression), evaluator_(evaluator), focus_(focus) {}

    std::vector<Message> facts;

    void explain(const Expr& expr, bool outcome) {
        using enum Expr::Kind;
        switch (expr.kind) {
        case And:
        case Or:
            explainConnective(expr, outcome);
            break;
        case If:
            explainBranch(expr, outcome);
            break;
        case Some:
        case Every:
            explainQuantifier(expr, outcome);
            break;
        case Call:
            explainCall(expr, outcome);
            break;
        case ValueComparison:
        case GeneralComparison:
        case NodeComparison:
        case InstanceOf:
        case Castable:
            noteOperands(expr);
            break;
        default:
            note(expr);
        }
    }

private:
    void explainConnective(const Expr& expr, bool outcome) {
        const bool oneDecides = outcome == (expr.kind == Expr::Kind::Or);
        for (const Expr& operand : expr.operands) {
            if (evaluator_.isTrue(operand, focus_) == outcome) {
                explain(operand, outcome);
                if (oneDecides) {
                    return;
                }
            }
        }
    }

    void explainCall(const Expr& expr, bool outcome) {
        if (expr.function->name == "not") {
            explain(expr.operands[0], !outcome);
        } else if (expr.function->name == "count") {
            note(expr);
        } else {
            noteOperands(expr);
        }
    }

    void explainBranch(const Expr& expr, bool outcome) {
        const bool condition = evaluator_.isTrue(expr.operands[0], focus_);
        explain(expr.operands[0], condition);
        explain(expr.operands[condition ? 1 : 2], outcome);
    }

    void explainQuantifier(const Expr& expr, bool outcome) {
        if (outcome != (expr.kind == Expr::Kind::Some)) {
            note(expr.operands[0]);
            return;
        }
        const Sequence items = evaluator_.evaluate(expr.operands[0], focus_);
        for (std::size_t position = 0; position < items.size(); ++position) {
            evaluator_.bind(expr, items[position]);
            if (evaluator_.isTrue(expr.operands[1], focus_) == outcome) {
                facts.push_back(message("$%1 is item %2 of %3", expr.name, position + 1, textOfPart(expr.operands[0])));
                explain(expr.operands[1], outcome);
                return;
            }
        }
    }

    void noteOperands(const Expr& expr) {
        for (const Expr& operand : expr.operands) {
            note(operand);
        }
    }

    void note(const Expr& expr) {
        if (isConstant(expr) || !noted_.insert(textOfPart(expr)).second) {
            return;
        }
        const Sequence value = evaluator_.evaluate(expr, focus_);
        const bool selects = expr.kind == Expr::Kind::Step || expr.kind == Expr::Kind::Path;
        facts.push_back(value.empty() && selects ? message("there is no %1", textOfPart(expr))
                                                 : message("%1 is %2", textOfPart(expr), describe(value)));
    }

    std::string textOfPart(const Expr& expr) const { return collapsed(expression_.text(expr.span)); }

    const Expression& expression_;
    Evaluator& evaluator_;
    const Focus& focus_;
    std::set<std::string> noted_;
};

} // namespace

Message explainOutcome(const Expression& expression, Evaluator& evaluator, const Focus& focus, bool outcome) {
    Explainer explainer(expression, evaluator, focus);
    try {
        explainer.explain(expression.syntax().root, outcome);
    } catch (const Error&) {
        // An operand that the evaluation never reached is at fault. The facts so far still hold.
    } catch (const Exhausted&) {
        // Explaining takes more steps than evaluating did.
    }
    return explainer.facts.empty() ? Message() : allOf(std::move(explainer.facts), 5);
}

} // namespace xsd::xpath
