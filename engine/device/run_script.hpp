// The environment variables that make any program testable. docs/api.md lists them.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

namespace sprite9::detail {

struct RunScript {
    std::optional<std::uint64_t> frames{};  ///< The window asks to close after this many presents.
    std::filesystem::path screenshot{};     ///< Where the last frame is saved, unless empty.
    std::filesystem::path capture{};        ///< Where its report is saved, unless empty.
    bool overlay = false;

    /// Throws when a variable has a value that makes no sense.
    static RunScript fromEnvironment();
};

}  // namespace sprite9::detail
