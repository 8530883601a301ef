#pragma once

#include "xml/scanner.h"

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::xml {

struct WrittenAttribute {
    std::string_view name;
    /// Between the quotes.
    std::string_view literal;
    /// Normalised.
    std::string_view value;
    bool repaired = false;
};

/// A start tag before namespaces and the DTD are applied.
struct WrittenTag {
    enum class Ending { Open, SelfClosing, Missing };

    std::string_view text;
    std::string_view name;
    std::vector<WrittenAttribute> attributes;
    Ending ending = Ending::Open;
};

/// Reads start tags in full generality, making what it can of broken ones. It reports only the first slip of syntax in
/// a tag, since the others mostly follow from it.
class TagSyntax {
public:
    explicit TagSyntax(Scanner& scanner) : scanner_(scanner) {}

    /// The cursor is at '<' and a name. The result is valid until the next call.
    const WrittenTag& read();
    /// Keeps a value for as long as the current tag.
    std::string_view keep(std::string value) { return values_.emplace_back(std::move(value)); }

private:
    bool readEnding();
    void readAttribute(bool spaced);
    void readQuotedValue(WrittenAttribute& attribute);
    void readUnquotedValue(WrittenAttribute& attribute);
    void repairUnclosedValue(WrittenAttribute& attribute, std::string_view literal);
    void normalize(WrittenAttribute& attribute);
    void skipUnexpected();
    void fail(std::string_view part, Message problem);

    Scanner& scanner_;
    WrittenTag tag_;
    std::deque<std::string> values_;
    bool failed_ = false;
};

} // namespace xsd::xml
