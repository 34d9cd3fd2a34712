// Running other programs from a test.
#pragma once

#include <cstdio>
#include <string>

#include <doctest/doctest.h>

namespace sprite9::test {

/// One word to the shell, whatever is in it.
inline std::string shellWord(const std::string& text) {
    std::string word = "'";
    for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return word + "'";
}

/// What a shell command prints. The command must succeed.
inline std::string outputOf(const std::string& command) {
    std::FILE* pipe = popen(command.c_str(), "r");
    REQUIRE(pipe != nullptr);
    std::string output;
    for (int c = std::fgetc(pipe); c != EOF; c = std::fgetc(pipe)) output += static_cast<char>(c);
    CAPTURE(command);
    CAPTURE(output);
    REQUIRE(pclose(pipe) == 0);
    return output;
}

}  // namespace sprite9::test
