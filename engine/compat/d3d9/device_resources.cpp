// The device: making resources, copying between surfaces, and choosing the render target.
#include "compat/d3d9/device.hpp"
#include "compat/d3d9/formats.hpp"
#include "image/convert.hpp"
#include "support/rects.hpp"

namespace sprite9::d3d9 {
namespace {

void checkNotShared(const HANDLE* shared) { require(shared == nullptr, "resources cannot be shared between devices"); }

void checkCopied(const D3dSurface& surface) {
    require(surface.pool() == D3DPOOL_DEFAULT && !surface.isDepth(),
            "it takes only colour surfaces in D3DPOOL_DEFAULT");
    surface.checkNoContext();
}

void checkCopiedInto(const D3dSurface& surface) {
    require(surface.isTarget() || (!surface.isLevel() && !isCompressed(surface.spec().format)),
            "the destination must be a render target, or an offscreen plain surface that is not compressed");
    checkCopied(surface);
}

gl::Region regionOn(D3dSurface& surface, const RECT* rect) {
    surface.reachGpu();
    return surface.regionOf(surface.areaOf(rect));
}

void fillFromMemory(D3dSurface& surface, Rect area, Color color) {
    if (area.empty()) return;
    const Image filling(area.size(), color);
    surface.write(image::convert(image::viewOf(filling), toPixelFormat(surface.spec().format)).view(),
                  {area.x, area.y});
}

D3DFORMAT withoutAlpha(D3DFORMAT format) { return format == D3DFMT_A8R8G8B8 ? D3DFMT_X8R8G8B8 : format; }

void checkUpdatePools(const D3dSurface& from, const D3dSurface& to) {
    require(from.pool() == D3DPOOL_SYSTEMMEM && to.pool() == D3DPOOL_DEFAULT,
            "it copies from D3DPOOL_SYSTEMMEM to D3DPOOL_DEFAULT");
}

void checkUpdate(const D3dSurface& from, const D3dSurface& to) {
    checkUpdatePools(from, to);
    require(from.spec().format == to.spec().format, "the formats must be the same");
}

}  // namespace

D3dSurface& D3dDevice::surfaceOf(IDirect3DSurface9* surface) const {
    return required(ownedBy<D3dSurface>(*this, surface));
}

Hold<D3dSurface> D3dDevice::makeSurface(const SurfaceSpec& spec) {
    return make<D3dSurface>(*this, spec, allocate(*this, D3DRTYPE_SURFACE, spec));
}

HRESULT D3dDevice::CreateTexture(UINT width, UINT height, UINT levels, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                 IDirect3DTexture9** texture, HANDLE* shared) {
    return handOut(__func__, texture, [&] {
        checkNotShared(shared);
        return D3dTexture::create(*this, {toSize(width, height), format, usage, pool}, levels);
    });
}

HRESULT D3dDevice::CreateVertexBuffer(UINT size, DWORD usage, DWORD fvf, D3DPOOL pool, IDirect3DVertexBuffer9** buffer,
                                      HANDLE* shared) {
    return handOut(__func__, buffer, [&] {
        checkNotShared(shared);
        return make<VertexBuffer>(
            *this, D3DVERTEXBUFFER_DESC{D3DFMT_VERTEXDATA, D3DRTYPE_VERTEXBUFFER, usage, pool, size, fvf});
    });
}

HRESULT D3dDevice::CreateIndexBuffer(UINT size, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                     IDirect3DIndexBuffer9** buffer, HANDLE* shared) {
    return handOut(__func__, buffer, [&] {
        checkNotShared(shared);
        require(format == D3DFMT_INDEX16 || format == D3DFMT_INDEX32, "the format must be INDEX16 or INDEX32");
        return make<IndexBuffer>(*this, D3DINDEXBUFFER_DESC{format, D3DRTYPE_INDEXBUFFER, usage, pool, size});
    });
}

HRESULT D3dDevice::CreateRenderTarget(UINT width, UINT height, D3DFORMAT format, D3DMULTISAMPLE_TYPE samples,
                                      DWORD quality, BOOL lockable, IDirect3DSurface9** surface, HANDLE* shared) {
    return handOut(__func__, surface, [&] {
        checkNotShared(shared);
        return makeSurface({toSize(width, height),
                            format,
                            D3DUSAGE_RENDERTARGET,
                            D3DPOOL_DEFAULT,
                            lockable != FALSE,
                            {samples, quality}});
    });
}

HRESULT D3dDevice::CreateDepthStencilSurface(UINT width, UINT height, D3DFORMAT format, D3DMULTISAMPLE_TYPE samples,
                                             DWORD quality, BOOL /*discard*/, IDirect3DSurface9** surface,
                                             HANDLE* shared) {
    return handOut(__func__, surface, [&] {
        checkNotShared(shared);
        return makeSurface(
            {toSize(width, height), format, D3DUSAGE_DEPTHSTENCIL, D3DPOOL_DEFAULT, false, {samples, quality}});
    });
}

HRESULT D3dDevice::CreateOffscreenPlainSurface(UINT width, UINT height, D3DFORMAT format, D3DPOOL pool,
                                               IDirect3DSurface9** surface, HANDLE* shared) {
    return handOut(__func__, surface, [&] {
        checkNotShared(shared);
        require(pool != D3DPOOL_MANAGED, "an offscreen plain surface cannot be managed");
        return makeSurface({.size = toSize(width, height), .format = format, .pool = pool, .lockable = true});
    });
}

HRESULT D3dDevice::UpdateSurface(IDirect3DSurface9* from, const RECT* fromRect, IDirect3DSurface9* to,
                                 const POINT* at) {
    return guarded(__func__, [&] {
        D3dSurface& source = surfaceOf(from);
        D3dSurface& destination = surfaceOf(to);
        checkUpdate(source, destination);
        require(!source.isLocked() && !destination.isLocked(), "neither surface may be locked");
        const Rect area = source.areaOf(fromRect);
        const Point corner = at != nullptr ? Point{at->x, at->y} : Point{};
        require(support::fitsIn({corner.x, corner.y, area.width, area.height}, destination.spec().size),
                "the pixels must fit in the destination");
        require(!isCompressed(source.spec().format) || (area.x | area.y | corner.x | corner.y) % 4 == 0,
                "DXT is copied in whole blocks");
        const image::BitmapView pixels = source.read();
        destination.write(image::convert(pixels, pixels.format, {.area = area}).view(), corner);
    });
}

HRESULT D3dDevice::UpdateTexture(IDirect3DBaseTexture9* from, IDirect3DBaseTexture9* to) {
    return guarded(__func__, [&] {
        D3dTexture& source = required(ownedBy<D3dTexture>(*this, from));
        D3dTexture& destination = required(ownedBy<D3dTexture>(*this, to));
        checkUpdatePools(source.level(0), destination.level(0));
        require(withoutAlpha(source.level(0).spec().format) == withoutAlpha(destination.level(0).spec().format),
                "the formats must be the same");
        source.checkNoContext();
        destination.checkNoContext();
        source.update(destination);
    });
}

HRESULT D3dDevice::GetRenderTargetData(IDirect3DSurface9* from, IDirect3DSurface9* to) {
    return guarded(__func__, [&] {
        D3dSurface& source = surfaceOf(from);
        D3dSurface& destination = surfaceOf(to);
        checkUpdate(destination, source);
        require(source.spec().size == destination.spec().size, "the sizes must be the same");
        destination.write(source.read());
    });
}

HRESULT D3dDevice::StretchRect(IDirect3DSurface9* from, const RECT* fromRect, IDirect3DSurface9* to, const RECT* toRect,
                               D3DTEXTUREFILTERTYPE filter) {
    return guarded(__func__, [&] {
        require(filter <= D3DTEXF_LINEAR, "the filter must be NONE, POINT or LINEAR");
        handover_.requireDrawingThread("copy on the GPU; D3DXLoadSurfaceFromSurface copies in main memory");
        D3dSurface& target = surfaceOf(to);
        checkCopied(surfaceOf(from));
        checkCopiedInto(target);
        const gl::Region source = regionOn(surfaceOf(from), fromRect);
        const gl::Region destination = regionOn(target, toRect);
        uploadChanges();
        core_.copier().copy(source, destination, filter == D3DTEXF_LINEAR ? Filter::Linear : Filter::Point);
        target.changedOnGpu();
    });
}

HRESULT D3dDevice::ColorFill(IDirect3DSurface9* surface, const RECT* rect, D3DCOLOR color) {
    return guarded(__func__, [&] {
        D3dSurface& target = surfaceOf(surface);
        checkCopiedInto(target);
        if (!handover_.isDrawingThread()) return fillFromMemory(target, target.areaOf(rect), Color::argb(color));
        const gl::Region area = regionOn(target, rect);
        uploadChanges();
        core_.copier().fill(area, Color::argb(color));
        target.changedOnGpu();
    });
}

/// Programs leave a depth buffer set while they draw without depth into a target that it does not suit, so it is left
/// out.
void D3dDevice::bindTarget() {
    const auto samplesOf = [](const auto& handle) { return detail::Access::resourceOf(handle)->shape.samples; };
    const bool fits = depth_ && support::fitsIn(Rect::of(target_->spec().size), depth_->spec().size) &&
                      samplesOf(depth_->gpu().depth) == samplesOf(target_->gpu().texture);
    engine_.setRenderTarget({target_->gpu().texture, fits ? depth_->gpu().depth : DepthBuffer(), target_->gpu().level});
}

HRESULT D3dDevice::SetRenderTarget(DWORD index, IDirect3DSurface9* surface) {
    if (index > 0 && surface == nullptr) return D3D_OK;
    return guarded(__func__, [&] {
        require(index == 0, "there is only render target 0");
        D3dSurface& target = surfaceOf(surface);
        require(target.isTarget(), "the surface was not made with D3DUSAGE_RENDERTARGET");
        target.reachGpu();
        target_->changedOnGpu();
        target_ = Hold(&target);
        bindTarget();
    });
}

HRESULT D3dDevice::GetRenderTarget(DWORD index, IDirect3DSurface9** surface) {
    return handOut(__func__, surface, [&] {
        require(index == 0, "there is only render target 0");
        return target_;
    });
}

HRESULT D3dDevice::SetDepthStencilSurface(IDirect3DSurface9* surface) {
    return guarded(__func__, [&] {
        auto* depth = ownedBy<D3dSurface>(*this, surface);
        require(depth == nullptr || depth->isDepth(), "the surface is not a depth and stencil surface");
        if (depth != nullptr) depth->reachGpu();
        depth_ = Hold(depth);
        DeviceState& live = core_.state();
        const std::pair kept(live.viewport, live.scissor);
        bindTarget();
        std::tie(live.viewport, live.scissor) = kept;
    });
}

HRESULT D3dDevice::GetDepthStencilSurface(IDirect3DSurface9** surface) {
    const HRESULT result = handOut(__func__, surface, [this] { return depth_; });
    return SUCCEEDED(result) && !depth_ ? D3DERR_NOTFOUND : result;
}

}  // namespace sprite9::d3d9
