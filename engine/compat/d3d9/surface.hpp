// IDirect3DSurface9: one image, in main memory in its own format, on the GPU in 8-bit channels, or in both.
#pragma once

#include <sprite9/device.hpp>

#include "compat/d3d9/gdi_calls.hpp"
#include "compat/d3d9/handover.hpp"
#include "compat/d3d9/multisampling.hpp"
#include "compat/d3d9/resource.hpp"
#include "device/resources.hpp"
#include "gl/textures.hpp"
#include "image/bitmap.hpp"

namespace sprite9::d3d9 {

class D3dTexture;

struct SurfaceSpec {
    Size size{};
    D3DFORMAT format = D3DFMT_UNKNOWN;
    DWORD usage = 0;
    D3DPOOL pool = D3DPOOL_DEFAULT;
    bool lockable = false;
    Multisampling multisampling{};

    bool isInSystemMemory() const { return pool == D3DPOOL_SYSTEMMEM || pool == D3DPOOL_SCRATCH; }
    bool isDrawnInto() const { return (usage & (D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL)) != 0; }
};

/// How a surface lies in main memory: each row takes a whole number of DWORDs.
image::Extent lockExtentOf(const SurfaceSpec& spec);

/// Where a surface is on the GPU. A surface in system memory has neither handle, nor has one that another thread has
/// made, until the drawing thread first needs it.
struct GpuStorage {
    Texture texture{};
    DepthBuffer depth{};
    int level = 0;
    bool changesUnseen = false;  ///< The engine writes to it, so the copy in main memory is never trusted.
};

/// Checks a description and, on the drawing thread, makes its storage. `levels` is as in TextureDesc.
GpuStorage allocate(D3dDevice& device, D3DRESOURCETYPE type, const SurfaceSpec& spec, int levels = 1,
                    const std::string& name = {});

class D3dSurface final : public Resource<D3DRTYPE_SURFACE, IDirect3DSurface9> {
public:
    /// A level of a texture shares the counts of its `container`, which destroys it and may give it its `memory`.
    D3dSurface(D3dDevice& device, const SurfaceSpec& spec, GpuStorage gpu, D3dTexture* container = nullptr,
               std::byte* memory = nullptr);
    ~D3dSurface() override;

    const SurfaceSpec& spec() const { return spec_; }
    const GpuStorage& gpu() const { return gpu_; }
    /// Makes the storage of a surface that another thread has made.
    void reachGpu() {
        if (awaitsGpu()) allocateLate();
    }
    /// Its texture's part in that.
    void takeStorage(const GpuStorage& gpu);
    bool isTarget() const { return (spec_.usage & D3DUSAGE_RENDERTARGET) != 0; }
    bool isDepth() const { return (spec_.usage & D3DUSAGE_DEPTHSTENCIL) != 0; }
    bool isLevel() const { return container_ != nullptr; }
    bool isLocked() const { return locked_.has_value(); }
    /// Whether GetDC has locked it.
    bool hasContext() const { return context_ != nullptr; }
    void checkNoContext() const { require(!hasContext(), "a surface's DC must be given back with ReleaseDC first"); }
    /// `rect`, or all of the surface if that is null. Throws unless it lies within the surface.
    Rect areaOf(const RECT* rect) const;

    /// An area of its texture on the GPU.
    gl::Region regionOf(Rect area) const { return {detail::Access::resourceOf(gpu_.texture)->id, gpu_.level, area}; }

    /// The present pixels, lockable or not. The view lasts as long as the surface.
    image::BitmapView read();
    /// Takes pixels of the surface's own format. For DXT, `at` is the corner of a block.
    void write(const image::BitmapView& pixels, Point at = {});
    /// Has the device upload an area before it next uses the GPU.
    void markDirty(Rect area);
    /// The same for what was locked with a flag that kept it from being marked.
    void markUnrecorded();
    void upload(const Handover::Guard& held);
    /// To be called when the GPU has finished a copy or a rendering into the surface.
    void changedOnGpu();

    void hold() { counted().hold(); }
    void letGo() { counted().letGo(); }
    ULONG AddRef() override { return counted().addReference(); }
    ULONG Release() override { return counted().dropReference(); }

    HRESULT GetContainer(REFIID id, void** container) override;
    HRESULT GetDesc(D3DSURFACE_DESC* desc) override;
    HRESULT LockRect(D3DLOCKED_RECT* locked, const RECT* rect, DWORD flags) override;
    HRESULT UnlockRect() override;
    HRESULT GetDC(HDC* context) override;
    HRESULT ReleaseDC(HDC context) override;

private:
    struct Lock {
        Rect area;
        DWORD flags;
        bool keepsUploadsOut = false;  ///< Another thread is writing, so the drawing thread must not read.
    };
    /// Pixels that the drawing thread uploads in place of the surface's memory.
    struct Patch {
        Point at;
        image::Bitmap pixels;
    };

    bool awaitsGpu() const { return !gpu_.texture && !gpu_.depth && !spec_.isInSystemMemory(); }
    bool canEndOnAnyThread() const override { return !gpu_.texture && !gpu_.depth; }
    void allocateLate();
    Child& counted();
    D3DLOCKED_RECT lock(const RECT* rect, DWORD flags);
    void lockFromOtherThread(Rect area, DWORD flags);
    void unlock();
    void uploadPixels(const image::BitmapView& pixels, Point at);
    std::byte* addressOf(Point at);
    void refreshLevels();
    std::int64_t videoBytes() const;
    void takeMemory(std::byte* memory);
    void copyIn(const image::BitmapView& pixels, Point at);
    void noteWritten(Rect area, const Handover::Guard& held);
    void markDirty(Rect area, const Handover::Guard& held);
    void requestUpload(const Handover::Guard& held);
    void addPatch(const image::BitmapView& pixels, Point at, const Handover::Guard& held);
    image::BitmapView viewOf(Rect blocks);
    Rect fromBlockCorner(Rect area) const;

    SurfaceSpec spec_;
    GpuStorage gpu_;
    D3dTexture* container_;
    image::UnfilledBytes ownMemory_;
    image::BitmapTarget pixels_;
    std::atomic<bool> gpuIsNewer_;
    LentContext context_;

    // Under the handover's guard.
    Rect dirty_{};
    Rect unrecorded_{};
    std::vector<Patch> patches_;
    bool isListed_ = false;
    std::optional<Lock> locked_;
};

}  // namespace sprite9::d3d9
