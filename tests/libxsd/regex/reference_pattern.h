#pragma once

#include <cstddef>
#include <random>
#include <set>
#include <string>
#include <string_view>
#include <vector>

/// A random pattern over the letters a, b and c, with a matcher that follows the specification's definitions word
/// for word. It shares no code with the engine, not even the parser.
class ReferencePattern {
public:
    static ReferencePattern random(std::mt19937& generator, int depth);

    std::string text() const;
    bool matches(std::string_view value) const;
    /// A value that matches, cut off at about `longest` letters.
    std::string sample(std::mt19937& generator, std::size_t longest) const;

private:
    using Offsets = std::set<std::size_t>;

    Offsets endsOfOneRound(std::string_view value, const Offsets& starts) const;
    Offsets ends(std::string_view value, Offsets starts) const;

    /// One of these letters, unless there are none.
    std::string letters_;
    bool isChoice_ = false;
    std::vector<ReferencePattern> parts_;
    unsigned min_ = 1;
    unsigned max_ = 1;
    bool isUnbounded_ = false;
};
