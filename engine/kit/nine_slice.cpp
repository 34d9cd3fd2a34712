#include <sprite9/nine_slice.hpp>

#include <algorithm>
#include <array>

#include <sprite9/error.hpp>

#include "kit/exact_space.hpp"
#include "support/rects.hpp"

namespace sprite9 {
namespace {

/// One column or row of a panel: a span of the picture, and the span of the world that it goes to.
struct Slice {
    float source;
    float sourceLength;
    double first;
    double last;
};

std::array<Slice, 3> slicesOf(float picture, float before, float after, double start, double length) {
    const double shrink = before + after > length ? length / (before + after) : 1;
    const double middleStart = start + before * shrink;
    const double middleEnd = start + length - after * shrink;
    // Filtering would smear the borders far into a stretched middle, so that is read from texel centre to texel centre.
    const float middle = picture - before - after;
    const float inset = middleEnd - middleStart > middle ? 0.498F : 0;
    return {{{0, before, start, middleStart},
             {before + inset, middle - 2 * inset, middleStart, middleEnd},
             {picture - after, after, middleEnd, start + length}}};
}

}  // namespace

void NineSlice::draw(Sprite& sprite, const Box& box, Color color, float z) const {
    detail::SpriteCore& core = kit::begunCoreOf(sprite);
    if (std::min({left, top, right, bottom}) < 0 || std::int64_t{left} + right >= frame.size.width ||
        std::int64_t{top} + bottom >= frame.size.height) {
        throw Error(ErrorCode::InvalidArgument,
                    "a nine-slice's borders must not be negative, and must leave a middle in its picture of " +
                        support::toString(frame.size));
    }
    if (!(box.size.x > 0 && box.size.y > 0)) return;
    const kit::ExactSpace space(core, z);
    const glm::vec2 picture = kit::vectorOf(frame.size);
    for (const Slice& row : slicesOf(picture.y, top, bottom, box.position.y, box.size.y)) {
        for (const Slice& column : slicesOf(picture.x, left, right, box.position.x, box.size.x)) {
            kit::addFramePart(core, frame, {{column.source, row.source}, {column.sourceLength, row.sourceLength}},
                              space.patch({column.first, row.first}, {column.last, row.last}), color,
                              space.point(box.position));
        }
    }
}

}  // namespace sprite9
