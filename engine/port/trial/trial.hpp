// Builds a port in a temporary folder, to hear what the compiler says of it. Nothing that is built is run.
#pragma once

#include <map>
#include <stdexcept>

#include "port/trial/diagnostics.hpp"
#include "port/trial/process.hpp"

namespace sprite9::port {

/// This machine lacks CMake, a compiler or an installed Sprite9.
struct CannotBuild : std::runtime_error {
    using std::runtime_error::runtime_error;
};

class Trial {
public:
    /// `package` is the folder of Sprite9's CMake package, or empty. Throws CannotBuild.
    explicit Trial(fs::path package);

    /// Those that the compiler searches for headers by itself.
    const std::vector<fs::path>& systemFolders() const { return systemFolders_; }

    /// Builds all that can be built of these files, and returns the errors: none only if the program was linked.
    /// What has not changed since the last time is not compiled again.
    std::vector<Diagnostic> build(const std::map<fs::path, std::string>& texts);

private:
    struct Scratch {
        Scratch();
        Scratch(const Scratch&) = delete;
        Scratch& operator=(const Scratch&) = delete;
        ~Scratch();
        fs::path path;
    };

    void write(const fs::path& name, const std::string& text);
    Finished run(std::vector<std::string> words) const;
    Finished configure() const;

    Scratch scratch_;
    fs::path sources_ = scratch_.path / "port";
    fs::path objects_ = scratch_.path / "build";
    fs::path package_;
    bool hasNinja_;
    std::map<fs::path, std::string> written_;
    std::vector<fs::path> systemFolders_;
};

}  // namespace sprite9::port
