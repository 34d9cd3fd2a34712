#include <sprite9/window.hpp>

#include <cmath>
#include <cstdlib>
#include <utility>
#include <vector>

#include <sprite9/error.hpp>

#include "platform/window_backend.hpp"
#include "support/rects.hpp"

namespace sprite9 {
namespace {

constexpr int kMaxWindowSide = 16384;

void checkWindowSize(Size size) {
    if (size.width >= 1 && size.height >= 1 && size.width <= kMaxWindowSide && size.height <= kMaxWindowSide) return;
    throw Error(ErrorCode::InvalidArgument, "a window's sides must be from 1 to " + std::to_string(kMaxWindowSide) +
                                                ", not " + support::toString(size));
}

bool environmentAsksForHeadless() {
    const char* variable = std::getenv("SPRITE9_HEADLESS");
    const std::string value = variable != nullptr ? variable : "";
    if (value.empty() || value == "0" || value == "1") return value == "1";
    throw Error(ErrorCode::InvalidArgument, "SPRITE9_HEADLESS must be 0 or 1, not '" + value + "'");
}

std::shared_ptr<platform::WindowBackend> openBackend(const WindowDesc& desc) {
    if (desc.headless) return platform::createHeadlessWindow(desc);
    try {
        return platform::createGlfwWindow(desc);
    } catch (const Error& cause) {
        throw Error(cause.code(), std::string("cannot open a window: ") + cause.what() +
                                      "; set SPRITE9_HEADLESS=1 to run without one");
    }
}

bool isCloseEvent(const Event& event) { return std::holds_alternative<CloseEvent>(event); }

}  // namespace

struct detail::WindowCore {
    explicit WindowCore(WindowDesc desc) : settings(std::move(desc)), backend(openBackend(settings)) {}
    WindowCore(const WindowCore&) = delete;
    WindowCore& operator=(const WindowCore&) = delete;
    ~WindowCore() { backend->detach(); }

    static WindowCore& of(Window& window) { return window.core(); }

    WindowDesc settings;  ///< Kept up to date, but for the size and the position, which the user can change.
    std::shared_ptr<platform::WindowBackend> backend;
    CursorMode cursorMode = CursorMode::Visible;
    bool closing = false;
    std::vector<Event> events;
    Input input;
};

std::shared_ptr<platform::Context> platform::contextOf(Window& window) {
    return detail::WindowCore::of(window).backend;
}

void platform::setCursorLook(Window& window, const CursorLook& look) {
    detail::WindowCore::of(window).backend->setCursorLook(look);
}

void platform::setIcon(Window& window, const Image& icon) { detail::WindowCore::of(window).backend->setIcon(icon); }

bool platform::pollAtOnce(Window& window) {
    detail::WindowCore& self = detail::WindowCore::of(window);
    self.backend->pump();
    self.events.clear();
    self.events.swap(self.backend->queue());
    self.input.beginFrame();
    for (const Event& event : self.events) {
        self.input.apply(event);
        const auto* key = std::get_if<KeyEvent>(&event);
        if (key != nullptr && key->action == ButtonAction::Press) self.backend->notePress(key->key);
        if (isCloseEvent(event)) self.closing = true;
    }
    return !self.closing;
}

Window::Window(const WindowDesc& desc) {
    checkWindowSize(desc.size);
    WindowDesc settings = desc;
    settings.headless = desc.headless || environmentAsksForHeadless();
    core_ = std::make_unique<detail::WindowCore>(std::move(settings));
}

Window::Window(Window&& other) noexcept = default;
Window& Window::operator=(Window&& other) noexcept = default;
Window::~Window() = default;

detail::WindowCore& Window::core() const {
    if (!core_) throw Error(ErrorCode::InvalidCall, "this Window has been moved from");
    return *core_;
}

bool Window::poll() {
    // No vertical blank paces a minimised window, and the loop should not spin.
    if (minimized()) core().backend->waitForNews();
    return platform::pollAtOnce(*this);
}

const Input& Window::input() const { return core().input; }
std::span<const Event> Window::events() const { return core().events; }

void Window::post(Event event) {
    Input().apply(event);  // A bad event is refused here, and not in the middle of a later poll.
    core().backend->queue().push_back(std::move(event));
}

void Window::close() { core().backend->requestClose(); }

void Window::cancelClose() {
    core().closing = false;
    std::erase_if(core().backend->queue(), isCloseEvent);
}

Size Window::size() const { return core().backend->size(); }

Size Window::pixelSize() const {
    core().backend->noteThatPixelsMatter();
    return core().backend->pixelSize();
}

float Window::contentScale() const {
    core().backend->noteThatPixelsMatter();
    return core().backend->contentScale();
}

Point Window::position() const { return core().backend->position(); }
const std::string& Window::title() const { return core().settings.title; }
bool Window::fullscreen() const { return core().settings.fullscreen; }
bool Window::vsync() const { return core().settings.vsync; }
bool Window::visible() const { return core().settings.visible; }
bool Window::minimized() const { return core().backend->minimized(); }
bool Window::focused() const { return core().backend->focused(); }
bool Window::headless() const { return core().settings.headless; }
CursorMode Window::cursorMode() const { return core().cursorMode; }

void Window::setSize(Size size) {
    checkWindowSize(size);
    core().backend->setSize(size);
}

void Window::setPosition(Point position) { core().backend->setPosition(position); }

void Window::setTitle(std::string title) {
    if (title != core().settings.title) core().backend->setTitle(title);
    core().settings.title = std::move(title);
}

void Window::setFullscreen(bool fullscreen) {
    core().backend->setFullscreen(fullscreen);
    core().settings.fullscreen = fullscreen;
}

void Window::setVsync(bool vsync) {
    core().backend->setVsync(vsync);
    core().settings.vsync = vsync;
}

void Window::setVisible(bool visible) {
    if (visible != core().settings.visible) core().backend->setVisible(visible);
    core().settings.visible = visible;
}

void Window::requestFocus() { core().backend->requestFocus(); }

void Window::setCursorMode(CursorMode mode) {
    if (mode != core().cursorMode) core().backend->setCursorMode(mode);
    core().cursorMode = mode;
}

void Window::setMousePosition(glm::vec2 position) {
    if (!std::isfinite(position.x) || !std::isfinite(position.y)) {
        throw Error(ErrorCode::InvalidArgument, "a mouse position must be finite");
    }
    core().backend->setMousePosition(position);
}

}  // namespace sprite9
