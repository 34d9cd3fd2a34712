#include "compat/d3d9/vertex_column.hpp"

#include <array>

#include <glm/common.hpp>
#include <glm/gtc/packing.hpp>

#include "compat/d3d9/conversions.hpp"

namespace sprite9::d3d9 {
namespace {

template <class Number, int kCount>
glm::vec4 loadNumbers(const std::byte* from, float largest = 1) {
    glm::vec4 value(0, 0, 0, 1);
    for (int i = 0; i < kCount; ++i)
        value[i] = static_cast<float>(loadUnaligned<Number>(from + i * sizeof(Number))) / largest;
    return value;
}

glm::vec4 loadHalves(const std::byte* from, int count) {
    glm::vec4 value(0, 0, 0, 1);
    for (int i = 0; i < count; ++i)
        value[i] = glm::unpackHalf1x16(loadUnaligned<std::uint16_t>(from + i * sizeof(std::uint16_t)));
    return value;
}

glm::vec4 loadVector(const std::byte* from, BYTE type) {
    switch (type) {
        case D3DDECLTYPE_FLOAT1: return loadNumbers<float, 1>(from);
        case D3DDECLTYPE_FLOAT2: return loadNumbers<float, 2>(from);
        case D3DDECLTYPE_FLOAT3: return loadNumbers<float, 3>(from);
        case D3DDECLTYPE_FLOAT4: return loadNumbers<float, 4>(from);
        case D3DDECLTYPE_D3DCOLOR: return toChannels(Color::argb(loadUnaligned<D3DCOLOR>(from)));
        case D3DDECLTYPE_UBYTE4: return loadNumbers<std::uint8_t, 4>(from);
        case D3DDECLTYPE_SHORT2: return loadNumbers<std::int16_t, 2>(from);
        case D3DDECLTYPE_SHORT4: return loadNumbers<std::int16_t, 4>(from);
        case D3DDECLTYPE_UBYTE4N: return loadNumbers<std::uint8_t, 4>(from, UINT8_MAX);
        case D3DDECLTYPE_SHORT2N: return glm::max(loadNumbers<std::int16_t, 2>(from, INT16_MAX), -1.0F);
        case D3DDECLTYPE_SHORT4N: return glm::max(loadNumbers<std::int16_t, 4>(from, INT16_MAX), -1.0F);
        case D3DDECLTYPE_USHORT2N: return loadNumbers<std::uint16_t, 2>(from, UINT16_MAX);
        case D3DDECLTYPE_USHORT4N: return loadNumbers<std::uint16_t, 4>(from, UINT16_MAX);
        case D3DDECLTYPE_UDEC3: return {glm::uvec3(glm::unpackU3x10_1x2(loadUnaligned<DWORD>(from))), 1};
        case D3DDECLTYPE_DEC3N: return {glm::vec3(glm::unpackSnorm3x10_1x2(loadUnaligned<DWORD>(from))), 1};
        default: return loadHalves(from, type == D3DDECLTYPE_FLOAT16_2 ? 2 : 4);
    }
}

}  // namespace

UINT sizeOfType(BYTE type) {
    constexpr std::array<UINT, D3DDECLTYPE_UNUSED> kSizes{4, 8, 12, 16, 4, 4, 4, 8, 4, 4, 8, 4, 8, 4, 4, 4, 8};
    return kSizes.at(type);
}

Column::Column(VertexBytes stream, const D3DVERTEXELEMENT9& element, std::size_t firstVertex)
    : stream_(stream), start_(firstVertex * stream.stride + element.Offset), type_(element.Type) {}

int Column::componentCount() const {
    constexpr std::array<int, D3DDECLTYPE_UNUSED> kCounts{1, 2, 3, 4, 4, 4, 2, 4, 4, 2, 4, 2, 4, 3, 3, 2, 4};
    return kCounts.at(type_);
}

glm::vec4 Column::at(std::size_t vertex, glm::vec4 otherwise) const {
    const std::size_t offset = start_ + vertex * stream_.stride;
    return offset + sizeOfType(type_) <= stream_.bytes.size() ? loadVector(&stream_.bytes[offset], type_) : otherwise;
}

}  // namespace sprite9::d3d9
