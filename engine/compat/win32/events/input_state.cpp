#include "compat/win32/events/input_state.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "compat/win32/events/key_codes.hpp"
#include "support/immortal.hpp"

namespace sprite9::win32 {
namespace {

constexpr ULONGLONG kTapMilliseconds = 500;
constexpr std::size_t kMaxChanges = 4096;

void recordChange(InputState& state, InputSource source, std::size_t offset, DWORD value) {
    if (state.changes.size() == kMaxChanges) state.changes.pop_front();
    state.changes.push_back({source, {static_cast<DWORD>(offset), value, GetTickCount(), ++state.lastSequence, 0}});
}

void applyKey(InputState& state, const KeyEvent& event) {
    const KeyCodes codes = codesOf(event.key);
    const bool isDown = event.action != ButtonAction::Release;
    if (codes.virtualKey == 0 || state.scanCodes[codes.scanCode].isDown == isDown) return;
    state.scanCodes[codes.scanCode].set(isDown);
    state.virtualKeys[codes.virtualKey].set(isDown);
    if (const BYTE either = eitherSide(codes.virtualKey); either != codes.virtualKey) {
        state.virtualKeys[either].set(isDown || state.virtualKeys[codes.virtualKey ^ 1].isDown);
    }
    recordChange(state, InputSource::Keyboard, codes.scanCode, isDown ? 0x80 : 0);
}

void applyButton(InputState& state, const MouseButtonEvent& event) {
    constexpr std::array kButtonKeys{VK_LBUTTON, VK_RBUTTON, VK_MBUTTON, VK_XBUTTON1, VK_XBUTTON2};
    const auto button = static_cast<std::size_t>(event.button);
    const bool isDown = event.action != ButtonAction::Release;
    if (button >= kButtonKeys.size()) return;
    state.mouseButtons[button].set(isDown);
    state.virtualKeys[kButtonKeys[button]].set(isDown);
    recordChange(state, InputSource::Mouse, DIMOFS_BUTTON0 + button, isDown ? 0x80 : 0);
}

void applyTravel(InputState& state, std::size_t axis, double distance) {
    if (!std::isfinite(distance)) return;
    const long long before = std::llround(state.mouseTravel[axis]);
    state.mouseTravel[axis] += distance;
    const long long whole = std::llround(state.mouseTravel[axis]) - before;
    if (whole != 0) recordChange(state, InputSource::Mouse, axis * sizeof(LONG), static_cast<DWORD>(whole));
}

}  // namespace

InputState& inputState() { return support::immortal<InputState>(); }

void ButtonRecord::set(bool down) {
    if (std::exchange(isDown, down) || !down) return;
    ++presses;
    pressedAt = GetTickCount64();
}

bool ButtonRecord::poll(unsigned& seenPresses) const {
    const bool isNew = std::exchange(seenPresses, presses) != presses;
    return isDown || (isNew && GetTickCount64() - pressedAt < kTapMilliseconds);
}

KeyStates InputState::keyStates() const {
    KeyStates keys{};
    std::transform(virtualKeys.begin(), virtualKeys.end(), keys.begin(), [](const ButtonRecord& key) {
        return (key.isDown ? kKeyIsDown : 0) | (key.presses % 2 != 0 ? kKeyIsToggled : 0);
    });
    return keys;
}

void InputState::apply(const Event& event) {
    if (const auto* key = std::get_if<KeyEvent>(&event)) {
        applyKey(*this, *key);
    } else if (const auto* button = std::get_if<MouseButtonEvent>(&event)) {
        applyButton(*this, *button);
    } else if (const auto* move = std::get_if<MouseMoveEvent>(&event)) {
        applyTravel(*this, 0, move->motion.x);
        applyTravel(*this, 1, move->motion.y);
    } else if (const auto* wheel = std::get_if<WheelEvent>(&event)) {
        applyTravel(*this, 2, wheel->steps.y * WHEEL_DELTA);
    } else if (!std::holds_alternative<TextEvent>(event)) {
        gamepads.apply(event);
        ++gamepadChanges;
    }
}

}  // namespace sprite9::win32
