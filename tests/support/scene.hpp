// A small offscreen device to draw on and read back.
#pragma once

#include <vector>

#include <sprite9/device.hpp>
#include <sprite9/sprite.hpp>

#include "support/checks.hpp"

namespace sprite9::test {

/// 64x64, cleared to opaque black, inside a scene.
struct Scene {
    static constexpr int kSize = 64;

    explicit Scene(Size size = {kSize, kSize}) : device({.size = size}) {
        device.clear(kBlack);
        device.beginScene();
    }

    Texture texture(Size size, std::vector<Color> texels) {
        return device.createTexture(Image(size, std::move(texels)));
    }
    Texture solid(Color color, int side = 8) { return device.createTexture(Image({side, side}, color)); }
    /// Red, green; blue, white.
    Texture corners() { return texture({2, 2}, {kRed, kGreen, kBlue, kWhite}); }

    /// Begins with point sampling.
    void begin(SpriteFlags flags = SpriteFlags::AlphaBlend) {
        sprite.begin(flags);
        state.samplers[0].minFilter = state.samplers[0].magFilter = Filter::Point;
    }
    void draw(const Texture& picture, float x, float y, float z = 0, Color color = kWhite) {
        sprite.draw(picture, {.position = {x, y, z}, .color = color});
    }
    /// Two clockwise triangles, with texture coordinates from 0 to 1.
    void quad(Rect area, Vertex like = {}) {
        std::array<Vertex, 4> strip{like, like, like, like};
        for (int i = 0; Vertex & corner : strip) {
            corner.texCoord = {i % 2, i / 2};
            corner.position = {area.x + area.width * (i % 2), area.y + area.height * (i / 2), like.position.z};
            ++i;
        }
        device.draw(Primitive::TriangleStrip, strip);
    }

    Color pixel(int x, int y) { return device.read().at(x, y); }
    int count(Color color) { return countOf(device.read(), color); }
    /// Ends the frame and starts another.
    FrameStats present() {
        device.endScene();
        device.present();
        device.beginScene();
        return device.stats();
    }

    Device device;
    Sprite sprite{device};
    DeviceState& state = device.state();
};

/// How many pixels differ by more than `tolerance` in some channel.
inline int countDifferent(const Image& a, const Image& b, int tolerance = 0) {
    REQUIRE(a.size() == b.size());
    int count = 0;
    for (std::size_t i = 0; i < a.pixels().size(); ++i)
        count += a.pixels()[i] == Near{b.pixels()[i], tolerance} ? 0 : 1;
    return count;
}

}  // namespace sprite9::test
