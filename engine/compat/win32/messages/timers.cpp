#include "compat/win32/messages/timers.hpp"

#include <algorithm>
#include <utility>

#include "compat/win32/windows/game_window.hpp"
#include "support/immortal.hpp"

using namespace sprite9::win32;

namespace {

struct WindowTimer {
    ULONGLONG period = 0;
    ULONGLONG due = 0;
    TIMERPROC callback = nullptr;
};

/// By window, which may be null, and id.
using WindowTimers = std::map<std::pair<HWND, UINT_PTR>, WindowTimer>;

WindowTimers& timers() { return sprite9::support::immortal<WindowTimers>(); }

}  // namespace

std::optional<MSG> sprite9::win32::peekTimer(const MessageFilter& filter, Removal removal) {
    std::erase_if(timers(), [](const auto& entry) {
        HWND window = entry.first.first;
        return window != nullptr && !gameWindows().byHandle.contains(window);
    });
    const ULONGLONG now = GetTickCount64();
    for (auto& [key, timer] : timers()) {
        const MSG tick = makeMessage(key.first, WM_TIMER, key.second, reinterpret_cast<LPARAM>(timer.callback));
        if (now < timer.due || !filter.passes(tick)) continue;
        if (removal == Removal::Remove) timer.due = std::max(timer.due + timer.period, now + 1);
        return tick;
    }
    return std::nullopt;
}

TIMERPROC sprite9::win32::callbackOf(const MSG& message) {
    const auto timer = timers().find({message.hwnd, message.wParam});
    return message.message == WM_TIMER && timer != timers().end() ? timer->second.callback : nullptr;
}

UINT_PTR SetTimer(HWND window, UINT_PTR id, UINT milliseconds, TIMERPROC callback) {
    constexpr UINT kShortestPeriod = 10;
    if (window != nullptr && IsWindow(window) == FALSE) return 0;
    if (window == nullptr && !timers().contains({window, id})) {
        for (id = 1; timers().contains({window, id});) ++id;
    }
    const UINT period = std::max(milliseconds, kShortestPeriod);
    timers()[{window, id}] = {period, GetTickCount64() + period, callback};
    return std::max<UINT_PTR>(id, 1);
}

BOOL KillTimer(HWND window, UINT_PTR id) { return timers().erase({window, id}) > 0; }
