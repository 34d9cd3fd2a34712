// GLFW contexts that no sprite9::Window stands behind.
#include <sprite9/error.hpp>

#include "platform/drivers.hpp"
#include "platform/glfw.hpp"

namespace sprite9::platform {
namespace {

class HiddenContext final : public Context {
public:
    void makeCurrent() override { glfw::makeCurrent(window_.get()); }
    Function findFunction(const char* name) override { return glfw::findFunction(window_.get(), name); }
    std::optional<Size> windowSize() override { return std::nullopt; }
    bool isOnScreen() override { return false; }
    void swapBuffers() override {}
    void requestClose() override {}

private:
    glfw::OwnedWindow window_ = glfw::createWindow({.size = {1, 1}});
};

class BorrowedContext final : public Context {
public:
    explicit BorrowedContext(GLFWwindow* window) : window_(window) { watchForExit(); }

    void makeCurrent() override { glfw::makeCurrent(window_); }
    Function findFunction(const char* name) override { return glfw::findFunction(window_, name); }
    std::optional<Size> windowSize() override {
        return glfwGetWindowAttrib(window_, GLFW_ICONIFIED) == GLFW_TRUE ? Size{} : glfw::framebufferSize(window_);
    }
    bool isOnScreen() override { return true; }
    void swapBuffers() override {
        makeCurrent();
        glfwSwapBuffers(window_);
    }
    void requestClose() override { glfwSetWindowShouldClose(window_, GLFW_TRUE); }

private:
    GLFWwindow* window_;
};

}  // namespace

std::shared_ptr<Context> createHiddenGlfwContext() { return std::make_shared<HiddenContext>(); }

std::shared_ptr<Context> borrowGlfwContext(void* glfwWindow) {
    auto* window = static_cast<GLFWwindow*>(glfwWindow);
    if (window == nullptr || glfwGetWindowAttrib(window, GLFW_CLIENT_API) != GLFW_OPENGL_API) {
        throw Error(ErrorCode::InvalidArgument, "the GLFW window must exist and have an OpenGL context");
    }
    return std::make_shared<BorrowedContext>(window);
}

}  // namespace sprite9::platform
