// Reads the errors of GCC, Clang and their linkers.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "port/common/paths.hpp"

namespace sprite9::port {

struct Place {
    fs::path file{};         ///< Within the port. Empty when the error has no place there.
    std::size_t line = 0;    ///< From 1.
    std::size_t column = 0;  ///< In bytes, from 1. It is 0 when the error lies in a header that this line uses.

    bool operator==(const Place&) const = default;
};

struct Diagnostic {
    Place place{};
    std::string message{};
    std::vector<std::string> notes{};
};

/// Each error once, in order. `folder` is where the port was built from.
std::vector<Diagnostic> readDiagnostics(std::string_view log, const fs::path& folder);

}  // namespace sprite9::port
