// The message loop. As on Windows, posted messages come first, then WM_QUIT, WM_PAINT and WM_TIMER.
#include <algorithm>
#include <utility>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/events/pump.hpp"
#include "compat/win32/messages/characters.hpp"
#include "compat/win32/messages/timers.hpp"
#include "compat/win32/windows/game_window.hpp"
#include "support/immortal.hpp"

using namespace sprite9::win32;

namespace {

/// A minimised game often presents nothing, so an empty queue is what keeps its loop from spinning.
constexpr DWORD kMinimizedMilliseconds = 10;

struct MessageLoop {
    std::optional<int> quitCode;
    std::string typed;  ///< By the message that was looked at last.
    KeyStates keys{};   ///< As of the last input message that was taken.
};

MessageLoop& messageLoop() { return sprite9::support::immortal<MessageLoop>(); }

void deliverOwnMessage(const MSG& message) {
    const auto window = findWindow(message.hwnd);
    if (!window) return;
    if (message.message == kFocusChanged) setActive(*window, message.wParam != FALSE);
    if (message.message == kSizeChanged) sendPlace(*window, SWP_NOMOVE | SWP_NOZORDER);
    // Posted and not sent: many games return the wParam of their last message as their exit status.
    if (message.message == kCloseRequested) messageQueue().postFirst(makeMessage(message.hwnd, WM_CLOSE));
}

void noteTaken(const QueuedMessage& queued) {
    if (!queued.keys) return;  // The user did not cause it.
    messageLoop().keys = *queued.keys;
    const MSG& message = queued.message;
    if (message.message != WM_MOUSEMOVE || GetCapture() != nullptr) return;
    SendMessage(message.hwnd, WM_SETCURSOR, reinterpret_cast<WPARAM>(message.hwnd), MAKELPARAM(HTCLIENT, WM_MOUSEMOVE));
}

std::optional<MSG> peekPosted(const MessageFilter& filter, Removal removal) {
    while (const auto queued = messageQueue().peek(filter, removal)) {
        if (!isOwn(queued->message)) {
            messageLoop().typed = queued->typed;
            if (removal == Removal::Remove) noteTaken(*queued);
            return queued->message;
        }
        deliverOwnMessage(queued->message);
    }
    return std::nullopt;
}

std::optional<MSG> peekGenerated(const MessageFilter& filter, Removal removal) {
    if (const auto code = messageLoop().quitCode) {
        if (removal == Removal::Remove) messageLoop().quitCode.reset();
        return makeMessage(nullptr, WM_QUIT, static_cast<WPARAM>(*code));
    }
    for (const auto& [handle, window] : gameWindows().byHandle) {
        const MSG paint = makeMessage(handle, WM_PAINT);
        if (window->needsPaint && filter.passes(paint)) return paint;
    }
    return peekTimer(filter, removal);
}

bool areAllMinimized() {
    const auto& windows = gameWindows().byHandle;
    return !windows.empty() && std::all_of(windows.begin(), windows.end(),
                                           [](const auto& entry) { return entry.second->window.minimized(); });
}

}  // namespace

BOOL PeekMessage(MSG* message, HWND window, UINT first, UINT last, UINT flags) {
    if (message == nullptr) return failWith(ERROR_INVALID_PARAMETER, FALSE);
    const MessageFilter filter{window, first, last};
    const Removal removal = (flags & PM_REMOVE) != 0 ? Removal::Remove : Removal::Keep;
    auto found = peekPosted(filter, removal);
    if (!found) {
        pumpEvents();
        found = peekPosted(filter, removal);
    }
    if (!found) found = peekGenerated(filter, removal);
    if (found) *message = *found;
    if (!found && areAllMinimized()) Sleep(kMinimizedMilliseconds);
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

DWORD MsgWaitForMultipleObjects(DWORD count, const HANDLE* objects, BOOL needsAll, DWORD milliseconds, DWORD wakeFor) {
    if (needsAll != FALSE && count > 0) return sprite9Unsupported("MsgWaitForMultipleObjects for all"), WAIT_FAILED;
    for (const ULONGLONG deadline = GetTickCount64() + milliseconds;;) {
        const DWORD result = count > 0 ? WaitForMultipleObjects(count, objects, FALSE, 0) : WAIT_TIMEOUT;
        if (result != WAIT_TIMEOUT) return result;
        // The queue is the windows' thread's.
        const bool hearsMessages = wakeFor != 0 && std::this_thread::get_id() == gameWindows().thread;
        if (MSG message; hearsMessages && PeekMessage(&message, nullptr, 0, 0, PM_NOREMOVE) != FALSE)
            return WAIT_OBJECT_0 + count;
        if (GetTickCount64() >= deadline) return WAIT_TIMEOUT;
        Sleep(1);
    }
}

BOOL TranslateMessage(const MSG* message) {
    if (message == nullptr || (message->message != WM_KEYDOWN && message->message != WM_SYSKEYDOWN)) return FALSE;
    postCharacters(*message, std::exchange(messageLoop().typed, {}), messageLoop().keys);
    return TRUE;
}

LRESULT DispatchMessage(const MSG* message) {
    if (message == nullptr) return 0;
    if (const TIMERPROC callback = callbackOf(*message)) {
        callback(message->hwnd, WM_TIMER, message->wParam, GetTickCount());
        return 0;
    }
    return SendMessage(message->hwnd, message->message, message->wParam, message->lParam);
}

SHORT GetKeyState(int key) {
    const BYTE state = key >= 0 && key <= 0xFF ? messageLoop().keys[key] : 0;
    return static_cast<signed char>(state);  // Negative while the key is down.
}

BOOL GetKeyboardState(BYTE* keys) {
    if (keys != nullptr) std::copy(messageLoop().keys.begin(), messageLoop().keys.end(), keys);
    return keys != nullptr;
}

void PostQuitMessage(int code) { messageLoop().quitCode = code; }
