// The mouse pointer as a game sees it, and the engine's cursor mode that follows from what the game asks of it.
#pragma once

#include <optional>

#include <glm/vec2.hpp>

#include "compat/win32/windows/game_window.hpp"

namespace sprite9::win32 {

/// The whole number at or below `value` that fits in half of a message's parameter.
int toCoordinate(float value);

/// A game steers by the mouse in one of three ways: it hides the cursor and clips it, hides it and keeps putting it
/// back, or takes the mouse from DirectInput for itself. Each captures the mouse, which works on every desktop and
/// meets no edge. The position is then ours to keep, from the mouse's motion.
class Cursor {
public:
    /// On the screen.
    POINT position() const { return {toCoordinate(position_.x), toCoordinate(position_.y)}; }
    /// The user has moved the mouse.
    void follow(const GameWindow& window, const MouseMoveEvent& event);
    /// The game puts it somewhere.
    void place(POINT position);

    /// Returns the new count. The cursor shows while that is not negative.
    int changeShowCount(int change);
    HCURSOR shape() const { return shape_; }
    /// Returns the shape that it had. Null hides it.
    HCURSOR setShape(HCURSOR shape);
    void setClip(std::optional<RECT> area);
    /// Counts the DirectInput devices that have the mouse for themselves.
    void changeOwnerCount(int change);
    /// Gives every window the mode that all this comes to.
    void apply();

private:
    bool isHidden() const { return showCount_ < 0 || shape_ == nullptr; }
    CursorMode wantedMode() const;
    void moveCaptured(const GameWindow& window, glm::vec2 motion);
    void moveRealCursor() const;

    glm::vec2 position_{};
    CursorMode mode_ = CursorMode::Visible;
    int showCount_ = 0;
    HCURSOR shape_ = LoadCursor(nullptr, IDC_ARROW);
    std::optional<RECT> clip_;
    int ownerCount_ = 0;
    bool wasPlacedHidden_ = false;
    std::optional<ULONGLONG> strayedAt_;  ///< When it left the window, if it has not been put back since.
};

Cursor& cursor();

}  // namespace sprite9::win32
