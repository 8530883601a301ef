#include "validate/node_tables.h"

#include "support/assertion.h"

#include <algorithm>
#include <map>
#include <span>

namespace xsd::validation {

std::vector<NodeTables::Binding> NodeTables::tableOf(std::uint32_t element, Range scopes) const {
    std::map<std::uint32_t, Binding> byDefinition;
    for (const Binding& scope : std::span(scopes_).subspan(scopes.begin, scopes.end - scopes.begin)) {
        Binding& binding = byDefinition[scope.definition->index];
        binding.definition = scope.definition;
        for (const Entry* entry : scope.entries) {
            // Both are ancestors of the scope, so the one with the lower index lies further out.
            if (!entry->droppedAt || *entry->droppedAt < element) {
                binding.entries.push_back(entry);
            }
        }
    }
    std::vector<Binding> table;
    for (auto& [index, binding] : byDefinition) {
        std::ranges::sort(binding.entries, {}, &Entry::element);
        table.push_back(std::move(binding));
    }
    return table;
}

void NodeTableBuilder::startElement(std::uint32_t index) {
    open_.push_back({index, static_cast<std::uint32_t>(tables_.scopes_.size())});
}

void NodeTableBuilder::add(std::size_t depth, const model::IdentityConstraint& definition, std::string_view key,
                           NodeTables::Entry entry) {
    XSD_ASSERT(depth >= 1 && depth <= open_.size(), return);
    NodeTables::Entry& kept = tables_.entries_.emplace_back(std::move(entry));
    open_[depth - 1].own[&definition].emplace_back(std::to_string(definition.index) + ' ' + std::string(key), &kept);
}

NodeTables::Range NodeTableBuilder::endElement(const std::vector<const model::IdentityConstraint*>& eligible) {
    Level& level = open_.back();
    for (const std::string& key : level.conflicts) {
        level.keys.erase(key);
    }
    for (const model::IdentityConstraint* definition : eligible) {
        addOwn(level, *definition);
    }
    if (open_.size() > 1) {
        handUp(level.keys, open_[open_.size() - 2]);
    }
    const NodeTables::Range scopes{level.firstScope, static_cast<std::uint32_t>(tables_.scopes_.size())};
    open_.pop_back();
    return scopes;
}

/// An element's own keys win over those of its descendants.
void NodeTableBuilder::addOwn(Level& level, const model::IdentityConstraint& definition) {
    NodeTables::Binding& scope = tables_.scopes_.emplace_back();
    scope.definition = &definition;
    for (auto& [key, entry] : level.own[&definition]) {
        NodeTables::Entry*& holder = level.keys[std::move(key)];
        if (holder != nullptr) {
            holder->droppedAt = level.index;
        }
        holder = entry;
        scope.entries.push_back(entry);
    }
}

/// The smaller table goes into the larger, so that no key is moved more than a logarithmic number of times.
void NodeTableBuilder::handUp(Table& keys, Level& parent) {
    if (keys.size() > parent.keys.size()) {
        std::swap(keys, parent.keys);
    }
    parent.keys.merge(keys);
    // What is left behind is in both.
    for (const auto& [key, entry] : keys) {
        entry->droppedAt = parent.index;
        parent.keys.at(key)->droppedAt = parent.index;
        parent.conflicts.push_back(key);
    }
}

} // namespace xsd::validation
