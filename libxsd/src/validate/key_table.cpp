#include "validate/key_table.h"

#include "support/assertion.h"

#include <bit>

namespace xsd::validation {
namespace {

constexpr std::size_t initialSlots = 16;

std::uint32_t hashOf(std::string_view key) {
    return static_cast<std::uint32_t>(std::hash<std::string_view>()(key));
}

} // namespace

KeyList::Entry& KeyList::add(std::string_view key, std::string_view text, Span span, std::size_t mark) {
    entries_.push_back({bytes_.size(), key.size(), text.size(), span, mark});
    bytes_ += key;
    bytes_ += text;
    return entries_.back();
}

void KeyList::rewrite(Entry& entry, std::string_view text, Span span) {
    const std::size_t offset = bytes_.size();
    bytes_.append(bytes_, entry.offset, entry.keySize);
    bytes_ += text;
    entry = {offset, entry.keySize, text.size(), span, entry.mark};
}

void KeyList::clear() {
    bytes_.clear();
    entries_.clear();
}

KeyTable::Entry* KeyTable::insert(std::string_view key, std::string_view text, Span span, std::size_t mark) {
    if (list_.size() * 2 >= slots_.size()) {
        grow();
    }
    const std::uint32_t hash = hashOf(key);
    Slot& slot = slots_[slotOf(key, hash)];
    if (slot.number != 0) {
        return &list_[slot.number - 1];
    }
    list_.add(key, text, span, mark);
    slot = {hash, static_cast<std::uint32_t>(list_.size())};
    return nullptr;
}

const KeyTable::Entry* KeyTable::find(std::string_view key) const {
    if (slots_.empty()) {
        return nullptr;
    }
    const Slot& slot = slots_[slotOf(key, hashOf(key))];
    return slot.number != 0 ? &list_.entries()[slot.number - 1] : nullptr;
}

void KeyTable::clear() {
    list_.clear();
    slots_.clear();
}

std::size_t KeyTable::slotOf(std::string_view key, std::uint32_t hash) const {
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t index = hash & mask;; index = (index + 1) & mask) {
        const Slot& slot = slots_[index];
        if (slot.number == 0 || (slot.hash == hash && list_.key(list_.entries()[slot.number - 1]) == key)) {
            return index;
        }
    }
}

void KeyTable::grow() {
    if (slots_.empty()) {
        slots_.resize(initialSlots);
        return;
    }
    XSD_CHECK(std::has_single_bit(slots_.size()));
    std::vector<Slot> larger(slots_.size() * 4);
    const std::size_t mask = larger.size() - 1;
    for (const Slot& slot : slots_) {
        if (slot.number == 0) {
            continue;
        }
        std::size_t index = slot.hash & mask;
        while (larger[index].number != 0) {
            index = (index + 1) & mask;
        }
        larger[index] = slot;
    }
    slots_ = std::move(larger);
}

} // namespace xsd::validation
