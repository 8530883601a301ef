#pragma once

#include "regex/search_syntax.h"
#include "regex/step_meter.h"

#include <memory>
#include <string_view>
#include <vector>

namespace xsd::regex {

/// Tells in one pass whether an expression of XPath matches anywhere in a text, with the automata of pattern facets.
/// Thread-safe.
class SearchAutomata {
public:
    /// Null for what they cannot do: back-references, anchors other than at the ends of the text and of a branch, and
    /// expressions so intricate that one step of an automaton would take long.
    static std::unique_ptr<const SearchAutomata> make(const SearchTree& tree);

    SearchAutomata();
    ~SearchAutomata();

    bool occursIn(std::string_view text, const StepMeter& meter) const;

private:
    struct Part;

    /// One for the branches that end in $, and one for the others.
    std::vector<std::unique_ptr<const Part>> parts_;
};

} // namespace xsd::regex
