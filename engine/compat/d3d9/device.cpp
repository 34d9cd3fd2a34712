// The device: its life, its frames and its swap chain.
#include "compat/d3d9/device.hpp"

#include "compat/d3d9/caps.hpp"
#include "compat/d3d9/presentation.hpp"

namespace sprite9::d3d9 {
namespace {

void checkSwapChain(UINT index) { require(index == 0, "there is only swap chain 0"); }

class ImplicitSwapChain final : public DeviceChild<IDirect3DSwapChain9> {
public:
    using DeviceChild::DeviceChild;

    HRESULT Present(const RECT* from, const RECT* to, HWND window, const RGNDATA* dirty, DWORD /*flags*/) override {
        return device().Present(from, to, window, dirty);
    }
    HRESULT GetFrontBufferData(IDirect3DSurface9* surface) override { return device().GetFrontBufferData(0, surface); }
    HRESULT GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE type, IDirect3DSurface9** surface) override {
        return device().GetBackBuffer(0, index, type, surface);
    }
    HRESULT GetRasterStatus(D3DRASTER_STATUS* status) override { return device().GetRasterStatus(0, status); }
    HRESULT GetDisplayMode(D3DDISPLAYMODE* mode) override { return device().GetDisplayMode(0, mode); }
    HRESULT GetPresentParameters(D3DPRESENT_PARAMETERS* parameters) override {
        return answer(__func__, parameters, device().presentParameters());
    }
};

/// GetData waits for the GPU, so a program's polling loop ends at its first turn.
class EventQuery final : public DeviceChild<IDirect3DQuery9> {
public:
    using DeviceChild::DeviceChild;

    D3DQUERYTYPE GetType() override { return D3DQUERYTYPE_EVENT; }
    DWORD GetDataSize() override { return sizeof(BOOL); }
    HRESULT Issue(DWORD flags) override {
        if (flags != D3DISSUE_END) return refuse(__func__, "an event query takes only D3DISSUE_END");
        pending_ = true;
        return D3D_OK;
    }
    HRESULT GetData(void* data, DWORD size, DWORD /*flags*/) override {
        return guarded(__func__, [&] {
            require(data != nullptr || size == 0, "the data is null, but its size is not 0");
            if (std::exchange(pending_, false)) device().waitForGpu();
            const BOOL done = TRUE;
            if (size > 0) std::memcpy(data, &done, std::min<std::size_t>(size, sizeof done));
        });
    }

private:
    bool pending_ = false;
};

}  // namespace

D3dDevice::D3dDevice(IDirect3D9& direct3d, const D3DDEVICE_CREATION_PARAMETERS& creation,
                     D3DPRESENT_PARAMETERS& parameters)
    : direct3d_(shared(&direct3d)),
      creation_(creation),
      engine_(openEngine(creation.hFocusWindow, parameters)),
      present_(parameters),
      softwareVertices_((creation.BehaviorFlags & D3DCREATE_SOFTWARE_VERTEXPROCESSING) != 0),
      swapChain_(new ImplicitSwapChain(*this)) {
    if (present_.hDeviceWindow == nullptr) present_.hDeviceWindow = creation.hFocusWindow;
    adoptBackBuffer();
    engine_.beginScene();  // The engine is in a scene at all times but Present; the program's scenes are checked here.
}

D3dDevice::~D3dDevice() {
    if (!handover_.isDrawingThread()) {
        warn("Release", "the device has ended on another thread than made it, so its video memory is not freed");
        core_.abandonBackend();
    }
    handover_.letGoOfOrphans();
}

void D3dDevice::adoptBackBuffer() {
    const RenderTarget buffers = engine_.backBuffer();
    const Size size = buffers.texture.size();
    const bool lockable = (present_.Flags & D3DPRESENTFLAG_LOCKABLE_BACKBUFFER) != 0;
    const Multisampling samples{present_.MultiSampleType, present_.MultiSampleQuality};
    core_.swapChain().front().setKeepsFrames(present_.SwapEffect == D3DSWAPEFFECT_COPY);
    target_ = backBuffer_ = make<D3dSurface>(
        *this, SurfaceSpec{size, present_.BackBufferFormat, D3DUSAGE_RENDERTARGET, D3DPOOL_DEFAULT, lockable, samples},
        GpuStorage{.texture = buffers.texture, .changesUnseen = true});
    const SurfaceSpec depthSpec{size,   present_.AutoDepthStencilFormat, D3DUSAGE_DEPTHSTENCIL, D3DPOOL_DEFAULT, false,
                                samples};
    depth_ = autoDepth_ =
        buffers.depth ? make<D3dSurface>(*this, depthSpec, GpuStorage{.depth = buffers.depth}) : Hold<D3dSurface>();
    states_.reset();
    states_.set({StateKind::Render, D3DRS_ZENABLE}, DWORD{depth_ ? D3DZB_TRUE : D3DZB_FALSE});
    bindTarget();
}

void D3dDevice::useNewTextures() {
    hasNewTextures_ = false;
    for (const Hold<D3dTexture>& texture : states_.textures()) {
        if (texture) use(*texture);
    }
}

HRESULT D3dDevice::EvictManagedResources() {
    ++evictions_;
    noteNewTextures();
    return D3D_OK;
}

void D3dDevice::waitForGpu() {
    uploadChanges();
    const state::Target target = core().target();
    core().planner().submit(BatchEnd::ReadBack);
    core().textures().read({target.color, target.level, {0, 0, 1, 1}});
}

HRESULT D3dDevice::TestCooperativeLevel() { return needsReset_ ? D3DERR_DEVICENOTRESET : D3D_OK; }

HRESULT D3dDevice::Reset(D3DPRESENT_PARAMETERS* parameters) {
    return guarded(__func__, [&] {
        handover_.requireDrawingThread("reset it");
        D3DPRESENT_PARAMETERS& wanted = required(parameters);
        needsReset_ = true;
        inScene_ = false;
        require(resetBlockers_ == 0,
                "release what is in D3DPOOL_DEFAULT first, and the surfaces from GetBackBuffer, GetRenderTarget and "
                "GetDepthStencilSurface");
        uploadChanges();
        HWND window = present_.hDeviceWindow;
        resetEngine(engine_, window, wanted);
        present_ = wanted;
        present_.hDeviceWindow = window;
        recording_.reset();
        adoptBackBuffer();
        needsReset_ = false;
    });
}

HRESULT D3dDevice::BeginScene() {
    return std::exchange(inScene_, true) ? refuse(__func__, "it was called twice without EndScene") : D3D_OK;
}

HRESULT D3dDevice::EndScene() {
    return std::exchange(inScene_, false) ? D3D_OK : refuse(__func__, "it needs a BeginScene before it");
}

HRESULT D3dDevice::GetBackBuffer(UINT swapChain, UINT index, D3DBACKBUFFER_TYPE /*type*/, IDirect3DSurface9** surface) {
    return handOut(__func__, surface, [&] {
        checkSwapChain(swapChain);
        require(index < present_.BackBufferCount, "there is no such back buffer");
        return backBuffer_;
    });
}

HRESULT D3dDevice::GetSwapChain(UINT swapChain, IDirect3DSwapChain9** chain) {
    return handOut(__func__, chain, [&] {
        checkSwapChain(swapChain);
        return swapChain_;
    });
}

UINT D3dDevice::GetNumberOfSwapChains() { return 1; }

HRESULT D3dDevice::GetDisplayMode(UINT swapChain, D3DDISPLAYMODE* mode) {
    return guarded(__func__, [&] {
        checkSwapChain(swapChain);
        D3DDISPLAYMODE& out = required(mode) = desktopMode();
        if (present_.Windowed) return;
        out.RefreshRate = refreshRateFor(present_);
        out.Width = present_.BackBufferWidth;
        out.Height = present_.BackBufferHeight;
        if (present_.BackBufferFormat == D3DFMT_R5G6B5) out.Format = D3DFMT_R5G6B5;
    });
}

/// OpenGL does not tell how much memory there is, so this counts down from the most that old programs can add up.
UINT D3dDevice::GetAvailableTextureMem() {
    constexpr std::int64_t kMegabyte = 1 << 20;
    return static_cast<UINT>(std::max<std::int64_t>(2047 - videoBytes_ / kMegabyte, 0) * kMegabyte);
}

HRESULT D3dDevice::GetDirect3D(IDirect3D9** direct3d) {
    return handOut(__func__, direct3d, [this] { return direct3d_.get(); });
}

HRESULT D3dDevice::GetDeviceCaps(D3DCAPS9* caps) {
    return answer(__func__, caps, toD3dCaps(engine_.caps(), creation_.DeviceType));
}

HRESULT D3dDevice::GetCreationParameters(D3DDEVICE_CREATION_PARAMETERS* parameters) {
    return answer(__func__, parameters, creation_);
}

HRESULT D3dDevice::CreateQuery(D3DQUERYTYPE type, IDirect3DQuery9** query) {
    if (query == nullptr) return type == D3DQUERYTYPE_EVENT ? D3D_OK : D3DERR_NOTAVAILABLE;  // It only asks.
    if (type != D3DQUERYTYPE_EVENT) return absent("CreateQuery, but for D3DQUERYTYPE_EVENT", query);
    return handOut(__func__, query, [this] { return make<EventQuery>(*this); });
}

}  // namespace sprite9::d3d9
