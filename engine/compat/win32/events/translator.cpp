#include "compat/win32/events/translator.hpp"

#include <bitset>
#include <cctype>

#include "compat/win32/base/text.hpp"
#include "compat/win32/events/input_state.hpp"
#include "compat/win32/events/key_codes.hpp"
#include "compat/win32/events/raw_input.hpp"
#include "compat/win32/windows/cursor.hpp"
#include "compat/win32/windows/queue.hpp"

namespace sprite9::win32 {
namespace {

constexpr DWORD kDoubleClickMilliseconds = 500;
/// Text that no key stands for, as from an input method, rides on the key that Windows has for the purpose.
constexpr WPARAM kPacketKey = 0xE7;

// The bits of a key message's lParam, above its repeat count and scan code.
constexpr DWORD kExtendedKey = 1U << 24;
constexpr DWORD kAltIsDown = 1U << 29;
constexpr DWORD kWasDown = 1U << 30;
constexpr DWORD kIsReleased = 1U << 31;

MSG lastClick{};
std::bitset<256> typedWithAlt;  // By virtual key.

bool isKeyDown(int key) { return inputState().virtualKeys[key].isDown; }

/// Whether Alt is acting as AltGr, or as a Mac's Option: it has made a key type something. Only the left one, with a
/// plain letter or digit, is still a shortcut.
bool isTypedWithAlt(const std::string& typed) {
    if (typed.empty() || !isKeyDown(VK_MENU)) return false;
    return !isKeyDown(VK_LMENU) || typed.size() > 1 || std::isalnum(static_cast<unsigned char>(typed[0])) == 0;
}

WPARAM mouseKeys() {
    const auto flag = [](int key, WPARAM value) { return isKeyDown(key) ? value : 0; };
    return flag(VK_LBUTTON, MK_LBUTTON) | flag(VK_RBUTTON, MK_RBUTTON) | flag(VK_MBUTTON, MK_MBUTTON) |
           flag(VK_XBUTTON1, MK_XBUTTON1) | flag(VK_XBUTTON2, MK_XBUTTON2) | flag(VK_SHIFT, MK_SHIFT) |
           flag(VK_CONTROL, MK_CONTROL);
}

class EventTranslator {
public:
    EventTranslator(GameWindow& window, const std::string& typed) : window_(window), typed_(typed) {}

    void operator()(const KeyEvent& event) const {
        const KeyCodes codes = codesOf(event.key);
        if (codes.virtualKey == 0) return postText(typed_);
        const bool isDown = event.action != ButtonAction::Release;
        const bool hasAlt = isKeyDown(VK_MENU);
        const BYTE key = eitherSide(codes.virtualKey);
        // A key goes up as the kind that it went down as, if Alt is still down.
        if (isDown) typedWithAlt[key] = isTypedWithAlt(typed_);
        const bool isAltKey = (hasAlt || key == VK_MENU) && !isKeyDown(VK_CONTROL) && !typedWithAlt[key];
        const bool isSystem = isAltKey || key == VK_F10;
        const UINT kind = (isSystem ? WM_SYSKEYDOWN : WM_KEYDOWN) + (isDown ? 0 : 1);

        const USHORT makeCode = codes.scanCode & 0x7F;
        const bool isExtended = codes.scanCode != makeCode;
        const USHORT rawFlags = (isDown ? RI_KEY_MAKE : RI_KEY_BREAK) | (isExtended ? RI_KEY_E0 : 0);
        postRawKey(window_.handle, {makeCode, rawFlags, 0, key, kind, 0});

        DWORD details = MAKELONG(1, makeCode);
        if (isExtended) details |= kExtendedKey;
        if (hasAlt) details |= kAltIsDown;
        if (event.action != ButtonAction::Press) details |= kWasDown;
        if (!isDown) details |= kIsReleased;
        post(message(kind, key, details), typed_);
    }

    void operator()(const TextEvent& event) const { postText(event.text); }

    void operator()(const MouseMoveEvent& event) const {
        cursor().follow(window_, event);
        if (event.motion != glm::vec2(0)) {
            postRawMouse(window_.handle, 0, 0,
                         {toCoordinate(event.motion.x + 0.5F), toCoordinate(event.motion.y + 0.5F)});
        }
        post(message(WM_MOUSEMOVE, mouseKeys(), clientPosition()));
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
        const bool isSecond = lastClick.message == click.message && lastClick.lParam == click.lParam &&
                              click.time - lastClick.time <= kDoubleClickMilliseconds;
        if (isSecond && (window_.kind.style & CS_DBLCLKS) != 0) click.message += 2;
        if (isDown) lastClick = click;
        post(click);
    }

    void operator()(const WheelEvent& event) const {
        const int distance = toCoordinate(event.steps.y * WHEEL_DELTA);
        if (distance == 0) return;
        postRawMouse(window_.handle, RI_MOUSE_WHEEL, static_cast<USHORT>(distance), {});
        const POINT at = cursor().position();
        post(message(WM_MOUSEWHEEL, MAKEWPARAM(mouseKeys(), distance), MAKELPARAM(at.x, at.y)));
    }

    void operator()(const ResizeEvent& /*event*/) const {
        const Size size = window_.window.size();
        window_.needsPaint = window_.window.visible();
        if (window_.window.fullscreen() || size == window_.area.size()) return;
        window_.area = {window_.area.x, window_.area.y, size.width, size.height};
        post(message(kSizeChanged));
    }

    void operator()(const CloseEvent& /*event*/) const { post(message(kCloseRequested)); }
    void operator()(const FocusEvent& event) const { post(message(kFocusChanged, event.focused ? TRUE : FALSE)); }
    void operator()(const GamepadConnectionEvent& /*event*/) const {
        post(message(WM_DEVICECHANGE, DBT_DEVNODES_CHANGED));
    }
    void operator()(const auto& /*event*/) const {}

private:
    MSG message(UINT kind, WPARAM wParam = 0, LPARAM lParam = 0) const {
        return {window_.handle, kind, wParam, lParam, GetTickCount(), cursor().position()};
    }
    static void post(const MSG& message, const std::string& typed = {}) {
        messageQueue().post({message, typed, inputState().keyStates()});
    }
    void postText(const std::string& text) const {
        if (!text.empty()) post(message(WM_KEYDOWN, kPacketKey, 1), text);
    }
    LPARAM clientPosition() const {
        const POINT at = cursor().position();
        return MAKELPARAM(at.x - window_.area.x, at.y - window_.area.y);
    }

    GameWindow& window_;
    const std::string& typed_;
};

}  // namespace

void postMessagesFor(GameWindow& window, const Event& event, const std::string& typed) {
    std::visit(EventTranslator(window, typed), event);
}

}  // namespace sprite9::win32
