#pragma once

#include "content/state.h"
#include "validate/plans.h"
#include "xml/token.h"

#include <array>

namespace xsd::validation {

/// The result of stepping from one state of a content model by one name. Only for ElementPlan::ordinary children.
struct KnownStep {
    const content::Row* from = nullptr;
    const xml::QualifiedName* written = nullptr;
    const content::Row* to = nullptr;
    const Name* name = nullptr;
    const ElementPlan* element = nullptr;
    const TypePlan* type = nullptr;
};

/// A cache of the steps that the document has taken lately. Documents repeat themselves, and one look-up here spares
/// a chain of dependent look-ups in the schema.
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
