// Vertex declarations, and reading a program's vertices by one. An FVF code is a short way to write a declaration.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include <sprite9/vertex.hpp>

#include "compat/d3d9/child.hpp"
#include "compat/d3d9/state_key.hpp"
#include "compat/d3d9/vertex_column.hpp"

namespace sprite9::d3d9 {

using VertexStreams = std::array<VertexBytes, kStreamCount>;

/// Direct3D has its pixel centres at whole numbers, and the engine its pixel corners.
inline glm::vec3 fromPixelCenter(glm::vec3 position) { return {position.x + 0.5F, position.y + 0.5F, position.z}; }

std::vector<D3DVERTEXELEMENT9> elementsOf(DWORD fvf);
/// The end of the last element in stream 0.
UINT vertexSizeOf(std::span<const D3DVERTEXELEMENT9> elements);

class Declaration final : public DeviceChild<IDirect3DVertexDeclaration9> {
public:
    /// `elements` has no end mark. `fvf` is 0 unless they came from one.
    Declaration(D3dDevice& device, std::vector<D3DVERTEXELEMENT9> elements, DWORD fvf = 0);

    DWORD fvf() const { return fvf_; }
    UINT vertexSize() const { return vertexSize_; }
    /// One more than the last stream that it names.
    std::size_t streamCount() const { return streamCount_; }
    /// Unset without a position.
    std::optional<VertexSpace> space() const { return space_; }
    bool has(D3DDECLUSAGE usage, BYTE index = 0) const;
    /// Whether a Vertex holds all of its texture coordinates.
    bool fitsVertex() const { return fitsVertex_; }
    /// From vertex `first` on.
    Column column(const VertexStreams& streams, std::size_t first, D3DDECLUSAGE usage, BYTE index = 0) const;
    /// How many whole vertices the streams hold.
    std::size_t countIn(const VertexStreams& streams) const;
    /// From vertex `first` on. The streams must hold that many.
    void read(const VertexStreams& streams, std::size_t first, std::span<Vertex> vertices) const;

    HRESULT GetDeclaration(D3DVERTEXELEMENT9* elements, UINT* count) override;

private:
    /// Where the parts of the usual 2D vertex are: all in stream 0, a position of floats, and perhaps a D3DCOLOR and
    /// one pair of coordinates.
    struct UsualLayout {
        WORD position = 0;
        std::optional<WORD> color{};
        std::optional<WORD> texCoord{};
    };
    static std::optional<UsualLayout> usualLayoutOf(std::span<const D3DVERTEXELEMENT9> elements);
    void readUsual(UsualLayout layout, VertexBytes stream, std::size_t first, std::span<Vertex> vertices) const;

    std::vector<D3DVERTEXELEMENT9> elements_;
    DWORD fvf_;
    UINT vertexSize_ = 0;
    std::size_t streamCount_ = 0;
    std::array<std::size_t, kStreamCount> bytesRead_{};  // Of a vertex, in each stream.
    std::optional<VertexSpace> space_;
    std::optional<UsualLayout> usual_;
    std::size_t positionStream_ = 0;
    bool fitsVertex_ = true;
};

}  // namespace sprite9::d3d9
