#include "gl/geometry_streams.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <utility>
#include <vector>

#include <sprite9/error.hpp>

namespace sprite9::gl {
namespace {

using batch::Corner;
using batch::Record;

struct Attribute {
    GLint components;
    GLenum type;
    std::size_t offset;
};

/// In the order of the locations in shaders/primitive.vert.
constexpr std::array<Attribute, 8> kVertexAttributes{{{3, GL_FLOAT, offsetof(Vertex, position)},
                                                      {4, GL_UNSIGNED_BYTE, offsetof(Vertex, color)},
                                                      {2, GL_FLOAT, offsetof(Vertex, texCoord)},
                                                      {2, GL_FLOAT, offsetof(Vertex, moreTexCoords)},
                                                      {2, GL_FLOAT, offsetof(Vertex, moreTexCoords) + 8},
                                                      {2, GL_FLOAT, offsetof(Vertex, moreTexCoords) + 16},
                                                      {4, GL_UNSIGNED_BYTE, offsetof(Vertex, specular)},
                                                      {1, GL_FLOAT, offsetof(Vertex, rhw)}}};

/// The indices of so many sprites take 100 MB.
constexpr std::size_t kMaxLayerRecords = std::size_t{1} << 22;

/// Two triangles, both clockwise on the screen.
constexpr std::array<GLuint, 6> kCornerIndices = {0, 1, 2, 2, 1, 3};

/// OpenGL takes an offset into a buffer as a pointer.
const void* asPointer(std::size_t offset) { return std::bit_cast<const void*>(offset); }

std::size_t maxRecordsOf(const Api& gl) {
    GLint rows = 0;
    gl.GetIntegerv(GL_MAX_TEXTURE_BUFFER_SIZE, &rows);
    return static_cast<std::size_t>(rows) / 2;
}

GLenum modeOf(state::Geometry geometry) {
    if (geometry == state::Geometry::Points) return GL_POINTS;
    return geometry == state::Geometry::Lines ? GL_LINES : GL_TRIANGLES;
}

}  // namespace

GeometryStreams::GeometryStreams(const Api& gl)
    : gl_(gl),
      maxRecords_(maxRecordsOf(gl)),
      records_(gl, sizeof(Record), std::min(batch::kRecordCapacity, maxRecords_)),
      corners_(gl, sizeof(Corner), batch::kCornerCapacity) {
    gl_.GenVertexArrays(1, &spriteArray_);
    gl_.GenVertexArrays(1, &vertexArray_);
    gl_.GenVertexArrays(1, &wideArray_);
    gl_.GenBuffers(1, &cornerIndices_);
    gl_.GenTextures(1, &spriteRows_);
}

GeometryStreams::~GeometryStreams() {
    gl_.DeleteVertexArrays(1, &spriteArray_);
    gl_.DeleteVertexArrays(1, &vertexArray_);
    gl_.DeleteVertexArrays(1, &wideArray_);
    gl_.DeleteBuffers(1, &cornerIndices_);
    gl_.DeleteTextures(1, &spriteRows_);
    while (!layers_.empty()) destroyLayer(*layers_.begin());
}

void GeometryStreams::upload(batch::Usage used) {
    firstRecord_ = records_.unmap(used.sprites, used.edges);
    firstCorner_ = corners_.unmap(used.corners);
    boundRecords_ = 0;  // A host may have bound its own since the last plan.
    if (used.corners > 0) pointAttributes();
}

void GeometryStreams::bindRecords(GLuint buffer) {
    if (std::exchange(boundRecords_, buffer) == buffer) return;
    gl_.ActiveTexture(GL_TEXTURE0 + kSpriteUnit);
    gl_.BindTexture(GL_TEXTURE_BUFFER, spriteRows_);
    gl_.TexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32UI, buffer);
}

std::size_t GeometryStreams::maxLayerRecords() const { return std::min(maxRecords_, kMaxLayerRecords); }

state::LayerId GeometryStreams::createLayer(std::span<const Record> records) {
    if (records.size() > maxLayerRecords()) {
        throw Error(ErrorCode::LimitExceeded, "a layer holds at most " + std::to_string(maxLayerRecords()) +
                                                  " sprites, of which a turned, scaled or flipped one counts twice");
    }
    GLuint buffer = 0;
    gl_.GenBuffers(1, &buffer);
    const state::LayerId layer = *layers_.insert(state::LayerId{buffer}).first;
    gl_.BindBuffer(GL_ARRAY_BUFFER, buffer);
    gl_.BufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(records.size_bytes()), records.data(), GL_STATIC_DRAW);
    if (gl_.GetError() != GL_OUT_OF_MEMORY) return layer;
    destroyLayer(layer);
    throw Error(ErrorCode::OutOfVideoMemory, "there is no memory for a layer");
}

void GeometryStreams::destroyLayer(state::LayerId layer) {
    const auto buffer = static_cast<GLuint>(layer);
    gl_.DeleteBuffers(1, &buffer);
    layers_.erase(layer);
}

/// The indices are the same every frame, so they are written only when there are more sprites than ever before.
void GeometryStreams::indexSprites(std::size_t count) {
    if (count <= spritesIndexed_) return;
    std::vector<GLuint> indices(std::bit_ceil(count) * kCornerIndices.size());
    for (std::size_t i = 0; i < indices.size(); ++i)
        indices[i] = static_cast<GLuint>(i / 6 * 4) + kCornerIndices[i % 6];
    gl_.BindVertexArray(spriteArray_);
    gl_.BindBuffer(GL_ELEMENT_ARRAY_BUFFER, cornerIndices_);
    gl_.BufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(indices.size() * sizeof(GLuint)), indices.data(),
                   GL_STATIC_DRAW);
    spritesIndexed_ = std::bit_ceil(count);
}

void GeometryStreams::pointAttributes() {
    const std::size_t start = firstCorner_ * sizeof(Corner);
    gl_.BindVertexArray(vertexArray_);
    gl_.BindBuffer(GL_ARRAY_BUFFER, corners_.name());
    GLuint location = 0;
    for (const Attribute& attribute : kVertexAttributes) {
        gl_.EnableVertexAttribArray(location);
        gl_.VertexAttribPointer(location++, attribute.components, attribute.type,
                                static_cast<GLboolean>(attribute.type == GL_UNSIGNED_BYTE), sizeof(Corner),
                                asPointer(start + attribute.offset));
    }
    gl_.EnableVertexAttribArray(location);
    gl_.VertexAttribIPointer(location, 1, GL_UNSIGNED_INT, sizeof(Corner), asPointer(start + offsetof(Corner, slot)));
}

/// The shader counts a point's vertices from the first of the draw, so that is where the attributes start.
void GeometryStreams::drawWide(const state::Pipeline& pipeline, const batch::Draw& draw) {
    const GLuint rows = pipeline.linkedCode.rows;
    const std::size_t start = (firstCorner_ + draw.first) * sizeof(Corner);
    gl_.BindVertexArray(wideArray_);
    gl_.BindBuffer(GL_ARRAY_BUFFER, corners_.name());
    for (GLuint row = 0; row < rows; ++row) {
        gl_.EnableVertexAttribArray(row);
        gl_.VertexAttribPointer(row, 4, GL_FLOAT, GL_FALSE, static_cast<GLsizei>(rows * sizeof(glm::vec4)),
                                asPointer(start + row * sizeof(glm::vec4)));
    }
    gl_.DrawArrays(pipeline.geometry == state::Geometry::Lines ? GL_LINES : GL_TRIANGLES, 0,
                   static_cast<GLsizei>(draw.count / batch::cornersPerVertex(pipeline)));
    for (GLuint row = 0; row < rows; ++row) gl_.DisableVertexAttribArray(row);
}

void GeometryStreams::draw(const state::Pipeline& pipeline, const batch::Draw& draw) {
    if (pipeline.linkedCode.rows > 0) return drawWide(pipeline, draw);
    const state::Geometry geometry = pipeline.geometry;
    if (geometry != state::Geometry::Sprites) {
        gl_.BindVertexArray(vertexArray_);
        gl_.DrawArrays(modeOf(geometry), static_cast<GLint>(draw.first), static_cast<GLsizei>(draw.count));
        return;
    }
    const bool isLayer = draw.layer != state::LayerId::None;
    const std::size_t first = isLayer ? draw.first : firstRecord_ + draw.first;
    bindRecords(isLayer ? static_cast<GLuint>(draw.layer) : records_.name());
    indexSprites(first + draw.count);
    gl_.BindVertexArray(spriteArray_);
    gl_.DrawElements(GL_TRIANGLES, static_cast<GLsizei>(draw.count * kCornerIndices.size()), GL_UNSIGNED_INT,
                     asPointer(first * sizeof kCornerIndices));
}

void GeometryStreams::endTurn() {
    records_.endTurn();
    corners_.endTurn();
}

}  // namespace sprite9::gl
