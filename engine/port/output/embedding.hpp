// The files that build a game's resources into its program.
#pragma once

#include "port/output/output.hpp"
#include "port/resources/script.hpp"

namespace sprite9::port {

/// Adds resources.cpp, and a copy of each resource in the folder resources. Returns the copies' names in that folder,
/// or nothing when there is no resource at all. A file that is missing is a problem in `report`.
std::optional<std::vector<std::string>> embedResources(const Resources& resources, const Project& project,
                                                       Output& output, Report& report);

}  // namespace sprite9::port
