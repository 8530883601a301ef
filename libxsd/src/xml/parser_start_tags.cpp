#include "support/names.h"
#include "support/text.h"
#include "xml/markup.h"
#include "xml/parser.h"

#include <algorithm>
#include <utility>

namespace xsd::xml {
namespace {

Message unboundPrefixMessage(std::string_view prefix) {
    if (prefix == "xmlns") {
        return message("The prefix 'xmlns' is reserved for declaring namespaces");
    }
    std::string_view likely = "…";
    if (prefix == "xsi") {
        likely = uri::xsi;
    } else if (prefix == "xs" || prefix == "xsd") {
        likely = uri::xsd;
    }
    return message("The prefix %1 is not declared: add xmlns:%2=\"%3\" to this element or one around it", quote(prefix),
                   prefix, likely);
}

// NSC: Reserved Prefixes and Namespace Names
std::optional<Message> checkReservedNames(std::string_view prefix, std::string_view name) {
    if (prefix == "xmlns") {
        return message("The prefix 'xmlns' is reserved, and cannot be declared");
    }
    if (prefix == "xml" && name != uri::xml) {
        return message("The prefix 'xml' always stands for %1", quote(uri::xml));
    }
    if (prefix != "xml" && (name == uri::xml || name == uri::xmlns)) {
        return message("The namespace %1 is reserved for its own prefix", quote(name));
    }
    return std::nullopt;
}

} // namespace

bool Parser::readStartTag() {
    const WrittenTag& tag = tagSyntax_.read();
    if (!makeRoomForElement(tag.name)) {
        return false;
    }
    token_.event = Event::StartTag;
    token_.repaired = false;
    token_.span = scanner_.span(tag.text);
    token_.nameSpan = scanner_.span(tag.name);
    token_.selfClosing = tag.ending == WrittenTag::Ending::Missing ? !endsLater(tag.name)
                                                                   : tag.ending == WrittenTag::Ending::SelfClosing;
    pendingSelfClosing_ = token_.selfClosing;

    Spelling& spelling = spell(Spellings::Role::Element, tag.name);
    const std::size_t outerDeclarations = spellings_->declarations().size();
    collectAttributes(tag, spelling.attributeList);
    declareNamespaces();
    token_.name = resolve(spelling, token_.nameSpan);
    resolveAttributes();

    const auto declarations = static_cast<std::uint32_t>(spellings_->declarations().size() - outerDeclarations);
    const bool quickEnd = declarations == 0 && openCount() > 0;
    *++top_ = {&spelling, token_.name, token_.nameSpan, declarations, false, quickEnd};
    siblingKey_ = 0;
    return true;
}

/// The stack never outgrows the limit on depth, so the quick way has only to see that there is room.
bool Parser::makeRoomForElement(std::string_view name) {
    const std::size_t count = openCount();
    const std::size_t limit = reporter_.limits().depth;
    if (count >= limit) {
        reporter_.exceeded(&Limits::depth, scanner_.place(name), message("Elements are nested too deeply"));
        return false;
    }
    if (top_ == &stack_.back()) {
        stack_.resize(std::min(2 * count + 16, limit) + 1);
        top_ = &stack_[count];
    }
    return true;
}

/// Whether an element whose start tag was left unfinished has an end tag further on.
bool Parser::endsLater(std::string_view name) {
    const std::optional<std::string_view> next = lookahead_.nextUnmatchedEndTag(scanner_.rest());
    if (openCount() == 0) {
        return !trimmed(scanner_.rest()).empty();
    }
    if (next != name || name != top_->spelling->written) {
        return next == name;
    }
    // That end tag may be the parent's; it is this element's only if another follows.
    return lookahead_.nextUnmatchedEndTag(between(endOf(*next), endOf(scanner_.rest()))) == name;
}

Spelling& Parser::spell(Spellings::Role role, std::string_view written) {
    if (Spelling* known = spellings_->find(role, written)) {
        return *known;
    }
    Spelling& spelling = spellings_->add(role, written);
    if (role == Spellings::Role::Element && scanner_.dtd) {
        const auto& lists = scanner_.dtd->attributeLists;
        const auto found = lists.find(written);
        spelling.attributeList = found == lists.end() ? nullptr : &found->second;
    }
    return spelling;
}

void Parser::collectAttributes(const WrittenTag& tag, const AttributeList* declared) {
    unresolved_.clear();
    for (const WrittenAttribute& written : tag.attributes) {
        unresolved_.emplace_back(&spell(Spellings::Role::Attribute, written.name),
                                 Attribute{.value = written.value,
                                           .nameSpan = scanner_.span(written.name),
                                           .valueSpan = scanner_.span(written.literal),
                                           .repaired = written.repaired});
    }
    if (declared != nullptr) {
        applyAttributeList(*declared);
    }
}

void Parser::applyAttributeList(const AttributeList& declared) {
    std::vector<bool> specified(declared.definitions.size());
    for (auto& [spelling, attribute] : unresolved_) {
        const auto found = declared.indexByName.find(spelling->written);
        if (found == declared.indexByName.end()) {
            continue;
        }
        specified[found->second] = true;
        if (declared.definitions[found->second].type != AttributeDefinition::Type::CData) {
            attribute.value = tagSyntax_.keep(collapseSpaces(attribute.value));
        }
    }
    for (std::size_t i = 0; i < specified.size(); ++i) {
        const AttributeDefinition& definition = declared.definitions[i];
        if (!specified[i] && definition.hasDefault()) {
            unresolved_.emplace_back(&spell(Spellings::Role::Attribute, definition.name),
                                     Attribute{.value = definition.defaultValue,
                                               .nameSpan = token_.nameSpan,
                                               .valueSpan = token_.nameSpan,
                                               .defaulted = true});
        }
    }
}

void Parser::declareNamespaces() {
    const std::uint64_t tag = ++tagNumber_;
    for (const auto& [spelling, attribute] : unresolved_) {
        if (!spelling->declaresNamespace) {
            continue;
        }
        const Place place = inDocument(attribute.nameSpan);
        const std::string_view prefix = spelling->written == "xmlns" ? "" : spelling->local;
        const bool isRepeated = spelling->lastDeclaringTag == tag;
        spelling->lastDeclaringTag = tag;
        if (isRepeated) {
            reporter_.error("wf-unique-att-spec", place,
                            message("The attribute %1 is given twice", quote(spelling->written)));
        } else if (std::optional<Message> problem = checkReservedNames(prefix, attribute.value)) {
            reporter_.error("ns-reserved-prefixes", place, std::move(*problem));
        } else if (!prefix.empty() && attribute.value.empty() && scanner_.version == XmlVersion::Xml10) {
            // NSC: No Prefix Undeclaring
            if (!attribute.repaired) {
                reporter_.error(
                    "ns-no-prefix-undeclaring", place,
                    message("The prefix %1 needs a namespace name; only XML 1.1 allows an empty one", quote(prefix)));
            }
            spellings_->excuse(prefix);
        } else {
            spellings_->bind(prefix, attribute.value, attribute.span());
        }
    }
}

void Parser::resolveAttributes() {
    if (attributes_.size() < unresolved_.size()) {
        attributes_.resize(unresolved_.size());
    }
    std::size_t count = 0;
    for (auto& [spelling, attribute] : unresolved_) {
        if (spelling->declaresNamespace) {
            continue;
        }
        attribute.name = resolve(*spelling, attribute.nameSpan);
        attribute.repaired = attribute.repaired || !spelling->isQName || !spellings_->isBound(*spelling->prefix);
        if (checkUnique(*attribute.name, attribute.nameSpan)) {
            attributes_[count++] = attribute;
        }
    }
    token_.attributes = {attributes_.data(), count};
}

// NSC: Prefix Declared
const QualifiedName* Parser::resolve(Spelling& spelling, Span span) {
    if (!spelling.isQName) {
        reportNotQName(scanner_, inDocument(span), spelling.written);
    } else if (Prefix& prefix = *spelling.prefix; !spellings_->isBound(prefix)) {
        // A prefix is reported only once, since one declaration would mend all its uses.
        if (!prefix.reportedUnbound) {
            prefix.reportedUnbound = true;
            reporter_.error("ns-prefix-declared", inDocument(span), unboundPrefixMessage(prefix.name));
        }
        knownFault_ = true;
    }
    const QualifiedName* name = spellings_->resolve(spelling);
    if (seenAttributes_.size() < spellings_->idCount()) {
        seenAttributes_.resize(spellings_->idCount());
    }
    return name;
}

// WFC: Unique Att Spec, and NSC: Attributes Unique
bool Parser::checkUnique(const QualifiedName& name, Span span) {
    SeenAttribute& seen = seenAttributes_[name.id];
    if (seen.tag != tagNumber_) {
        seen = {tagNumber_, &name, span};
        return true;
    }
    Report report =
        seen.name == &name
            ? reporter_.error("wf-unique-att-spec", inDocument(span),
                              message("The attribute %1 is given twice", quote(name.written)))
            : reporter_.error("ns-attributes-unique", inDocument(span),
                              message("%1 and %2 are the same attribute, since both prefixes stand for %3",
                                      quote(seen.name->written), quote(name.written), quote(name.namespaceUri)));
    report.related(inDocument(seen.nameSpan), message("It is first given here"));
    return false;
}

} // namespace xsd::xml
