#include "gl/geometry_streams.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <vector>

namespace sprite9::gl {
namespace {

using batch::Instance;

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

/// Two triangles, both clockwise on the screen.
constexpr std::array<GLuint, 6> kCornerIndices = {0, 1, 2, 2, 1, 3};

/// OpenGL takes an offset into a buffer as a pointer.
const void* asPointer(std::size_t offset) { return std::bit_cast<const void*>(offset); }

std::size_t instanceCapacity(const Api& gl) {
    GLint rows = 0;
    gl.GetIntegerv(GL_MAX_TEXTURE_BUFFER_SIZE, &rows);
    return std::min(batch::kInstanceCapacity, static_cast<std::size_t>(rows) / 4);
}

GLenum modeOf(state::Geometry geometry) {
    if (geometry == state::Geometry::Points) return GL_POINTS;
    return geometry == state::Geometry::Lines ? GL_LINES : GL_TRIANGLES;
}

}  // namespace

GeometryStreams::GeometryStreams(const Api& gl)
    : gl_(gl),
      instances_(gl, sizeof(Instance), instanceCapacity(gl)),
      vertices_(gl, sizeof(Vertex), batch::kVertexCapacity) {
    gl_.GenVertexArrays(1, &spriteArray_);
    gl_.GenVertexArrays(1, &vertexArray_);
    gl_.GenBuffers(1, &cornerIndices_);
    gl_.GenTextures(1, &spriteRows_);
}

GeometryStreams::~GeometryStreams() {
    gl_.DeleteVertexArrays(1, &spriteArray_);
    gl_.DeleteVertexArrays(1, &vertexArray_);
    gl_.DeleteBuffers(1, &cornerIndices_);
    gl_.DeleteTextures(1, &spriteRows_);
}

void GeometryStreams::upload(const batch::Plan& plan) {
    firstInstance_ = instances_.unmap(plan.instanceCount);
    const std::size_t firstVertex = vertices_.unmap(plan.vertexCount);
    if (plan.instanceCount > 0) {
        gl_.ActiveTexture(GL_TEXTURE0 + kSpriteUnit);
        gl_.BindTexture(GL_TEXTURE_BUFFER, spriteRows_);
        gl_.TexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32UI, instances_.name());
        indexSprites(firstInstance_ + plan.instanceCount);
    }
    if (plan.vertexCount > 0) pointAttributes(firstVertex);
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

void GeometryStreams::pointAttributes(std::size_t firstVertex) {
    gl_.BindVertexArray(vertexArray_);
    gl_.BindBuffer(GL_ARRAY_BUFFER, vertices_.name());
    for (GLuint location = 0; const Attribute& attribute : kVertexAttributes) {
        gl_.EnableVertexAttribArray(location);
        gl_.VertexAttribPointer(location++, attribute.components, attribute.type,
                                static_cast<GLboolean>(attribute.type == GL_UNSIGNED_BYTE), sizeof(Vertex),
                                asPointer(firstVertex * sizeof(Vertex) + attribute.offset));
    }
}

void GeometryStreams::draw(state::Geometry geometry, const batch::Draw& draw) {
    if (geometry == state::Geometry::Sprites) {
        gl_.BindVertexArray(spriteArray_);
        gl_.DrawElements(GL_TRIANGLES, static_cast<GLsizei>(draw.count * kCornerIndices.size()), GL_UNSIGNED_INT,
                         asPointer((firstInstance_ + draw.first) * sizeof kCornerIndices));
    } else {
        gl_.BindVertexArray(vertexArray_);
        gl_.DrawArrays(modeOf(geometry), static_cast<GLint>(draw.first), static_cast<GLsizei>(draw.count));
    }
}

void GeometryStreams::endFrame() {
    instances_.endFrame();
    vertices_.endFrame();
}

}  // namespace sprite9::gl
