// The whole of sprite9-port: read, mend in memory, then write.
#pragma once

#include "port/project/project.hpp"

namespace sprite9::port {

struct Options {
    fs::path input{};
    fs::path output{};
    std::string project{};        ///< Which of a solution's programs.
    std::string configuration{};  ///< Empty: the first whose character set the code agrees with.
    std::string encoding{};       ///< Empty: detected.
    std::optional<CharacterSet> characterSet{};
    fs::path packageHint{};
};

struct Outcome {
    std::string name;  ///< Of the executable.
    std::string configuration;
    fs::path root;  ///< The folder of the input that src and assets mirror.
    Report report;
};

/// Throws an Error, and then has left nothing behind.
Outcome portGame(const Options& options);

}  // namespace sprite9::port
