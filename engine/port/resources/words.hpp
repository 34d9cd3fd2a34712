// A resource script after its preprocessor: the words of it and of what it includes, with macros replaced.
#pragma once

#include "port/encoding/decoder.hpp"
#include "port/project/project.hpp"

namespace sprite9::port {

enum class WordKind {
    Plain,
    String,     ///< Its text is what stands between the quotes, with "" made one quote. Backslashes are as written.
    WideString  ///< Likewise, with an L before it.
};

struct Word {
    WordKind kind = WordKind::Plain;
    std::string text{};
    bool touchesNext = false;
    fs::path file{};
    std::size_t line = 0;
};

/// Headers give only their macros, and those that the game does not have are passed by. Macros with parameters are
/// not replaced.
std::vector<Word> readWords(const fs::path& script, const Project& project, const Decoder& decoder);

}  // namespace sprite9::port
