#pragma once

#include "xml/uri.h"
#include "xpath/context.h"
#include "xpath/syntax.h"

#include <span>
#include <string_view>

namespace xsd::xpath {

inline constexpr std::string_view functionNamespace = "http://www.w3.org/2005/xpath-functions";
inline constexpr std::string_view codepointCollation = "http://www.w3.org/2005/xpath-functions/collation/codepoint";

/// What the body of a function is given. The arguments have the types of its signature.
struct Call {
    std::vector<Sequence> arguments;
    const Expr& expr;
    const Focus& focus;
    const std::string& baseUri;
    DynamicContext& context;
    Budget& budget;

    /// Whether the argument is there, and not empty.
    bool has(std::size_t index) const { return index < arguments.size() && !arguments[index].empty(); }
    const Atom& atom(std::size_t index) const { return arguments[index].front().atom(); }
    /// Empty for an argument that is missing or empty.
    std::string_view text(std::size_t index) const { return has(index) ? atom(index).string() : std::string_view(); }
    /// The argument, or the context item if it is left out. Null if it is empty.
    const Item* itemOrContext(std::size_t index) const;
    const Node* nodeOrContext(std::size_t index) const;
    /// The offsets, out of `size`, that a start and a length select: the second and third argument.
    Span selectedRange(std::size_t size) const;
    /// Refuses any collation but that of code points, if the argument is there.
    void checkCollation(std::size_t index) const;
};

using FunctionBody = Sequence (*)(Call&);

struct FunctionDefinition {
    std::string_view name;
    /// Sequence types with commas between them. Those after a '/' may be left out, and "..." repeats the last.
    /// Type names have no prefix, and "numeric" is any number.
    std::string_view signature;
    FunctionBody body;
};

struct Function {
    std::string_view name;
    FunctionBody body = nullptr;
    std::vector<SequenceType> parameters;
    std::size_t required = 0;
    bool variadic = false;

    bool takes(std::size_t count) const { return count >= required && (variadic || count <= parameters.size()); }
    const SequenceType& parameter(std::size_t index) const {
        return parameters[std::min(index, parameters.size() - 1)];
    }
};

/// By its local name; null if there is none.
const Function* findFunction(std::string_view name);
/// Says that there is no such function, and which may have been meant.
Message unknownFunction(std::string_view writtenName);

/// The library, by chapter of Functions and Operators.
std::span<const FunctionDefinition> dateFunctions();
std::span<const FunctionDefinition> nodeFunctions();
std::span<const FunctionDefinition> numericFunctions();
std::span<const FunctionDefinition> sequenceFunctions();
std::span<const FunctionDefinition> stringFunctions();
std::span<const FunctionDefinition> uriFunctions();

/// The pattern of a call of matches, replace or tokenize, if it and the flags are valid literals. Otherwise null.
std::shared_ptr<const Regex> precompileRegex(const Expr& call);

using xml::resolveReference;

/// Throws an error with that code unless the text can be a URI reference.
void checkUri(std::string_view text, const char* code);

} // namespace xsd::xpath
