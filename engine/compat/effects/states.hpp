// The states that an effect's passes and samplers can assign.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include <d3d9types.h>

namespace sprite9::effects {

enum class StateTarget : std::uint8_t {
    Render,
    Stage,
    SamplerState,
    NPatchMode,
    Fvf,
    Transform,
    Material,
    Light,
    LightEnable,
    VertexShader,
    PixelShader,
    VertexConstant,
    PixelConstant,
    Texture,
    Sampler,
};

/// What its numbers become.
enum class StateFormat : std::uint8_t {
    Word,
    Floats,
    Color,  ///< A word, or three or four floats that are packed into one.
    Ints,
    Bools,
};

struct EffectState {
    std::string_view name;
    StateTarget target;
    /// Direct3D's number for it. For a part of a light or a material, its offset.
    DWORD type = 0;
    StateFormat format = StateFormat::Word;
    /// Its values' names, as "NONE=1 CW CCW": each is one more than the last, unless it says.
    std::string_view names{};
    unsigned floats = 1;  ///< The most that it takes; 0 is any number.

    bool takesObject() const {
        return target == StateTarget::VertexShader || target == StateTarget::PixelShader ||
               target >= StateTarget::Texture;
    }
    /// In either case.
    std::optional<DWORD> valueNamed(std::string_view wanted) const;
};

/// In the order of their numbers in a compiled effect.
std::span<const EffectState> effectStates();

}  // namespace sprite9::effects
