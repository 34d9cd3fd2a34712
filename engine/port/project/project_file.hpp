// Reads .vcxproj files, and the .vcproj files of Visual Studio 2008 and before.
#pragma once

#include "port/project/project.hpp"

namespace sprite9::port {

/// Every configuration of a .vcxproj or .vcproj file, in the file's order. `solution` is the folder of $(SolutionDir).
std::vector<Project> readProjectFile(const fs::path& file, const fs::path& solution);
/// The same for text that has been read already.
std::vector<Project> parseProject(const std::string& text, const fs::path& file, const fs::path& solution);

}  // namespace sprite9::port
