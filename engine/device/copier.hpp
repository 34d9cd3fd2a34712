// Copies between textures, to which no state applies.
//
// A small copy is drawn as a sprite, so that a game which builds its screen from thousands of them takes one draw call.
// A large one is left to OpenGL, which may have a faster way than drawing.
#pragma once

#include <sprite9/texture.hpp>

#include "batch/queue.hpp"
#include "device/pipeline_cache.hpp"
#include "gl/textures.hpp"

namespace sprite9::detail {

class DeviceCore;

/// How a copy that is drawn differs from a plain one.
struct CopyStyle {
    Filter filter = Filter::Point;
    bool blends = false;  ///< By the source's alpha.
    state::ShaderId shader = state::ShaderId::None;
    state::TextureId texture1 = state::TextureId::None;  ///< For the shader.

    friend bool operator==(const CopyStyle&, const CopyStyle&) = default;
};

class Copier {
public:
    explicit Copier(DeviceCore& device) : device_(device) {}

    /// Stretches the texels to fit. Each region must lie within its texture.
    void copy(const gl::Region& from, const gl::Region& to, Filter filter);
    /// The same, but it never waits in a batch.
    void copyAtOnce(const gl::Region& from, const gl::Region& to, Filter filter);
    /// As a sprite, so `to` may reach past its texture.
    void draw(const gl::Region& from, const gl::Region& to, const CopyStyle& style, Color color = Color::white());
    void fill(const gl::Region& area, Color color);
    void close() { white_ = {}; }

private:
    void resolve(const state::Target& target, const CopyStyle& style);

    DeviceCore& device_;
    CopyStyle style_;
    Resolved resolved_;
    batch::Queue queue_;
    Texture white_;
};

}  // namespace sprite9::detail
