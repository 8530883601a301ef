#include "present/search.h"

#include "model/describe.h"
#include "model/lookup.h"
#include "model/usage.h"
#include "present/labels.h"
#include "support/message.h"
#include "support/spelling.h"

#include <map>

namespace xsd::present {
namespace {

std::optional<int> matchOf(std::string_view typed, std::string_view text) {
    return typed.empty() ? std::optional(0) : fuzzyScore(typed, text);
}

bool isCandidateRoot(const model::Component& global) {
    const auto* element = global.as<model::ElementDeclaration>();
    return element != nullptr && !element->abstract;
}

} // namespace

std::vector<std::size_t> rankByAbbreviation(std::string_view typed, const std::vector<std::string>& texts) {
    std::multimap<int, std::size_t, std::greater<>> ranked;
    for (std::size_t position = 0; position < texts.size(); ++position) {
        if (const std::optional<int> score = matchOf(typed, texts[position])) {
            ranked.emplace(*score, position);
        }
    }
    std::vector<std::size_t> positions;
    for (const auto& [score, position] : ranked) {
        positions.push_back(position);
    }
    return positions;
}

std::vector<const model::Component*> componentsLike(const xsd::Schema& schema, std::string_view typed,
                                                    std::size_t most) {
    return model::findByFuzzyName(componentsOf(schema), typed, most);
}

Message whereabouts(const model::Component& component) {
    const model::Component& owner = model::globalOwner(component);
    return message("%1 in %2", kindLabel(component),
                   &owner != &component ? nameLabel(owner) : fileLabel(*owner.document));
}

std::vector<RootCandidate> rootsLike(const xsd::Schema& schema, std::string_view typed, std::size_t most) {
    const model::Schema& components = componentsOf(schema);
    std::multimap<std::pair<int, bool>, const Name*, std::greater<>> ranked;
    for (const model::Component* global : components.globals) {
        if (!isCandidateRoot(*global)) {
            continue;
        }
        if (const std::optional<int> score = matchOf(typed, global->name->local)) {
            const bool isInMainFile = global->document == components.documents.front().get();
            ranked.emplace(std::pair(*score, isInMainFile), global->name);
        }
    }
    std::vector<RootCandidate> roots;
    for (auto each = ranked.begin(); each != ranked.end() && roots.size() < most; ++each) {
        roots.push_back({std::string(each->second->namespaceUri), std::string(each->second->local)});
    }
    return roots;
}

NamedComponent componentNamed(const xsd::Schema& schema, std::string_view name) {
    const model::Lookup found = model::lookUp(componentsOf(schema), name);
    return {found.component, found.problem};
}

} // namespace xsd::present
