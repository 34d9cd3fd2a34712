// Runs with neither a display nor an EGL driver.
#include <sprite9/window.hpp>

#include "platform/context.hpp"
#include "support/checks.hpp"

using namespace sprite9;

TEST_CASE("with no display, a window's error names the way out") {
    CHECK_ERROR(Window(), Platform, "there is no display");
    CHECK_ERROR(Window(), Platform, "SPRITE9_HEADLESS=1");
}

TEST_CASE("with no EGL either, an offscreen context's error gives both causes") {
    CHECK_ERROR(platform::createOffscreenContext(), Platform, "EGL");
    CHECK_ERROR(platform::createOffscreenContext(), Platform, "there is no display");
}
