// IDirect3D9: one adapter, which is whatever OpenGL runs on.
#include <cstdio>

#include "compat/d3d9/caps.hpp"
#include "compat/d3d9/device.hpp"
#include "compat/d3d9/display_modes.hpp"
#include "compat/d3d9/formats.hpp"
#include "compat/d3d9/presentation.hpp"

namespace sprite9::d3d9 {
namespace {

void checkAdapter(UINT adapter, D3DDEVTYPE type = D3DDEVTYPE_HAL) {
    require(adapter == D3DADAPTER_DEFAULT, "there is only adapter 0");
    require(type >= D3DDEVTYPE_HAL && type <= D3DDEVTYPE_NULLREF, "the device type is out of range");
}

/// The result of a Check call. "No" is an answer and not a fault, so it is not logged.
HRESULT availability(const char* call, UINT adapter, D3DDEVTYPE type, bool available) {
    const HRESULT result = guarded(call, [&] { checkAdapter(adapter, type); });
    return SUCCEEDED(result) && !available ? D3DERR_NOTAVAILABLE : result;
}

class Direct3d final : public compat::ComObject<IDirect3D9> {
public:
    HRESULT RegisterSoftwareDevice(void* /*initialize*/) override { return absent(__func__); }
    UINT GetAdapterCount() override { return 1; }
    HMONITOR GetAdapterMonitor(UINT adapter) override {
        return adapter == D3DADAPTER_DEFAULT ? onlyMonitor() : nullptr;
    }

    HRESULT GetAdapterIdentifier(UINT adapter, DWORD /*flags*/, D3DADAPTER_IDENTIFIER9* identifier) override {
        return guarded(__func__, [&] {
            checkAdapter(adapter);
            D3DADAPTER_IDENTIFIER9& out = required(identifier) = {};
            std::snprintf(out.Driver, sizeof out.Driver, "Sprite9 on OpenGL %s", caps().version.c_str());
            std::snprintf(out.Description, sizeof out.Description, "%s", caps().renderer.c_str());
            std::snprintf(out.DeviceName, sizeof out.DeviceName, "%s", kDisplayName);
        });
    }
    HRESULT GetDeviceCaps(UINT adapter, D3DDEVTYPE type, D3DCAPS9* out) override {
        return guarded(__func__, [&] {
            checkAdapter(adapter, type);
            required(out) = toD3dCaps(caps(), type);
        });
    }

    UINT GetAdapterModeCount(UINT adapter, D3DFORMAT format) override {
        std::size_t count = 0;
        guarded(__func__, [&] {
            checkAdapter(adapter);
            count = modesOf(format).size();
        });
        return static_cast<UINT>(count);
    }
    HRESULT EnumAdapterModes(UINT adapter, D3DFORMAT format, UINT index, D3DDISPLAYMODE* mode) override {
        return guarded(__func__, [&] {
            checkAdapter(adapter);
            const std::vector<D3DDISPLAYMODE> modes = modesOf(format);
            require(index < modes.size(), "the format has no such mode");
            required(mode) = modes[index];
        });
    }
    HRESULT GetAdapterDisplayMode(UINT adapter, D3DDISPLAYMODE* mode) override {
        return guarded(__func__, [&] {
            checkAdapter(adapter);
            required(mode) = currentMode();
        });
    }

    HRESULT CheckDeviceType(UINT adapter, D3DDEVTYPE type, D3DFORMAT display, D3DFORMAT backBuffer,
                            BOOL windowed) override {
        const bool followsDesktop = windowed != FALSE && backBuffer == D3DFMT_UNKNOWN;
        return availability(__func__, adapter, type,
                            isDisplayFormat(display) && (followsDesktop || isTargetFormat(backBuffer)));
    }
    HRESULT CheckDeviceFormat(UINT adapter, D3DDEVTYPE type, D3DFORMAT display, DWORD usage, D3DRESOURCETYPE resource,
                              D3DFORMAT format) override {
        // A plain surface of a depth format is how some programs ask about depth buffers.
        if (resource == D3DRTYPE_SURFACE && isDepthFormat(format)) usage |= D3DUSAGE_DEPTHSTENCIL;
        return availability(__func__, adapter, type,
                            isTargetFormat(display) && supportsFormat(format, resource, usage, D3DPOOL_DEFAULT));
    }
    HRESULT CheckDeviceMultiSampleType(UINT adapter, D3DDEVTYPE type, D3DFORMAT format, BOOL /*windowed*/,
                                       D3DMULTISAMPLE_TYPE samples, DWORD* qualityLevels) override {
        DWORD levels = 0;
        const HRESULT result = guarded(__func__, [&] {
            require(samples <= D3DMULTISAMPLE_16_SAMPLES, "the multisample type is out of range");
            levels = qualityLevelsOf(samples, samples == D3DMULTISAMPLE_NONE ? 1 : abilities().maxSamples);
        });
        if (FAILED(result)) return result;
        if (qualityLevels != nullptr) *qualityLevels = std::max<DWORD>(levels, 1);
        const bool isDrawnInto = isTargetFormat(format) || isDepthFormat(format);
        return availability(__func__, adapter, type, samples == D3DMULTISAMPLE_NONE || (levels > 0 && isDrawnInto));
    }
    HRESULT CheckDepthStencilMatch(UINT adapter, D3DDEVTYPE type, D3DFORMAT /*display*/, D3DFORMAT target,
                                   D3DFORMAT depth) override {
        return availability(__func__, adapter, type, isTargetFormat(target) && isDepthFormat(depth));
    }
    HRESULT CheckDeviceFormatConversion(UINT adapter, D3DDEVTYPE type, D3DFORMAT from, D3DFORMAT to) override {
        return availability(__func__, adapter, type,
                            supportsFormat(from, D3DRTYPE_SURFACE, 0, D3DPOOL_DEFAULT) && isTargetFormat(to));
    }

    HRESULT CreateDevice(UINT adapter, D3DDEVTYPE type, HWND window, DWORD behavior, D3DPRESENT_PARAMETERS* parameters,
                         IDirect3DDevice9** device) override {
        return guarded(__func__, [&] {
            IDirect3DDevice9*& result = cleared(device);
            checkAdapter(adapter, type);
            auto made = std::make_unique<D3dDevice>(
                *this, D3DDEVICE_CREATION_PARAMETERS{adapter, type, window, behavior}, required(parameters));
            abilities_ = abilitiesOf(made->engine());
            result = made.release();
        });
    }

private:
    struct Abilities {
        Caps caps;
        int maxSamples;
    };

    static Abilities abilitiesOf(const Device& device) {
        return {device.caps(), detail::Access::coreOf(device).backend().maxSamples()};
    }
    /// Only a context can tell, so before the first device a hidden one is opened to ask.
    const Abilities& abilities() {
        if (!abilities_) abilities_ = abilitiesOf(Device({.size = Size{1, 1}, .depthBuffer = false}));
        return *abilities_;
    }
    const Caps& caps() { return abilities().caps; }

    std::optional<Abilities> abilities_;
};

}  // namespace
}  // namespace sprite9::d3d9

IDirect3D9* Direct3DCreate9(UINT /*sdkVersion*/) { return new (std::nothrow) sprite9::d3d9::Direct3d; }

int D3DPERF_BeginEvent(D3DCOLOR /*color*/, LPCWSTR /*name*/) { return -1; }
int D3DPERF_EndEvent() { return -1; }
void D3DPERF_SetMarker(D3DCOLOR /*color*/, LPCWSTR /*name*/) {}
void D3DPERF_SetOptions(DWORD /*options*/) {}
DWORD D3DPERF_GetStatus() { return 0; }
