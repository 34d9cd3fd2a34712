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
    std::vector<fs::path> resourceScripts{};
    std::vector<fs::path> includeFolders{};
    std::vector<fs::path> forcedIncludes{};
    std::vector<fs::path> references{};  ///< Other project files.
    std::vector<std::string> defines{};
    fs::path workingFolder{};  ///< Empty unless the project sets one.
    std::vector<Note> problems{};

    bool isBareFolder() const { return file == folder; }
};

}  // namespace sprite9::port
