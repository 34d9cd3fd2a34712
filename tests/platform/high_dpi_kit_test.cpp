#include <sprite9/canvas.hpp>
#include <sprite9/font.hpp>

#include "high_dpi.hpp"

namespace sprite9::test {
namespace {

TEST_CASE_FIXTURE(HighDpi, "a canvas fills the real pixels, and takes the mouse in the window's units") {
    Canvas canvas(device, {.size = {80, 60}, .scaling = Scaling::Integer});
    canvas.begin();
    device.clear(kRed);
    canvas.end();
    CHECK(countOf(device.read(), kRed) == 320 * 240);
    CHECK(canvas.fromWindow({40, 100}) == glm::vec2(20, 50));
    eventually([] { return true; });
    CHECK(device.state().viewport.area.size() == Size{160, 120});
}

}  // namespace
}  // namespace sprite9::test
