// The CMake files of a port. Names from the game stay text in them, whatever characters they have.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace sprite9::port {

/// Where a port looks first for Sprite9's CMake package. It is a link, so that no file names this machine's folders.
inline constexpr std::string_view kPackageLink = "cmake/sprite9";

struct SdkUse {
    std::set<std::string> headers;
    std::set<std::string> libraries;
    std::set<std::string> ownFolders;  ///< Where the game has its own copy of the headers.
};

/// Paths are relative to the port's folder.
struct BuildDescription {
    std::string name{};  ///< Of the executable.
    int standard = 14;
    std::vector<std::string> sources{};
    std::vector<std::string> includeFolders{};
    std::vector<std::string> forcedIncludes{};
    std::vector<std::string> defines{};
    std::string workingFolder{};                          ///< Within assets.
    std::optional<std::vector<std::string>> resources{};  ///< The files in the folder of that name.
    std::map<std::string, SdkUse> sdks{};
};

/// A project's name without the characters that a build cannot have in a file name.
std::string executableName(std::string_view projectName);

std::string cmakeLists(const BuildDescription& build);
/// The text of cmake/sprite9_port.cmake.
std::string_view cmakeModule();

}  // namespace sprite9::port
