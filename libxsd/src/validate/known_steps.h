#pragma once

#include "content/state.h"
#include "validate/plans.h"
#include "xml/token.h"

#include <array>

namespace xsd::validation {

/// All that follows when a child of one name comes in one state of a content model, if its declaration is ordinary.
struct KnownStep {
    const content::Row* from = nullptr;
    const xml::QualifiedName* written = nullptr;
    const content::Row* to = nullptr;
    const Name* name = nullptr;
    const ElementPlan* element = nullptr;
    const TypePlan* type = nullptr;
};

/// The steps that a document has taken lately. Documents repeat themselves, and one look here spares a chain of
/// look-ups in the schema, each of which has to wait for the one before.
class KnownSteps {
public:
    /// `from` is not null.
    const KnownStep* find(const content::Row* from, const xml::QualifiedName* written) const {
        const KnownStep& step = steps_[slotOf(from, written)];
        return step.from == from && step.written == written ? &step : nullptr;
    }

    void add(const KnownStep& step) { steps_[slotOf(step.from, step.written)] = step; }

private:
    static constexpr int slotBits = 10;

    static std::size_t slotOf(const content::Row* from, const xml::QualifiedName* written) {
        constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
        const std::uint64_t key =
            reinterpret_cast<std::uintptr_t>(from) * 31 + reinterpret_cast<std::uintptr_t>(written);
        return key * goldenRatio >> (64 - slotBits);
    }

    std::array<KnownStep, std::size_t{1} << slotBits> steps_;
};

} // namespace xsd::validation
