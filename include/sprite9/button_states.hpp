#pragma once

#include <bitset>
#include <cstdint>

namespace sprite9 {

enum class ButtonAction : std::uint8_t {
    Press,
    Release,
    Repeat,  ///< The system's auto-repeat of a held key.
};

namespace detail {

/// Which buttons of one kind are down, and which have gone down or up in this frame.
template <class Button>
class ButtonStates {
public:
    bool pressed(Button button) const { return pressed_[indexOf(button)]; }
    bool held(Button button) const { return held_[indexOf(button)]; }
    bool released(Button button) const { return released_[indexOf(button)]; }

    void beginFrame() { pressed_ = released_ = {}; }

    void apply(Button button, ButtonAction action) {
        const std::uint8_t index = indexOf(button);
        if (action == ButtonAction::Press && !held_[index]) pressed_[index] = held_[index] = true;
        if (action == ButtonAction::Release && held_[index]) {
            held_[index] = false;
            released_[index] = true;
        }
    }

    void releaseAll() {
        released_ |= held_;
        held_.reset();
    }

private:
    static std::uint8_t indexOf(Button button) { return static_cast<std::uint8_t>(button); }

    std::bitset<256> pressed_;
    std::bitset<256> held_;
    std::bitset<256> released_;
};

}  // namespace detail
}  // namespace sprite9
