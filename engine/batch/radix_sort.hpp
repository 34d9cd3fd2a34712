// A stable sort in linear time.
#pragma once

#include <bit>
#include <cstdint>

#include "batch/large_array.hpp"

namespace sprite9::batch {

/// A key packed with the index of the sprite that it belongs to. Moving these is cheaper than moving sprites.
struct SortEntry {
    std::uint32_t key;
    std::uint32_t index;
};

/// An integer that orders as the float does. A round number's low bits stay 0 whatever its sign, so they need no pass.
inline std::uint32_t sortKeyOf(float value) {
    constexpr std::uint32_t kSign = 0x80000000;
    const auto bits = std::bit_cast<std::uint32_t>(value);
    return bits >= kSign ? kSign - (bits - kSign) : kSign + bits;
}

/// Sorts by key; equal keys keep their order. `scratch` is working memory.
void radixSort(LargeArray<SortEntry>& entries, LargeArray<SortEntry>& scratch);

}  // namespace sprite9::batch
