// Messages to the programmer, on standard error.
#pragma once

#include <string_view>

namespace sprite9::support {

void log(std::string_view message);

/// Logs a message only the first time that it is given, so that a call in the game loop does not flood the terminal.
void logOnce(std::string_view message);

}  // namespace sprite9::support
