#include "compat/win32/events/pump.hpp"

#include <optional>

#include "compat/win32/events/input_state.hpp"
#include "compat/win32/events/translator.hpp"
#include "platform/context.hpp"
#include "support/log.hpp"

namespace sprite9::win32 {
namespace {

/// How long a game that SPRITE9_FRAMES has asked to close may go on.
constexpr ULONGLONG kClosingMilliseconds = 3000;

ULONGLONG lastPump = 0;
std::optional<ULONGLONG> scriptDeadline;

/// Takes from the front of `events` the text that `event` typed, if that is a key going down.
std::string takeTypedBy(const Event& event, std::span<const Event>& events) {
    const auto* key = std::get_if<KeyEvent>(&event);
    if (key == nullptr || key->action == ButtonAction::Release) return {};
    std::string typed;
    for (; !events.empty() && std::holds_alternative<TextEvent>(events.front()); events = events.subspan(1)) {
        typed += std::get<TextEvent>(events.front()).text;
    }
    return typed;
}

void pumpWindow(GameWindow& window) {
    if (!platform::pollAtOnce(window.window)) {
        window.window.cancelClose();  // Whether it closes is for the game to say.
        if (runsByScript() && !scriptDeadline) scriptDeadline = lastPump + kClosingMilliseconds;
    }
    for (std::span<const Event> rest = window.window.events(); !rest.empty();) {
        const Event& event = rest.front();
        rest = rest.subspan(1);
        inputState().apply(event);
        postMessagesFor(window, event, takeTypedBy(event, rest));
    }
}

}  // namespace

bool runsByScript() {
    const char* frames = getenv("SPRITE9_FRAMES");
    return frames != nullptr && *frames != '\0';
}

void pumpEventsIfDue() {
    if (std::this_thread::get_id() == gameWindows().thread && GetTickCount64() != lastPump) pumpEvents();
}

void pumpEvents() {
    if (std::this_thread::get_id() != gameWindows().thread) return;
    lastPump = GetTickCount64();
    for (const auto& [handle, window] : gameWindows().byHandle) pumpWindow(*window);
    if (scriptDeadline && lastPump > *scriptDeadline) {
        support::log("the game goes on after WM_CLOSE, so SPRITE9_FRAMES ends it");
        fflush(nullptr);
        std::_Exit(EXIT_SUCCESS);
    }
}

}  // namespace sprite9::win32
