#include "dialects/syntax_checker.h"

#include "dialects/definition_index.h"
#include "dialects/grammar.h"
#include "support/spelling.h"
#include "support/text.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace xsd::dialects {
namespace {

std::vector<Message> quotedWords(const std::vector<std::string>& words) {
    std::vector<Message> quoted;
    std::ranges::transform(words, std::back_inserter(quoted), quote);
    return quoted;
}

Message describeValues(const AttributeRule& rule) {
    std::vector<Message> values = quotedWords(rule.words);
    switch (rule.kind) {
    case AttributeRule::Kind::WordSet:
        return message("'#all' or a list of %1", allOf(values));
    case AttributeRule::Kind::Name:
    case AttributeRule::Kind::Id:
        return message("a name without a colon");
    case AttributeRule::Kind::Count:
    case AttributeRule::Kind::Bound:
        values.insert(values.begin(), message("a whole number from 0"));
        break;
    default:
        break;
    }
    return anyOf(values, values.size());
}

std::vector<std::string_view> attributeNamesIn(const ElementRule& rule) {
    std::vector<std::string_view> names;
    for (const AttributeRule& attribute : rule.attributes) {
        names.emplace_back(attribute.name);
    }
    return names;
}

std::vector<std::string_view> childTagsIn(const ElementRule& rule) {
    std::vector<std::string_view> tags;
    for (const ChildRule& child : rule.children) {
        tags.insert(tags.end(), child.tags.begin(), child.tags.end());
    }
    return tags;
}

} // namespace

SyntaxChecker::SyntaxChecker(model::Dialect dialect, Reporter& reporter) : dialect_(dialect), reporter_(reporter) {}

const xml::Element& SyntaxChecker::check(const xml::Element& root) {
    rootNamespace_ = root.name->namespaceUri;
    ids_.clear();
    return copyOf(root, nullptr);
}

const xml::Element& SyntaxChecker::copyOf(const xml::Element& element, const xml::Element* parent) {
    Rules rules{vocabularyOf(dialect_).ruleFor(element)};
    if (dialect_ == Dialect::April2000 || dialect_ == Dialect::October2000) {
        rules.borrowed = vocabularyOf(Dialect::Late1999).ruleFor(element);
    }
    if (rules.own == nullptr) {
        rules.own = std::exchange(rules.borrowed, nullptr);
    }
    Copy& copy = copies_.emplace_back(Copy{element});
    copy.element.parent = parent;
    if (rules.own == nullptr) {
        refuse(element, element.nameSpan,
               message("This file is read as %1, which has no element %2", describe(dialect_),
                       quote(element.name->local)));
        copy.element.children = {};
    } else {
        checkAttributes(copy, element, rules);
    }
    if (rules.own != nullptr && !rules.own->takesAnything) {
        checkChildren(copy, element, rules);
        checkNothingIsMissing(element, *rules.own);
    }
    copy.element.repaired = element.repaired || faulty_.contains(&element);
    return copy.element;
}

void SyntaxChecker::checkAttributes(Copy& copy, const xml::Element& original, Rules rules) {
    for (const xml::Attribute& attribute : original.attributes) {
        if (admits(original, attribute, rules)) {
            copy.attributes.push_back(attribute);
        }
    }
    copy.element.attributes = copy.attributes;
}

/// What is faulty, or written in the way of another draft, cannot be held to this.
void SyntaxChecker::checkNothingIsMissing(const xml::Element& element, const ElementRule& rule) {
    if (faulty_.contains(&element) || borrowing_.contains(&element)) {
        return;
    }
    const Message tag = quote(element.name->written);
    for (const AttributeRule& attribute : rule.attributes) {
        if (attribute.isRequired && element.attribute(attribute.name) == nullptr) {
            refuse(element, element.nameSpan,
                   message("In %1, %2 needs the attribute %3", describe(dialect_), tag, quote(attribute.name)));
        }
    }
    for (const ChildRule& child : rule.children) {
        if (child.isRequired && childIn(element, {child.tags.begin(), child.tags.end()}) == nullptr) {
            refuse(element, element.nameSpan,
                   message("In %1, %2 needs a child: %3", describe(dialect_), tag, anyOf(quotedWords(child.tags))));
        }
    }
}

bool SyntaxChecker::admits(const xml::Element& element, const xml::Attribute& attribute, Rules rules) {
    const std::string_view namespaceUri = attribute.name->namespaceUri;
    if (!namespaceUri.empty() && namespaceUri != rootNamespace_) {
        return true;
    }
    const std::string_view name = attribute.name->written;
    const AttributeRule* rule = rules.own->attribute(name);
    if (rule != nullptr && rule->accepts(attribute.value)) {
        if (rule->kind == AttributeRule::Kind::Id && !ids_.insert(trimmed(attribute.value)).second) {
            refuse(element, attribute.valueSpan, message("The id %1 is used twice", quote(attribute.value)));
        }
        return true;
    }
    // The DTDs of the drafts give defaults to attributes even where these cannot stand.
    if (attribute.defaulted || attribute.repaired) {
        return false;
    }
    const AttributeRule* borrowed = rules.borrowed != nullptr ? rules.borrowed->attribute(name) : nullptr;
    if (borrowed != nullptr && borrowed->accepts(attribute.value)) {
        noteBorrowed(element, rule != nullptr ? attribute.valueSpan : attribute.nameSpan,
                     rule != nullptr ? attribute.value : name);
        return true;
    }
    if (rule != nullptr) {
        refuse(element, attribute.valueSpan,
               message("In %1, %2 must be %3", describe(dialect_), quote(name), describeValues(*rule)));
    } else {
        refuseUnknown(element, attribute.nameSpan, name, attributeNamesIn(*rules.own));
    }
    return false;
}

void SyntaxChecker::checkChildren(Copy& copy, const xml::Element& original, Rules rules) {
    Progress progress;
    for (const xml::Element* child : original.children) {
        if (admits(*child, rules, progress)) {
            copy.children.push_back(&copyOf(*child, &copy.element));
        } else {
            faulty_.insert(&original);
        }
    }
    copy.element.children = copy.children;
    const Message tag = quote(original.name->written);
    if (original.hasText() && !rules.own->takesText) {
        if (rules.borrowed != nullptr && rules.borrowed->takesText) {
            noteBorrowed(original, original.firstText, trimmed(original.text));
        } else {
            refuse(original, original.firstText, message("In %1, %2 cannot hold text", describe(dialect_), tag));
        }
    }
}

bool SyntaxChecker::admits(const xml::Element& child, Rules rules, Progress& progress) {
    const xml::Element& parent = *child.parent;
    const std::string_view tag = child.name->local;
    const Message name = quote(child.name->written);
    if (child.repaired && rules.own->child(tag) == nullptr) {
        return false;
    }
    if (isInOtherNamespace(child)) {
        refuse(parent, child.nameSpan, message("%1 is not in the namespace of %2", name, describe(dialect_)));
        return false;
    }
    const ChildRule* rule = rules.own->child(tag);
    const ChildRule* borrowed = rules.borrowed != nullptr ? rules.borrowed->child(tag) : nullptr;
    const bool isSurplus = rule != nullptr && !rule->repeats && progress.firstOf.contains(rule);
    if (rule == nullptr && borrowed != nullptr && (borrowed->repeats || !progress.firstOf.contains(borrowed))) {
        noteBorrowed(parent, child.nameSpan, tag);
        progress.firstOf.emplace(borrowed, &child);
        return true;
    }
    if (rule == nullptr) {
        refuseUnknown(parent, child.nameSpan, tag, childTagsIn(*rules.own));
        return false;
    }
    if (isSurplus) {
        refuse(parent, child.nameSpan,
               message("In %1, %2 cannot hold %3 as well as the %4 before it", describe(dialect_),
                       quote(parent.name->written), name, quote(progress.firstOf.at(rule)->name->written)));
        return false;
    }
    progress.firstOf.emplace(rule, &child);
    if (rule->standsAnywhere || vocabularyOf(dialect_).order == Vocabulary::Order::Any) {
        return true;
    }
    if (progress.latest != nullptr && rule < progress.latest) {
        refuse(parent, child.nameSpan,
               message("%1 must come before %2", name, quote(progress.firstOf.at(progress.latest)->name->written)));
    } else {
        progress.latest = rule;
    }
    return true;
}

/// Files of 1999 were careless with namespaces. XSchema's Doc and More must undeclare the default one.
bool SyntaxChecker::isInOtherNamespace(const xml::Element& child) const {
    const std::string_view own = child.name->namespaceUri;
    if (dialect_ == Dialect::XSchema && (own == xschemaNamespace || contains({"Doc", "More"}, child.name->local))) {
        return false;
    }
    return own != rootNamespace_ && dialect_ != Dialect::Late1999;
}

void SyntaxChecker::refuse(const xml::Element& element, Span span, Message text) {
    faulty_.insert(&element);
    if (!element.repaired) {
        reporter_.error(dialect_ == Dialect::XSchema ? "xschema-syntax" : "dialect-syntax", element.place(span),
                        std::move(text));
    }
}

void SyntaxChecker::refuseUnknown(const xml::Element& element, Span span, std::string_view name,
                                  const std::vector<std::string_view>& known) {
    Message text = message("This file is read as %1, where %2 has no known meaning in %3", describe(dialect_),
                           quote(name), quote(element.name->local));
    if (const auto meant = closestSpelling(name, known)) {
        text = message("%1. Did you mean %2?", text, quote(known[*meant]));
    }
    refuse(element, span, std::move(text));
}

void SyntaxChecker::noteBorrowed(const xml::Element& element, Span span, std::string_view construct) {
    borrowing_.insert(&element);
    reporter_.warning("dialect-departure", element.place(span),
                      message("In %1, %2 cannot stand in %3. It is read as in another version of XML Schema",
                              describe(dialect_), quote(construct), quote(element.name->local)));
}

} // namespace xsd::dialects
