#include "compare/site_changes.h"

#include "compare/child_listing.h"
#include "compare/content_shapes.h"
#include "compare/subjects.h"
#include "content/route.h"
#include "content/search.h"

#include <algorithm>

namespace xsd::comparison {
namespace {

using content::ContentModel;
using content::Search;
using content::Term;
using model::ProcessContents;

void fillWithAnything(SampleItem& child, Sampler& /*sampler*/) {
    child.value = "anything";
    child.attributes.push_back({.local = "anything"});
    child.children.push_back({.local = "anything"});
}

/// Lets both content models read the same children. Where the new one refuses them, it is helped over the fault,
/// since what comes later may have changed too.
class ChildComparer {
public:
    ChildComparer(Findings& findings, const ComparisonSite& site)
        : findings_(findings),
          site_(site),
          listing_(findings, site),
          old_(listing_.oldModel),
          new_(listing_.newModel) {}

    void run() {
        gatherInputs();
        const bool isSame = haveSameTrees(findings_, old_, new_);
        const bool isWider = isSame || provesWiderContent(findings_, old_, new_);
        // Only the search tells which declaration or wildcard takes a child that several could.
        const bool hasWildcards = old_.alphabet().hasWildcards() || new_.alphabet().hasWildcards();
        const bool isSearched = (!isWider || hasWildcards || (!isSame && hasRivals())) && search();
        pairTheRest(isSame);
        if (!isSame) {
            listing_.listTheRest((isWider || isSearched) && !hasFault_, isSearched);
        }
    }

private:
    struct ChildSymbols {
        const Name* name;
        content::Symbol oldSymbol;
        content::Symbol newSymbol;
    };

    void gatherInputs() {
        std::set<const Name*> seen;
        const auto add = [&](const Name* name) {
            const content::Symbol symbol = old_.alphabet().classify(findings_.inOld(*name), name->namespaceUri);
            if (symbol != content::noSymbol && seen.insert(name).second) {
                inputs_.push_back(
                    {name, symbol,
                     new_.alphabet().classify(findings_.inNew(*name), findings_.newNamespace(name->namespaceUri))});
            }
        };
        for (const Name* name : old_.alphabet().names()) {
            add(findings_.fromOld(*name));
        }
        if (old_.alphabet().hasWildcards()) {
            std::ranges::for_each(findings_.wildcardProbes, add);
            for (const Name* name : new_.alphabet().names()) {
                add(findings_.fromNew(*name));
            }
        }
    }

    bool hasRivals() const {
        return std::ranges::any_of(
            inputs_, [this](const ChildSymbols& input) { return listing_.newTerms(*input.name).size() > 1; });
    }

    /// Whether all states were visited.
    bool search() {
        constexpr std::size_t budget = 100'000;
        Search search(old_.start(), new_.start(), budget);
        while (const Search::Point* point = search.next()) {
            visit(*point, search);
        }
        return !search.isPartial();
    }

    /// Whether an old document can really have the child.
    bool canOccur(const Term& term, const Name& name) const {
        const auto* declaration = ChildListing::declarationOf(findings_.oldSchema, term, findings_.inOld(name));
        return declaration != nullptr ? findings_.canOccur(*declaration)
                                      : term.wildcard->processContents != ProcessContents::Strict;
    }

    void visit(const Search::Point& point, Search& search) {
        if (point.previous != nullptr &&
            (pastFault_.contains(point.previous) || faults_.contains({point.previous, point.letter.name}))) {
            pastFault_.insert(&point);
        }
        if (old_.isFinal(point.first) && !new_.isFinal(point.second)) {
            hasFault_ = true;
            const auto route =
                shortestRoute(new_.tree(), point.second.configurations(), content::noNode, longestWitness);
            reportMissing(point, route.value_or(std::vector<content::NodeId>()), Search::wordTo(point));
        }
        search.spend(inputs_.size() / 64);
        for (const ChildSymbols& input : inputs_) {
            content::State oldState = point.first;
            const Term* before = old_.step(oldState, input.oldSymbol);
            if (before == nullptr || !canOccur(*before, *input.name)) {
                continue;
            }
            content::State newState = point.second;
            const Term* after = input.newSymbol != content::noSymbol ? new_.step(newState, input.newSymbol) : nullptr;
            if (after != nullptr) {
                pair(point, *input.name, *before, *after);
            } else {
                search.spend(1 + std::min<std::uint64_t>(point.length, old_.tree().size()) / 64);
                recover(point, input, *before, newState);
            }
            search.reach(point, {input.name}, std::move(oldState), std::move(newState));
        }
    }

    static content::Word wordWith(const Search::Point& point, const Name& name) {
        content::Word word = Search::wordTo(point);
        word.append({&name});
        return word;
    }

    /// Reports why the new model refuses the child, and moves `state` past it if other children had to come first.
    void recover(const Search::Point& point, const ChildSymbols& input, const Term& before, content::State& state) {
        hasFault_ = true;
        faults_.emplace(&point, input.name);
        const content::Word word = wordWith(point, *input.name);
        const std::span<const Term> terms = listing_.newTerms(*input.name);
        for (const Term& term : terms) {
            const auto route = shortestRoute(new_.tree(), state.configurations(), term.node, longestWitness);
            if (route && !route->empty()) {
                reportMissing(point, *route, word);
                for (const content::NodeId leaf : *route) {
                    new_.stepOver(state, new_.tree().termOf(leaf));
                }
                new_.step(state, input.newSymbol);
                return;
            }
        }
        if (before.element != nullptr) {
            listing_.reportRefused(*input.name, word);
        } else if (!pastFault_.contains(&point)) {
            listing_.reportWildcard(word);
        }
    }

    bool isInChoice(content::NodeId leaf) const {
        for (content::NodeId id = leaf; id != content::noNode; id = new_.tree()[id].parent) {
            if (new_.tree()[id].kind == content::ParticleNode::Kind::Choice) {
                return true;
            }
        }
        return false;
    }

    /// After a fault, a branch of a choice may be missing only because the child that was skipped stood for it.
    void reportMissing(const Search::Point& point, const std::vector<content::NodeId>& route,
                       const content::Word& word) {
        const bool isFirstFault = !pastFault_.contains(&point);
        for (const content::NodeId leaf : route) {
            const model::ElementDeclaration* element = new_.tree()[leaf].element();
            if (element == nullptr && isFirstFault) {
                listing_.reportWildcard(word);
            } else if (element != nullptr && (isFirstFault || !isInChoice(leaf))) {
                listing_.reportMissing(*findings_.fromNew(*element->name), word);
            }
        }
    }

    void reach(const Term& term, const model::ElementDeclaration& before, const model::ElementDeclaration* after) {
        const model::TypeDefinition* newType = after != nullptr ? after->type : findings_.newSchema.anyType;
        const PathGraph::Node node =
            findings_.reachElement({&site_, term.node, &before, after, before.type, newType, site_.reach});
        // A global element has paths of its own, which every wildcard would only repeat.
        if (term.element != nullptr || after == nullptr || !after->global) {
            findings_.graph.link(site_.typeNode, node);
        }
    }

    void pair(const Search::Point& point, const Name& name, const Term& before, const Term& after) {
        paired_.insert(before.element);
        if (!pairs_.emplace(&name, before.node, after.node).second) {
            return;
        }
        const auto* oldDeclaration = ChildListing::declarationOf(findings_.oldSchema, before, findings_.inOld(name));
        const auto* newDeclaration = ChildListing::declarationOf(findings_.newSchema, after, findings_.inNew(name));
        if (newDeclaration == nullptr && after.wildcard->processContents == ProcessContents::Skip) {
            return;
        }
        const bool isRefused = newDeclaration != nullptr ? newDeclaration->abstract
                                                         : after.wildcard->processContents == ProcessContents::Strict;
        const Message what = quote(name.local);
        const std::string step(name.local);
        if (isRefused && before.element == nullptr && newDeclaration == nullptr) {
            listing_.reportWildcard(wordWith(point, name));
        } else if (isRefused) {
            listing_.report(step, {describeUnusable(what), before.particle, after.particle}, wordWith(point, name));
        } else if (oldDeclaration != nullptr) {
            reach(before, *oldDeclaration, newDeclaration);
        } else if (newDeclaration != nullptr && newDeclaration->type != findings_.newSchema.anyType) {
            const Message text = message("Now validated, where a wildcard let anything pass: %1 in %2", what,
                                         describeSite(findings_, site_));
            listing_.report(step, {text, before.particle, newDeclaration}, wordWith(point, name), fillWithAnything);
        }
    }

    Message describeUnusable(const Message& what) const {
        return message("Now abstract, or in need of a declaration: %1 in %2", what, describeSite(findings_, site_));
    }

    /// Pairs by name what no search has paired.
    void pairTheRest(bool isSame) {
        for (const ChildSymbols& input : inputs_) {
            for (const Term& before : listing_.oldTerms(*input.name)) {
                if (paired_.contains(before.element) || !canOccur(before, *input.name)) {
                    continue;
                }
                for (const Term& after : listing_.newTerms(*input.name)) {
                    if (!isSame || before.node == after.node) {
                        pairElements(before, after);
                    }
                }
            }
        }
    }

    void pairElements(const Term& before, const Term& after) {
        if (!after.element->abstract) {
            reach(before, *before.element, after.element);
            return;
        }
        const std::string_view name = before.element->name->local;
        ComparisonSite child{
            &site_, before.node, before.element, after.element, before.element->type, after.element->type, site_.reach};
        child.end = {site_.typeNode, std::string(name)};
        findings_.suspect(child, {describeUnusable(quote(name)), before.particle, after.particle});
    }

    Findings& findings_;
    const ComparisonSite& site_;
    ChildListing listing_;
    const ContentModel& old_;
    const ContentModel& new_;
    std::vector<ChildSymbols> inputs_;
    std::set<const model::ElementDeclaration*> paired_;
    std::set<std::tuple<const Name*, content::NodeId, content::NodeId>> pairs_;
    /// The steps that the new model refused, and the points that lie beyond one.
    std::set<std::pair<const Search::Point*, const Name*>> faults_;
    std::set<const Search::Point*> pastFault_;
    bool hasFault_ = false;
};

} // namespace

void compareChildren(Findings& findings, const ComparisonSite& site) {
    ChildComparer(findings, site).run();
}

} // namespace xsd::comparison
