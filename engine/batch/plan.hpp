// What the batcher hands to OpenGL: a list of draw calls as plain data.
#pragma once

#include <span>
#include <vector>

#include <sprite9/vertex.hpp>

#include "batch/texture_table.hpp"
#include "transform/quad.hpp"

namespace sprite9::batch {

/// How many sprites and vertices fit between two uploads. A longer batch is split.
inline constexpr std::size_t kInstanceCapacity = 131072;
inline constexpr std::size_t kVertexCapacity = 49152;

/// A sprite as shaders/sprite.vert reads it.
struct alignas(16) Instance {
    glm::vec3 origin;
    Color color;
    glm::vec3 right;
    std::uint32_t slot;  ///< Which of the draw's textures it shows.
    glm::vec3 down;
    transform::QuadShape shape;
    glm::vec4 texCoords;  ///< u, v, width and height.
};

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

struct Draw {
    std::size_t pipeline = 0;  ///< Into Plan::pipelines.
    std::size_t first = 0;     ///< Into the plan's instances, or into its vertices.
    std::size_t count = 0;
    std::size_t firstSlot = 0;  ///< Into Plan::slots.
    std::size_t slotCount = 0;
    Sharing sharing = Sharing::Samplers;
    bool onPixelGrid = false;  ///< Each texel covers one pixel, so stage 0 needs no filtering.
    bool mipmapped = false;    ///< Some slot's texture has more than one level.
    BatchEnd end = BatchEnd::EndOfFrame;
};

struct Plan {
    std::vector<state::Pipeline> pipelines;
    std::vector<Slot> slots;
    std::vector<Draw> draws;
    std::size_t instanceCount = 0;
    std::size_t vertexCount = 0;

    std::span<const Slot> slotsOf(const Draw& draw) const {
        return std::span(slots).subspan(draw.firstSlot, draw.slotCount);
    }
};

/// Where plans go. The planner writes geometry straight into the memory that it is given, and never reads it back.
class PlanRunner {
public:
    PlanRunner() = default;
    PlanRunner(const PlanRunner&) = delete;
    PlanRunner& operator=(const PlanRunner&) = delete;
    virtual ~PlanRunner() = default;

    /// Room for at least one instance, or one triangle, valid until `run`. Asked for at most once a plan.
    virtual std::span<Instance> mapInstances() = 0;
    virtual std::span<Vertex> mapVertices() = 0;
    virtual void run(const Plan& plan) = 0;
};

}  // namespace sprite9::batch
