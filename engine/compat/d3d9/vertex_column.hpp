// One element of a program's vertices, of any type, read as four floats.
#pragma once

#include <cstring>
#include <span>

#include <d3d9types.h>
#include <glm/vec4.hpp>

namespace sprite9::d3d9 {

/// A stream. One that is not bound has no data.
struct VertexBytes {
    std::span<const std::byte> bytes{};
    std::size_t stride = 0;
};

template <class Value>
Value loadUnaligned(const std::byte* from) {
    Value value;
    std::memcpy(&value, from, sizeof value);
    return value;
}

/// Of a D3DDECLTYPE.
UINT sizeOfType(BYTE type);

class Column {
public:
    /// An element that the vertices lack.
    Column() = default;
    Column(VertexBytes stream, const D3DVERTEXELEMENT9& element, std::size_t firstVertex);

    explicit operator bool() const { return stream_.bytes.data() != nullptr; }
    /// How many of the four the type has. The rest are as in (0, 0, 0, 1).
    int componentCount() const;
    /// Gives `otherwise` for an element that is lacking, or past the end of its stream.
    glm::vec4 at(std::size_t vertex, glm::vec4 otherwise = {0, 0, 0, 1}) const;

private:
    VertexBytes stream_;
    std::size_t start_ = 0;
    BYTE type_ = D3DDECLTYPE_FLOAT2;
};

}  // namespace sprite9::d3d9
