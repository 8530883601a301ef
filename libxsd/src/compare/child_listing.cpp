#include "compare/child_listing.h"

#include "compare/content_shapes.h"
#include "content/extremes.h"
#include "content/notation.h"
#include "support/assertion.h"

#include <algorithm>
#include <utility>

namespace xsd::comparison {
namespace {

using content::ContentModel;
using content::Extreme;
using content::Term;
using content::Word;

std::span<const Term> termsNamed(const ContentModel& model, const Name* name) {
    const content::Symbol symbol = name != nullptr ? model.alphabet().find(name) : content::noSymbol;
    return symbol != content::noSymbol ? model.alphabet().elementTerms(symbol) : std::span<const Term>();
}

/// With `ownOnly`, not those where the element is only a substitute.
std::vector<bool> leavesOf(const ContentModel& model, std::span<const Term> terms, bool ownOnly) {
    std::vector<bool> isAmong(model.tree().size());
    for (const Term& term : terms) {
        isAmong[term.node] = !ownOnly || term.element == term.particle->term;
    }
    return isAmong;
}

std::string boundsText(std::uint64_t least, std::uint64_t most) {
    return std::to_string(least) + ".." + (most == model::unbounded ? "unbounded" : std::to_string(most));
}

Message notationMessage(const ContentModel& model) {
    constexpr std::size_t longest = 200;
    const model::Particle* particle = model.tree().empty() ? nullptr : model.tree()[0].particle;
    return Message::verbatim('\'' + content::notationOf(particle, longest).text + '\'');
}

std::vector<const model::Wildcard*> wildcardsOf(const ContentModel& model) {
    std::vector<const model::Wildcard*> wildcards;
    for (const Term& term : model.alphabet().wildcardTerms()) {
        wildcards.push_back(term.wildcard);
    }
    if (model.openContent()) {
        wildcards.push_back(model.openContent()->wildcard);
    }
    return wildcards;
}

Message describeWildcards(const ContentModel& model) {
    std::vector<Message> descriptions;
    std::ranges::transform(wildcardsOf(model), std::back_inserter(descriptions), describeWildcard);
    return descriptions.empty() ? message("none") : allOf(std::move(descriptions));
}

} // namespace

ChildListing::ChildListing(Findings& findings, const ComparisonSite& site)
    : oldModel(findings.oldModel(*site.oldType)),
      newModel(findings.newModel(*site.newType)),
      findings_(findings),
      site_(site) {}

std::span<const Term> ChildListing::oldTerms(const Name& name) const {
    return termsNamed(oldModel, findings_.inOld(name));
}

std::span<const Term> ChildListing::newTerms(const Name& name) const {
    return termsNamed(newModel, findings_.inNew(name));
}

const model::ElementDeclaration* ChildListing::declarationOf(const model::Schema& schema, const Term& term,
                                                             const Name* name) {
    if (term.element != nullptr) {
        return term.element;
    }
    return term.wildcard->processContents != model::ProcessContents::Skip ? schema.element(name) : nullptr;
}

ChildListing::Bounds ChildListing::boundsOf(const ContentModel& model, std::span<const Term> terms) {
    const content::ParticleTree& tree = model.tree();
    if (terms.empty()) {
        return {};
    }
    if (terms.size() > 1) {
        return {Extreme(tree, leavesOf(model, terms, true), Extreme::Aim::Fewest).count(),
                Extreme(tree, leavesOf(model, terms, false), Extreme::Aim::Most).count()};
    }
    // The usual case costs the depth of the tree, not its size.
    const Term& term = terms.front();
    Bounds bounds{term.element == term.particle->term ? 1U : 0U, 1};
    for (content::NodeId id = term.node; id != content::noNode; id = tree[id].parent) {
        const bool isChoice = tree[id].kind == content::ParticleNode::Kind::Choice && tree[id + 1].end < tree[id].end;
        bounds.least = isChoice ? 0 : content::boundedProduct(bounds.least, tree[id].particle->minOccurs);
        bounds.most = content::boundedProduct(bounds.most, tree[id].most);
    }
    return bounds;
}

SuspectedChange ChildListing::describeChild(const Name& name) const {
    const model::Component* before = oldTerms(name).empty() ? nullptr : oldTerms(name).front().particle;
    const model::Component* after = newTerms(name).empty() ? nullptr : newTerms(name).front().particle;
    const Declarer declarer = declarerOf(findings_, site_, before, after);
    Message what = message("%1 in %2", quote(name.local), declarer.description);
    if (before != nullptr && after != nullptr && oldBounds(name) != newBounds(name)) {
        const Bounds was = oldBounds(name);
        const Bounds is = newBounds(name);
        what = message("%1 (from %2 to %3)", what, boundsText(was.least, was.most), boundsText(is.least, is.most));
    }
    return {what, before != nullptr ? before : declarer.oldType, after != nullptr ? after : declarer.newType};
}

Message ChildListing::describeContentChange() const {
    return describeTransition(message("the content of %1", describeSite(findings_, site_)), notationMessage(oldModel),
                              notationMessage(newModel));
}

Declarer ChildListing::wildcardDeclarer() const {
    const auto before = wildcardsOf(oldModel);
    const auto after = wildcardsOf(newModel);
    // Those of a base type come first, so the last tells whether all are inherited.
    return declarerOf(findings_, site_, before.empty() ? nullptr : before.back(),
                      after.empty() ? nullptr : after.back());
}

Message ChildListing::describeWildcardChange() const {
    return describeTransition(message("the element wildcard of %1", wildcardDeclarer().description),
                              describeWildcards(oldModel), describeWildcards(newModel));
}

bool ChildListing::haveSameWildcards() const {
    return std::ranges::equal(
        wildcardsOf(oldModel), wildcardsOf(newModel),
        [this](const auto* before, const auto* after) { return haveSameMeaning(findings_, before, after); });
}

/// Gives the item the children that `word` names. Returns the state of the old model after them.
content::State ChildListing::replaceChildren(SampleItem& item, const Word& word, Sampler& sampler) const {
    item.children.clear();
    content::State state = oldModel.start();
    for (const Word::Run& run : word.runs()) {
        const Name& name = *run.letter.name;
        const Name* known = findings_.inOld(name);
        for (std::uint64_t i = 0; i < run.count; ++i) {
            const Term* term = oldModel.step(state, known, name.namespaceUri);
            const auto* declaration = term != nullptr ? declarationOf(findings_.oldSchema, *term, known) : nullptr;
            item.children.push_back(declaration != nullptr ? sampler.element(*declaration) : SampleItem::named(name));
        }
    }
    return state;
}

void ChildListing::report(const std::string& step, SuspectedChange suspicion, const Word& word,
                          const Provocation& provokeLast) {
    hasSuspicion_ = true;
    if (word.length() > longestWitness) {
        findings_.noteTooLongToShow(site_.inType(step), suspicion);
        return;
    }
    suspicion.provoke = [&](SampleItem& item, Sampler& sampler) {
        content::State state = replaceChildren(item, word, sampler);
        if (provokeLast) {
            XSD_ASSERT(!item.children.empty(), return);
            provokeLast(item.children.back(), sampler);
        }
        Findings::addRoute(oldModel, state, content::noNode, item, sampler);
    };
    findings_.suspect(site_.inType(step), suspicion);
}

void ChildListing::reportRefused(const Name& name, const Word& word) {
    if (!reported_.insert(&name).second) {
        return;
    }
    SuspectedChange change = describeChild(name);
    if (newTerms(name).empty()) {
        change.message = message("No longer allowed: %1", change.message);
    } else if (newBounds(name).most < oldBounds(name).most) {
        change.message = message("No longer allowed as often: %1", change.message);
    } else {
        change.message =
            message("No longer allowed in the same place: %1, since %2", change.message, describeContentChange());
        isOrderReported_ = true;
    }
    report(std::string(name.local), change, word);
}

void ChildListing::reportMissing(const Name& name, const Word& word) {
    if (!reported_.insert(&name).second) {
        return;
    }
    SuspectedChange change = describeChild(name);
    if (oldTerms(name).empty() || newBounds(name).least > oldBounds(name).least) {
        change.message = message("Now required, or required more often: %1", change.message);
    } else {
        change.message =
            message("Now required in another place: %1, since %2", change.message, describeContentChange());
        isOrderReported_ = true;
    }
    report(std::string(name.local), change, word);
}

void ChildListing::reportWildcard(const Word& word) {
    if (std::exchange(isWildcardReported_, true)) {
        return;
    }
    const bool isOfContent = haveSameWildcards();
    const Message why = isOfContent ? describeContentChange() : describeWildcardChange();
    const Declarer declarer = isOfContent ? declarerOf(findings_, site_, nullptr, nullptr) : wildcardDeclarer();
    report(
        "*",
        {message("No longer allowed: some sequences of children, since %1", why), declarer.oldType, declarer.newType},
        word);
}

/// One that an old document can have for the term. Null if there is none.
const Name* ChildListing::nameFor(const Term& term) const {
    if (term.element != nullptr) {
        const auto* element = findings_.sizes.smallest(findings_.sizes.elementsFor(*term.element));
        return element != nullptr ? findings_.fromOld(*element->name) : nullptr;
    }
    const auto probe = std::ranges::find_if(findings_.wildcardProbes, [&](const Name* name) {
        return term.wildcard->allows(findings_.inOld(*name), name->namespaceUri);
    });
    return probe != findings_.wildcardProbes.end() ? *probe : nullptr;
}

bool ChildListing::isRefusedNow(const Word& word) const {
    content::State state = newModel.start();
    for (const Word::Run& run : word.runs()) {
        const Name& name = *run.letter.name;
        for (std::uint64_t i = 0; i < run.count; ++i) {
            if (newModel.step(state, findings_.inNew(name), findings_.newNamespace(name.namespaceUri)) == nullptr) {
                return true;
            }
        }
    }
    return !newModel.isFinal(state);
}

/// Tries the old sequence that has too many of the child for the new model, or the one that has the fewest.
void ChildListing::tryExtreme(const Name& name, bool wantsMost) {
    const content::ParticleTree& tree = oldModel.tree();
    const std::vector<bool> isCounted = leavesOf(oldModel, oldTerms(name), !wantsMost);
    const Extreme extreme(tree, isCounted, wantsMost ? Extreme::Aim::Most : Extreme::Aim::Fewest);
    const std::uint64_t enough = wantsMost ? content::boundedSum(newBounds(name).most, 1) : 0;
    const auto leaves = tree.empty() ? std::vector<content::NodeId>() : extreme.leaves(enough, longestWitness);
    Word word;
    for (const content::NodeId leaf : leaves.value_or(std::vector<content::NodeId>())) {
        const Name* each = wantsMost && isCounted[leaf] ? &name : nameFor(tree.termOf(leaf));
        if (each == nullptr) {
            return;
        }
        word.append({each});
    }
    // Without wildcards and substitutes, the counts alone prove it.
    const bool isCertain = !newModel.alphabet().hasWildcards() && !tree.hasDeadEnds() &&
                           (wantsMost || newTerms(name).front().element->substitutes.empty());
    if (!leaves && isCertain) {
        word.append({&name}, longestWitness + 1);
    } else if (!leaves || !isRefusedNow(word)) {
        return;
    }
    if (wantsMost) {
        reportRefused(name, word);
    } else {
        reportMissing(name, word);
    }
}

void ChildListing::listChild(const Name& name, bool isProven) {
    const Bounds was = oldBounds(name);
    const Bounds is = newBounds(name);
    const bool couldOccur = !oldTerms(name).empty() && findings_.canOccur(*oldTerms(name).front().element);
    if (!isProven && !reported_.contains(&name) && is.most < was.most && couldOccur) {
        tryExtreme(name, true);
    }
    if (!isProven && !reported_.contains(&name) && is.least > was.least) {
        tryExtreme(name, false);
    }
    if (was == is || !reported_.insert(&name).second) {
        return;
    }
    const SuspectedChange change = describeChild(name);
    Message text = message("Other bounds: %1", change.message);
    if (was.most == 0) {
        text = message("Now allowed: %1", change.message);
    } else if (is.most == 0) {
        text = message("No longer declared: %1", change.message);
    }
    findings_.noteHarmless(site_.inType(std::string(name.local)), text, change.oldPart, change.newPart);
    hasListed_ = true;
}

void ChildListing::listTheRest(bool isProven, bool isSearched) {
    for (const Name* name : oldModel.alphabet().names()) {
        listChild(*findings_.fromOld(*name), isProven);
    }
    for (const Name* name : newModel.alphabet().names()) {
        listChild(*findings_.fromNew(*name), isProven);
    }
    if (!isWildcardReported_ && !haveSameWildcards()) {
        const Declarer declarer = wildcardDeclarer();
        findings_.noteHarmless(site_.inType("*"), message("Changed: %1", describeWildcardChange()), declarer.oldType,
                               declarer.newType);
        hasListed_ = true;
    }
    const bool isExplained = hasListed_ || hasSuspicion_
                                 ? isOrderReported_ || haveSameOrder(findings_, oldModel, newModel)
                                 : haveSameShape(findings_, oldModel, newModel);
    if (!isProven && (!hasSuspicion_ || (!isExplained && !isSearched))) {
        const Message text = message("Too many states to compare: %1", describeContentChange());
        findings_.suspect(site_.inType(), {text, site_.oldType, site_.newType, {}, "cvc-complex-type"});
    } else if (!isExplained) {
        const Message text = hasSuspicion_ ? message("Changed: %1", describeContentChange())
                                           : message("Still allows all that it did: %1", describeContentChange());
        findings_.noteHarmless(site_.inType(), text, site_.oldType, site_.newType);
    }
}

} // namespace xsd::comparison
