#include "desktop.hpp"
#include "gl_probe.hpp"
#include "platform/glfw.hpp"

using namespace sprite9;
using namespace sprite9::test;

namespace {

/// Older than the driver, so it is destroyed after the driver's exit handlers have run.
std::optional<Window> globalWindow;

}  // namespace

// This is the program's first test, so that the host is the first to use GLFW.
TEST_CASE("a host's own GLFW window lives beside our contexts, and can be borrowed") {
    REQUIRE(glfwInit() == GLFW_TRUE);
    GLFWwindow* host = glfwCreateWindow(80, 60, "Host", nullptr, nullptr);
    glfwMakeContextCurrent(host);
    const auto offscreen = platform::createOffscreenContext();
    mark(*offscreen, 1);
    {
        const auto borrowed = platform::borrowGlfwContext(host);
        mark(*borrowed, 2);
        CHECK(markOf(*offscreen) == 1);
        CHECK(Window({.visible = false}).poll());
        CHECK(markOf(*borrowed) == 2);
        CHECK(borrowed->windowSize() == Size{80, 60});
        borrowed->requestClose();
    }
    CHECK(glfwWindowShouldClose(host) == GLFW_TRUE);
    CHECK(glfwGetError(nullptr) == GLFW_NO_ERROR);
    glfwDestroyWindow(host);
    CHECK_ERROR(platform::borrowGlfwContext(nullptr), InvalidArgument, "GLFW window");
}

TEST_CASE("contexts of windows and offscreen contexts take turns on one thread") {
    std::vector<std::shared_ptr<platform::Context>> contexts;
    for (int i = 0; i < 4; ++i) {
        Window window({.size = {32, 32}, .vsync = i == 0, .headless = i % 2 == 1});
        contexts.push_back(platform::contextOf(window));
        mark(*contexts.back(), i + 1);
        CHECK(contexts.back()->isOnScreen() == !window.headless());
        CHECK(isCore33(*contexts.back()));
        CHECK((window.headless() || isForwardCompatible(*contexts.back())));
    }
    for (const int i : {0, 1, 2, 3, 1, 3, 0, 2}) {
        CHECK(markOf(*contexts[i]) == i + 1);
        contexts[i]->swapBuffers();
    }
    contexts[2].reset();
    CHECK(markOf(*contexts[1]) == 2);
    contexts[1].reset();
    CHECK(markOf(*contexts[0]) == 1);
}

TEST_CASE("a window may be a global") {
    globalWindow.emplace(WindowDesc{.size = {32, 32}, .visible = false});
    mark(*platform::contextOf(*globalWindow), 5);
    CHECK(markOf(*platform::contextOf(*globalWindow)) == 5);
}
