#include "compat/d3d9/surface.hpp"

#include "compat/d3d9/device.hpp"
#include "compat/d3d9/formats.hpp"
#include "device/device_core.hpp"
#include "image/convert.hpp"
#include "image/limits.hpp"
#include "support/rects.hpp"

namespace sprite9::d3d9 {
namespace {

/// Moves the top left corner out to that of its block, if the format has blocks.
Rect fromBlockCorner(Rect area, D3DFORMAT format) {
    if (!isCompressed(format)) return area;
    return {area.x - area.x % 4, area.y - area.y % 4, area.width + area.x % 4, area.height + area.y % 4};
}

/// Microsoft lists only the formats without alpha, but programs use the other two, and Windows lets them.
bool gdiCanDrawOn(D3DFORMAT format) {
    return format == D3DFMT_X8R8G8B8 || format == D3DFMT_A8R8G8B8 || format == D3DFMT_R8G8B8 ||
           format == D3DFMT_R5G6B5 || format == D3DFMT_X1R5G5B5 || format == D3DFMT_A1R5G5B5;
}

}  // namespace

image::Extent lockExtentOf(const SurfaceSpec& spec) {
    image::checkSize(spec.size);
    image::Extent extent = image::extentOf(toPixelFormat(spec.format), spec.size);
    extent.pitch = (extent.pitch + 3) / 4 * 4;
    return extent;
}

GpuStorage allocate(D3dDevice& device, D3DRESOURCETYPE type, const SurfaceSpec& spec, int levels,
                    const std::string& name) {
    const bool drawnInto = (spec.usage & (D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL)) != 0;
    require(!Rect::of(spec.size).empty(), "the width and the height must be at least 1");
    require(spec.pool <= D3DPOOL_SCRATCH, "the pool is out of range");
    require(!drawnInto || spec.pool == D3DPOOL_DEFAULT, "what is drawn into must be in D3DPOOL_DEFAULT");
    require(supportsFormat(spec.format, type, spec.usage, spec.pool),
            "format " + std::to_string(spec.format) + " cannot be used for this; CheckDeviceFormat tells which can");
    require(!isCompressed(spec.format) || (spec.size.width % 4 == 0 && spec.size.height % 4 == 0),
            "the sides of a DXT image must be multiples of 4");

    if (spec.pool == D3DPOOL_SYSTEMMEM || spec.pool == D3DPOOL_SCRATCH) return {};
    const int samples = samplesFor(device.core(), spec.multisampling);
    if (isDepthFormat(spec.format)) return {.depth = device.core().textures().createDepth(spec.size, samples)};
    TextureDesc desc{.size = spec.size, .levels = levels, .name = name};
    // The first upload fills it.
    if (!drawnInto) return {.texture = device.core().textures().create(desc, gl::ChannelOrder::Bgra)};
    if (!hasAlpha(spec.format)) desc.format = TextureFormat::Rgb;
    return {.texture = samples > 1 ? device.core().textures().createTarget(desc, samples)
                                   : device.engine().createTexture(desc),
            .changesUnseen = true};
}

D3dSurface::D3dSurface(D3dDevice& device, const SurfaceSpec& spec, GpuStorage gpu, D3dTexture* container,
                       std::byte* memory)
    : Resource(device, spec.pool),
      spec_(spec),
      gpu_(std::move(gpu)),
      container_(container),
      gpuIsNewer_(gpu_.changesUnseen) {
    if (!gpuIsNewer_ && !isDepth()) {
        takeMemory(memory);
        markDirty(Rect::of(spec_.size));
    }
    device.countVideoBytes(videoBytes());
}

D3dSurface::~D3dSurface() {
    if (!dirty_.empty()) device().cancelUpload(*this);
    device().countVideoBytes(-videoBytes());
}

Child& D3dSurface::counted() { return container_ != nullptr ? static_cast<Child&>(*container_) : *this; }

std::int64_t D3dSurface::videoBytes() const {
    return gpu_.texture || gpu_.depth ? std::int64_t{4} * spec_.size.width * spec_.size.height : 0;
}

Rect D3dSurface::areaOf(const RECT* rect) const {
    const Rect area = toRect(rect, spec_.size);
    require(support::fitsIn(area, spec_.size), "a rectangle is inverted, or does not lie within its surface");
    return area;
}

void D3dSurface::takeMemory(std::byte* memory) {
    const image::Extent extent = lockExtentOf(spec_);
    if (memory == nullptr) {
        ownMemory_.resize(extent.bytes());
        memory = ownMemory_.data();
    }
    std::memset(memory, 0, extent.bytes());
    pixels_ = {toPixelFormat(spec_.format), spec_.size, memory, extent.pitch};
}

void D3dSurface::copyIn(const image::BitmapView& pixels, Point at) {
    const image::Extent extent = image::extentOf(pixels.format, pixels.size);
    std::byte* corner = addressOf(at);
    for (std::size_t y = 0; y < extent.rows; ++y) std::copy_n(pixels.row(y), extent.pitch, corner + y * pixels_.pitch);
}

std::byte* D3dSurface::addressOf(Point at) {
    const image::Extent before = image::extentOf(pixels_.format, {at.x, at.y});
    return pixels_.row(before.rows) + before.pitch;
}

image::BitmapView D3dSurface::read() {
    require(!isDepth(), "a depth surface cannot be read");
    if (gpuIsNewer_) {
        device().uploadChanges();
        if (pixels_.pixels == nullptr) takeMemory(nullptr);
        image::convertInto(pixels_, image::viewOf(gpu_.texture.read(gpu_.level)), {});
        gpuIsNewer_ = gpu_.changesUnseen;
    }
    return image::viewOf(pixels_);
}

void D3dSurface::write(const image::BitmapView& pixels, Point at) {
    require(!isDepth(), "a depth surface cannot be written");
    if (gpuIsNewer_) {
        device().uploadChanges();
        return uploadPixels(pixels, at);
    }
    copyIn(pixels, at);
    noteWritten({at.x, at.y, pixels.size.width, pixels.size.height});
}

void D3dSurface::noteWritten(Rect area) {
    markDirty(area);
    if (container_ != nullptr && spec_.pool == D3DPOOL_SYSTEMMEM) container_->noteDirtyArea(area, gpu_.level);
}

void D3dSurface::markDirty(Rect area) {
    if (!gpu_.texture || area.empty() || pixels_.pixels == nullptr) return;
    if (dirty_.empty()) device().requestUpload(*this);
    dirty_ = support::boundsOf(dirty_, area);
}

void D3dSurface::upload() {
    const Rect area = fromBlockCorner(std::exchange(dirty_, {}), spec_.format);
    image::BitmapView changed = image::viewOf(pixels_);
    changed.pixels = addressOf({area.x, area.y});
    changed.size = area.size();
    uploadPixels(changed, {area.x, area.y});
}

/// The GPU takes Direct3D's usual format as it lies in memory. Any other is converted to that first.
void D3dSurface::uploadPixels(const image::BitmapView& pixels, Point at) {
    if (Rect::of(pixels.size).empty()) return;
    if (pixels.format != image::PixelFormat::A8R8G8B8 || pixels.pitch % sizeof(D3DCOLOR) != 0) {
        return uploadPixels(image::convert(pixels, image::PixelFormat::A8R8G8B8).view(), at);
    }
    device().core().textures().upload(
        regionOf({at.x, at.y, pixels.size.width, pixels.size.height}),
        {pixels.pixels, static_cast<int>(pixels.pitch / sizeof(D3DCOLOR)), gl::ChannelOrder::Bgra});
    refreshLevels();
}

void D3dSurface::changedOnGpu() {
    gpuIsNewer_ = true;
    refreshLevels();
}

void D3dSurface::refreshLevels() {
    if ((spec_.usage & D3DUSAGE_AUTOGENMIPMAP) != 0) gpu_.texture.generateMipmaps();
}

HRESULT D3dSurface::GetContainer(REFIID id, void** container) {
    return container_ != nullptr ? container_->QueryInterface(id, container) : device().QueryInterface(id, container);
}

HRESULT D3dSurface::GetDesc(D3DSURFACE_DESC* desc) {
    return answer("GetDesc", desc,
                  D3DSURFACE_DESC{spec_.format, D3DRTYPE_SURFACE, spec_.usage, spec_.pool, spec_.multisampling.type,
                                  spec_.multisampling.quality, static_cast<UINT>(spec_.size.width),
                                  static_cast<UINT>(spec_.size.height)});
}

D3DLOCKED_RECT D3dSurface::lock(const RECT* rect, DWORD flags) {
    require(spec_.lockable,
            "in D3DPOOL_DEFAULT, a texture must be dynamic and a render target must be made lockable; a back buffer "
            "needs D3DPRESENTFLAG_LOCKABLE_BACKBUFFER");
    if (container_ != nullptr) container_->checkNoContext();
    const Rect area = areaOf(rect);
    const Rect blocks = fromBlockCorner(area, spec_.format);
    const auto pitch = static_cast<INT>(read().pitch);
    locked_ = Lock{area, flags};
    return {pitch, area.empty() ? pixels_.row(0) : addressOf({blocks.x, blocks.y})};
}

void D3dSurface::unlock() {
    if (!locked_) throwInvalidCall("the surface is not locked");
    const Lock ended = *locked_;
    locked_.reset();
    // D3DLOCK_NO_DIRTY_UPDATE means nothing where the lock is of the GPU's own copy.
    const DWORD unrecording = D3DLOCK_READONLY | (spec_.pool == D3DPOOL_DEFAULT ? 0 : D3DLOCK_NO_DIRTY_UPDATE);
    if ((ended.flags & unrecording) == 0) {
        noteWritten(ended.area);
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
            locked_.reset();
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
