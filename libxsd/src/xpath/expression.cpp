#include "xpath/expression.h"

#include "xpath/evaluator.h"
#include "xpath/explanation.h"

namespace xsd::xpath {

Expression::Expression(std::string text, const StaticContext& context)
    : text_(std::move(text)), baseUri_(context.baseUri), syntax_(parse(text_, context)) {}

Sequence Expression::evaluate(const Item* item, std::span<const Sequence> variables, DynamicContext& context) const {
    return Evaluator(*this, variables, context).evaluate(syntax_.root, {item});
}

bool Expression::holds(const Item* item, std::span<const Sequence> variables, DynamicContext& context) const {
    try {
        return Evaluator(*this, variables, context).isTrue(syntax_.root, {item});
    } catch (const Error&) {
        return false;
    }
}

Message Expression::explain(const Item* item, std::span<const Sequence> variables, DynamicContext& context) const {
    bool outcome = false;
    try {
        outcome = Evaluator(*this, variables, context).isTrue(syntax_.root, {item});
    } catch (const Error& error) {
        return message("%1 (%2)", error.message, error.code);
    } catch (const Exhausted&) {
        return message("it takes too many steps");
    }
    Evaluator evaluator(*this, variables, context);
    return explainOutcome(*this, evaluator, {item}, outcome);
}

} // namespace xsd::xpath
