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
    if (message.message == kSizeChanged) sendSize(*window);
    // Posted and not sent: many games return the wParam of their last message as their exit status.
    if (message.message == kCloseRequested) messageQueue().postFirst(makeMessage(message.hwnd, WM_CLOSE));
}

std::optional<MSG> peekPosted(const MessageFilter& filter, Removal removal) {
    while (const auto queued = messageQueue().peek(filter, removal)) {
        if (!isOwn(queued->message)) {
            messageLoop().typed = queued->typed;
            if (queued->keys && removal == Removal::Remove) messageLoop().keys = *queued->keys;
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

LRESULT DefWindowProc(HWND window, UINT message, WPARAM wParam, LPARAM /*lParam*/) {
    if (message == WM_SYSKEYDOWN && wParam == VK_F4) PostMessage(window, WM_CLOSE, 0, 0);
    if (message == WM_SYSCOMMAND && (wParam & 0xFFF0) == SC_CLOSE) SendMessage(window, WM_CLOSE, 0, 0);
    if (message == WM_CLOSE) DestroyWindow(window);
    if (message == WM_PAINT) ValidateRect(window, nullptr);
    return message == WM_NCCREATE ? TRUE : 0;
}
