// Works out where a game runs and which files it may open there.
#pragma once

#include <set>

#include "port/project/project.hpp"
#include "port/syntax/code.hpp"

namespace sprite9::port {

struct Assets {
    fs::path workingFolder;
    std::set<fs::path> files;
};

/// Takes all that lies in the working folder, since data files name other files, and whatever the code names outside
/// it. Reports the pictures and sounds that the code names and that are missing.
Assets findAssets(const Project& project, std::vector<Code>& sources, Report& report);

}  // namespace sprite9::port
