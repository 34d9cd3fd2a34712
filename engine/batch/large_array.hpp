// The batcher's long lists. Unlike a std::vector, this leaves new elements unset, starts on a cache line or a huge
// page, and keeps all the code for growing out of the loops that append.
#pragma once

#include <algorithm>
#include <memory>
#include <new>
#include <type_traits>

#include "support/memory.hpp"

namespace sprite9::batch {

template <class Element>
class LargeArray {
    static_assert(std::is_trivially_copyable_v<Element>);

public:
    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    bool hasRoom() const { return size_ != capacity_; }
    Element* data() const { return memory_.get(); }
    Element* begin() const { return data(); }
    Element* end() const { return data() + size_; }
    Element& operator[](std::size_t index) const { return data()[index]; }

    Element& append() {
        if (size_ == capacity_) [[unlikely]]
            grow(size_ + 1);
        return data()[size_++];
    }
    /// Both keep its memory, so a steady frame allocates nothing.
    void clear() { size_ = 0; }
    void resize(std::size_t size) {
        if (size > capacity_) grow(size);
        size_ = size;
    }

private:
    struct Free {
        std::align_val_t alignment;
        void operator()(Element* memory) const { operator delete(memory, alignment); }
    };

    [[gnu::noinline]] void grow(std::size_t least) {
        const std::size_t capacity = std::max(least, 2 * capacity_);
        const std::size_t bytes = capacity * sizeof(Element);
        const bool huge = bytes >= support::kHugePage;
        const std::align_val_t alignment{huge ? support::kHugePage : 64};
        std::unique_ptr<Element, Free> larger(static_cast<Element*>(operator new(bytes, alignment)), Free{alignment});
        if (huge) support::preferHugePages(larger.get(), bytes);
        std::copy(begin(), end(), larger.get());
        memory_ = std::move(larger);
        capacity_ = capacity;
    }

    std::unique_ptr<Element, Free> memory_;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

}  // namespace sprite9::batch
