#pragma once

#include "sample/sample_nodes.h"
#include "sample/sampler.h"
#include "xpath/evaluator.h"

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace xsd::generate {

/// One change to a sample that keeps it valid in all but its assertions and references.
struct SampleRepair {
    enum class Action : std::uint8_t { SetValue, AddAttribute, Remove, Repeat };

    Action action = Action::SetValue;
    /// As SampleNodes numbers it.
    std::size_t item = 0;
    /// For Repeat, the value of the copy.
    std::string value;
    /// What the value was made to match. Later values of the item try to match it too.
    std::string pattern;
    const model::AttributeUse* attribute = nullptr;
};

/// What the search for repairs remembers from one round to the next.
struct RepairMemory {
    /// By the number of the item.
    std::map<std::size_t, std::vector<std::string>> patterns;
    /// The local names of elements that a failing test looked for, and that were not there.
    std::set<std::string> missingElements;
    std::size_t variant = 0;
    /// How many more searches among patterns there is time for.
    std::size_t searchesLeft = 0;
};

/// Works back from a condition that has the wrong outcome to the changes that might give it the right one.
class RepairFinder {
public:
    /// `owner` is the number of the item whose test `evaluator` evaluates.
    RepairFinder(const SampleNodes& nodes, std::size_t owner, xpath::Evaluator& evaluator, Sampler& sampler,
                 RepairMemory& memory, std::vector<SampleRepair>& repairs)
        : nodes_(nodes), owner_(owner), evaluator_(evaluator), sampler_(sampler), memory_(memory), repairs_(repairs) {}

    /// For a condition that is no connective or quantifier.
    void propose(const xpath::Expr& condition, const xpath::Focus& focus);

private:
    std::vector<xpath::Atom> atomsOf(const xpath::Expr& expr, const xpath::Focus& focus);
    std::vector<std::size_t> itemsOf(const xpath::Expr& expr, const xpath::Focus& focus);

    void aimCondition(const xpath::Expr& condition, const xpath::Focus& focus);
    void aimComparison(const xpath::Expr& side, const xpath::Expr& other, const xpath::Focus& focus);
    void aimPredicates(const xpath::Expr& expr, const xpath::Focus& focus);
    /// Proposes what would give `expr` the value `target`.
    void aim(const xpath::Expr& expr, const xpath::Focus& focus, const xpath::Atom& target);
    void aimArithmetic(const xpath::Expr& expr, const xpath::Focus& focus, const xpath::Atom& target);
    void aimCall(const xpath::Expr& call, const xpath::Focus& focus, const xpath::Atom& target);
    void aimSum(const xpath::Expr& terms, const xpath::Focus& focus, const xpath::Atom& shortfall);
    void aimPattern(const xpath::Expr& expr, const xpath::Focus& focus, const std::string& pattern);

    void varyWhatIsRead(const xpath::Expr& expr);
    void varyNamed(const xpath::NodeTest& test);
    std::optional<std::string> otherValueFor(std::size_t number);
    void varyValue(std::size_t number);
    void varyOccurrence(std::size_t number);
    void addAttributes(std::size_t number, const xpath::NodeTest& test);

    void setValue(std::size_t number, const xpath::Atom& target);
    /// False if the item cannot have that value.
    bool offerValue(std::size_t number, const std::string& text, const std::string& pattern = {});
    bool offerMatch(std::size_t number, std::vector<std::string> patterns, const std::string& guide);

    const SampleNodes& nodes_;
    std::size_t owner_;
    xpath::Evaluator& evaluator_;
    Sampler& sampler_;
    RepairMemory& memory_;
    std::vector<SampleRepair>& repairs_;
};

} // namespace xsd::generate
