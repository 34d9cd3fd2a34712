// Where speed depends on how the system handles memory.
#pragma once

#include <cstddef>
#include <cstdlib>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace sprite9::support {

inline constexpr std::size_t kHugePage = std::size_t{2} << 20;

/// Starts fetching what a loop will reach soon.
inline void prefetch(const void* address) { __builtin_prefetch(address); }

/// Asks for huge pages, so that reading all over a large array does not miss the page tables each time too. The memory
/// must start on one. macOS has no such request, and its pages are larger to begin with.
inline void preferHugePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
    madvise(memory, bytes, MADV_HUGEPAGE);
#endif
}

/// glibc hands free memory back to the system once there is twice as much as the largest block that was ever freed, up
/// to 32 MB. Freeing one such block makes it keep what is about to be used again. Elsewhere this does nothing.
inline void keepFreedMemory() {
    void* volatile block = std::malloc(std::size_t{31} << 20);
    std::free(block);
}

}  // namespace sprite9::support
