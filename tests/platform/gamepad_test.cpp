#include <sprite9/input.hpp>

#include "platform/gamepad_tracker.hpp"
#include "support/checks.hpp"

using namespace sprite9;

namespace {

struct TrackedPads {
    /// Runs one frame and returns how many events it had.
    std::size_t read(const std::vector<platform::GamepadReading>& readings) {
        std::vector<Event> events;
        tracker.update(readings, events);
        input.beginFrame();
        for (const Event& event : events) input.apply(event);
        return events.size();
    }

    platform::GamepadTracker tracker;
    Input input;
};

}  // namespace

TEST_CASE_FIXTURE(TrackedPads, "only what changes on a gamepad makes an event") {
    CHECK(read({{.id = 7}}) == 1);
    CHECK(input.gamepad().connected());
    const platform::GamepadReading busy{.id = 7, .buttons = {false, true}, .axes = {0, 0, 0.25F}};
    CHECK(read({busy}) == 2);
    CHECK(input.gamepad().pressed(GamepadButton::B));
    CHECK(input.gamepad().axis(GamepadAxis::RightX) == 0.25F);
    CHECK(read({busy}) == 0);
    CHECK(read({{.id = 7}}) == 2);
    CHECK(input.gamepad().released(GamepadButton::B));
}

TEST_CASE_FIXTURE(TrackedPads, "a gamepad keeps its number, and a new one takes the lowest that is free") {
    read({{.id = 3}, {.id = 5}});
    read({{.id = 5, .buttons = {true}}});
    CHECK_FALSE(input.gamepad(0).connected());
    CHECK(input.gamepad(1).held(GamepadButton::A));
    read({{.id = 5}, {.id = 9, .buttons = {true}}});
    CHECK(input.gamepad(0).held(GamepadButton::A));
}

TEST_CASE_FIXTURE(TrackedPads, "a fifth gamepad waits for a free number") {
    CHECK(read({{.id = 0}, {.id = 1}, {.id = 2}, {.id = 3}, {.id = 4, .buttons = {true}}}) == 4);
    read({{.id = 0}, {.id = 1}, {.id = 3}, {.id = 4, .buttons = {true}}});
    CHECK(input.gamepad(2).held(GamepadButton::A));
}
