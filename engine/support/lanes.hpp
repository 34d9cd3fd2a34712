// Four numbers handled at once. GCC and Clang turn these into SSE on x86 and NEON on ARM.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

namespace sprite9::support {

using Float4 = float __attribute__((vector_size(16)));
/// What comparing two Float4 gives: all bits set in each lane where it holds.
using Mask4 = std::int32_t __attribute__((vector_size(16)));

/// The 16 bytes that start at `first`.
inline Float4 loadLanes(const void* first) {
    Float4 lanes;
    std::memcpy(&lanes, first, sizeof lanes);
    return lanes;
}

inline void storeLanes(void* first, Float4 lanes) { std::memcpy(first, &lanes, sizeof lanes); }

inline Float4 absLanes(Float4 lanes) { return std::bit_cast<Float4>(std::bit_cast<Mask4>(lanes) & 0x7FFFFFFF); }

inline bool anyLane(Mask4 mask) {
    struct Halves {
        std::uint64_t low, high;
    };
    const auto halves = std::bit_cast<Halves>(mask);
    return (halves.low | halves.high) != 0;
}

}  // namespace sprite9::support
