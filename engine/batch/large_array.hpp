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
    LargeArray() = default;
    LargeArray(LargeArray&& other) noexcept { *this = std::move(other); }
    LargeArray& operator=(LargeArray&& other) noexcept {
        std::swap(memory_, other.memory_);
        std::swap(end_, other.end_);
        std::swap(limit_, other.limit_);
        return *this;
    }

    std::size_t size() const { return static_cast<std::size_t>(end_ - data()); }
    bool empty() const { return end_ == data(); }
    bool hasRoom() const { return end_ != limit_; }
    Element* data() const { return memory_.get(); }
    Element* begin() const { return data(); }
    Element* end() const { return end_; }
    Element& operator[](std::size_t index) const { return data()[index]; }

    Element& append() {
        if (!hasRoom()) [[unlikely]]
            grow(size() + 1);
        return *end_++;
    }
    /// Both keep its memory, so a steady frame allocates nothing.
    void clear() { end_ = data(); }
    void resize(std::size_t size) {
        if (size > capacity()) grow(size);
        end_ = data() + size;
    }

private:
    struct Free {
        std::align_val_t alignment;
        void operator()(Element* memory) const { operator delete(memory, alignment); }
    };

    std::size_t capacity() const { return static_cast<std::size_t>(limit_ - data()); }

    [[gnu::noinline]] void grow(std::size_t least) {
        const std::size_t room = std::max(least, 2 * capacity());
        const std::size_t bytes = room * sizeof(Element);  // NOLINT(bugprone-sizeof-expression): pointers too.
        const bool huge = bytes >= support::kHugePage;
        const std::align_val_t alignment{huge ? support::kHugePage : 64};
        std::unique_ptr<Element, Free> larger(static_cast<Element*>(operator new(bytes, alignment)), Free{alignment});
        if (huge) support::preferHugePages(larger.get(), bytes);
        end_ = std::copy(begin(), end(), larger.get());
        limit_ = larger.get() + room;
        memory_ = std::move(larger);
    }

    std::unique_ptr<Element, Free> memory_;
    Element* end_ = nullptr;
    Element* limit_ = nullptr;
};

}  // namespace sprite9::batch
