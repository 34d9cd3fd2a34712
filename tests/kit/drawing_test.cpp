#include <climits>
#include <cmath>
#include <numbers>

#include "stage.hpp"

using namespace sprite9;
using namespace sprite9::test;

namespace {

/// How many pixels' worth of red there is.
double redArea(const Image& image) {
    double sum = 0;
    for (const Color pixel : image.pixels()) sum += pixel.r / 255.0;
    return sum;
}

/// `mix` takes the source's and the destination's channel, from 0 to 1.
Color mixedBy(Color source, Color destination, const std::function<double(double, double)>& mix) {
    const auto channel = [&](int s, int d) {
        return static_cast<std::uint8_t>(std::lround(255 * std::min(mix(s / 255.0, d / 255.0), 1.0)));
    };
    return {channel(source.r, destination.r), channel(source.g, destination.g), channel(source.b, destination.b)};
}

}  // namespace

TEST_CASE_FIXTURE(Stage, "each blend mode follows its formula, and fades with the sprite's alpha") {
    const Color texel{120, 60, 20, 160};
    const Color ground{40, 200, 100};
    const double fade = 200 / 255.0;
    const double a = fade * 160 / 255;
    const Texture texture = device.createTexture(Image({1, 1}, texel));
    const auto check = [&](BlendMode mode, const std::function<double(double, double)>& formula) {
        const Image image = paint(
            [&] {
                setBlend(sprite, BlendMode::Screen);
                setBlend(sprite, mode);
                sprite.draw(texture, {.color = kWhite.withAlpha(200)});
            },
            ground);
        CHECK(image.at(0, 0) == Near{mixedBy(texel, ground, formula)});
    };
    check(BlendMode::Alpha, [&](double s, double d) { return s * a + d * (1 - a); });
    check(BlendMode::Premultiplied, [&](double s, double d) { return s * fade + d * (1 - a); });
    check(BlendMode::Additive, [&](double s, double d) { return s * a + d; });
    check(BlendMode::Multiply, [&](double s, double d) { return s * d * a + d * (1 - a); });
    check(BlendMode::Screen, [&](double s, double d) { return (s + d - s * d) * a + d * (1 - a); });
    CHECK_FALSE(device.state().render.blend.separateAlpha);
    CHECK(device.state().stages[1].color.op == TextureOp::Disable);
    CHECK_ERROR(setBlend(sprite, BlendMode::Alpha), InvalidCall, "setBlend");
}

TEST_CASE_FIXTURE(Stage, "drawing through a render target looks like drawing directly") {
    const Shapes shapes(device);
    const auto scene = [&] {
        setBlend(sprite, BlendMode::Alpha);
        shapes.circle(sprite, {24, 24}, 20, {.color = kRed.withAlpha(128)});
        shapes.circle(sprite, {40, 24}, 20, {.color = kGreen.withAlpha(90)});
        setBlend(sprite, BlendMode::Additive);
        shapes.circle(sprite, {32, 44}, 18, {.color = kBlue.withAlpha(70)});
    };
    const Color ground{90, 80, 70};
    const Image direct = paint(scene, ground);

    const Texture layer = device.createTexture({.size = {64, 64}});
    device.setRenderTarget({layer});
    paint(scene, Color::transparent());
    device.setRenderTarget(device.backBuffer());
    const Image composed = paint(
        [&] {
            setBlend(sprite, BlendMode::Premultiplied);
            sprite.draw(layer);
        },
        ground);
    CHECK(differingPixels(direct, composed, 3) == 0);
}

TEST_CASE_FIXTURE(Stage, "shapes cover their areas, and no pixel twice") {
    const Shapes shapes(device);
    const ShapeStyle half{.color = kRed.withAlpha(128)};
    const ShapeStyle outline{.color = half.color, .stroke = 3};
    const auto areaOf = [&](const std::function<void()>& draw) {
        const Image image = paint(draw);
        CHECK(std::none_of(image.pixels().begin(), image.pixels().end(), [](Color c) { return c.r > 129; }));
        return redArea(image) * 255 / 128;
    };
    const auto about = [](double area) { return doctest::Approx(area).epsilon(0.015); };
    CHECK(areaOf([&] { shapes.rectangle(sprite, {{3, 4}, {20, 10}}, half); }) == doctest::Approx(200));
    CHECK(areaOf([&] { shapes.rectangle(sprite, {{3, 4}, {20, 10}}, outline); }) == doctest::Approx(200 - 14 * 4));
    CHECK(areaOf([&] { shapes.circle(sprite, {30.3, 31}, 25, half); }) == about(std::numbers::pi * 625));
    CHECK(areaOf([&] { shapes.circle(sprite, {30.3, 31}, 25, outline); }) == about(std::numbers::pi * (625 - 484)));
    CHECK(areaOf([&] { shapes.line(sprite, {5, 5}, {35, 45}, outline); }) == about(150));
    CHECK(areaOf([&] {
              sprite.setTransform(Camera{.screen = {64, 64}, .zoom = 100, .rotation = 1}.transform());
              shapes.circle(sprite, {0, 0}, 0.25F, half);
          }) == about(std::numbers::pi * 625));

    const Image smooth = paint([&] { shapes.circle(sprite, {32, 32}, 20); });
    CHECK(countOf(smooth, kWhite) + countOf(smooth, kBlack) < 64 * 64 - 80);
    const Image sharp = paint([&] {
        setFilter(sprite, Filter::Point);
        shapes.circle(sprite, {32, 32}, 20);
    });
    CHECK(countOf(sharp, kWhite) + countOf(sharp, kBlack) == 64 * 64);
}

TEST_CASE_FIXTURE(Stage, "shapes, panels, particles and sprites share a draw call, in order") {
    const Shapes shapes(device);
    const Texture green = device.createTexture(Image({8, 8}, kGreen));
    Particles particles({.frame = Frame::of(green)});
    particles.emit({50, 50}, 3);
    const Image image = paint([&] {
        shapes.rectangle(sprite, {{0, 0}, {30, 30}}, {.color = kRed});
        sprite.draw(green);
        shapes.circle(sprite, {0, 0}, 4, {.color = kBlue});
        shapes.line(sprite, {0, 40}, {9, 40});
        NineSlice{Frame::of(green), 2, 2, 2, 2}.draw(sprite, {{40, 0}, {20, 20}});
        particles.draw(sprite);
    });
    CHECK(device.stats().drawCalls == 1);
    CHECK(image.at(0, 0) == kBlue);
    CHECK(image.at(6, 6) == kGreen);
    CHECK(image.at(20, 20) == kRed);
}

TEST_CASE_FIXTURE(Stage, "shapes that are no shapes draw nothing") {
    const Shapes shapes(device);
    const Image image = paint([&] {
        shapes.circle(sprite, {9, 9}, -1);
        shapes.circle(sprite, {9, 9}, NAN);
        shapes.circle(sprite, {NAN, 9}, INFINITY, {.stroke = NAN});
        shapes.line(sprite, {9, 9}, {9, 9});
        shapes.rectangle(sprite, {{9, 9}, {-5, 5}});
    });
    CHECK(countOf(image, kBlack) == 64 * 64);
}

TEST_CASE_FIXTURE(Stage, "a nine-slice keeps its corners and does not smear its borders") {
    Image picture({6, 6}, kRed);
    for (int i = 0; i < 4; ++i) picture.at(2 + i % 2, 2 + i / 2) = kGreen;
    picture.at(5, 5) = kBlue;
    const NineSlice panel{Frame::of(device.createTexture(picture)), 2, 2, 2, 2};
    const Image image = paint([&] { panel.draw(sprite, {{2, 3}, {50, 40}}); });
    CHECK(countOf(image, kGreen) == 46 * 36);
    CHECK(countOf(image, kRed) == 50 * 40 - 46 * 36 - 1);
    CHECK(image.at(51, 42) == kBlue);
    CHECK(countOf(paint([&] { panel.draw(sprite, {{2, 3}, {2, 2}}); }), kBlack) == 64 * 64 - 4);
    paint([&] { CHECK_ERROR(NineSlice({panel.frame, 3, 0, INT_MAX, 0}).draw(sprite, {}), InvalidArgument, "middle"); });
}

TEST_CASE_FIXTURE(Stage, "particles fly, fade and end") {
    const Frame dot = Frame::of(device.createTexture(Image({2, 2}, kWhite)));
    Particles particles({.frame = dot,
                         .seconds = {2},
                         .direction = {0},
                         .speed = {20},
                         .gravity = {0, 40},
                         .endScale = 3,
                         .color = kRed,
                         .endColor = kBlue,
                         .capacity = 50});
    particles.emit({10, 10}, 1);
    for (int step = 0; step < 8; ++step) particles.update(0.125F);
    // After one second: x = 10 + 20 t and y = 10 + 40 t^2 / 2, at twice the size and half way to blue.
    const Image image = paint([&] { particles.draw(sprite); });
    CHECK(image.at(28, 28) == Near{{128, 0, 128}});
    CHECK(image.at(31, 31) == Near{{128, 0, 128}});
    CHECK(countOf(image, kBlack) == 64 * 64 - 16);
    particles.update(1);
    CHECK(particles.size() == 0);

    for (int step = 0; step < 40; ++step) particles.emit({}, 0.25F);
    CHECK(particles.size() == 10);
    particles.emit({}, NAN);
    particles.emit({}, INFINITY);
    CHECK(particles.size() == 50);
}
