#pragma once

#include "content/particle_tree.h"

#include <string_view>

namespace xsd::content {

/// A class of names that one content model cannot tell apart.
using Symbol = std::uint32_t;
inline constexpr Symbol noSymbol = ~Symbol{0};

/// Sorts all names into symbols: one for each name that the model mentions, and for the rest, if it has wildcards,
/// two for each namespace that they mention and two for all others (with and without a global declaration).
class Alphabet {
public:
    /// `openWildcard` is that of the open content, or null.
    Alphabet(const ParticleTree& tree, const model::Wildcard* openWildcard);

    Symbol size() const { return static_cast<Symbol>(names_.size()) + classCount_; }
    /// The names that the model mentions, by symbol.
    std::span<const Name* const> names() const { return names_; }
    /// The namespaces that its wildcards mention, sorted.
    std::span<const std::string_view> namespaces() const { return namespaces_; }

    /// What ##defined refuses, by Name::id; null if no wildcard says it.
    const std::vector<const model::Component*>* globalDeclarations() const { return globalDeclarations_; }
    bool hasWildcards() const { return classCount_ > 0; }

    /// noSymbol unless the model mentions the name.
    Symbol find(const Name* name) const {
        for (std::size_t slot = firstSlot(name);; slot = (slot + 1) & mask_) {
            if (slots_[slot].name == name || slots_[slot].name == nullptr) {
                return slots_[slot].symbol;
            }
        }
    }
    /// `name` is null if the schema never mentions it. noSymbol if nothing in the model could match.
    Symbol classify(const Name* name, std::string_view namespaceUri) const;

    /// The element particles that match, in schema order, each with the declaration that has the name.
    std::span<const Term> elementTerms(Symbol symbol) const;
    /// Those of all wildcard particles, in schema order.
    std::span<const Term> wildcardTerms() const { return wildcardTerms_; }
    /// Wildcard allows Expanded Name, with ##definedSibling.
    bool allows(const model::Wildcard& wildcard, Symbol symbol) const;

private:
    struct Slot {
        const Name* name = nullptr;
        Symbol symbol = noSymbol;
    };

    std::size_t firstSlot(const Name* name) const {
        constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
        return (reinterpret_cast<std::uintptr_t>(name) * goldenRatio) >> shift_;
    }
    void reserve(std::size_t nameCount);
    Symbol add(const Name* name);
    void addElements(const ParticleTree& tree);
    void addWildcard(const model::Wildcard& wildcard);

    std::vector<Slot> slots_;
    std::size_t mask_ = 0;
    int shift_ = 0;
    std::vector<const Name*> names_;
    std::vector<std::string_view> namespaces_;
    Symbol classCount_ = 0;
    const std::vector<const model::Component*>* globalDeclarations_ = nullptr;
    /// Grouped by symbol; the group of symbol s starts at termStarts_[s].
    std::vector<Term> elementTerms_;
    std::vector<std::uint32_t> termStarts_;
    std::vector<Term> wildcardTerms_;
};

} // namespace xsd::content
