#include "port/trial/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "support/files.hpp"

extern "C" char** environ;

namespace sprite9::port {
namespace {

std::vector<char*> pointersTo(std::vector<std::string>& texts) {
    std::vector<char*> pointers;
    pointers.reserve(texts.size() + 1);
    for (std::string& text : texts) pointers.push_back(text.data());
    pointers.push_back(nullptr);
    return pointers;
}

/// Ours, but for the language of messages and their colours.
std::vector<std::string> plainEnvironment() {
    std::vector<std::string> variables{"LC_ALL=C"};
    for (char** entry = environ; *entry != nullptr; ++entry) {
        const std::string_view variable = *entry;
        if (!variable.starts_with("LC_ALL=") && !variable.starts_with("CLICOLOR_FORCE="))
            variables.emplace_back(variable);
    }
    return variables;
}

}  // namespace

Finished runProgram(std::vector<std::string> words, const fs::path& logFile) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, logFile.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    std::vector<std::string> variables = plainEnvironment();
    pid_t child = 0;
    const int failure = posix_spawnp(&child, words.at(0).c_str(), &actions, nullptr, pointersTo(words).data(),
                                     pointersTo(variables).data());
    posix_spawn_file_actions_destroy(&actions);
    if (failure != 0) return {false, "cannot run " + words[0] + ": " + std::strerror(failure)};

    int status = -1;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    const std::vector<std::byte> bytes = support::readFile(logFile);
    return {status == 0, {reinterpret_cast<const char*>(bytes.data()), bytes.size()}};
}

}  // namespace sprite9::port
