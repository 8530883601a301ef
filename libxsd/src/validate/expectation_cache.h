#pragma once

#include "content/content_model.h"
#include "support/spelling.h"

#include <map>
#include <memory>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

namespace xsd::validation {

/// What an author could write for some terms: each name once, with the members of a substitution group after their
/// head, and the wildcards. An abstract element is among them only if nothing can stand in for it.
std::vector<content::Term> choicesFor(std::span<const content::Term> terms);

/// What may come next in one state of a content model.
struct Expectation {
    explicit Expectation(std::vector<content::Term> expected);

    std::vector<content::Term> terms;
    /// choicesFor() those.
    std::vector<content::Term> choices;
    /// The local name of each choice; empty unless that is a concrete element.
    WordList localNames;
};

/// Keeps the lists that messages draw on, so that each error in a wide choice does not cost as much as the choice.
class ExpectationCache {
public:
    std::shared_ptr<Expectation> at(const content::ContentModel& model, const content::State& state);
    /// choicesFor() this one element.
    const std::vector<content::Term>& substitutesOf(const model::ElementDeclaration& head);

private:
    /// What decides ContentModel::expected(). States that differ only in their counts, or in the branch of a repeated
    /// choice that they took last, have the same key.
    struct Key {
        /// The runs of siblings that may begin next.
        std::vector<std::pair<content::NodeId, content::NodeId>> runs;
        /// Within an `all` group, whether each counted particle may occur again.
        std::vector<bool> mayRecur;
        bool isFinal = false;

        friend auto operator<=>(const Key&, const Key&) = default;
    };

    static void addOpenings(Key& key, const content::ParticleTree& tree, const content::Configuration& configuration);

    std::unordered_map<const content::ContentModel*, std::map<Key, std::shared_ptr<Expectation>>> byState_;
    /// Of all that `byState_` holds, counted in terms.
    std::size_t size_ = 0;
    std::unordered_map<const model::ElementDeclaration*, std::vector<content::Term>> byHead_;
};

} // namespace xsd::validation
