// Clears, triangles and lines, depth and stencil, render targets and copies.
#include <glm/gtc/matrix_transform.hpp>

#include "support/scene.hpp"

namespace sprite9::test {
namespace {

TEST_CASE_FIXTURE(Scene, "clear keeps within the viewport and the scissor, and ignores the write mask") {
    state.viewport.area = {4, 8, 20, 20};
    state.scissor = {0, 0, 10, 10};
    state.render.colorWrite = ColorChannels::None;
    quad({0, 0, 64, 64});
    device.clear(kRed);
    state.render.scissorEnable = true;
    device.clear(kGreen);
    device.clear({.color = kBlue, .area = Rect{9, 9, 50, 50}});
    CHECK(count(kRed) == 400 - 12);
    CHECK(count(kGreen) == 11);
    CHECK(pixel(9, 9) == kBlue);
}

TEST_CASE_FIXTURE(Scene, "the viewport and the scissor clip sprites without moving them") {
    const Texture big = solid(kRed, 32);
    state.viewport.area = {8, 16, 30, 20};
    begin();
    draw(big, 0, 0);
    sprite.flush();
    state.render.scissorEnable = true;
    state.scissor = {10, 20, 3, 2};
    state.render.colorWrite = ColorChannels::Green | ColorChannels::Blue;
    draw(solid(kGreen, 32), 0, 0);
    sprite.end();
    CHECK(count(kRed) == 24 * 16 - 6);
    CHECK(pixel(8, 16) == kRed);
    CHECK(pixel(12, 21) == Color::rgb(0xFFFF00));
}

TEST_CASE_FIXTURE(Scene, "edges on pixel centres follow the top-left rule") {
    const std::array<Vertex, 4> fan{{{{2.5F, 2.5F, 0}}, {{6.5F, 2.5F, 0}}, {{6.5F, 6.5F, 0}}, {{2.5F, 6.5F, 0}}}};
    device.draw(Primitive::TriangleFan, fan);
    CHECK(count(kWhite) == 16);
    CHECK(pixel(2, 2) == kWhite);
    CHECK(pixel(5, 5) == kWhite);
}

TEST_CASE_FIXTURE(Scene, "every primitive type draws, indexed or not") {
    const std::array<Vertex, 4> square{{{{0, 0, 0}}, {{8, 0, 0}}, {{0, 8, 0}}, {{8, 8, 0}}}};
    const std::array<Vertex, 4> path{
        {{{0.5F, 20.5F, 0}}, {{10.5F, 20.5F, 0}}, {{10.5F, 30.5F, 0}}, {{20.5F, 30.5F, 0}}}};
    state.render.cull = Cull::CounterClockwise;
    const auto covered = [&](auto... arguments) {
        device.clear(kBlack);
        device.draw(arguments...);
        return count(kWhite);
    };
    CHECK(covered(Primitive::TriangleStrip, square) == 64);
    CHECK(covered(Primitive::TriangleList, square, std::array<std::uint32_t, 6>{0, 1, 2, 2, 1, 3}) == 64);
    CHECK(covered(Primitive::TriangleFan, square, std::array<std::uint32_t, 4>{0, 1, 3, 2}) == 64);
    CHECK(covered(Primitive::TriangleFan, square, std::array<std::uint32_t, 4>{0, 2, 3, 1}) == 0);
    CHECK(covered(Primitive::PointList, path) == 4);
    CHECK(covered(Primitive::LineList, path) == 20);
    CHECK(covered(Primitive::LineStrip, path) == 30);
    CHECK_ERROR(covered(Primitive::LineList, path, std::array<std::uint32_t, 2>{0, 4}), InvalidArgument, "index 4");
    CHECK_ERROR(covered(static_cast<Primitive>(9), path), InvalidArgument, "out of range");
}

TEST_CASE_FIXTURE(Scene, "colours are interpolated, unless shading is flat or filling is wireframe") {
    const std::array<Vertex, 3> triangle{{{{0, 0, 0}, kRed}, {{64, 0, 0}, kGreen}, {{0, 64, 0}, kBlue}}};
    device.draw(Primitive::TriangleList, triangle);
    CHECK(pixel(15, 31) == Near{{68, 62, 126}});  // 15.5/64 green and 31.5/64 blue.
    state.render.shade = ShadeMode::Flat;
    device.draw(Primitive::TriangleList, triangle);
    CHECK(pixel(15, 31) == kRed);
    device.clear(kBlack);
    state.render.fill = FillMode::Wireframe;
    device.draw(Primitive::TriangleList, triangle);
    CHECK(pixel(15, 31) == kBlack);
    CHECK(count(kRed) >= 63);
}

TEST_CASE_FIXTURE(Scene, "triangles and sprites keep their order, in screen and object space") {
    begin();
    draw(solid(kRed), 0, 0);
    sprite.flush();
    quad({4, 0, 8, 8}, {.color = kGreen});
    draw(solid(kBlue), 8, 0);
    sprite.end();
    state.transforms.world = glm::translate(glm::mat4(1), {0, -1, 0});
    device.draw(Primitive::TriangleList, std::array<Vertex, 3>{{{{0, 0, 0}}, {{0, 1, 0}}, {{1, 0, 0}}}},
                VertexSpace::Object);
    CHECK(pixel(2, 2) == kRed);
    CHECK(pixel(6, 2) == kGreen);
    CHECK(pixel(10, 2) == kBlue);
    CHECK(pixel(34, 60) == kWhite);
}

TEST_CASE_FIXTURE(Scene, "the depth test compares, and writes when allowed") {
    quad({0, 0, 8, 8}, {.position = {0, 0, 7}, .color = kWhite});  // Not clipped while the test is off.
    CHECK(pixel(4, 4) == kWhite);
    state.render.depth.enable = true;
    quad({0, 0, 8, 8}, {.position = {0, 0, 0.5F}, .color = kRed});
    quad({0, 0, 8, 8}, {.position = {0, 0, 0.6F}, .color = kGreen});
    CHECK(pixel(4, 4) == kRed);
    state.render.depth = {true, false, Compare::Greater};
    quad({0, 0, 8, 8}, {.position = {0, 0, 0.9F}, .color = kGreen});
    quad({0, 0, 8, 8}, {.position = {0, 0, 0.7F}, .color = kBlue});
    CHECK(pixel(4, 4) == kBlue);
    device.clear({.depth = 0.8F});
    quad({0, 0, 8, 8}, {.position = {0, 0, 0.7F}, .color = kRed});
    CHECK(pixel(4, 4) == kBlue);
}

TEST_CASE_FIXTURE(Scene, "each stencil operation leaves the documented value") {
    struct Case {
        StencilOp op;
        std::uint8_t before, after;
    };
    for (const Case c : std::initializer_list<Case>{{StencilOp::Keep, 7, 7},
                                                    {StencilOp::Zero, 7, 0},
                                                    {StencilOp::Replace, 7, 42},
                                                    {StencilOp::IncrSat, 255, 255},
                                                    {StencilOp::DecrSat, 0, 0},
                                                    {StencilOp::Invert, 7, 248},
                                                    {StencilOp::Incr, 255, 0},
                                                    {StencilOp::Decr, 0, 255}}) {
        device.clear({.color = kBlack, .stencil = c.before});
        state.render.stencil = {.enable = true, .func = Compare::Never, .reference = 42, .fail = c.op};
        quad({0, 0, 8, 8});
        state.render.stencil = {.enable = true, .func = Compare::Equal, .reference = c.after};
        quad({0, 0, 16, 8}, {.color = kRed});
        CAPTURE(int(c.op));
        CHECK(count(kRed) == (c.before == c.after ? 128 : 64));
    }
}

TEST_CASE_FIXTURE(Scene, "a render target is upright as a texture, and resets the viewport") {
    const Texture canvas = device.createTexture({.size = {16, 16}, .levels = 2});
    device.setRenderTarget({canvas, device.createDepthBuffer({32, 32})});
    CHECK(state.viewport.area == Rect{0, 0, 16, 16});
    device.clear(kBlue);
    quad({0, 0, 4, 2}, {.color = kRed});
    device.setRenderTarget({.texture = canvas, .level = 1});
    quad({0, 0, 8, 4}, {.color = kGreen});
    device.setRenderTarget(device.backBuffer());
    begin();
    draw(canvas, 10, 10);
    sprite.end();
    CHECK(pixel(13, 11) == kRed);
    CHECK(pixel(13, 25) == kBlue);
    CHECK(countOf(canvas.read(1), kGreen) == 32);
    CHECK_ERROR(device.setRenderTarget({canvas, device.createDepthBuffer({8, 32})}), InvalidArgument, "too small");
    CHECK_ERROR(device.setRenderTarget({}), InvalidArgument, "empty handle");
}

TEST_CASE_FIXTURE(Scene, "copy stretches, in order with what was drawn and whatever the states") {
    const Texture screen = device.backBuffer().texture;
    quad({0, 0, 64, 64}, {.color = kGreen});
    state.render.scissorEnable = true;
    state.scissor = {0, 0, 1, 1};
    quad({0, 0, 64, 64}, {.color = kGreen});
    device.copy({corners()}, {screen, Rect{8, 8, 8, 8}});
    device.copy({screen, Rect{8, 8, 4, 4}}, {screen, Rect{30, 30, 4, 4}});
    CHECK(count(kRed) == 32);
    CHECK(pixel(8, 15) == kBlue);
    CHECK_ERROR(device.copy({screen, Rect{0, 0, 4, 4}}, {screen, Rect{2, 2, 4, 4}}), InvalidArgument, "overlap");
    CHECK_ERROR(device.copy({corners(), Rect{1, 1, 2, 2}}, {screen}), InvalidArgument, "does not lie within");
}

}  // namespace
}  // namespace sprite9::test
