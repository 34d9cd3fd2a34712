#include <SFML/Graphics.hpp>

#include <cmath>
#include <cstring>
#include <numbers>

#include "contender.hpp"

namespace bench {
namespace {

enum class SfmlWay { Sprites, VertexArray };

class Sfml final : public Contender {
public:
    Sfml(Scene& scene, SfmlWay way) : scene_(scene), way_(way), textures_(scene.images.size()) {
        required(target_.create(kScreen.width, kScreen.height), "an SFML render texture");
        for (std::size_t i = 0; i < textures_.size(); ++i) {
            const auto side = static_cast<unsigned>(scene.images[i].size().width);
            required(textures_[i].create(side, side), "an SFML texture");
            textures_[i].update(&scene.images[i].pixels()[0].r);
            textures_[i].setSmooth(true);
        }
    }

    void drawFrame() override {
        target_.clear({kBackground.r, kBackground.g, kBackground.b});
        way_ == SfmlWay::Sprites ? drawSprites() : drawArrays();
        target_.display();
    }

    sprite9::Image picture() override {
        sprite9::Image image(kScreen);
        std::memcpy(&image.pixels()[0].r, target_.getTexture().copyToImage().getPixelsPtr(),
                    image.pixels().size_bytes());
        return image;
    }

private:
    void drawSprites() {
        sf::Sprite sprite;
        sprite.setOrigin(scene_.half, scene_.half);
        for (const Item& item : scene_.inOrder()) {
            sprite.setTexture(textures_[item.texture]);
            sprite.setPosition(item.x + scene_.half, item.y + scene_.half);
            if (scene_.style == Style::Rotated) sprite.setRotation(item.angle * (180 / std::numbers::pi_v<float>));
            target_.draw(sprite);
        }
    }

    void drawArrays() {
        const float half = scene_.half;
        int texture = 0;
        const auto flush = [&] {
            target_.draw(vertices_, &textures_[texture]);
            vertices_.clear();
        };
        for (const Item& item : scene_.inOrder()) {
            if (item.texture != texture) flush();
            texture = item.texture;
            const sf::Vector2f middle(item.x + half, item.y + half);
            const sf::Vector2f right =
                half * (scene_.style == Style::Rotated ? sf::Vector2f(std::cos(item.angle), std::sin(item.angle))
                                                       : sf::Vector2f(1, 0));
            const sf::Vector2f down(-right.y, right.x);
            const sf::Vertex topRight(middle + right - down, sf::Vector2f(2 * half, 0));
            const sf::Vertex bottomLeft(middle - right + down, sf::Vector2f(0, 2 * half));
            for (const sf::Vertex& corner :
                 {sf::Vertex(middle - right - down, sf::Vector2f(0, 0)), topRight, bottomLeft, bottomLeft, topRight,
                  sf::Vertex(middle + right + down, sf::Vector2f(2 * half, 2 * half))}) {
                vertices_.append(corner);
            }
        }
        flush();
    }

    Scene& scene_;
    SfmlWay way_;
    sf::RenderTexture target_;
    std::vector<sf::Texture> textures_;
    sf::VertexArray vertices_{sf::Triangles};
};

}  // namespace

std::unique_ptr<Contender> makeSfmlSprites(Scene& scene) { return std::make_unique<Sfml>(scene, SfmlWay::Sprites); }
std::unique_ptr<Contender> makeSfmlArray(Scene& scene) { return std::make_unique<Sfml>(scene, SfmlWay::VertexArray); }

}  // namespace bench
