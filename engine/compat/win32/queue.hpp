// The messages that wait for PeekMessage.
#pragma once

#include <deque>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "compat/win32/text.hpp"

namespace sprite9::win32 {

struct QueuedMessage {
    MSG message{};
    std::string typed{};  ///< What a key press typed, for TranslateMessage.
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

class MessageQueue {
public:
    /// False when the queue is full, as it gets in a game that never looks.
    bool post(const MSG& message);
    /// Puts a message ahead of all others.
    void postFirst(const MSG& message);
    /// Gives text to the key press that was posted last. False when that is not the last message.
    bool attachTyped(const std::string& text);
    std::optional<QueuedMessage> peek(const MessageFilter& filter, bool remove);
    /// Drops a window's messages.
    void forget(HWND window);

private:
    std::mutex mutex_;
    std::deque<QueuedMessage> messages_;
};

inline MessageQueue& messageQueue() { return immortal<MessageQueue>(); }

/// Posts WM_CHAR or WM_SYSCHAR ahead of other messages: code points to a wide window, and UTF-8 bytes to a narrow one.
void postCharacters(MSG model, const std::string& typed);

/// Messages of the layer's own, which PeekMessage turns into the ones that Windows sends past the queue.
inline constexpr UINT kFocusChanged = 0x10000;
inline constexpr UINT kSizeChanged = 0x10001;
inline constexpr UINT kCloseRequested = 0x10002;

}  // namespace sprite9::win32
