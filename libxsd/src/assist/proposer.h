#pragma once

#include "assist/caret.h"
#include "assist/completion.h"
#include "assist/editing.h"

namespace xsd::assist {

/// What the completion of instances and that of schemas share: the place of the caret, and the making of edits.
class Proposer {
public:
    Proposer(const DocumentContext& context, std::size_t offset, bool onlyFitting);

    const DocumentContext& context;
    Caret caret;
    /// Parsed from the text in which the unfinished tag at the caret has been completed.
    AssessedDocument document;
    /// In a tag, its element. Null in content, and for an element that is yet to be written.
    const xml::Element* element = nullptr;
    /// The element around the caret or the tag. Null outside the root.
    const xml::Element* parent = nullptr;

    /// Where prefixes are looked up.
    const xml::Element* scope() const { return element != nullptr ? element : parent; }
    Prefixes prefixes() const { return Prefixes(context.components()); }
    std::span<const xml::Element* const> siblingsBefore() const;
    std::span<const xml::Element* const> siblingsAfter() const;

    /// In a list, narrows the word to the item at the caret.
    void narrowToItem();
    /// Whether a proposal with that label would be listed. Ask before building one that is costly.
    bool fits(std::string_view label) const { return scoreOf(label).has_value(); }

    /// Where the tag is there already, only the name and the namespace declarations of the markup are used.
    void addElement(Proposal proposal, xml::Markup markup, const Prefixes& used);
    void addAttribute(Proposal proposal, std::string_view value, const Prefixes& used);
    /// The label is the value.
    void addValue(Proposal proposal, const Prefixes& used, bool isFinished = true);
    void addEndTag();

    Completions finish();

private:
    std::optional<int> scoreOf(std::string_view label) const;
    void add(Proposal proposal, EditBuilder& editing, const Prefixes& used);
    /// Gives the tag at the caret, and its end tag, the name and the default namespace of the markup.
    void renameElement(EditBuilder& editing, const xml::Markup& markup) const;
    Place at(Span span) const { return {context.source.get(), span}; }

    bool onlyFitting_;
    xml::Layout layout_;
    std::vector<std::pair<int, Proposal>> proposals_;
};

void proposeInInstance(Proposer& proposer);
void proposeInSchema(Proposer& proposer);

/// The enumerated values of a type, and those of a boolean.
void proposeValues(Proposer& proposer, const model::SimpleType& type);

} // namespace xsd::assist
