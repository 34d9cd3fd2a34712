// What a Visual Studio project says about how a game is built.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "port/common/report.hpp"

namespace sprite9::port {

enum class CharacterSet { MultiByte, Unicode };

/// One configuration of a project. Paths are absolute, and spelled as on disk.
struct Project {
    std::string name{};
    fs::path file{};  ///< The project file, or the folder when there is none.
    fs::path folder{};
    std::string configuration{};  ///< Such as Debug|Win32.
    bool isApplication = true;
    std::optional<CharacterSet> characterSet{};
    int standard = 14;
    std::vector<fs::path> sources{};
    std::vector<fs::path> includeFolders{};
    std::vector<fs::path> forcedIncludes{};
    std::vector<fs::path> references{};  ///< Other project files.
    std::vector<std::string> defines{};
    fs::path workingFolder{};  ///< Empty unless the project sets one.
    std::vector<Note> problems{};
};

/// Every configuration of a .vcxproj or .vcproj file, in the file's order. `solution` is the folder of $(SolutionDir).
std::vector<Project> readProjectFile(const fs::path& file, const fs::path& solution);
/// The same for text that has been read already.
std::vector<Project> parseProject(const std::string& text, const fs::path& file, const fs::path& solution);

struct SolutionEntry {
    std::string name;
    fs::path file;
};
/// The C++ projects that a .sln file's text names.
std::vector<SolutionEntry> parseSolution(std::string_view text, const fs::path& folder);

/// Every configuration of the game that a .sln, a project file or a folder stands for, with the libraries that it
/// refers to merged in. `wanted` picks among a solution's programs.
std::vector<Project> readInput(const fs::path& input, const std::string& wanted);

/// A project or solution file in any encoding, as UTF-8.
std::string readProjectText(const fs::path& file);

}  // namespace sprite9::port
