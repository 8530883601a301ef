#pragma once

#include "xsd/source.h"

#include <functional>
#include <memory>
#include <string_view>
#include <vector>

namespace xsd::regex {
class SearchAutomata;
struct SearchProgram;
} // namespace xsd::regex

namespace xsd::xpath {

class Budget;

/// A regular expression of XPath, which adds anchors, reluctance, captures and back-references to those of XSD.
/// Immutable, and safe to share between threads. Whatever takes a budget throws Exhausted when that is used up.
class Regex {
public:
    /// The whole match, and then each group. One that took no part is empty.
    using Match = std::vector<Span>;

    /// Throws an Error for a bad pattern or flag.
    Regex(std::string_view pattern, std::string_view flags, Budget& budget);
    ~Regex();

    bool occursIn(std::string_view text, Budget& budget) const;
    /// Visits the matches that do not overlap, from left to right, and stops at an empty one.
    void forEachMatch(std::string_view text, Budget& budget, const std::function<void(const Match&)>& visit) const;

private:
    std::unique_ptr<const regex::SearchProgram> program_;
    /// Null if only the program can tell whether there is a match.
    std::unique_ptr<const regex::SearchAutomata> automata_;
};

} // namespace xsd::xpath
