#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <sprite9/window.hpp>

#include "compat/d3d9/fixture.hpp"
#include "compat/d3d9/windows.hpp"
#include "support/user.hpp"

namespace sprite9::test {
namespace {

D3DPRESENT_PARAMETERS windowSized() {
    D3DPRESENT_PARAMETERS present = offscreenParameters();
    present.BackBufferWidth = present.BackBufferHeight = 0;
    return present;
}

void checkFrame(const D3d& d3d, Size size) {
    d3d.quad({0, 0, 4, 4}, kRed);
    const Image image = d3d.read();
    CHECK((image.size() == size && countOf(image, kRed) == 16));
    d3d.device->EndScene();
    CHECK_OK(d3d.device->Present(nullptr, nullptr, nullptr, nullptr));
}

GLFWwindow* openGlfwWindow(int samples) {
    REQUIRE(glfwInit() == GLFW_TRUE);
    glfwWindowHint(GLFW_SAMPLES, samples);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    GLFWwindow* window = glfwCreateWindow(120, 90, "host", nullptr, nullptr);
    REQUIRE(window != nullptr);
    glfwMakeContextCurrent(window);
    return window;
}

TEST_CASE("a program's own GLFW window is passed as the HWND") {
    GLFWwindow* window = openGlfwWindow(0);
    {
        Owned<IDirect3D9> direct3d;  // Programs ask for the caps first, with their own context current.
        *&direct3d = Direct3DCreate9(D3D_SDK_VERSION);
        D3DCAPS9 caps;
        CHECK_OK(direct3d->GetDeviceCaps(0, D3DDEVTYPE_HAL, &caps));
        checkFrame(D3d(windowSized(), reinterpret_cast<HWND>(window)), {120, 90});
    }
    glfwDestroyWindow(window);
}

TEST_CASE("a smaller back buffer is stretched over a multisampled window") {
    GLFWwindow* window = openGlfwWindow(4);
    {
        D3DPRESENT_PARAMETERS present = offscreenParameters();
        present.BackBufferWidth = 8;
        present.BackBufferHeight = 6;
        checkFrame(D3d(present, reinterpret_cast<HWND>(window)), {8, 6});
    }
    CHECK(reinterpret_cast<unsigned (*)()>(glfwGetProcAddress("glGetError"))() == 0);
    const auto shownAt = [](const std::string& place) {
        return outputOf("import -window host -depth 8 -crop 1x1" + place + " txt:- | grep -o '#[0-9A-F]\\{6\\}'");
    };
    CHECK(waitUntil([&] { return shownAt("+20+20") == "#FF0000\n"; }));
    CHECK(shownAt("+20+80") == "#000000\n");
    glfwDestroyWindow(window);
}

TEST_CASE("a registered window follows the present parameters, and may end before its device") {
    auto window = std::make_unique<Window>(WindowDesc{.size = {100, 80}});
    auto* handle = reinterpret_cast<HWND>(window.get());
    d3d9::registerWindow(handle, window.get());
    D3d d3d(windowSized(), handle);
    checkFrame(d3d, {100, 80});
    CHECK((window->vsync() && !window->fullscreen()));

    d3d.present.Windowed = FALSE;
    d3d.present.PresentationInterval = D3DPRESENT_INTERVAL_IMMEDIATE;
    REQUIRE_OK(d3d.device->Reset(&d3d.present));
    CHECK((!window->vsync() && window->fullscreen()));
    D3DDISPLAYMODE mode;
    CHECK_OK(d3d.device->GetDisplayMode(0, &mode));
    CHECK(mode.Width == 100);

    d3d9::unregisterWindow(handle);
    window.reset();
    checkFrame(d3d, {100, 80});
}

}  // namespace
}  // namespace sprite9::test
