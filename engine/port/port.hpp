// The whole of sprite9-port: read, mend in memory, let the compiler point at what is left, then write.
#pragma once

#include <functional>

#include "port/project/project.hpp"

namespace sprite9::port {

enum class Proof { TokensOnly, Build };

struct Options {
    fs::path input{};
    fs::path output{};
    std::string project{};        ///< Which of a solution's programs.
    std::string configuration{};  ///< Empty: the first whose character set the code agrees with.
    std::string encoding{};       ///< Empty: detected.
    std::optional<CharacterSet> characterSet{};
    fs::path package{};  ///< The folder of Sprite9's CMake package, if CMake may not find it by itself.
    Proof proof = Proof::TokensOnly;
    std::function<void(const std::string&)> tellProgress{};
};

struct Outcome {
    std::string name;  ///< Of the executable.
    std::string configuration;
    fs::path root;  ///< The folder of the input that src and assets mirror.
    Report report;
    std::string verdict{};  ///< A sentence on whether it builds.
};

/// Throws an Error, and then has left nothing behind.
Outcome portGame(const Options& options);

}  // namespace sprite9::port
