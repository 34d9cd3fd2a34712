#include "compat/d3d9/child.hpp"

#include "compat/d3d9/device.hpp"

namespace sprite9::d3d9 {

void Child::pinDevice() {
    device_.AddRef();
    if (atReset_ == AtReset::MustBeReleased) device_.countResetBlockers(+1);
}

ULONG Child::dropLastReference() {
    // Programs release their back buffer once too often, and Direct3D forgives it.
    if (std::exchange(references_, 0) == 0) return 0;
    D3dDevice& owner = device_;
    if (atReset_ == AtReset::MustBeReleased) owner.countResetBlockers(-1);
    if (holds_ == 0) delete this;
    owner.Release();
    return 0;
}

void Child::destroy() { delete this; }

HRESULT Child::shareDevice(IDirect3DDevice9** device) {
    return handOut("GetDevice", device, [this] { return &device_; });
}

}  // namespace sprite9::d3d9
