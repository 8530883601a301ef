#pragma once

#include "xpath/lexer.h"
#include "xpath/sequence_type.h"

/// The productions for types and node tests, which hold no expressions.
namespace xsd::xpath {

SequenceType parseSequenceType(Lexer& lexer);
/// The target of a cast.
SequenceType parseSingleType(Lexer& lexer);
/// The type whose constructor function has this local name in XSD's namespace.
std::optional<Builtin> findConstructor(std::string_view local);

bool seesKindTest(const Lexer& lexer);
/// `principal` is the kind of node that a name selects on the step's axis.
NodeTest parseNodeTest(Lexer& lexer, NodeKind principal);

} // namespace xsd::xpath
