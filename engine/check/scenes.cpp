#include "check/scenes.hpp"

#include <sprite9/sprite.hpp>

#include "check/random.hpp"

namespace sprite9::check {
namespace {

constexpr int kSide = 64;
constexpr Size kCommonSize{16, 16};
constexpr std::size_t kCommonTextures = 5;

class RandomFrame {
public:
    RandomFrame(Device& device, Theme theme, unsigned seed) : device_(device), theme_(theme), random_(seed) {
        while (textures_.size() < (theme == Theme::ManyTextures ? 40 : 14)) textures_.push_back(newTexture());
    }

    std::vector<Image> play() {
        for (int pass = 0; pass < 12; ++pass) {
            isOffscreen_ = random_.oneIn(6);
            device_.setRenderTarget(isOffscreen_ ? RenderTarget{canvas_} : device_.backBuffer());
            drawPass();
            if (random_.oneIn(5)) pictures_.push_back(device_.read());
        }
        pictures_.push_back(canvas_.read());
        pictures_.push_back(device_.backBuffer().texture.read());
        return pictures_;
    }

private:
    void drawPass() {
        const std::array sorts = {SpriteFlags::None, SpriteFlags::None, SpriteFlags::SortTexture,
                                  SpriteFlags::SortDepthBackToFront,
                                  SpriteFlags::SortDepthFrontToBack | SpriteFlags::SortTexture};
        sprite_.begin(random_.oneOf(sorts) | SpriteFlags::AlphaBlend);
        isOnGrid_ = random_.oneIn(2);
        texturesInUse_ = random_.oneIn(theme_ == Theme::ManyTextures ? 6 : 2) ? kCommonTextures : textures_.size();
        if (theme_ == Theme::Stages) setStages();
        for (int i = random_.between(1, 32); i > 0; --i) {
            drawOne();
            if (random_.oneIn(12)) disturb();
        }
        sprite_.end();
        device_.state().stages = DeviceState().stages;
    }

    void drawOne() {
        if (favours(Theme::Quads)) return drawQuad();
        if (favours(Theme::Copies)) return copy();
        if (favours(Theme::Layers) && random_.oneIn(4)) return drawLayer();
        if (theme_ == Theme::Glows) toggleGlow();
        const Texture& texture = anyTexture();
        sprite_.draw(texture, anySprite());
    }

    bool favours(Theme theme) { return theme == theme_ ? !random_.oneIn(8) : random_.oneIn(60); }

    /// The first few have one shape, and so does the canvas.
    Texture newTexture() {
        const bool common = textures_.size() < kCommonTextures || random_.oneIn(2);
        Image image = random_.image(common ? kCommonSize : Size{random_.between(1, 21), random_.between(1, 21)});
        for (Color& texel : image.pixels()) texel.a = random_.oneIn(4) ? 0 : texel.a;
        return device_.createTexture(image, {.levels = common ? commonLevels_ : random_.between(0, 1)});
    }

    const Texture& anyTexture() {
        if (!isOffscreen_ && random_.oneIn(12)) return canvas_;
        return textures_[static_cast<std::size_t>(random_.between(0, static_cast<int>(texturesInUse_) - 1))];
    }

    /// Some lie partly outside the target, and some wholly.
    SpriteDesc anySprite() {
        const auto place = [&] { return random_.between(-24, kSide + 6); };
        SpriteDesc sprite{.position = {place(), place(), 0.25F * static_cast<float>(random_.between(0, 4))},
                          .flip = random_.oneIn(3) ? random_.valueOf(Flip::None, Flip::Both) : Flip::None,
                          .color = random_.oneIn(2) ? Color::white() : random_.color()};
        if (random_.oneIn(4)) sprite.source = Rect{random_.between(-9, 9), random_.between(-9, 9), 7, 12};
        if (isOnGrid_ || random_.oneIn(2)) return sprite;
        sprite.position.x += 0.375F;
        if (random_.oneIn(3)) return sprite;
        sprite.rotation = random_.real(0, 6);
        sprite.scale = {random_.real(0.2F, 2), random_.real(0.2F, 2)};
        return sprite;
    }

    void drawQuad() {
        device_.setTexture(0, random_.oneIn(12) ? Texture() : anyTexture());
        const Rect area{random_.between(-8, kSide), random_.between(-8, kSide), random_.between(4, 24), 16};
        std::array<Vertex, 4> strip{};
        for (int i = 0; Vertex & corner : strip) {
            corner = {.position = {area.x + area.width * (i % 2), area.y + area.height * (i / 2), 0},
                      .color = random_.color(),
                      .texCoord = {i % 2, i / 2}};
            ++i;
        }
        device_.draw(Primitive::TriangleStrip, strip);
        device_.setTexture(0, {});
    }

    void copy() {
        const Texture& from = anyTexture();
        const Size size = random_.oneIn(3) ? Size{random_.between(1, 24), random_.between(1, 24)} : from.size();
        const Rect to{random_.between(0, kSide - 24), random_.between(0, kSide - 24), size.width, size.height};
        device_.copy({from}, {device_.backBuffer().texture, to}, random_.oneIn(4) ? Filter::Linear : Filter::Point);
    }

    void drawLayer() {
        std::vector<SpriteDesc> sprites(static_cast<std::size_t>(random_.between(0, 9)));
        for (SpriteDesc& sprite : sprites) sprite = anySprite();
        sprite_.draw(device_.createLayer(anyTexture(), sprites));
    }

    void toggleGlow() {
        sprite_.flush();
        Blend& dest = device_.state().render.blend.color.dest;
        dest = dest == Blend::One ? Blend::InvSrcAlpha : Blend::One;
    }

    void setStages() {
        const std::array arguments = {TextureArg::Texture, TextureArg::Diffuse, TextureArg::TextureFactor,
                                      TextureArg::Texture | TextureArg::Complement};
        device_.state().render.textureFactor = random_.color();
        StageFunction& color = device_.state().stages[0].color;
        color = {random_.valueOf(TextureOp::SelectArg1, TextureOp::BlendCurrentAlpha), random_.oneOf(arguments),
                 random_.oneOf(arguments)};
    }

    void disturb() {
        if (random_.oneIn(2)) sprite_.flush();
        DeviceState& state = device_.state();
        SamplerState& sampler = state.samplers[0];
        const std::array blends = {Blend::One, Blend::InvSrcAlpha, Blend::SrcColor};
        switch (random_.between(0, 8)) {
            case 0: state.render.blend.color.dest = random_.oneOf(blends); break;
            case 1:
                sampler.addressU = sampler.addressV = random_.valueOf(Address::Wrap, Address::MirrorOnce);
                // Mesa's softpipe takes the wrong texels when it mirrors and filters at once.
                if (sampler.addressU != Address::Mirror) break;
                [[fallthrough]];
            case 2: sampler.minFilter = sampler.magFilter = Filter::Point; break;
            case 3: state.render.depth.enable = random_.oneIn(3); break;
            case 4: {
                const Image texel = random_.image({1, 1});
                random_.oneOf(textures_).update(texel);
                break;
            }
            case 5: random_.oneOf(textures_) = newTexture(); break;
            case 6: device_.copy({random_.oneOf(textures_)}, {canvas_}); break;
            case 7: state.transforms.world[3].x = 0.5F * static_cast<float>(random_.between(0, 4)); break;
            default: device_.clear({.color = random_.color(), .depth = 1.0F, .area = Rect{0, 0, 12, 12}});
        }
    }

    Device& device_;
    Theme theme_;
    Random random_;
    Sprite sprite_{device_};
    int commonLevels_ = random_.between(0, 1);
    Texture canvas_ = device_.createTexture({.size = kCommonSize, .levels = commonLevels_});
    std::vector<Texture> textures_;
    std::vector<Image> pictures_;

    // Of the pass under way.
    bool isOffscreen_ = false;
    bool isOnGrid_ = false;
    std::size_t texturesInUse_ = 0;
};

}  // namespace

Drawn draw(Device& device, Theme theme, unsigned seed, Optimizations optimizations) {
    device.setOptimizations(optimizations);
    device.state() = {};
    device.resetBackBuffer({.size = Size{kSide, kSide}});
    device.beginScene();
    device.clear(Color::black());
    Drawn drawn{.pictures = RandomFrame(device, theme, seed).play()};
    device.endScene();
    device.present();
    drawn.drawCalls = device.stats().drawCalls;
    return drawn;
}

}  // namespace sprite9::check
