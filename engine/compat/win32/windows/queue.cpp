#include "compat/win32/windows/queue.hpp"

#include <algorithm>

#include "compat/win32/base/errors.hpp"
#include "support/immortal.hpp"

namespace sprite9::win32 {

MessageQueue& messageQueue() { return support::immortal<MessageQueue>(); }

MSG makeMessage(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    return {window, message, wParam, lParam, GetTickCount(), {}};
}

bool MessageQueue::post(QueuedMessage queued) {
    constexpr std::size_t kMaxMessages = 10000;
    const UINT kind = queued.message.message;
    const std::scoped_lock lock(mutex_);
    // A game that takes one message a frame must not fall behind the mouse.
    if (kind == WM_MOUSEMOVE && !messages_.empty() && messages_.back().message.message == WM_MOUSEMOVE) {
        messages_.pop_back();
    }
    if (messages_.size() >= kMaxMessages && kind != kCloseRequested) return false;
    messages_.push_back(std::move(queued));
    return true;
}

void MessageQueue::postFirst(const MSG& message) {
    const std::scoped_lock lock(mutex_);
    messages_.push_front({message});
}

std::optional<QueuedMessage> MessageQueue::peek(const MessageFilter& filter, Removal removal) {
    const std::scoped_lock lock(mutex_);
    const auto found = std::find_if(messages_.begin(), messages_.end(), [&](const QueuedMessage& queued) {
        return isOwn(queued.message) || filter.passes(queued.message);
    });
    if (found == messages_.end()) return std::nullopt;
    QueuedMessage result = *found;
    if (removal == Removal::Remove || isOwn(result.message)) messages_.erase(found);
    return result;
}

void MessageQueue::forget(HWND window) {
    const std::scoped_lock lock(mutex_);
    std::erase_if(messages_, [&](const QueuedMessage& queued) { return queued.message.hwnd == window; });
}

}  // namespace sprite9::win32

using namespace sprite9::win32;

BOOL PostMessage(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    const MSG posted = makeMessage(window, message, wParam, lParam);
    return isOwn(posted) ? failWith(ERROR_INVALID_PARAMETER, FALSE) : messageQueue().post({posted});
}
