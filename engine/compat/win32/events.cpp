// From the engine's events to Windows' messages.
#include <algorithm>
#include <cmath>

#include "compat/input/input_state.hpp"
#include "compat/input/raw_input.hpp"
#include "compat/win32/desktop.hpp"
#include "compat/win32/queue.hpp"

namespace sprite9::win32 {
namespace {

constexpr DWORD kDoubleClickMilliseconds = 500;
/// How long a game that SPRITE9_FRAMES has asked to close may go on.
constexpr ULONGLONG kClosingMilliseconds = 3000;

struct PumpState {
    std::optional<ULONGLONG> scriptDeadline;
    ULONGLONG lastPump = 0;
    MSG lastClick{};
};

WPARAM mouseKeys() {
    const auto flag = [](int key, WPARAM value) { return inputState().virtualKeys[key].isDown ? value : 0; };
    return flag(VK_LBUTTON, MK_LBUTTON) | flag(VK_RBUTTON, MK_RBUTTON) | flag(VK_MBUTTON, MK_MBUTTON) |
           flag(VK_XBUTTON1, MK_XBUTTON1) | flag(VK_XBUTTON2, MK_XBUTTON2) | flag(VK_SHIFT, MK_SHIFT) |
           flag(VK_CONTROL, MK_CONTROL);
}

int toCoordinate(float value) {
    return std::isnan(value) ? 0 : static_cast<int>(std::floor(std::clamp(value, -32768.0F, 32767.0F)));
}

class EventTranslator {
public:
    explicit EventTranslator(GameWindow& window) : window_(window) {}

    void operator()(const KeyEvent& event) const {
        const KeyCodes codes = codesOf(event.key);
        if (codes.virtualKey == 0) return;
        const bool isDown = event.action != ButtonAction::Release;
        const bool hasAlt = inputState().virtualKeys[VK_MENU].isDown;
        const BYTE key = eitherSide(codes.virtualKey);
        const bool isSystem = hasAlt || key == VK_MENU || key == VK_F10;
        const UINT kind = (isSystem ? WM_SYSKEYDOWN : WM_KEYDOWN) + (isDown ? 0 : 1);

        DWORD details = 1 | (codes.scanCode & 0x7FU) << 16 | (codes.scanCode & 0x80U) << 17;
        if (hasAlt) details |= 1U << 29;
        if (event.action != ButtonAction::Press) details |= 1U << 30;
        if (!isDown) details |= 1U << 31;
        const auto flags =
            static_cast<USHORT>((isDown ? RI_KEY_MAKE : RI_KEY_BREAK) | (codes.scanCode >= 0x80 ? RI_KEY_E0 : 0));
        postRawKey(window_.handle, {static_cast<USHORT>(codes.scanCode & 0x7F), flags, 0, key, kind, 0});
        post(kind, key, details);
    }

    void operator()(const TextEvent& event) const {
        if (messageQueue().attachTyped(event.text)) return;
        // Text that no key stands for, as from an input method, rides on the key that Windows has for the purpose.
        constexpr WPARAM kPacketKey = 0xE7;
        post(WM_KEYDOWN, kPacketKey, 1);
        messageQueue().attachTyped(event.text);
    }

    void operator()(const MouseMoveEvent& event) const {
        const glm::vec2 position = event.position * window_.scale();
        desktop().cursor = {window_.area.x + toCoordinate(position.x), window_.area.y + toCoordinate(position.y)};
        if (event.motion != glm::vec2(0))
            postRawMouse(window_.handle, 0, 0,
                         {toCoordinate(event.motion.x + 0.5F), toCoordinate(event.motion.y + 0.5F)});
        post(WM_MOUSEMOVE, mouseKeys(), clientPosition());
    }

    void operator()(const MouseButtonEvent& event) const {
        const auto button = static_cast<int>(event.button);
        const bool isDown = event.action != ButtonAction::Release;
        postRawMouse(window_.handle, static_cast<USHORT>(1 << (2 * button + (isDown ? 0 : 1))), 0, {});

        // Each button has three messages in a row: down, up and double click.
        const bool isExtra = event.button >= MouseButton::Back;
        const UINT down = isExtra ? WM_XBUTTONDOWN : WM_LBUTTONDOWN + 3 * button;
        MSG click =
            message(down + (isDown ? 0 : 1), MAKEWPARAM(mouseKeys(), isExtra ? button - 2 : 0), clientPosition());
        MSG& last = immortal<PumpState>().lastClick;
        const bool isSecond = last.message == click.message && last.lParam == click.lParam &&
                              click.time - last.time <= kDoubleClickMilliseconds;
        if (isSecond && (window_.kind.style & CS_DBLCLKS) != 0) click.message += 2;
        if (isDown) last = click;
        messageQueue().post(click);
    }

    void operator()(const WheelEvent& event) const {
        const int distance = toCoordinate(event.steps.y * WHEEL_DELTA);
        if (distance == 0) return;
        postRawMouse(window_.handle, RI_MOUSE_WHEEL, static_cast<USHORT>(distance), {});
        post(WM_MOUSEWHEEL, MAKEWPARAM(mouseKeys(), distance), MAKELPARAM(desktop().cursor.x, desktop().cursor.y));
    }

    void operator()(const ResizeEvent& /*event*/) const {
        const Size size = window_.window.size();
        window_.needsPaint = window_.window.visible();
        if (window_.window.fullscreen() || size == window_.area.size()) return;
        window_.area = {window_.area.x, window_.area.y, size.width, size.height};
        post(kSizeChanged, 0, 0);
    }

    void operator()(const CloseEvent& /*event*/) const {
        post(kCloseRequested, 0, 0);
        auto& deadline = immortal<PumpState>().scriptDeadline;
        if (runsByScript() && !deadline) deadline = GetTickCount64() + kClosingMilliseconds;
    }

    void operator()(const FocusEvent& event) const { post(kFocusChanged, event.focused ? 1 : 0, 0); }
    void operator()(const GamepadConnectionEvent& /*event*/) const {
        post(WM_DEVICECHANGE, 7, 0);
    }  // DBT_DEVNODES_CHANGED
    void operator()(const auto& /*event*/) const {}

private:
    MSG message(UINT kind, WPARAM wParam, LPARAM lParam) const {
        return {window_.handle, kind, wParam, lParam, GetTickCount(), desktop().cursor};
    }
    void post(UINT kind, WPARAM wParam, LPARAM lParam) const { messageQueue().post(message(kind, wParam, lParam)); }
    LPARAM clientPosition() const {
        return MAKELPARAM(desktop().cursor.x - window_.area.x, desktop().cursor.y - window_.area.y);
    }

    GameWindow& window_;
};

}  // namespace

bool runsByScript() {
    const char* frames = getenv("SPRITE9_FRAMES");
    return frames != nullptr && *frames != '\0';
}

void pumpEventsIfDue() {
    if (GetTickCount64() != immortal<PumpState>().lastPump) pumpEvents();
}

void pumpEvents() {
    if (std::this_thread::get_id() != desktop().thread) return;
    immortal<PumpState>().lastPump = GetTickCount64();
    for (const auto& [handle, window] : desktop().windows) {
        if (!window->window.poll()) window->window.cancelClose();  // Whether it closes is for the game to say.
        for (const Event& event : window->window.events()) {
            inputState().apply(event);
            std::visit(EventTranslator(*window), event);
        }
    }
    if (const auto deadline = immortal<PumpState>().scriptDeadline; deadline && GetTickCount64() > *deadline) {
        support::log("the game goes on after WM_CLOSE, so SPRITE9_FRAMES ends it");
        fflush(nullptr);
        std::_Exit(EXIT_SUCCESS);
    }
}

}  // namespace sprite9::win32
