// The mouse pointer as a game sees it, and the engine's cursor mode that follows from what the game asks of it.
#pragma once

#include <glm/vec2.hpp>

#include "compat/win32/windows/game_window.hpp"

namespace sprite9::win32 {

/// The whole number at or below `value` that fits in half of a message's parameter.
int toCoordinate(float value);

class Cursor {
public:
    /// On the screen.
    POINT position() const { return position_; }
    /// The user has moved the mouse.
    void follow(const GameWindow& window, const MouseMoveEvent& event);
    /// The game puts it somewhere.
    void place(POINT position);

    /// Returns the new count. The cursor shows while that is not negative.
    int changeShowCount(int change);
    /// Returns the shape that it had. Null hides it.
    HCURSOR setShape(HCURSOR shape);
    void setClipped(bool isClipped);
    /// Gives every window the mode that all this comes to.
    void apply() const;

private:
    CursorMode mode() const;

    POINT position_{};
    int showCount_ = 0;
    HCURSOR shape_ = LoadCursor(nullptr, IDC_ARROW);
    bool isClipped_ = false;
};

Cursor& cursor();

}  // namespace sprite9::win32
