// The device: Clear and the four Draw calls.
#include <cstring>

#include "compat/d3d9/caps.hpp"
#include "compat/d3d9/device.hpp"
#include "compat/d3d9/wide_vertices.hpp"
#include "device/primitives.hpp"

namespace sprite9::d3d9 {
namespace {

/// How many vertices, or indices, the primitives take.
std::size_t cornerCount(D3DPRIMITIVETYPE type, std::size_t primitives) {
    require(primitives <= kMaxPrimitives, "there are more primitives than MaxPrimitiveCount");
    switch (type) {
        case D3DPT_POINTLIST: return primitives;
        case D3DPT_LINELIST: return 2 * primitives;
        case D3DPT_LINESTRIP: return primitives == 0 ? 0 : primitives + 1;
        case D3DPT_TRIANGLELIST: return 3 * primitives;
        case D3DPT_TRIANGLESTRIP:
        case D3DPT_TRIANGLEFAN: return primitives == 0 ? 0 : primitives + 2;
        default: throwInvalidCall("the primitive type is out of range");
    }
}

std::size_t indexSizeOf(D3DFORMAT format) {
    require(format == D3DFMT_INDEX16 || format == D3DFMT_INDEX32, "the index format must be INDEX16 or INDEX32");
    return format == D3DFMT_INDEX16 ? sizeof(WORD) : sizeof(DWORD);
}

void readIndices(const void* bytes, std::size_t indexSize, std::size_t count, std::vector<std::uint32_t>& indices) {
    indices.assign(count, 0);
    for (std::size_t i = 0; i < count; ++i) {
        std::memcpy(&indices[i], static_cast<const std::byte*>(bytes) + i * indexSize, indexSize);
    }
}

void warnPastEnd() { warn("Draw", "the primitives run past the end of a buffer; drawing those that are within it"); }

}  // namespace

HRESULT D3dDevice::Clear(DWORD count, const D3DRECT* rects, DWORD flags, D3DCOLOR color, float z, DWORD stencil) {
    return guarded(__func__, [&] {
        handover_.requireDrawingThread("draw");
        require(depth_ || (flags & (D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL)) == 0,
                "there is no depth and stencil surface to clear, so nothing was cleared");
        ClearDesc desc;
        if ((flags & D3DCLEAR_TARGET) != 0) desc.color = Color::argb(color);
        if ((flags & D3DCLEAR_ZBUFFER) != 0) desc.depth = z;
        if ((flags & D3DCLEAR_STENCIL) != 0) desc.stencil = static_cast<std::uint8_t>(stencil);
        uploadChanges();
        if (rects == nullptr) return engine_.clear(desc);
        for (const D3DRECT& rect : std::span(rects, count)) {
            desc.area = toRect({rect.x1, rect.y1, rect.x2, rect.y2});
            engine_.clear(desc);
        }
    });
}

const Declaration& D3dDevice::beginDraw(const char* call) {
    const Declaration* format = states_.declaration();
    require(format != nullptr && format->space(),
            "it needs a vertex format with a position, from SetFVF or SetVertexDeclaration");
    warnOutsideScene(call);
    prepareToDraw();
    indices_.clear();
    return *format;
}

void D3dDevice::useUserStream(const void* vertices, std::size_t count, UINT stride) {
    require(vertices != nullptr && stride > 0, "it needs vertices and a stride");
    const Declaration& format = *states_.declaration();
    // A format that is longer than the stride overlaps the next vertex, which is harmless until the last one.
    const std::size_t size = count == 0 ? 0 : (count - 1) * stride + format.vertexSize();
    std::fill_n(streams_.begin(), format.streamCount(), VertexBytes{});
    streams_[0] = {{static_cast<const std::byte*>(vertices), size}, stride};
}

void D3dDevice::drawVertices(Primitive primitive, std::size_t first, std::size_t count) {
    const Declaration& format = *states_.declaration();
    const VertexSpace space = format.space().value_or(VertexSpace::Object);
    if (needsWideVertices(format, primitive, states_)) return drawWide(primitive, space, first, count);
    if (vertices_.size() < count) vertices_.resize(count);
    const std::span<Vertex> vertices = std::span(vertices_).first(count);
    format.read(streams_, first, vertices);
    if (indices_.empty()) {
        return detail::drawPrimitives(core_, primitive, space, count,
                                      [&](std::size_t i) -> const Vertex& { return vertices[i]; });
    }
    detail::drawPrimitives(core_, primitive, space, indices_.size(),
                           [&](std::size_t i) -> const Vertex& { return vertices[indices_[i]]; });
}

[[gnu::noinline]] void D3dDevice::drawWide(Primitive primitive, VertexSpace space, std::size_t first,
                                           std::size_t count) {
    core_.prepare({batch::geometryOf(primitive), space, state::VertexForm::Wide});
    const state::LinkedCode code = core_.planner().pipeline().linkedCode;
    rows_.resize(count * code.rows);
    const WideVertices vertices{rows_, code.rows};
    const VertexSource source{*states_.declaration(), streams_, first};
    if (code.vertexShader != state::ShaderId::None) {
        fillInputs(*core_.linked().vertexShader.code, source, vertices);
    } else {
        processVertices(states_, source, vertices);
    }
    detail::drawWidePrimitives(core_, primitive, indices_.empty() ? count : indices_.size(),
                               [&](std::size_t i) { return &vertices.at(indices_.empty() ? i : indices_[i], 0); });
}

/// Programs give any MinIndex and NumVertices, so the range to read is taken from the indices themselves.
void D3dDevice::drawIndexed(Primitive primitive, std::int64_t baseVertex) {
    const auto available = static_cast<std::int64_t>(states_.declaration()->countIn(streams_));
    const auto stray = std::find_if(indices_.begin(), indices_.end(), [&](std::uint32_t index) {
        return baseVertex + index < 0 || baseVertex + index >= available;
    });
    if (stray != indices_.end()) warnPastEnd();
    indices_.erase(stray, indices_.end());
    if (indices_.empty()) return;
    const std::uint32_t lowest = *std::min_element(indices_.begin(), indices_.end());
    for (std::uint32_t& index : indices_) index -= lowest;
    const std::size_t count = std::size_t{*std::max_element(indices_.begin(), indices_.end())} + 1;
    drawVertices(primitive, static_cast<std::size_t>(baseVertex + lowest), count);
}

HRESULT D3dDevice::DrawPrimitive(D3DPRIMITIVETYPE type, UINT firstVertex, UINT primitives) {
    return guarded(__func__, [&] {
        const Declaration& format = beginDraw("DrawPrimitive");
        states_.getStreams(streams_);
        const std::size_t total = format.countIn(streams_);
        const std::size_t available = total - std::min<std::size_t>(firstVertex, total);
        const std::size_t wanted = cornerCount(type, primitives);
        if (wanted > available) warnPastEnd();
        drawVertices(static_cast<Primitive>(type), firstVertex, std::min(wanted, available));
    });
}

HRESULT D3dDevice::DrawIndexedPrimitive(D3DPRIMITIVETYPE type, INT baseVertex, UINT /*minIndex*/, UINT /*vertexCount*/,
                                        UINT firstIndex, UINT primitives) {
    return guarded(__func__, [&] {
        beginDraw("DrawIndexedPrimitive");
        const IndexBuffer* buffer = states_.indices();
        require(buffer != nullptr, "it needs an index buffer, from SetIndices");
        const std::size_t indexSize = indexSizeOf(buffer->desc().Format);
        const std::span<const std::byte> bytes =
            buffer->bytes().subspan(std::min(firstIndex * indexSize, buffer->bytes().size()));
        const std::size_t wanted = cornerCount(type, primitives);
        if (wanted > bytes.size() / indexSize) warnPastEnd();
        readIndices(bytes.data(), indexSize, std::min(wanted, bytes.size() / indexSize), indices_);
        states_.getStreams(streams_);
        drawIndexed(static_cast<Primitive>(type), baseVertex);
    });
}

HRESULT D3dDevice::DrawPrimitiveUP(D3DPRIMITIVETYPE type, UINT primitives, const void* vertices, UINT stride) {
    return guarded(__func__, [&] {
        const Declaration& format = beginDraw("DrawPrimitiveUP");
        const std::size_t count = cornerCount(type, primitives);
        useUserStream(vertices, count, stride);
        drawVertices(static_cast<Primitive>(type), 0, std::min(count, format.countIn(streams_)));
        states_.dropStream0();
    });
}

HRESULT D3dDevice::DrawIndexedPrimitiveUP(D3DPRIMITIVETYPE type, UINT minIndex, UINT vertexCount, UINT primitives,
                                          const void* indices, D3DFORMAT indexFormat, const void* vertices,
                                          UINT stride) {
    return guarded(__func__, [&] {
        beginDraw("DrawIndexedPrimitiveUP");
        require(indices != nullptr, "it needs indices");
        readIndices(indices, indexSizeOf(indexFormat), cornerCount(type, primitives), indices_);
        useUserStream(vertices, std::size_t{minIndex} + vertexCount, stride);
        drawIndexed(static_cast<Primitive>(type), 0);
        states_.dropStream0();
        states_.set({StateKind::Indices}, Hold<IndexBuffer>());
    });
}

}  // namespace sprite9::d3d9
