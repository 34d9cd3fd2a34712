// A port as the rules make it from tokens, in memory.
#pragma once

#include <set>

#include "port/output/output.hpp"
#include "port/port.hpp"

namespace sprite9::port {

/// What the compiler has shown, and tokens cannot.
struct Hints {
    std::vector<fs::path> systemFolders{};
    std::set<fs::path> keepingLong{};  ///< Files of the input.
};

struct Draft {
    Output output;  ///< All but PORTING.md.
    Outcome outcome;
    fs::path projectFile;
};

Draft draftPort(const Options& options, const Hints& hints);

}  // namespace sprite9::port
