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

/// An integer that orders as the float does.
inline std::uint32_t sortKeyOf(float value) {
    const auto bits = std::bit_cast<std::uint32_t>(value + 0.0F);  // The addition turns -0 into 0.
    const auto negative = static_cast<std::uint32_t>(static_cast<std::int32_t>(bits) >> 31);
    return bits ^ (negative | 0x80000000U);
}

/// Sorts by key; equal keys keep their order. `scratch` is working memory.
void radixSort(LargeArray<SortEntry>& entries, LargeArray<SortEntry>& scratch);

}  // namespace sprite9::batch
