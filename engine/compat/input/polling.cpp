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

BOOL GetCursorPos(POINT* position) {
    pumpEventsIfDue();
    if (position != nullptr) *position = cursor().position();
    return position != nullptr;
}
