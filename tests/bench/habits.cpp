// The ways that Direct3D 9 games draw, other than one long list of sprites.
#include <algorithm>
#include <cstring>

#include "direct3d.hpp"
#include "image/file.hpp"

namespace bench {
namespace {

constexpr int kCell = 16;
constexpr RECT kFirstCell{0, 0, kCell, kCell};
constexpr int kCanvasSide = 1024;

struct Corner {
    float x, y, z, rhw;
    D3DCOLOR color;
    float u, v;
};
using Strip = std::array<Corner, 4>;
constexpr DWORD kCornerFormat = D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1;

Strip stripAt(const Item& item) {
    const auto corner = [&](float u, float v) {
        return Corner{item.x + u * kCell - 0.5F, item.y + v * kCell - 0.5F, 0, 1, 0xFFFFFFFF, u, v};
    };
    return {corner(0, 0), corner(1, 0), corner(0, 1), corner(1, 1)};
}

/// Smooth with a little grain, as a painted backdrop is.
std::vector<std::byte> backdropFile() {
    sprite9::Image image({1920, 1080});
    for (unsigned i = 0; sprite9::Color & pixel : image.pixels()) {
        const unsigned grain = i * i / 7 % 4;
        const auto channel = [grain](unsigned level) { return static_cast<std::uint8_t>(level + grain); };
        pixel = {channel(i % 1920 / 8), channel(i / 1920 / 5), channel((i % 1920 + i / 1920) / 13)};
        ++i;
    }
    const std::array levels{sprite9::image::viewOf(image)};
    return sprite9::image::encodeFile(sprite9::image::FileType::Png, levels);
}

class Habits final : public Direct3d {
public:
    explicit Habits(const Scene& scene) : scene_(scene) {
        for (int i = 0; const sprite9::Image& image : scene.images) {
            const sprite9::Size size{kCell + i % 17 * 3, kCell + i % 13 * 5};
            textures_.push_back(textureOf(sprite9::Image(size, image.at(kCell / 2, kCell / 2))));
            ++i;
        }
        if (scene.style == Style::Load) file_ = backdropFile();
    }

private:
    void drawScene() override {
        switch (scene_.style) {
            case Style::Quads: return drawQuads();
            case Style::Buffer: return drawFromBuffer();
            case Style::Blits: return blit();
            default: break;
        }
        sprite->Begin(D3DXSPRITE_ALPHABLEND);
        switch (scene_.style) {
            case Style::Glow: drawGlows(); break;
            case Style::Unseen: drawWorld(); break;
            case Style::Lock: drawLocked(); break;
            case Style::Load: drawLoaded(); break;
            default:
                for (const Item& item : scene_.items) drawCell(textures_[item.texture].get(), item.x, item.y);
        }
        sprite->End();
    }

    void drawCell(IDirect3DTexture9* texture, float x, float y) {
        const D3DXVECTOR3 position(x, y, 0);
        sprite->Draw(texture, &kFirstCell, nullptr, &position, 0xFFFFFFFF);
    }

    void drawQuads() {
        device->SetFVF(kCornerFormat);
        for (const Item& item : scene_.items) {
            device->SetTexture(0, textures_[item.texture].get());
            device->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, stripAt(item).data(), sizeof(Corner));
        }
    }

    void drawFromBuffer() {
        void* memory = nullptr;
        buffer_->Lock(0, 0, &memory, 0);
        std::transform(scene_.items.begin(), scene_.items.end(), static_cast<Strip*>(memory), stripAt);
        buffer_->Unlock();
        device->SetStreamSource(0, buffer_.get(), 0, sizeof(Corner));
        device->SetFVF(kCornerFormat);
        for (UINT quad = 0; const Item& item : scene_.items) {
            device->SetTexture(0, textures_[item.texture].get());
            device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 4 * quad++, 2);
        }
    }

    void blit() {
        const auto back =
            made<IDirect3DSurface9>("the back buffer", [&](auto out) { device->GetRenderTarget(0, out); });
        for (LONG y = 0; y < kScreen.height; y += kCell) {
            for (LONG x = 0; x < kScreen.width; x += kCell) {
                const RECT to{x, y, x + kCell, y + kCell};
                device->StretchRect(sheet_.get(), &kFirstCell, back.get(), &to, D3DTEXF_NONE);
            }
        }
    }

    void drawGlows() {
        for (bool glows = false; const Item& item : scene_.items) {
            device->SetRenderState(D3DRS_DESTBLEND, glows ? D3DBLEND_ONE : D3DBLEND_INVSRCALPHA);
            drawCell(textures_[0].get(), item.x, item.y);
            sprite->Flush();
            glows = !glows;
        }
    }

    void drawWorld() {
        for (int y = 0; y < 50 * kCell; y += kCell) {
            for (int x = 0; x < 2000 * kCell; x += kCell)
                drawCell(textures_[0].get(), static_cast<float>(x), static_cast<float>(y));
        }
    }

    void drawLocked() {
        D3DLOCKED_RECT locked;
        canvas_->LockRect(0, &locked, nullptr, D3DLOCK_DISCARD);
        for (int y = 0; y < kCanvasSide; ++y)
            std::memset(static_cast<char*>(locked.pBits) + std::ptrdiff_t{y} * locked.Pitch, y,
                        kCanvasSide * sizeof(D3DCOLOR));
        canvas_->UnlockRect(0);
        drawCell(canvas_.get(), 0, 0);
    }

    void drawLoaded() {
        const auto loaded = made<IDirect3DTexture9>("a texture", [&](auto out) {
            D3DXCreateTextureFromFileInMemory(device.get(), file_.data(), static_cast<UINT>(file_.size()), out);
        });
        drawCell(loaded.get(), 0, 0);
    }

    const Scene& scene_;
    std::vector<Owned<IDirect3DTexture9>> textures_;
    std::vector<std::byte> file_;
    Owned<IDirect3DVertexBuffer9> buffer_ = made<IDirect3DVertexBuffer9>("a buffer", [this](auto out) {
        const auto bytes = static_cast<UINT>(scene_.items.size() * sizeof(Strip));
        device->CreateVertexBuffer(bytes, D3DUSAGE_WRITEONLY, kCornerFormat, D3DPOOL_MANAGED, out, nullptr);
    });
    Owned<IDirect3DSurface9> sheet_ = made<IDirect3DSurface9>("a surface", [this](auto out) {
        device->CreateOffscreenPlainSurface(256, 256, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, out, nullptr);
    });
    Owned<IDirect3DTexture9> canvas_ = made<IDirect3DTexture9>("a canvas", [this](auto out) {
        device->CreateTexture(kCanvasSide, kCanvasSide, 1, D3DUSAGE_DYNAMIC, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, out,
                              nullptr);
    });
};

}  // namespace

std::unique_ptr<Contender> makeHabit(Scene& scene) { return std::make_unique<Habits>(scene); }

}  // namespace bench
