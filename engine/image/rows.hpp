// One row of pixels to and from floats, in any layout but DXT's.
#pragma once

#include <optional>
#include <span>

#include <glm/vec4.hpp>

#include <sprite9/color.hpp>

#include "image/pixel_format.hpp"

namespace sprite9::image {

/// A missing channel reads as 1, as on a GPU; but a format with nothing except alpha is black.
void unpackRow(const PixelLayout& layout, const std::byte* from, std::span<const Color> palette,
               std::span<glm::vec4> to);

/// With `ditherRow`, the row's number, channels of fewer than 8 bits get a 4x4 ordered dither.
void packRow(const PixelLayout& layout, std::span<const glm::vec4> from, std::byte* to,
             std::optional<int> ditherRow = {});

}  // namespace sprite9::image
