// From the states as a program set them to the Pipeline that they amount to.
#pragma once

#include <sprite9/caps.hpp>
#include <sprite9/vertex.hpp>

#include "state/pipeline.hpp"

namespace sprite9::state {

/// The objects that a device draws with.
struct Bindings {
    Target target{};
    std::array<TextureId, kStageCount> textures{};
    ShaderId shader = ShaderId::None;
    bool shaderWritesColor2 = false;
    const LinkedState* linked = nullptr;  ///< Null but for a Direct3D device.
};

/// What a vertex of a primitive is made of.
enum class VertexForm : std::uint8_t {
    Usual,  ///< A Vertex.
    Wide,   ///< Rows of four floats, for a linked program: see LinkedCode::rows.
};

/// What is about to be drawn.
struct DrawKind {
    Geometry geometry = Geometry::Sprites;
    VertexSpace space = VertexSpace::Object;
    VertexForm form = VertexForm::Usual;

    friend bool operator==(DrawKind, DrawKind) = default;
};

/// Fills in all but `toClip`. Throws for a state that is out of range, illegal or missing from the caps.
Pipeline resolve(const DeviceState& state, const Bindings& bindings, const Caps& caps, DrawKind kind);

/// Sprites that replace what is under them, in pixels of all of the target. It lacks `toClip` too.
Pipeline copyPipeline(const Target& target, Filter filter);

/// Removes an alpha test that only rejects pixels which blending would leave unchanged anyway.
void dropIdleAlphaTest(Pipeline& pipeline);

}  // namespace sprite9::state
