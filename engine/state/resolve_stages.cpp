#include "state/resolve_stages.hpp"

#include <algorithm>
#include <cmath>

#include "state/checks.hpp"
#include "state/texture_args.hpp"

namespace sprite9::state {
namespace {

struct FunctionNames {
    std::string_view op, arg;
};

/// Checks a function, and resets the arguments that its operation does not read.
StageFunction resolveFunction(StageFunction function, const Caps& caps, const FunctionNames& names) {
    const TextureOp op = inCaps(names.op, function.op, caps.textureOps);
    const auto argument = [&](TextureArg arg, bool isRead) {
        return isRead ? inRange(names.arg, arg) : TextureArg::Current;
    };
    return {.op = op,
            .arg1 = argument(function.arg1, op != TextureOp::SelectArg2),
            .arg2 = argument(function.arg2, op != TextureOp::SelectArg1 && op != TextureOp::Premodulate),
            .arg0 = argument(function.arg0, op == TextureOp::MultiplyAdd || op == TextureOp::Lerp)};
}

StageFunction resolveAlphaFunction(const StageState& stage, const Caps& caps) {
    if (stage.color.op == TextureOp::DotProduct3) return resolveFunction(stage.color, caps, {"COLOROP", "COLORARG"});
    if (stage.alpha.op == TextureOp::Disable) return {TextureOp::SelectArg1, TextureArg::Current};
    if (stage.alpha.op >= TextureOp::ModulateAlphaAddColor && stage.alpha.op <= TextureOp::ModulateInvColorAddAlpha) {
        throw Error(ErrorCode::InvalidState,
                    "ALPHAOP is " + std::string(nameOf(stage.alpha.op)) + ", which is legal only as COLOROP");
    }
    return resolveFunction(stage.alpha, caps, {"ALPHAOP", "ALPHAARG"});
}

bool hasArgument(StageFunction function, TextureArg source) {
    return sourceOf(function.arg1) == source || sourceOf(function.arg2) == source || sourceOf(function.arg0) == source;
}

bool reads(const StageCode& stage, TextureArg source) {
    const auto readsIt = [source](StageFunction function) {
        const TextureOp op = function.op;
        if (op == TextureOp::BlendFactorAlpha && source == TextureArg::TextureFactor) return true;
        const bool byTextureAlpha = op == TextureOp::BlendTextureAlpha || op == TextureOp::BlendTextureAlphaPm;
        return (byTextureAlpha && source == TextureArg::Texture) || hasArgument(function, source);
    };
    return readsIt(stage.color) || readsIt(stage.alpha);
}

bool premodulates(const StageCode& stage) {
    return stage.color.op == TextureOp::Premodulate || stage.alpha.op == TextureOp::Premodulate;
}

void readDiffuseForTexture(StageFunction& function) {
    for (TextureArg* arg : {&function.arg1, &function.arg2, &function.arg0}) {
        if (sourceOf(*arg) == TextureArg::Texture) *arg = withSource(*arg, TextureArg::Diffuse);
    }
}

/// The best filter in the caps that is no better than the one asked for.
Filter resolveFilter(Filter wanted, EnumSet<Filter> caps) {
    if (wanted == Filter::Anisotropic && caps.contains(wanted)) return wanted;
    return wanted >= Filter::Linear && caps.contains(Filter::Linear) ? Filter::Linear : Filter::Point;
}

SamplerState resolveSampler(const SamplerState& state, const Caps& caps) {
    SamplerState sampler{.addressU = inRange("ADDRESSU", state.addressU),
                         .addressV = inRange("ADDRESSV", state.addressV)};
    if (sampler.addressU == Address::Border || sampler.addressV == Address::Border) {
        sampler.borderColor = state.borderColor;
    }
    // Anisotropy only ever refines minification, so elsewhere it is linear filtering.
    sampler.magFilter = std::min(resolveFilter(inRange("MAGFILTER", state.magFilter), caps.magFilters), Filter::Linear);
    sampler.minFilter = resolveFilter(inRange("MINFILTER", state.minFilter), caps.minFilters);
    if (inRange("MIPFILTER", state.mipFilter) != Filter::None) {
        sampler.mipFilter = resolveFilter(state.mipFilter, caps.mipFilters);
        sampler.maxMipLevel = state.maxMipLevel;
        sampler.mipLodBias = std::isfinite(state.mipLodBias) ? state.mipLodBias : 0;
    }
    if (sampler.minFilter == Filter::Anisotropic) {
        sampler.minFilter = Filter::Linear;
        const int most = sampler.mipFilter == Filter::None ? 1 : caps.maxAnisotropy;
        sampler.maxAnisotropy = static_cast<std::uint8_t>(std::clamp<int>(state.maxAnisotropy, 1, most));
    }
    return sampler;
}

/// Direct3D pads (u, v) to (u, v, 1, 0), multiplies, and keeps `count` elements, the last of which may be a divisor.
glm::mat3 resolveTextureTransform(const glm::mat4& matrix, const StageState& stage) {
    const int count = static_cast<int>(inRange("TEXTURETRANSFORMFLAGS", stage.transform));
    const int coordinates = stage.projected ? count - 1 : count;
    glm::mat3 result(0);
    for (int input = 0; input < 3; ++input) {
        const glm::vec4& column = matrix[input];
        const float unprojected = input == 2 ? 1 : 0;
        result[input] = {column.x, coordinates > 1 ? column.y : 0, stage.projected ? column[count - 1] : unprojected};
    }
    return result;
}

class StageResolver {
public:
    StageResolver(const DeviceState& state, const Bindings& bindings, const Caps& caps, Pipeline& pipeline)
        : state_(state), bindings_(bindings), caps_(caps), pipeline_(pipeline) {}

    void resolveShader(ShaderId shader) {
        pipeline_.code.shader = shader;
        for (std::size_t index = 0; index < kStageCount; ++index) {
            if (hasTexture(index)) bindTexture(index);
        }
    }

    void resolveTranslated(BoundShader shader) {
        constexpr std::uint16_t kModelThatProjectsItself = 0x104;
        resolveShader(shader.id);
        for (const Semantic input : shader.code->inputs) {
            if (input.usage != Usage::TexCoord || input.index >= kStageCount) continue;
            StageCode& code = pipeline_.code.stages[input.index];
            resolveCoordinates(input.index, code);
            if (shader.code->model >= kModelThatProjectsItself) code.projected = false;
        }
    }

    void resolveCascade() {
        std::size_t count = 0;
        while (count < kStageCount && resolveStage(count)) ++count;
        pipeline_.code.stageCount = static_cast<std::uint8_t>(count);
        pipeline_.code.addSpecular = state_.render.specularEnable;
    }

private:
    bool hasTexture(std::size_t index) const {
        return (index == 0 && pipeline_.geometry == Geometry::Sprites) || bindings_.textures[index] != TextureId::None;
    }

    /// Returns false when the cascade ends before this stage.
    bool resolveStage(std::size_t index) {
        const StageState& stage = state_.stages[index];
        if (stage.color.op == TextureOp::Disable) return false;
        if (index >= static_cast<std::size_t>(caps_.maxStages)) {
            throw Error(ErrorCode::Unsupported, "stage " + std::to_string(index) +
                                                    " is on, but the device's caps have " +
                                                    std::to_string(caps_.maxStages) + " stages");
        }
        StageCode code{.color = resolveFunction(stage.color, caps_, {"COLOROP", "COLORARG"})};
        if (!hasTexture(index) && hasArgument(code.color, TextureArg::Texture)) return false;
        code.alpha = resolveAlphaFunction(stage, caps_);
        if (stage.result != TextureArg::Current && stage.result != TextureArg::Temp) {
            throw Error(ErrorCode::InvalidState, "RESULTARG must be CURRENT or TEMP");
        }
        code.result = stage.result;

        if (!hasTexture(index)) {
            readDiffuseForTexture(code.alpha);
        } else if (reads(code, TextureArg::Texture) || (index > 0 && premodulates(pipeline_.code.stages[index - 1]))) {
            resolveSampling(index, code);
        }
        if (reads(code, TextureArg::TextureFactor)) pipeline_.constants.textureFactor = state_.render.textureFactor;
        if (reads(code, TextureArg::Constant)) pipeline_.constants.constants[index] = stage.constant;
        pipeline_.code.stages[index] = code;
        return true;
    }

    void resolveSampling(std::size_t index, StageCode& code) {
        const SamplerState& sampler = state_.samplers[index];
        bindTexture(index);
        code.textured = true;
        code.mirrorOnceU = sampler.addressU == Address::MirrorOnce;
        code.mirrorOnceV = sampler.addressV == Address::MirrorOnce;
        code.srgbTexture = sampler.srgbTexture;
        resolveCoordinates(index, code);
    }

    void resolveCoordinates(std::size_t index, StageCode& code) {
        const StageState& stage = state_.stages[index];
        const LinkedCode& linked = pipeline_.linkedCode;
        code.projected = linked.isLinked && stage.projected;
        // Wide vertices, and what a vertex shader gives, have each stage's own coordinates.
        if (linked.isLinked && (pipeline_.geometry != Geometry::Sprites || linked.vertexShader != ShaderId::None))
            return;
        code.texCoordIndex = stage.texCoordIndex;
        code.transformed = stage.transform != TextureTransform::Disable;
        if (code.transformed) {
            pipeline_.constants.transforms[index] = resolveTextureTransform(state_.textureTransforms[index], stage);
        }
    }

    void bindTexture(std::size_t index) {
        if (index > 0) pipeline_.textures[index] = bindings_.textures[index];
        pipeline_.samplers[index] = resolveSampler(state_.samplers[index], caps_);
    }

    const DeviceState& state_;
    const Bindings& bindings_;
    const Caps& caps_;
    Pipeline& pipeline_;
};

}  // namespace

void resolveStages(const DeviceState& state, const Bindings& bindings, const Caps& caps, Pipeline& pipeline) {
    StageResolver resolver(state, bindings, caps, pipeline);
    if (pipeline.linkedCode.isLinked && bindings.linked->pixelShader.code != nullptr) {
        resolver.resolveTranslated(bindings.linked->pixelShader);
    } else if (bindings.shader != ShaderId::None) {
        resolver.resolveShader(bindings.shader);
    } else {
        resolver.resolveCascade();
    }
}

}  // namespace sprite9::state
