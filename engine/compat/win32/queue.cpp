#include "compat/win32/queue.hpp"

#include <algorithm>

#include "compat/win32/desktop.hpp"
#include "support/text_file.hpp"

namespace sprite9::win32 {

bool MessageQueue::post(const MSG& message) {
    constexpr std::size_t kMaxMessages = 10000;
    const std::scoped_lock lock(mutex_);
    // A game that takes one message a frame must not fall behind the mouse.
    if (message.message == WM_MOUSEMOVE && !messages_.empty() && messages_.back().message.message == WM_MOUSEMOVE) {
        messages_.pop_back();
    }
    if (messages_.size() >= kMaxMessages && message.message != kCloseRequested) return false;
    messages_.push_back({message});
    return true;
}

void MessageQueue::postFirst(const MSG& message) {
    const std::scoped_lock lock(mutex_);
    messages_.push_front({message});
}

bool MessageQueue::attachTyped(const std::string& text) {
    const std::scoped_lock lock(mutex_);
    const UINT last = messages_.empty() ? WM_NULL : messages_.back().message.message;
    if (last != WM_KEYDOWN && last != WM_SYSKEYDOWN) return false;
    messages_.back().typed += text;
    return true;
}

std::optional<QueuedMessage> MessageQueue::peek(const MessageFilter& filter, bool remove) {
    const std::scoped_lock lock(mutex_);
    const auto found = std::find_if(messages_.begin(), messages_.end(), [&](const QueuedMessage& queued) {
        return queued.message.message >= kFocusChanged || filter.passes(queued.message);
    });
    if (found == messages_.end()) return std::nullopt;
    QueuedMessage result = *found;
    if (remove || result.message.message >= kFocusChanged) messages_.erase(found);
    return result;
}

void MessageQueue::forget(HWND window) {
    const std::scoped_lock lock(mutex_);
    std::erase_if(messages_, [&](const QueuedMessage& queued) { return queued.message.hwnd == window; });
}

void postCharacters(MSG model, const std::string& typed) {
    const auto window = findWindow(model.hwnd);
    if (!window) return;
    std::u32string units = support::toUtf32(typed);
    if (!window->kind.isWide) units.assign(typed.begin(), typed.end());
    std::reverse(units.begin(), units.end());
    for (const char32_t unit : units) {
        model.wParam = window->kind.isWide ? unit : unit & 0xFF;
        messageQueue().postFirst(model);
    }
}

}  // namespace sprite9::win32
