// The messages that wait for PeekMessage. Any thread may post one.
#pragma once

#include <array>
#include <deque>
#include <mutex>
#include <optional>
#include <string>

#include <windows.h>

namespace sprite9::win32 {

/// Messages of the layer's own, which PeekMessage turns into the ones that Windows sends past the queue.
inline constexpr UINT kFocusChanged = 0x10000;
inline constexpr UINT kSizeChanged = 0x10001;
inline constexpr UINT kCloseRequested = 0x10002;

inline bool isOwn(const MSG& message) { return message.message >= kFocusChanged; }

/// What GetKeyboardState gives: for each virtual key, whether it is down and whether it is toggled.
using KeyStates = std::array<BYTE, 256>;
inline constexpr BYTE kKeyIsDown = 0x80;
inline constexpr BYTE kKeyIsToggled = 0x01;

struct QueuedMessage {
    MSG message{};
    std::string typed{};              ///< What a key press typed, for TranslateMessage.
    std::optional<KeyStates> keys{};  ///< As they were when the user caused the message.
};

/// Which messages a call asks for.
struct MessageFilter {
    HWND window = nullptr;
    UINT first = 0;
    UINT last = 0;

    bool passes(const MSG& message) const {
        const bool inRange = (first == 0 && last == 0) || (message.message >= first && message.message <= last);
        return inRange && (window == nullptr || window == message.hwnd);
    }
};

enum class Removal { Keep, Remove };

class MessageQueue {
public:
    /// False when the queue is full, as it gets in a game that never looks.
    bool post(QueuedMessage queued);
    /// Puts a message ahead of all others.
    void postFirst(const MSG& message);
    /// The first that passes. One of the layer's own passes any filter, and is always removed.
    std::optional<QueuedMessage> peek(const MessageFilter& filter, Removal removal);
    /// Drops a window's messages.
    void forget(HWND window);

private:
    std::mutex mutex_;
    std::deque<QueuedMessage> messages_;
};

MessageQueue& messageQueue();

/// Stamped with the time.
MSG makeMessage(HWND window, UINT message, WPARAM wParam = 0, LPARAM lParam = 0);

}  // namespace sprite9::win32
