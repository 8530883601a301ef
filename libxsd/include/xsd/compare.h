#pragma once

#include "xsd/schema.h"

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace xsd {

/// One difference in meaning between two schemas.
struct SchemaChange {
    enum class Effect : std::uint8_t {
        Breaking,
        /// It may be breaking, but no witness was found.
        Undecided,
        /// It breaks only documents that name a type in xsi:type where they need not.
        BreaksXsiType,
        Harmless,
    };

    Effect effect = Effect::Harmless;
    Message message;
    /// Both have a source.
    Location oldLocation;
    Location newLocation;
    /// For the two effects that break: a document that is valid under the old schema, and not under the new one even
    /// with its namespaces mapped. Empty if it would need more than 200,000 children in one element.
    std::string witness;
    /// Where it shows in documents, in local names such as /order/item/@sku. The shortest come first, and there are
    /// at most 100. A path ends where its type recurs.
    std::vector<std::string> paths;
    /// How many paths were left out.
    std::uint64_t morePaths = 0;
    /// False if there were too many to count, so that `morePaths` is only a lower bound.
    bool allPathsCounted = true;
};

struct Comparison {
    /// Valid if the comparison was made. Otherwise the diagnostics say why not.
    Status status = Status::Valid;
    std::vector<Diagnostic> diagnostics;
    /// In the order of their effects.
    std::vector<SchemaChange> changes;

    /// The gravest effect; Harmless if there is no change.
    SchemaChange::Effect effect() const {
        return changes.empty() ? SchemaChange::Effect::Harmless : changes.front().effect;
    }
};

/// From namespaces of the old schema to those that stand for them in the new one.
using NamespaceMap = std::map<std::string, std::string, std::less<>>;

/// Is every document that is valid under the old schema also valid under the new one?
Comparison compare(const Schema& oldSchema, const Schema& newSchema, const NamespaceMap& namespaces = {},
                   const Options& options = {});

/// Pairs each namespace that only the old schema has with the most similar one that only the new schema has.
NamespaceMap suggestNamespaceMap(const Schema& oldSchema, const Schema& newSchema);

} // namespace xsd
