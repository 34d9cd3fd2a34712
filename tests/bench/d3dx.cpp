#include "direct3d.hpp"

namespace bench {
namespace {

class D3dx final : public Direct3d {
public:
    explicit D3dx(const Scene& scene) : scene_(scene) {
        for (const sprite9::Image& image : scene.images) textures_.push_back(textureOf(image));
    }

private:
    void drawScene() override {
        if (scene_.style == Style::PairEach) {
            for (const Item& item : scene_.items) {
                sprite->Begin(D3DXSPRITE_ALPHABLEND);
                drawPlain(item);
                sprite->End();
            }
        } else {
            sprite->Begin(D3DXSPRITE_ALPHABLEND |
                          (scene_.style == Style::Sorted ? D3DXSPRITE_SORT_DEPTH_BACKTOFRONT : 0));
            for (const Item& item : scene_.items) scene_.style == Style::Rotated ? drawRotated(item) : drawPlain(item);
            sprite->End();
        }
    }

    void drawPlain(const Item& item) {
        const D3DXVECTOR3 position(item.x, item.y, item.z);
        sprite->Draw(textures_[item.texture].get(), nullptr, nullptr, &position, 0xFFFFFFFF);
    }

    /// As nearly every game does it.
    void drawRotated(const Item& item) {
        const D3DXVECTOR2 middle(scene_.half, scene_.half);
        const D3DXVECTOR2 position(item.x, item.y);
        D3DXMATRIX matrix;
        D3DXMatrixTransformation2D(&matrix, nullptr, 0, nullptr, &middle, item.angle, &position);
        sprite->SetTransform(&matrix);
        sprite->Draw(textures_[item.texture].get(), nullptr, nullptr, nullptr, 0xFFFFFFFF);
    }

    const Scene& scene_;
    std::vector<Owned<IDirect3DTexture9>> textures_;
};

}  // namespace

std::unique_ptr<Contender> makeD3dx(Scene& scene) { return std::make_unique<D3dx>(scene); }

}  // namespace bench
