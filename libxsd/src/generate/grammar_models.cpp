#include "generate/grammar_models.h"

#include "content/ambiguity.h"
#include "content/inclusion.h"
#include "content/rewrite.h"
#include "generate/deterministic_model.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

namespace xsd::generate {
namespace {

using dialects::GrammarAttribute;
using dialects::GrammarElement;
using dialects::GrammarParticle;
using Occurrence = GrammarParticle::Occurrence;
using NameKey = std::pair<std::string, std::string>;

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

/// The kind of content that allows what either of the two does.
GrammarElement::Content widerOf(GrammarElement::Content first, GrammarElement::Content second) {
    using enum GrammarElement::Content;
    for (const GrammarElement::Content content : {Any, Mixed, Children}) {
        if (first == content || second == content) {
            return content;
        }
    }
    return Empty;
}

bool isIdAttribute(const GrammarAttribute& attribute) {
    return attribute.definition.type == xml::AttributeDefinition::Type::Id;
}

const GrammarAttribute* namesakeIn(const GrammarElement& element, const GrammarAttribute& attribute) {
    const auto found = std::ranges::find(element.attributes, attribute.name.key(),
                                         [](const GrammarAttribute& each) { return each.name.key(); });
    return found != element.attributes.end() ? &*found : nullptr;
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

/// The positions, in preorder, of two particles that can match the same child.
using Rivals = std::pair<std::size_t, std::size_t>;

/// The smallest part of a group that holds both rivals. If that is only some members, they become a group.
GrammarParticle& partAround(GrammarParticle& group, Rivals rivals) {
    std::vector<std::size_t> starts{1};
    for (const GrammarParticle& member : group.members) {
        starts.push_back(starts.back() + particleCount(member));
    }
    const auto from = std::ranges::upper_bound(starts, rivals.first) - starts.begin() - 1;
    const auto to = std::ranges::upper_bound(starts, rivals.second) - starts.begin() - 1;
    const auto first = group.members.begin() + from;
    const auto last = group.members.begin() + to;
    if (from == to) {
        const std::size_t start = *(starts.begin() + from);
        return partAround(*first, {rivals.first - start, rivals.second - start});
    }
    // In a choice, the members between the two have no part in the ambiguity.
    const auto second = group.kind == GrammarParticle::Kind::Choice ? last : first + 1;
    GrammarParticle part{.kind = group.kind, .members = {*first}};
    part.members.insert(part.members.end(), second, last + 1);
    if (part.members.size() == group.members.size()) {
        return group;
    }
    *first = std::move(part);
    group.members.erase(second, last + 1);
    return *first;
}

/// Puts questions about the models of a grammar to the content-model engine.
class ModelJudge {
public:
    std::optional<Rivals> findRivals(const GrammarParticle& model) {
        if (std::set<NameKey> seen; !repeatsAName(model, seen)) {
            return std::nullopt;
        }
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

/// A model that needs more rounds of mending has little order worth keeping.
constexpr int mostMendingRounds = 50;

/// Rewrites what it can without changing what is accepted. Small parts come first, so that the rest keeps its form.
void rewriteAmbiguousParts(GrammarParticle& group, ModelJudge& judge) {
    if (!judge.findRivals(group)) {
        return;
    }
    for (GrammarParticle& member : group.members) {
        rewriteAmbiguousParts(member, judge);
    }
    for (int round = 0; round < mostMendingRounds; ++round) {
        const auto rivals = judge.findRivals(group);
        if (!rivals) {
            return;
        }
        GrammarParticle& part = partAround(group, *rivals);
        // A part may be ambiguous only because the group around it repeats.
        auto rewrite = judge.findRivals(part) ? deterministicModel(part) : std::nullopt;
        if (!rewrite) {
            break;
        }
        part = std::move(*rewrite);
    }
    if (auto rewrite = deterministicModel(group)) {
        group = std::move(*rewrite);
    }
}

/// Each round takes away a second use of a name.
GrammarParticle widenedUntilUnambiguous(GrammarParticle model, ModelJudge& judge) {
    for (int round = 0; round < mostMendingRounds; ++round) {
        const auto rivals = judge.findRivals(model);
        if (!rivals) {
            return model;
        }
        GrammarParticle& part = partAround(model, *rivals);
        part = widened(part);
    }
    return widened({.members = {model}});
}

void removeAmbiguity(dialects::GrammarElement& element, const dialects::Job& job) {
    ModelJudge judge;
    if (!judge.findRivals(element.model)) {
        return;
    }
    GrammarParticle mended = element.model;
    rewriteAmbiguousParts(mended, judge);
    if (judge.findRivals(mended)) {
        // The search by rules copes with some models whose automata are too large.
        mended = judge.findRewrite(element.model).value_or(mended);
    }
    if (!judge.findRivals(mended)) {
        element.model = std::move(mended);
        return;
    }
    GrammarParticle wider = widenedUntilUnambiguous(std::move(mended), judge);
    if (!judge.provesInclusion(wider, element.model)) {
        job.lose(element.name.place, message("The content model of %1 would be ambiguous, so some of its children may "
                                             "now come in any order and number",
                                             quote(element.name.written())));
    }
    element.model = std::move(wider);
}

} // namespace

bool isOptional(const GrammarParticle& particle) {
    return particle.occurrence == Occurrence::Optional || particle.occurrence == Occurrence::ZeroOrMore;
}

bool isRepeated(const GrammarParticle& particle) {
    return particle.occurrence == Occurrence::OneOrMore || particle.occurrence == Occurrence::ZeroOrMore;
}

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

bool disagreeOnIds(const GrammarElement& element, const GrammarElement& other) {
    return std::ranges::any_of(element.attributes, [&](const GrammarAttribute& attribute) {
        const GrammarAttribute* namesake = namesakeIn(other, attribute);
        return namesake != nullptr && isIdAttribute(*namesake) != isIdAttribute(attribute);
    });
}

void allowEither(GrammarElement& element, const GrammarElement& other) {
    using enum xml::AttributeDefinition::Type;
    element.content = widerOf(element.content, other.content);
    const bool isAny = element.content == GrammarElement::Content::Any;
    element.model = anyOrder(isAny ? std::vector<GrammarParticle>() : std::vector{element.model, other.model});
    for (const GrammarAttribute& attribute : other.attributes) {
        if (namesakeIn(element, attribute) == nullptr) {
            element.attributes.push_back(attribute);
        }
    }
    for (GrammarAttribute& attribute : element.attributes) {
        const GrammarAttribute* namesake = namesakeIn(other, attribute);
        const bool isId = isIdAttribute(attribute) && (namesake == nullptr || isIdAttribute(*namesake));
        attribute.definition = {.type = isId ? Id : CData};
    }
}

void removeAmbiguities(dialects::Grammar& grammar, const dialects::Job& job) {
    for (dialects::GrammarElement& element : grammar.elements) {
        if (element.content == dialects::GrammarElement::Content::Children && !job.reporter.stopped()) {
            removeAmbiguity(element, job);
        }
    }
}

} // namespace xsd::generate
