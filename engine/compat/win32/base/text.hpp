// Strings and paths where a game's calls meet the engine.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include <windows.h>

namespace sprite9::win32 {

using msvc::Text;
using msvc::TextBuffer;

inline bool isNull(Text text) { return text.narrow == nullptr && text.wide == nullptr; }
inline bool isNull(TextBuffer buffer) { return buffer.narrow == nullptr && buffer.wide == nullptr; }

/// At most `count` of the string's own units. Null is empty, and a MAKEINTRESOURCE number is "#123".
std::string utf8(Text text, std::size_t count = msvc::kUnbounded);
/// The file that a game's path means.
std::filesystem::path pathOf(Text path);
/// A path as a game expects to be told one.
std::string withBackslashes(const std::filesystem::path& path);
/// Changes only ASCII letters.
std::string foldCase(std::string text);

/// How many of the buffer's units the text takes, without its terminator.
std::size_t lengthIn(TextBuffer buffer, std::string_view text);
/// Stores as much as fits in `size` units with a terminator, and returns how much that was.
std::size_t store(TextBuffer to, std::size_t size, std::string_view text);

}  // namespace sprite9::win32
