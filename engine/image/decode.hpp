// From the bytes of an image file to pixels.
#pragma once

#include <cstddef>
#include <span>

#include <sprite9/image.hpp>

namespace sprite9::image {

/// An Error's message gives only the cause: the caller knows where the bytes came from.
Image decode(std::span<const std::byte> file);

}  // namespace sprite9::image
