#pragma once

#include "datatypes/datatype.h"
#include "support/text.h"

#include <cstdint>
#include <optional>
#include <string_view>

namespace xsd::datatypes {

/// The first reason for which a datatype refuses a text.
struct Refusal {
    enum class Cause : std::uint8_t { Lexical, UndeclaredEntity, UndeclaredNotation, Item, NoMember, Facet };

    Cause cause = Cause::Lexical;
    /// For patterns and enumerations, the first of their step.
    const Facet* facet = nullptr;
    /// The item that is not valid, as a part of the raw text, and how many stand before it.
    std::string_view item;
    std::size_t itemIndex = 0;
};

/// cvc-datatype-valid in full, which the quick checks must agree with. After a refusal, `result` holds the normalised
/// text, and also the value if a facet is the cause.
std::optional<Refusal> assess(const Datatype& type, std::string_view text, const Context& context, TypedValue& result);

/// In characters, octets or items. Empty for a QName or NOTATION, which any length suits.
std::optional<std::size_t> lengthOf(const Value& value);

/// Takes the next item of a list from the text. Empty at the end.
inline std::string_view takeItem(std::string_view& text) {
    std::size_t begin = 0;
    while (begin < text.size() && isXmlSpace(text[begin])) {
        ++begin;
    }
    std::size_t end = begin;
    while (end < text.size() && !isXmlSpace(text[end])) {
        ++end;
    }
    const std::string_view item(text.data() + begin, end - begin);
    text.remove_prefix(end);
    return item;
}

} // namespace xsd::datatypes
