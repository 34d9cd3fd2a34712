#include "platform/gamepad_tracker.hpp"

#include <algorithm>

namespace sprite9::platform {
namespace {

void appendChanges(std::size_t pad, const GamepadReading& before, const GamepadReading& now,
                   std::vector<Event>& events) {
    for (std::size_t i = 0; i < now.buttons.size(); ++i) {
        if (now.buttons[i] == before.buttons[i]) continue;
        const ButtonAction action = now.buttons[i] ? ButtonAction::Press : ButtonAction::Release;
        events.emplace_back(GamepadButtonEvent{pad, static_cast<GamepadButton>(i), action});
    }
    for (std::size_t i = 0; i < now.axes.size(); ++i) {
        if (now.axes[i] == before.axes[i]) continue;
        events.emplace_back(GamepadAxisEvent{pad, static_cast<GamepadAxis>(i), now.axes[i]});
    }
}

}  // namespace

void GamepadTracker::update(std::span<const GamepadReading> readings, std::vector<Event>& events) {
    for (std::size_t pad = 0; pad < pads_.size(); ++pad) {
        const auto isThisPad = [&](const GamepadReading& reading) { return reading.id == pads_[pad]->id; };
        if (!pads_[pad] || std::any_of(readings.begin(), readings.end(), isThisPad)) continue;
        pads_[pad].reset();
        events.emplace_back(GamepadConnectionEvent{.gamepad = pad, .connected = false});
    }

    for (const GamepadReading& reading : readings) {
        const auto isThisPad = [&](const std::optional<GamepadReading>& pad) { return pad && pad->id == reading.id; };
        auto* slot = std::find_if(pads_.begin(), pads_.end(), isThisPad);
        if (slot == pads_.end()) slot = std::find(pads_.begin(), pads_.end(), std::nullopt);
        if (slot == pads_.end()) continue;

        const auto pad = static_cast<std::size_t>(slot - pads_.begin());
        if (!*slot) events.emplace_back(GamepadConnectionEvent{.gamepad = pad, .connected = true});
        appendChanges(pad, slot->value_or(GamepadReading{}), reading, events);
        *slot = reading;
    }
}

}  // namespace sprite9::platform
