#define SDL_MAIN_HANDLED
#include <SDL.h>

#include <numbers>

#include "contender.hpp"

namespace bench {
namespace {

class Sdl final : public Contender {
public:
    explicit Sdl(Scene& scene) : scene_(scene) {
        SDL_SetHint(SDL_HINT_RENDER_DRIVER, "opengl");
        SDL_SetHint(SDL_HINT_RENDER_BATCHING, "1");
        SDL_SetHint(SDL_HINT_RENDER_SCALE_QUALITY, "linear");
        SDL_Init(SDL_INIT_VIDEO);
        SDL_Window* window =
            required(SDL_CreateWindow("", 0, 0, 64, 64, SDL_WINDOW_HIDDEN | SDL_WINDOW_OPENGL), "an SDL window");
        renderer_ = required(SDL_CreateRenderer(window, -1, SDL_RENDERER_TARGETTEXTURE), "an SDL renderer");
        SDL_SetRenderTarget(renderer_, create(SDL_TEXTUREACCESS_TARGET, kScreen));
        for (const sprite9::Image& image : scene.images) {
            textures_.push_back(create(SDL_TEXTUREACCESS_STATIC, image.size()));
            SDL_UpdateTexture(textures_.back(), nullptr, image.pixels().data(), image.size().width * 4);
            SDL_SetTextureBlendMode(textures_.back(), SDL_BLENDMODE_BLEND);
        }
    }
    ~Sdl() override { SDL_Quit(); }

    void drawFrame() override {
        SDL_SetRenderDrawColor(renderer_, kBackground.r, kBackground.g, kBackground.b, kBackground.a);
        SDL_RenderClear(renderer_);
        for (const Item& item : scene_.inOrder()) {
            const SDL_FRect area{item.x, item.y, 2 * scene_.half, 2 * scene_.half};
            if (scene_.style == Style::Rotated) {
                SDL_RenderCopyExF(renderer_, textures_[item.texture], nullptr, &area,
                                  item.angle * (180 / std::numbers::pi), nullptr, SDL_FLIP_NONE);
            } else {
                SDL_RenderCopyF(renderer_, textures_[item.texture], nullptr, &area);
            }
        }
        SDL_RenderFlush(renderer_);
    }

    sprite9::Image picture() override {
        sprite9::Image image(kScreen);
        SDL_RenderReadPixels(renderer_, nullptr, SDL_PIXELFORMAT_RGBA32, image.pixels().data(), kScreen.width * 4);
        return image;
    }

private:
    SDL_Texture* create(SDL_TextureAccess access, sprite9::Size size) {
        return required(SDL_CreateTexture(renderer_, SDL_PIXELFORMAT_RGBA32, access, size.width, size.height),
                        "an SDL texture");
    }

    Scene& scene_;
    SDL_Renderer* renderer_ = nullptr;
    std::vector<SDL_Texture*> textures_;
};

}  // namespace

std::unique_ptr<Contender> makeSdl(Scene& scene) { return std::make_unique<Sdl>(scene); }

}  // namespace bench
