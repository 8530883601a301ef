#include "support/names.h"

#include <algorithm>

namespace xsd {

std::string clarkName(std::string_view namespaceUri, std::string_view local) {
    return namespaceUri.empty() ? std::string(local) : '{' + std::string(namespaceUri) + '}' + std::string(local);
}

const Name* NameTable::intern(std::string_view namespaceUri, std::string_view local) {
    const std::size_t slot = slotOf(namespaceUri, local);
    if (slots_[slot] != nullptr) {
        return slots_[slot];
    }
    // Names come in runs of one namespace, which can share its text.
    const bool sameNamespace = !names_.empty() && names_.back()->namespaceUri == namespaceUri;
    const Name* name = std::pmr::polymorphic_allocator<>(&arena_).new_object<Name>(
        Name{sameNamespace ? names_.back()->namespaceUri : store(namespaceUri), store(local),
             static_cast<std::uint32_t>(names_.size())});
    names_.push_back(name);
    slots_[slot] = name;
    if (names_.size() * 2 > slots_.size()) {
        grow();
    }
    return name;
}

const Name* NameTable::find(std::string_view namespaceUri, std::string_view local) const {
    return slots_[slotOf(namespaceUri, local)];
}

std::size_t NameTable::slotOf(std::string_view namespaceUri, std::string_view local) const {
    const std::hash<std::string_view> hash;
    const std::size_t mask = slots_.size() - 1;
    // Namespace names are long, and those of one schema differ near their ends.
    constexpr std::size_t tellingBytes = 24;
    const std::string_view tail =
        namespaceUri.substr(namespaceUri.size() - std::min(namespaceUri.size(), tellingBytes));
    std::size_t slot = (hash(local) + 31 * hash(tail) + namespaceUri.size()) & mask;
    while (slots_[slot] != nullptr && (slots_[slot]->local != local || slots_[slot]->namespaceUri != namespaceUri)) {
        slot = (slot + 1) & mask;
    }
    return slot;
}

std::string_view NameTable::store(std::string_view text) {
    auto* copy = static_cast<char*>(arena_.allocate(text.size() + 1, 1));
    std::ranges::copy(text, copy);
    return {copy, text.size()};
}

void NameTable::grow() {
    slots_.assign(slots_.size() * 4, nullptr);
    for (const Name* name : names_) {
        slots_[slotOf(name->namespaceUri, name->local)] = name;
    }
}

} // namespace xsd
