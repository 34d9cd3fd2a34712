#include "compat/win32/messages/characters.hpp"

#include <algorithm>

#include "compat/win32/events/input_state.hpp"
#include "compat/win32/windows/game_window.hpp"
#include "compat/win32/windows/queue.hpp"
#include "support/text_file.hpp"

namespace sprite9::win32 {
namespace {

/// The control character that a key types.
std::string typedByKey(WPARAM key) {
    const bool isControlLetter = key >= 'A' && key <= 'Z' && inputState().virtualKeys[VK_CONTROL].isDown;
    if (isControlLetter) return {static_cast<char>(key - 'A' + 1)};
    const bool typesItself = key == VK_RETURN || key == VK_BACK || key == VK_TAB || key == VK_ESCAPE;
    return typesItself ? std::string(1, static_cast<char>(key)) : "";
}

}  // namespace

void postCharacters(const MSG& keyDown, std::string typed) {
    const auto window = findWindow(keyDown.hwnd);
    if (!window) return;
    if (typed.empty()) typed = typedByKey(keyDown.wParam);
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
