// From what the user names to one game.
#pragma once

#include "port/project/project.hpp"

namespace sprite9::port {

struct SolutionEntry {
    std::string name;
    fs::path file;
};
/// The C++ projects that a .sln file's text names.
std::vector<SolutionEntry> parseSolution(std::string_view text, const fs::path& folder);

/// Every configuration of the game that a .sln, a project file or a folder stands for, with the libraries that it
/// refers to merged in. `wanted` picks among a solution's programs.
std::vector<Project> readInput(const fs::path& input, const std::string& wanted);

}  // namespace sprite9::port
