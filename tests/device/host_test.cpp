// A host with its own context, its own loader and an unhelpful state. A program of its own, for the loader's symbols.
#include <glad/gl.h>

#include <map>

#include "platform/context.hpp"
#include "support/scene.hpp"

// The host's own copy of stb_image, under the usual names.
extern "C" const char* stbi_failure_reason() { return "the host's"; }  // NOLINT(readability-identifier-naming)

namespace sprite9::test {
namespace {

platform::Context* hostContext = nullptr;

HostContext::Function findHostFunction(const char* name) { return hostContext->findFunction(name); }

/// Draws into a 40x30 viewport at 8,4 of a blue 64x64 framebuffer.
struct Host {
    Host() {
        hostContext = context.get();
        context->makeCurrent();
        REQUIRE(gladLoadGLContext(&gl, findHostFunction) != 0);
        gl.GenTextures(1, &color);
        gl.ActiveTexture(GL_TEXTURE15);
        gl.BindTexture(GL_TEXTURE_2D, color);
        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
        gl.GenFramebuffers(1, &framebuffer);
        gl.BindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, color, 0);
        gl.ClearColor(0, 0, 1, 1);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Viewport(8, 4, 40, 30);

        for (const GLenum capability : {GL_SCISSOR_TEST, GL_CULL_FACE, GL_RASTERIZER_DISCARD, GL_COLOR_LOGIC_OP})
            gl.Enable(capability);
        gl.Scissor(1, 2, 3, 4);
        gl.CullFace(GL_FRONT_AND_BACK);
        gl.FrontFace(GL_CW);
        gl.ColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
        gl.BlendFuncSeparate(GL_DST_COLOR, GL_ONE, GL_ZERO, GL_SRC_ALPHA);
        gl.BlendEquation(GL_MAX);
        gl.PolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        gl.DepthRange(0.25, 0.5);
        gl.StencilFuncSeparate(GL_BACK, GL_LESS, 0, 5);
        gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 99);
        std::array<GLuint, 2> names{};
        gl.GenBuffers(2, names.data());
        gl.BindBuffer(GL_PIXEL_UNPACK_BUFFER, names[0]);
        gl.BindBuffer(GL_ARRAY_BUFFER, names[1]);
        gl.GenVertexArrays(1, names.data());
        gl.BindVertexArray(names[0]);
        gl.GenSamplers(1, names.data());
        gl.BindSampler(0, names[0]);
        gl.ActiveTexture(GL_TEXTURE3);
    }

    /// Every state that glGet answers for, found by trying all names, and then each texture unit's.
    std::map<GLenum, std::vector<float>> everyState() const {
        std::map<GLenum, std::vector<float>> states;
        for (GLenum name = 0x0B00; name < 0x8E60; name = name == 0x0E00 ? 0x8000 : name + 1) {
            std::vector<float> values(256);
            if (name != GL_TIMESTAMP) gl.GetFloatv(name, values.data());
            if (gl.GetError() == GL_NO_ERROR) states[name] = values;
        }
        for (GLenum unit = 0; unit < 32; ++unit) {
            gl.ActiveTexture(GL_TEXTURE0 + unit);
            std::vector<float>& values = states[unit];
            for (const GLenum name :
                 {GL_TEXTURE_BINDING_2D, GL_TEXTURE_BINDING_2D_ARRAY, GL_TEXTURE_BINDING_BUFFER, GL_SAMPLER_BINDING})
                gl.GetFloatv(name, &values.emplace_back());
        }
        gl.ActiveTexture(static_cast<GLenum>(states[GL_ACTIVE_TEXTURE][0]));
        return states;
    }

    /// In OpenGL's coordinates, from the bottom left.
    Image pixels() const {
        Image image({64, 64});
        gl.ReadPixels(0, 0, 64, 64, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels().data());
        return image;
    }

    std::shared_ptr<platform::Context> context = platform::createOffscreenContext();
    GladGLContext gl{};
    GLuint color = 0;
    GLuint framebuffer = 0;
};

TEST_CASE_FIXTURE(Host, "sprites go into a host's framebuffer, upright, and the host gets all its state back") {
    const auto before = everyState();
    CHECK(before.size() > 200);
    const auto checkStates = [&] {
        CHECK(gl.GetError() == GL_NO_ERROR);
        for (const auto& [name, values] : everyState()) {
            const GLenum state = name;
            if (values != before.at(name)) FAIL_CHECK("state ", state, " has changed");
        }
    };
    {
        Device device(HostContext{findHostFunction});
        Sprite sprite(device);
        const Texture corners = device.createTexture(Image({2, 2}, {kRed, kGreen, kBlack, kWhite}));
        const Texture white = device.createTexture(Image({2, 2}, kWhite));
        checkStates();

        device.beginScene();
        device.clear({.color = kGreen, .area = Rect{30, 20, 99, 99}});
        sprite.begin();
        device.state().render.cull = Cull::CounterClockwise;
        sprite.draw(corners, {.position = {1, 2, 0}});
        sprite.draw(white, {.position = {-1, 10, 0}});
        sprite.end();
        checkStates();
        device.endScene();
        checkStates();

        const Image image = pixels();
        CHECK(image.at(9, 31) == kRed);
        CHECK(image.at(10, 30) == kWhite);
        CHECK(image.at(47, 4) == kGreen);
        CHECK(countOf(image, kBlue) == 64 * 64 - 100 - 4 - 2);
        CHECK(device.read().at(1, 2) == kRed);
        device.copy({device.backBuffer().texture, Rect{1, 2, 2, 2}}, {white});
        CHECK(white.read() == corners.read());
        CHECK_ERROR(device.backBuffer().texture.update(Image({1, 1})), Unsupported, "not a texture");
        device.present();
        CHECK(device.stats().drawCalls == 1);
    }
    checkStates();
    CHECK(std::string(stbi_failure_reason()) == "the host's");
}

TEST_CASE_FIXTURE(Host, "a multisampled framebuffer is read, copied from and copied into") {
    GLuint samples = 0;
    gl.GenRenderbuffers(1, &samples);
    gl.BindRenderbuffer(GL_RENDERBUFFER, samples);
    gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, samples);
    for (const GLenum format : {GL_RGBA8, GL_RGB8, GL_RGBA16F}) {
        CAPTURE(format);
        gl.RenderbufferStorageMultisample(GL_RENDERBUFFER, 4, format, 64, 64);
        Device device(HostContext{findHostFunction});
        const Texture corners = device.createTexture(Image({2, 2}, {kRed, kGreen, kBlack, kWhite}));
        device.clear(kBlue);
        device.copy({corners}, {device.backBuffer().texture, Rect{4, 2, 8, 8}});
        const Image image = device.read();
        CHECK((image.at(4, 2) == kRed && image.at(11, 9) == kWhite && countOf(image, kBlue) == 40 * 30 - 64));

        const Texture small = device.createTexture(TextureDesc{.size = {2, 2}});
        device.copy({device.backBuffer().texture, Rect{4, 2, 8, 8}}, {small});
        CHECK(small.read() == corners.read());
        CHECK(gl.GetError() == GL_NO_ERROR);
    }
}

TEST_CASE_FIXTURE(Host, "each scene follows the host's viewport") {
    Device device(HostContext{findHostFunction});
    for (const int side : {4, 6}) {
        gl.Viewport(side * 4, 0, side, side);
        device.beginScene();
        CHECK(device.state().viewport.area == Rect{0, 0, side, side});
        device.clear(kRed);
        device.endScene();
    }
    CHECK(countOf(pixels(), kRed) == 16 + 36);
    CHECK_ERROR(Device(HostContext{}), InvalidArgument, "findFunction");
}

}  // namespace
}  // namespace sprite9::test
