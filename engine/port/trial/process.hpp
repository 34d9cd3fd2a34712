// Runs another program, with no shell between.
#pragma once

#include <string>
#include <vector>

#include "port/common/paths.hpp"

namespace sprite9::port {

struct Finished {
    bool succeeded = false;
    std::string output;  ///< Standard output and standard error together, in English.
};

/// The first word is looked for on the PATH. One that is not there has failed, and the output says so.
Finished runProgram(std::vector<std::string> words, const fs::path& logFile);

}  // namespace sprite9::port
