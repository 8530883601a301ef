#pragma once

#include "content/content_model.h"
#include "validate/instance.h"

#include <vector>

namespace xsd::validation {

struct ChildElement {
    /// Null where there is no such child.
    const xml::QualifiedName* written = nullptr;
    /// Null if the schema never mentions the name.
    const Name* name = nullptr;
    /// The name in its start tag.
    Span span;
};

/// One change towards a valid sequence of children.
struct ChildEdit {
    enum class Kind : std::uint8_t {
        /// Take the child out.
        Extra,
        /// Put `terms` in before the child, or at the end if `child` is past the last one.
        Missing,
        /// Give the child the name of the one term.
        Misnamed,
    };

    Kind kind = Kind::Extra;
    std::size_t child = 0;
    /// The state in which the change is made.
    content::State state;
    /// What the last child before it that stays has matched, if that is known.
    content::Term previous;
    std::vector<content::Term> terms;
};

/// Whether an element of this name would do for the element particle.
bool standsFor(const content::ContentModel& model, const Name* name, const content::Term& term);

/// Follows the children of an element from the first that its model refuses, and looks for the cheapest edits that
/// would make them valid. Which edit is right often shows only in later children, so it keeps a few readings alive.
/// The work for each child is bounded.
class ContentRecovery {
public:
    /// `state` is the one before the first child that will be added.
    ContentRecovery(Instance& instance, const content::ContentModel& model, const content::State& state);

    /// What the child is most likely meant to match; neither an element nor a wildcard if nothing fits.
    content::Term add(const ChildElement& child);
    /// Says that the children end here.
    void finish();
    /// It has seen so many children that it is time to settle on the best reading.
    bool isFull() const;

    const std::vector<ChildElement>& children() const { return children_; }
    /// Those of the best reading, in order.
    std::vector<ChildEdit> edits() const;
    const content::State& state() const { return readings_.front().state; }

private:
    static constexpr std::size_t noEdit = ~std::size_t{0};

    struct Reading {
        content::State state;
        unsigned cost = 0;
        std::size_t lastEdit = noEdit;
        /// What the latest child that stays has matched.
        content::Term term;
        bool dropsLatestChild = false;
    };

    /// Readings share the edits that they have in common.
    struct LinkedEdit {
        ChildEdit edit;
        std::size_t previous = noEdit;
    };

    void extend(const Reading& reading, std::vector<Reading>& next);
    void tryMissing(const Reading& reading, std::vector<Reading>& next);
    void tryMisnamed(const Reading& reading, std::vector<Reading>& next);
    Reading edited(const Reading& reading, ChildEdit::Kind kind, std::size_t child, std::vector<content::Term> terms,
                   unsigned cost);
    unsigned costOfExtra(const Reading& reading, bool acceptable) const;
    unsigned costOfMissing(const Reading& reading, const std::vector<content::Term>& terms, std::size_t child) const;
    void keepBest(std::vector<Reading> candidates);
    content::Term termByName(const ChildElement& child) const;

    Instance& instance_;
    const content::ContentModel& model_;
    std::vector<ChildElement> children_;
    std::vector<LinkedEdit> edits_;
    /// The cheapest first.
    std::vector<Reading> readings_;
};

} // namespace xsd::validation
