#pragma once

#include "model/dialect.h"
#include "xml/tree.h"

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <vector>

/// The elements and attributes of the languages that are written in XML.
namespace xsd::dialects {

struct AttributeRule {
    enum class Kind : std::uint8_t { Text, Word, WordSet, Name, Id, Count, Bound };

    std::string name;
    Kind kind = Kind::Text;
    /// The keywords. A Bound is a count or one of them.
    std::vector<std::string> words;
    bool isRequired = false;

    bool accepts(std::string_view value) const;
};

/// A run of children, each with one of the tags.
struct ChildRule {
    std::vector<std::string> tags;
    bool isRequired = false;
    bool repeats = false;
    /// They may stand between any of the other children.
    bool standsAnywhere = false;
};

struct ElementRule {
    std::vector<AttributeRule> attributes;
    std::vector<ChildRule> children;
    bool takesText = false;
    /// Its content is not ours to check.
    bool takesAnything = false;

    /// Null if there is none.
    const AttributeRule* attribute(std::string_view name) const;
    const ChildRule* child(std::string_view tag) const;
};

class Vocabulary {
public:
    /// The rule for some elements, in a short notation of words with spaces between them.
    struct Line {
        /// "a|b". With "parent/a", the rule holds only in that parent.
        std::string tags;
        /// "name", "name:yes|no", "name:a|b*" for a set or "#all", "name:#name", "name:#id", "name:#count" and
        /// "name:#bound|unbounded". A final "!" makes one required.
        std::string attributes;
        /// "a|b" with "?", "*" or "+" as in a DTD, or with "~" for any number anywhere. Or "#text" or "#any".
        std::string children;
    };

    enum class Order : std::uint8_t { AsListed, Any };

    Vocabulary(Order childOrder, std::initializer_list<Line> lines);

    const Order order;

    /// Null if the language has no such element.
    const ElementRule* ruleFor(const xml::Element& element) const;

private:
    std::map<std::string, ElementRule, std::less<>> rules_;
};

/// For XSchema or a draft. That of late 1999 has all the constructs from then until the Recommendation.
const Vocabulary& vocabularyOf(model::Dialect dialect);

} // namespace xsd::dialects
