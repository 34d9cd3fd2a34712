#include "compat/win32/messages/characters.hpp"

#include <algorithm>

#include "compat/win32/windows/game_window.hpp"
#include "support/text_file.hpp"

namespace sprite9::win32 {
namespace {

std::string typedByKey(const MSG& keyDown, const KeyStates& keys) {
    const WPARAM key = keyDown.wParam;
    const auto isDown = [&](int modifier) { return (keys[modifier] & kKeyIsDown) != 0; };
    const bool isLetter = key >= 'A' && key <= 'Z';
    if (isLetter && isDown(VK_CONTROL) && !isDown(VK_MENU)) return {static_cast<char>(key - 'A' + 1)};
    if (isLetter && keyDown.message == WM_SYSKEYDOWN)
        return {static_cast<char>(key - 'A' + (isDown(VK_SHIFT) ? 'A' : 'a'))};
    const bool typesItself = key == VK_RETURN || key == VK_BACK || key == VK_TAB || key == VK_ESCAPE;
    return typesItself ? std::string(1, static_cast<char>(key)) : "";
}

}  // namespace

void postCharacters(const MSG& keyDown, std::string typed, const KeyStates& keys) {
    const auto window = findWindow(keyDown.hwnd);
    if (!window) return;
    if (typed.empty()) typed = typedByKey(keyDown, keys);
    std::u32string units = window->kind.isWide ? support::toUtf32(typed) : std::u32string(typed.begin(), typed.end());
    std::reverse(units.begin(), units.end());

    MSG character = keyDown;
    character.message = keyDown.message == WM_KEYDOWN ? WM_CHAR : WM_SYSCHAR;
    for (const char32_t unit : units) {
        character.wParam = window->kind.isWide ? unit : unit & 0xFF;
        messageQueue().postFirst(character);
    }
}

}  // namespace sprite9::win32
