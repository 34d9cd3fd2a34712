// Room for copies of small textures in one large one, so that any number of them can share a draw.
//
// An atlas would change how a texture clamps, wraps and is filtered at its edges. So it serves only the sprites that
// none of that can touch: those on the pixel grid, whose source lies within their texture. A texture moves in only
// after it has had to end a batch for want of a slot.
#pragma once

#include <optional>

#include "batch/texture_table.hpp"

namespace sprite9::batch {

class Atlas {
public:
    /// Where the texture's top left corner is. Unset if it has no place.
    std::optional<Point> placeOf(TextureId texture) const {
        const auto index = static_cast<std::size_t>(texture);
        return index < places_.size() && !places_[index].empty()
                   ? std::optional(Point{places_[index].x, places_[index].y})
                   : std::nullopt;
    }

    /// Gives the texture a place, if it is small and there is room.
    void add(TextureId texture, Size size);
    void remove(TextureId texture);
    /// Places are never used twice. Instead, all are given up when most belong to textures that are gone.
    void clearIfWasted();
    /// How often that has happened.
    std::uint32_t generation() const { return generation_; }

private:
    /// A row of textures of about one height.
    struct Shelf {
        int top = 0;
        int height = 0;
        int used = 0;
    };

    std::vector<Rect> places_;  // By TextureId.
    std::vector<Shelf> shelves_;
    int texelsGiven_ = 0;
    int texelsWasted_ = 0;
    std::uint32_t generation_ = 0;
};

}  // namespace sprite9::batch
