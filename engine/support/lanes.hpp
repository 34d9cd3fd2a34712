// Four numbers handled at once. GCC and Clang turn these into SSE on x86 and NEON on ARM.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#include <glm/vec3.hpp>

namespace sprite9::support {

using Float4 = float __attribute__((vector_size(16)));
/// What comparing two Float4 gives: all bits set in each lane where it holds.
using Mask4 = std::int32_t __attribute__((vector_size(16)));

inline Float4 lanesOf(glm::vec3 v) { return Float4{v.x, v.y, v.z, 0}; }
inline glm::vec3 xyzOf(Float4 lanes) { return {lanes[0], lanes[1], lanes[2]}; }

/// The 16 bytes that start at `first`.
inline Float4 loadLanes(const void* first) {
    Float4 lanes;
    std::memcpy(&lanes, first, sizeof lanes);
    return lanes;
}

/// Floats that a caller may just have stored one by one. A single wide load would have to wait for those stores to end,
/// which takes longer than all the rest of a sprite.
template <int kCount = 4>
Float4 gatherLanes(const volatile float* first) {
    return Float4{first[0], first[1], first[2], kCount == 4 ? first[kCount - 1] : 0};
}

/// The first three lanes, and then the bits of `last`.
template <class Last>
Float4 withLastLane(Float4 lanes, Last last) {
    const Mask4 kept = std::bit_cast<Mask4>(lanes) & Mask4{-1, -1, -1, 0};
    return std::bit_cast<Float4>(kept | Mask4{0, 0, 0, std::bit_cast<std::int32_t>(last)});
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

/// Bits 16 to 31 and 48 to 63, as the first two lanes.
inline Float4 highHalvesOf(std::uint64_t pairs) {
    using Pair = std::uint64_t __attribute__((vector_size(16)));
    using Words = std::uint32_t __attribute__((vector_size(16)));
    return __builtin_convertvector(std::bit_cast<Mask4>(std::bit_cast<Words>(Pair{pairs, 0}) >> 16), Float4);
}

inline Float4 absLanes(Float4 lanes) { return std::bit_cast<Float4>(std::bit_cast<Mask4>(lanes) & 0x7FFFFFFF); }

inline Mask4 hasFraction(Float4 lanes) {
    constexpr float kRounder =
        0x1.8p23F;  // A float of this size has no fraction, so adding it and taking it away rounds.
    return (lanes + kRounder) - kRounder != lanes;
}

inline bool anyLane(Mask4 mask) {
#ifdef __SSE2__
    return __builtin_ia32_movmskps(std::bit_cast<Float4>(mask)) != 0;
#else
    const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(mask);
    return (halves[0] | halves[1]) != 0;
#endif
}

}  // namespace sprite9::support
