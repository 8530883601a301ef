#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::datatypes {

/// A fixed set of strings, hashed for the short codes that most enumerations hold.
class KeySet {
public:
    explicit KeySet(std::vector<std::string> keys)
        : keys_(std::move(keys)), slots_(std::bit_ceil(2 * keys_.size() + 1)) {
        for (const std::string& key : keys_) {
            slots_[slotOf(key)] = &key;
        }
    }
    KeySet(const KeySet&) = delete;
    KeySet& operator=(const KeySet&) = delete;

    bool contains(std::string_view key) const { return slots_[slotOf(key)] != nullptr; }

private:
    /// Where the key is, or else the empty slot where it would go.
    std::size_t slotOf(std::string_view key) const {
        std::uint64_t hash = key.size();
        for (const char c : key) {
            hash = hash * 131 + static_cast<unsigned char>(c);
        }
        constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
        const std::size_t mask = slots_.size() - 1;
        std::size_t slot = (hash * goldenRatio >> 32) & mask;
        while (slots_[slot] != nullptr && *slots_[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    std::vector<std::string> keys_;
    std::vector<const std::string*> slots_;
};

} // namespace xsd::datatypes
