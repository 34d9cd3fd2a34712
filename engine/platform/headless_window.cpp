// A window with no screen. It has the focus, hears only posted events, and keeps its size in fullscreen.
#include "platform/window_backend.hpp"

namespace sprite9::platform {
namespace {

class HeadlessWindow final : public WindowBackend {
public:
    explicit HeadlessWindow(const WindowDesc& desc) : size_(desc.size), position_(desc.position.value_or(Point{})) {}

    void makeCurrent() override { context().makeCurrent(); }
    Function findFunction(const char* name) override { return context().findFunction(name); }
    std::optional<Size> windowSize() override { return size_; }
    bool isOnScreen() override { return false; }
    void swapBuffers() override {}

    void pump() override {}
    void waitForNews() override {}
    void detach() override {}

    Size size() const override { return size_; }
    Size pixelSize() const override { return size_; }
    float contentScale() const override { return 1; }
    Point position() const override { return position_; }
    bool minimized() const override { return false; }
    bool focused() const override { return true; }

    void setSize(Size size) override {
        if (size != size_) queue().emplace_back(ResizeEvent{size});
        size_ = size;
    }
    void setPosition(Point position) override { position_ = position; }
    void setTitle(const std::string& /*title*/) override {}
    void setFullscreen(bool /*fullscreen*/) override {}
    void setVsync(bool /*vsync*/) override {}
    void setVisible(bool /*visible*/) override {}
    void requestFocus() override {}
    void setCursorMode(CursorMode /*mode*/) override {}
    void setCursorLook(const CursorLook& /*look*/) override {}
    void setIcon(const Image& /*icon*/) override {}
    void setMousePosition(glm::vec2 position) override { queue().emplace_back(MouseMoveEvent{.position = position}); }

private:
    /// Made on first use, so that a test of game logic needs no OpenGL.
    Context& context() {
        if (!context_) context_ = createOffscreenContext();
        return *context_;
    }

    Size size_;
    Point position_;
    std::shared_ptr<Context> context_;
};

}  // namespace

std::shared_ptr<WindowBackend> createHeadlessWindow(const WindowDesc& desc) {
    return std::make_shared<HeadlessWindow>(desc);
}

}  // namespace sprite9::platform
