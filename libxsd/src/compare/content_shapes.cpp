#include "compare/content_shapes.h"

#include "compare/subjects.h"
#include "content/expression.h"

#include <algorithm>

namespace xsd::comparison {
namespace {

using content::ContentModel;
using content::NodeId;
using content::ParticleTree;
using model::Compositor;
using Shape = content::Expression;
using LeafTest = std::function<bool(const content::ParticleNode&)>;

/// Whether a group with these bounds around a single member leaves no gaps between the member's counts.
bool foldsInto(const Shape& group, const Shape& member) {
    return member.least <= 1 || group.least == group.most;
}

/// Without groups that change nothing, and without the leaves that `isKept` refuses.
std::optional<Shape> shapeOf(const ParticleTree& tree, NodeId id, const LeafTest& isKept) {
    const model::Particle& particle = *tree[id].particle;
    Shape shape{.least = particle.minOccurs, .most = particle.maxOccurs};
    if (tree[id].isLeaf()) {
        shape.term = particle.term;
        return isKept(tree[id]) ? std::optional(shape) : std::nullopt;
    }
    const model::ModelGroup& group = *particle.term->as<model::ModelGroup>();
    shape.compositor = group.compositor;
    for (const NodeId child : tree.children(id)) {
        std::optional<Shape> member = shapeOf(tree, child, isKept);
        if (member && member->isOnce() && member->compositor == shape.compositor && !group.isUnrestricted) {
            std::ranges::move(member->members, std::back_inserter(shape.members));
        } else if (member) {
            shape.members.push_back(std::move(*member));
        }
    }
    if (shape.members.size() != 1 || !foldsInto(shape, shape.members.front())) {
        return shape;
    }
    Shape member = std::move(shape.members.front());
    member.least = content::boundedProduct(member.least, shape.least);
    member.most = content::boundedProduct(member.most, shape.most);
    return member;
}

Shape shapeOf(const ContentModel& model, const LeafTest& isKept) {
    const Shape nothing{.compositor = Compositor::Sequence};
    return model.tree().empty() ? nothing : shapeOf(model.tree(), 0, isKept).value_or(nothing);
}

Shape shapeOf(const ContentModel& model) {
    return shapeOf(model, [](const content::ParticleNode&) { return true; });
}

bool mayBeEmpty(const Shape& shape) {
    if (shape.least == 0 || !shape.compositor) {
        return shape.least == 0;
    }
    return shape.compositor == Compositor::Choice ? std::ranges::any_of(shape.members, mayBeEmpty)
                                                  : std::ranges::all_of(shape.members, mayBeEmpty);
}

/// Decides by shapes alone whether one model accepts all that another does.
class ShapeCover {
public:
    ShapeCover(Findings& findings, bool isOuterNew) : findings_(findings), isOuterNew_(isOuterNew) {}

    bool covers(const Shape& outer, const Shape& inner) {
        if (budget_ == 0) {
            return false;
        }
        --budget_;
        const bool fitsBounds = outer.least <= inner.least && outer.most >= inner.most;
        if (fitsBounds && coversTerm(outer, inner)) {
            return true;
        }
        if (outer.least > 1) {
            return false;
        }
        const auto isCovered = [&](const Shape& member) { return covers(outer, member); };
        return (outer.compositor && coversMembers(outer, {&inner, 1})) ||
               (inner.isOnce() && inner.compositor == Compositor::Choice &&
                std::ranges::all_of(inner.members, isCovered)) ||
               (outer.most == model::unbounded && (mayBeEmpty(outer) || !mayBeEmpty(inner)) && repeats(outer, inner));
    }

private:
    /// One occurrence of each.
    bool coversTerm(const Shape& outer, const Shape& inner) {
        if (!outer.compositor) {
            return !inner.compositor && coversLeaf(*outer.term, *inner.term);
        }
        if (outer.compositor == inner.compositor ||
            (outer.compositor == Compositor::All && inner.compositor == Compositor::Sequence)) {
            return outer.compositor == Compositor::Choice ? coversEach(outer, inner)
                                                          : coversMembers(outer, inner.members);
        }
        Shape once = inner;
        once.least = 1;
        once.most = 1;
        return !inner.isOnce() && coversMembers(outer, {&once, 1});
    }

    bool coversEach(const Shape& choice, const Shape& inner) {
        return std::ranges::all_of(inner.members,
                                   [&](const Shape& member) { return coversMembers(choice, {&member, 1}); });
    }

    /// Whether each leaf of `inner` makes one occurrence of `outer`, which may repeat without end.
    bool repeats(const Shape& outer, const Shape& inner) {
        if (inner.compositor) {
            return std::ranges::all_of(inner.members, [&](const Shape& member) { return repeats(outer, member); });
        }
        const Shape once{.term = inner.term};
        return outer.compositor ? coversMembers(outer, {&once, 1}) : coversLeaf(*outer.term, *inner.term);
    }

    /// Each of `members` needs a member of its own in `outer`, and in a sequence a later one than the last.
    bool coversMembers(const Shape& outer, std::span<const Shape> members) {
        const std::size_t size = outer.members.size();
        std::vector<bool> isTaken(size);
        std::size_t from = 0;
        for (const Shape& member : members) {
            std::size_t match = from;
            while (match < size && (isTaken[match] || !covers(outer.members[match], member))) {
                ++match;
            }
            if (match == size) {
                return false;
            }
            isTaken[match] = true;
            from = outer.compositor == Compositor::Sequence || match == from ? match + 1 : from;
        }
        for (std::size_t i = 0; i < size && outer.compositor != Compositor::Choice; ++i) {
            if (!isTaken[i] && !mayBeEmpty(outer.members[i])) {
                return false;
            }
        }
        return true;
    }

    bool coversLeaf(const model::Component& outer, const model::Component& inner) {
        if (outer.kind != inner.kind) {
            return false;
        }
        if (const auto* wildcard = outer.as<model::Wildcard>()) {
            return std::ranges::all_of(findings_.wildcardProbes, [&](const Name* name) {
                return allows(*wildcard, isOuterNew_, *name) ||
                       !allows(*inner.as<model::Wildcard>(), !isOuterNew_, *name);
            });
        }
        if (spelling(outer, isOuterNew_) != spelling(inner, !isOuterNew_)) {
            return false;
        }
        std::set<const Name*> substitutes;
        for (const model::ElementDeclaration* each : outer.as<model::ElementDeclaration>()->substitutes) {
            substitutes.insert(spelling(*each, isOuterNew_));
        }
        return std::ranges::all_of(inner.as<model::ElementDeclaration>()->substitutes, [&](const auto* each) {
            return substitutes.contains(spelling(*each, !isOuterNew_));
        });
    }

    /// As the new schema has it.
    const Name* spelling(const model::Component& element, bool isNew) const {
        return isNew ? element.name : findings_.inNew(*element.name);
    }

    /// `name` is spelt as in old documents.
    bool allows(const model::Wildcard& wildcard, bool isNew, const Name& name) const {
        if (isNew) {
            return wildcard.allows(findings_.inNew(name), findings_.newNamespace(name.namespaceUri));
        }
        return wildcard.allows(findings_.inOld(name), name.namespaceUri);
    }

    Findings& findings_;
    bool isOuterNew_;
    std::size_t budget_ = 5'000'000;
};

bool hasSameOpenContent(Findings& findings, const ContentModel& before, const ContentModel& after) {
    const auto& was = before.openContent();
    const auto& is = after.openContent();
    if (!was || !is) {
        return !was && !is;
    }
    return was->mode == is->mode && haveSameMeaning(findings, was->wildcard, is->wildcard);
}

bool areSameNodes(Findings& findings, const content::ParticleNode& before, const content::ParticleNode& after) {
    if (before.kind != after.kind || before.end != after.end ||
        before.particle->minOccurs != after.particle->minOccurs || before.most != after.most) {
        return false;
    }
    if (before.element() == nullptr) {
        return haveSameMeaning(findings, before.wildcard(), after.wildcard());
    }
    const auto areNamesakes = [&](const auto* was, const auto* is) { return findings.haveSameName(*was, *is); };
    return areNamesakes(before.element(), after.element()) &&
           std::ranges::equal(before.element()->substitutes, after.element()->substitutes, areNamesakes);
}

/// Local names and compositors. Alternatives are sorted, and groups without elements left out.
std::string skeletonOf(const Shape& shape) {
    if (!shape.compositor) {
        return std::string(shape.term->name->local) + ' ';
    }
    std::vector<std::string> members;
    std::ranges::transform(shape.members, std::back_inserter(members), skeletonOf);
    std::erase(members, "");
    if (shape.compositor != Compositor::Sequence) {
        std::ranges::sort(members);
    }
    std::string text;
    for (const std::string& member : members) {
        text += member;
    }
    return members.size() < 2 ? text : '(' + std::to_string(static_cast<int>(*shape.compositor)) + text + ')';
}

} // namespace

bool haveSameTrees(Findings& findings, const ContentModel& before, const ContentModel& after) {
    if (before.tree().size() != after.tree().size() || !hasSameOpenContent(findings, before, after)) {
        return false;
    }
    for (NodeId id = 0; id < before.tree().size(); ++id) {
        if (!areSameNodes(findings, before.tree()[id], after.tree()[id])) {
            return false;
        }
    }
    return true;
}

bool provesWiderContent(Findings& findings, const ContentModel& before, const ContentModel& after) {
    return (!before.openContent() || hasSameOpenContent(findings, before, after)) &&
           ShapeCover(findings, true).covers(shapeOf(after), shapeOf(before));
}

bool haveSameShape(Findings& findings, const ContentModel& before, const ContentModel& after) {
    return hasSameOpenContent(findings, before, after) && provesWiderContent(findings, before, after) &&
           ShapeCover(findings, false).covers(shapeOf(before), shapeOf(after));
}

bool haveSameOrder(Findings& findings, const ContentModel& before, const ContentModel& after) {
    const auto isInNew = [&](const content::ParticleNode& leaf) {
        const Name* name = leaf.element() != nullptr ? findings.inNew(*leaf.element()->name) : nullptr;
        return name != nullptr && after.alphabet().find(name) != content::noSymbol;
    };
    const auto isInOld = [&](const content::ParticleNode& leaf) {
        const Name* name =
            leaf.element() != nullptr ? findings.inOld(*findings.fromNew(*leaf.element()->name)) : nullptr;
        return name != nullptr && before.alphabet().find(name) != content::noSymbol;
    };
    return skeletonOf(shapeOf(before, isInNew)) == skeletonOf(shapeOf(after, isInOld));
}

} // namespace xsd::comparison
