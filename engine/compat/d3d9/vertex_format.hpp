// Vertex declarations, and reading a program's vertices by one. An FVF code is a short way to write a declaration.
#pragma once

#include <array>
#include <span>
#include <vector>

#include <sprite9/vertex.hpp>

#include "compat/d3d9/child.hpp"

namespace sprite9::d3d9 {

inline constexpr UINT kStreamCount = 16;

struct VertexBytes {
    std::span<const std::byte> bytes{};
    std::size_t stride = 0;
};
using VertexStreams = std::array<VertexBytes, kStreamCount>;

std::vector<D3DVERTEXELEMENT9> elementsOf(DWORD fvf);
/// The end of the last element in stream 0.
UINT vertexSizeOf(std::span<const D3DVERTEXELEMENT9> elements);

class Declaration final : public DeviceChild<IDirect3DVertexDeclaration9> {
public:
    /// `elements` has no end mark. `fvf` is 0 unless they came from one.
    Declaration(D3dDevice& device, std::vector<D3DVERTEXELEMENT9> elements, DWORD fvf = 0);

    DWORD fvf() const { return fvf_; }
    UINT vertexSize() const { return vertexSizeOf(elements_); }
    bool has(D3DDECLUSAGE usage, BYTE index = 0) const;
    /// How many whole vertices the streams hold.
    std::size_t countIn(const VertexStreams& streams) const;
    /// Fills in what the format has, from vertex `first` on. The streams must hold that many.
    void read(const VertexStreams& streams, std::size_t first, std::span<Vertex> vertices) const;

    HRESULT GetDeclaration(D3DVERTEXELEMENT9* elements, UINT* count) override;

private:
    std::vector<D3DVERTEXELEMENT9> elements_;
    DWORD fvf_;
};

}  // namespace sprite9::d3d9
