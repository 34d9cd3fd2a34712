#include "gl/geometry_streams.hpp"

#include <cstddef>

namespace sprite9::gl {
namespace {

using batch::Instance;

struct Attribute {
    GLint components;
    GLenum type;
    std::size_t offset;
};

// In the order of the locations in shaders/sprite.vert and shaders/primitive.vert.
constexpr std::array<Attribute, 7> kInstanceAttributes{{{3, GL_FLOAT, offsetof(Instance, origin)},
                                                        {4, GL_UNSIGNED_BYTE, offsetof(Instance, color)},
                                                        {3, GL_FLOAT, offsetof(Instance, right)},
                                                        {1, GL_INT, offsetof(Instance, slot)},
                                                        {3, GL_FLOAT, offsetof(Instance, down)},
                                                        {1, GL_INT, offsetof(Instance, shape)},
                                                        {4, GL_FLOAT, offsetof(Instance, texCoords)}}};
constexpr std::array<Attribute, 8> kVertexAttributes{{{3, GL_FLOAT, offsetof(Vertex, position)},
                                                      {4, GL_UNSIGNED_BYTE, offsetof(Vertex, color)},
                                                      {2, GL_FLOAT, offsetof(Vertex, texCoord)},
                                                      {2, GL_FLOAT, offsetof(Vertex, moreTexCoords)},
                                                      {2, GL_FLOAT, offsetof(Vertex, moreTexCoords) + 8},
                                                      {2, GL_FLOAT, offsetof(Vertex, moreTexCoords) + 16},
                                                      {4, GL_UNSIGNED_BYTE, offsetof(Vertex, specular)},
                                                      {1, GL_FLOAT, offsetof(Vertex, rhw)}}};

/// Two triangles, both clockwise on the screen.
constexpr std::array<GLushort, 6> kCornerIndices = {0, 1, 2, 2, 1, 3};

GLuint makeVertexArray(const Api& gl, std::size_t attributeCount, GLuint divisor) {
    GLuint array = 0;
    gl.GenVertexArrays(1, &array);
    gl.BindVertexArray(array);
    for (GLuint location = 0; location < attributeCount; ++location) {
        gl.EnableVertexAttribArray(location);
        gl.VertexAttribDivisor(location, divisor);
    }
    return array;
}

/// Points the bound vertex array at the bound buffer, from element `first` on.
void pointAttributes(const Api& gl, std::span<const Attribute> attributes, std::size_t stride, std::size_t first) {
    const auto step = static_cast<GLsizei>(stride);
    for (GLuint location = 0; const Attribute& attribute : attributes) {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
        const auto* offset = reinterpret_cast<const void*>(first * stride + attribute.offset);
        if (attribute.type == GL_INT) {
            gl.VertexAttribIPointer(location++, attribute.components, GL_INT, step, offset);
        } else {
            const auto normalized = static_cast<GLboolean>(attribute.type == GL_UNSIGNED_BYTE);
            gl.VertexAttribPointer(location++, attribute.components, attribute.type, normalized, step, offset);
        }
    }
}

GLenum modeOf(state::Geometry geometry) {
    if (geometry == state::Geometry::Points) return GL_POINTS;
    return geometry == state::Geometry::Lines ? GL_LINES : GL_TRIANGLES;
}

}  // namespace

GeometryStreams::GeometryStreams(const Api& gl)
    : gl_(gl),
      instances_(gl, sizeof(Instance), batch::kInstanceCapacity),
      vertices_(gl, sizeof(Vertex), batch::kVertexCapacity),
      instanceArray_(makeVertexArray(gl, kInstanceAttributes.size(), 1)),
      vertexArray_(makeVertexArray(gl, kVertexAttributes.size(), 0)) {
    gl_.BindVertexArray(instanceArray_);
    gl_.GenBuffers(1, &cornerIndices_);
    gl_.BindBuffer(GL_ELEMENT_ARRAY_BUFFER, cornerIndices_);
    gl_.BufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof kCornerIndices, kCornerIndices.data(), GL_STATIC_DRAW);
}

GeometryStreams::~GeometryStreams() {
    gl_.DeleteVertexArrays(1, &instanceArray_);
    gl_.DeleteVertexArrays(1, &vertexArray_);
    gl_.DeleteBuffers(1, &cornerIndices_);
}

void GeometryStreams::upload(const batch::Plan& plan) {
    firstInstance_ = instances_.unmap(plan.instanceCount);
    firstVertex_ = vertices_.unmap(plan.vertexCount);
    if (plan.vertexCount == 0) return;
    gl_.BindVertexArray(vertexArray_);
    vertices_.bind();
    pointAttributes(gl_, kVertexAttributes, sizeof(Vertex), firstVertex_);
}

void GeometryStreams::draw(state::Geometry geometry, const batch::Draw& draw) {
    const auto count = static_cast<GLsizei>(draw.count);
    if (geometry != state::Geometry::Sprites) {
        gl_.BindVertexArray(vertexArray_);
        gl_.DrawArrays(modeOf(geometry), static_cast<GLint>(draw.first), count);
        return;
    }
    // OpenGL 3.3 cannot start a draw at a given instance, so the attributes start there instead.
    gl_.BindVertexArray(instanceArray_);
    instances_.bind();
    pointAttributes(gl_, kInstanceAttributes, sizeof(Instance), firstInstance_ + draw.first);
    gl_.DrawElementsInstanced(GL_TRIANGLES, kCornerIndices.size(), GL_UNSIGNED_SHORT, nullptr, count);
}

void GeometryStreams::endFrame() {
    instances_.endFrame();
    vertices_.endFrame();
}

}  // namespace sprite9::gl
