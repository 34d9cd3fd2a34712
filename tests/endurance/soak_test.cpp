// Ten thousand frames that make, draw and drop things must end with no more memory or OpenGL objects than they began.
#ifdef __APPLE__
#include <malloc/malloc.h>
#else
#include <malloc.h>
#endif

#include <sprite9/font.hpp>

#include "compat/d3d9/device.hpp"
#include "compat/d3d9/fixture.hpp"
#include "device/device_core.hpp"
#include "support/scene.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" std::size_t __sanitizer_get_current_allocated_bytes();

namespace sprite9::test {
namespace {

constexpr int kSoakFrames = 10000;
constexpr int kCycle = 100;  ///< All that the frames do repeats after this many.

std::int64_t heapBytes() {
#if defined(__SANITIZE_ADDRESS__)
    return static_cast<std::int64_t>(__sanitizer_get_current_allocated_bytes());
#elif defined(__APPLE__)
    return static_cast<std::int64_t>(mstats().bytes_used);
#else
    return static_cast<std::int64_t>(mallinfo2().uordblks + mallinfo2().hblkhd);
#endif
}

/// Asks OpenGL itself about every name that a soak could have been given.
int glObjectCount(detail::DeviceCore& device) {
    platform::Context& context = device.backend().context();
    context.makeCurrent();
    context.findFunction("glFinish")();
    int count = 0;
    for (const char* kind : {"glIsTexture", "glIsFramebuffer", "glIsRenderbuffer", "glIsBuffer", "glIsSampler",
                             "glIsProgram", "glIsVertexArray"}) {
        const auto exists = reinterpret_cast<PFNGLISTEXTUREPROC>(context.findFunction(kind));
        for (GLuint name = 1; name < 20 * kSoakFrames; ++name) count += exists(name);
    }
    return count;
}

template <class Frame>
void checkFlat(detail::DeviceCore& device, Frame frame) {
    for (int i = 0; i < 10 * kCycle; ++i) frame(i % kCycle);  // Lets the caches fill, the driver's too.
    const int objects = glObjectCount(device);
    const std::int64_t bytes = heapBytes();
    for (int i = 0; i < kSoakFrames; ++i) frame(i % kCycle);
    CHECK(objects > 0);
    CHECK(glObjectCount(device) == objects);
    const std::int64_t growth = heapBytes() - bytes;
    MESSAGE(objects, " OpenGL objects throughout; the heap of ", bytes, " bytes grew by ", growth);
    CHECK(growth < 16 * kSoakFrames);  // The smallest leak, once a frame, would be more.
}

TEST_CASE_FIXTURE(Scene, "the C++ API stays flat") {
    std::optional<Font> font;
    checkFlat(detail::Access::coreOf(device), [&](int frame) {
        if (frame % 10 == 0) font.emplace(device, FontDesc{.size = 10 + frame / 10});
        const Texture canvas = device.createTexture({.size = {16, 16}});
        device.setRenderTarget({canvas, device.createDepthBuffer({16, 16})});
        sprite.begin();
        draw(solid(kRed, 1 + frame % 3), 0, 0);
        draw(solid(kGreen, 1 + frame % 3), 4, 0);
        sprite.end();
        device.setRenderTarget(device.backBuffer());
        sprite.begin();
        draw(canvas, 0, 0);
        font->draw(sprite, std::to_string(frame));
        sprite.end();
        present();
        if (frame % 25 == 0) device.resetBackBuffer({.size = Size{32 + frame, 32}});
    });
}

TEST_CASE_FIXTURE(D3d, "Direct3D stays flat") {
    Owned<ID3DXSprite> sprite;
    Owned<ID3DXFont> font;
    REQUIRE_OK(D3DXCreateSprite(device, &sprite));
    int failures = 0;
    const auto count = [&](HRESULT result) { failures += FAILED(result) ? 1 : 0; };
    checkFlat(d3d9::D3dDevice::of(device).core(), [&](int frame) {
        if (frame % 10 == 0)
            count(D3DXCreateFontA(device, 10 + frame / 10, 0, FW_NORMAL, 1, FALSE, DEFAULT_CHARSET, 0, 0, 0, "Arial",
                                  &font));
        {
            const OwnedTexture canvas = blankTexture(16, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, D3DUSAGE_RENDERTARGET);
            const OwnedSurface back = target();
            count(device->SetRenderTarget(0, levelOf(canvas)));
            quad({0, 0, 4, 4});
            count(device->SetRenderTarget(0, back));
            count(sprite->Begin(D3DXSPRITE_ALPHABLEND));
            count(sprite->Draw(canvas, nullptr, nullptr, nullptr, 0xFFFFFFFF));
            count(sprite->Draw(solid(kRed), nullptr, nullptr, nullptr, 0xFFFFFFFF));
            font->DrawTextA(sprite, std::to_string(frame).c_str(), -1, nullptr, DT_NOCLIP, 0xFFFFFFFF);
            count(sprite->End());
        }
        count(device->EndScene());
        count(device->Present(nullptr, nullptr, nullptr, nullptr));
        if (frame % 25 == 0) {
            present.BackBufferWidth = 32 + frame;
            count(sprite->OnLostDevice());
            count(font->OnLostDevice());
            count(device->Reset(&present));
        }
        count(device->BeginScene());
    });
    CHECK(failures == 0);
}

}  // namespace
}  // namespace sprite9::test
