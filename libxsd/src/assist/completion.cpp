#include "assist/proposer.h"
#include "dialects/translation.h"
#include "support/assertion.h"
#include "support/spelling.h"
#include "support/text.h"

#include <algorithm>
#include <set>

namespace xsd::assist {
namespace {

DocumentContext withText(DocumentContext context, std::string text) {
    context.source = Source::fromText(context.source->path(), std::move(text));
    return context;
}

/// The innermost element that has begun before the offset and has not ended by it.
const xml::Element* openElementAt(const xml::Document& tree, std::size_t offset) {
    const auto elements = tree.elements();
    const auto next = std::ranges::partition_point(
        elements, [offset](const xml::Element* each) { return each->span.begin < offset; });
    const xml::Element* open = next == elements.begin() ? nullptr : *(next - 1);
    const auto hasEnded = [&](const xml::Element& each) {
        return each.endTag.size() > 0 ? each.span.end <= offset : tree.source()->text(each.startTag).ends_with("/>");
    };
    while (open != nullptr && hasEnded(*open)) {
        open = open->parent;
    }
    return open;
}

} // namespace

Proposer::Proposer(const DocumentContext& given, std::size_t offset, bool onlyFitting)
    : context(given),
      caret(caretAt(given.source->text(), offset)),
      document(withText(given, std::move(caret.mended))),
      onlyFitting_(onlyFitting),
      layout_(layoutOf(document.tree())) {
    const bool hasTag = caret.in == Caret::In::AttributeName || caret.in == Caret::In::AttributeValue ||
                        (caret.in == Caret::In::TagName && caret.isWhole);
    element = hasTag ? document.tree().elementAt(caret.tag) : nullptr;
    parent = element != nullptr ? element->parent : openElementAt(document.tree(), caret.tag);
    if (hasTag && (element == nullptr || element->span.begin != caret.tag)) {
        caret.in = Caret::In::Elsewhere;
    }
}

std::span<const xml::Element* const> Proposer::siblingsBefore() const {
    XSD_ASSERT(parent != nullptr, return {});
    return {parent->children.begin(),
            std::ranges::partition_point(parent->children, [this](auto each) { return each->span.begin < caret.tag; })};
}

std::span<const xml::Element* const> Proposer::siblingsAfter() const {
    return parent->children.subspan(siblingsBefore().size() + (element != nullptr ? 1 : 0));
}

void Proposer::narrowToItem() {
    const std::string_view text = context.source->text();
    caret.word = {std::max(caret.word.begin, text.find_last_of(" \t\r\n", caret.offset - 1) + 1),
                  std::min(caret.word.end, text.find_first_of(" \t\r\n", caret.offset))};
}

std::optional<int> Proposer::scoreOf(std::string_view label) const {
    const std::string_view typed = context.source->text({caret.word.begin, caret.offset});
    if (typed.empty() || !onlyFitting_) {
        return 0;
    }
    // Those that start as typed keep the order of the schema.
    constexpr int best = 1'000'000;
    if (label.starts_with(typed) || label.substr(label.find(':') + 1).starts_with(typed)) {
        return label.ends_with(typed) ? best + 1 : best;
    }
    return fuzzyScore(typed, label);
}

void Proposer::add(Proposal proposal, EditBuilder& editing, const Prefixes& used) {
    if (const std::optional<int> score = scoreOf(proposal.label)) {
        const xml::Element* root = document.tree().root();
        if (scope() != nullptr && root != nullptr) {
            // After its name, the tag at the caret may differ between the real and the mended text.
            const std::size_t end = root == element ? caret.tag + 1 + root->nameSpan.size() : endOfAttributes(*root);
            editing.replace(at({end, end}), used.declarations(layout_.quote));
        }
        proposal.change = editing.finish({});
        proposals_.emplace_back(*score, std::move(proposal));
    }
}

void Proposer::renameElement(EditBuilder& editing, const xml::Markup& markup) const {
    const std::string* uri = markup.find("xmlns");
    const auto own = std::ranges::find(element->namespaceDeclarations, "", &xml::NamespaceDeclaration::prefix);
    const bool hasOwn = own != element->namespaceDeclarations.end();
    const std::string declaration =
        uri ? "xmlns=" + (layout_.quote + xml::escapedFor(layout_.quote, *uri)) + layout_.quote : "";
    editing.replace(at(caret.word), markup.name + focusMark + (uri && !hasOwn ? ' ' + declaration : ""));
    if (uri != nullptr && hasOwn) {
        editing.replace(at(own->span), declaration);
    }
    const Span endName{element->endTag.begin + 2, element->endTag.begin + 2 + element->nameSpan.size()};
    if (element->endTag.size() > 0 && context.source->text(endName) == element->name->written) {
        editing.replace(at(endName), markup.name);
    }
}

void Proposer::addElement(Proposal proposal, xml::Markup markup, const Prefixes& used) {
    EditBuilder editing;
    proposal.label = markup.name;
    if (element != nullptr) {
        renameElement(editing, markup);
        add(std::move(proposal), editing, used);
        return;
    }
    if (parent == nullptr) {
        for (const auto& [prefix, uri] : used.added()) {
            markup.set("xmlns:" + prefix, uri);
        }
    }
    const bool isInline = parent != nullptr && !indentationBefore(*context.source, caret.tag);
    const xml::Layout layout = isInline ? xml::Layout{"", "", layout_.quote} : layout_;
    const std::string text = write(markup, layout, isInline ? "" : indentationOfLine(*context.source, caret.tag));
    editing.replace(at({caret.tag, caret.word.end}), text + focusMark);
    add(std::move(proposal), editing, used);
}

void Proposer::addAttribute(Proposal proposal, std::string_view value, const Prefixes& used) {
    EditBuilder editing;
    const char quote = layout_.quote;
    const std::string rest = std::string{'=', quote} + xml::escapedFor(quote, value) +
                             (value.empty() ? std::string{focusMark, quote} : std::string{quote, focusMark});
    const bool touchesValue = !isXmlSpace(context.source->text()[caret.word.begin - 1]);
    editing.replace(at(caret.word),
                    (touchesValue ? " " : "") + proposal.label + (caret.isWhole ? std::string{focusMark} : rest));
    add(std::move(proposal), editing, used);
}

void Proposer::addValue(Proposal proposal, const Prefixes& used, bool isFinished) {
    EditBuilder editing;
    const bool inValue = caret.in == Caret::In::AttributeValue;
    const std::string closer = inValue && !caret.isWhole ? std::string{caret.quote} : "";
    const std::string value = xml::escapedFor(inValue ? caret.quote : '\0', proposal.label);
    editing.replace(at(caret.word), isFinished ? value + closer + focusMark : value + focusMark + closer);
    add(std::move(proposal), editing, used);
}

void Proposer::addEndTag() {
    XSD_ASSERT(parent != nullptr, return);
    EditBuilder editing;
    const std::string name(parent->name->written);
    editing.replace(at(caret.word), name + (caret.isWhole ? "" : ">") + focusMark);
    add({name}, editing, prefixes());
}

Completions Proposer::finish() {
    std::ranges::stable_sort(proposals_, std::greater(), [](const auto& each) { return each.first; });
    Completions completions{caret.word};
    std::set<std::pair<std::string, const Name*>> seen;
    for (auto& [score, proposal] : proposals_) {
        const Name* name = proposal.component != nullptr ? proposal.component->name : nullptr;
        if (seen.emplace(proposal.label, name).second) {
            completions.proposals.push_back(std::move(proposal));
        }
    }
    return completions;
}

Completions complete(const DocumentContext& context, std::size_t offset, bool onlyFitting) {
    const model::Dialect dialect = dialects::recognise(context.source, context.options);
    if (dialect > model::Dialect::Dtd || dialects::isDtdFile(*context.source)) {
        return {};
    }
    Proposer proposer(context, offset, onlyFitting);
    if (proposer.caret.in == Caret::In::EndTag && proposer.parent != nullptr) {
        proposer.addEndTag();
    } else if (proposer.caret.in != Caret::In::Elsewhere && proposer.caret.in != Caret::In::EndTag) {
        if (proposer.document.isSchema()) {
            proposeInSchema(proposer);
        } else {
            proposeInInstance(proposer);
        }
    }
    return proposer.finish();
}

} // namespace xsd::assist
