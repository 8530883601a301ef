#pragma once

#include "content/content_model.h"

#include <optional>

namespace xsd::content {

/// Children whose insertion would mend a sequence.
struct Repair {
    /// In order, one entry for each child.
    std::vector<Term> missing;
    /// The state after them.
    State state;
};

inline constexpr std::size_t defaultRepairLength = 1000;

/// The fewest children after which a particle would accept the name; none if one does already. Nothing if no
/// insertion of at most `longest` children helps.
std::optional<Repair> repairBefore(const ContentModel& model, const State& state, const Name* name,
                                   std::string_view namespaceUri, std::size_t longest = defaultRepairLength);

/// The fewest children after which the content may end. Nothing if that takes more than `longest`, or is impossible.
std::optional<Repair> repairAtEnd(const ContentModel& model, const State& state,
                                  std::size_t longest = defaultRepairLength);

/// Why a child was refused.
struct Refusal {
    enum class Reason : std::uint8_t {
        /// Nothing in the model matches the name.
        NotInModel,
        /// Other children must come first; repairBefore() names them.
        TooEarly,
        /// `particle` has reached its maxOccurs.
        TooMany,
        /// Its place is before a child that has been matched already.
        TooLate,
        /// It belongs to another branch of the choice `particle` than the one that was taken.
        OtherBranch,
    };

    Reason reason = Reason::NotInModel;
    /// Unless the reason says otherwise, the particle that would match the name. Null if there is none.
    const model::Particle* particle = nullptr;
};

/// For a name that ContentModel::step refuses in `state`. A state forgets which branch of a choice led to it: without
/// `previous`, the result of the last step, a second child for the same branch counts as OtherBranch.
Refusal explainRefusal(const ContentModel& model, const State& state, const Name* name, std::string_view namespaceUri,
                       const Term* previous = nullptr);

} // namespace xsd::content
