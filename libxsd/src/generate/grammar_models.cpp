#include "generate/grammar_models.h"

#include "content/ambiguity.h"
#include "content/inclusion.h"
#include "content/rewrite.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

namespace xsd::generate {
namespace {

using dialects::GrammarParticle;
using Occurrence = GrammarParticle::Occurrence;
using NameKey = std::pair<std::string, std::string>;

bool isOptional(const GrammarParticle& particle) {
    return particle.occurrence == Occurrence::Optional || particle.occurrence == Occurrence::ZeroOrMore;
}

bool isRepeated(const GrammarParticle& particle) {
    return particle.occurrence == Occurrence::OneOrMore || particle.occurrence == Occurrence::ZeroOrMore;
}

bool acceptsNoChildren(const GrammarParticle& particle) {
    if (isOptional(particle) || particle.kind == GrammarParticle::Kind::Name) {
        return isOptional(particle);
    }
    return particle.kind == GrammarParticle::Kind::Choice ? std::ranges::any_of(particle.members, acceptsNoChildren)
                                                          : std::ranges::all_of(particle.members, acceptsNoChildren);
}

bool acceptsEachNameAlone(const GrammarParticle& particle) {
    const bool joinsMembers = particle.kind == GrammarParticle::Kind::Sequence && particle.members.size() > 1;
    return std::ranges::all_of(particle.members, acceptsEachNameAlone) &&
           (!joinsMembers || std::ranges::all_of(particle.members, acceptsNoChildren));
}

GrammarParticle withOccurrence(Occurrence occurrence, GrammarParticle term) {
    if (term.occurrence == Occurrence::Once || occurrence == Occurrence::Once) {
        term.occurrence = std::max(term.occurrence, occurrence);
        return term;
    }
    GrammarParticle group{GrammarParticle::Kind::Sequence, occurrence};
    group.members.push_back(std::move(term));
    return group;
}

void collectNames(const GrammarParticle& particle, std::set<NameKey>& seen, std::vector<GrammarParticle>& names) {
    if (particle.kind == GrammarParticle::Kind::Name && seen.insert(particle.name.key()).second) {
        names.push_back({GrammarParticle::Kind::Name, Occurrence::Once, particle.name});
    }
    for (const GrammarParticle& member : particle.members) {
        collectNames(member, seen, names);
    }
}

bool repeatsAName(const GrammarParticle& particle, std::set<NameKey>& seen) {
    if (particle.kind == GrammarParticle::Kind::Name) {
        return !seen.insert(particle.name.key()).second;
    }
    return std::ranges::any_of(particle.members, [&](const GrammarParticle& each) { return repeatsAName(each, seen); });
}

/// A repeated choice of the names in a group, which needs a child if the group did.
GrammarParticle widened(const GrammarParticle& group) {
    GrammarParticle choice = anyOrder(group.members);
    if (choice.members.size() == 1) {
        choice = GrammarParticle(choice.members.front());
    }
    choice.occurrence = acceptsNoChildren(group) ? Occurrence::ZeroOrMore : Occurrence::OneOrMore;
    return choice;
}

/// Widens the smallest part of a group that holds two particles, which are given by their positions in preorder.
void widenAround(GrammarParticle& group, std::size_t first, std::size_t second) {
    std::vector<std::size_t> starts{1};
    for (const GrammarParticle& member : group.members) {
        starts.push_back(starts.back() + particleCount(member));
    }
    const auto from = std::ranges::upper_bound(starts, first) - starts.begin() - 1;
    const auto to = std::ranges::upper_bound(starts, second) - starts.begin() - 1;
    const auto members = group.members.begin();
    if (from == to) {
        const std::size_t start = *(starts.begin() + from);
        widenAround(members[from], first - start, second - start);
    } else if (group.kind == GrammarParticle::Kind::Choice) {
        members[from] = widened({.kind = group.kind, .members = {members[from], members[to]}});
        group.members.erase(members + to);
    } else {
        members[from] = widened({.kind = group.kind, .members = {members + from, members + to + 1}});
        group.members.erase(members + from + 1, members + to + 1);
    }
    if (group.members.size() == 1 && group.occurrence == Occurrence::Once) {
        group = GrammarParticle(group.members.front());
    }
}

/// Puts questions about the models of a grammar to the content-model engine.
class ModelJudge {
public:
    /// The positions in preorder of two particles that can match the same child.
    std::optional<std::pair<std::size_t, std::size_t>> findRivals(const GrammarParticle& model) {
        const content::OwnedParticle owned(expressionOf(model));
        const auto found = content::findAmbiguities(content::ContentModel(owned.particle()), Version::Xsd10, 1);
        if (found.empty()) {
            return std::nullopt;
        }
        return std::minmax(found.front().first.node, found.front().second.node);
    }

    std::optional<GrammarParticle> findRewrite(const GrammarParticle& model) {
        const auto rewrite = content::findUnambiguousRewrite(expressionOf(model), Version::Xsd10);
        return rewrite ? std::optional(particleOf(*rewrite)) : std::nullopt;
    }

    bool provesInclusion(const GrammarParticle& inner, const GrammarParticle& outer) {
        std::size_t steps = 20'000;
        const content::OwnedParticle ownedInner(expressionOf(inner));
        const content::OwnedParticle ownedOuter(expressionOf(outer));
        return content::provesInclusion(content::ContentModel(ownedInner.particle()),
                                        content::ContentModel(ownedOuter.particle()), {}, steps);
    }

private:
    const model::ElementDeclaration& declarationOf(const dialects::GrammarName& name) {
        const Name* interned = names_.intern(name.namespaceUri, name.local);
        const auto [entry, isNew] = declarations_.try_emplace(interned);
        if (isNew) {
            entry->second.name = interned;
            entry->second.global = true;
            spellings_.emplace(interned, name);
        }
        return entry->second;
    }

    content::Expression expressionOf(const GrammarParticle& particle) {
        content::Expression expression{.least = isOptional(particle) ? 0U : 1U,
                                       .most = isRepeated(particle) ? model::unbounded : 1};
        if (particle.kind == GrammarParticle::Kind::Name) {
            expression.term = &declarationOf(particle.name);
            return expression;
        }
        const bool isChoice = particle.kind == GrammarParticle::Kind::Choice;
        expression.compositor = isChoice ? model::Compositor::Choice : model::Compositor::Sequence;
        for (const GrammarParticle& member : particle.members) {
            expression.members.push_back(expressionOf(member));
        }
        return expression;
    }

    GrammarParticle particleOf(const content::Expression& expression) const {
        GrammarParticle term;
        if (!expression.compositor) {
            term = {GrammarParticle::Kind::Name, Occurrence::Once, spellings_.at(expression.term->name)};
        } else if (expression.compositor == model::Compositor::Choice) {
            term.kind = GrammarParticle::Kind::Choice;
        }
        for (const content::Expression& member : expression.members) {
            term.members.push_back(particleOf(member));
        }
        return withBounds(std::move(term), expression.least, expression.most);
    }

    NameTable names_;
    std::map<const Name*, model::ElementDeclaration> declarations_;
    std::map<const Name*, dialects::GrammarName> spellings_;
};

/// Each round takes away a second use of a name. A model that needs many rounds has little order worth keeping.
GrammarParticle widenedUntilUnambiguous(GrammarParticle model, ModelJudge& judge) {
    constexpr int mostRounds = 50;
    for (int round = 0; round < mostRounds; ++round) {
        const auto rivals = judge.findRivals(model);
        if (!rivals) {
            return model;
        }
        widenAround(model, rivals->first, rivals->second);
    }
    return widened({.members = {model}});
}

void removeAmbiguity(dialects::GrammarElement& element, const dialects::Job& job) {
    std::set<NameKey> seen;
    ModelJudge judge;
    if (!repeatsAName(element.model, seen) || !judge.findRivals(element.model)) {
        return;
    }
    // Writing out the bounds of a rewrite can bring an ambiguity back.
    if (auto rewrite = judge.findRewrite(element.model); rewrite && !judge.findRivals(*rewrite)) {
        element.model = std::move(*rewrite);
        return;
    }
    GrammarParticle wider = widenedUntilUnambiguous(element.model, judge);
    if (!judge.provesInclusion(wider, element.model)) {
        job.lose(element.name.place, message("The content model of %1 would be ambiguous, so some of its children may "
                                             "now come in any order and number",
                                             quote(element.name.written())));
    }
    element.model = std::move(wider);
}

} // namespace

std::size_t particleCount(const GrammarParticle& particle) {
    std::size_t count = 1;
    for (const GrammarParticle& member : particle.members) {
        count += particleCount(member);
    }
    return count;
}

GrammarParticle withBounds(GrammarParticle term, std::uint64_t least, std::uint64_t most) {
    const std::uint64_t copies = most == model::unbounded ? least : most;
    Occurrence last = least < most ? Occurrence::Optional : Occurrence::Once;
    if (most == model::unbounded) {
        last = least == 0 ? Occurrence::ZeroOrMore : Occurrence::OneOrMore;
    }
    if (copies <= 1) {
        return withOccurrence(last, std::move(term));
    }
    GrammarParticle result = withOccurrence(last, term);
    // Each optional copy holds the next, so that the copies do not compete for a child.
    for (std::uint64_t number = copies; number > 1; --number) {
        GrammarParticle pair{GrammarParticle::Kind::Sequence,
                             number - 1 > least ? Occurrence::Optional : Occurrence::Once};
        pair.members.push_back(term);
        pair.members.push_back(std::move(result));
        result = std::move(pair);
    }
    return result;
}

GrammarParticle anyOrder(const std::vector<GrammarParticle>& particles) {
    GrammarParticle choice{GrammarParticle::Kind::Choice, Occurrence::ZeroOrMore};
    std::set<NameKey> seen;
    for (const GrammarParticle& particle : particles) {
        collectNames(particle, seen, choice.members);
    }
    return choice;
}

bool allowsAnyOrder(const GrammarParticle& model) {
    return isRepeated(model) && acceptsNoChildren(model) && acceptsEachNameAlone(model);
}

void removeAmbiguities(dialects::Grammar& grammar, const dialects::Job& job) {
    for (dialects::GrammarElement& element : grammar.elements) {
        if (element.content == dialects::GrammarElement::Content::Children && !job.reporter.stopped()) {
            removeAmbiguity(element, job);
        }
    }
}

} // namespace xsd::generate
