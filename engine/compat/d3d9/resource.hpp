// What surfaces, textures and buffers have in common.
#pragma once

#include <vector>

#include "compat/d3d9/child.hpp"

namespace sprite9::d3d9 {

/// What a program has attached to a resource.
class PrivateData {
public:
    HRESULT set(REFGUID key, const void* data, DWORD size, DWORD flags);
    HRESULT get(REFGUID key, void* data, DWORD* size) const;
    HRESULT remove(REFGUID key);

private:
    struct Entry {
        GUID key;
        std::vector<std::byte> bytes;
        Reference<IUnknown> object;  ///< With D3DSPD_IUNKNOWN, what `bytes` points to.
    };

    std::vector<Entry> entries_;
};

template <D3DRESOURCETYPE kType, class Interface>
class Resource : public DeviceChild<Interface> {
public:
    Resource(D3dDevice& device, D3DPOOL pool, AtReset atReset) : DeviceChild<Interface>(device, atReset), pool_(pool) {}
    Resource(D3dDevice& device, D3DPOOL pool)
        : Resource(device, pool, pool == D3DPOOL_DEFAULT ? AtReset::MustBeReleased : AtReset::Survives) {}

    D3DPOOL pool() const { return pool_; }

    HRESULT SetPrivateData(REFGUID key, const void* data, DWORD size, DWORD flags) final {
        return privateData_.set(key, data, size, flags);
    }
    HRESULT GetPrivateData(REFGUID key, void* data, DWORD* size) final { return privateData_.get(key, data, size); }
    HRESULT FreePrivateData(REFGUID key) final { return privateData_.remove(key); }
    D3DRESOURCETYPE GetType() final { return kType; }

    // Hints about eviction, which is left to the OpenGL driver.
    DWORD SetPriority(DWORD priority) final {
        return pool_ == D3DPOOL_MANAGED ? std::exchange(priority_, priority) : 0;
    }
    DWORD GetPriority() final { return priority_; }
    void PreLoad() final {}

protected:
    bool isAlso(REFIID id) const override { return id == IID_IDirect3DResource9; }

private:
    D3DPOOL pool_;
    DWORD priority_ = 0;
    PrivateData privateData_;
};

}  // namespace sprite9::d3d9
