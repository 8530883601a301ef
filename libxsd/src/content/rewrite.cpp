#include "content/rewrite.h"

#include "content/ambiguity.h"
#include "content/inclusion.h"
#include "content/notation.h"

#include <algorithm>
#include <map>
#include <set>

namespace xsd::content {
namespace {

using model::Compositor;
using Expressions = std::vector<Expression>;

constexpr std::size_t largestToRewrite = 150;
/// In nodes of all the candidates that are tried.
constexpr std::size_t rewriteBudget = 6000;

/// Whether a child is validated in the same way by either.
bool areInterchangeable(const model::Component& a, const model::Component& b) {
    const auto* x = a.as<model::ElementDeclaration>();
    const auto* y = b.as<model::ElementDeclaration>();
    const auto isPlain = [](const model::ElementDeclaration* element) {
        return element != nullptr && !element->global && !element->valueConstraint &&
               element->identityConstraints.empty() && element->alternatives.empty();
    };
    if (isPlain(x) && isPlain(y)) {
        return x->name == y->name && x->type == y->type && x->nillable == y->nillable && x->block.contains(y->block) &&
               y->block.contains(x->block);
    }
    const auto* u = a.as<model::Wildcard>();
    const auto* v = b.as<model::Wildcard>();
    return &a == &b || (u != nullptr && v != nullptr && u->processContents == v->processContents &&
                        u->constraint.isSubsetOf(v->constraint) && v->constraint.isSubsetOf(u->constraint));
}

bool areEqual(const Expression& a, const Expression& b);

/// Equal but for their own bounds.
bool haveSameTerm(const Expression& a, const Expression& b) {
    return a.compositor == b.compositor &&
           (a.compositor ? std::ranges::equal(a.members, b.members, areEqual) : areInterchangeable(*a.term, *b.term));
}

bool areEqual(const Expression& a, const Expression& b) {
    return a.least == b.least && a.most == b.most && haveSameTerm(a, b);
}

Expression withBounds(Expression expression, std::uint64_t least, std::uint64_t most) {
    expression.least = least;
    expression.most = most;
    return expression;
}

Expression groupOf(Compositor compositor, Expressions members) {
    return {.compositor = compositor, .members = std::move(members)};
}

bool isNothing(const Expression& expression) {
    return expression.most == 0 || (expression.compositor == Compositor::Sequence && expression.members.empty());
}

/// Drops empty sequences and needless groups.
Expression tidied(Expression expression) {
    Expressions members;
    for (Expression& raw : expression.members) {
        Expression member = tidied(std::move(raw));
        if (isNothing(member)) {
            expression.least = expression.compositor == Compositor::Choice ? 0 : expression.least;
        } else if (member.compositor == expression.compositor && member.isOnce()) {
            std::ranges::move(member.members, std::back_inserter(members));
        } else {
            members.push_back(std::move(member));
        }
    }
    if (members.empty() && !expression.members.empty()) {
        return groupOf(Compositor::Sequence, {});
    }
    if (members.size() == 1 &&
        (members[0].isOnce() || (members[0].least <= 1 && expression.least <= 1) || expression.isOnce())) {
        return withBounds(members[0], boundedProduct(members[0].least, expression.least),
                          boundedProduct(members[0].most, expression.most));
    }
    expression.members = std::move(members);
    return expression;
}

Expressions itemsOf(const Expression& expression) {
    return expression.compositor == Compositor::Sequence && expression.isOnce() ? expression.members
                                                                                : Expressions{expression};
}

/// The rewrites of one group by one rule each. They need not keep the language: that is proved afterwards.
class Rules {
public:
    explicit Rules(const Expression& group) : group_(group), members_(group.members) {
        for (std::size_t i = 0; i < members_.size(); ++i) {
            if (group.compositor == Compositor::Choice) {
                for (std::size_t j = i + 1; j < members_.size(); ++j) {
                    factorOutPrefix(i, j);
                }
            } else if (group.compositor == Compositor::Sequence && i + 1 < members_.size()) {
                mergeNeighbours(i);
                spellOutOption(i);
            }
            if (members_.size() > 1 && (members_[i].least == 0 || group.compositor == Compositor::Choice)) {
                offer(i, i + 1, {});
            }
        }
    }

    Expressions results;

private:
    /// With the members from `first` up to `end` replaced.
    void offer(std::size_t first, std::size_t end, const Expressions& replacement) {
        Expressions& members = results.emplace_back(group_).members;
        const auto at = members.erase(members.begin() + static_cast<std::ptrdiff_t>(first),
                                      members.begin() + static_cast<std::ptrdiff_t>(end));
        members.insert(at, replacement.begin(), replacement.end());
    }

    /// a?, a becomes a{1,2}, and (a, b)*, a becomes a, (b, a)*.
    void mergeNeighbours(std::size_t i) {
        const Expression& left = members_[i];
        const Expression& right = members_[i + 1];
        if (haveSameTerm(left, right)) {
            offer(i, i + 2, {withBounds(left, boundedSum(left.least, right.least), boundedSum(left.most, right.most))});
        } else if (left.compositor == Compositor::Sequence && !left.members.empty() &&
                   areEqual(left.members[0], right)) {
            Expression rotated = left;
            std::rotate(rotated.members.begin(), rotated.members.begin() + 1, rotated.members.end());
            offer(i, i + 2, {right, rotated});
        }
    }

    /// a?, b becomes (a, b) | b, from which a prefix can then be factored out.
    void spellOutOption(std::size_t i) {
        if (members_[i].least != 0 || members_[i].most != 1) {
            return;
        }
        const Expressions rest(members_.begin() + static_cast<std::ptrdiff_t>(i) + 1, members_.end());
        Expressions with = rest;
        with.insert(with.begin(), withBounds(members_[i], 1, 1));
        offer(
            i, members_.size(),
            {groupOf(Compositor::Choice, {groupOf(Compositor::Sequence, with), groupOf(Compositor::Sequence, rest)})});
    }

    /// (a, b) | (a, c) becomes a, (b | c), and a{1,3} | a{2,5} becomes a{1,5}.
    void factorOutPrefix(std::size_t i, std::size_t j) {
        Expressions left = itemsOf(members_[i]);
        Expressions right = itemsOf(members_[j]);
        if (left.empty() || right.empty() || !haveSameTerm(left[0], right[0])) {
            return;
        }
        const auto replaceBoth = [&](Expression merged) {
            offer(j, j + 1, {});
            results.back().members[i] = std::move(merged);
        };
        if (left.size() == 1 && right.size() == 1) {
            replaceBoth(
                withBounds(left[0], std::min(left[0].least, right[0].least), std::max(left[0].most, right[0].most)));
        }
        const std::uint64_t shared = std::min(left[0].least, right[0].least);
        const bool equal = areEqual(left[0], right[0]);
        const Expression prefix = equal ? left[0] : withBounds(left[0], shared, shared);
        for (Expression* first : {left.data(), right.data()}) {
            if (equal) {
                first->least = 0;
                first->most = 0;
                continue;
            }
            first->least -= shared;
            if (first->most != model::unbounded) {
                first->most -= shared;
            }
        }
        if (prefix.most > 0) {
            const Expression rests = groupOf(
                Compositor::Choice, {groupOf(Compositor::Sequence, left), groupOf(Compositor::Sequence, right)});
            replaceBoth(groupOf(Compositor::Sequence, {prefix, rests}));
        }
    }

    const Expression& group_;
    const Expressions& members_;
};

Expressions rewritesOf(const Expression& expression) {
    Expressions results = Rules(expression).results;
    for (std::size_t index = 0; index < expression.members.size(); ++index) {
        for (Expression& member : rewritesOf(expression.members[index])) {
            results.emplace_back(expression).members[index] = std::move(member);
        }
    }
    return results;
}

const model::Component& declarationOrWildcard(const Term& term) {
    if (term.element != nullptr) {
        return *term.element;
    }
    return *term.wildcard;
}

bool areEquivalent(const ContentModel& a, const ContentModel& b, std::size_t& budget) {
    const auto agree = [](const Term& x, const Term& y, const Letter& /*letter*/) {
        return areInterchangeable(declarationOrWildcard(x), declarationOrWildcard(y));
    };
    return provesInclusion(a, b, agree, budget) && provesInclusion(b, a, agree, budget);
}

} // namespace

std::optional<Expression> findUnambiguousRewrite(const Expression& expression, Version version) {
    if (expression.size() > largestToRewrite) {
        return std::nullopt;
    }
    const OwnedParticle original(expression);
    const ContentModel originalModel(original.particle());
    // The smallest candidate is always the next to be rewritten further.
    std::multimap<std::size_t, Expression> open{{0, expression}, {1, tidied(expression)}};
    std::set<std::string> seen;
    std::size_t proofSteps = 20'000;
    for (std::size_t spent = 0; !open.empty() && spent < rewriteBudget && proofSteps > 0;) {
        const Expression candidate = std::move(open.extract(open.begin()).mapped());
        const OwnedParticle owned(candidate);
        const ContentModel model(owned.particle());
        spent += model.tree().size();
        if (!seen.empty() && !areEquivalent(originalModel, model, proofSteps)) {
            continue;
        }
        if (!seen.empty() && findAmbiguities(model, version, 1).empty()) {
            return candidate;
        }
        seen.emplace();
        for (Expression& raw : rewritesOf(candidate)) {
            Expression next = tidied(std::move(raw));
            if (seen.insert(notationOf(&OwnedParticle(next).particle(), SIZE_MAX).text).second) {
                open.emplace(next.size(), std::move(next));
            }
        }
    }
    return std::nullopt;
}

} // namespace xsd::content
