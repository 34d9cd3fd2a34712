// Asking for the keys and the cursor directly.
#include "compat/win32/events/input_state.hpp"
#include "compat/win32/events/pump.hpp"
#include "compat/win32/windows/cursor.hpp"

using namespace sprite9::win32;

SHORT GetAsyncKeyState(int key) {
    static std::array<unsigned, 256> seenPresses{};
    if (key < 0 || key > 0xFF) return 0;
    pumpEventsIfDue();
    const ButtonRecord& record = inputState().virtualKeys[key];
    const bool isNew = seenPresses[key] != record.presses;
    return static_cast<SHORT>((record.poll(seenPresses[key]) ? 0x8000 : 0) | (isNew ? 1 : 0));
}

SHORT GetKeyState(int key) {
    if (key < 0 || key > 0xFF) return 0;
    const ButtonRecord& record = inputState().virtualKeys[key];
    return static_cast<SHORT>((record.isDown ? 0xFF80 : 0) | record.presses % 2);
}

BOOL GetKeyboardState(BYTE* keys) {
    for (int key = 0; keys != nullptr && key <= 0xFF; ++key) keys[key] = static_cast<BYTE>(GetKeyState(key));
    return keys != nullptr;
}

BOOL GetCursorPos(POINT* position) {
    pumpEventsIfDue();
    if (position != nullptr) *position = cursor().position();
    return position != nullptr;
}
