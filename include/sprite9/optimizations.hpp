#pragma once

namespace sprite9 {

/// Switches for measuring what each part of the batcher buys. None of them changes a pixel by more than rounding.
struct Optimizations {
    bool batching = true;            ///< Off: one draw call a sprite.
    bool mergeAcrossFlushes = true;  ///< Off: every Sprite::flush, Sprite::end and Device::draw ends its batch.
    bool shareTextures = true;       ///< Off: a change of texture ends the batch.
    bool simplifyStates = true;      ///< Off: filtering and alpha tests run even where they cannot matter.
    bool mergeBlends = true;         ///< Off: a change between normal and additive blending ends the batch.
    bool skipUnseen = true;          ///< Off: sprites that lie outside the viewport are uploaded too.

    friend constexpr bool operator==(Optimizations, Optimizations) = default;
};

}  // namespace sprite9
