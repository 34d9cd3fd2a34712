#include "scene.hpp"

#include <cmath>

#include <glm/common.hpp>

using namespace sprite9;

namespace emberwick {
namespace {

constexpr glm::vec2 kMoon{318, 50};  // On the screen, since the sky stands still.
constexpr glm::vec2 kLanternFlame{0, -26};
constexpr glm::vec2 kBeaconFlame{0, -66};

glm::vec2 pixelOf(const Body& body, float alpha) { return glm::round(glm::mix(body.feetBefore, body.feet, alpha)); }

Color colorOf(glm::vec3 light) {
    const glm::u8vec3 bytes(glm::clamp(light, 0.0F, 1.0F) * 255.0F);
    return {bytes.r, bytes.g, bytes.b};
}

ParticleDesc droplets(const Frame& dot, Color color) {
    return {.frame = dot,
            .seconds = {0.4F, 0.7F},
            .spread = {5, 2},
            .direction = {-2.6F, -0.5F},
            .speed = {50, 150},
            .gravity = {0, 500},
            .scale = {0.7F, 1.5F},
            .color = color,
            .endColor = color.withAlpha(120)};
}

}  // namespace

Scene::Scene(Device& device, const TileMap& map, const Atlas& atlas, const World& world)
    : device_(&device),
      map_(&map),
      glow_(atlas.frame("glow")),
      light_(device.createTexture({.size = kScreen, .format = TextureFormat::Rgb, .name = "light"})),
      dust_({.frame = atlas.frame("dot"),
             .seconds = {0.2F, 0.4F},
             .spread = {3, 0},
             .direction = {-3.1F, 0},
             .speed = {10, 45},
             .drag = 4,
             .scale = {0.8F, 1.6F},
             .color = Color::rgb(0xE0D0E8)}),
      goo_(droplets(atlas.frame("dot"), Color::rgb(0x8EE05A))),
      spray_(droplets(atlas.frame("dot"), Color::rgb(0xB0E0FF))),
      sparks_({.frame = atlas.frame("dot"),
               .seconds = {0.3F, 0.9F},
               .speed = {30, 130},
               .gravity = {0, 40},
               .drag = 3.5F,
               .scale = {0.6F, 1.3F},
               .color = Color::rgb(0xFFF0A0),
               .endColor = Color::argb(0x60FF7010)}),
      flames_({.frame = atlas.frame("dot"),
               .seconds = {0.4F, 1},
               .spread = {11, 1},
               .direction = {-1.9F, -1.2F},
               .speed = {10, 35},
               .gravity = {0, -50},
               .scale = {1.5F, 3.2F},
               .endScale = 0.2F,
               .color = Color::rgb(0xFFF080),
               .endColor = Color::argb(0xFFF03810)}),
      fireflies_({.frame = glow_,
                  .seconds = {2, 4},
                  .spread = {320, 90},
                  .speed = {2, 9},
                  .gravity = {0, -2},
                  .scale = {0.05F, 0.1F},
                  .color = Color::rgb(0xD8FF80)}) {
    for (const char* name :
         {"idle", "run", "jump", "fall", "slime", "bat", "ember", "spring", "lantern", "lit", "beacon"}) {
        animations_[name] = atlas.animation(name);
    }
    camera_.center = world.hero.feet;
    camera_.keepInside(map.bounds());
    centerBefore_ = camera_.center;
}

void Scene::update(const World& world, float step) {
    for (const auto& [cue, place] : world.happenings) {
        if (cue == Cue::Jump || cue == Cue::Land || cue == Cue::Spring) dust_.emit(place, 8);
        if (cue == Cue::Ember || cue == Cue::Hurt) sparks_.emit(place + glm::vec2(0, -5), 14);
        if (cue == Cue::Stomp) goo_.emit(place + glm::vec2(0, -4), 22);
        if (cue == Cue::Splash) spray_.emit(place + glm::vec2(0, -8), 40);
        if (cue == Cue::Light) sparks_.emit(place + kLanternFlame, 60);
        if (cue == Cue::Win) sparks_.emit(place + kBeaconFlame, 250);
        if (cue == Cue::Lose) sparks_.emit(place + glm::vec2(0, -8), 90);
        if (cue == Cue::Hurt || cue == Cue::Splash || cue == Cue::Stomp) shake_ = cue == Cue::Stomp ? 2 : 5;
    }
    const Body& hero = world.hero;
    if (hero.grounded && std::abs(hero.velocity.x) > 100) dust_.emit(hero.feet, 10 * step);
    fireflies_.emit(camera_.center + glm::vec2(0, 30), 14 * step);

    glm::vec2 focus = hero.feet + glm::vec2(hero.facing * 16 + hero.velocity.x * 0.3F, -2);
    for (const Thing& thing : world.things) {
        if (thing.kind != Kind::Beacon || !thing.spent) continue;
        flames_.emit(thing.home + kBeaconFlame, 260 * step);
        sparks_.emit(thing.home + kBeaconFlame, 25 * step);
        dawn_ = std::min(dawn_ + step / 2, 1.0F);
        focus = thing.home + glm::vec2(-90, -70);
    }
    for (Particles* each : {&dust_, &goo_, &spray_, &sparks_, &flames_, &fireflies_}) each->update(step);

    centerBefore_ = camera_.center;
    camera_.follow(focus, step, {.halfLife = 0.18F, .slack = {0, 16}});
    camera_.keepInside(map_->bounds());
    shake_ = std::max(shake_ - 16 * step, 0.0F);
}

Camera Scene::cameraAt(const World& world, float alpha) const {
    Camera camera = camera_;
    camera.center = glm::mix(centerBefore_, camera_.center, alpha);
    // At a run, the camera is rounded as the hero is, or he would tremble by a pixel.
    if (std::abs(camera_.center.x - centerBefore_.x) > 1) {
        camera.center.x += pixelOf(world.hero, alpha).x - glm::mix(world.hero.feetBefore.x, world.hero.feet.x, alpha);
    }
    camera.center += shake_ * glm::vec2(std::sin(world.seconds * 90), std::cos(world.seconds * 70));
    camera.keepInside(map_->bounds());
    camera.center = glm::round(camera.center);
    return camera;
}

Camera Scene::draw(Sprite& sprite, const World& world, float alpha) const {
    const Camera camera = cameraAt(world, alpha);
    sprite.setTransform(camera.transform());

    // The light is a picture of its own, which then multiplies the scene.
    const RenderTarget screen = device_->renderTarget();
    device_->setRenderTarget({light_});
    device_->clear(colorOf(glm::mix(glm::vec3(0.66F, 0.66F, 0.84F), glm::vec3(1), dawn_)));
    sprite.begin();
    drawGlows(sprite, world, alpha, 2.4F, 0.7F);
    glow_.draw(sprite, {.position = {camera.toWorld(kMoon), 0}, .scale = {2, 2}});
    sprite.end();
    device_->setRenderTarget(screen);

    sprite.begin();
    setFilter(sprite, Filter::Point);
    for (const MapLayer& layer : map_->layers()) {
        map_->draw(sprite, layer, world.seconds);
        if (layer.name == "things") drawCast(sprite, world, alpha);
    }
    for (const Particles* each : {&dust_, &goo_, &spray_}) each->draw(sprite);

    setBlend(sprite, BlendMode::Multiply);
    sprite.draw(light_, {.position = {camera.visible().position, 0}});
    setFilter(sprite, Filter::Linear);
    drawGlows(sprite, world, alpha, 0.7F, 0.4F);
    fireflies_.draw(sprite);
    setFilter(sprite, Filter::Point);
    setBlend(sprite, BlendMode::Alpha);
    for (const Particles* each : {&sparks_, &flames_}) each->draw(sprite);
    sprite.end();
    return camera;
}

void Scene::drawCast(Sprite& sprite, const World& world, float alpha) const {
    const auto show = [&](std::string_view name, double time, const Body& body, glm::vec2 scale = {1, 1}) {
        animations_.at(name).at(time).draw(
            sprite, {.position = {pixelOf(body, alpha), 0}, .scale = {scale.x * body.facing, scale.y}});
    };
    for (const Thing& thing : world.things) {
        const double time = world.seconds + thing.home.x / 50;
        const double sinceTouch = world.seconds - thing.touchedAt;
        if (thing.kind == Kind::Spring) show("spring", sinceTouch, thing.body);
        if (thing.kind == Kind::Lantern) show(thing.spent ? "lit" : "lantern", time, thing.body);
        if (thing.kind == Kind::Beacon) show("beacon", time, thing.body);
        if (thing.kind == Kind::Ember && !thing.spent) show("ember", time, thing.body);
        if ((thing.kind == Kind::Slime || thing.kind == Kind::Bat) && (!thing.spent || sinceTouch < 0.15)) {
            show(thing.kind == Kind::Slime ? "slime" : "bat", time, thing.body,
                 thing.spent ? glm::vec2(1.4, 0.4) : glm::vec2(1));
        }
    }
    const Body& hero = world.hero;
    const bool blinkedOut = world.heroIsSafe() && std::fmod(world.seconds, 0.14) < 0.05;
    if (world.outcome == Outcome::Lost || blinkedOut) return;
    const char* onGround = std::abs(hero.velocity.x) > 10 ? "run" : "idle";
    show(hero.grounded ? onGround : hero.velocity.y < 0 ? "jump" : "fall", world.seconds, hero);
}

void Scene::drawGlows(Sprite& sprite, const World& world, float alpha, float size, float strength) const {
    setBlend(sprite, BlendMode::Additive);
    const auto shine = [&](glm::vec2 place, float reach, glm::vec3 color = {1, 0.62F, 0.22F}) {
        const float flicker = 1 + 0.05F * static_cast<float>(std::sin(world.seconds * 11 + place.y));
        glow_.draw(
            sprite,
            {.position = {place, 0}, .scale = glm::vec2(reach * size * flicker), .color = colorOf(color * strength)});
    };
    if (world.outcome != Outcome::Lost) shine(pixelOf(world.hero, alpha) + glm::vec2(world.hero.facing * 6, -5), 1);
    for (const Thing& thing : world.things) {
        const glm::vec2 feet = pixelOf(thing.body, alpha);
        if (thing.kind == Kind::Ember && !thing.spent) shine(feet + glm::vec2(0, -4), 0.5F);
        if (thing.kind == Kind::Spring) shine(feet + glm::vec2(0, -8), 0.7F, {1, 0.4F, 0.8F});
        if (thing.kind == Kind::Bat && !thing.spent) shine(feet + glm::vec2(0, -5), 0.5F, {0.8F, 0.5F, 1});
        if (thing.kind == Kind::Lantern && thing.spent) shine(feet + kLanternFlame, 1.8F);
        if (thing.kind == Kind::Beacon && thing.spent) shine(feet + kBeaconFlame, 3 + 7 * dawn_);
    }
}

}  // namespace emberwick
