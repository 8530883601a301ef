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

    InternedName& interned = intern(DocumentNames::Role::Element, tag.name);
    const std::size_t outerDeclarations = names_->declarations().size();
    collectAttributes(tag, interned.attributeList);
    declareNamespaces();
    token_.name = resolve(interned, token_.nameSpan);
    resolveAttributes();

    const auto declarations = static_cast<std::uint32_t>(names_->declarations().size() - outerDeclarations);
    const bool quickEnd = declarations == 0 && openCount() > 0;
    *++top_ = {&interned, token_.name, token_.nameSpan, declarations, false, quickEnd};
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
    if (next != name || name != top_->interned->written) {
        return next == name;
    }
    // That end tag may be the parent's; it is this element's only if another follows.
    return lookahead_.nextUnmatchedEndTag(between(endOf(*next), endOf(scanner_.rest()))) == name;
}

InternedName& Parser::intern(DocumentNames::Role role, std::string_view written) {
    if (InternedName* known = names_->find(role, written)) {
        return *known;
    }
    InternedName& interned = names_->add(role, written);
    if (role == DocumentNames::Role::Element && scanner_.dtd) {
        const auto& lists = scanner_.dtd->attributeLists;
        const auto found = lists.find(written);
        interned.attributeList = found == lists.end() ? nullptr : &found->second;
    }
    return interned;
}

void Parser::collectAttributes(const WrittenTag& tag, const AttributeList* declared) {
    unresolved_.clear();
    for (const WrittenAttribute& written : tag.attributes) {
        unresolved_.emplace_back(&intern(DocumentNames::Role::Attribute, written.name),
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
    for (auto& [interned, attribute] : unresolved_) {
        const auto found = declared.indexByName.find(interned->written);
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
            unresolved_.emplace_back(&intern(DocumentNames::Role::Attribute, definition.name),
                                     Attribute{.value = definition.defaultValue,
                                               .nameSpan = token_.nameSpan,
                                               .valueSpan = token_.nameSpan,
                                               .defaulted = true});
        }
    }
}

void Parser::declareNamespaces() {
    const std::uint64_t tag = ++tagNumber_;
    for (const auto& [interned, attribute] : unresolved_) {
        if (!interned->declaresNamespace) {
            continue;
        }
        const Place place = inDocument(attribute.nameSpan);
        const std::string_view prefix = interned->written == "xmlns" ? "" : interned->local;
        const bool isRepeated = interned->lastDeclaringTag == tag;
        interned->lastDeclaringTag = tag;
        if (isRepeated) {
            reporter_.error("wf-unique-att-spec", place,
                            message("The attribute %1 is given twice", quote(interned->written)));
        } else if (std::optional<Message> problem = checkReservedNames(prefix, attribute.value)) {
            reporter_.error("ns-reserved-prefixes", place, std::move(*problem));
        } else if (!prefix.empty() && attribute.value.empty() && scanner_.version == XmlVersion::Xml10) {
            // NSC: No Prefix Undeclaring
            if (!attribute.repaired) {
                reporter_.error(
                    "ns-no-prefix-undeclaring", place,
                    message("The prefix %1 needs a namespace name; only XML 1.1 allows an empty one", quote(prefix)));
            }
            names_->excuse(prefix);
        } else {
            names_->bind(prefix, attribute.value, attribute.span());
        }
    }
}

void Parser::resolveAttributes() {
    if (attributes_.size() < unresolved_.size()) {
        attributes_.resize(unresolved_.size());
    }
    std::size_t count = 0;
    for (auto& [interned, attribute] : unresolved_) {
        if (interned->declaresNamespace) {
            continue;
        }
        attribute.name = resolve(*interned, attribute.nameSpan);
        attribute.repaired = attribute.repaired || !interned->isQName || !names_->isBound(*interned->prefix);
        if (checkUnique(*attribute.name, attribute.nameSpan)) {
            attributes_[count++] = attribute;
        }
    }
    token_.attributes = {attributes_.data(), count};
}

// NSC: Prefix Declared
const QualifiedName* Parser::resolve(InternedName& interned, Span span) {
    if (!interned.isQName) {
        reportNotQName(scanner_, inDocument(span), interned.written);
    } else if (Prefix& prefix = *interned.prefix; !names_->isBound(prefix)) {
        // A prefix is reported only once, since one declaration would mend all its uses.
        if (!prefix.reportedUnbound) {
            prefix.reportedUnbound = true;
            reporter_.error("ns-prefix-declared", inDocument(span), unboundPrefixMessage(prefix.name));
        }
        knownFault_ = true;
    }
    const QualifiedName* name = names_->resolve(interned);
    if (seenAttributes_.size() < names_->idCount()) {
        seenAttributes_.resize(names_->idCount());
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
