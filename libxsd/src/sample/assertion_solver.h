#pragma once

#include "sample/sample_repairs.h"
#include "sample/sampler.h"

#include <map>
#include <set>
#include <stop_token>
#include <vector>

namespace xsd::generate {

/// Changes a sample until its assertions hold, by taking the repair that leaves least wrong, again and again. It may
/// fail, and only validation says whether it did. One solver serves all attempts at a sample, which share its budget.
class AssertionSolver {
public:
    explicit AssertionSolver(std::stop_token stop);

    void solve(SampleItem& root, Sampler& sampler);

    /// The local names of the elements that failing tests have looked for in vain. Only a new attempt can add them.
    const std::set<std::string>& missingElements() const { return memory_.missingElements; }

private:
    struct ItemTest {
        const xpath::Expression* expression = nullptr;
        bool isFacet = false;
    };

    const std::vector<ItemTest>& testsOf(const SampleItem& item);
    void solveByMembers(SampleItem& item, Sampler& sampler);
    void solveWithin(SampleItem& scope, Sampler& sampler);
    /// How far the tests of the item and its parts are from holding. With `repairs`, it also proposes some.
    double distanceOf(SampleItem& scope, Sampler& sampler, std::vector<SampleRepair>* repairs = nullptr);
    /// False if no repair leads to a sample that has not been `seen`.
    bool takeBest(SampleItem& scope, const std::vector<SampleRepair>& repairs, std::set<std::size_t>& seen,
                  Sampler& sampler);

    std::stop_token stop_;
    /// How many more nodes there is time to look at.
    std::size_t effortLeft_;
    SeededRandom random_{1};
    RepairMemory memory_;
    std::map<const model::TypeDefinition*, std::vector<ItemTest>> tests_;
};

} // namespace xsd::generate
