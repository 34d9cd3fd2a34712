#include "compat/d3d9/vertex_format.hpp"

#include <algorithm>
#include <limits>

#include "compat/d3d9/conversions.hpp"
#include "support/lanes.hpp"

namespace sprite9::d3d9 {
namespace {

bool isRead(const D3DVERTEXELEMENT9& element) {
    switch (element.Usage) {
        case D3DDECLUSAGE_POSITION:
        case D3DDECLUSAGE_POSITIONT: return element.UsageIndex == 0;
        case D3DDECLUSAGE_COLOR: return element.UsageIndex <= 1;
        case D3DDECLUSAGE_TEXCOORD: return element.UsageIndex <= Vertex{}.moreTexCoords.size();
        default: return false;
    }
}

void store(const D3DVERTEXELEMENT9& element, glm::vec4 value, Vertex& vertex) {
    const BYTE index = element.UsageIndex;
    if (element.Usage == D3DDECLUSAGE_COLOR) {
        (index == 0 ? vertex.color : vertex.specular) = toColor(value);
    } else if (element.Usage == D3DDECLUSAGE_TEXCOORD) {
        (index == 0 ? vertex.texCoord : vertex.moreTexCoords[index - 1]) = value;
    } else if (element.Usage == D3DDECLUSAGE_POSITIONT) {
        vertex.position = fromPixelCenter(value);
        vertex.rhw = value.w;
    } else {
        vertex.position = value;
    }
}

}  // namespace

std::vector<D3DVERTEXELEMENT9> elementsOf(DWORD fvf) {
    std::vector<D3DVERTEXELEMENT9> elements;
    const auto add = [&](DWORD type, D3DDECLUSAGE usage, DWORD index = 0) {
        elements.push_back({0, static_cast<WORD>(vertexSizeOf(elements)), static_cast<BYTE>(type),
                            D3DDECLMETHOD_DEFAULT, static_cast<BYTE>(usage), static_cast<BYTE>(index)});
    };
    const DWORD position = fvf & D3DFVF_POSITION_MASK;
    if (position == D3DFVF_XYZRHW) {
        add(D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_POSITIONT);
    } else if (position != 0) {
        add(position == D3DFVF_XYZW ? D3DDECLTYPE_FLOAT4 : D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION);
    }
    if (position >= D3DFVF_XYZB1 && position <= D3DFVF_XYZB5) {
        const DWORD slots = (position - D3DFVF_XYZRHW) / 2;
        const bool indexed = slots == 5 || (fvf & (D3DFVF_LASTBETA_UBYTE4 | D3DFVF_LASTBETA_D3DCOLOR)) != 0;
        const DWORD weights = indexed ? slots - 1 : slots;
        if (weights > 0) add(D3DDECLTYPE_FLOAT1 + weights - 1, D3DDECLUSAGE_BLENDWEIGHT);
        if (indexed) add(D3DDECLTYPE_UBYTE4, D3DDECLUSAGE_BLENDINDICES);
    }
    if ((fvf & D3DFVF_NORMAL) != 0) add(D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_NORMAL);
    if ((fvf & D3DFVF_PSIZE) != 0) add(D3DDECLTYPE_FLOAT1, D3DDECLUSAGE_PSIZE);
    if ((fvf & D3DFVF_DIFFUSE) != 0) add(D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 0);
    if ((fvf & D3DFVF_SPECULAR) != 0) add(D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 1);
    const DWORD sets = std::min<DWORD>((fvf & D3DFVF_TEXCOUNT_MASK) >> D3DFVF_TEXCOUNT_SHIFT, D3DDP_MAXTEXCOORD);
    for (DWORD set = 0; set < sets; ++set) {
        constexpr std::array kTypes{D3DDECLTYPE_FLOAT2, D3DDECLTYPE_FLOAT3, D3DDECLTYPE_FLOAT4, D3DDECLTYPE_FLOAT1};
        add(kTypes[fvf >> (16 + 2 * set) & 3], D3DDECLUSAGE_TEXCOORD, set);
    }
    return elements;
}

UINT vertexSizeOf(std::span<const D3DVERTEXELEMENT9> elements) {
    UINT size = 0;
    for (const D3DVERTEXELEMENT9& element : elements) {
        if (element.Stream == 0) size = std::max(size, element.Offset + sizeOfType(element.Type));
    }
    return size;
}

Declaration::Declaration(D3dDevice& device, std::vector<D3DVERTEXELEMENT9> elements, DWORD fvf)
    : DeviceChild(device), elements_(std::move(elements)), fvf_(fvf) {
    for (const D3DVERTEXELEMENT9& element : elements_) {
        require(element.Stream < kStreamCount && element.Type < D3DDECLTYPE_UNUSED,
                "an element's stream or type is out of range");
        streamCount_ = std::max<std::size_t>(streamCount_, element.Stream + 1);
        if (element.Usage == D3DDECLUSAGE_TEXCOORD && (element.Type != D3DDECLTYPE_FLOAT2 || !isRead(element))) {
            fitsVertex_ = false;
        }
        if (!isRead(element)) continue;
        if (element.Usage == D3DDECLUSAGE_POSITION || element.Usage == D3DDECLUSAGE_POSITIONT) {
            positionStream_ = element.Stream;
        }
        std::size_t& bytes = bytesRead_[element.Stream];
        bytes = std::max<std::size_t>(bytes, element.Offset + sizeOfType(element.Type));
    }
    vertexSize_ = vertexSizeOf(elements_);
    if (has(D3DDECLUSAGE_POSITION)) space_ = VertexSpace::Object;
    if (has(D3DDECLUSAGE_POSITIONT)) space_ = VertexSpace::Screen;
    usual_ = usualLayoutOf(elements_);
}

std::optional<Declaration::UsualLayout> Declaration::usualLayoutOf(std::span<const D3DVERTEXELEMENT9> elements) {
    UsualLayout layout;
    int positions = 0;
    for (const D3DVERTEXELEMENT9& element : elements) {
        if (!isRead(element)) continue;
        const auto is = [&](D3DDECLUSAGE usage, D3DDECLTYPE type) {
            return element.Stream == 0 && element.UsageIndex == 0 && element.Usage == usage && element.Type == type;
        };
        if (is(D3DDECLUSAGE_POSITION, D3DDECLTYPE_FLOAT3) || is(D3DDECLUSAGE_POSITIONT, D3DDECLTYPE_FLOAT4)) {
            layout.position = element.Offset;
            ++positions;
        } else if (is(D3DDECLUSAGE_COLOR, D3DDECLTYPE_D3DCOLOR)) {
            layout.color = element.Offset;
        } else if (is(D3DDECLUSAGE_TEXCOORD, D3DDECLTYPE_FLOAT2)) {
            layout.texCoord = element.Offset;
        } else {
            return std::nullopt;
        }
    }
    return positions == 1 ? std::optional(layout) : std::nullopt;
}

bool Declaration::has(D3DDECLUSAGE usage, BYTE index) const {
    return std::any_of(elements_.begin(), elements_.end(), [&](const D3DVERTEXELEMENT9& element) {
        return element.Usage == usage && element.UsageIndex == index;
    });
}

Column Declaration::column(const VertexStreams& streams, std::size_t first, D3DDECLUSAGE usage, BYTE index) const {
    for (const D3DVERTEXELEMENT9& element : elements_) {
        if (element.Usage == usage && element.UsageIndex == index) return {streams[element.Stream], element, first};
    }
    return {};
}

std::size_t Declaration::countIn(const VertexStreams& streams) const {
    require(streams[positionStream_].stride > 0, "the stream of the positions has no buffer, or a stride of 0");
    std::size_t count = std::numeric_limits<std::size_t>::max();
    for (std::size_t index = 0; index < streamCount_; ++index) {
        const VertexBytes& stream = streams[index];
        const std::size_t end = bytesRead_[index];
        if (end == 0 || stream.stride == 0) continue;
        count = std::min(count, stream.bytes.size() < end ? 0 : (stream.bytes.size() - end) / stream.stride + 1);
    }
    return count;
}

void Declaration::readUsual(UsualLayout layout, VertexBytes stream, std::size_t first,
                            std::span<Vertex> vertices) const {
    using support::Float4;
    const bool isTransformed = space_ == VertexSpace::Screen;
    const Float4 shift = support::lanesOf(isTransformed ? fromPixelCenter(glm::vec3(0)) : glm::vec3(0));
    const std::byte* from = stream.bytes.data() + first * stream.stride;
    for (Vertex& vertex : vertices) {
        const auto floatAt = [from](std::size_t offset) { return loadUnaligned<float>(from + offset); };
        const Float4 position = support::lanesOf(loadUnaligned<glm::vec3>(from + layout.position)) + shift;
        const Color color = layout.color ? Color::argb(loadUnaligned<D3DCOLOR>(from + *layout.color)) : Color::white();
        // In whole rows, as they will be read.
        support::storeLanes(&vertex.position, support::withLastLane(position, color));
        support::storeLanes(&vertex.texCoord, layout.texCoord
                                                  ? Float4{floatAt(*layout.texCoord), floatAt(*layout.texCoord + 4)}
                                                  : Float4{});
        support::storeLanes(&vertex.moreTexCoords[1], Float4{});
        vertex.specular = Color::transparent();
        vertex.rhw = isTransformed ? floatAt(layout.position + 12) : 1;
        from += stream.stride;
    }
}

void Declaration::read(const VertexStreams& streams, std::size_t first, std::span<Vertex> vertices) const {
    if (vertices.empty()) return;
    if (usual_) return readUsual(*usual_, streams[0], first, vertices);
    std::fill(vertices.begin(), vertices.end(), Vertex{});
    for (const D3DVERTEXELEMENT9& element : elements_) {
        const Column values(streams[element.Stream], element, first);
        if (!isRead(element) || !values) continue;
        for (std::size_t i = 0; i < vertices.size(); ++i) store(element, values.at(i), vertices[i]);
    }
}

HRESULT Declaration::GetDeclaration(D3DVERTEXELEMENT9* elements, UINT* count) {
    if (elements != nullptr) *std::copy(elements_.begin(), elements_.end(), elements) = D3DDECL_END();
    return answer("GetDeclaration", count, static_cast<UINT>(elements_.size() + 1));
}

}  // namespace sprite9::d3d9
