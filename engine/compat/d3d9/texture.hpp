// IDirect3DTexture9: a chain of surfaces on one engine texture.
#pragma once

#include "compat/d3d9/surface.hpp"
#include "state/pipeline.hpp"

namespace sprite9::d3d9 {

class D3dTexture final : public Resource<D3DRTYPE_TEXTURE, IDirect3DTexture9> {
public:
    /// 0 levels is the full chain. `name` shows in frame reports.
    static Hold<D3dTexture> create(D3dDevice& device, SurfaceSpec spec, UINT levels, const std::string& name = {});
    D3dTexture(D3dDevice& device, const SurfaceSpec& spec, UINT levels, const GpuStorage& gpu, std::string name = {});

    bool isInSystemMemory() const { return levels_.front()->spec().isInSystemMemory(); }
    /// Makes the storage of a texture that another thread has made.
    void reachGpu();
    /// Empty in system memory, and before that.
    const Texture& gpu() const { return gpu_; }
    /// What a sprite needs, without a look into the engine's tables. The id is None while `gpu` is empty.
    state::TextureId id() const { return id_; }
    Size size() const { return size_; }
    batch::Texels allTexels() const { return allTexels_; }
    D3dSurface& level(UINT index) const;
    // Of any level.
    bool isLocked() const;
    void checkNoContext() const;

    /// What UpdateTexture has yet to copy from a texture in system memory. The area is of `level`.
    void noteDirtyArea(Rect area, int level);
    /// Copies that, to the levels of the same sizes.
    void update(D3dTexture& destination);

    /// The device's count of evictions when it was last loaded.
    std::uint32_t loadedAt = 0;
    void load(std::uint32_t evictions);

    /// The DrawReferences that is counting its draws, if one is.
    const void* countedBy = nullptr;

    DWORD SetLOD(DWORD level) override;
    DWORD GetLOD() override { return lod_; }
    DWORD GetLevelCount() override { return static_cast<DWORD>(levels_.size()); }
    HRESULT SetAutoGenFilterType(D3DTEXTUREFILTERTYPE filter) override;
    D3DTEXTUREFILTERTYPE GetAutoGenFilterType() override { return autoGenFilter_; }
    void GenerateMipSubLevels() override;
    HRESULT GetLevelDesc(UINT index, D3DSURFACE_DESC* desc) override;
    HRESULT GetSurfaceLevel(UINT index, IDirect3DSurface9** surface) override;
    HRESULT LockRect(UINT index, D3DLOCKED_RECT* locked, const RECT* rect, DWORD flags) override;
    HRESULT UnlockRect(UINT index) override;
    HRESULT AddDirtyRect(const RECT* rect) override;

private:
    bool isAlso(REFIID id) const override { return id == IID_IDirect3DBaseTexture9 || Resource::isAlso(id); }

    bool canEndOnAnyThread() const override { return !gpu_; }

    std::string name_;
    state::TextureId id_;
    Size size_;
    batch::Texels allTexels_ = batch::Texels::of(Rect::of(size_));
    Texture gpu_;
    image::UnfilledBytes memory_;  // All the levels, one after another.
    std::vector<std::unique_ptr<D3dSurface>> levels_;
    std::vector<Rect> dirtyAreas_{Rect::of(size_)};
    DWORD lod_ = 0;
    D3DTEXTUREFILTERTYPE autoGenFilter_ = D3DTEXF_LINEAR;
};

}  // namespace sprite9::d3d9
