// Which branches of #if the compiler will skip in a port.
#pragma once

#include <string>
#include <vector>

#include "port/syntax/declarations.hpp"

namespace sprite9::port {

/// Marks the tokens that are surely skipped. `defines` are the build's, each NAME or NAME=VALUE. A condition that
/// depends on the game's own #define, or on the machine, is taken as one that may hold.
void markSkippedBranches(Code& code, const std::vector<std::string>& defines, const Declarations& known);

}  // namespace sprite9::port
