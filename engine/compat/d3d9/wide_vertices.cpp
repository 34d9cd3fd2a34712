#include "compat/d3d9/wide_vertices.hpp"

#include <cmath>

#include <glm/gtc/matrix_inverse.hpp>

#include "compat/d3d9/conversions.hpp"
#include "state/resolve_linked.hpp"
#include "vertex/coordinates.hpp"

namespace sprite9::d3d9 {
namespace {

using state::FixedRow;

glm::vec4 rgbaOf(const D3DCOLORVALUE& color) { return std::bit_cast<glm::vec4>(color); }
glm::vec3 xyzOf(const D3DVECTOR& vector) { return std::bit_cast<glm::vec3>(vector); }

vertex::Light toLight(const D3DLIGHT9& light) {
    return {.kind = static_cast<vertex::LightKind>(light.Type),
            .diffuse = rgbaOf(light.Diffuse),
            .specular = rgbaOf(light.Specular),
            .ambient = rgbaOf(light.Ambient),
            .position = xyzOf(light.Position),
            .direction = xyzOf(light.Direction),
            .range = light.Range,
            .attenuation = {light.Attenuation0, light.Attenuation1, light.Attenuation2},
            .falloff = light.Falloff,
            .innerAngle = light.Theta,
            .outerAngle = light.Phi};
}

bool changesCoordinates(const DeviceState& live, VertexSpace space) {
    for (const StageState& stage : live.stages) {
        if (stage.color.op == TextureOp::Disable) break;
        // The usual programs always apply the matrix, and project only with it.
        const bool isTransformed = stage.transform != TextureTransform::Disable;
        if (isTransformed ? space == VertexSpace::Screen : stage.projected) return true;
    }
    return false;
}

bool sizesPoints(const Declaration& format, const StateStore& states) {
    const state::LinkedState& linked = states.engine().linked();
    return linked.pointSprites || linked.pointSizes.usual > 1 || linked.pointSizes.least > 1 ||
           states.renderState(D3DRS_POINTSCALEENABLE) != FALSE || format.has(D3DDECLUSAGE_PSIZE);
}

class VertexProcessor {
public:
    VertexProcessor(const StateStore& states, const VertexSource& source, WideVertices vertices)
        : states_(states), live_(states.live()), source_(source), vertices_(vertices) {}

    void run() {
        takeAsGiven();
        if (isInObjectSpace()) {
            if (live_.render.inert.lighting) light();
            if (isOn(D3DRS_POINTSCALEENABLE)) scalePoints();
        }
        const auto firstRow = static_cast<std::size_t>(FixedRow::FirstCoordinates);
        for (std::size_t row = firstRow; row < vertices_.rowsEach; ++row) giveCoordinates(row - firstRow, row);
    }

private:
    bool isInObjectSpace() const { return source_.format.space() == VertexSpace::Object; }
    bool isOn(D3DRENDERSTATETYPE type) const { return states_.renderState(type) != FALSE; }
    float real(D3DRENDERSTATETYPE type) const { return std::bit_cast<float>(states_.renderState(type)); }
    vertex::Viewer viewer() const { return isOn(D3DRS_LOCALVIEWER) ? vertex::Viewer::Local : vertex::Viewer::Distant; }

    void takeAsGiven() {
        const Column positions = source_.column(isInObjectSpace() ? D3DDECLUSAGE_POSITION : D3DDECLUSAGE_POSITIONT);
        const Column diffuse = source_.column(D3DDECLUSAGE_COLOR, 0);
        const Column specular = source_.column(D3DDECLUSAGE_COLOR, 1);
        const Column sizes = source_.column(D3DDECLUSAGE_PSIZE);
        const glm::vec4 usualSize(states_.engine().linked().pointSizes.usual);
        for (std::size_t i = 0; i < vertices_.count(); ++i) {
            const glm::vec4 position = positions.at(i);
            vertices_.at(i, FixedRow::Position) =
                isInObjectSpace() ? glm::vec4(glm::vec3(position), 1)
                                  : glm::vec4(fromPixelCenter(position), position.w > 0 ? position.w : 1);
            vertices_.at(i, FixedRow::Diffuse) = glm::clamp(diffuse.at(i, glm::vec4(1)), 0.0F, 1.0F);
            vertices_.at(i, FixedRow::Specular) = glm::clamp(specular.at(i, glm::vec4(0)), 0.0F, 1.0F);
            vertices_.at(i, FixedRow::PointSize) = sizes.at(i, usualSize);
        }
    }

    /// A function from a vertex's number to its EyePoint.
    auto eyePoints() const {
        const glm::mat4 toEye = live_.transforms.view * live_.transforms.world;
        const glm::mat3 turn(toEye);
        return [toEye, forNormals = glm::determinant(turn) != 0 ? glm::inverseTranspose(turn) : turn,
                normals = source_.column(D3DDECLUSAGE_NORMAL), normalizes = isOn(D3DRS_NORMALIZENORMALS),
                vertices = vertices_](std::size_t i) {
            const glm::vec3 normal = forNormals * glm::vec3(normals.at(i));
            return vertex::EyePoint{toEye * vertices.at(i, FixedRow::Position),
                                    normalizes ? vertex::unitOf(normal) : normal};
        };
    }

    /// The vertex colour that stands in for one of the material's, if one does.
    Column standInFor(D3DRENDERSTATETYPE type) const {
        const DWORD from = isOn(D3DRS_COLORVERTEX) ? states_.renderState(type) : D3DMCS_MATERIAL;
        if (from != D3DMCS_COLOR1 && from != D3DMCS_COLOR2) return {};
        return source_.column(D3DDECLUSAGE_COLOR, from == D3DMCS_COLOR1 ? 0 : 1);
    }

    void light() {
        vertex::Lighting lighting(toChannels(Color::argb(states_.renderState(D3DRS_AMBIENT))), viewer());
        for (const auto& [index, slot] : states_.lights()) {
            if (slot.isOn) lighting.add(toLight(slot.light), live_.transforms.view);
        }
        const D3DMATERIAL9& material = states_.material();
        const Column diffuse = standInFor(D3DRS_DIFFUSEMATERIALSOURCE);
        const Column ambient = standInFor(D3DRS_AMBIENTMATERIALSOURCE);
        const Column specular = standInFor(D3DRS_SPECULARMATERIALSOURCE);
        const Column emissive = standInFor(D3DRS_EMISSIVEMATERIALSOURCE);
        const auto eyePointOf = eyePoints();
        for (std::size_t i = 0; i < vertices_.count(); ++i) {
            const vertex::LitColors lit = lighting.colorsOf(
                eyePointOf(i),
                {diffuse.at(i, rgbaOf(material.Diffuse)), ambient.at(i, rgbaOf(material.Ambient)),
                 specular.at(i, rgbaOf(material.Specular)), emissive.at(i, rgbaOf(material.Emissive)), material.Power});
            vertices_.at(i, FixedRow::Diffuse) = lit.diffuse;
            glm::vec4& highlight = vertices_.at(i, FixedRow::Specular);  // Its alpha is the vertex's own fog.
            highlight = {live_.render.specularEnable ? lit.specular : glm::vec3(0), highlight.a};
        }
    }

    void scalePoints() {
        const glm::vec3 terms(real(D3DRS_POINTSCALE_A), real(D3DRS_POINTSCALE_B), real(D3DRS_POINTSCALE_C));
        const auto eyePointOf = eyePoints();
        for (std::size_t i = 0; i < vertices_.count(); ++i) {
            const float distance = glm::length(eyePointOf(i).position);
            const float divisor = std::max(glm::dot(terms, glm::vec3(1, distance, distance * distance)), 1e-20F);
            vertices_.at(i, FixedRow::PointSize).x *=
                static_cast<float>(live_.viewport.area.height) / std::sqrt(divisor);
        }
    }

    void giveCoordinates(std::size_t index, std::size_t row) {
        const StageState& stage = live_.stages[index];
        const Column given = source_.column(D3DDECLUSAGE_TEXCOORD, stage.texCoordIndex);
        const DWORD choice = states_.stageState(static_cast<DWORD>(index), D3DTSS_TEXCOORDINDEX);
        const auto from = isInObjectSpace() && choice <= (D3DTSS_TCI_SPHEREMAP | 0xFFFF)
                              ? static_cast<vertex::CoordinateSource>(choice >> 16)
                              : vertex::CoordinateSource::Vertex;
        const auto eyePointOf = eyePoints();
        for (std::size_t i = 0; i < vertices_.count(); ++i) {
            vertex::Coordinates coordinates = from == vertex::CoordinateSource::Vertex
                                                  ? vertex::Coordinates{given.at(i), given.componentCount()}
                                                  : vertex::generateCoordinates(from, eyePointOf(i), viewer());
            // Vertices that are transformed already skip the texture transforms too.
            if (isInObjectSpace())
                coordinates = vertex::transformCoordinates(coordinates, stage, live_.textureTransforms[index]);
            vertices_.at(i, row) = vertex::interpolatedOf(coordinates, stage);
        }
    }

    const StateStore& states_;
    const DeviceState& live_;
    const VertexSource& source_;
    WideVertices vertices_;
};

}  // namespace

bool needsWideVertices(const Declaration& format, Primitive primitive, const StateStore& states) {
    const DeviceState& live = states.live();
    const VertexSpace space = format.space().value_or(VertexSpace::Object);
    return !format.fitsVertex() || state::needsLinking(live, states.engine().linked()) ||
           (space == VertexSpace::Object && (live.render.inert.lighting || states.mayGenerateCoordinates())) ||
           changesCoordinates(live, space) || (primitive == Primitive::PointList && sizesPoints(format, states));
}

void fillInputs(const state::ShaderCode& shader, const VertexSource& source, WideVertices vertices) {
    for (std::size_t row = 0; const state::Semantic input : shader.inputs) {
        const Column values = source.column(static_cast<D3DDECLUSAGE>(input.usage), input.index);
        for (std::size_t i = 0; i < vertices.count(); ++i) vertices.at(i, row) = values.at(i);
        ++row;
    }
}

void processVertices(const StateStore& states, const VertexSource& source, WideVertices vertices) {
    VertexProcessor(states, source, vertices).run();
}

}  // namespace sprite9::d3d9
