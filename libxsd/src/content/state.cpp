#include "content/state.h"

namespace xsd::content {

std::size_t hashOf(const Configurations& configurations) {
    std::uint64_t hash = 0;
    const auto mix = [&hash](std::uint64_t value) {
        hash = (hash ^ value) * 0x9E3779B97F4A7C15;
        hash ^= hash >> 32;
    };
    for (const Configuration& configuration : configurations) {
        mix(configuration.position + std::uint64_t{1});
        for (const Remaining& remaining : configuration.counters) {
            mix(remaining.least + (remaining.most << 20));
        }
    }
    return static_cast<std::size_t>(hash);
}

std::size_t State::hash() const {
    return hashOf(configurations());
}

} // namespace xsd::content
