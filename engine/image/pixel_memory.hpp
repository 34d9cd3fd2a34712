// Memory for pixels. Touching a large block for the first time can cost more than the work that is done in it.
#pragma once

#include <cstddef>
#include <memory>
#include <vector>

namespace sprite9::image {

/// Asks the system to map a large block, which is about to be filled, in a few big pages. It is only a hint.
void preferHugePages(void* block, std::size_t bytes);

/// Prefers huge pages, and lets a vector grow without setting its new elements.
template <class T>
struct UnfilledAllocator : std::allocator<T> {
    T* allocate(std::size_t count) {
        T* block = std::allocator<T>::allocate(count);
        preferHugePages(block, count * sizeof(T));
        return block;
    }
    void construct(T* /*element*/) {}
};
using UnfilledBytes = std::vector<std::byte, UnfilledAllocator<std::byte>>;

}  // namespace sprite9::image
