// From the engine's events to Windows' messages.
#pragma once

#include "compat/win32/windows/game_window.hpp"

namespace sprite9::win32 {

/// The input state must have been told of the event. `typed` is the text of a key that went down.
void postMessagesFor(GameWindow& window, const Event& event, const std::string& typed);

}  // namespace sprite9::win32
