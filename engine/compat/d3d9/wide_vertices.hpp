// A program's vertices as the rows of a linked program: see state/linked_state.hpp.
#pragma once

#include "compat/d3d9/state_store.hpp"

namespace sprite9::d3d9 {

struct VertexSource {
    const Declaration& format;
    const VertexStreams& streams;
    std::size_t first;

    Column column(D3DDECLUSAGE usage, BYTE index = 0) const { return format.column(streams, first, usage, index); }
};

struct WideVertices {
    std::span<glm::vec4> rows;
    std::size_t rowsEach;

    std::size_t count() const { return rows.size() / rowsEach; }
    glm::vec4& at(std::size_t vertex, std::size_t row) const { return rows[vertex * rowsEach + row]; }
    glm::vec4& at(std::size_t vertex, state::FixedRow row) const { return at(vertex, static_cast<std::size_t>(row)); }
};

/// Whether the engine's own Vertex, and its usual programs, cannot draw what the states ask for.
bool needsWideVertices(const Declaration& format, Primitive primitive, const StateStore& states);

void fillInputs(const state::ShaderCode& shader, const VertexSource& source, WideVertices vertices);

/// Lights them, and gives them their sizes and each stage's coordinates.
void processVertices(const StateStore& states, const VertexSource& source, WideVertices vertices);

}  // namespace sprite9::d3d9
