// Finds what an #include meant on Windows, and spells it so that it means the same here.
#pragma once

#include <map>
#include <optional>

#include "port/project/project.hpp"
#include "port/syntax/declarations.hpp"

namespace sprite9::port {

/// Sprite9's Windows and DirectX headers that a file includes. None for a library that is written for other systems
/// too.
std::set<std::string> windowsHeadersOf(const Code& code);

struct Included {
    fs::path file;
    bool isSkipped = false;  ///< By an #if.
};

class IncludeResolver {
public:
    /// `headers` are those in and around the project, for includes that only its author's machine could find.
    /// `systemFolders` are those that the compiler searches by itself.
    IncludeResolver(const Project& project, const std::vector<fs::path>& headers, const Declarations& known,
                    std::vector<fs::path> systemFolders);

    /// Mends every #include, and returns the game's own files that they name. An SDK's header that the game has no copy
    /// of is given by its bare name.
    std::vector<Included> mend(Code& code) const;

private:
    enum class Marks { Quotes, Brackets };
    struct Found {
        fs::path file;
        std::string spelling;
        Marks marks;
    };

    std::optional<fs::path> mendOne(Code& code, int header) const;
    std::optional<Found> findOnPath(const fs::path& includer, const std::string& name, Marks marks) const;
    std::optional<Found> findAnywhere(const fs::path& includer, const std::string& name) const;

    const Project* project_;
    bool usesDirectXMath_;
    std::vector<fs::path> systemFolders_;
    std::multimap<std::string, fs::path> headers_;  ///< By file name, in lower case.
};

}  // namespace sprite9::port
