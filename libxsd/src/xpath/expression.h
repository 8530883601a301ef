#pragma once

#include "xpath/context.h"
#include "xpath/parser.h"

#include <span>
#include <string>

namespace xsd::xpath {

/// A compiled expression of XPath 2.0. Immutable, and safe to share between threads.
class Expression {
public:
    /// Throws the first static error.
    Expression(std::string text, const StaticContext& context);

    /// `item` may be null, and `variables` are those of the static context. Throws Error or Exhausted.
    Sequence evaluate(const Item* item, std::span<const Sequence> variables, DynamicContext& context) const;
    /// The effective boolean value, or false after an error, as XSD has it. Throws Exhausted.
    bool holds(const Item* item, std::span<const Sequence> variables, DynamicContext& context) const;
    /// Why holds() gave its answer, such as "@min is 5 and @max is 3". Empty if there is no more to say.
    Message explain(const Item* item, std::span<const Sequence> variables, DynamicContext& context) const;

    std::string_view text(Span span) const { return std::string_view(text_).substr(span.begin, span.size()); }
    const std::string& baseUri() const { return baseUri_; }
    const Parsed& syntax() const { return syntax_; }

private:
    std::string text_;
    std::string baseUri_;
    Parsed syntax_;
};

} // namespace xsd::xpath
