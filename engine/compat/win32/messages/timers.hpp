// The timers of SetTimer. They post nothing: the loop asks for one that is due when it has nothing else.
#pragma once

#include "compat/win32/windows/queue.hpp"

namespace sprite9::win32 {

/// The WM_TIMER of a timer that is due. Removing it starts the timer's next period.
std::optional<MSG> peekTimer(const MessageFilter& filter, Removal removal);
/// Null unless the message is the WM_TIMER of a timer that has a function of its own.
TIMERPROC callbackOf(const MSG& message);

}  // namespace sprite9::win32
