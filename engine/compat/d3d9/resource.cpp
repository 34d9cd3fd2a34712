#include "compat/d3d9/resource.hpp"

#include <algorithm>

namespace sprite9::d3d9 {

HRESULT PrivateData::set(REFGUID key, const void* data, DWORD size, DWORD flags) {
    return guarded("SetPrivateData", [&] {
        require(data != nullptr, "the data must not be null");
        Entry entry{key, {}, {}};
        const auto* bytes = static_cast<const std::byte*>(data);
        if ((flags & D3DSPD_IUNKNOWN) != 0) {
            require(size == sizeof(void*), "with D3DSPD_IUNKNOWN, the size must be that of a pointer");
            entry.object.reset(shared(static_cast<IUnknown*>(const_cast<void*>(data))));
            bytes = reinterpret_cast<const std::byte*>(&data);
        }
        entry.bytes.assign(bytes, bytes + size);
        remove(key);
        entries_.push_back(std::move(entry));
    });
}

HRESULT PrivateData::get(REFGUID key, void* data, DWORD* size) const {
    if (size == nullptr) return refuse("GetPrivateData", "the size must not be null");
    const auto found = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& e) { return e.key == key; });
    if (found == entries_.end()) return D3DERR_NOTFOUND;
    const DWORD room = std::exchange(*size, static_cast<DWORD>(found->bytes.size()));
    if (data == nullptr) return D3D_OK;
    if (room < *size) return D3DERR_MOREDATA;
    std::copy(found->bytes.begin(), found->bytes.end(), static_cast<std::byte*>(data));
    shared(found->object.get());
    return D3D_OK;
}

HRESULT PrivateData::remove(REFGUID key) {
    return std::erase_if(entries_, [&](const Entry& entry) { return entry.key == key; }) > 0 ? D3D_OK : D3DERR_NOTFOUND;
}

}  // namespace sprite9::d3d9
