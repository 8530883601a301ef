#pragma once

#include "datatypes/datatype.h"

#include <functional>
#include <random>

namespace xsd::generate {

/// Random numbers from a seed. It gives the same with every standard library, which the standard's distributions do
/// not.
class SeededRandom {
public:
    explicit SeededRandom(std::uint64_t seed) : engine_(seed) {}

    /// From 0 up to, but without, `count`.
    std::size_t below(std::size_t count) { return count > 0 ? engine_() % count : 0; }

private:
    std::mt19937_64 engine_;
};

/// Lets every assertion facet pass, for values that are yet to be fitted to them. Prefixes are those of `names`.
class LenientContext final : public datatypes::Context {
public:
    explicit LenientContext(const datatypes::Context& names) : names_(names) {}

    std::optional<std::string_view> namespaceOf(std::string_view prefix) const override {
        return names_.namespaceOf(prefix);
    }
    bool satisfies(const datatypes::Assertion& /*assertion*/, const datatypes::Value& /*value*/) const override {
        return true;
    }

private:
    const datatypes::Context& names_;
};

struct ValueRequest {
    /// The name of the element or attribute, which hints at what would look plausible.
    std::string_view name;
    /// Different numbers tend to give different values.
    std::size_t variant = 0;
    /// Spells a QName for the document in hand.
    std::function<std::string(const datatypes::QName&)> spell;
};

/// Calls `take` with texts that are likely to be valid, the most plausible first, until it returns true.
bool proposeValues(const datatypes::Datatype& type, const ValueRequest& request,
                   const std::function<bool(const std::string&)>& take);

/// Texts on and just beyond the edges of the type's facets, valid or not.
std::vector<std::string> edgeValues(const datatypes::Datatype& type);

} // namespace xsd::generate
