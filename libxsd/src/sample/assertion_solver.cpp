#include "sample/assertion_solver.h"

#include "model/derivation.h"
#include "support/text.h"
#include "xpath/assertion_facet.h"
#include "xpath/cast.h"
#include "xpath/functions.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace xsd::generate {
namespace {

constexpr std::size_t mostRepairsInRound = 120;

/// Measures how far a condition is from an outcome: 0 if it has it, and about 1 for each part that is wrong.
class TestDistance {
public:
    /// `finder` may be null. Otherwise it is told of the wrong parts, and adds to `repairs`.
    TestDistance(xpath::Evaluator& evaluator, const xpath::Focus& focus, RepairFinder* finder,
                 std::vector<SampleRepair>& repairs)
        : evaluator_(evaluator), focus_(focus), finder_(finder), repairs_(repairs) {}

    double of(const xpath::Expr& expr, bool wanted) {
        const std::size_t before = repairs_.size();
        const double distance = measure(expr, wanted);
        if (distance == 0) {
            repairs_.resize(before);
        }
        return distance;
    }

private:
    using Kind = xpath::Expr::Kind;

    /// Joins the distances of parts of which all must be right, or one.
    static double joined(std::optional<double> sofar, double next, bool needsAll) {
        return needsAll ? sofar.value_or(0) + next : std::min(sofar.value_or(next), next);
    }

    double measure(const xpath::Expr& expr, bool wanted) {
        if (expr.kind == Kind::And || expr.kind == Kind::Or) {
            std::optional<double> distance;
            for (const xpath::Expr& operand : expr.operands) {
                distance = joined(distance, of(operand, wanted), wanted == (expr.kind == Kind::And));
            }
            return distance.value_or(0);
        }
        if (expr.kind == Kind::If) {
            const double byThen = ofBranch(expr, true, wanted);
            return std::min(byThen, ofBranch(expr, false, wanted));
        }
        if (expr.kind == Kind::Call && expr.function->name == "not") {
            return of(expr.operands[0], !wanted);
        }
        try {
            if (expr.kind == Kind::Some || expr.kind == Kind::Every) {
                return ofQuantifier(expr, wanted);
            }
            return evaluator_.isTrue(expr, focus_) == wanted ? 0 : ofWrong(expr, gapIn(expr));
        } catch (const xpath::Error&) {
            return ofWrong(expr, 1);
        }
    }

    double ofBranch(const xpath::Expr& expr, bool condition, bool wanted) {
        const double ofCondition = of(expr.operands[0], condition);
        return ofCondition + of(expr.operands[condition ? 1 : 2], wanted);
    }

    double ofQuantifier(const xpath::Expr& expr, bool wanted) {
        const bool needsAll = wanted == (expr.kind == Kind::Every);
        const xpath::Sequence items = evaluator_.evaluate(expr.operands[0], focus_);
        std::optional<double> distance;
        for (const xpath::Item& item : items) {
            evaluator_.bind(expr, item);
            distance = joined(distance, of(expr.operands[1], wanted), needsAll);
        }
        return distance || needsAll ? distance.value_or(0) : ofWrong(expr.operands[0], 2);
    }

    /// From 0 to 1: how far apart the numbers of a comparison are. It shows progress where no one repair will do.
    double gapIn(const xpath::Expr& expr) {
        if (expr.kind != Kind::ValueComparison && expr.kind != Kind::GeneralComparison) {
            return 1;
        }
        const xpath::Sequence left = xpath::atomized(evaluator_.evaluate(expr.operands[0], focus_));
        const xpath::Sequence right = xpath::atomized(evaluator_.evaluate(expr.operands[1], focus_));
        if (left.empty() || right.empty()) {
            return left.empty() && right.empty() ? 1.5 : 1.25;
        }
        const double gap = std::abs(xpath::numberOf(left[0].atom()) - xpath::numberOf(right[0].atom()));
        return std::isfinite(gap) ? gap / (gap + 1) : 1;
    }

    double ofWrong(const xpath::Expr& expr, double gap) {
        if (finder_ != nullptr && repairs_.size() < mostRepairsInRound) {
            finder_->propose(expr, focus_);
        }
        return 1 + gap;
    }

    xpath::Evaluator& evaluator_;
    const xpath::Focus& focus_;
    RepairFinder* finder_;
    std::vector<SampleRepair>& repairs_;
};

void applyRepair(const SampleRepair& repair, SampleItem& scope, Sampler& sampler) {
    const SampleNodes nodes(scope, sampler.lenientContext());
    SampleItem& item = nodes.item(repair.item);
    if (repair.action == SampleRepair::Action::SetValue) {
        item.value = repair.value;
        return;
    }
    if (repair.action == SampleRepair::Action::AddAttribute) {
        item.attributes.push_back(sampler.attribute(*repair.attribute));
        return;
    }
    std::list<SampleItem>& siblings = *nodes.siblingsOf(repair.item);
    const auto place = std::ranges::find_if(siblings, [&item](const SampleItem& each) { return &each == &item; });
    if (repair.action == SampleRepair::Action::Remove) {
        siblings.erase(place);
    } else {
        SampleItem& copy = *siblings.insert(std::next(place), item);
        copy.isOptional = true;
        copy.value = repair.value;
    }
}

std::size_t fingerprintOf(const SampleItem& item) {
    std::size_t hash = std::hash<std::string>()(item.local + '=' + item.value);
    for (const auto* parts : {&item.attributes, &item.children}) {
        for (const SampleItem& part : *parts) {
            hash = hash * 1'000'003 + fingerprintOf(part);
        }
    }
    return hash;
}

} // namespace

AssertionSolver::AssertionSolver(std::stop_token stop) : stop_(std::move(stop)), effortLeft_(1'500'000) {
    memory_.searchesLeft = 3000;
}

void AssertionSolver::solve(SampleItem& root, Sampler& sampler) {
    for (auto* parts : {&root.attributes, &root.children}) {
        for (SampleItem& part : *parts) {
            solve(part, sampler);
        }
    }
    solveByMembers(root, sampler);
    if (effortLeft_ == 0 || testsOf(root).empty()) {
        return;
    }
    try {
        solveWithin(root, sampler);
    } catch (const xpath::Exhausted&) {
        // The test is too costly to try many times. Validation says whether it holds, or passes the limit.
        constexpr std::size_t costOfGivingUp = 100'000;
        effortLeft_ -= std::min(effortLeft_, costOfGivingUp);
    }
}

/// For the assertions of a list's item type or a union's members: finds a value of that type by itself.
void AssertionSolver::solveByMembers(SampleItem& item, Sampler& sampler) {
    const auto isValid = [&] { return item.datatype()->accepts(item.value, sampler.context()); };
    if (item.datatype() == nullptr || item.isPinned || effortLeft_ == 0) {
        return;
    }
    const model::SimpleType& type = *model::simpleTypeOf(*item.governingType());
    const bool isList = type.itemType != nullptr;
    const std::size_t length = isList ? tokens(item.value).size() : 1;
    for (const model::SimpleType* member : isList ? std::vector{type.itemType} : type.memberTypes) {
        if (isValid()) {
            return;
        }
        SampleItem part{
            .local = item.local, .type = member, .value = sampler.bestValue(*member->datatype, item.local, 0)};
        solve(part, sampler);
        item.value = part.value;
        for (std::size_t i = 1; i < length; ++i) {
            item.value += ' ' + part.value;
        }
    }
}

const std::vector<AssertionSolver::ItemTest>& AssertionSolver::testsOf(const SampleItem& item) {
    const auto [entry, isNew] = tests_.try_emplace(item.governingType());
    std::vector<ItemTest>& tests = entry->second;
    if (isNew && item.complexType() != nullptr) {
        for (const model::Assertion* assertion : item.complexType()->assertions) {
            tests.push_back({assertion->test.compiled.get()});
        }
    }
    if (isNew && item.datatype() != nullptr) {
        for (const datatypes::Facet* facet : item.datatype()->effectiveFacets()) {
            if (const auto* assertion = dynamic_cast<const xpath::AssertionFacet*>(facet->assertion.get())) {
                tests.push_back({assertion->component().test.compiled.get(), true});
            }
        }
    }
    std::erase_if(tests, [](const ItemTest& test) { return test.expression == nullptr; });
    return tests;
}

void AssertionSolver::solveWithin(SampleItem& scope, Sampler& sampler) {
    constexpr std::size_t patience = 16;
    std::set<std::size_t> seen{fingerprintOf(scope)};
    memory_.patterns.clear();
    double least = HUGE_VAL;
    for (std::size_t idleRounds = 0; idleRounds < patience && effortLeft_ > 0; ++idleRounds) {
        std::vector<SampleRepair> repairs;
        ++memory_.variant;
        const double distance = distanceOf(scope, sampler, &repairs);
        if (distance < least) {
            least = distance;
            idleRounds = 0;
        }
        // Mending one test may break another at first. So when progress stalls, one of the first repairs is forced:
        // those are the ones that were worked back from a test.
        if (idleRounds % 3 == 2 && !repairs.empty()) {
            const SampleRepair forced = repairs[random_.below(std::min<std::size_t>(repairs.size(), 4))];
            if (takeBest(scope, {forced}, seen, sampler)) {
                continue;
            }
        }
        if (!takeBest(scope, repairs, seen, sampler)) {
            return;
        }
    }
}

double AssertionSolver::distanceOf(SampleItem& scope, Sampler& sampler, std::vector<SampleRepair>* repairs) {
    constexpr std::size_t overhead = 20;
    constexpr std::size_t stepsForEachNode = 2000;
    const SampleNodes nodes(scope, sampler.lenientContext());
    effortLeft_ -= std::min(effortLeft_, nodes.size() + overhead);
    xpath::DynamicContext context{(nodes.size() + overhead) * stepsForEachNode, stop_};
    std::vector<SampleRepair> none;
    std::vector<SampleRepair>& proposed = repairs != nullptr ? *repairs : none;
    double distance = 0;
    for (std::size_t number = 0; number < nodes.size(); ++number) {
        xpath::Node& node = nodes.node(number);
        for (const ItemTest& test : testsOf(nodes.item(number))) {
            const xpath::Sequence value(node.typedValue.begin(), node.typedValue.end());
            const xpath::Item item(node);
            const xpath::Focus focus{test.isFacet ? nullptr : &item};
            xpath::Evaluator evaluator(*test.expression, {&value, 1}, context);
            RepairFinder finder(nodes, number, evaluator, sampler, memory_, proposed);
            // A test sees its element as the root of a tree, without a type.
            xpath::Node* parent = std::exchange(node.parent, nullptr);
            const xpath::Annotation annotation = std::exchange(node.annotation, {});
            distance += TestDistance(evaluator, focus, repairs != nullptr ? &finder : nullptr, proposed)
                            .of(test.expression->syntax().root, true);
            node.parent = parent;
            node.annotation = annotation;
        }
    }
    return distance;
}

bool AssertionSolver::takeBest(SampleItem& scope, const std::vector<SampleRepair>& repairs, std::set<std::size_t>& seen,
                               Sampler& sampler) {
    const SampleRepair* best = nullptr;
    SampleItem bestResult;
    double least = HUGE_VAL;
    for (std::size_t i = 0; i < repairs.size() && least > 0 && effortLeft_ > 0; ++i) {
        SampleItem result = scope;
        applyRepair(repairs[i], result, sampler);
        if (seen.contains(fingerprintOf(result))) {
            continue;
        }
        // A new attribute often helps only once it has the right value, so it wins a tie.
        const double weight = repairs[i].action == SampleRepair::Action::AddAttribute ? 0.999'999 : 1;
        const double distance = weight * distanceOf(result, sampler);
        // Chance settles ties, so that attempts do not all run into the same dead end.
        if (distance < least || (distance == least && random_.below(4) == 0)) {
            least = distance;
            best = &repairs[i];
            bestResult = std::move(result);
        }
    }
    if (best == nullptr) {
        return false;
    }
    if (best->action != SampleRepair::Action::SetValue) {
        memory_.patterns.clear();
    } else if (!best->pattern.empty()) {
        memory_.patterns[best->item].push_back(best->pattern);
    }
    scope = std::move(bestResult);
    seen.insert(fingerprintOf(scope));
    return true;
}

} // namespace xsd::generate
