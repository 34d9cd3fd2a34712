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

/// Lanes 0 to 3 are those of `a`, and 4 to 7 those of `b`.
template <int... kLanes>
Float4 pickLanes(Float4 a, Float4 b) {
#ifdef __clang__
    return __builtin_shufflevector(a, b, kLanes...);
#else
    return __builtin_shuffle(a, b, Mask4{kLanes...});
#endif
}

inline Float4 absLanes(Float4 lanes) { return std::bit_cast<Float4>(std::bit_cast<Mask4>(lanes) & 0x7FFFFFFF); }

inline Mask4 hasFraction(Float4 lanes) {
    constexpr float kRounder =
        0x1.8p23F;  // A float of this size has no fraction, so adding it and taking it away rounds.
    return (lanes + kRounder) - kRounder != lanes;
}

inline bool anyLane(Mask4 mask) {
    struct Halves {
        std::uint64_t low, high;
    };
    const auto halves = std::bit_cast<Halves>(mask);
    return (halves.low | halves.high) != 0;
}

}  // namespace sprite9::support
