#include "teach/walk.h"

#include "check/witness.h"
#include "content/notation.h"
#include "content/repair.h"
#include "model/describe.h"
#include "support/assertion.h"
#include "support/message.h"
#include "validate/psvi.h"

#include <algorithm>

namespace xsd::teach {
namespace {

constexpr std::size_t longestWalk = 200'000;

Message listOf(const std::vector<content::Term>& terms) {
    content::Word word;
    for (const content::Term& term : terms) {
        word.append({term.element != nullptr ? term.element->name : nullptr});
    }
    return word.length() == 1 && word.runs()[0].letter.name != nullptr ? check::describe(word.runs()[0].letter)
                                                                       : check::describe(word);
}

Message remainderLabel(std::uint64_t least, std::uint64_t most) {
    if (most == 0) {
        return message("full");
    }
    if (least == 0) {
        return most == model::unbounded ? message("enough") : message("may take %1 more", most);
    }
    if (most == model::unbounded || least == most) {
        return message("needs %1 more", least);
    }
    return message("needs %1 to %2 more", least, most);
}

std::string shortNotation(const model::Particle& particle) {
    return content::notationOf(&particle, 60).text;
}

} // namespace

std::vector<Child> childrenOf(const validation::Psvi& psvi, const validation::PsviItem& element) {
    const auto& items = psvi.items();
    const auto startOf = [&psvi](const validation::PsviItem& item) {
        return (item.attribute ? psvi.parent(item) : &item)->span.begin;
    };
    std::vector<Child> children;
    for (auto item = std::ranges::lower_bound(items, element.span.begin, {}, startOf);
         item != items.end() && startOf(*item) < element.span.end && children.size() < longestWalk; ++item) {
        if (!item->attribute && psvi.parent(*item) == &element) {
            children.push_back({psvi.name(*item).namespaceUri, std::string(psvi.name(*item).local()), item->nameSpan});
        }
    }
    return children;
}

std::vector<Child> childrenOf(const Replay& replay) {
    std::vector<Child> children;
    for (const Replay::Run& run : replay.children) {
        children.insert(children.end(), std::min<std::uint64_t>(run.count, longestWalk - children.size()),
                        {run.namespaceUri, run.local});
    }
    return children;
}

Walk::Walk(const content::ContentModel& model, const NameTable& names) : model_(model), names_(names) {
    run();
}

void Walk::setChildren(std::vector<Child> children) {
    children_ = std::move(children);
    position_ = 0;
    run();
}

void Walk::append(Child child) {
    children_.resize(position_ - (isRefused() ? 1 : 0));
    children_.push_back(std::move(child));
    run();
    position_ = children_.size();
}

void Walk::run() {
    states_ = {model_.start()};
    terms_.clear();
    for (const Child& child : children_) {
        content::State next = states_.back();
        const content::Term* term = model_.step(next, nameOf(child), child.namespaceUri);
        if (term == nullptr) {
            return;
        }
        states_.push_back(std::move(next));
        terms_.push_back(term);
    }
}

Walk::Verdict Walk::verdict() const {
    if (isRefused()) {
        return Verdict::Refused;
    }
    if (position_ < children_.size()) {
        return Verdict::Going;
    }
    return model_.isFinal(state()) ? Verdict::Accepted : Verdict::Incomplete;
}

const content::Term* Walk::matched() const {
    return position_ > 0 && !isRefused() ? terms_[position_ - 1] : nullptr;
}

std::vector<content::NodeId> Walk::rivals() const {
    std::vector<content::NodeId> leaves;
    if (matched() == nullptr) {
        return leaves;
    }
    const Child& child = children_[position_ - 1];
    const content::Alphabet& alphabet = model_.alphabet();
    const content::Symbol symbol = alphabet.classify(nameOf(child), child.namespaceUri);
    const std::span<const content::Term> elements = alphabet.elementTerms(symbol);
    for (const content::Term& term : model_.expected(states_[position_ - 1])) {
        const bool matches = term.wildcard != nullptr
                                 ? alphabet.allows(*term.wildcard, symbol)
                                 : std::ranges::find(elements, term.node, &content::Term::node) != elements.end();
        if (matches && term.node != content::noNode) {
            leaves.push_back(term.node);
        }
    }
    return leaves;
}

std::vector<Walk::Option> Walk::options() const {
    const std::vector<content::Letter> letters = content::lettersOf({&model_.alphabet()});
    std::vector<Option> options;
    for (const content::Term& term : model_.expected(state())) {
        if (term.wildcard != nullptr) {
            const Replay::Run run = check::runOf(content::letterFor(model_.alphabet(), term, letters));
            options.push_back({{run.namespaceUri, run.local}, term});
            continue;
        }
        std::vector<const model::ElementDeclaration*> elements = term.element->substitutes;
        elements.insert(elements.begin(), term.element);
        for (const model::ElementDeclaration* element : elements) {
            if (!element->abstract) {
                options.push_back({{std::string(element->name->namespaceUri), std::string(element->name->local)},
                                   {term.particle, element, nullptr, term.node}});
            }
        }
    }
    return options;
}

diagram::MatcherProgress Walk::progress() const {
    if (matched() == nullptr || matched()->node == content::noNode) {
        return {&state()};
    }
    return {&state(), &states_[position_ - 1], matched()->node};
}

Message Walk::countOf(content::NodeId id) const {
    const content::ParticleTree& tree = model_.tree();
    const content::ParticleNode& node = tree[id];
    const bool isOnChecklist =
        node.parent != content::noNode && tree[node.parent].kind == content::ParticleNode::Kind::All;
    std::vector<Message> readings;
    for (const content::Configuration& reading : state().configurations()) {
        if (node.counter == content::ParticleNode::noCounter ||
            !tree.contains(isOnChecklist ? node.parent : id, reading.position)) {
            continue;
        }
        const auto [least, most] = reading.counters[node.counter];
        readings.push_back(remainderLabel(least, most));
    }
    return readings.empty() ? Message() : anyOf(std::move(readings), 3);
}

Message Walk::explanation() const {
    if (isRefused()) {
        return explainRefusal();
    }
    if (position_ == 0) {
        return children_.empty() ? message("No children yet. %1", explainEnd()) : message("Before the first child.");
    }
    return position_ < children_.size() ? explainStep() : message("%1 %2", explainStep(), explainEnd());
}

Message Walk::explainStep() const {
    XSD_ASSERT(matched() != nullptr, return {});
    const content::Term& term = *matched();
    const Message child = quote(children_[position_ - 1].local);
    if (term.particle == nullptr) {
        return message("%1 is open content.", child);
    }
    const std::vector<content::NodeId> leaves = rivals();
    const auto elements =
        std::ranges::count_if(leaves, [this](content::NodeId id) { return model_.tree()[id].element() != nullptr; });
    if (elements == 1 && leaves.size() > 1) {
        return message("%1 could match an element particle or a wildcard. That is ambiguous in XSD 1.0, while 1.1 "
                       "prefers the element.",
                       child);
    }
    if (leaves.size() > 1) {
        return message("%1 could match any of %2 particles, so the model is ambiguous.", child, leaves.size());
    }
    if (term.wildcard != nullptr) {
        return message("%1 matches the wildcard for %2.", child, model::describe(term.wildcard->constraint));
    }
    return term.element != term.particle->term ? message("%1 stands in for %2.", child, shortNotation(*term.particle))
                                               : message("%1 matches %2.", child, shortNotation(*term.particle));
}

Message Walk::explainRefusal() const {
    using Reason = content::Refusal::Reason;
    const Child& child = children_[position_ - 1];
    const Message name = quote(child.local);
    const content::Refusal refusal = content::explainRefusal(model_, state(), nameOf(child), child.namespaceUri,
                                                             terms_.empty() ? nullptr : terms_.back());
    if (refusal.reason == Reason::TooMany) {
        return message("%1 is refused: %2 has had all the occurrences that it allows.", name,
                       shortNotation(*refusal.particle));
    }
    if (refusal.reason == Reason::OtherBranch) {
        return message("%1 is refused: another branch of %2 has been taken.", name, shortNotation(*refusal.particle));
    }
    if (refusal.reason == Reason::TooLate) {
        return message("%1 is refused: its place is before a child that has been read already.", name);
    }
    if (const auto repair = content::repairBefore(model_, state(), nameOf(child), child.namespaceUri)) {
        return message("%1 is refused: %2 must come first.", name, listOf(repair->missing));
    }
    for (const Name* known : model_.alphabet().names()) {
        if (known->local == child.local && known != nameOf(child)) {
            return known->namespaceUri.empty()
                       ? message("%1 is refused: the model has it in no namespace.", name)
                       : message("%1 is refused: the model has it in namespace %2.", name, quote(known->namespaceUri));
        }
    }
    return message("%1 is refused: nothing in the model can match it.", name);
}

Message Walk::explainEnd() const {
    if (model_.isFinal(state())) {
        return message("The children may end here.");
    }
    const auto repair = content::repairAtEnd(model_, state(), longestWalk);
    return repair
               ? message("The children cannot end here: the least that completes them is %1.", listOf(repair->missing))
               : message("The children cannot end here.");
}

} // namespace xsd::teach
