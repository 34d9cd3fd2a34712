// A Direct3D device for tests, used only through the public headers.
#pragma once

#include <bit>
#include <cstring>
#include <utility>
#include <vector>

#include <d3dx9.h>

#include "support/checks.hpp"

#define CHECK_OK(call) CHECK((call) == D3D_OK)
#define REQUIRE_OK(call) REQUIRE((call) == D3D_OK)
#define CHECK_INVALID(call) CHECK((call) == D3DERR_INVALIDCALL)

namespace sprite9::test {

inline constexpr int kSide = 32;

/// Owns a reference. `&owned` is the output of a call that gives one.
template <class Interface>
class Owned {
public:
    Owned() = default;
    Owned(Owned&& other) noexcept : object_(std::exchange(other.object_, nullptr)) {}
    ~Owned() { reset(); }

    void reset() {
        if (object_ != nullptr) std::exchange(object_, nullptr)->Release();
    }
    Interface** operator&() {
        reset();
        return &object_;
    }
    operator Interface*() const { return object_; }
    Interface* operator->() const { return object_; }
    Interface* get() const { return object_; }

private:
    Interface* object_ = nullptr;
};
using OwnedSurface = Owned<IDirect3DSurface9>;
using OwnedTexture = Owned<IDirect3DTexture9>;

inline ULONG referencesTo(IUnknown* object) {
    object->AddRef();
    return object->Release();
}

inline D3DSURFACE_DESC descOf(IDirect3DSurface9* surface) {
    D3DSURFACE_DESC desc{};
    REQUIRE_OK(surface->GetDesc(&desc));
    return desc;
}

inline OwnedSurface levelOf(IDirect3DTexture9* texture, UINT level = 0) {
    OwnedSurface surface;
    REQUIRE_OK(texture->GetSurfaceLevel(level, &surface));
    return surface;
}

/// Stores tightly packed rows of any format through a lock.
template <class Pixel>
void storeRows(IDirect3DSurface9* surface, const std::vector<Pixel>& pixels, std::size_t perRow,
               const RECT* rect = nullptr) {
    D3DLOCKED_RECT locked{};
    REQUIRE_OK(surface->LockRect(&locked, rect, 0));
    for (std::size_t y = 0; y < pixels.size() / perRow; ++y) {
        std::memcpy(static_cast<char*>(locked.pBits) + y * locked.Pitch, &pixels[y * perRow], perRow * sizeof(Pixel));
    }
    REQUIRE_OK(surface->UnlockRect());
}

inline D3DPRESENT_PARAMETERS offscreenParameters() {
    D3DPRESENT_PARAMETERS present{};
    present.BackBufferWidth = present.BackBufferHeight = kSide;
    present.BackBufferFormat = D3DFMT_A8R8G8B8;
    present.SwapEffect = D3DSWAPEFFECT_DISCARD;
    present.Windowed = present.EnableAutoDepthStencil = TRUE;
    present.AutoDepthStencilFormat = D3DFMT_D24S8;
    return present;
}

struct ScreenVertex {
    float x, y, z, rhw;
    D3DCOLOR color;
    float u, v;
};
inline constexpr DWORD kScreenFvf = D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1;

/// A strip that covers `area` texel for pixel.
inline std::vector<ScreenVertex> stripOver(Rect area, Color color = kWhite, float z = 0) {
    std::vector<ScreenVertex> strip;
    for (const float v : {0.0F, 1.0F}) {
        for (const float u : {0.0F, 1.0F}) {
            strip.push_back(
                {area.x + u * area.width - 0.5F, area.y + v * area.height - 0.5F, z, 1, color.toArgb(), u, v});
        }
    }
    return strip;
}

struct LitVertex {
    float x, y, z;
    D3DVECTOR normal;
    D3DCOLOR color, specular;
};

/// It starts black, with a depth buffer, in a scene.
struct D3d {
    explicit D3d(D3DPRESENT_PARAMETERS wanted = offscreenParameters(), HWND window = nullptr, DWORD behavior = 0)
        : present(wanted) {
        *&direct3d = Direct3DCreate9(D3D_SDK_VERSION);
        REQUIRE_OK(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, window, D3DCREATE_HARDWARE_VERTEXPROCESSING | behavior,
                                          &present, &device));
        clear();
        REQUIRE_OK(device->BeginScene());
    }

    void clear(Color color = kBlack) const {
        const DWORD depth = present.EnableAutoDepthStencil ? D3DCLEAR_ZBUFFER : 0;
        REQUIRE_OK(device->Clear(0, nullptr, D3DCLEAR_TARGET | depth, color.toArgb(), 1, 0));
    }

    OwnedTexture blankTexture(UINT side, D3DFORMAT format = D3DFMT_A8R8G8B8, D3DPOOL pool = D3DPOOL_MANAGED,
                              DWORD usage = 0, UINT levels = 1) const {
        OwnedTexture texture;
        REQUIRE_OK(device->CreateTexture(side, side, levels, usage, format, pool, &texture, nullptr));
        return texture;
    }
    OwnedTexture solid(Color color, UINT side = 4) const {
        OwnedTexture texture = blankTexture(side);
        storeRows(levelOf(texture), std::vector<D3DCOLOR>(side * side, color.toArgb()), side);
        return texture;
    }
    /// Red and green above blue and white.
    OwnedTexture corners() const {
        OwnedTexture texture = blankTexture(2);
        storeRows<D3DCOLOR>(levelOf(texture), {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFFFFFFFF}, 2);
        return texture;
    }
    OwnedSurface plain(UINT width, UINT height, D3DPOOL pool, D3DFORMAT format = D3DFMT_A8R8G8B8) const {
        OwnedSurface surface;
        REQUIRE_OK(device->CreateOffscreenPlainSurface(width, height, format, pool, &surface, nullptr));
        return surface;
    }
    OwnedSurface target() const {
        OwnedSurface surface;
        REQUIRE_OK(device->GetRenderTarget(0, &surface));
        return surface;
    }

    void quad(Rect area, Color color = kWhite, float z = 0) const {
        REQUIRE_OK(device->SetFVF(kScreenFvf));
        REQUIRE_OK(
            device->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, stripOver(area, color, z).data(), sizeof(ScreenVertex)));
    }
    /// Fills clip space at depth `z`, facing the viewer.
    void sheet(float z, Color color = kWhite, Color specular = kBlack) const {
        std::vector<LitVertex> strip;
        for (const float y : {1.0F, -1.0F}) {
            for (const float x : {-1.0F, 1.0F})
                strip.push_back({x, y, z, {0, 0, -1}, color.toArgb(), specular.toArgb()});
        }
        REQUIRE_OK(device->SetFVF(D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_DIFFUSE | D3DFVF_SPECULAR));
        REQUIRE_OK(device->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, strip.data(), sizeof(LitVertex)));
    }
    void setFloat(D3DRENDERSTATETYPE type, float value) const {
        REQUIRE_OK(device->SetRenderState(type, std::bit_cast<DWORD>(value)));
    }
    Color middle() const { return read().at(kSide / 2, kSide / 2); }
    /// The render target after `texture` is drawn over `size` at its corner.
    Image show(IDirect3DTexture9* texture, Size size) const {
        REQUIRE_OK(device->SetTexture(0, texture));
        quad(Rect::of(size));
        REQUIRE_OK(device->SetTexture(0, nullptr));
        return read();
    }

    Image read() const { return read(target()); }
    Image read(IDirect3DSurface9* surface) const {
        const D3DSURFACE_DESC desc = descOf(surface);
        const OwnedSurface copy = plain(desc.Width, desc.Height, D3DPOOL_SYSTEMMEM, D3DFMT_A8B8G8R8);
        REQUIRE_OK(D3DXLoadSurfaceFromSurface(copy, nullptr, nullptr, surface, nullptr, nullptr, D3DX_FILTER_NONE, 0));
        Image image({static_cast<int>(desc.Width), static_cast<int>(desc.Height)});
        D3DLOCKED_RECT locked{};
        REQUIRE_OK(copy->LockRect(&locked, nullptr, D3DLOCK_READONLY));
        std::copy_n(static_cast<const Color*>(locked.pBits), image.pixels().size(), image.pixels().begin());
        return image;
    }
    DWORD renderState(D3DRENDERSTATETYPE type) const {
        DWORD value = 0;
        REQUIRE_OK(device->GetRenderState(type, &value));
        return value;
    }

    D3DPRESENT_PARAMETERS present;
    Owned<IDirect3D9> direct3d;
    Owned<IDirect3DDevice9> device;
};

}  // namespace sprite9::test
