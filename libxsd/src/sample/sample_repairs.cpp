#include "sample/sample_repairs.h"

#include "sample/pattern_search.h"
#include "sample/range_values.h"
#include "xpath/functions.h"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace xsd::generate {
namespace {

using xpath::Atom;
using xpath::Expr;
using xpath::Focus;
using xpath::Operator;

/// Of a long sequence, only so many items are tried in one round.
constexpr std::size_t mostItemsTried = 4;

/// The value that an operand needs for the operation to give `result`. Throws if there is none.
Atom operandFor(const Atom& result, Operator operation, const Atom& other, bool isLeft) {
    switch (operation) {
    case Operator::Add:
        return xpath::calculate(result, Operator::Subtract, other);
    case Operator::Multiply:
        return xpath::calculate(result, Operator::Divide, other);
    case Operator::Subtract:
        return isLeft ? xpath::calculate(other, Operator::Add, result)
                      : xpath::calculate(other, Operator::Subtract, result);
    default:
        return isLeft ? xpath::calculate(other, Operator::Multiply, result)
                      : xpath::calculate(other, Operator::Divide, result);
    }
}

/// The pattern for the first argument that makes a function of two strings true. Empty for any other function.
std::string patternForTest(std::string_view function, const std::string& second) {
    const std::string anything = std::string(anyCharacterPattern) + '*';
    if (function == "matches") {
        return patternOfMatches(second);
    }
    if (function == "starts-with") {
        return literalPattern(second) + anything;
    }
    if (function == "ends-with") {
        return anything + literalPattern(second);
    }
    return function == "contains" ? anything + literalPattern(second) + anything : "";
}

/// The pattern for the first argument that makes a function give `result`. Empty for other functions.
std::string patternForResult(std::string_view function, const std::string& second, const std::string& result) {
    const std::string any = anyCharacterPattern;
    const std::string padded = result.size() == 1 ? '0' + result : result;
    if (function == "string-length") {
        return any + '{' + result + '}';
    }
    if (function == "substring") {
        const int skipped = std::max(std::atoi(second.substr(0, 6).c_str()) - 1, 0);
        return any + '{' + std::to_string(skipped) + '}' + literalPattern(result) + any + '*';
    }
    if (function == "substring-before") {
        return literalPattern(result + second) + any + '*';
    }
    if (function == "substring-after") {
        return any + '*' + literalPattern(second + result);
    }
    if (function.starts_with("year-from-")) {
        return literalPattern(result) + "-.*";
    }
    if (function.starts_with("month-from-")) {
        return "[0-9]+-" + literalPattern(padded) + ".*";
    }
    if (function.starts_with("day-from-")) {
        return "[0-9]+-..-" + literalPattern(padded) + ".*";
    }
    return function.starts_with("hours-from-") ? "(.*T)?" + literalPattern(padded) + ":..:.*" : "";
}

bool isComparisonExpr(const Expr& expr) {
    return expr.kind == Expr::Kind::ValueComparison || expr.kind == Expr::Kind::GeneralComparison;
}

bool isValueVariable(const Expr& expr) {
    return expr.kind == Expr::Kind::Variable && expr.slot == 0;
}

} // namespace

void RepairFinder::propose(const Expr& condition, const Focus& focus) {
    aimCondition(condition, focus);
    varyWhatIsRead(condition);
}

/// Empty after an error, which the repairs may well remove.
std::vector<Atom> RepairFinder::atomsOf(const Expr& expr, const Focus& focus) {
    std::vector<Atom> atoms;
    try {
        for (const xpath::Item& item : xpath::atomized(evaluator_.evaluate(expr, focus))) {
            atoms.push_back(item.atom());
        }
    } catch (const xpath::Error&) {
        return {};
    }
    return atoms;
}

/// The items that the expression selects or, if it computes a value, those that its first operand does.
std::vector<std::size_t> RepairFinder::itemsOf(const Expr& expr, const Focus& focus) {
    if (isValueVariable(expr) || (expr.kind == Expr::Kind::Call && expr.operands.empty())) {
        return {focus.item != nullptr && !isValueVariable(expr) ? nodes_.numberOf(*focus.item).value_or(owner_)
                                                                : owner_};
    }
    if (expr.kind == Expr::Kind::Call || expr.kind == Expr::Kind::Cast) {
        return itemsOf(expr.operands.front(), focus);
    }
    std::vector<std::size_t> numbers;
    try {
        for (const xpath::Item& item : evaluator_.evaluate(expr, focus)) {
            if (const std::optional<std::size_t> number = nodes_.numberOf(item)) {
                numbers.push_back(*number);
            }
        }
    } catch (const xpath::Error&) {
        return {};
    }
    if (numbers.size() > mostItemsTried) {
        std::ranges::rotate(numbers, numbers.begin() + static_cast<std::ptrdiff_t>(memory_.variant % numbers.size()));
        numbers.resize(mostItemsTried);
    }
    return numbers;
}

void RepairFinder::aimCondition(const Expr& condition, const Focus& focus) {
    if (isComparisonExpr(condition)) {
        aimComparison(condition.operands[0], condition.operands[1], focus);
        aimComparison(condition.operands[1], condition.operands[0], focus);
    } else if (condition.kind == Expr::Kind::Call && condition.operands.size() > 1) {
        const std::vector<Atom> second = atomsOf(condition.operands[1], focus);
        const std::string text = second.empty() ? "" : xpath::textOf(second.front());
        aimPattern(condition.operands[0], focus, patternForTest(condition.function->name, text));
    }
    aimPredicates(condition, focus);
}

/// Whichever the relation is, the other side's value or a neighbour of it satisfies it.
void RepairFinder::aimComparison(const Expr& side, const Expr& other, const Focus& focus) {
    std::vector<Atom> targets = atomsOf(other, focus);
    targets.resize(std::min(targets.size(), mostItemsTried));
    for (const Atom& target : targets) {
        aim(side, focus, target);
        for (const Atom& neighbour : neighboursOf(target)) {
            aim(side, focus, neighbour);
        }
    }
}

/// Looks into the conditions within a condition, each from the nodes that it is about.
void RepairFinder::aimPredicates(const Expr& expr, const Focus& focus) {
    const bool isOnNode = focus.item != nullptr && focus.item->isNode();
    if (expr.kind == Expr::Kind::Step && isOnNode && !expr.operands.empty()) {
        xpath::Sequence candidates;
        xpath::walkAxis(focus.item->node(), expr.axis, *expr.test, candidates);
        for (std::size_t i = 0; i < std::min(candidates.size(), mostItemsTried); ++i) {
            aimCondition(expr.operands.front(), {&candidates[(i + memory_.variant) % candidates.size()]});
        }
    } else if (expr.kind == Expr::Kind::Path) {
        aimPredicates(expr.operands[0], focus);
        for (const std::size_t number : itemsOf(expr.operands[0], focus)) {
            const xpath::Item from(nodes_.node(number));
            aimPredicates(expr.operands[1], {&from});
        }
    } else if (isComparisonExpr(expr) || expr.kind == Expr::Kind::Call || expr.kind == Expr::Kind::And ||
               expr.kind == Expr::Kind::Or) {
        for (const Expr& operand : expr.operands) {
            aimCondition(operand, focus);
        }
    }
}

void RepairFinder::aim(const Expr& expr, const Focus& focus, const Atom& target) {
    try {
        if (expr.kind == Expr::Kind::Arithmetic) {
            aimArithmetic(expr, focus, target);
        } else if (expr.kind == Expr::Kind::Minus) {
            aim(expr.operands[0], focus, xpath::withSign(target, true));
        } else if (expr.kind == Expr::Kind::Cast || expr.kind == Expr::Kind::Plus) {
            aim(expr.operands[0], focus, target);
        } else if (expr.kind == Expr::Kind::Call) {
            aimCall(expr, focus, target);
        } else {
            for (const std::size_t number : itemsOf(expr, focus)) {
                setValue(number, target);
            }
        }
    } catch (const xpath::Error&) {
        // No value gives the target, as when the other factor is zero.
    }
}

void RepairFinder::aimArithmetic(const Expr& expr, const Focus& focus, const Atom& target) {
    const std::vector<Atom> left = atomsOf(expr.operands[0], focus);
    const std::vector<Atom> right = atomsOf(expr.operands[1], focus);
    if (left.empty() || right.empty()) {
        return;
    }
    if (expr.operation == Operator::Modulo) {
        const Atom rounds = xpath::calculate(left[0], Operator::IntegerDivide, right[0]);
        const Atom below =
            xpath::calculate(xpath::calculate(rounds, Operator::Multiply, right[0]), Operator::Add, target);
        aim(expr.operands[0], focus, xpath::calculate(below, Operator::Add, right[0]));
        aim(expr.operands[0], focus, below);
        return;
    }
    aim(expr.operands[0], focus, operandFor(target, expr.operation, right[0], true));
    aim(expr.operands[1], focus, operandFor(target, expr.operation, left[0], false));
}

void RepairFinder::aimCall(const Expr& call, const Focus& focus, const Atom& target) {
    const std::string_view function = call.function->name;
    const std::vector<Atom> second = call.operands.size() > 1 ? atomsOf(call.operands[1], focus) : std::vector<Atom>();
    const std::string pattern =
        patternForResult(function, second.empty() ? "" : xpath::textOf(second[0]), xpath::textOf(target));
    if (!pattern.empty()) {
        aimPattern(call, focus, pattern);
    } else if (function == "sum") {
        for (const Atom& sum : atomsOf(call, focus)) {
            aimSum(call.operands[0], focus, xpath::calculate(target, Operator::Subtract, sum));
        }
    } else if (function == "count" && isValueVariable(call.operands[0])) {
        const Atom further = xpath::calculate(target, Operator::Subtract, xpath::makeInteger(1));
        aimPattern(call, focus, "\\S+( \\S+){" + xpath::textOf(further) + '}');
    } else if (function != "count" && !call.operands.empty()) {
        // Many functions leave some values as they are: number, abs, round, max, upper-case and the like.
        aim(call.operands[0], focus, target);
    }
}

void RepairFinder::aimSum(const Expr& terms, const Focus& focus, const Atom& shortfall) {
    for (const std::size_t number : itemsOf(terms, focus)) {
        const std::string& text = nodes_.item(number).value;
        const std::vector<Atom>& atoms = nodes_.node(number).typedValue;
        const Atom first = atoms.empty() ? xpath::makeUntyped(text) : atoms.front();
        const Atom target = xpath::calculate(first, Operator::Add, shortfall);
        if (atoms.size() > 1) {
            // The first item of a list makes up the difference.
            offerValue(number, xpath::textOf(target) + text.substr(std::min(text.find(' '), text.size())));
        } else {
            setValue(number, target);
        }
    }
}

void RepairFinder::aimPattern(const Expr& expr, const Focus& focus, const std::string& pattern) {
    if (pattern.empty()) {
        return;
    }
    for (const std::size_t number : itemsOf(expr, focus)) {
        std::vector<std::string> patterns = memory_.patterns[number];
        patterns.push_back(pattern);
        const std::string& guide = nodes_.item(number).value;
        if (!offerMatch(number, patterns, guide) && patterns.size() > 1) {
            offerMatch(number, {pattern}, guide);
        }
    }
}

/// For what cannot be worked backwards: other values, more or fewer occurrences, and attributes that are absent.
void RepairFinder::varyWhatIsRead(const Expr& expr) {
    if (expr.kind == Expr::Kind::Step) {
        varyNamed(*expr.test);
    } else if (isValueVariable(expr) || expr.kind == Expr::Kind::ContextItem) {
        varyValue(owner_);
    }
    for (const Expr& operand : expr.operands) {
        varyWhatIsRead(operand);
    }
}

void RepairFinder::varyNamed(const xpath::NodeTest& test) {
    const bool isOfAttributes = test.kind == xpath::NodeKind::Attribute;
    std::vector<std::size_t> named;
    for (std::size_t number = owner_; number < nodes_.size(); ++number) {
        if (number != owner_ && test.matches(nodes_.node(number))) {
            named.push_back(number);
        }
        if (isOfAttributes) {
            addAttributes(number, test);
        }
    }
    if (named.empty() && !isOfAttributes && test.local) {
        memory_.missingElements.insert(*test.local);
    }
    for (std::size_t i = 0; i < std::min(named.size(), mostItemsTried); ++i) {
        const std::size_t number = named[(i + memory_.variant) % named.size()];
        varyOccurrence(number);
        varyValue(number);
    }
}

std::optional<std::string> RepairFinder::otherValueFor(std::size_t number) {
    const SampleItem& item = nodes_.item(number);
    const auto isOther = [&item](const std::string& text) { return text != item.value; };
    if (item.datatype() == nullptr || item.isPinned) {
        return std::nullopt;
    }
    constexpr std::size_t variants = 1000;
    return sampler_.value(*item.datatype(), item.local, (memory_.variant + number) % variants, isOther);
}

void RepairFinder::varyValue(std::size_t number) {
    if (const std::optional<std::string> text = otherValueFor(number)) {
        offerValue(number, *text);
    }
}

void RepairFinder::varyOccurrence(std::size_t number) {
    const SampleItem& item = nodes_.item(number);
    const auto isNamesake = [&item](const SampleItem& each) { return each.element == item.element; };
    if (item.isOptional) {
        repairs_.push_back({SampleRepair::Action::Remove, number});
    }
    if (static_cast<std::uint64_t>(std::ranges::count_if(*nodes_.siblingsOf(number), isNamesake)) < item.maxOccurs) {
        repairs_.push_back({SampleRepair::Action::Repeat, number, item.value});
        if (const std::optional<std::string> text = otherValueFor(number)) {
            repairs_.push_back({SampleRepair::Action::Repeat, number, *text});
        }
    }
}

void RepairFinder::addAttributes(std::size_t number, const xpath::NodeTest& test) {
    const model::ComplexType* type = nodes_.item(number).complexType();
    if (type == nullptr) {
        return;
    }
    for (const model::AttributeUse* use : type->attributeUses) {
        const bool isNamed = !test.local || *test.local == use->name->local;
        if (isNamed && nodes_.node(number).attribute(use->name->namespaceUri, use->name->local) == nullptr) {
            repairs_.push_back({.action = SampleRepair::Action::AddAttribute, .item = number, .attribute = use});
        }
    }
}

void RepairFinder::setValue(std::size_t number, const Atom& target) {
    const std::vector<std::string> spellings = spellingsOf(target);
    const datatypes::Datatype* type = nodes_.item(number).datatype();
    const auto offer = [&](const std::string& text) { return offerValue(number, text); };
    if (std::ranges::any_of(spellings, offer) || type == nullptr) {
        return;
    }
    // The type refuses the target. It may want another spelling, or allow a value on the way there.
    const auto isPattern = [](const datatypes::Facet* facet) { return facet->pattern && !facet->step->isBuiltin(); };
    if (type->enumerations().empty() && std::ranges::any_of(type->effectiveFacets(), isPattern)) {
        offerMatch(number, {}, spellings.front());
    }
    std::ranges::for_each(valuesWithinBounds(*type, memory_.variant), offer);
}

bool RepairFinder::offerValue(std::size_t number, const std::string& text, const std::string& pattern) {
    const SampleItem& item = nodes_.item(number);
    const datatypes::Datatype* type = item.datatype();
    const bool isMixed =
        item.complexType() != nullptr && item.complexType()->content == model::ComplexType::Content::Mixed;
    if (item.isPinned || !(type != nullptr ? type->accepts(text, sampler_.lenientContext()) : isMixed)) {
        return false;
    }
    const auto isSame = [&](const SampleRepair& each) {
        return each.action == SampleRepair::Action::SetValue && each.item == number && each.value == text;
    };
    if (text != item.value && std::ranges::none_of(repairs_, isSame)) {
        repairs_.push_back({SampleRepair::Action::SetValue, number, text, pattern});
    }
    return true;
}

bool RepairFinder::offerMatch(std::size_t number, std::vector<std::string> patterns, const std::string& guide) {
    if (memory_.searchesLeft == 0) {
        return false;
    }
    const datatypes::Datatype* own = nodes_.item(number).datatype();
    const datatypes::Datatype& type =
        own != nullptr ? *own : *datatypes::Datatype::builtin(datatypes::Builtin::String, Version::Xsd11);
    const std::string newest = patterns.empty() ? "" : patterns.back();
    const auto offer = [&](const std::string& text) { return offerValue(number, text, newest); };
    const bool isFound = searchPatterns(type, std::move(patterns), std::array{guide, std::string()}, offer);
    // A search that fails has used its whole budget.
    constexpr std::size_t costOfFailure = 40;
    memory_.searchesLeft -= std::min<std::size_t>(memory_.searchesLeft, isFound ? 1 : costOfFailure);
    return isFound;
}

} // namespace xsd::generate
