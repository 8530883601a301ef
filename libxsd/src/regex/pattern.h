#pragma once

#include "xsd/diagnostic.h"
#include "xsd/options.h"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::regex {

class Pattern;
struct SyntaxTree;

/// Something wrong with the text of a pattern.
struct PatternProblem {
    /// Bytes of the pattern's text.
    Span span;
    /// A clause that can follow "the pattern is not valid: ".
    Message message;
    /// The pattern is legal, but passes Limits::automatonSize.
    bool limitExceeded = false;
};

struct CompileResult {
    /// Null if there is an error.
    std::shared_ptr<const Pattern> pattern;
    std::optional<PatternProblem> error;
    /// Legal, but unlikely to be what the author meant: ^ and $ written as anchors, or an unknown block in XSD 1.1.
    /// Each message stands on its own.
    std::vector<PatternProblem> warnings;
};

/// Where and why a text fails to match.
struct Mismatch {
    /// The byte offset of the first character that cannot be matched, or the text's size if it ends too early.
    std::size_t offset = 0;
    /// What could stand there, such as "a digit, '-' or the end of the value".
    Message expected;
    /// The whole clause, such as "at character 3, 'x' stands where a digit is expected".
    Message description;
};

/// A regular expression of XSD's pattern facet. Immutable to its users, and safe to share between threads.
class Pattern {
public:
    /// Checks the syntax, which is cheap. The automaton is built when it is first needed.
    static CompileResult compile(std::string_view text, Version version, const Limits& limits = {});

    /// For compile()'s own use.
    Pattern(std::string text, SyntaxTree syntax);
    Pattern(const Pattern&) = delete;
    Pattern& operator=(const Pattern&) = delete;
    ~Pattern();

    /// Whether the whole of a UTF-8 text matches.
    bool matches(std::string_view text) const;
    /// Empty if the text matches. Slower than matches().
    std::optional<Mismatch> explain(std::string_view text) const;

    const std::string& text() const;
    const SyntaxTree& syntax() const;

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace xsd::regex
