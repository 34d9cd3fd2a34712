#include "inspect/state_list.hpp"

#include <algorithm>
#include <cstdio>

#include "state/names.hpp"
#include "support/rects.hpp"

namespace sprite9::inspect {
namespace {

template <class Value>
std::string printed(const char* format, Value value) {
    std::array<char, 32> text{};
    std::snprintf(text.data(), text.size(), format, value);
    return text.data();
}

std::string valueText(bool value) { return value ? "TRUE" : "FALSE"; }
std::string valueText(std::uint8_t value) { return std::to_string(value); }
std::string valueText(float value) { return printed("%.7g", static_cast<double>(value) + 0.0); }
std::string valueText(Color value) { return printed("0x%08X", value.toArgb()); }
std::string valueText(ColorChannels value) { return printed("0x%X", static_cast<unsigned>(value)); }
std::string valueText(Rect value) { return support::toString(value); }
std::string valueText(std::string value) { return value; }

template <class Enum>
requires std::is_enum_v<Enum> std::string valueText(Enum value) { return std::string(state::nameOf(value)); }

/// In rows, as Direct3D writes a matrix.
std::string valueText(const glm::mat4& matrix) {
    if (matrix == glm::mat4(1)) return "identity";
    std::string text = "[";
    for (int i = 0; i < 16; ++i) text += valueText(matrix[i / 4][i % 4]) + (i == 15 ? "]" : i % 4 == 3 ? ", " : " ");
    return text;
}

struct StateLister {
    template <class Value>
    void add(const std::string& name, const Value& value) {
        list.push_back({name + suffix, valueText(value), group});
    }

    void addBlend(const BlendState& blend) {
        group = BatchEnd::Blend;
        add("ALPHABLENDENABLE", blend.enable);
        if (!blend.enable) return;
        add("SRCBLEND", blend.color.src);
        add("DESTBLEND", blend.color.dest);
        add("BLENDOP", blend.color.op);
        add("BLENDFACTOR", blend.factor);
        add("SEPARATEALPHABLENDENABLE", blend.separateAlpha);
        if (!blend.separateAlpha) return;
        add("SRCBLENDALPHA", blend.alpha.src);
        add("DESTBLENDALPHA", blend.alpha.dest);
        add("BLENDOPALPHA", blend.alpha.op);
    }

    void addTests(const RenderState& render) {
        group = BatchEnd::AlphaTest;
        add("ALPHATESTENABLE", render.alphaTest.enable);
        add("ALPHAFUNC", render.alphaTest.func);
        add("ALPHAREF", render.alphaTest.reference);
        group = BatchEnd::DepthStencil;
        add("ZENABLE", render.depth.enable);
        add("ZWRITEENABLE", render.depth.write);
        add("ZFUNC", render.depth.func);
        add("STENCILENABLE", render.stencil.enable);
        if (!render.stencil.enable) return;
        add("STENCILFUNC", render.stencil.func);
        add("STENCILREF", render.stencil.reference);
        add("STENCILMASK", render.stencil.mask);
        add("STENCILWRITEMASK", render.stencil.writeMask);
        add("STENCILFAIL", render.stencil.fail);
        add("STENCILZFAIL", render.stencil.depthFail);
        add("STENCILPASS", render.stencil.pass);
    }

    void addRaster(const DeviceState& state) {
        group = BatchEnd::Raster;
        add("COLORWRITEENABLE", state.render.colorWrite);
        add("CULLMODE", state.render.cull);
        add("FILLMODE", state.render.fill);
        add("SHADEMODE", state.render.shade);
        group = BatchEnd::Viewport;
        add("viewport", state.viewport.area);
        add("viewport MinZ", state.viewport.minZ);
        add("viewport MaxZ", state.viewport.maxZ);
        group = BatchEnd::Scissor;
        add("SCISSORTESTENABLE", state.render.scissorEnable);
        if (state.render.scissorEnable) add("scissor rect", state.scissor);
        group = BatchEnd::Transform;
        add("WORLD", state.transforms.world);
        add("VIEW", state.transforms.view);
        add("PROJECTION", state.transforms.projection);
    }

    void addFunction(const std::string& half, StageFunction function) {
        add(half + "OP", function.op);
        add(half + "ARG1", function.arg1);
        add(half + "ARG2", function.arg2);
        if (function.op == TextureOp::MultiplyAdd || function.op == TextureOp::Lerp) add(half + "ARG0", function.arg0);
    }

    void addStage(const StageState& stage, const glm::mat4& transform) {
        group = BatchEnd::Stages;
        addFunction("COLOR", stage.color);
        addFunction("ALPHA", stage.alpha);
        add("RESULTARG", stage.result);
        add("CONSTANT", stage.constant);
        add("TEXCOORDINDEX", stage.texCoordIndex);
        add("TEXTURETRANSFORMFLAGS", valueText(stage.transform) + (stage.projected ? "|PROJECTED" : ""));
        if (stage.transform != TextureTransform::Disable) add("texture transform", transform);
    }

    void addSampler(const SamplerState& sampler) {
        group = BatchEnd::Sampler;
        add("MINFILTER", sampler.minFilter);
        add("MAGFILTER", sampler.magFilter);
        add("MIPFILTER", sampler.mipFilter);
        add("ADDRESSU", sampler.addressU);
        add("ADDRESSV", sampler.addressV);
        add("BORDERCOLOR", sampler.borderColor);
        add("MAXANISOTROPY", sampler.maxAnisotropy);
        add("MAXMIPLEVEL", sampler.maxMipLevel);
        add("MIPMAPLODBIAS", sampler.mipLodBias);
        group = BatchEnd::Stages;
        add("SRGBTEXTURE", sampler.srgbTexture);
    }

    StateList list;
    BatchEnd group = BatchEnd::RenderTarget;
    std::string suffix;
};

const NamedState* findState(const StateList& list, const std::string& name) {
    const auto found =
        std::find_if(list.begin(), list.end(), [&](const NamedState& entry) { return entry.name == name; });
    return found == list.end() ? nullptr : &*found;
}

}  // namespace

std::string geometryName(state::Geometry geometry) {
    constexpr std::array kNames = {"sprites", "triangles", "lines", "points"};
    return kNames.at(static_cast<std::size_t>(geometry));
}

std::string labelOf(detail::DeviceCore& device, state::TextureId texture) {
    if (texture == state::TextureId::None) return "none";
    const std::string& name = device.textures().nameOf(texture);
    const std::string number = "#" + std::to_string(device.textures().table()[texture].birth);
    return name.empty() ? "texture " + number : name + " " + number;
}

StateList listStates(detail::DeviceCore& device) {
    const DeviceState& state = device.states().read();
    const state::Pipeline& pipeline = device.planner().pipeline();
    StateLister lister;
    const int level = pipeline.target.level;
    lister.add("render target",
               labelOf(device, pipeline.target.color) + (level > 0 ? ", level " + std::to_string(level) : ""));
    lister.add("depth buffer", labelOf(device, pipeline.target.depth));
    lister.group = BatchEnd::Geometry;
    lister.add("geometry", geometryName(pipeline.geometry));
    lister.group = BatchEnd::Shader;
    const auto shader = static_cast<unsigned>(pipeline.code.shader);
    lister.add("shader", shader == 0 ? "texture stages" : "user's #" + std::to_string(shader));
    if (const state::LinkedCode& linked = pipeline.linkedCode; linked.isLinked) {
        const auto vertexShader = static_cast<unsigned>(linked.vertexShader);
        lister.add("vertex shader", vertexShader == 0 ? "fixed function" : "user's #" + std::to_string(vertexShader));
        lister.add("FOGENABLE", linked.fogSource != state::FogSource::None);
        lister.add("clip planes", std::to_string(linked.clipPlanes));
    }
    lister.addBlend(state.render.blend);
    lister.addTests(state.render);
    lister.addRaster(state);
    lister.group = BatchEnd::Stages;
    lister.add("TEXTUREFACTOR", state.render.textureFactor);
    lister.add("SPECULARENABLE", state.render.specularEnable);
    lister.add("SRGBWRITEENABLE", state.render.srgbWrite);

    for (std::size_t index = 0; index < kStageCount; ++index) {
        lister.suffix = "[" + std::to_string(index) + "]";
        lister.group = BatchEnd::Stages;
        if (index < pipeline.code.stageCount) lister.addStage(state.stages[index], state.textureTransforms[index]);
        if (index == pipeline.code.stageCount && shader == 0) lister.add("COLOROP", TextureOp::Disable);
        const bool bound = pipeline.textures[index] != state::TextureId::None;
        lister.group = BatchEnd::Texture;
        if (bound) lister.add("texture", labelOf(device, pipeline.textures[index]));
        if (bound || (index == 0 && pipeline.geometry == state::Geometry::Sprites))
            lister.addSampler(state.samplers[index]);
    }
    return lister.list;
}

std::string describeChanges(const StateList& before, const StateList& after, BatchEnd group) {
    std::string inGroup;
    std::string all;
    const auto note = [&](const NamedState& entry, const std::string& from, const std::string& to) {
        const std::string change = entry.name + ": " + from + " -> " + to;
        all += (all.empty() ? "" : "; ") + change;
        if (entry.group == group) inGroup += (inGroup.empty() ? "" : "; ") + change;
    };
    // A state that only one side lists came or went with a switch, and the switch is the change. A texture has none.
    for (const NamedState& entry : after) {
        const NamedState* old = findState(before, entry.name);
        if (old != nullptr && old->value != entry.value) note(entry, old->value, entry.value);
        if (old == nullptr && entry.group == BatchEnd::Texture) note(entry, "none", entry.value);
    }
    for (const NamedState& entry : before) {
        if (entry.group == BatchEnd::Texture && findState(after, entry.name) == nullptr)
            note(entry, entry.value, "none");
    }
    return inGroup.empty() ? all : inGroup;
}

}  // namespace sprite9::inspect
