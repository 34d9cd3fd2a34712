#include "direct3d.hpp"

namespace bench {

Direct3d::Direct3d() {
    const Owned<IDirect3D9> d3d(required(Direct3DCreate9(D3D_SDK_VERSION), "Direct3D"));
    D3DPRESENT_PARAMETERS present = {};
    present.Windowed = TRUE;
    present.SwapEffect = D3DSWAPEFFECT_COPY;
    present.BackBufferWidth = kScreen.width;
    present.BackBufferHeight = kScreen.height;
    present.BackBufferFormat = D3DFMT_A8R8G8B8;
    device = made<IDirect3DDevice9>("a device", [&](auto out) {
        d3d->CreateDevice(D3DADAPTER_DEFAULT, D3DDEVTYPE_HAL, nullptr, D3DCREATE_HARDWARE_VERTEXPROCESSING, &present,
                          out);
    });
    sprite = made<ID3DXSprite>("a sprite", [&](auto out) { D3DXCreateSprite(device.get(), out); });
    sprite->SetWorldViewLH(nullptr, nullptr);
}

void Direct3d::drawFrame() {
    device->BeginScene();
    device->Clear(0, nullptr, D3DCLEAR_TARGET, kBackground.toArgb(), 1, 0);
    drawScene();
    device->EndScene();
    device->Present(nullptr, nullptr, nullptr, nullptr);
}

sprite9::Image Direct3d::picture() {
    const auto back = made<IDirect3DSurface9>("the back buffer", [&](auto out) { device->GetRenderTarget(0, out); });
    const auto file = made<ID3DXBuffer>(
        "a picture", [&](auto out) { D3DXSaveSurfaceToFileInMemory(out, D3DXIFF_BMP, back.get(), nullptr, nullptr); });
    return sprite9::Image::decode({static_cast<const std::byte*>(file->GetBufferPointer()), file->GetBufferSize()});
}

Owned<IDirect3DTexture9> Direct3d::textureOf(const sprite9::Image& image) const {
    const auto width = static_cast<UINT>(image.size().width);
    const auto height = static_cast<UINT>(image.size().height);
    auto texture = made<IDirect3DTexture9>("a texture", [&](auto out) {
        device->CreateTexture(width, height, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, out, nullptr);
    });
    D3DLOCKED_RECT locked;
    texture->LockRect(0, &locked, nullptr, 0);
    for (UINT i = 0; i < width * height; ++i)
        static_cast<D3DCOLOR*>(locked.pBits)[i / width * (locked.Pitch / 4) + i % width] = image.pixels()[i].toArgb();
    texture->UnlockRect(0);
    return texture;
}

}  // namespace bench
