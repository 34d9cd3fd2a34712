// The message loop. As on Windows, posted messages come first, then WM_QUIT, WM_PAINT and WM_TIMER.
#include <algorithm>
#include <utility>

#include "compat/win32/desktop.hpp"
#include "compat/win32/handles.hpp"
#include "compat/win32/queue.hpp"

using namespace sprite9::win32;

namespace {

struct WindowTimer {
    ULONGLONG period = 0;
    ULONGLONG due = 0;
    TIMERPROC callback = nullptr;
};

struct MessageLoop {
    std::optional<int> quitCode;
    std::map<std::pair<HWND, UINT_PTR>, WindowTimer> timers;
    std::string typed;  ///< By the message that was taken last.
};

MessageLoop& messageLoop() { return immortal<MessageLoop>(); }

MSG makeMessage(HWND window, UINT message, WPARAM wParam, LPARAM lParam = 0) {
    return {window, message, wParam, lParam, GetTickCount(), {}};
}

void deliverOwnMessage(const MSG& message) {
    const auto window = findWindow(message.hwnd);
    if (!window) return;
    if (message.message == kFocusChanged) setActive(*window, message.wParam != 0);
    if (message.message == kSizeChanged) sendSize(*window);
    // Posted and not sent: many games return the wParam of their last message as their exit status.
    if (message.message == kCloseRequested) messageQueue().postFirst(makeMessage(message.hwnd, WM_CLOSE, 0));
}

std::optional<MSG> takePosted(const MessageFilter& filter, bool remove) {
    while (const auto queued = messageQueue().peek(filter, remove)) {
        if (queued->message.message < kFocusChanged) {
            messageLoop().typed = queued->typed;
            return queued->message;
        }
        deliverOwnMessage(queued->message);
    }
    return std::nullopt;
}

std::optional<MSG> takeGenerated(const MessageFilter& filter, bool remove) {
    MessageLoop& loop = messageLoop();
    if (const auto code = loop.quitCode) {
        if (remove) loop.quitCode.reset();
        return makeMessage(nullptr, WM_QUIT, static_cast<WPARAM>(*code));
    }
    for (const auto& [handle, window] : desktop().windows) {
        if (const MSG paint = makeMessage(handle, WM_PAINT, 0); window->needsPaint && filter.passes(paint))
            return paint;
    }
    std::erase_if(loop.timers, [](const auto& entry) {
        return entry.first.first != nullptr && !desktop().windows.contains(entry.first.first);
    });
    const ULONGLONG now = GetTickCount64();
    for (auto& [id, timer] : loop.timers) {
        const MSG tick = makeMessage(id.first, WM_TIMER, id.second, reinterpret_cast<LPARAM>(timer.callback));
        if (now < timer.due || !filter.passes(tick)) continue;
        if (remove) timer.due = std::max(timer.due + timer.period, now + 1);
        return tick;
    }
    return std::nullopt;
}

/// The control character that a key types.
std::string typedByKey(WPARAM key) {
    const bool isControlLetter = key >= 'A' && key <= 'Z' && GetKeyState(VK_CONTROL) < 0;
    if (isControlLetter) return {static_cast<char>(key - 'A' + 1)};
    const bool typesItself = key == VK_RETURN || key == VK_BACK || key == VK_TAB || key == VK_ESCAPE;
    return typesItself ? std::string(1, static_cast<char>(key)) : "";
}

BOOL setNeedsPaint(HWND window, bool needsPaint) {
    const auto found = findWindow(window);
    if (found) found->needsPaint = needsPaint;
    return found != nullptr;
}

}  // namespace

BOOL PeekMessage(MSG* message, HWND window, UINT first, UINT last, UINT flags) {
    if (message == nullptr) return failWith(ERROR_INVALID_PARAMETER, FALSE);
    const MessageFilter filter{window, first, last};
    const bool remove = (flags & PM_REMOVE) != 0;
    auto found = takePosted(filter, remove);
    if (!found) {
        pumpEvents();
        found = takePosted(filter, remove);
    }
    if (!found) found = takeGenerated(filter, remove);
    if (found) *message = *found;
    return found.has_value();
}

BOOL GetMessage(MSG* message, HWND window, UINT first, UINT last) {
    if (message == nullptr) return failWith(ERROR_INVALID_PARAMETER, -1);
    while (PeekMessage(message, window, first, last, PM_REMOVE) == FALSE) Sleep(1);
    return message->message != WM_QUIT;
}

BOOL WaitMessage() {
    for (MSG message; PeekMessage(&message, nullptr, 0, 0, PM_NOREMOVE) == FALSE;) Sleep(1);
    return TRUE;
}

BOOL TranslateMessage(const MSG* message) {
    if (message == nullptr || (message->message != WM_KEYDOWN && message->message != WM_SYSKEYDOWN)) return FALSE;
    MSG character = *message;
    character.message = message->message == WM_KEYDOWN ? WM_CHAR : WM_SYSCHAR;
    const std::string typed = std::exchange(messageLoop().typed, {});
    postCharacters(character, typed.empty() ? typedByKey(message->wParam) : typed);
    return TRUE;
}

LRESULT DispatchMessage(const MSG* message) {
    if (message == nullptr) return 0;
    const auto timer = messageLoop().timers.find({message->hwnd, message->wParam});
    if (message->message == WM_TIMER && timer != messageLoop().timers.end() && timer->second.callback != nullptr) {
        timer->second.callback(message->hwnd, WM_TIMER, message->wParam, GetTickCount());
        return 0;
    }
    return SendMessage(message->hwnd, message->message, message->wParam, message->lParam);
}

BOOL PostMessage(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    if (message >= kFocusChanged) return failWith(ERROR_INVALID_PARAMETER, FALSE);
    return messageQueue().post(makeMessage(window, message, wParam, lParam));
}

LRESULT SendMessage(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    const auto procedure = toHandle<WNDPROC>(GetWindowLongPtr(window, GWLP_WNDPROC));
    return procedure != nullptr ? procedure(window, message, wParam, lParam) : 0;
}

void PostQuitMessage(int code) { messageLoop().quitCode = code; }

LRESULT DefWindowProc(HWND window, UINT message, WPARAM wParam, LPARAM /*lParam*/) {
    if (message == WM_SYSKEYDOWN && wParam == VK_F4) PostMessage(window, WM_CLOSE, 0, 0);
    if (message == WM_SYSCOMMAND && (wParam & 0xFFF0) == SC_CLOSE) SendMessage(window, WM_CLOSE, 0, 0);
    if (message == WM_CLOSE) DestroyWindow(window);
    if (message == WM_PAINT) ValidateRect(window, nullptr);
    return message == WM_NCCREATE ? TRUE : 0;
}

UINT_PTR SetTimer(HWND window, UINT_PTR id, UINT milliseconds, TIMERPROC callback) {
    constexpr UINT kShortestPeriod = 10;
    auto& timers = messageLoop().timers;
    if (window != nullptr && IsWindow(window) == FALSE) return 0;
    if (window == nullptr && !timers.contains({window, id})) {
        for (id = 1; timers.contains({window, id});) ++id;
    }
    const UINT period = std::max(milliseconds, kShortestPeriod);
    timers[{window, id}] = {period, GetTickCount64() + period, callback};
    return std::max<UINT_PTR>(id, 1);
}

BOOL KillTimer(HWND window, UINT_PTR id) { return messageLoop().timers.erase({window, id}) > 0; }

BOOL InvalidateRect(HWND window, const RECT* /*area*/, BOOL /*erase*/) { return setNeedsPaint(window, true); }
BOOL ValidateRect(HWND window, const RECT* /*area*/) { return setNeedsPaint(window, false); }

BOOL UpdateWindow(HWND window) {
    const auto found = findWindow(window);
    if (found && found->needsPaint) SendMessage(window, WM_PAINT, 0, 0);
    return found != nullptr;
}

HDC BeginPaint(HWND window, PAINTSTRUCT* paint) {
    if (paint == nullptr || ValidateRect(window, nullptr) == FALSE) return nullptr;
    *paint = {GetDC(window), FALSE, {}};
    GetClientRect(window, &paint->rcPaint);
    return paint->hdc;
}

BOOL EndPaint(HWND window, const PAINTSTRUCT* paint) { return paint != nullptr && ReleaseDC(window, paint->hdc); }
