#pragma once

#include "model/components.h"

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace xsd::validation {

/// Identity-constraint Table, for all the elements of an instance. A key is in the table of each element from its scope
/// upwards until it meets a conflict, so it is kept only once, with the place of that conflict.
class NodeTables {
public:
    /// Items are given by their index in the PSVI.
    struct Entry {
        std::uint32_t element = 0;
        std::vector<std::uint32_t> fields;
        /// The innermost ancestor of its scope whose table lacks it.
        std::optional<std::uint32_t> droppedAt;
    };

    struct Binding {
        const model::IdentityConstraint* definition = nullptr;
        std::vector<const Entry*> entries;
    };

    /// The scopes within one element, its own included.
    struct Range {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
    };

    /// The bindings are in schema order, and their entries in document order.
    std::vector<Binding> tableOf(std::uint32_t element, Range scopes) const;

private:
    friend class NodeTableBuilder;

    std::deque<Entry> entries_;
    /// The qualified node set of each satisfied key or unique, in the order in which their elements end.
    std::vector<Binding> scopes_;
};

class NodeTableBuilder {
public:
    explicit NodeTableBuilder(NodeTables& tables) : tables_(tables) {}

    void startElement(std::uint32_t index);
    /// Adds to the qualified node set of the open element at `depth`, counted from 1. Equal values have equal `key`s.
    void add(std::size_t depth, const model::IdentityConstraint& definition, std::string_view key,
             NodeTables::Entry entry);
    /// `eligible` are the element's own keys and uniques that are satisfied.
    NodeTables::Range endElement(const std::vector<const model::IdentityConstraint*>& eligible);

private:
    /// By the constraint and the key.
    using Table = std::unordered_map<std::string, NodeTables::Entry*>;

    struct Level {
        std::uint32_t index = 0;
        std::uint32_t firstScope = 0;
        std::unordered_map<const model::IdentityConstraint*, std::vector<std::pair<std::string, NodeTables::Entry*>>>
            own;
        /// The keys that its children hand up, and those of them that more than one child has.
        Table keys;
        std::vector<std::string> conflicts;
    };

    void addOwn(Level& level, const model::IdentityConstraint& definition);
    static void handUp(Table& keys, Level& parent);

    NodeTables& tables_;
    std::deque<Level> open_;
};

} // namespace xsd::validation
