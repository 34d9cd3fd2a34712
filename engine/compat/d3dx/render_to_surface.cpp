// ID3DXRenderToSurface.
#include <d3dx9core.h>

#include "compat/d3d9/device.hpp"
#include "support/rects.hpp"

namespace sprite9::d3d9 {
namespace {

class RenderToSurface final : public DeviceChild<ID3DXRenderToSurface> {
public:
    RenderToSurface(D3dDevice& device, const D3DXRTS_DESC& desc) : DeviceChild(device), desc_(desc) {}

    HRESULT GetDesc(D3DXRTS_DESC* desc) override { return answer("ID3DXRenderToSurface::GetDesc", desc, desc_); }

    HRESULT BeginScene(IDirect3DSurface9* surface, const D3DVIEWPORT9* viewport) override {
        return guarded("ID3DXRenderToSurface::BeginScene", [&] {
            require(!scene_, "it was called twice without EndScene");
            D3dSurface& destination = required(ownedBy<D3dSurface>(device(), surface));
            check(destination, viewport);
            if (!destination.isTarget()) makeOnce(hiddenTarget_, desc_.Format, D3DUSAGE_RENDERTARGET);
            if (desc_.DepthStencil != FALSE) makeOnce(depth_, desc_.DepthStencilFormat, D3DUSAGE_DEPTHSTENCIL);

            Scene& scene =
                scene_.emplace(Scene{Reference<D3dSurface>(shared(&destination)), device().target(), device().depth()});
            device().GetViewport(&scene.oldViewport);
            device().SetRenderTarget(0, destination.isTarget() ? &destination : hiddenTarget_.get());
            device().SetDepthStencilSurface(depth_.get());
            if (viewport != nullptr) device().SetViewport(viewport);
            scene.beganScene = !device().isInScene() && SUCCEEDED(device().BeginScene());
        });
    }

    /// The hidden target has the surface's size, so the filter has nothing to do.
    HRESULT EndScene(DWORD /*filter*/) override {
        return guarded("ID3DXRenderToSurface::EndScene", [this] {
            const std::optional<Scene> scene = std::exchange(scene_, std::nullopt);
            if (!scene) throwInvalidCall("it needs a BeginScene before it");
            if (scene->beganScene) device().EndScene();
            device().SetRenderTarget(0, scene->oldTarget.get());
            device().SetDepthStencilSurface(scene->oldDepth.get());
            device().SetViewport(&scene->oldViewport);
            if (!scene->surface->isTarget()) scene->surface->write(hiddenTarget_->read());
        });
    }

    HRESULT OnLostDevice() override {
        scene_.reset();
        hiddenTarget_ = depth_ = {};
        return D3D_OK;
    }
    HRESULT OnResetDevice() override { return D3D_OK; }

private:
    struct Scene {
        Reference<D3dSurface> surface;
        Hold<D3dSurface> oldTarget;
        Hold<D3dSurface> oldDepth;
        D3DVIEWPORT9 oldViewport{};
        bool beganScene = false;  ///< Inside the program's own scene, that one goes on.
    };

    void check(const D3dSurface& surface, const D3DVIEWPORT9* viewport) const {
        const Size size = surface.spec().size;
        require(size == toSize(desc_.Width, desc_.Height) && surface.spec().format == desc_.Format,
                "the surface must have the size and the format that the object was made for");
        if (viewport == nullptr) return;
        const Rect area{toInt(viewport->X), toInt(viewport->Y), toInt(viewport->Width), toInt(viewport->Height)};
        require(support::fitsIn(area, size), "the viewport must lie within the surface");
        require(surface.isTarget() || area == Rect::of(size), "only a render target can have a partial viewport");
    }

    void makeOnce(Hold<D3dSurface>& surface, D3DFORMAT format, DWORD usage) {
        if (!surface) surface = device().makeSurface({toSize(desc_.Width, desc_.Height), format, usage});
    }

    D3DXRTS_DESC desc_;
    Hold<D3dSurface> hiddenTarget_;
    Hold<D3dSurface> depth_;
    std::optional<Scene> scene_;
};

}  // namespace
}  // namespace sprite9::d3d9

HRESULT D3DXCreateRenderToSurface(IDirect3DDevice9* device, UINT width, UINT height, D3DFORMAT format,
                                  BOOL depthStencil, D3DFORMAT depthStencilFormat, ID3DXRenderToSurface** renderer) {
    using namespace sprite9::d3d9;
    const D3DXRTS_DESC desc{width, height, format, depthStencil, depthStencilFormat};
    return handOut(__func__, renderer, [&] { return make<RenderToSurface>(D3dDevice::of(device), desc); });
}
