// The environment variables that make any program testable: SPRITE9_FRAMES and SPRITE9_SCREENSHOT.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

namespace sprite9::detail {

struct RunScript {
    std::optional<std::uint64_t> frames{};  ///< The window asks to close after this many presents.
    std::filesystem::path screenshot{};     ///< Where the last frame is saved, unless empty.

    /// Throws when a variable has a value that makes no sense.
    static RunScript fromEnvironment();
};

}  // namespace sprite9::detail
