// What the batcher knows about textures. Sprites and plans refer to them by index and hold no pointers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include <glm/vec4.hpp>

#include <sprite9/texture.hpp>

#include "state/pipeline.hpp"

namespace sprite9::batch {

using state::TextureId;

/// Textures of one shape can be the layers of one array texture.
struct TextureShape {
    Size size{};
    int levels = 1;
    TextureFormat format = TextureFormat::Rgba;

    Size sizeOf(int level) const { return {std::max(size.width >> level, 1), std::max(size.height >> level, 1)}; }

    friend bool operator==(const TextureShape&, const TextureShape&) = default;
};

struct TextureInfo {
    TextureShape shape{};
    glm::vec4 texelSize{0};   ///< 1/width and 1/height, twice: it takes a source rectangle to texture coordinates.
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
        const glm::vec4 size(shape.size.width, shape.size.height, shape.size.width, shape.size.height);
        entries_[static_cast<std::size_t>(id)] = {.shape = shape, .texelSize = 1.0F / size, .birth = births_++};
        return id;
    }
    void remove(TextureId id) { free_.push_back(id); }

    const TextureInfo& operator[](TextureId id) const { return entries_[static_cast<std::size_t>(id)]; }
    std::span<const TextureInfo> all() const { return entries_; }
    /// Every id is less than this.
    std::size_t idLimit() const { return entries_.size(); }

private:
    std::vector<TextureInfo> entries_{1};  // The first stands for TextureId::None.
    std::vector<TextureId> free_;
    std::uint32_t births_ = 0;
};

}  // namespace sprite9::batch
