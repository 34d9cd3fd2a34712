// How large an image may be.
#pragma once

#include <cstdint>
#include <string>

#include <sprite9/error.hpp>

#include "support/rects.hpp"

namespace sprite9::image {

inline constexpr std::int64_t kMaxSide = 32768;
inline constexpr std::int64_t kMaxPixels = std::int64_t{1} << 28;

/// Throws when a size is past the limits. The sides are wide enough for whatever a file's header claims.
inline void checkLimits(std::int64_t width, std::int64_t height) {
    if (width <= kMaxSide && height <= kMaxSide && width * height <= kMaxPixels) return;
    throw Error(ErrorCode::LimitExceeded, "an image of " + std::to_string(width) + "x" + std::to_string(height) +
                                              " is past the limit of " + std::to_string(kMaxSide) + " a side and " +
                                              std::to_string(kMaxPixels) + " pixels in all");
}

inline void checkSize(Size size) {
    if (size.width < 0 || size.height < 0) {
        throw Error(ErrorCode::InvalidArgument, "an image's size must not be negative: " + support::toString(size));
    }
    checkLimits(size.width, size.height);
}

}  // namespace sprite9::image
