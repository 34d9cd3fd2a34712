// What the batcher knows about textures. Sprites and plans refer to them by index and hold no pointers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include <sprite9/texture.hpp>

#include "state/pipeline.hpp"

namespace sprite9::batch {

using state::TextureId;

/// The one texture that every device has: see atlas.hpp. It takes no memory until it is used.
inline constexpr TextureId kAtlas{1};
inline constexpr Size kAtlasSize{2048, 2048};

/// A second copy of a texture, in the atlas or as a layer, is worth the memory only for small ones.
inline bool isSmall(Size size) { return std::int64_t{size.width} * size.height <= 256 * 256; }

/// Textures of one shape can be the layers of one array texture.
struct TextureShape {
    Size size{};
    int levels = 1;
    TextureFormat format = TextureFormat::Rgba;
    int firstLevel = 0;  ///< Larger levels than this are never sampled.
    int samples = 1;     ///< A pixel, when it is drawn into.

    Size sizeOf(int level) const { return {std::max(size.width >> level, 1), std::max(size.height >> level, 1)}; }

    friend bool operator==(const TextureShape&, const TextureShape&) = default;
};

struct TextureInfo {
    TextureShape shape{};
    std::uint32_t birth = 0;  ///< Counts up as textures are made. Sorting by it gives the same order on every run.
};

class TextureTable {
public:
    TextureId add(const TextureShape& shape) {
        if (free_.empty()) {
            free_.push_back(static_cast<TextureId>(entries_.size()));
            entries_.emplace_back();
        }
        const TextureId id = free_.back();
        free_.pop_back();
        entries_[static_cast<std::size_t>(id)] = {.shape = shape, .birth = births_++};
        return id;
    }
    void remove(TextureId id) { free_.push_back(id); }
    void setFirstLevel(TextureId id, int level) { entries_[static_cast<std::size_t>(id)].shape.firstLevel = level; }

    const TextureInfo& operator[](TextureId id) const { return entries_[static_cast<std::size_t>(id)]; }
    /// Every id is less than this.
    std::size_t idLimit() const { return entries_.size(); }

private:
    std::vector<TextureInfo> entries_{{}, {.shape = {kAtlasSize}}};  // TextureId::None, and kAtlas.
    std::vector<TextureId> free_;
    std::uint32_t births_ = 0;
};

}  // namespace sprite9::batch
