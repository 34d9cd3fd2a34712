#include "compat/d3d9/texture.hpp"

#include "compat/d3d9/device.hpp"
#include "compat/d3d9/formats.hpp"
#include "device/resources.hpp"

namespace sprite9::d3d9 {
namespace {

constexpr std::string_view kNoSuchLevel = "the texture has no such level";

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
    const GpuStorage gpu = allocate(device, D3DRTYPE_TEXTURE, spec, automatic ? kAllLevels : toInt(levels), name);
    return make<D3dTexture>(device, spec, levels, gpu);
}

D3dTexture::D3dTexture(D3dDevice& device, const SurfaceSpec& spec, UINT levels, const GpuStorage& gpu)
    : Resource(device, spec.pool),
      id_(gpu.texture ? detail::Access::resourceOf(gpu.texture)->id : state::TextureId::None),
      size_(spec.size),
      gpu_(gpu.texture) {
    SurfaceSpec levelSpec = spec;
    for (GpuStorage storage = gpu; storage.level < toInt(levels); ++storage.level) {
        levelSpec.size = batch::TextureShape{size_}.sizeOf(storage.level);
        levels_.push_back(std::make_unique<D3dSurface>(device, levelSpec, storage, this));
    }
}

D3dSurface& D3dTexture::level(UINT index) const {
    require(index < levels_.size(), kNoSuchLevel);
    return *levels_[index];
}

DWORD D3dTexture::SetLOD(DWORD level) {
    return pool() == D3DPOOL_MANAGED ? std::exchange(lod_, std::min(level, GetLevelCount() - 1)) : 0;
}

HRESULT D3dTexture::SetAutoGenFilterType(D3DTEXTUREFILTERTYPE filter) {
    return guarded("SetAutoGenFilterType", [&] {
        require(filter != D3DTEXF_NONE, "the filter cannot be D3DTEXF_NONE");
        autoGenFilter_ = filter;
    });
}

void D3dTexture::GenerateMipSubLevels() {
    if ((level(0).spec().usage & D3DUSAGE_AUTOGENMIPMAP) == 0) return;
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
        if (pool() == D3DPOOL_MANAGED && !level(0).gpu().changesUnseen) level(0).markDirty(area);
    });
}

}  // namespace sprite9::d3d9
