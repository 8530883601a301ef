#include "compare/findings.h"
#include "content/route.h"
#include "content/search.h"
#include "support/assertion.h"

#include <algorithm>

namespace xsd::comparison {
namespace {

using content::ContentModel;
using content::Search;
using content::Term;
using model::ProcessContents;

class ChildComparer {
public:
    ChildComparer(Findings& findings, const ComparisonSite& site)
        : findings_(findings),
          site_(site),
          old_(findings.oldModel(*site.oldType)),
          new_(findings.newModel(*site.newType)) {}

    void run() {
        constexpr std::size_t budget = 100'000;
        gatherInputs();
        Search search(old_.start(), new_.start(), budget);
        while (const Search::Point* point = search.next()) {
            visit(*point, search);
        }
        pairTheRest();
        const bool hasParticles = !old_.tree().empty() && !new_.tree().empty() && !old_.openContent();
        if (search.isPartial() && !hasSuspicion_ &&
            !(hasParticles && covers(*new_.tree()[0].particle, *old_.tree()[0].particle, true))) {
            findings_.suspect(site_, {message("The content of %1 has changed, and has too many states to compare",
                                              describeSite(site_)),
                                      site_.oldType,
                                      site_.newType,
                                      {},
                                      "cvc-complex-type"});
        } else if (!noteAdditions() && !hasSuspicion_ && hasParticles &&
                   !covers(*old_.tree()[0].particle, *new_.tree()[0].particle, false)) {
            findings_.noteHarmless(
                message("The content of %1 has changed, and allows all that it did", describeSite(site_)),
                site_.oldType, site_.newType);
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

    static const model::ElementDeclaration* declarationOf(const model::Schema& schema, const Term& term,
                                                          const Name* name) {
        if (term.element != nullptr) {
            return term.element;
        }
        return term.wildcard->processContents != ProcessContents::Skip ? schema.element(name) : nullptr;
    }

    /// Whether an old document can really have the child.
    bool canOccur(const Term& term, const Name& name) const {
        const model::ElementDeclaration* declaration = declarationOf(findings_.oldSchema, term, findings_.inOld(name));
        return declaration != nullptr ? findings_.sizes.of(*declaration) != generate::Sizes::endless
                                      : term.wildcard->processContents != ProcessContents::Strict;
    }

    void visit(const Search::Point& point, Search& search) {
        if (old_.isFinal(point.first) && !new_.isFinal(point.second)) {
            reportMissing(point);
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
                search.reach(point, {input.name}, std::move(oldState), std::move(newState));
            } else {
                reportRefused(point, input, *before);
            }
        }
    }

    const model::Particle* nextRequired(const content::State& state) const {
        const auto route = shortestRoute(new_.tree(), state.configurations(), content::noNode, 100'000);
        return route && !route->empty() ? new_.tree()[route->front()].particle : nullptr;
    }

    void reportMissing(const Search::Point& point, const Name* next = nullptr) {
        const model::Particle* missing = nextRequired(point.second);
        const Message what = missing != nullptr && missing->term->name != nullptr ? quote(missing->term->name->local)
                                                                                  : message("another element");
        suspect(point, next,
                {message("Now required, or required more often: %1 in %2", what, describeSite(site_)), site_.oldType,
                 missing});
    }

    /// The element particles of the new model that have the child's name.
    std::span<const Term> newTermsOf(const ChildSymbols& input) const {
        if (input.newSymbol == content::noSymbol) {
            return {};
        }
        return new_.alphabet().elementTerms(input.newSymbol);
    }

    void reportRefused(const Search::Point& point, const ChildSymbols& input, const Term& before) {
        const std::span<const Term> terms = newTermsOf(input);
        const model::Particle* missing = terms.empty() ? nullptr : nextRequired(point.second);
        if (missing != nullptr && missing != terms.front().particle &&
            shortestRoute(new_.tree(), point.second.configurations(), terms.front().node, 100'000)) {
            reportMissing(point, input.name);
            return;
        }
        const Message what =
            before.element != nullptr ? quote(input.name->local) : message("an element that the wildcard allows");
        suspect(point, input.name,
                {terms.empty()
                     ? message("No longer allowed: %1 in %2", what, describeSite(site_))
                     : message("No longer allowed as often, or in the same place: %1 in %2", what, describeSite(site_)),
                 before.particle, terms.empty() ? nullptr : terms.front().particle});
    }

    /// Gives the item the children that `word` names. Returns the state of the old model after them.
    content::State replaceChildren(SampleItem& item, const content::Word& word, Sampler& sampler) const {
        constexpr std::uint64_t longestRun = 200'000;
        item.children.clear();
        content::State state = old_.start();
        for (const content::Word::Run& run : word.runs()) {
            const Name& name = *run.letter.name;
            for (std::uint64_t i = 0; i < std::min(run.count, longestRun); ++i) {
                const Term* term = old_.step(state, findings_.inOld(name), name.namespaceUri);
                const auto* declaration =
                    term != nullptr ? declarationOf(findings_.oldSchema, *term, findings_.inOld(name)) : nullptr;
                item.children.push_back(declaration != nullptr ? sampler.element(*declaration)
                                                               : SampleItem::named(name));
            }
        }
        return state;
    }

    /// The witness has the children up to the point, then `next` if there is one, and what must follow.
    /// The suspicion's own `provoke` works on that child.
    void suspect(const Search::Point& point, const Name* next, SuspectedChange suspicion) {
        hasSuspicion_ = true;
        suspicion.provoke = [&, provokeChild = suspicion.provoke](SampleItem& item, Sampler& sampler) {
            content::Word word = Search::wordTo(point);
            if (next != nullptr) {
                word.append({next});
            }
            content::State state = replaceChildren(item, word, sampler);
            if (provokeChild) {
                XSD_ASSERT(!item.children.empty(), return);
                provokeChild(item.children.back(), sampler);
            }
            Findings::addRoute(old_, state, content::noNode, item, sampler);
        };
        findings_.suspect(site_, suspicion);
    }

    void reach(content::NodeId leaf, const model::ElementDeclaration& before, const model::ElementDeclaration* after) {
        findings_.reach({&site_, leaf, &before, after, before.type,
                         after != nullptr ? after->type : findings_.newSchema.anyType, site_.needsXsiType});
    }

    void pair(const Search::Point& point, const Name& name, const Term& before, const Term& after) {
        paired_.insert(before.element);
        const auto* oldDeclaration = declarationOf(findings_.oldSchema, before, findings_.inOld(name));
        const auto* newDeclaration = declarationOf(findings_.newSchema, after, findings_.inNew(name));
        if (newDeclaration == nullptr && after.wildcard->processContents == ProcessContents::Skip) {
            return;
        }
        const bool isRefused = newDeclaration != nullptr ? newDeclaration->abstract
                                                         : after.wildcard->processContents == ProcessContents::Strict;
        const Message what = before.element != nullptr || newDeclaration != nullptr
                                 ? quote(name.local)
                                 : message("an element that the wildcard allows");
        if (isRefused) {
            suspect(point, &name,
                    {message("Now abstract, or in need of a declaration: %1 in %2", what, describeSite(site_)),
                     before.particle, after.particle});
        } else if (oldDeclaration != nullptr) {
            reach(before.node, *oldDeclaration, newDeclaration);
        } else if (newDeclaration != nullptr && newDeclaration->type != findings_.newSchema.anyType) {
            suspect(point, &name,
                    {message("Now validated, where a wildcard let anything pass: %1 in %2", what, describeSite(site_)),
                     before.particle, newDeclaration, [](SampleItem& child, Sampler&) {
                         child.value = "anything";
                         child.attributes.push_back({.local = "anything"});
                         child.children.push_back({.local = "anything"});
                     }});
        }
    }

    /// The search ends where the new model refuses a child, but what comes later may have changed too.
    void pairTheRest() {
        for (const ChildSymbols& input : inputs_) {
            for (const Term& before : old_.alphabet().elementTerms(input.oldSymbol)) {
                if (paired_.contains(before.element) || !canOccur(before, *input.name)) {
                    continue;
                }
                for (const Term& after : newTermsOf(input)) {
                    reach(before.node, *before.element, after.element);
                }
            }
        }
    }

    bool noteAdditions() {
        bool hasAny = false;
        for (const Name* name : new_.alphabet().names()) {
            const auto terms = new_.alphabet().elementTerms(new_.alphabet().find(name));
            if (!terms.empty() && (terms.front().particle->minOccurs == 0 || !hasSuspicion_) &&
                old_.alphabet().classify(findings_.inOld(*findings_.fromNew(*name)), name->namespaceUri) ==
                    content::noSymbol) {
                findings_.noteHarmless(message("Now allowed: %1 in %2", quote(name->local), describeSite(site_)),
                                       site_.oldType, terms.front().particle);
                hasAny = true;
            }
        }
        return hasAny;
    }

    /// Whether their shapes alone show that `outer` accepts all that `inner` does.
    bool covers(const model::Particle& outer, const model::Particle& inner, bool isOuterNew) {
        if (outer.minOccurs > inner.minOccurs || outer.maxOccurs < inner.maxOccurs ||
            outer.term->kind != inner.term->kind) {
            return false;
        }
        if (const auto* element = outer.term->as<model::ElementDeclaration>()) {
            return coversElement(*element, *inner.term->as<model::ElementDeclaration>(), isOuterNew);
        }
        if (const auto* wildcard = outer.term->as<model::Wildcard>()) {
            const model::Wildcard& other = *inner.term->as<model::Wildcard>();
            return std::ranges::all_of(findings_.wildcardProbes, [&](const Name* name) {
                return allows(*wildcard, isOuterNew, *name) || !allows(other, !isOuterNew, *name);
            });
        }
        return coversMembers(*outer.term->as<model::ModelGroup>(), *inner.term->as<model::ModelGroup>(), isOuterNew);
    }

    bool coversElement(const model::ElementDeclaration& outer, const model::ElementDeclaration& inner,
                       bool isOuterNew) const {
        if (!haveSameName(outer, inner, isOuterNew)) {
            return false;
        }
        for (const model::ElementDeclaration* substitute : inner.substitutes) {
            const auto isCounterpart = [&](const auto* each) { return haveSameName(*each, *substitute, isOuterNew); };
            if (std::ranges::none_of(outer.substitutes, isCounterpart)) {
                return false;
            }
        }
        return true;
    }

    bool haveSameName(const model::Component& outer, const model::Component& inner, bool isOuterNew) const {
        const model::Component& before = isOuterNew ? inner : outer;
        const model::Component& after = isOuterNew ? outer : inner;
        return findings_.inNew(*before.name) == after.name;
    }

    /// `name` is spelt as in old documents.
    bool allows(const model::Wildcard& wildcard, bool isNew, const Name& name) const {
        if (isNew) {
            return wildcard.allows(findings_.inNew(name), findings_.newNamespace(name.namespaceUri));
        }
        return wildcard.allows(findings_.inOld(name), name.namespaceUri);
    }

    bool coversMembers(const model::ModelGroup& outer, const model::ModelGroup& inner, bool isOuterNew) {
        std::vector<const model::Particle*> rest = outer.particles;
        std::ptrdiff_t from = 0;
        for (const model::Particle* member : inner.particles) {
            const auto match = std::find_if(rest.begin() + from, rest.end(), [&](const model::Particle* each) {
                return covers(*each, *member, isOuterNew);
            });
            if (match == rest.end()) {
                return false;
            }
            from = outer.compositor == model::Compositor::Sequence ? match - rest.begin() : 0;
            rest.erase(match);
        }
        return outer.compositor == inner.compositor &&
               (outer.compositor == model::Compositor::Choice ||
                std::ranges::all_of(rest, [](const model::Particle* each) { return each->minOccurs == 0; }));
    }

    Findings& findings_;
    const ComparisonSite& site_;
    const ContentModel& old_;
    const ContentModel& new_;
    std::vector<ChildSymbols> inputs_;
    std::set<const model::ElementDeclaration*> paired_;
    bool hasSuspicion_ = false;
};

} // namespace

void compareChildren(Findings& findings, const ComparisonSite& site) {
    ChildComparer(findings, site).run();
}

} // namespace xsd::comparison
