#include "platform/pacing.hpp"

#include "support/checks.hpp"

namespace sprite9::platform {
namespace {

/// The frames a second that come of a pacing, on a driver that honours the swap interval.
double rateOf(Pacing pacing, int refreshRate) {
    return pacing.swapInterval == 0 ? pacing.framesPerSecond
                                    : std::min(pacing.framesPerSecond, 1.0 * refreshRate / pacing.swapInterval);
}

TEST_CASE("a game gets the rate that it wants on every monitor, whether or not the driver waits for blanks") {
    for (const int refreshRate : {30, 50, 59, 60, 75, 90, 100, 120, 144, 165, 240, 360}) {
        for (const double wanted : {60.0, 30.0, 20.0, 15.0, 75.0}) {
            CAPTURE(refreshRate);
            CAPTURE(wanted);
            const Pacing pacing = pacingFor(wanted, {refreshRate});
            CHECK(std::abs(rateOf(pacing, refreshRate) - wanted) <= 1);
            CHECK(std::abs(pacing.framesPerSecond - wanted) <= 1.5);
        }
    }
}

TEST_CASE("a monitor whose rate is a multiple sets the pace by its blanks") {
    CHECK(pacingFor(60, {120}).swapInterval == 2);
    CHECK(pacingFor(60, {120}).framesPerSecond > 60);
    CHECK(pacingFor(30, {59}).swapInterval == 2);
    CHECK(pacingFor(60, {144}).swapInterval == 1);
    CHECK(rateOf(pacingFor(std::nullopt, {144}), 144) == 144);
}

TEST_CASE("where a swap could block for ever, or the monitor is unknown, the timer sets the pace") {
    const Pacing timed = pacingFor(std::nullopt, {.refreshRate = 144, .canWaitForBlanks = false});
    CHECK((timed.swapInterval == 0 && timed.framesPerSecond == 144));
    CHECK(pacingFor(60, {}).framesPerSecond == 60);
}

}  // namespace
}  // namespace sprite9::platform
