#include "compat/d3d9/child.hpp"

#include "compat/d3d9/device.hpp"

namespace sprite9::d3d9 {

ULONG Child::queuedReferences() const {
    return device_.handover().isDrawingThread() ? drawReferences + otherDrawReferences : 0;
}

ULONG Child::addReference() {
    const ULONG count = ++references_;
    if (count == 1) addFirstReference();
    return count + queuedReferences();
}

[[gnu::noinline]] void Child::addFirstReference() {
    hold();
    device_.AddRef();
    if (atReset_ == AtReset::MustBeReleased) device_.countResetBlockers(+1);
}

ULONG Child::dropReference() {
    // Programs release their back buffer once too often, and Direct3D forgives it.
    if (references_ == 0) return 0;
    const ULONG queued = queuedReferences();
    const ULONG left = --references_;
    if (left == 0) dropLastReference();
    return left + queued;
}

[[gnu::noinline]] void Child::dropLastReference() {
    D3dDevice& owner = device_;
    if (atReset_ == AtReset::MustBeReleased) owner.countResetBlockers(-1);
    // When no other hold is left, the drawing thread has no way to reach it.
    if (owner.handover().isDrawingThread() || (holds_ == 1 && canEndOnAnyThread())) {
        letGo();
    } else {
        guarded("Release", [&] { owner.handover().adopt(*this); });
    }
    owner.Release();
}

void Child::destroy() { delete this; }

HRESULT Child::shareDevice(IDirect3DDevice9** device) {
    return handOut("GetDevice", device, [this] { return &device_; });
}

}  // namespace sprite9::d3d9
