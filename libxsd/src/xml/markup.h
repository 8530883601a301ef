#pragma once

#include "xml/scanner.h"

#include <array>
#include <string>
#include <string_view>

// The constructs that the DTD and the content have in common. Each function starts at the first byte of its
// construct, reports what is wrong with it, and leaves the cursor where reading can best go on.

namespace xsd::xml {

/// The content of a comment, with its line ends as written.
std::string_view readComment(Scanner& scanner);

struct Instruction {
    std::string_view target;
    std::string_view data;
};

Instruction readInstruction(Scanner& scanner);

/// Appends the character of "&#...;".
void readCharacterReference(Scanner& scanner, std::string& out);

/// The name in "&name;" or "%name;". Empty after a fault, with the cursor just after the first byte.
std::string_view readReferenceName(Scanner& scanner);

struct PredefinedEntity {
    std::string_view reference;
    char character;
};

inline constexpr std::array<PredefinedEntity, 5> predefinedEntities{
    {{"&amp;", '&'}, {"&lt;", '<'}, {"&gt;", '>'}, {"&quot;", '"'}, {"&apos;", '\''}}};

enum class ReferenceContext { Content, AttributeValue };

/// Reads a reference that starts with '&'. Either appends its character, or enters its entity and returns true.
bool expandReference(Scanner& scanner, std::string& out, ReferenceContext context);

/// Appends the normalised value of an attribute, from the cursor up to `end`.
void readAttributeValue(Scanner& scanner, const char* end, std::string& out);

/// The further normalisation of attributes whose type is not CDATA. Unlike XSD's, it concerns only U+0020.
std::string collapseSpaces(std::string_view value);

/// Reports a colon in the name of an entity, a notation or an instruction's target.
void checkNoColon(Scanner& scanner, std::string_view name);

/// Reports the name of an element or attribute that is not a QName.
void reportNotQName(Scanner& scanner, Place place, std::string_view name);

} // namespace xsd::xml
