#include "batch/atlas.hpp"

#include <utility>

namespace sprite9::batch {

void Atlas::add(TextureId texture, Size size) {
    constexpr int kShelfStep = 8;
    if (texture == TextureId::None || !isSmall(size) || size.width > kAtlasSize.width || placeOf(texture)) return;
    const int height = (size.height + kShelfStep - 1) / kShelfStep * kShelfStep;
    auto shelf = std::find_if(shelves_.begin(), shelves_.end(), [&](const Shelf& each) {
        return each.height == height && each.used + size.width <= kAtlasSize.width;
    });
    if (shelf == shelves_.end()) {
        const int top = shelves_.empty() ? 0 : shelves_.back().top + shelves_.back().height;
        if (top + height > kAtlasSize.height) return;
        shelf = shelves_.insert(shelves_.end(), {.top = top, .height = height});
    }
    const auto index = static_cast<std::size_t>(texture);
    places_.resize(std::max(places_.size(), index + 1));
    places_[index] = {shelf->used, shelf->top, size.width, size.height};
    shelf->used += size.width;
    texelsGiven_ += size.width * size.height;
}

void Atlas::remove(TextureId texture) {
    if (!placeOf(texture)) return;
    const Rect place = std::exchange(places_[static_cast<std::size_t>(texture)], {});
    texelsWasted_ += place.width * place.height;
}

void Atlas::clearIfWasted() {
    if (2 * texelsWasted_ <= texelsGiven_) return;
    places_.clear();
    shelves_.clear();
    texelsGiven_ = texelsWasted_ = 0;
    ++generation_;
}

}  // namespace sprite9::batch
