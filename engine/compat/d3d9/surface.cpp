#include "compat/d3d9/surface.hpp"

#include "compat/d3d9/device.hpp"
#include "compat/d3d9/formats.hpp"
#include "device/device_core.hpp"
#include "image/convert.hpp"
#include "support/rects.hpp"

namespace sprite9::d3d9 {
namespace {

Rect boundsOf(Rect a, Rect b) {
    if (a.empty()) return b;
    const Point corner{std::min(a.x, b.x), std::min(a.y, b.y)};
    return {corner.x, corner.y, std::max(a.x + a.width, b.x + b.width) - corner.x,
            std::max(a.y + a.height, b.y + b.height) - corner.y};
}

/// Moves the top left corner out to that of its block, if the format has blocks.
Rect fromBlockCorner(Rect area, D3DFORMAT format) {
    if (!isCompressed(format)) return area;
    return {area.x - area.x % 4, area.y - area.y % 4, area.width + area.x % 4, area.height + area.y % 4};
}

}  // namespace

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
    if (isDepthFormat(spec.format)) return {.depth = device.engine().createDepthBuffer(spec.size)};
    TextureDesc desc{.size = spec.size, .levels = levels, .name = name};
    // The first upload fills it.
    if (!drawnInto) return {.texture = device.core().textures().create(desc, gl::ChannelOrder::Bgra)};
    if (!hasAlpha(spec.format)) desc.format = TextureFormat::Rgb;
    return {.texture = device.engine().createTexture(desc), .changesUnseen = true};
}

D3dSurface::D3dSurface(D3dDevice& device, const SurfaceSpec& spec, GpuStorage gpu, D3dTexture* container)
    : Resource(device, spec.pool),
      spec_(spec),
      gpu_(std::move(gpu)),
      container_(container),
      gpuIsNewer_(gpu_.changesUnseen) {
    if (!gpuIsNewer_ && !isDepth()) {
        pixels_ = image::Bitmap(toPixelFormat(spec_.format), spec_.size);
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

std::byte* D3dSurface::addressOf(Point at) {
    const image::Extent before = image::extentOf(pixels_.format(), {at.x, at.y});
    return pixels_.row(before.rows) + before.pitch;
}

image::BitmapView D3dSurface::read() {
    require(!isDepth(), "a depth surface cannot be read");
    if (gpuIsNewer_) {
        device().uploadChanges();
        image::Bitmap fresh = image::convert(image::viewOf(gpu_.texture.read(gpu_.level)), toPixelFormat(spec_.format));
        if (pixels_.bytes().empty()) {
            pixels_ = std::move(fresh);
        } else {  // The program may still have a pointer to the old bytes.
            std::copy(fresh.bytes().begin(), fresh.bytes().end(), pixels_.bytes().begin());
        }
        gpuIsNewer_ = gpu_.changesUnseen;
    }
    return pixels_.view();
}

void D3dSurface::write(const image::BitmapView& pixels, Point at) {
    require(!isDepth(), "a depth surface cannot be written");
    if (gpuIsNewer_) {
        device().uploadChanges();
        return uploadPixels(pixels, at);
    }
    const image::Extent extent = image::extentOf(pixels.format, pixels.size);
    std::byte* corner = addressOf(at);
    for (std::size_t y = 0; y < extent.rows; ++y) {
        std::copy_n(pixels.row(y), extent.pitch, corner + y * pixels_.extent().pitch);
    }
    markDirty({at.x, at.y, pixels.size.width, pixels.size.height});
}

void D3dSurface::markDirty(Rect area) {
    if (!gpu_.texture || area.empty() || pixels_.bytes().empty()) return;
    if (dirty_.empty()) device().requestUpload(*this);
    dirty_ = boundsOf(dirty_, area);
}

void D3dSurface::upload() {
    const Rect area = fromBlockCorner(std::exchange(dirty_, {}), spec_.format);
    image::BitmapView changed = pixels_.view();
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
                  D3DSURFACE_DESC{spec_.format, D3DRTYPE_SURFACE, spec_.usage, spec_.pool, D3DMULTISAMPLE_NONE, 0,
                                  static_cast<UINT>(spec_.size.width), static_cast<UINT>(spec_.size.height)});
}

HRESULT D3dSurface::LockRect(D3DLOCKED_RECT* locked, const RECT* rect, DWORD flags) {
    return guarded("LockRect", [&] {
        require(!locked_, "the surface is locked already");
        required(locked) = {};
        require(spec_.lockable,
                "in D3DPOOL_DEFAULT, a texture must be dynamic and a render target must be made lockable");
        const Rect area = areaOf(rect);
        const Rect blocks = fromBlockCorner(area, spec_.format);
        const auto pitch = static_cast<INT>(read().pitch);
        *locked = {pitch, area.empty() ? pixels_.row(0) : addressOf({blocks.x, blocks.y})};
        locked_ = (flags & D3DLOCK_READONLY) != 0 ? Rect{} : area;
    });
}

HRESULT D3dSurface::UnlockRect() {
    if (!locked_ && isLevel()) return D3D_OK;
    return guarded("UnlockRect", [&] {
        if (!locked_) throwInvalidCall("the surface is not locked");
        markDirty(*locked_);
        locked_.reset();
    });
}

}  // namespace sprite9::d3d9
