#include "validate/recovery.h"

#include "content/repair.h"
#include "support/assertion.h"
#include "support/spelling.h"

#include <algorithm>

namespace xsd::validation {
namespace {

constexpr std::size_t enoughChildren = 100;
constexpr std::size_t calmChildren = 2;
constexpr std::size_t mostReadings = 5;

// A diagnostic costs about ten. The differences choose between explanations with as many diagnostics.
constexpr unsigned misnamedCost = 6;
constexpr unsigned extraCost = 10;
constexpr unsigned missingCost = 10;
constexpr unsigned severalMissingCost = 13;
constexpr unsigned acceptableExtraCost = 15;
// The second half of a move or of a replacement, which makes no diagnostic of its own.
constexpr unsigned movedLaterCost = 1;
constexpr unsigned movedEarlierCost = 2;
constexpr unsigned replacedCost = 3;
constexpr unsigned widestCostGap = 25;

/// The expected declaration whose name the child has in another namespace, or else nearly has.
std::optional<content::Term> findIntended(Instance& instance, Expectation& expected, std::string_view local) {
    std::optional<std::size_t> index = expected.localNames.find(local);
    if (!index) {
        index = instance.speller().closest(local, expected.localNames);
    }
    return index && !local.empty() ? std::optional(expected.choices[*index]) : std::nullopt;
}

} // namespace

bool standsFor(const content::ContentModel& model, const Name* name, const content::Term& term) {
    const content::Symbol symbol = model.alphabet().find(name);
    return symbol != content::noSymbol &&
           std::ranges::binary_search(model.alphabet().elementTerms(symbol), term.node, {}, &content::Term::node);
}

ContentRecovery::ContentRecovery(Instance& instance, const content::ContentModel& model, const content::State& state)
    : instance_(instance), model_(model), readings_{{state}} {}

content::Term ContentRecovery::add(const ChildElement& child) {
    children_.push_back(child);
    std::vector<Reading> next;
    for (const Reading& reading : readings_) {
        extend(reading, next);
    }
    keepBest(std::move(next));
    return readings_.front().dropsLatestChild ? termByName(child) : readings_.front().term;
}

void ContentRecovery::finish() {
    std::vector<Reading> ended;
    for (const Reading& reading : readings_) {
        if (model_.isFinal(reading.state)) {
            ended.push_back(reading);
            continue;
        }
        std::vector<content::Term> missing;
        if (auto repair = content::repairAtEnd(model_, reading.state)) {
            missing = std::move(repair->missing);
        }
        const unsigned cost = costOfMissing(reading, missing, children_.size());
        ended.push_back(edited(reading, ChildEdit::Kind::Missing, children_.size(), std::move(missing), cost));
    }
    keepBest(std::move(ended));
}

bool ContentRecovery::isFull() const {
    // The latest edit may be the first half of a replacement. So wait, up to twice as long, for a few children that
    // need no edit.
    const std::size_t lastEdit = readings_.front().lastEdit;
    const bool calm = lastEdit == noEdit || edits_[lastEdit].edit.child + calmChildren < children_.size();
    return children_.size() >= (calm ? enoughChildren : 2 * enoughChildren);
}

std::vector<ChildEdit> ContentRecovery::edits() const {
    std::vector<ChildEdit> result;
    for (std::size_t i = readings_.front().lastEdit; i != noEdit; i = edits_[i].previous) {
        result.push_back(edits_[i].edit);
    }
    std::ranges::reverse(result);
    return result;
}

void ContentRecovery::extend(const Reading& reading, std::vector<Reading>& next) {
    const ChildElement& child = children_.back();
    Reading matched = reading;
    const content::Term* term = model_.step(matched.state, child.name, child.written->namespaceUri);
    if (term != nullptr) {
        matched.term = *term;
        matched.dropsLatestChild = false;
        next.push_back(std::move(matched));
    }
    next.push_back(
        edited(reading, ChildEdit::Kind::Extra, children_.size() - 1, {}, costOfExtra(reading, term != nullptr)));
    if (term == nullptr) {
        tryMissing(reading, next);
        tryMisnamed(reading, next);
    }
}

void ContentRecovery::tryMissing(const Reading& reading, std::vector<Reading>& next) {
    const ChildElement& child = children_.back();
    auto repair = content::repairBefore(model_, reading.state, child.name, child.written->namespaceUri);
    if (!repair) {
        return;
    }
    if (const content::Term* term = model_.step(repair->state, child.name, child.written->namespaceUri)) {
        const std::size_t index = children_.size() - 1;
        const unsigned cost = costOfMissing(reading, repair->missing, index);
        Reading& mended =
            next.emplace_back(edited(reading, ChildEdit::Kind::Missing, index, std::move(repair->missing), cost));
        mended.state = std::move(repair->state);
        mended.term = *term;
    }
}

void ContentRecovery::tryMisnamed(const Reading& reading, std::vector<Reading>& next) {
    const ChildElement& child = children_.back();
    if (termByName(child).element != nullptr) {
        return;
    }
    const auto intended =
        findIntended(instance_, *instance_.expectations().at(model_, reading.state), child.written->local);
    // A global element with a similar name is more likely in the wrong place than misspelt.
    if (!intended ||
        (instance_.schema().element(child.name) != nullptr && intended->element->name->local != child.written->local)) {
        return;
    }
    Reading& mended =
        next.emplace_back(edited(reading, ChildEdit::Kind::Misnamed, children_.size() - 1, {*intended}, misnamedCost));
    model_.step(mended.state, intended->element->name, intended->element->name->namespaceUri);
    mended.term = *intended;
}

ContentRecovery::Reading ContentRecovery::edited(const Reading& reading, ChildEdit::Kind kind, std::size_t child,
                                                 std::vector<content::Term> terms, unsigned cost) {
    edits_.push_back({{kind, child, reading.state, reading.term, std::move(terms)}, reading.lastEdit});
    return {reading.state, reading.cost + cost, edits_.size() - 1, reading.term, kind == ChildEdit::Kind::Extra};
}

unsigned ContentRecovery::costOfExtra(const Reading& reading, bool acceptable) const {
    if (acceptable) {
        return acceptableExtraCost;
    }
    const Name* name = children_.back().name;
    const auto isThisChild = [&](const content::Term& term) { return standsFor(model_, name, term); };
    for (std::size_t i = reading.lastEdit; i != noEdit && name != nullptr; i = edits_[i].previous) {
        const ChildEdit& earlier = edits_[i].edit;
        if (earlier.kind == ChildEdit::Kind::Extra && children_[earlier.child].name == name) {
            break;
        }
        if (earlier.kind == ChildEdit::Kind::Missing && std::ranges::any_of(earlier.terms, isThisChild)) {
            return movedEarlierCost;
        }
    }
    return extraCost;
}

unsigned ContentRecovery::costOfMissing(const Reading& reading, const std::vector<content::Term>& terms,
                                        std::size_t child) const {
    if (terms.size() != 1) {
        return severalMissingCost;
    }
    for (std::size_t i = reading.lastEdit; i != noEdit; i = edits_[i].previous) {
        const ChildEdit& earlier = edits_[i].edit;
        if (earlier.kind == ChildEdit::Kind::Extra && standsFor(model_, children_[earlier.child].name, terms.front())) {
            return movedLaterCost;
        }
    }
    const ChildEdit* last = reading.lastEdit != noEdit ? &edits_[reading.lastEdit].edit : nullptr;
    const bool replaces = last != nullptr && last->kind == ChildEdit::Kind::Extra && last->child + 1 == child;
    return replaces ? replacedCost : missingCost;
}

void ContentRecovery::keepBest(std::vector<Reading> candidates) {
    XSD_ASSERT(!candidates.empty(), return);
    std::ranges::stable_sort(candidates, {}, &Reading::cost);
    const unsigned highestCost = candidates.front().cost + widestCostGap;
    readings_.clear();
    for (Reading& candidate : candidates) {
        if (readings_.size() == mostReadings || candidate.cost > highestCost) {
            break;
        }
        if (std::ranges::find(readings_, candidate.state, &Reading::state) == readings_.end()) {
            readings_.push_back(std::move(candidate));
        }
    }
}

content::Term ContentRecovery::termByName(const ChildElement& child) const {
    const content::Symbol symbol = model_.alphabet().find(child.name);
    if (symbol == content::noSymbol || model_.alphabet().elementTerms(symbol).empty()) {
        return {};
    }
    return model_.alphabet().elementTerms(symbol).front();
}

} // namespace xsd::validation
