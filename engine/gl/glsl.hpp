// Writes the GLSL for one combination of states, from the files in shaders/. It does not call OpenGL.
#pragma once

#include <string>
#include <string_view>

#include "batch/plan.hpp"

namespace sprite9::gl {

enum class VertexInput : std::uint8_t { PlainSprites, Sprites, Vertices };

/// All that tells one program from another. It has no padding, so it can be hashed as bytes.
struct ProgramKey {
    state::FragmentCode code{};
    state::LinkedCode linked{};
    VertexInput input = VertexInput::PlainSprites;
    batch::Sharing sharing = batch::Sharing::Samplers;
    std::uint8_t samplers = 1;  ///< For stage 0: 1, 2, 4 or 8.
    bool tinted = false;
    bool gradients = false;  ///< There are several samplers, and how the texture is scaled matters to them.
    state::GlowAlpha glow = state::GlowAlpha::None;  ///< Set when normal and additive blending share the draw.
    std::array<std::uint8_t, 2> unused{};

    static ProgramKey of(const state::Pipeline& pipeline, const batch::Draw& draw);

    friend bool operator==(const ProgramKey&, const ProgramKey&) = default;
};

/// The shaders that a key names.
struct ProgramParts {
    std::string_view userSource{};
    const state::ShaderCode* vertexShader = nullptr;
    const state::ShaderCode* pixelShader = nullptr;
};

std::string vertexSource(const ProgramKey& key, const ProgramParts& parts = {});
std::string fragmentSource(const ProgramKey& key, const ProgramParts& parts = {});

/// The one function of a fragment shader that is written for its stages.
std::string cascadeSource(const ProgramKey& key);

}  // namespace sprite9::gl
