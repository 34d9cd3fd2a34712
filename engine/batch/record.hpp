// A sprite in 32 bytes, as it waits in the queue and as shaders/sprite.vert reads it.
//
// Most sprites are *plain*: a whole-numbered rectangle of a texture, at its own size and the right way up. They need
// only a corner. Any other has a second record of 32 bytes, for its edges.
#pragma once

#include <bit>
#include <cstdint>
#include <optional>

#include <glm/vector_relational.hpp>

#include "support/lanes.hpp"
#include "transform/quad.hpp"

namespace sprite9::batch {

/// A plain sprite's source rectangle.
struct Texels {
    std::uint16_t x, width, y, height;

    static bool canHold(Rect area) {
        return static_cast<unsigned>(area.x | area.y | area.width | area.height) <= 0xFFFF;
    }
    static Texels of(Rect area) {
        const auto pair = [](int low, int high) {
            return static_cast<std::uint64_t>(low) | static_cast<std::uint64_t>(high) << 16;
        };
        return std::bit_cast<Texels>(pair(area.x, area.width) | pair(area.y, area.height) << 32);
    }
};

struct alignas(16) Record {
    /// Marks `edges` when only the half at `origin` is drawn.
    static constexpr std::uint32_t kTriangle = 1U << 31;

    glm::vec3 origin;
    Color color;
    std::uint64_t source;  ///< Texels for a plain sprite; for any other, the source's corner as two floats.
    /// 0 for a plain sprite. In a queue it counts that queue's Edges from 1; for the GPU, how many records on they lie.
    std::uint32_t edges;
    std::uint32_t texture;  ///< In a queue a TextureId; for the GPU a SlotWord.

    bool isPlain() const { return edges == 0; }
    Texels texels() const { return std::bit_cast<Texels>(source); }
};

struct alignas(16) Edges {
    glm::vec3 right;
    float width;  ///< Of the source.
    glm::vec3 down;
    float height;
};

static_assert(sizeof(Record) == 32 && sizeof(Edges) == sizeof(Record));
static_assert(std::endian::native == std::endian::little, "Texels::of and the shader take the low half to come first");

/// Unset unless the quad is plain.
inline std::optional<Texels> plainTexelsOf(const transform::Quad& quad) {
    const glm::vec4 source = quad.source;
    const bool isUpright = quad.right == glm::vec3(source.z, 0, 0) && quad.down == glm::vec3(0, source.w, 0);
    if (!isUpright || quad.shape != transform::QuadShape::Parallelogram) return std::nullopt;
    const bool fits =
        glm::all(glm::greaterThanEqual(source, glm::vec4(0)) && glm::lessThan(source, glm::vec4(0x10000)));
    const glm::ivec4 whole = fits ? glm::ivec4(source) : glm::ivec4(-1);
    if (!fits || glm::vec4(whole) != source) return std::nullopt;
    return Texels::of({whole.x, whole.y, whole.z, whole.w});
}

}  // namespace sprite9::batch
