#pragma once

#include "dialects/vocabulary.h"
#include "support/reporter.h"

#include <deque>
#include <map>
#include <set>
#include <string_view>
#include <vector>

namespace xsd::dialects {

/// Checks documents against the vocabulary of their language, so that a reader meets only what it knows.
class SyntaxChecker {
public:
    SyntaxChecker(model::Dialect dialect, Reporter& reporter);

    /// A copy of the tree without all that was refused, which lives as long as the checker and the document. An element
    /// at fault is marked as repaired. Document::root() and elements() still give the originals.
    const xml::Element& check(const xml::Element& root);

private:
    /// An element's copy, and the lists that it points into.
    struct Copy {
        xml::Element element;
        std::vector<xml::Attribute> attributes;
        std::vector<const xml::Element*> children;
    };

    /// The rule of the language, and that of all the drafts, from which a file of 2000 may borrow. Either may be null.
    struct Rules {
        const ElementRule* own = nullptr;
        const ElementRule* borrowed = nullptr;
    };

    /// How far the children have come through the rule.
    struct Progress {
        std::map<const ChildRule*, const xml::Element*> firstOf;
        const ChildRule* latest = nullptr;
    };

    const xml::Element& copyOf(const xml::Element& element, const xml::Element* parent);
    void checkAttributes(Copy& copy, const xml::Element& original, Rules rules);
    bool admits(const xml::Element& element, const xml::Attribute& attribute, Rules rules);
    void checkChildren(Copy& copy, const xml::Element& original, Rules rules);
    bool admits(const xml::Element& child, Rules rules, Progress& progress);
    void checkNothingIsMissing(const xml::Element& element, const ElementRule& rule);
    bool isInOtherNamespace(const xml::Element& child) const;
    void refuse(const xml::Element& element, Span span, Message text);
    void refuseUnknown(const xml::Element& element, Span span, std::string_view name,
                       const std::vector<std::string_view>& known);
    void noteBorrowed(const xml::Element& element, Span span, std::string_view construct);

    model::Dialect dialect_;
    Reporter& reporter_;
    std::deque<Copy> copies_;
    std::string_view rootNamespace_;
    std::set<std::string_view> ids_;
    /// These two hold originals.
    std::set<const xml::Element*> faulty_;
    std::set<const xml::Element*> borrowing_;
};

} // namespace xsd::dialects
