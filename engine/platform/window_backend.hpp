// The system's side of a Window. A device shares it as its context, so it may outlive the Window.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include <sprite9/window.hpp>

#include "platform/context.hpp"
#include "platform/window_look.hpp"

namespace sprite9::platform {

/// Window checks the arguments and remembers the settings; a backend carries them out.
class WindowBackend : public Context {
public:
    /// What has happened and has not been polled yet, oldest first.
    std::vector<Event>& queue() { return queue_; }
    void requestClose() final { queue_.emplace_back(CloseEvent{}); }

    /// Adds the system's news to the queue.
    virtual void pump() = 0;
    /// Returns when there may be news, or after a short while.
    virtual void waitForNews() = 0;
    /// The Window is gone: leave the screen.
    virtual void detach() = 0;

    virtual Size size() const = 0;
    virtual Size pixelSize() const = 0;
    virtual float contentScale() const = 0;
    virtual Point position() const = 0;
    virtual bool minimized() const = 0;
    virtual bool focused() const = 0;

    virtual void setSize(Size size) = 0;
    virtual void setPosition(Point position) = 0;
    virtual void setTitle(const std::string& title) = 0;
    virtual void setFullscreen(bool fullscreen) = 0;
    virtual void setVsync(bool vsync) = 0;
    virtual void setVisible(bool visible) = 0;
    virtual void requestFocus() = 0;
    virtual void setCursorMode(CursorMode mode) = 0;
    virtual void setCursorLook(const CursorLook& look) = 0;
    virtual void setIcon(const Image& icon) = 0;
    virtual void setMousePosition(glm::vec2 position) = 0;

private:
    std::vector<Event> queue_;
};

std::shared_ptr<WindowBackend> createHeadlessWindow(const WindowDesc& desc);
/// An Error's message gives only the cause.
std::shared_ptr<WindowBackend> createGlfwWindow(const WindowDesc& desc);

}  // namespace sprite9::platform
