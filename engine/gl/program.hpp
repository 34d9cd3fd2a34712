// One linked OpenGL program, and the values that its uniforms have.
#pragma once

#include <optional>
#include <span>

#include "gl/api.hpp"
#include "gl/glsl.hpp"

namespace sprite9::gl {

class Program {
public:
    /// Throws ShaderCompile with the compiler's messages. Leaves the program in use.
    Program(const Api& gl, const ProgramKey& key, const ProgramParts& parts);
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;
    ~Program();

    GLuint name() const { return name_; }

    /// The program must be in use.
    void setUniforms(const state::Pipeline& pipeline);
    void setLayers(std::span<const float> layerOfSlot);
    void setTexelSizes(std::span<const glm::vec2> sizeOfSlot);
    void setTint(Color tint);

private:
    GLint find(const std::string& uniform) const { return gl_.GetUniformLocation(name_, uniform.c_str()); }
    void assignTextureUnits() const;
    void uploadConstants(const state::StageConstants& constants) const;
    void uploadConstants(const state::LinkedConstants& constants, GLsizei clipPlanes) const;

    const Api& gl_;
    GLuint name_;

    GLint toClipAt_, alphaReferenceAt_, texelSizesAt_, textureFactorAt_, constantsAt_, transformsAt_, layersAt_;
    std::optional<glm::mat4> toClip_;
    std::optional<std::uint8_t> alphaReference_;
    std::optional<state::StageConstants> constants_;
    std::optional<state::LinkedConstants> linkedConstants_;
};

}  // namespace sprite9::gl
