// The CMake files of a port. Names from the game stay text in them, whatever characters they have.
#pragma once

#include <string>
#include <vector>

#include "port/common/paths.hpp"

namespace sprite9::port {

/// Paths are relative to the port's folder.
struct BuildDescription {
    std::string name{};  ///< Of the executable.
    int standard = 14;
    std::vector<std::string> sources{};
    std::vector<std::string> cSourcesAsCpp{};
    std::vector<std::string> includeFolders{};
    std::vector<std::string> forcedIncludes{};
    std::vector<std::string> defines{};
    std::string workingFolder{};  ///< Within assets.
    fs::path packageHint{};       ///< Where Sprite9 is installed, if that is known.
};

/// A project's name without the characters that a build cannot have in a file name.
std::string executableName(std::string_view projectName);

std::string cmakeLists(const BuildDescription& build);
/// The text of cmake/sprite9_port.cmake.
std::string_view cmakeModule();

}  // namespace sprite9::port
