#pragma once

namespace sprite9 {

/// Switches for measuring what each part of the batcher buys. None of them changes a pixel.
struct Optimizations {
    bool batching = true;            ///< Off: one draw call a sprite.
    bool mergeAcrossFlushes = true;  ///< Off: every Sprite::flush, Sprite::end and Device::draw ends its batch.
    bool shareTextures = true;       ///< Off: a change of texture ends the batch.
    bool simplifyStates = true;      ///< Off: filtering and alpha tests run even where they cannot matter.

    friend constexpr bool operator==(Optimizations, Optimizations) = default;
};

}  // namespace sprite9
