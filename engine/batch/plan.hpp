// What the batcher hands to OpenGL: a list of draw calls as plain data.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <sprite9/enum_set.hpp>
#include <sprite9/vertex.hpp>

#include "batch/record.hpp"
#include "batch/texture_table.hpp"
#include "state/glow.hpp"

namespace sprite9::batch {

/// How many records and corners fit between two uploads. A longer batch is split.
inline constexpr std::size_t kRecordCapacity = 262144;
inline constexpr std::size_t kCornerCapacity = 49152;

/// Tells the shaders which of its draw's textures a sprite or a corner shows, and whether it glows.
using SlotWord = std::uint32_t;
inline SlotWord slotWordOf(std::uint8_t slot, state::Glow glow) { return slot | static_cast<SlotWord>(glow) << 8; }

/// A corner of a triangle, line or point, as shaders/primitive.vert reads it.
struct alignas(16) Corner {
    Vertex vertex;
    SlotWord slot;
};
static_assert(offsetof(Vertex, specular) == 48 && offsetof(Corner, slot) == 56 && sizeof(Corner) == 64);

/// A wide vertex takes the room of one Corner for every four of its rows.
inline std::size_t cornersPerVertex(const state::Pipeline& pipeline) {
    return std::max<std::size_t>(pipeline.linkedCode.rows / 4, 1);
}

/// A point with a size is two triangles, whose six vertices are all copies of it.
inline constexpr std::size_t kVerticesOfSizedPoint = 6;
inline constexpr std::size_t kMostCornersOfPrimitive = kVerticesOfSizedPoint * state::kMaxShaderInputs / 4;

/// How much of a draw's count one primitive or sprite takes.
inline std::size_t countPerShape(const state::Pipeline& pipeline) {
    const state::Geometry geometry = pipeline.geometry;
    if (pipeline.linkedCode.points != state::PointShape::None)
        return kVerticesOfSizedPoint * cornersPerVertex(pipeline);
    return (geometry == state::Geometry::Triangles ? 3
            : geometry == state::Geometry::Lines   ? 2
                                                   : 1) *
           cornersPerVertex(pipeline);
}

/// How much of the sampler's filtering a sprite gets.
enum class Filtering : std::uint8_t { None, Isotropic, AsSet };
inline constexpr std::size_t kFilteringCount = 3;

/// One of the textures that the sprites of a draw choose from.
struct Slot {
    TextureId texture = TextureId::None;
    Filtering filtering = Filtering::Isotropic;
};

/// How a draw's fragment shader gets at its sprites' textures.
enum class Sharing : std::uint8_t {
    Samplers,  ///< One sampler a slot.
    Layers,    ///< One array texture, with a layer a slot.
};

/// A texture that a draw takes from the atlas.
struct AtlasCopy {
    TextureId texture = TextureId::None;
    Point place{};
    std::uint32_t generation = 0;  ///< Of the atlas. A copy from an earlier one may have been written over.
};

/// A stretch of one of the plan's lists.
struct Range {
    std::size_t first = 0;
    std::size_t count = 0;
};

struct Draw {
    std::size_t pipeline = 0;  ///< Into Plan::pipelines.
    /// Of the plan's records or corners, or of the layer's records.
    std::size_t first = 0;
    std::size_t count = 0;
    state::LayerId layer = state::LayerId::None;
    Range slots{};
    Range atlasCopies{};
    Sharing sharing = Sharing::Samplers;
    EnumSet<state::Glow> glows{};  ///< Both, when the shader must choose.
    bool hasEdges = false;         ///< Some sprite is not plain.
    bool onPixelGrid = false;      ///< Each texel covers one pixel, so stage 0 needs no filtering.
    bool mipmapped = false;        ///< Some slot's texture has more than one level.
    BatchEnd end = BatchEnd::EndOfFrame;

    bool mixesGlows() const { return glows.contains(state::Glow::Off) && glows.contains(state::Glow::On); }
};

/// How much of a runner's memory a plan has written.
struct Usage {
    std::size_t sprites = 0;  ///< Records, from the front.
    std::size_t edges = 0;    ///< Records, from the back.
    std::size_t corners = 0;
};

struct Plan {
    std::vector<state::Pipeline> pipelines;
    std::vector<Slot> slots;
    std::vector<AtlasCopy> atlasCopies;
    std::vector<Draw> draws;
    Usage used;
    std::size_t unseenSprites = 0;

    std::span<const Slot> slotsOf(const Draw& draw) const {
        return std::span(slots).subspan(draw.slots.first, draw.slots.count);
    }
    std::span<const AtlasCopy> atlasCopiesOf(const Draw& draw) const {
        return std::span(atlasCopies).subspan(draw.atlasCopies.first, draw.atlasCopies.count);
    }
};

/// Where plans go. The planner writes geometry straight into the memory that it is given, and never reads it back.
class PlanRunner {
public:
    PlanRunner() = default;
    PlanRunner(const PlanRunner&) = delete;
    PlanRunner& operator=(const PlanRunner&) = delete;
    virtual ~PlanRunner() = default;

    /// Room for at least one sprite with its edges, or one primitive, valid until `run`. Asked for at most once a plan.
    virtual std::span<Record> mapRecords() = 0;
    virtual std::span<Corner> mapCorners() = 0;
    virtual void run(const Plan& plan) = 0;
};

}  // namespace sprite9::batch
