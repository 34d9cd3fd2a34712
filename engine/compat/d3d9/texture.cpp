#include "compat/d3d9/texture.hpp"

#include "compat/d3d9/device.hpp"
#include "compat/d3d9/formats.hpp"
#include "device/resources.hpp"
#include "image/convert.hpp"
#include "support/rects.hpp"

namespace sprite9::d3d9 {
namespace {

constexpr std::string_view kNoSuchLevel = "the texture has no such level";

/// As in a TextureDesc.
int levelsOnGpu(const SurfaceSpec& spec, UINT levels) {
    return (spec.usage & D3DUSAGE_AUTOGENMIPMAP) != 0 ? kAllLevels : toInt(levels);
}

/// What an area of the largest level covers of a smaller one. For DXT it is whole blocks.
Rect areaAtLevel(Rect area, int level, const SurfaceSpec& spec) {
    const int block = isCompressed(spec.format) ? 4 : 1;
    const int step = block << level;
    const Point first{area.x / step * block, area.y / step * block};
    const Point end{(area.x + area.width + step - 1) / step * block, (area.y + area.height + step - 1) / step * block};
    return support::intersect({first.x, first.y, end.x - first.x, end.y - first.y}, Rect::of(spec.size));
}

}  // namespace

Hold<D3dTexture> D3dTexture::create(D3dDevice& device, SurfaceSpec spec, UINT levels, const std::string& name) {
    const bool dynamic = (spec.usage & D3DUSAGE_DYNAMIC) != 0;
    const bool automatic = (spec.usage & D3DUSAGE_AUTOGENMIPMAP) != 0;
    const UINT most = fullChainLength(spec.size);
    require(!dynamic || spec.pool != D3DPOOL_MANAGED, "a dynamic texture cannot be managed");
    require(!automatic || (levels <= 1 && spec.pool <= D3DPOOL_MANAGED),
            "D3DUSAGE_AUTOGENMIPMAP needs 0 or 1 as the levels, and the default or the managed pool");
    levels = automatic ? 1 : levels == 0 ? most : std::min(levels, most);
    spec.lockable = dynamic || spec.pool != D3DPOOL_DEFAULT;
    const GpuStorage gpu = allocate(device, D3DRTYPE_TEXTURE, spec, levelsOnGpu(spec, levels), name);
    return make<D3dTexture>(device, spec, levels, gpu, name);
}

D3dTexture::D3dTexture(D3dDevice& device, const SurfaceSpec& spec, UINT levels, const GpuStorage& gpu, std::string name)
    : Resource(device, spec.pool),
      name_(std::move(name)),
      id_(gpu.texture ? detail::Access::resourceOf(gpu.texture)->id : state::TextureId::None),
      size_(spec.size),
      gpu_(gpu.texture) {
    std::vector<SurfaceSpec> specs(levels, spec);
    std::size_t bytes = 0;
    for (int index = 0; SurfaceSpec & levelSpec : specs) {
        levelSpec.size = batch::TextureShape{size_}.sizeOf(index++);
        bytes += lockExtentOf(levelSpec).bytes();
    }
    if (!gpu.changesUnseen) memory_.resize(bytes);
    std::byte* next = memory_.data();
    for (GpuStorage storage = gpu; const SurfaceSpec& levelSpec : specs) {
        levels_.push_back(std::make_unique<D3dSurface>(device, levelSpec, storage, this, next));
        if (!memory_.empty()) next += lockExtentOf(levelSpec).bytes();
        ++storage.level;
    }
}

void D3dTexture::reachGpu() {
    if (gpu_ || isInSystemMemory()) return;
    device().handover().requireDrawingThread("draw");
    const SurfaceSpec& spec = level(0).spec();
    const GpuStorage gpu = allocate(device(), D3DRTYPE_TEXTURE, spec, levelsOnGpu(spec, GetLevelCount()), name_);
    gpu_ = gpu.texture;
    id_ = detail::Access::resourceOf(gpu_)->id;
    for (const auto& surface : levels_) surface->takeStorage(gpu);
    if (lod_ != 0) device().core().textures().setFirstLevel(id_, toInt(lod_));
}

void D3dTexture::noteDirtyArea(Rect area, int level) {
    constexpr std::size_t kMostAreas = 16;
    if (area.empty()) return;
    const Rect onTop{area.x << level, area.y << level, area.width << level, area.height << level};
    if (dirtyAreas_.size() < kMostAreas) return dirtyAreas_.push_back(onTop);
    dirtyAreas_.back() = support::boundsOf(dirtyAreas_.back(), onTop);
}

void D3dTexture::update(D3dTexture& destination) {
    // Either may have more levels, and this one may have larger ones.
    const auto isLarger = [&](UINT index) {
        return !support::fitsIn(Rect::of(level(index).spec().size), destination.size());
    };
    UINT skipped = 0;
    while (skipped + 1 < GetLevelCount() && isLarger(skipped)) ++skipped;
    for (UINT index = 0; index < std::min(GetLevelCount() - skipped, destination.GetLevelCount()); ++index) {
        D3dSurface& from = level(skipped + index);
        D3dSurface& to = destination.level(index);
        for (const Rect dirty : dirtyAreas_) {
            const Rect area =
                support::intersect(areaAtLevel(dirty, toInt(skipped + index), from.spec()), Rect::of(to.spec().size));
            if (area.empty()) continue;
            to.write(image::convert(from.read(), toPixelFormat(to.spec().format), {.area = area}).view(),
                     {area.x, area.y});
        }
    }
    dirtyAreas_.clear();
}

void D3dTexture::load(std::uint32_t evictions) {
    reachGpu();
    loadedAt = evictions;
    for (const auto& surface : levels_) surface->markUnrecorded();
}

D3dSurface& D3dTexture::level(UINT index) const {
    require(index < levels_.size(), kNoSuchLevel);
    return *levels_[index];
}

bool D3dTexture::isLocked() const {
    return std::any_of(levels_.begin(), levels_.end(), [](const auto& surface) { return surface->isLocked(); });
}

void D3dTexture::checkNoContext() const {
    for (const auto& surface : levels_) surface->checkNoContext();
}

DWORD D3dTexture::SetLOD(DWORD level) {
    if (pool() != D3DPOOL_MANAGED) return 0;
    const DWORD before = lod_;
    guarded("SetLOD", [&] {
        level = std::min(level, GetLevelCount() - 1);
        if (gpu_ && level != before) {
            device().handover().requireDrawingThread("change a texture that is on the GPU");
            device().core().textures().setFirstLevel(id_, toInt(level));
        }
        lod_ = level;
    });
    return before;
}

HRESULT D3dTexture::SetAutoGenFilterType(D3DTEXTUREFILTERTYPE filter) {
    return guarded("SetAutoGenFilterType", [&] {
        require(filter != D3DTEXF_NONE, "the filter cannot be D3DTEXF_NONE");
        autoGenFilter_ = filter;
    });
}

void D3dTexture::GenerateMipSubLevels() {
    if ((level(0).spec().usage & D3DUSAGE_AUTOGENMIPMAP) == 0) return;
    // Each upload makes them too, which covers all that another thread can have done.
    if (!device().handover().isDrawingThread() || !gpu_) return;
    guarded("GenerateMipSubLevels", [&] {
        device().uploadChanges();
        gpu_.generateMipmaps();
    });
}

HRESULT D3dTexture::GetLevelDesc(UINT index, D3DSURFACE_DESC* desc) {
    return index < levels_.size() ? levels_[index]->GetDesc(desc) : refuse("GetLevelDesc", kNoSuchLevel);
}

HRESULT D3dTexture::GetSurfaceLevel(UINT index, IDirect3DSurface9** surface) {
    return handOut("GetSurfaceLevel", surface, [&] { return &level(index); });
}

HRESULT D3dTexture::LockRect(UINT index, D3DLOCKED_RECT* locked, const RECT* rect, DWORD flags) {
    return index < levels_.size() ? levels_[index]->LockRect(locked, rect, flags) : refuse("LockRect", kNoSuchLevel);
}

HRESULT D3dTexture::UnlockRect(UINT index) {
    return index < levels_.size() ? levels_[index]->UnlockRect() : refuse("UnlockRect", kNoSuchLevel);
}

HRESULT D3dTexture::AddDirtyRect(const RECT* rect) {
    return guarded("AddDirtyRect", [&] {
        const Rect area = level(0).areaOf(rect);
        if (pool() == D3DPOOL_SYSTEMMEM) noteDirtyArea(area, 0);
        if (pool() != D3DPOOL_MANAGED || memory_.empty()) return;
        for (int index = 0; const auto& surface : levels_)
            surface->markDirty(areaAtLevel(area, index++, surface->spec()));
    });
}

}  // namespace sprite9::d3d9
