#include "content/alphabet.h"

#include <algorithm>
#include <bit>
#include <limits>
#include <numeric>

namespace xsd::content {
namespace {

/// The symbols of a namespace: first for names without a global declaration, then for those with one.
constexpr Symbol classesPerNamespace = 2;

/// Calls `visit` with the declaration of an element particle, and with each that may stand in for it.
template <class Visit>
void forEachDeclaration(const ParticleTree& tree, Visit visit) {
    for (const NodeId leaf : tree.leaves()) {
        const model::ElementDeclaration* element = tree[leaf].element();
        if (element == nullptr || element->name == nullptr) {
            continue;
        }
        visit(leaf, *element);
        for (const model::ElementDeclaration* substitute : element->substitutes) {
            visit(leaf, *substitute);
        }
    }
}

} // namespace

Alphabet::Alphabet(const ParticleTree& tree, const model::Wildcard* openWildcard) {
    std::size_t nameCount = openWildcard != nullptr ? openWildcard->constraint.disallowedNames.size() : 0;
    for (const NodeId leaf : tree.leaves()) {
        if (const model::Wildcard* wildcard = tree[leaf].wildcard()) {
            wildcardTerms_.push_back(tree.termOf(leaf));
            nameCount += wildcard->constraint.disallowedNames.size();
        } else {
            nameCount += 1 + tree[leaf].element()->substitutes.size();
        }
    }
    reserve(nameCount);
    addElements(tree);
    for (const Term& term : wildcardTerms_) {
        addWildcard(*term.wildcard);
    }
    if (openWildcard != nullptr) {
        addWildcard(*openWildcard);
    }
    std::sort(namespaces_.begin(), namespaces_.end());
    namespaces_.erase(std::unique(namespaces_.begin(), namespaces_.end()), namespaces_.end());
    if (openWildcard != nullptr || !wildcardTerms_.empty()) {
        classCount_ = static_cast<Symbol>(namespaces_.size() + 1) * classesPerNamespace;
    }
}

void Alphabet::reserve(std::size_t nameCount) {
    // Mostly empty, so that a look-up seldom needs a second probe.
    slots_.resize(std::bit_ceil(3 * nameCount + 2));
    mask_ = slots_.size() - 1;
    shift_ = std::numeric_limits<std::uint64_t>::digits - std::countr_zero(slots_.size());
}

Symbol Alphabet::add(const Name* name) {
    std::size_t slot = firstSlot(name);
    while (slots_[slot].name != name && slots_[slot].name != nullptr) {
        slot = (slot + 1) & mask_;
    }
    if (slots_[slot].name == nullptr) {
        slots_[slot] = {name, static_cast<Symbol>(names_.size())};
        names_.push_back(name);
    }
    return slots_[slot].symbol;
}

void Alphabet::addElements(const ParticleTree& tree) {
    std::vector<Symbol> symbols;
    forEachDeclaration(tree,
                       [&](NodeId, const model::ElementDeclaration& element) { symbols.push_back(add(element.name)); });
    termStarts_.resize(names_.size() + 1);
    for (const Symbol symbol : symbols) {
        ++termStarts_[symbol + 1];
    }
    std::partial_sum(termStarts_.begin(), termStarts_.end(), termStarts_.begin());

    std::vector<std::uint32_t> nextFree = termStarts_;
    auto symbol = symbols.begin();
    elementTerms_.resize(symbols.size());
    forEachDeclaration(tree, [&](NodeId leaf, const model::ElementDeclaration& element) {
        elementTerms_[nextFree[*symbol++]++] = {tree[leaf].particle, &element, nullptr, leaf};
    });
}

void Alphabet::addWildcard(const model::Wildcard& wildcard) {
    const model::NamespaceConstraint& constraint = wildcard.constraint;
    namespaces_.insert(namespaces_.end(), constraint.namespaces.begin(), constraint.namespaces.end());
    for (const Name* name : constraint.disallowedNames) {
        add(name);
    }
    if (constraint.disallowsDefined) {
        globalDeclarations_ = wildcard.globalDeclarations;
    }
}

Symbol Alphabet::classify(const Name* name, std::string_view namespaceUri) const {
    const Symbol own = find(name);
    if (own != noSymbol || classCount_ == 0) {
        return own;
    }
    auto found = std::lower_bound(namespaces_.begin(), namespaces_.end(), namespaceUri);
    if (found != namespaces_.end() && *found != namespaceUri) {
        found = namespaces_.end();
    }
    const bool isDefined = name != nullptr && globalDeclarations_ != nullptr &&
                           name->id < globalDeclarations_->size() && (*globalDeclarations_)[name->id] != nullptr;
    const auto namespaceIndex = static_cast<Symbol>(found - namespaces_.begin());
    return static_cast<Symbol>(names_.size()) + namespaceIndex * classesPerNamespace + (isDefined ? 1 : 0);
}

std::span<const Term> Alphabet::elementTerms(Symbol symbol) const {
    if (symbol >= termStarts_.size() - 1) {
        return {};
    }
    return std::span(elementTerms_).subspan(termStarts_[symbol], termStarts_[symbol + 1] - termStarts_[symbol]);
}

bool Alphabet::allows(const model::Wildcard& wildcard, Symbol symbol) const {
    const model::NamespaceConstraint& constraint = wildcard.constraint;
    if (symbol < names_.size()) {
        const bool isRefusedAsSibling = constraint.disallowsSiblings && !elementTerms(symbol).empty();
        return !isRefusedAsSibling && wildcard.allows(names_[symbol], names_[symbol]->namespaceUri);
    }
    const std::size_t classIndex = symbol - names_.size();
    const bool isDefined = classIndex % classesPerNamespace == 1;
    if (symbol == noSymbol || (isDefined && constraint.disallowsDefined)) {
        return false;
    }
    const std::size_t namespaceIndex = classIndex / classesPerNamespace;
    return namespaceIndex < namespaces_.size() ? constraint.allowsNamespace(namespaces_[namespaceIndex])
                                               : constraint.negated;
}

} // namespace xsd::content
