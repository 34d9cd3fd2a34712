#include "compat/win32/events/key_codes.hpp"

#include <array>
#include <string_view>

#include <dinput.h>

namespace sprite9::win32 {
namespace {

constexpr std::array kLetterCodes{DIK_A, DIK_B, DIK_C, DIK_D, DIK_E, DIK_F, DIK_G, DIK_H, DIK_I,
                                  DIK_J, DIK_K, DIK_L, DIK_M, DIK_N, DIK_O, DIK_P, DIK_Q, DIK_R,
                                  DIK_S, DIK_T, DIK_U, DIK_V, DIK_W, DIK_X, DIK_Y, DIK_Z};
constexpr std::array kDigitCodes{DIK_0, DIK_1, DIK_2, DIK_3, DIK_4, DIK_5, DIK_6, DIK_7, DIK_8, DIK_9};
constexpr std::array kFunctionCodes{DIK_F1, DIK_F2,  DIK_F3,  DIK_F4,  DIK_F5,  DIK_F6,  DIK_F7, DIK_F8,
                                    DIK_F9, DIK_F10, DIK_F11, DIK_F12, DIK_F13, DIK_F14, DIK_F15};
constexpr std::array kKeypadCodes{DIK_NUMPAD0, DIK_NUMPAD1, DIK_NUMPAD2, DIK_NUMPAD3, DIK_NUMPAD4,
                                  DIK_NUMPAD5, DIK_NUMPAD6, DIK_NUMPAD7, DIK_NUMPAD8, DIK_NUMPAD9};

KeyCodes codesOfNamedKey(Key key) {
    switch (key) {
        case Key::KeypadDecimal: return {VK_DECIMAL, DIK_DECIMAL};
        case Key::KeypadDivide: return {VK_DIVIDE, DIK_DIVIDE};
        case Key::KeypadMultiply: return {VK_MULTIPLY, DIK_MULTIPLY};
        case Key::KeypadSubtract: return {VK_SUBTRACT, DIK_SUBTRACT};
        case Key::KeypadAdd: return {VK_ADD, DIK_ADD};
        case Key::KeypadEnter: return {VK_RETURN, DIK_NUMPADENTER};
        case Key::KeypadEqual: return {VK_CLEAR, DIK_NUMPADEQUALS};
        case Key::Space: return {VK_SPACE, DIK_SPACE};
        case Key::Enter: return {VK_RETURN, DIK_RETURN};
        case Key::Escape: return {VK_ESCAPE, DIK_ESCAPE};
        case Key::Tab: return {VK_TAB, DIK_TAB};
        case Key::Backspace: return {VK_BACK, DIK_BACK};
        case Key::Left: return {VK_LEFT, DIK_LEFT};
        case Key::Right: return {VK_RIGHT, DIK_RIGHT};
        case Key::Up: return {VK_UP, DIK_UP};
        case Key::Down: return {VK_DOWN, DIK_DOWN};
        case Key::Insert: return {VK_INSERT, DIK_INSERT};
        case Key::Delete: return {VK_DELETE, DIK_DELETE};
        case Key::Home: return {VK_HOME, DIK_HOME};
        case Key::End: return {VK_END, DIK_END};
        case Key::PageUp: return {VK_PRIOR, DIK_PRIOR};
        case Key::PageDown: return {VK_NEXT, DIK_NEXT};
        case Key::Grave: return {VK_OEM_3, DIK_GRAVE};
        case Key::Minus: return {VK_OEM_MINUS, DIK_MINUS};
        case Key::Equal: return {VK_OEM_PLUS, DIK_EQUALS};
        case Key::LeftBracket: return {VK_OEM_4, DIK_LBRACKET};
        case Key::RightBracket: return {VK_OEM_6, DIK_RBRACKET};
        case Key::Backslash: return {VK_OEM_5, DIK_BACKSLASH};
        case Key::Semicolon: return {VK_OEM_1, DIK_SEMICOLON};
        case Key::Apostrophe: return {VK_OEM_7, DIK_APOSTROPHE};
        case Key::Comma: return {VK_OEM_COMMA, DIK_COMMA};
        case Key::Period: return {VK_OEM_PERIOD, DIK_PERIOD};
        case Key::Slash: return {VK_OEM_2, DIK_SLASH};
        case Key::IsoBackslash: return {VK_OEM_102, DIK_OEM_102};
        case Key::CapsLock: return {VK_CAPITAL, DIK_CAPITAL};
        case Key::ScrollLock: return {VK_SCROLL, DIK_SCROLL};
        case Key::NumLock: return {VK_NUMLOCK, DIK_NUMLOCK};
        case Key::PrintScreen: return {VK_SNAPSHOT, DIK_SYSRQ};
        case Key::Pause: return {VK_PAUSE, DIK_PAUSE};
        case Key::Menu: return {VK_APPS, DIK_APPS};
        case Key::LeftShift: return {VK_LSHIFT, DIK_LSHIFT};
        case Key::RightShift: return {VK_RSHIFT, DIK_RSHIFT};
        case Key::LeftControl: return {VK_LCONTROL, DIK_LCONTROL};
        case Key::RightControl: return {VK_RCONTROL, DIK_RCONTROL};
        case Key::LeftAlt: return {VK_LMENU, DIK_LMENU};
        case Key::RightAlt: return {VK_RMENU, DIK_RMENU};
        case Key::LeftSuper: return {VK_LWIN, DIK_LWIN};
        case Key::RightSuper: return {VK_RWIN, DIK_RWIN};
        default: return {};
    }
}

}  // namespace

KeyCodes codesOf(Key key) {
    KeyCodes codes = codesOfNamedKey(key);
    const auto tryRun = [&](Key first, std::size_t firstVirtualKey, const auto& scanCodes) {
        const std::size_t place = static_cast<std::size_t>(key) - static_cast<std::size_t>(first);
        if (place < scanCodes.size())
            codes = {static_cast<BYTE>(firstVirtualKey + place), static_cast<BYTE>(scanCodes[place])};
    };
    tryRun(Key::A, 'A', kLetterCodes);
    tryRun(Key::Digit0, '0', kDigitCodes);
    tryRun(Key::F1, VK_F1, kFunctionCodes);
    tryRun(Key::Keypad0, VK_NUMPAD0, kKeypadCodes);
    return codes;
}

BYTE eitherSide(BYTE virtualKey) {
    const bool hasSides = virtualKey >= VK_LSHIFT && virtualKey <= VK_RMENU;
    return hasSides ? static_cast<BYTE>(VK_SHIFT + (virtualKey - VK_LSHIFT) / 2) : virtualKey;
}

}  // namespace sprite9::win32

using namespace sprite9::win32;

namespace {

/// What a key shows, without Shift. 0 for one that types nothing.
UINT characterOfKey(UINT key) {
    constexpr std::string_view kKeypad = "0123456789*+,-./";
    constexpr std::string_view kFirstMarks = ";=,-./`";
    constexpr std::string_view kLaterMarks = "[\\]'";
    if (key - VK_NUMPAD0 < kKeypad.size()) return kKeypad[key - VK_NUMPAD0];
    if (key - VK_OEM_1 < kFirstMarks.size()) return kFirstMarks[key - VK_OEM_1];
    if (key - VK_OEM_4 < kLaterMarks.size()) return kLaterMarks[key - VK_OEM_4];
    const bool isControl = key == VK_BACK || key == VK_TAB || key == VK_RETURN || key == VK_ESCAPE;
    return isControl || key == VK_SPACE || (key >= '0' && key <= '9') || (key >= 'A' && key <= 'Z') ? key : 0;
}

}  // namespace

UINT MapVirtualKey(UINT code, UINT mapping) {
    constexpr BYTE kExtended = 0x80;
    if (mapping == MAPVK_VK_TO_CHAR) return characterOfKey(code);
    UINT scanCode = 0;
    for (auto key = static_cast<int>(sprite9::Key::A); key <= static_cast<int>(sprite9::Key::RightSuper); ++key) {
        const KeyCodes codes = codesOf(static_cast<sprite9::Key>(key));
        if (codes.scanCode == code && mapping == MAPVK_VSC_TO_VK) return eitherSide(codes.virtualKey);
        if (codes.scanCode == code && mapping == MAPVK_VSC_TO_VK_EX) return codes.virtualKey;
        const bool isIt = codes.virtualKey == code || eitherSide(codes.virtualKey) == code;
        if (isIt && (scanCode == 0 || scanCode >= kExtended))
            scanCode = codes.scanCode;  // Of two, the plain or left one.
    }
    return mapping == MAPVK_VK_TO_VSC ? scanCode % kExtended : 0;
}
