#include "gl/caps_probe.hpp"

#include <algorithm>

#include <sprite9/device_state.hpp>

namespace sprite9::gl {
namespace {

template <class Enum>
EnumSet<Enum> everyValue(Enum first, Enum last) {
    EnumSet<Enum> values;
    for (auto value = static_cast<int>(first); value <= static_cast<int>(last); ++value) {
        values.insert(static_cast<Enum>(value));
    }
    return values;
}

int askInteger(const Api& gl, GLenum name) {
    GLint value = 0;
    gl.GetIntegerv(name, &value);
    return value;
}

std::string askString(const Api& gl, GLenum name) {
    const GLubyte* text = gl.GetString(name);
    return text != nullptr ? reinterpret_cast<const char*>(text) : "";
}

void probeFilters(const Api& gl, Caps& caps) {
    caps.minFilters = caps.magFilters = caps.mipFilters = {Filter::Point, Filter::Linear};
    if (gl.ARB_texture_filter_anisotropic != 0 || gl.EXT_texture_filter_anisotropic != 0) {
        caps.maxAnisotropy = std::clamp(askInteger(gl, GL_MAX_TEXTURE_MAX_ANISOTROPY), 1, 16);
    }
    if (caps.maxAnisotropy > 1) {
        caps.minFilters.insert(Filter::Anisotropic);
        caps.magFilters.insert(Filter::Anisotropic);
    }
}

void probeBlends(const Api& gl, Caps& caps) {
    const bool dualSource = askInteger(gl, GL_MAX_DUAL_SOURCE_DRAW_BUFFERS) > 0;
    caps.srcBlends = everyValue(Blend::Zero, dualSource ? Blend::InvSrcColor2 : Blend::InvBlendFactor);
    caps.destBlends = caps.srcBlends;
    caps.destBlends.erase(Blend::BothSrcAlpha);
    caps.destBlends.erase(Blend::BothInvSrcAlpha);
}

}  // namespace

int probeSamples(const Api& gl) { return std::max(askInteger(gl, GL_MAX_SAMPLES), 1); }

bool isLlvmpipe(const Api& gl) { return askString(gl, GL_RENDERER).starts_with("llvmpipe"); }

GLenum formatOfReadBuffer(const Api& gl) {
    auto buffer = static_cast<GLenum>(askInteger(gl, GL_READ_BUFFER));
    if (buffer == GL_BACK) buffer = GL_BACK_LEFT;
    if (buffer == GL_FRONT) buffer = GL_FRONT_LEFT;
    const auto ask = [&](GLenum name) {
        GLint value = 0;
        gl.GetFramebufferAttachmentParameteriv(GL_READ_FRAMEBUFFER, buffer, name, &value);
        return value;
    };
    const bool hasAlpha = ask(GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE) > 0;
    const bool isFloat = ask(GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) == GL_FLOAT;
    switch (ask(GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE)) {
        case 10: return hasAlpha ? GL_RGB10_A2 : GL_RGB10;
        case 11: return GL_R11F_G11F_B10F;
        case 16: return !isFloat ? GL_RGBA16 : hasAlpha ? GL_RGBA16F : GL_RGB16F;
        case 32: return hasAlpha ? GL_RGBA32F : GL_RGB32F;
        default: break;
    }
    if (ask(GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) == GL_SRGB) return hasAlpha ? GL_SRGB8_ALPHA8 : GL_SRGB8;
    return hasAlpha ? GL_RGBA8 : GL_RGB8;
}

Caps probeCaps(const Api& gl) {
    Caps caps{.renderer = askString(gl, GL_RENDERER), .version = askString(gl, GL_VERSION)};
    probeFilters(gl, caps);
    probeBlends(gl, caps);
    // The alpha test and the stages are our own GLSL, so every context has them.
    caps.alphaCompares = everyValue(Compare::Never, Compare::Always);
    caps.textureOps = everyValue(TextureOp::Disable, TextureOp::Lerp);
    caps.textureOps.erase(TextureOp::BumpEnvMap);
    caps.textureOps.erase(TextureOp::BumpEnvMapLuminance);
    caps.maxStages = std::min(askInteger(gl, GL_MAX_TEXTURE_IMAGE_UNITS), static_cast<int>(kStageCount));
    caps.maxTextureSize = std::min(askInteger(gl, GL_MAX_TEXTURE_SIZE), askInteger(gl, GL_MAX_RENDERBUFFER_SIZE));
    return caps;
}

}  // namespace sprite9::gl
