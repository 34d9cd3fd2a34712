// Normal and additive blending in one draw call. Games change between the two more often than between any others.
//
// They differ only in how much of the destination is kept: 1 - alpha of it, or all. A fragment shader can choose that
// for each sprite, by writing the factor as a second colour. So additive blending is stored as normal blending with a
// glow.
#pragma once

#include <sprite9/caps.hpp>

#include "state/pipeline.hpp"

namespace sprite9::state {

enum class Glow : std::uint8_t { Off, On };

/// What a glow does to the target's alpha.
enum class GlowAlpha : std::uint8_t {
    None,   ///< The blend has no additive twin.
    Added,  ///< It is blended as the colour is, as in Direct3D.
    Kept,   ///< It is left alone, as by the kit's BlendMode::Additive.
};

GlowAlpha glowAlphaOf(const Blending& normal);
Blending withGlow(Blending normal);
/// For a draw of both kinds, whose shader is given `glowAlphaOf(normal)`.
Blending withGlowByShader(Blending normal);

/// Turns an additive pipeline into its normal twin, where the device could draw the two at once.
Glow takeGlow(Pipeline& pipeline, const Caps& caps);

}  // namespace sprite9::state
