// The user of a desktop that with_desktop has made, played by xdotool.
#pragma once

#include <chrono>
#include <cstdlib>
#include <string>
#include <thread>

#include "support/shell.hpp"

namespace sprite9::test {

inline std::string xdotool(const std::string& arguments) { return outputOf("xdotool " + arguments); }

inline bool isOnWayland() { return std::getenv("WAYLAND_DISPLAY") != nullptr; }

/// Tries `step` until it is true. False when ten seconds pass first.
template <class Step>
bool waitUntil(Step step) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(10);
    while (std::chrono::steady_clock::now() < deadline) {
        if (step()) return true;
        std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
    return false;
}

}  // namespace sprite9::test
