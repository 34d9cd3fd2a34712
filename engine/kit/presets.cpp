#include <sprite9/presets.hpp>

#include <optional>

#include <sprite9/error.hpp>

#include "device/sprite_core.hpp"

namespace sprite9 {
namespace {

struct BlendRecipe {
    BlendFunction color;
    BlendFunction alpha;
    std::optional<TextureArg> multiplyByAlphaOf{};  ///< Stage 1 does that to the colour before it is blended.
};

BlendRecipe recipeOf(BlendMode mode) {
    constexpr BlendFunction kOver{Blend::One, Blend::InvSrcAlpha};
    constexpr BlendFunction kKeep{Blend::Zero, Blend::One};
    switch (mode) {
        case BlendMode::Alpha: return {{Blend::SrcAlpha, Blend::InvSrcAlpha}, kOver};
        case BlendMode::Premultiplied: return {kOver, kOver, TextureArg::Diffuse};  // A sprite's colour is straight.
        case BlendMode::Additive: return {{Blend::SrcAlpha, Blend::One}, kKeep};
        case BlendMode::Multiply: return {{Blend::DestColor, Blend::InvSrcAlpha}, kKeep, TextureArg::Current};
        case BlendMode::Screen: return {{Blend::One, Blend::InvSrcColor}, kOver, TextureArg::Current};
    }
    throw Error(ErrorCode::InvalidArgument, "setBlend was given a mode that does not exist");
}

DeviceState& flushedStateOf(Sprite& sprite, std::string_view call) {
    detail::SpriteCore& core = detail::Access::coreOf(sprite);
    core.checkBegun(call);
    core.flush();
    return core.device().state();
}

}  // namespace

void setBlend(Sprite& sprite, BlendMode mode) {
    const BlendRecipe recipe = recipeOf(mode);
    DeviceState& state = flushedStateOf(sprite, "setBlend");
    state.render.blend = {.enable = true,
                          .color = recipe.color,
                          .separateAlpha = true,
                          .alpha = recipe.alpha,
                          .factor = state.render.blend.factor};
    // A premultiplied texel with no alpha still adds light.
    if (mode == BlendMode::Premultiplied) state.render.alphaTest.enable = false;

    StageState& stage = state.stages[1];
    stage.color.op = stage.alpha.op = TextureOp::Disable;
    if (recipe.multiplyByAlphaOf) {
        stage.color = {TextureOp::Modulate, *recipe.multiplyByAlphaOf | TextureArg::AlphaReplicate,
                       TextureArg::Current};
        stage.alpha.op = TextureOp::SelectArg2;
        stage.alpha.arg2 = TextureArg::Current;
    }
}

void setFilter(Sprite& sprite, Filter filter) {
    SamplerState& sampler = flushedStateOf(sprite, "setFilter").samplers[0];
    sampler.minFilter = sampler.magFilter = filter;
}

}  // namespace sprite9
