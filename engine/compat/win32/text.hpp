// Strings, paths and failures where a game's calls meet the engine.
#pragma once

#include <exception>
#include <filesystem>
#include <string>
#include <string_view>

#include <windows.h>

#include "support/log.hpp"

namespace sprite9::win32 {

using msvc::Text;
using msvc::TextBuffer;

inline bool isNull(Text text) { return text.narrow == nullptr && text.wide == nullptr; }
inline bool isNull(TextBuffer buffer) { return buffer.narrow == nullptr && buffer.wide == nullptr; }

/// At most `count` of the string's own units. Null is empty, and a MAKEINTRESOURCE number is "#123".
std::string utf8(Text text, std::size_t count = msvc::kUnbounded);
/// The file that a game's path means.
std::filesystem::path pathOf(Text path);
/// Changes only ASCII letters.
std::string foldCase(std::string text);

/// How many of the buffer's units the text takes, without its terminator.
std::size_t lengthIn(TextBuffer buffer, std::string_view text);
/// Stores as much as fits in `size` units with a terminator, and returns how much that was.
std::size_t store(TextBuffer to, std::size_t size, std::string_view text);

/// Sets the last error, and gives the call's result.
template <class Result>
Result failWith(DWORD error, Result result) {
    SetLastError(error);
    return result;
}

/// No exception reaches a game: its message is logged, and the call gives `failure`.
template <class Result, class Action>
Result guarded(std::string_view call, Result failure, Action action) {
    try {
        return action();
    } catch (const std::exception& error) {
        support::logOnce(std::string(call) + ": " + error.what());
        return failure;
    }
}

/// The one T of the process. It is never destroyed, because the destructors of a game's globals still make calls.
template <class T>
T& immortal() {
    static T& instance = *new T;
    return instance;
}

}  // namespace sprite9::win32
