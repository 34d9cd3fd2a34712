// A surface: LockRect and GetDC, which lend its memory to the program.
#include "compat/d3d9/device.hpp"
#include "support/rects.hpp"

namespace sprite9::d3d9 {
namespace {

/// Microsoft lists only the formats without alpha, but programs use the other two, and Windows lets them.
bool gdiCanDrawOn(D3DFORMAT format) {
    return format == D3DFMT_X8R8G8B8 || format == D3DFMT_A8R8G8B8 || format == D3DFMT_R8G8B8 ||
           format == D3DFMT_R5G6B5 || format == D3DFMT_X1R5G5B5 || format == D3DFMT_A1R5G5B5;
}

}  // namespace

D3DLOCKED_RECT D3dSurface::lock(const RECT* rect, DWORD flags) {
    require(spec_.lockable,
            "in D3DPOOL_DEFAULT, a texture must be dynamic and a render target must be made lockable; a back buffer "
            "needs D3DPRESENTFLAG_LOCKABLE_BACKBUFFER");
    if (container_ != nullptr) container_->checkNoContext();
    const Rect area = areaOf(rect);
    const Rect blocks = fromBlockCorner(area);
    if (gpuIsNewer_) read();
    if (device().handover().isDrawingThread()) {
        locked_ = Lock{area, flags};
    } else {
        lockFromOtherThread(area, flags);
    }
    return {static_cast<INT>(pixels_.pitch), area.empty() ? pixels_.row(0) : addressOf({blocks.x, blocks.y})};
}

/// What was written before still goes to the GPU, from a copy. Else a thread that is always writing would never show.
void D3dSurface::lockFromOtherThread(Rect area, DWORD flags) {
    const Handover::Guard held = device().handover().guard();
    const bool writes = (flags & D3DLOCK_READONLY) == 0;
    if (writes && gpu_.texture && !dirty_.empty()) {
        const Rect blocks = fromBlockCorner(dirty_);
        addPatch(viewOf(blocks), {blocks.x, blocks.y}, held);
    }
    locked_ = Lock{area, flags, writes};
}

void D3dSurface::unlock() {
    const Handover::Guard held = device().handover().guard();
    if (!locked_) throwInvalidCall("the surface is not locked");
    const Lock ended = *locked_;
    locked_.reset();
    if (ended.keepsUploadsOut) {
        patches_.clear();
        markDirty(dirty_, held);
    }
    // D3DLOCK_NO_DIRTY_UPDATE means nothing where the lock is of the GPU's own copy.
    const DWORD unrecording = D3DLOCK_READONLY | (spec_.pool == D3DPOOL_DEFAULT ? 0 : D3DLOCK_NO_DIRTY_UPDATE);
    if ((ended.flags & unrecording) == 0) {
        noteWritten(ended.area, held);
    } else if (spec_.pool == D3DPOOL_MANAGED && !ended.area.empty()) {
        unrecorded_ = support::boundsOf(unrecorded_, ended.area);
    }
}

HRESULT D3dSurface::LockRect(D3DLOCKED_RECT* locked, const RECT* rect, DWORD flags) {
    return guarded("LockRect", [&] {
        require(!locked_, "the surface is locked already");
        required(locked) = {};
        *locked = lock(rect, flags);
    });
}

HRESULT D3dSurface::UnlockRect() {
    if (hasContext() || (!locked_ && isLevel())) return D3D_OK;
    return guarded("UnlockRect", [this] { unlock(); });
}

HRESULT D3dSurface::GetDC(HDC* context) {
    return guarded("IDirect3DSurface9::GetDC", [&] {
        HDC& result = required(context);
        require(!locked_ && (container_ == nullptr || !container_->isLocked()),
                "the surface, or another level of its texture, is locked or has a DC already");
        result = nullptr;
        require(gdiCanDrawOn(spec_.format),
                "the format must be X8R8G8B8, A8R8G8B8, R8G8B8, R5G6B5, X1R5G5B5 or A1R5G5B5");
        require(spec_.pool != D3DPOOL_SCRATCH, "the surface must not be in D3DPOOL_SCRATCH");
        lock(nullptr, 0);
        try {
            context_ = contextOn(pixels_);
        } catch (...) {
            unlock();
            throw;
        }
        result = context_.get();
    });
}

HRESULT D3dSurface::ReleaseDC(HDC context) {
    return guarded("IDirect3DSurface9::ReleaseDC", [&] {
        require(hasContext() && context == context_.get(), "the DC is not the one that this surface gave");
        context_.reset();
        unlock();
    });
}

}  // namespace sprite9::d3d9
