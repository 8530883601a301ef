#include "support/assertion.h"
#include "support/reporter.h"
#include "xsd/options.h"

#include <algorithm>
#include <array>

namespace xsd {
namespace {

struct NamedLimit {
    std::string_view name;
    std::size_t Limits::* member;
};

constexpr std::array namedLimits{
    NamedLimit{"depth", &Limits::depth},
    NamedLimit{"schema-depth", &Limits::schemaDepth},
    NamedLimit{"entity-expansion", &Limits::entityExpansion},
    NamedLimit{"name-length", &Limits::nameLength},
    NamedLimit{"value-length", &Limits::valueLength},
    NamedLimit{"documents", &Limits::documents},
    NamedLimit{"automaton-size", &Limits::automatonSize},
    NamedLimit{"xpath-steps", &Limits::xpathSteps},
    NamedLimit{"errors", &Limits::errors},
    NamedLimit{"psvi-repetition", &Limits::psviRepetition},
};

} // namespace

bool Limits::set(std::string_view name, std::size_t value) {
    const auto* limit = std::ranges::find(namedLimits, name, &NamedLimit::name);
    if (limit == namedLimits.end()) {
        return false;
    }
    this->*limit->member = value;
    return true;
}

std::optional<std::size_t> Limits::get(std::string_view name) const {
    const auto* limit = std::ranges::find(namedLimits, name, &NamedLimit::name);
    return limit != namedLimits.end() ? std::optional(this->*limit->member) : std::nullopt;
}

std::vector<std::string_view> Limits::names() {
    std::vector<std::string_view> result(namedLimits.size());
    std::ranges::transform(namedLimits, result.begin(), &NamedLimit::name);
    return result;
}

std::string_view limitName(std::size_t Limits::* limit) {
    const auto* named = std::ranges::find(namedLimits, limit, &NamedLimit::member);
    XSD_ASSERT(named != namedLimits.end(), return {});
    return named->name;
}

} // namespace xsd
