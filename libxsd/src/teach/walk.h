#pragma once

#include "content/word.h"
#include "diagram/automaton_view.h"
#include "model/schema.h"
#include "support/replay.h"

#include <string>
#include <vector>

namespace xsd::validation {
class Psvi;
struct PsviItem;
} // namespace xsd::validation

namespace xsd::teach {

/// A particle of a content model, numbered in schema order.
using ParticleId = content::NodeId;

struct Child {
    std::string namespaceUri;
    std::string local;
    /// Its name in an instance; empty for a child that stands in none.
    Span span;
};

std::vector<Child> childrenOf(const validation::Psvi& psvi, const validation::PsviItem& element);
/// As many as are worth stepping through.
std::vector<Child> childrenOf(const Replay& replay);

/// A sequence of children and a place in it, run through the validator's own matcher.
class Walk {
public:
    enum class Verdict : std::uint8_t { Going, Accepted, Incomplete, Refused };

    /// A child that may come next.
    struct Option {
        Child child;
        content::Term term;

        bool isWildcard() const { return term.element == nullptr; }
    };

    /// Both must outlive the walk.
    Walk(const content::ContentModel& model, const NameTable& names);

    const content::ContentModel& model() const { return model_; }
    const std::vector<Child>& children() const { return children_; }
    /// Goes back to the start.
    void setChildren(std::vector<Child> children);
    /// Replaces the children from here on with this one, and steps past it.
    void append(Child child);

    /// How many children have been read, a refused one included.
    std::size_t position() const { return position_; }
    /// The walk ends at the first child that is refused.
    std::size_t lastPosition() const { return std::min(states_.size(), children_.size()); }
    void goTo(std::size_t position) { position_ = std::min(position, lastPosition()); }
    /// Whether the child at this index is the one that the model refuses.
    bool refuses(std::size_t index) const { return index + 1 == states_.size(); }

    Verdict verdict() const;
    /// What the last child matched; null at the start and after a refusal.
    const content::Term* matched() const;
    /// The leaves that could all have matched the last child. There are several only in an ambiguous model.
    std::vector<ParticleId> rivals() const;
    /// With each member of a substitution group. After a refusal, those that could have stood in its place.
    std::vector<Option> options() const;
    diagram::MatcherProgress progress() const;
    /// Whether the matcher keeps a count for the particle.
    bool isCounted(ParticleId id) const { return model_.tree()[id].counter != content::ParticleNode::noCounter; }
    /// How many more times the particle must and may occur; empty if the matcher is not counting it now.
    Message countOf(ParticleId id) const;
    /// What has just happened and why, in a sentence or two.
    Message explanation() const;

private:
    bool isRefused() const { return position_ == states_.size(); }
    const content::State& state() const { return states_[std::min(position_, states_.size() - 1)]; }
    const Name* nameOf(const Child& child) const { return names_.find(child.namespaceUri, child.local); }
    void run();
    Message explainStep() const;
    Message explainRefusal() const;
    Message explainEnd() const;

    const content::ContentModel& model_;
    const NameTable& names_;
    std::vector<Child> children_;
    /// Before each child that is reached, and after the last if none is refused.
    std::vector<content::State> states_;
    std::vector<const content::Term*> terms_;
    std::size_t position_ = 0;
};

} // namespace xsd::teach
