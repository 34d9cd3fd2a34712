// Vertex and index buffers. They stay in main memory: the batcher copies from them, and so can merge their draws.
#pragma once

#include <span>

#include "compat/d3d9/resource.hpp"

namespace sprite9::d3d9 {

template <D3DRESOURCETYPE kType, class Interface, class Desc>
class Buffer final : public Resource<kType, Interface> {
public:
    Buffer(D3dDevice& device, const Desc& desc) : Resource<kType, Interface>(device, desc.Pool), desc_(desc) {
        require(desc.Size > 0, "the size must be at least 1");
        require(desc.Pool < D3DPOOL_SCRATCH, "a buffer must be in the default, the managed or the system-memory pool");
        require((desc.Usage & D3DUSAGE_DYNAMIC) == 0 || desc.Pool != D3DPOOL_MANAGED,
                "a dynamic buffer cannot be managed");
        bytes_.resize(desc.Size);
    }

    const Desc& desc() const { return desc_; }
    std::span<const std::byte> bytes() const { return bytes_; }

    /// Like Direct3D, it does not check the size: programs give any.
    HRESULT Lock(UINT offset, UINT /*size*/, void** data, DWORD /*flags*/) override {
        return guarded("Lock", [&] {
            void*& result = cleared(data);
            require(offset <= bytes_.size(), "the offset is past the end of the buffer");
            result = bytes_.data() + offset;
        });
    }
    HRESULT Unlock() override { return D3D_OK; }
    HRESULT GetDesc(Desc* desc) override { return answer("GetDesc", desc, desc_); }

private:
    bool canEndOnAnyThread() const override { return true; }

    Desc desc_;
    std::vector<std::byte> bytes_;
};

using VertexBuffer = Buffer<D3DRTYPE_VERTEXBUFFER, IDirect3DVertexBuffer9, D3DVERTEXBUFFER_DESC>;
using IndexBuffer = Buffer<D3DRTYPE_INDEXBUFFER, IDirect3DIndexBuffer9, D3DINDEXBUFFER_DESC>;

}  // namespace sprite9::d3d9
