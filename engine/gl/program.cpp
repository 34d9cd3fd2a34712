#include "gl/program.hpp"

#include <glm/gtc/type_ptr.hpp>

#include <sprite9/error.hpp>

#include "batch/slot_set.hpp"
#include "gl/conversions.hpp"

namespace sprite9::gl {
namespace {

template <class ReadLog>
std::string logOf(GLuint object, ReadLog readLog) {
    std::string log(4096, '\0');
    GLsizei length = 0;
    readLog(object, static_cast<GLsizei>(log.size()), &length, log.data());
    log.resize(static_cast<std::size_t>(length));
    return log;
}

/// Returns the compiler's messages if it fails.
std::optional<std::string> attachShader(const Api& gl, GLuint program, GLenum stage, const std::string& source) {
    const GLuint shader = gl.CreateShader(stage);
    const char* text = source.c_str();
    gl.ShaderSource(shader, 1, &text, nullptr);
    gl.CompileShader(shader);
    gl.AttachShader(program, shader);
    gl.DeleteShader(shader);  // It lives on for as long as the program does.
    GLint compiled = GL_FALSE;
    gl.GetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    return compiled == GL_TRUE ? std::nullopt : std::optional(logOf(shader, gl.GetShaderInfoLog));
}

GLuint linkProgram(const Api& gl, const std::string& vertex, const std::string& fragment) {
    const GLuint program = gl.CreateProgram();
    std::optional<std::string> failure = attachShader(gl, program, GL_VERTEX_SHADER, vertex);
    if (!failure) failure = attachShader(gl, program, GL_FRAGMENT_SHADER, fragment);
    if (!failure) {
        gl.LinkProgram(program);
        GLint linked = GL_FALSE;
        gl.GetProgramiv(program, GL_LINK_STATUS, &linked);
        if (linked == GL_TRUE) return program;
        failure = logOf(program, gl.GetProgramInfoLog);
    }
    gl.DeleteProgram(program);
    throw Error(ErrorCode::ShaderCompile, "the shader does not compile:\n" + *failure);
}

}  // namespace

Program::Program(const Api& gl, const ProgramKey& key, const ProgramParts& parts)
    : gl_(gl),
      name_(linkProgram(gl, vertexSource(key, parts), fragmentSource(key, parts))),
      toClipAt_(find("s9ToClip")),
      alphaReferenceAt_(find("s9AlphaReference")),
      texelSizesAt_(find("s9TexelSize")) {
    // The other names are declared only beside the stages, so a user's shader is free to use them.
    const bool hasStages = key.code.shader == state::ShaderId::None;
    textureFactorAt_ = hasStages ? find("textureFactor") : -1;
    constantsAt_ = hasStages ? find("stageConstant") : -1;
    transformsAt_ = hasStages || key.linked.isLinked ? find("stageTransform") : -1;
    layersAt_ = hasStages ? find("layerOfSlot") : -1;

    gl_.UseProgram(name_);
    for (GLint stage = 0; stage < static_cast<GLint>(kStageCount); ++stage) {
        gl_.Uniform1i(find("texture" + std::to_string(stage)), stage);
    }
    gl_.Uniform1i(find("s9Sprites"), kSpriteUnit);
    if (hasStages) assignTextureUnits();
}

Program::~Program() { gl_.DeleteProgram(name_); }

void Program::assignTextureUnits() const {
    for (GLuint slot = 1; slot < batch::kMaxSamplerSlots; ++slot) {
        gl_.Uniform1i(find("slot" + std::to_string(slot)), static_cast<GLint>(kFirstSlotUnit + slot));
    }
    gl_.Uniform1i(find("layers"), kLastUnit);
}

void Program::setUniforms(const state::Pipeline& pipeline) {
    if (toClip_ != pipeline.toClip) {
        toClip_ = pipeline.toClip;
        gl_.UniformMatrix4fv(toClipAt_, 1, GL_FALSE, glm::value_ptr(pipeline.toClip));
    }
    if (alphaReferenceAt_ >= 0 && alphaReference_ != pipeline.alphaReference) {
        alphaReference_ = pipeline.alphaReference;
        gl_.Uniform1f(alphaReferenceAt_, pipeline.alphaReference);
    }
    if ((textureFactorAt_ >= 0 || constantsAt_ >= 0 || transformsAt_ >= 0) && constants_ != pipeline.constants) {
        constants_ = pipeline.constants;
        uploadConstants(pipeline.constants);
    }
    if (pipeline.linkedCode.isLinked && linkedConstants_ != pipeline.linkedConstants) {
        linkedConstants_ = pipeline.linkedConstants;
        uploadConstants(pipeline.linkedConstants, pipeline.linkedCode.clipPlanes);
    }
}

void Program::uploadConstants(const state::LinkedConstants& constants, GLsizei clipPlanes) const {
    const state::FogCurve fog = constants.fogCurve;
    const state::PointSizes points = constants.pointSizes;
    gl_.UniformMatrix4fv(find("s9ToEye"), 1, GL_FALSE, glm::value_ptr(constants.toEye));
    gl_.Uniform4fv(find("s9ClipPlanes"), clipPlanes, glm::value_ptr(constants.clipPlanes[0]));
    gl_.Uniform3f(find("s9FogCurve"), fog.start, fog.end, fog.density);
    gl_.Uniform3fv(find("s9FogColor"), 1, glm::value_ptr(toFloats(constants.fogColor)));
    gl_.Uniform3f(find("s9PointSizes"), points.usual, points.least, points.most);
    gl_.Uniform2fv(find("s9ViewportSize"), 1, glm::value_ptr(constants.viewportSize));
}

void Program::uploadConstants(const state::StageConstants& constants) const {
    std::array<glm::vec4, kStageCount> colors{};
    for (std::size_t stage = 0; stage < kStageCount; ++stage) colors[stage] = toFloats(constants.constants[stage]);
    gl_.Uniform4fv(textureFactorAt_, 1, glm::value_ptr(toFloats(constants.textureFactor)));
    gl_.Uniform4fv(constantsAt_, kStageCount, glm::value_ptr(colors[0]));
    gl_.UniformMatrix3fv(transformsAt_, kStageCount, GL_FALSE, glm::value_ptr(constants.transforms[0]));
}

void Program::setTint(Color tint) { gl_.Uniform3fv(find("s9Tint"), 1, glm::value_ptr(toFloats(tint))); }

void Program::setTexelSizes(std::span<const glm::vec2> sizeOfSlot) {
    if (texelSizesAt_ >= 0)
        gl_.Uniform2fv(texelSizesAt_, static_cast<GLsizei>(sizeOfSlot.size()), glm::value_ptr(sizeOfSlot[0]));
}

void Program::setLayers(std::span<const float> layerOfSlot) {
    gl_.Uniform1fv(layersAt_, static_cast<GLsizei>(layerOfSlot.size()), layerOfSlot.data());
}

}  // namespace sprite9::gl
