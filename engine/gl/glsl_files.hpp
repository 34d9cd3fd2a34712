// The files in shaders/, as strings.
#pragma once

#include <string>
#include <string_view>

namespace sprite9::gl {

// clang-format off
inline constexpr std::string_view kSlot =
#include "slot.glsl.inc"
;
inline constexpr std::string_view kSpriteVert =
#include "sprite.vert.inc"
;
inline constexpr std::string_view kPrimitiveVert =
#include "primitive.vert.inc"
;
inline constexpr std::string_view kLinkedVert =
#include "linked.vert.inc"
;
inline constexpr std::string_view kInterface =
#include "interface.glsl.inc"
;
inline constexpr std::string_view kSharedTextures =
#include "shared_textures.glsl.inc"
;
inline constexpr std::string_view kTextureStages =
#include "texture_stages.glsl.inc"
;
inline constexpr std::string_view kFog =
#include "fog.glsl.inc"
;
inline constexpr std::string_view kLinkedFrag =
#include "linked.frag.inc"
;
inline constexpr std::string_view kOutput =
#include "output.glsl.inc"
;
// clang-format on

template <class... Parts>
std::string join(const Parts&... parts) {
    std::string text;
    (text.append(parts), ...);
    return text;
}

}  // namespace sprite9::gl
