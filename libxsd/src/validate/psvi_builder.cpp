#include "validate/psvi_builder.h"

#include "datatypes/datatype.h"
#include "model/derivation.h"
#include "validate/alternatives.h"
#include "validate/node_builder.h"

namespace xsd::validation {

void PsviBuilder::startElement(const xml::Token& tag, const model::TypeDefinition* type) {
    // Until its end tag is read, the element reaches to the end of the text.
    PsviItem& element = add(nameIdOf(*tag.name), {tag.span.begin, reader_.source().text().size()}, tag.nameSpan);
    number(element, *tag.name);
    open_.push_back({static_cast<std::uint32_t>(psvi_.items_.size() - 1), type == nullptr});
}

void PsviBuilder::typeChosen(const TypeSelector& selector) {
    psvi_.typeChoices_.emplace(&psvi_.items_.back(), selector.explainChoice());
    if (open_.back().isSkipped && selector.chosen() != nullptr) {
        open_.back().refusal = {
            .declaration = &selector.declaration(), .type = selector.chosen()->type, .faulty = true};
    }
}

void PsviBuilder::attribute(const xml::Attribute& attribute, const ItemOutcome& outcome) {
    const Span span = attribute.defaulted ? Span{attribute.nameSpan.begin, attribute.nameSpan.begin} : attribute.span();
    addAttribute(nameIdOf(*attribute.name), span, attribute.nameSpan, outcome);
}

void PsviBuilder::defaultedAttribute(const Name& name, const ItemOutcome& outcome) {
    const std::string_view prefix = nodeNameOf(name, reader_).prefix;
    std::string qualified = std::string(prefix) + (prefix.empty() ? "" : ":") + std::string(name.local);
    const std::size_t offset = psvi_.items_[open_.back().index].nameSpan.begin;
    addAttribute(nameIdOf(name.namespaceUri, std::move(qualified)), {offset, offset}, {offset, offset}, outcome);
}

// Assessment Outcome (Element).
void PsviBuilder::endElement(const xml::Token& tag, const ItemOutcome& outcome) {
    const OpenItem& open = open_.back();
    PsviItem& element = psvi_.items_[open.index];
    element.span.end = std::max(tag.span.end, element.nameSpan.end);
    record(element, open.isSkipped ? open.refusal : outcome);
    const bool isAssessed = element.type != nullptr;
    const bool differsFromContent = isAssessed ? open.someUnassessed : open.someAssessed;
    if (differsFromContent) {
        element.attempted = Attempted::Partial;
    }
    open_.pop_back();
    countInParent(element.attempted);
}

PsviItem& PsviBuilder::add(std::uint32_t nameId, Span span, Span nameSpan) {
    PsviItem& item = psvi_.items_.emplace_back();
    item.span = span;
    item.nameSpan = nameSpan;
    item.nameId = nameId;
    item.parent = open_.empty() ? PsviItem::none : open_.back().index;
    return item;
}

// Assessment Outcome (Attribute).
void PsviBuilder::addAttribute(std::uint32_t nameId, Span span, Span nameSpan, const ItemOutcome& outcome) {
    PsviItem& item = add(nameId, span, nameSpan);
    item.attribute = true;
    record(item, outcome);
    countInParent(item.attempted);
}

void PsviBuilder::record(PsviItem& item, const ItemOutcome& outcome) {
    if (outcome.type == nullptr) {
        return;
    }
    item.declaration = outcome.declaration;
    item.type = outcome.type;
    item.validity = outcome.faulty ? Validity::Invalid : Validity::Valid;
    item.attempted = Attempted::Full;
    item.nil = outcome.nil;
    item.defaulted = outcome.suppliedValue != nullptr;
    const model::SimpleType* simpleType = model::simpleTypeOf(*outcome.type);
    if (outcome.value != nullptr) {
        psvi_.values_ += outcome.value->normalized;
        if (outcome.value->member != nullptr) {
            item.memberType = findMember(*simpleType, *outcome.value->member);
        }
    } else if (item.defaulted && simpleType == nullptr) {
        psvi_.values_ += outcome.suppliedValue->lexicalForm;
    } else {
        return;
    }
    item.valueId = static_cast<std::uint32_t>(psvi_.valueEnds_.size());
    psvi_.valueEnds_.push_back(psvi_.values_.size());
}

void PsviBuilder::countInParent(Attempted attempted) {
    if (!open_.empty()) {
        OpenItem& parent = open_.back();
        parent.someAssessed = parent.someAssessed || attempted != Attempted::None;
        parent.someUnassessed = parent.someUnassessed || attempted != Attempted::Full;
    }
}

void PsviBuilder::number(PsviItem& element, const xml::QualifiedName& name) {
    WrittenName& latest = writtenNames_[name.id];
    if (latest.sibling == nullptr || latest.depth != open_.size()) {
        latest.depth = open_.size();
        latest.sibling = &siblings_[static_cast<std::uint64_t>(latest.depth) << 32 | name.id];
    }
    Sibling& sibling = *latest.sibling;
    if (element.parent != PsviItem::none && sibling.parent == element.parent) {
        PsviItem& previous = psvi_.items_[sibling.index];
        previous.position = std::max<std::uint32_t>(previous.position, 1);
        element.position = previous.position + 1;
    }
    sibling = {element.parent, static_cast<std::uint32_t>(psvi_.items_.size() - 1)};
}

std::uint32_t PsviBuilder::nameIdOf(const xml::QualifiedName& name) {
    if (name.id >= writtenNames_.size()) {
        writtenNames_.resize(name.id + 1);
    }
    WrittenName& latest = writtenNames_[name.id];
    if (latest.name != &name) {
        latest = {&name, nameIdOf(name.namespaceUri, std::string(name.written))};
    }
    return latest.nameId;
}

std::uint32_t PsviBuilder::nameIdOf(std::string_view namespaceUri, std::string qualified) {
    const auto [entry, isNew] =
        names_.try_emplace({namespaceUri, std::move(qualified)}, static_cast<std::uint32_t>(psvi_.names_.size()));
    if (isNew) {
        psvi_.names_.push_back({std::string(namespaceUri), entry->first.second});
    }
    return entry->second;
}

} // namespace xsd::validation
