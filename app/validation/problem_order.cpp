#include "validation/problem_order.h"

#include <QHash>

namespace studio {

std::optional<std::size_t> neighbouringProblem(const Problems& problems, const QString& path, std::size_t caret,
                                               bool forwards) {
    // Files rank by first mention. One without problems comes before them all.
    using Key = std::pair<qsizetype, std::size_t>;
    QHash<QString, qsizetype> ranks;
    std::vector<Key> keys;
    keys.reserve(problems.size());
    for (const Problem& problem : problems) {
        if (!ranks.contains(problem.place.path)) {
            ranks.insert(problem.place.path, ranks.size());
        }
        keys.emplace_back(ranks.value(problem.place.path), problem.place.span.begin);
    }

    const Key here(ranks.value(path, -1), caret);
    const auto precedes = [&](const Key& left, const Key& right) { return forwards ? left < right : right < left; };
    std::optional<std::size_t> nearest;
    std::optional<std::size_t> first;
    for (std::size_t index = 0; index < keys.size(); ++index) {
        if (!first || precedes(keys[index], keys[*first])) {
            first = index;
        }
        if (precedes(here, keys[index]) && (!nearest || precedes(keys[index], keys[*nearest]))) {
            nearest = index;
        }
    }
    return nearest ? nearest : first;
}

} // namespace studio
