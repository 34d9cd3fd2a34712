#include <sprite9/sprite9.hpp>

#include "contender.hpp"

namespace bench {
namespace {

using namespace sprite9;

class Native final : public Contender {
public:
    explicit Native(const Scene& scene) : scene_(scene) {
        for (const Image& image : scene.images) textures_.push_back(device.createTexture(image));
    }

    void drawFrame() override {
        device.beginScene();
        device.clear(kBackground);
        if (scene_.style == Style::PairEach) {
            for (const Item& item : scene_.items) {
                sprite_.begin();
                sprite_.draw(textures_[item.texture], {.position = {item.x, item.y, item.z}});
                sprite_.end();
            }
        } else {
            sprite_.begin(SpriteFlags::AlphaBlend |
                          (scene_.style == Style::Sorted ? SpriteFlags::SortDepthBackToFront : SpriteFlags::None));
            scene_.style == Style::Rotated ? drawRotated() : drawPlain();
            sprite_.end();
        }
        device.endScene();
        device.present();
    }

    Image picture() override { return device.read(); }

    Device device{{.size = kScreen, .depthBuffer = false}};

private:
    void drawPlain() {
        for (const Item& item : scene_.items)
            sprite_.draw(textures_[item.texture], {.position = {item.x, item.y, item.z}});
    }
    void drawRotated() {
        const float half = scene_.half;
        for (const Item& item : scene_.items) {
            sprite_.draw(
                textures_[item.texture],
                {.position = {item.x + half, item.y + half, 0}, .center = {half, half, 0}, .rotation = item.angle});
        }
    }

    const Scene& scene_;
    Sprite sprite_{device};
    std::vector<Texture> textures_;
};

}  // namespace

std::unique_ptr<Contender> makeNative(Scene& scene) { return std::make_unique<Native>(scene); }

std::unique_ptr<Contender> makeNativeInspected(Scene& scene) {
    auto native = std::make_unique<Native>(scene);
    native->device.captureOnKey(Key::F12, "frame.html");
    return native;
}

}  // namespace bench
