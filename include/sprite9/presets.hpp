// Shortcuts for the states that games change most. Call them between Sprite::begin and Sprite::end. Each flushes
// first, so it applies to the sprites that are drawn after it.
#pragma once

#include <sprite9/sampler_state.hpp>

namespace sprite9 {

class Sprite;

/// Each leaves a render target that began as Color::transparent() premultiplied, so draw that with Premultiplied.
enum class BlendMode {
    Alpha,
    Premultiplied,  ///< For a texture whose colours are already multiplied by its alpha.
    Additive,
    Multiply,
    Screen,
};

/// Premultiplied, Multiply and Screen use texture stage 1.
void setBlend(Sprite& sprite, BlendMode mode);

/// Filter::Point keeps pixel art sharp.
void setFilter(Sprite& sprite, Filter filter);

}  // namespace sprite9
