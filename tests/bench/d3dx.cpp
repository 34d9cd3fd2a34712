#include <d3dx9.h>

#include "contender.hpp"

namespace bench {
namespace {

struct Releaser {
    void operator()(IUnknown* object) const { object->Release(); }
};
template <class Interface>
using Owned = std::unique_ptr<Interface, Releaser>;

/// Calls a function that makes an object through its last argument.
template <class Interface, class Create>
Owned<Interface> made(const char* what, Create create) {
    Interface* object = nullptr;
    create(&object);
    return Owned<Interface>(required(object, what));
}

class D3dx final : public Contender {
public:
    explicit D3dx(const Scene& scene) : scene_(scene) {
        D3DPRESENT_PARAMETERS present = {};
        present.Windowed = TRUE;
        present.SwapEffect = D3DSWAPEFFECT_COPY;
        present.BackBufferWidth = kScreen.width;
        present.BackBufferHeight = kScreen.height;
        present.BackBufferFormat = D3DFMT_A8R8G8B8;
        device_ = made<IDirect3DDevice9>("a device", [&](auto out) {
            d3d_->CreateDevice(D3DADAPTER_DEFAULT, D3DDEVTYPE_HAL, nullptr, D3DCREATE_HARDWARE_VERTEXPROCESSING,
                               &present, out);
        });
        sprite_ = made<ID3DXSprite>("a sprite", [&](auto out) { D3DXCreateSprite(device_.get(), out); });
        sprite_->SetWorldViewLH(nullptr, nullptr);
        for (const sprite9::Image& image : scene.images) textures_.push_back(textureOf(image));
    }

    void drawFrame() override {
        device_->BeginScene();
        device_->Clear(0, nullptr, D3DCLEAR_TARGET, kBackground.toArgb(), 1, 0);
        if (scene_.style == Style::PairEach) {
            for (const Item& item : scene_.items) {
                sprite_->Begin(D3DXSPRITE_ALPHABLEND);
                drawPlain(item);
                sprite_->End();
            }
        } else {
            sprite_->Begin(D3DXSPRITE_ALPHABLEND |
                           (scene_.style == Style::Sorted ? D3DXSPRITE_SORT_DEPTH_BACKTOFRONT : 0));
            for (const Item& item : scene_.items) scene_.style == Style::Rotated ? drawRotated(item) : drawPlain(item);
            sprite_->End();
        }
        device_->EndScene();
        device_->Present(nullptr, nullptr, nullptr, nullptr);
    }

    sprite9::Image picture() override {
        const auto back =
            made<IDirect3DSurface9>("the back buffer", [&](auto out) { device_->GetRenderTarget(0, out); });
        const auto file = made<ID3DXBuffer>("a picture", [&](auto out) {
            D3DXSaveSurfaceToFileInMemory(out, D3DXIFF_BMP, back.get(), nullptr, nullptr);
        });
        return sprite9::Image::decode({static_cast<const std::byte*>(file->GetBufferPointer()), file->GetBufferSize()});
    }

private:
    Owned<IDirect3DTexture9> textureOf(const sprite9::Image& image) {
        const auto side = static_cast<UINT>(image.size().width);
        auto texture = made<IDirect3DTexture9>("a texture", [&](auto out) {
            device_->CreateTexture(side, side, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, out, nullptr);
        });
        D3DLOCKED_RECT locked;
        texture->LockRect(0, &locked, nullptr, 0);
        for (UINT i = 0; i < side * side; ++i)
            static_cast<D3DCOLOR*>(locked.pBits)[i / side * (locked.Pitch / 4) + i % side] = image.pixels()[i].toArgb();
        texture->UnlockRect(0);
        return texture;
    }

    void drawPlain(const Item& item) {
        const D3DXVECTOR3 position(item.x, item.y, item.z);
        sprite_->Draw(textures_[item.texture].get(), nullptr, nullptr, &position, 0xFFFFFFFF);
    }

    /// As nearly every game does it.
    void drawRotated(const Item& item) {
        const D3DXVECTOR2 middle(scene_.half, scene_.half);
        const D3DXVECTOR2 position(item.x, item.y);
        D3DXMATRIX matrix;
        D3DXMatrixTransformation2D(&matrix, nullptr, 0, nullptr, &middle, item.angle, &position);
        sprite_->SetTransform(&matrix);
        sprite_->Draw(textures_[item.texture].get(), nullptr, nullptr, nullptr, 0xFFFFFFFF);
    }

    const Scene& scene_;
    Owned<IDirect3D9> d3d_{required(Direct3DCreate9(D3D_SDK_VERSION), "Direct3D")};
    Owned<IDirect3DDevice9> device_;
    Owned<ID3DXSprite> sprite_;
    std::vector<Owned<IDirect3DTexture9>> textures_;
};

}  // namespace

std::unique_ptr<Contender> makeD3dx(Scene& scene) { return std::make_unique<D3dx>(scene); }

}  // namespace bench
