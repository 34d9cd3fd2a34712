#pragma once

#include <cstdint>

namespace sprite9 {

/// A physical key, named after what it shows on a US keyboard: W, A, S and D are the same four keys in every layout.
/// The letters, the digits, the function keys and the keypad's digits each count up without gaps.
enum class Key : std::uint8_t {
    // clang-format off
    Unknown,  ///< Any key that has no name here.
    A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z,
    Digit0, Digit1, Digit2, Digit3, Digit4, Digit5, Digit6, Digit7, Digit8, Digit9,
    F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12, F13, F14, F15, F16, F17, F18, F19, F20, F21, F22, F23, F24,
    Keypad0, Keypad1, Keypad2, Keypad3, Keypad4, Keypad5, Keypad6, Keypad7, Keypad8, Keypad9,
    KeypadDecimal, KeypadDivide, KeypadMultiply, KeypadSubtract, KeypadAdd, KeypadEnter, KeypadEqual,
    Space, Enter, Escape, Tab, Backspace,
    Left, Right, Up, Down, Insert, Delete, Home, End, PageUp, PageDown,
    Grave, Minus, Equal, LeftBracket, RightBracket, Backslash, Semicolon, Apostrophe, Comma, Period, Slash,
    IsoBackslash,  ///< Between the left Shift and Z on European keyboards.
    CapsLock, ScrollLock, NumLock, PrintScreen, Pause, Menu,
    LeftShift, RightShift, LeftControl, RightControl, LeftAlt, RightAlt, LeftSuper, RightSuper,
    // clang-format on
};

}  // namespace sprite9
