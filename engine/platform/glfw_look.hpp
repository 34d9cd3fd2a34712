// Cursors and icons, as GLFW takes them.
#pragma once

#include "platform/glfw.hpp"
#include "platform/window_look.hpp"

namespace sprite9::platform::glfw {

struct DestroyCursor {
    void operator()(GLFWcursor* cursor) const;
};
using OwnedCursor = std::unique_ptr<GLFWcursor, DestroyCursor>;

/// Null is the arrow.
OwnedCursor createCursor(const CursorLook& look);
void setIcon(GLFWwindow* window, const Image& icon);

}  // namespace sprite9::platform::glfw
