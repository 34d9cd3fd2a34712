// Taking a stage's arguments apart.
#pragma once

#include <sprite9/stage_state.hpp>

namespace sprite9::state {

inline constexpr unsigned kArgModifiers = static_cast<unsigned>(TextureArg::Complement | TextureArg::AlphaReplicate);

/// The argument without its modifiers.
constexpr TextureArg sourceOf(TextureArg arg) {
    return static_cast<TextureArg>(static_cast<unsigned>(arg) & ~kArgModifiers);
}

constexpr bool hasModifier(TextureArg arg, TextureArg modifier) {
    return (static_cast<unsigned>(arg) & static_cast<unsigned>(modifier)) != 0;
}

/// The argument with another source and the same modifiers.
constexpr TextureArg withSource(TextureArg arg, TextureArg source) {
    return source | static_cast<TextureArg>(static_cast<unsigned>(arg) & kArgModifiers);
}

}  // namespace sprite9::state
