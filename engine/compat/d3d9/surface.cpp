#include "compat/d3d9/surface.hpp"

#include "compat/d3d9/device.hpp"
#include "compat/d3d9/formats.hpp"
#include "device/device_core.hpp"
#include "image/convert.hpp"
#include "image/limits.hpp"
#include "support/rects.hpp"

namespace sprite9::d3d9 {

image::Extent lockExtentOf(const SurfaceSpec& spec) {
    image::checkSize(spec.size);
    image::Extent extent = image::extentOf(toPixelFormat(spec.format), spec.size);
    extent.pitch = (extent.pitch + 3) / 4 * 4;
    return extent;
}

GpuStorage allocate(D3dDevice& device, D3DRESOURCETYPE type, const SurfaceSpec& spec, int levels,
                    const std::string& name) {
    require(!Rect::of(spec.size).empty(), "the width and the height must be at least 1");
    require(spec.pool <= D3DPOOL_SCRATCH, "the pool is out of range");
    require(!spec.isDrawnInto() || spec.pool == D3DPOOL_DEFAULT, "what is drawn into must be in D3DPOOL_DEFAULT");
    if (!supportsFormat(spec.format, type, spec.usage, spec.pool)) {
        throwInvalidCall("format " + std::to_string(spec.format) +
                         " cannot be used for this; CheckDeviceFormat tells which can");
    }
    require(!isCompressed(spec.format) || (spec.size.width % 4 == 0 && spec.size.height % 4 == 0),
            "the sides of a DXT image must be multiples of 4");

    if (spec.isInSystemMemory()) return {};
    if (!device.handover().isDrawingThread()) {
        device.core().textures().checkSize(spec.size, name);
        return {};
    }
    const int samples = samplesFor(device.core(), spec.multisampling);
    if (isDepthFormat(spec.format)) return {.depth = device.core().textures().createDepth(spec.size, samples)};
    TextureDesc desc{.size = spec.size, .levels = levels, .name = name};
    // The first upload fills it.
    if (!spec.isDrawnInto()) return {.texture = device.core().textures().create(desc, gl::ChannelOrder::Bgra)};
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
        if (!spec_.isDrawnInto()) markDirty(Rect::of(spec_.size));  // A render target starts clear.
    }
    device.countVideoBytes(videoBytes());
}

D3dSurface::~D3dSurface() {
    if (isListed_) device().handover().cancelUpload(*this, device().handover().guard());
    device().countVideoBytes(-videoBytes());
}

void D3dSurface::allocateLate() {
    device().handover().requireDrawingThread("draw");
    if (container_ != nullptr) return container_->reachGpu();
    takeStorage(allocate(device(), D3DRTYPE_SURFACE, spec_));
}

void D3dSurface::takeStorage(const GpuStorage& gpu) {
    {
        const Handover::Guard held = device().handover().guard();
        gpu_.texture = gpu.texture;
        gpu_.depth = gpu.depth;
        gpu_.changesUnseen = gpu.changesUnseen;
        gpuIsNewer_ = gpu.changesUnseen;
        // Until the lock ends it is blank, rather than whatever the GPU's memory held.
        if (locked_ && locked_->keepsUploadsOut) addPatch(image::Bitmap(pixels_.format, spec_.size).view(), {}, held);
        if (!dirty_.empty()) requestUpload(held);
    }
    if (gpu.changesUnseen) device().uploadChanges();  // Before anything is drawn into it.
}

Child& D3dSurface::counted() { return container_ != nullptr ? static_cast<Child&>(*container_) : *this; }

std::int64_t D3dSurface::videoBytes() const {
    return spec_.isInSystemMemory() ? 0 : std::int64_t{4} * spec_.size.width * spec_.size.height;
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
    if (at == Point{}) return pixels_.pixels;
    const image::Extent before = image::extentOf(pixels_.format, {at.x, at.y});
    return pixels_.row(before.rows) + before.pitch;
}

/// Moves the top left corner out to that of its block, if the format has blocks.
Rect D3dSurface::fromBlockCorner(Rect area) const {
    if (!isCompressed(spec_.format)) return area;
    return {area.x - area.x % 4, area.y - area.y % 4, area.width + area.x % 4, area.height + area.y % 4};
}

image::BitmapView D3dSurface::viewOf(Rect blocks) {
    return {pixels_.format, blocks.size(), addressOf({blocks.x, blocks.y}), pixels_.pitch};
}

image::BitmapView D3dSurface::read() {
    require(!isDepth(), "a depth surface cannot be read");
    if (gpuIsNewer_) {
        device().handover().requireDrawingThread("read or lock what the GPU has drawn");
        device().uploadChanges();
        if (pixels_.pixels == nullptr) takeMemory(nullptr);
        image::convertInto(pixels_, image::viewOf(gpu_.texture.read(gpu_.level)), {});
        gpuIsNewer_ = gpu_.changesUnseen;
    }
    return image::viewOf(pixels_);
}

void D3dSurface::write(const image::BitmapView& pixels, Point at) {
    require(!isDepth(), "a depth surface cannot be written");
    if (gpuIsNewer_ && device().handover().isDrawingThread()) {
        device().uploadChanges();
        return uploadPixels(pixels, at);
    }
    const Handover::Guard held = device().handover().guard();
    if (gpuIsNewer_) return addPatch(pixels, at, held);
    copyIn(pixels, at);
    noteWritten({at.x, at.y, pixels.size.width, pixels.size.height}, held);
}

void D3dSurface::noteWritten(Rect area, const Handover::Guard& held) {
    markDirty(area, held);
    if (container_ != nullptr && spec_.pool == D3DPOOL_SYSTEMMEM) container_->noteDirtyArea(area, gpu_.level);
}

void D3dSurface::markDirty(Rect area) { markDirty(area, device().handover().guard()); }

void D3dSurface::markUnrecorded() {
    const Handover::Guard held = device().handover().guard();
    markDirty(std::exchange(unrecorded_, {}), held);
}

void D3dSurface::markDirty(Rect area, const Handover::Guard& held) {
    if (spec_.isInSystemMemory() || area.empty() || pixels_.pixels == nullptr) return;
    dirty_ = support::boundsOf(dirty_, area);
    requestUpload(held);
}

void D3dSurface::addPatch(const image::BitmapView& pixels, Point at, const Handover::Guard& held) {
    if (pixels.size == spec_.size) patches_.clear();
    patches_.push_back({at, image::convert(pixels, pixels.format)});
    requestUpload(held);
}

void D3dSurface::requestUpload(const Handover::Guard& held) {
    if (isListed_ || !gpu_.texture) return;
    device().handover().requestUpload(*this, held);
    isListed_ = true;
}

void D3dSurface::upload(const Handover::Guard& /*held*/) {
    isListed_ = false;
    for (const Patch& patch : patches_) uploadPixels(patch.pixels.view(), patch.at);
    patches_.clear();
    if (dirty_.empty() || (locked_ && locked_->keepsUploadsOut)) return;
    const Rect blocks = fromBlockCorner(std::exchange(dirty_, {}));
    uploadPixels(viewOf(blocks), {blocks.x, blocks.y});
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
    gpuIsNewer_.store(true, std::memory_order_relaxed);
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

}  // namespace sprite9::d3d9
