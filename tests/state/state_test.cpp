#include "state/resolve.hpp"
#include "state/sprite_states.hpp"
#include "support/checks.hpp"

namespace sprite9::state {
namespace {

template <class Enum>
EnumSet<Enum> everything() {
    EnumSet<Enum> all;
    for (int value = 0; value < 32; ++value) all.insert(static_cast<Enum>(value));
    return all;
}

Caps fullCaps() {
    return {.alphaCompares = everything<Compare>(),
            .minFilters = everything<Filter>(),
            .magFilters = everything<Filter>(),
            .mipFilters = everything<Filter>(),
            .maxAnisotropy = 8,
            .srcBlends = everything<Blend>(),
            .destBlends = everything<Blend>(),
            .textureOps = everything<TextureOp>(),
            .maxStages = 8};
}

/// Differs from begin's table in every row.
DeviceState contraryState() {
    DeviceState state;
    state.render = {
        .blend = {false, {Blend::Zero, Blend::One, BlendOp::Max}, true},
        .alphaTest = {false, Compare::Less, 9},
        .stencil = {.enable = true},
        .colorWrite = ColorChannels::Red,
        .cull = Cull::Clockwise,
        .fill = FillMode::Wireframe,
        .shade = ShadeMode::Flat,
        .specularEnable = true,
        .srgbWrite = true,
        .inert = {false, 1, true, MaterialSource::Material, true, true, VertexBlend::Weights1, true, true, 1, 4}};
    const StageFunction add{TextureOp::Add, TextureArg::TextureFactor, TextureArg::TextureFactor};
    state.stages[0] = {add, add, TextureArg::Current, 1, TextureTransform::Count2, true};
    state.stages[1].color.op = state.stages[1].alpha.op = TextureOp::Add;
    state.samplers[0] = {Filter::Point,
                         Filter::Point,
                         Filter::None,
                         Address::Mirror,
                         Address::Mirror,
                         2,
                         2,
                         true,
                         Color::transparent(),
                         1};
    return state;
}

TEST_CASE("begin's table sets what Microsoft documents, and restores all of it") {
    const DeviceState before = contraryState();
    DeviceState state = before;
    SavedStates saved;
    saveSpriteStates(state, saved);
    applySpriteStates(state, SpriteCaps::from(fullCaps()), Translucency::AlphaBlend);

    CHECK(state.render == RenderState{.blend = {true, {Blend::SrcAlpha, Blend::InvSrcAlpha, BlendOp::Add}, false},
                                      .alphaTest = {true, Compare::Greater, 0},
                                      .inert = {.clipping = true, .lighting = false, .nPatchSegments = 0}});
    const StageFunction modulate{TextureOp::Modulate, TextureArg::Texture, TextureArg::Diffuse};
    CHECK(state.stages[0] == StageState{modulate, modulate});
    CHECK(state.stages[1] == StageState{.texCoordIndex = 1});
    CHECK(state.samplers[0] ==
          SamplerState{Filter::Anisotropic, Filter::Anisotropic, Filter::Linear, Address::Clamp, Address::Clamp, 8});

    restoreSpriteStates(state, saved);
    CHECK(state.render == before.render);
    CHECK(state.stages == before.stages);
    CHECK(state.samplers == before.samplers);
}

TEST_CASE("a value out of range is refused by its Direct3D name") {
    DeviceState state;
    state.render.blend.enable = state.render.alphaTest.enable = state.render.depth.enable =
        state.render.stencil.enable = true;
    const Bindings bindings{.target = {.depth = TextureId{1}}, .textures = {TextureId{2}}};
    const auto refuses = [&](auto& field, const char* name) {
        const auto good = field;
        field = static_cast<decltype(good)>(0x4F);
        CHECK_ERROR(resolve(state, bindings, fullCaps(), {Geometry::Triangles}), InvalidState, name);
        field = good;
    };
    RenderState& render = state.render;
    refuses(render.blend.color.src, "SRCBLEND is 79");
    refuses(render.blend.color.dest, "DESTBLEND");
    refuses(render.blend.color.op, "BLENDOP");
    refuses(render.alphaTest.func, "ALPHAFUNC");
    refuses(render.depth.func, "ZFUNC");
    refuses(render.stencil.func, "STENCILFUNC");
    refuses(render.stencil.fail, "STENCILFAIL");
    refuses(render.stencil.depthFail, "STENCILZFAIL");
    refuses(render.stencil.pass, "STENCILPASS");
    refuses(render.cull, "CULLMODE");
    refuses(render.fill, "FILLMODE");
    refuses(render.shade, "SHADEMODE");
    refuses(state.stages[0].color.op, "COLOROP");
    refuses(state.stages[0].color.arg2, "COLORARG");
    refuses(state.stages[0].alpha.op, "ALPHAOP");
    refuses(state.stages[0].result, "RESULTARG");
    refuses(state.stages[0].transform, "TEXTURETRANSFORMFLAGS");
    refuses(state.samplers[0].minFilter, "MINFILTER");
    refuses(state.samplers[0].magFilter, "MAGFILTER");
    refuses(state.samplers[0].mipFilter, "MIPFILTER");
    refuses(state.samplers[0].addressU, "ADDRESSU");
    refuses(state.samplers[0].addressV, "ADDRESSV");
}

TEST_CASE("what the caps lack is refused, or for filters replaced by the next best") {
    DeviceState state;
    Caps caps = fullCaps();
    applySpriteStates(state, SpriteCaps::from(caps), Translucency::AlphaBlend);
    const auto resolved = [&] { return resolve(state, {}, caps, {}); };
    CHECK(resolved().samplers[0].maxAnisotropy == 8);
    caps.minFilters.erase(Filter::Anisotropic);
    caps.mipFilters.erase(Filter::Linear);
    CHECK(resolved().samplers[0] ==
          SamplerState{Filter::Linear, Filter::Linear, Filter::Point, Address::Clamp, Address::Clamp});

    SUBCASE("a comparison") {
        caps.alphaCompares.erase(Compare::Greater);
        CHECK_ERROR(resolved(), Unsupported, "ALPHAFUNC is GREATER");
    }
    SUBCASE("a source blend") {
        caps.srcBlends.erase(Blend::SrcAlpha);
        CHECK_ERROR(resolved(), Unsupported, "SRCBLEND is SRCALPHA");
    }
    SUBCASE("an operation") {
        caps.textureOps.erase(TextureOp::Modulate);
        CHECK_ERROR(resolved(), Unsupported, "COLOROP is MODULATE");
    }
    SUBCASE("a stage") {
        caps.maxStages = 1;
        state.stages[1].color.op = TextureOp::SelectArg2;
        CHECK_ERROR(resolved(), Unsupported, "stage 1");
    }
}

}  // namespace
}  // namespace sprite9::state
