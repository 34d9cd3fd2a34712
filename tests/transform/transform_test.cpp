#include <glm/gtc/matrix_transform.hpp>

#include "support/checks.hpp"
#include "support/random.hpp"
#include "transform/clip_space.hpp"
#include "transform/footprint.hpp"
#include "transform/world_view.hpp"

namespace sprite9::transform {
namespace {

constexpr Rect kView{0, 0, 800, 600};

Quad quadOf(const SpriteDesc& sprite) { return makeQuad(state::TextureId{1}, {32, 16}, sprite); }

glm::vec2 pixelOf(const glm::mat4& toPixels, glm::vec3 point) {
    const glm::vec4 moved = toPixels * glm::vec4(point, 1);
    return glm::vec2(moved) / moved.w;
}

glm::mat4 screenToPixels(Rect viewport, const glm::mat4& world = glm::mat4(1)) {
    return toPixels(objectToClip({.world = world, .projection = screenProjection({viewport})}, viewport), viewport);
}

TEST_CASE("begin's projection takes a position to the same pixel corner, in any viewport") {
    for (const Rect viewport : {kView, Rect{13, 7, 1921, 1079}, Rect{0, 0, 3840, 2160}, Rect{0, 0, 1, 1}}) {
        CHECK(glm::distance(pixelOf(screenToPixels(viewport), {100, 50, 0}), {100, 50}) < 0.001F);
        CHECK(keepsGrid(screenToPixels(viewport), viewport));
    }
    CHECK(keepsGrid(screenToPixels(kView, glm::translate(glm::mat4(1), {-300, 7, 0})), kView));
    CHECK_FALSE(keepsGrid(screenToPixels(kView, glm::translate(glm::mat4(1), {0.01F, 0, 0})), kView));
    CHECK_FALSE(keepsGrid(screenToPixels(kView, glm::scale(glm::mat4(1), {1.0001F, 1, 1})), kView));
}

TEST_CASE("only whole, unscaled, unturned sprites lie on the grid") {
    CHECK(liesOnGrid(quadOf({.position = {-3, 4, 0.3F}, .flip = Flip::Both})));
    CHECK(liesOnGrid(quadOf({.position = {2.5F, 4, 0}, .center = {0.5F, 0, 0}, .scale = {-1, 1}})));
    CHECK_FALSE(liesOnGrid(quadOf({.position = {3, 4.5F, 0}})));
    CHECK_FALSE(liesOnGrid(quadOf({.position = {3.01F, 4, 0}})));
    CHECK_FALSE(liesOnGrid(quadOf({.scale = {1, 2}})));
    CHECK_FALSE(liesOnGrid(quadOf({.scale = {2, 1}})));
    CHECK_FALSE(liesOnGrid(quadOf({.rotation = 1e-5F})));
}

TEST_CASE("a sprite is squeezed only when it is minified unevenly") {
    const glm::mat4 screen = screenToPixels(kView);
    CHECK(isSqueezed(quadOf({.rotation = 1, .scale = {1, 0.5F}}), screen));
    CHECK_FALSE(isSqueezed(quadOf({.rotation = 1, .scale = {0.3F, 0.3F}}), screen));
    CHECK_FALSE(isSqueezed(quadOf({.scale = {4, 1}}), screen));
    const glm::mat4 perspective =
        toPixels(objectToClip({.projection = glm::perspectiveLH_ZO(1.0F, 4.0F / 3, 1.0F, 999.0F)}, kView), kView);
    Quad floor = quadOf({.position = {90, -20, 800}});
    CHECK_FALSE(isSqueezed(floor, perspective));
    floor.down = {0, 0, 16};
    CHECK(isSqueezed(floor, perspective));
}

TEST_CASE("under any perspective camera, a billboard is an upright rectangle about its pivot") {
    test::Random random(3);
    const auto point = [&](float reach) {
        return glm::vec3{random.real(-reach, reach), random.real(-reach, reach), random.real(-reach, reach)};
    };
    for (int round = 0; round < 100; ++round) {
        const Handedness hand = round % 2 == 0 ? Handedness::Left : Handedness::Right;
        const glm::vec3 eye = glm::normalize(point(1)) * 500.0F;
        const glm::vec3 up(0, 1, 0);
        const Transforms camera{
            .world = glm::scale(glm::rotate(glm::translate(glm::mat4(1), point(30)), random.real(0, 6), point(1)),
                                glm::vec3(2)),
            .view = hand == Handedness::Left ? glm::lookAtLH(eye, {}, up) : glm::lookAtRH(eye, {}, up),
            .projection = (hand == Handedness::Left ? glm::perspectiveLH_ZO<float>
                                                    : glm::perspectiveRH_ZO<float>)(1, 4.0F / 3, 1, 999)};
        const glm::vec3 pivot = point(50);
        Quad quad = quadOf({.position = pivot, .center = {8, 4, 0}});
        const WorldView worldView(camera.world, camera.view, hand);
        quad = faceCamera(quad, pivot, worldView.cameraAxes());

        const float depth = glm::dot(glm::vec3(camera.world * glm::vec4(pivot, 1)) - eye, glm::normalize(-eye));
        CHECK(worldView.depthOf(pivot) == doctest::Approx(depth).epsilon(0.001));
        // A texel is 2 units, and half the view's height spans tan(0.5) * depth units.
        const float pixelsPerTexel = 2 * 300 / (std::tan(0.5F) * depth);
        const glm::mat4 matrix = toPixels(objectToClip(camera, kView), kView);
        const auto offsetOf = [&](glm::vec3 corner) {
            return (pixelOf(matrix, corner) - pixelOf(matrix, pivot)) / pixelsPerTexel;
        };
        CHECK(glm::distance(offsetOf(quad.origin), {-8, 4}) < 0.01F);
        CHECK(glm::distance(offsetOf(quad.origin + quad.right), {24, 4}) < 0.01F);
        CHECK(glm::distance(offsetOf(quad.origin + quad.down), {-8, -12}) < 0.01F);
    }
}

}  // namespace
}  // namespace sprite9::transform
