#pragma once

#include <array>
#include <cstddef>
#include <string>

#include <glm/vec2.hpp>

#include <sprite9/event.hpp>

namespace sprite9 {

/// The keyboard, the mouse and the gamepads in one frame: a plain value that sums up events.
///
/// A button is `held` while it is down. It is `pressed` or `released` in the frame in which it went down or up, so a
/// tap within one frame is both of those and is not held.
class Input {
public:
    bool pressed(Key key) const { return keys_.pressed(key); }
    bool held(Key key) const { return keys_.held(key); }
    bool released(Key key) const { return keys_.released(key); }
    /// What was typed in this frame, as UTF-8.
    const std::string& text() const { return text_; }

    bool pressed(MouseButton button) const { return mouseButtons_.pressed(button); }
    bool held(MouseButton button) const { return mouseButtons_.held(button); }
    bool released(MouseButton button) const { return mouseButtons_.released(button); }
    /// In the window's Units, from its top left.
    glm::vec2 mousePosition() const { return mousePosition_; }
    /// How far the user moved the mouse in this frame.
    glm::vec2 mouseMotion() const { return mouseMotion_; }
    /// The wheel's steps in this frame. Positive y is away from the user.
    glm::vec2 wheel() const { return wheel_; }

    /// `index` must be below kMaxGamepads.
    const Gamepad& gamepad(std::size_t index = 0) const;

    /// Forgets what lasts one frame. A Window does this to its own Input; call it on one that you feed yourself.
    void beginFrame();
    void apply(const Event& event);

private:
    struct Applier;

    detail::ButtonStates<Key> keys_;
    std::string text_;
    detail::ButtonStates<MouseButton> mouseButtons_;
    glm::vec2 mousePosition_{};
    glm::vec2 mouseMotion_{};
    glm::vec2 wheel_{};
    std::array<Gamepad, kMaxGamepads> gamepads_;
};

}  // namespace sprite9
