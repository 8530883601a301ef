#include "xpath/regex.h"

#include "regex/backtracker.h"
#include "regex/pattern.h"
#include "regex/search_automata.h"
#include "support/text.h"
#include "xpath/context.h"
#include "xpath/error.h"

namespace xsd::xpath {
namespace {

regex::StepMeter meterOf(Budget& budget) {
    return [&budget](std::size_t steps) { budget.spend(steps); };
}

regex::SearchFlags parseSearchFlags(std::string_view flags) {
    if (flags.find_first_not_of("smix") != npos) {
        fail("FORX0001", message("%1 holds a flag other than s, m, i and x", quote(flags)));
    }
    return {.dotMatchesAll = flags.find('s') != npos,
            .isMultiLine = flags.find('m') != npos,
            .ignoresCase = flags.find('i') != npos,
            .ignoresSpace = flags.find('x') != npos};
}

} // namespace

Regex::Regex(std::string_view pattern, std::string_view flags, Budget& budget) {
    try {
        const regex::SearchTree tree = regex::parseSearch(pattern, parseSearchFlags(flags), meterOf(budget));
        program_ = std::make_unique<regex::SearchProgram>(tree);
        automata_ = regex::SearchAutomata::make(tree);
    } catch (const regex::PatternProblem& problem) {
        fail("FORX0002", message("the pattern %1 is not valid: %2", quote(pattern), problem.message));
    }
}

Regex::~Regex() = default;

bool Regex::occursIn(std::string_view text, Budget& budget) const {
    const regex::StepMeter meter = meterOf(budget);
    return automata_ ? automata_->occursIn(text, meter) : regex::Backtracker(*program_, text, meter).find(0);
}

void Regex::forEachMatch(std::string_view text, Budget& budget, const std::function<void(const Match&)>& visit) const {
    const regex::StepMeter meter = meterOf(budget);
    // Finding that there is no match is what costs the backtracker most.
    if (automata_ && !automata_->occursIn(text, meter)) {
        return;
    }
    regex::Backtracker backtracker(*program_, text, meter);
    for (std::size_t offset = 0; backtracker.find(offset);) {
        const Match match = backtracker.groups();
        if (match.front().size() == 0) {
            return;
        }
        visit(match);
        offset = match.front().end;
    }
}

} // namespace xsd::xpath
