#include "image/pixel_memory.hpp"

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace sprite9::image {

void preferHugePages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    constexpr std::size_t kHugePage = std::size_t{2} << 20;
    // Only the whole pages inside the block are named, so no more memory is used than without the hint.
    if (std::align(kHugePage, kHugePage, block, bytes) != nullptr) {
        madvise(block, bytes - bytes % kHugePage, MADV_HUGEPAGE);
    }
#endif
}

}  // namespace sprite9::image
