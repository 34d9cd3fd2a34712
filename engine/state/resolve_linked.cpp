#include "state/resolve_linked.hpp"

namespace sprite9::state {
namespace {

/// Vertices that are transformed already pass a vertex shader by.
BoundShader vertexShaderFor(const LinkedState& linked, DrawKind kind) {
    return kind.space == VertexSpace::Object ? linked.vertexShader : BoundShader{};
}

bool hasPerspective(const glm::mat4& projection) {
    return glm::vec4(projection[0].w, projection[1].w, projection[2].w, projection[3].w) != glm::vec4(0, 0, 0, 1);
}

void resolveFog(const DeviceState& state, const LinkedState& linked, DrawKind kind, Pipeline& pipeline) {
    constexpr std::uint16_t kModelThatFogsItself = 0x300;
    const ShaderCode* pixelShader = linked.pixelShader.code;
    if (!state.render.inert.fogEnable || (pixelShader != nullptr && pixelShader->model >= kModelThatFogsItself)) return;

    const FogState& fog = linked.fog;
    LinkedCode& code = pipeline.linkedCode;
    if (fog.tableMode != FogMode::None) {
        code.fogSource = hasPerspective(state.transforms.projection) ? FogSource::PixelW : FogSource::PixelZ;
        code.fogMode = fog.tableMode;
    } else if (fog.vertexMode != FogMode::None && kind.space == VertexSpace::Object &&
               code.vertexShader == ShaderId::None) {
        code.fogSource = state.render.inert.rangeFogEnable ? FogSource::VertexRange : FogSource::VertexDepth;
        code.fogMode = fog.vertexMode;
        pipeline.linkedConstants.toEye = state.transforms.view * state.transforms.world;
    } else {
        code.fogSource = FogSource::Given;
    }
    pipeline.linkedConstants.fogColor = fog.color;
    if (code.fogMode != FogMode::None) pipeline.linkedConstants.fogCurve = fog.curve;
}

void resolveClipPlanes(const DeviceState& state, const LinkedState& linked, Pipeline& pipeline) {
    LinkedCode& code = pipeline.linkedCode;
    const glm::mat4 toPlanes = code.vertexShader == ShaderId::None ? state.transforms.world : glm::mat4(1);
    for (std::size_t index = 0; index < kClipPlaneCount; ++index) {
        if ((state.render.inert.clipPlaneEnable >> index & 1U) == 0) continue;
        pipeline.linkedConstants.clipPlanes[code.clipPlanes++] = linked.clipPlanes[index] * toPlanes;
    }
}

}  // namespace

void resolveLinked(const DeviceState& state, const Bindings& bindings, DrawKind kind, Pipeline& pipeline) {
    if (bindings.linked == nullptr) return;
    const LinkedState& linked = *bindings.linked;
    const bool isSprites = kind.geometry == Geometry::Sprites;
    if (isSprites ? !needsLinking(state, linked) : kind.form != VertexForm::Wide) return;

    pipeline.linkedCode = {.vertexShader = vertexShaderFor(linked, kind).id, .isLinked = true};
    resolveFog(state, linked, kind, pipeline);
    if (kind.space == VertexSpace::Object) resolveClipPlanes(state, linked, pipeline);
    if (kind.geometry == Geometry::Points) {
        pipeline.linkedCode.points = linked.pointSprites ? PointShape::Sprite : PointShape::Square;
        pipeline.linkedConstants.pointSizes = linked.pointSizes;
        pipeline.linkedConstants.viewportSize = {state.viewport.area.width, state.viewport.area.height};
    }
}

std::uint8_t rowsOfWideVertex(const Bindings& bindings, DrawKind kind, const Pipeline& pipeline) {
    const auto inFours = [](std::size_t rows) { return static_cast<std::uint8_t>((rows + 3) / 4 * 4); };
    if (const ShaderCode* shader = vertexShaderFor(*bindings.linked, kind).code) {
        return inFours(std::max<std::size_t>(shader->inputs.size(), 1));
    }
    const ShaderCode* pixelShader = bindings.linked->pixelShader.code;
    std::uint8_t stages = 0;
    for (std::uint8_t stage = 0; stage < kStageCount; ++stage) {
        const bool isRead = pixelShader != nullptr ? contains(pixelShader->inputs, {Usage::TexCoord, stage})
                                                   : pipeline.code.stages[stage].textured;
        if (isRead) stages = stage + 1;
    }
    return inFours(static_cast<std::size_t>(FixedRow::FirstCoordinates) + stages);
}

}  // namespace sprite9::state
