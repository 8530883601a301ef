#pragma once

#include <cstddef>
#include <vector>

namespace xsd::validation {

/// A stack that does not destroy what it pops, so that the buffers of its items are used again.
template <class T>
class PoolStack {
public:
    /// The new item still holds whatever its last use left in it. References to the others may become invalid.
    T& push() {
        if (size_ == items_.size()) [[unlikely]] {
            items_.emplace_back();
        }
        return items_[size_++];
    }
    void pop() { --size_; }
    void shrinkTo(std::size_t size) { size_ = size; }

    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    T& top() { return items_[size_ - 1]; }
    T& operator[](std::size_t index) { return items_[index]; }
    const T& operator[](std::size_t index) const { return items_[index]; }

private:
    std::vector<T> items_;
    std::size_t size_ = 0;
};

} // namespace xsd::validation
