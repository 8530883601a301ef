#pragma once

#include "xsd/source.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::validation {

/// Keys in order of arrival, with their bytes in one buffer.
class KeyList {
public:
    struct Entry {
        std::size_t offset = 0;
        std::size_t keySize = 0;
        std::size_t textSize = 0;
        /// Where the document has the value.
        Span span;
        /// For the owner's use.
        std::size_t mark = 0;
    };

    /// `key` is what is compared; `text` is what a message shows.
    Entry& add(std::string_view key, std::string_view text, Span span, std::size_t mark = 0);
    /// Gives an entry another text and place. Its key stays.
    void rewrite(Entry& entry, std::string_view text, Span span);
    void clear();

    std::size_t size() const { return entries_.size(); }
    const std::vector<Entry>& entries() const { return entries_; }
    Entry& operator[](std::size_t index) { return entries_[index]; }
    std::string_view key(const Entry& entry) const { return {bytes_.data() + entry.offset, entry.keySize}; }
    std::string_view text(const Entry& entry) const {
        return {bytes_.data() + entry.offset + entry.keySize, entry.textSize};
    }

private:
    std::string bytes_;
    std::vector<Entry> entries_;
};

/// A KeyList in which each key stands once, and can be found by its hash.
class KeyTable {
public:
    using Entry = KeyList::Entry;

    /// Adds the key and returns null, or returns the entry that has it already. That is valid until the next call.
    Entry* insert(std::string_view key, std::string_view text, Span span, std::size_t mark = 0);
    const Entry* find(std::string_view key) const;
    void rewrite(Entry& entry, std::string_view text, Span span) { list_.rewrite(entry, text, span); }
    /// Keeps the memory, and takes a time that does not depend on how large the table once was.
    void clear();

    const KeyList& list() const { return list_; }
    std::size_t size() const { return list_.size(); }

private:
    struct Slot {
        std::uint32_t hash = 0;
        /// The index of the entry plus one; 0 for a free slot.
        std::uint32_t number = 0;
    };

    std::size_t slotOf(std::string_view key, std::uint32_t hash) const;
    void grow();

    KeyList list_;
    std::vector<Slot> slots_;
};

} // namespace xsd::validation
