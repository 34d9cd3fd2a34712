// GLFW's input codes and units in Sprite9's terms.
#pragma once

#include <optional>

#include <glm/vec2.hpp>

#include "platform/gamepad_tracker.hpp"
#include "platform/glfw.hpp"

namespace sprite9::platform::glfw {

Key toKey(int key);
ButtonAction toAction(int action);
std::optional<MouseButton> toMouseButton(int button);
GamepadReading toReading(int joystick, const GLFWgamepadstate& state);

/// How many pixels one of the desktop's units spans in a window of these two sizes.
glm::vec2 pixelsPerUnit(Size size, Size pixelSize);

}  // namespace sprite9::platform::glfw
