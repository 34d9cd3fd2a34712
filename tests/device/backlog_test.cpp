#include "device/device_core.hpp"
#include "support/scene.hpp"

namespace sprite9::test {
namespace {

TEST_CASE("an offscreen present returns only when the frame before is finished") {
    Scene scene({1024, 1024});
    const Texture veil = scene.solid({255, 0, 0, 128}, 1024);
    platform::Context& context = detail::Access::coreOf(scene.device).backend().context();
    const auto setFence = reinterpret_cast<PFNGLFENCESYNCPROC>(context.findFunction("glFenceSync"));
    const auto awaitFence = reinterpret_cast<PFNGLCLIENTWAITSYNCPROC>(context.findFunction("glClientWaitSync"));
    const auto deleteFence = reinterpret_cast<PFNGLDELETESYNCPROC>(context.findFunction("glDeleteSync"));

    std::array<GLsync, 3> frameEnds{};
    for (GLsync& end : frameEnds) {
        scene.sprite.begin(SpriteFlags::AlphaBlend);
        for (int i = 0; i < 20; ++i) scene.draw(veil, 0, 0);
        scene.sprite.end();
        scene.device.endScene();
        scene.device.present();
        end = setFence(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
        scene.device.beginScene();
    }
    CHECK(awaitFence(frameEnds[0], 0, 0) == GL_ALREADY_SIGNALED);
    for (GLsync end : frameEnds) deleteFence(end);
}

}  // namespace
}  // namespace sprite9::test
