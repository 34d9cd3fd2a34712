#include <sprite9/window.hpp>

#include "gl_probe.hpp"
#include "support/checks.hpp"

using namespace sprite9;
using namespace sprite9::test;

namespace {

/// Older than the driver, so it is destroyed after the driver's exit handlers have run.
std::shared_ptr<platform::Context> globalContext;

}  // namespace

TEST_CASE("an offscreen context is OpenGL 3.3 core and has no window") {
    const auto context = platform::createOffscreenContext();
    CHECK(isCore33(*context));
    CHECK_FALSE(context->isOnScreen());
    CHECK_FALSE(context->windowSize().has_value());
}

TEST_CASE("offscreen contexts take turns, and outlive each other") {
    auto first = platform::createOffscreenContext();
    mark(*first, 1);
    const auto second = platform::createOffscreenContext();
    mark(*second, 2);
    CHECK(markOf(*first) == 1);
    CHECK(markOf(*second) == 2);
    first->makeCurrent();
    first.reset();
    CHECK(markOf(*second) == 2);
}

TEST_CASE("a headless window's context follows its size, can close it, and outlives it") {
    std::shared_ptr<platform::Context> context;
    {
        Window window({.size = {64, 32}, .headless = true});
        context = platform::contextOf(window);
        mark(*context, 3);
        CHECK_FALSE(context->isOnScreen());
        window.setSize({20, 10});
        CHECK(context->windowSize() == Size{20, 10});
        context->requestClose();
        CHECK_FALSE(window.poll());
    }
    CHECK(markOf(*context) == 3);
}

TEST_CASE("a context may be a global") {
    globalContext = platform::createOffscreenContext();
    mark(*globalContext, 4);
    CHECK(markOf(*globalContext) == 4);
    CHECK_FALSE(platform::driverIsGone());
}
